import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.passages import Passage, Role, RubySpan
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.numerals import in_digits, in_kanji
from proofreader.engine.rules.catalogue import all_rules
from proofreader.engine.rules.hits import rule_set
from proofreader.engine.rules.house.built_in import built_in_styles, in_force, rules_of
from proofreader.engine.runner.checker import Checker
from proofreader.workspace.style.table import StyleEntry


def marks(text, *styles, own=()):
    settings = Settings(enabled_rules=rules_of(styles), house_rules=tuple(entry.rule() for entry in own))
    passages = map(Passage, text.split("\n")) if isinstance(text, str) else text
    return [(f.text, f.suggestions[0].text if f.suggestions else None) for f in Checker(settings).check(passages)]


def test_every_style_names_rules_that_exist_and_every_such_rule_has_a_style():
    named = {rule for style in built_in_styles().values() for rule in style.rules}
    optional = {rule.id for rule in all_rules().values() if rule.source.startswith("style-") and not rule.enabled}
    assert optional <= named <= set(all_rules())


def test_only_the_last_whole_style_counts():
    assert in_force(["magazine", "portable", "translation", "unheard-of"]) == ("translation", "portable")


def test_without_a_style_its_patterns_are_not_even_looked_for():
    assert marks("庭の薔薇が沢山咲いた。") == []
    assert "沢山" not in rule_set(Settings()).matcher._index.automaton


def test_a_word_that_several_rules_know_is_marked_once():
    assert marks("荷物を運んで貰った。\n人の縁が繋がる。", "magazine") == [("貰", "もら"), ("繋が", "つなが")]
    assert marks("予約が出来る。変更も出来る。取り消しもできる。", "magazine") == [("出来", "でき")] * 2


@pytest.mark.parametrize(
    ("own", "expected"),
    [
        (StyleEntry(("できる",), "出来る"), [("でき", "出来"), ("薔薇", "ばら")]),
        (StyleEntry((), "薔薇"), [("出来", "でき")]),
        (StyleEntry(("薔薇",), "バラ"), [("出来", "でき"), ("薔薇", "バラ")]),
    ],
)
def test_the_users_rule_beats_a_built_in_one(own, expected):
    assert marks("予約は出来ます。変更もできます。\n薔薇が咲く。", "magazine", own=[own]) == expected


def test_an_accepted_word_is_no_longer_questioned_but_a_typo_near_it_is():
    text = "操作はカンタンです。ネムリオを試す。シュミレーションもする。"
    assert [mark for mark, _ in marks(text)] == ["カンタン", "ネムリオ", "シュミレーション"]
    accepted = [StyleEntry((), "カンタン"), StyleEntry((), "ネムリオ")]
    assert [mark for mark, _ in marks(text, own=accepted)] == ["シュミレーション"]


def test_ruby_spares_a_hard_kanji():
    assert marks([Passage("庭の薔薇が咲く。", rubies=(RubySpan(2, 4, "ばら"),))], "magazine") == []


def test_a_reading_is_offered_only_where_both_dictionaries_see_the_word():
    assert marks("電源を長押しする。神輿を担ぐ。", "magazine") == [("神輿", "みこし")]


@pytest.mark.parametrize(
    ("entry", "text", "expected"),
    [
        (StyleEntry(("達",), "たち"), "山頂に達した。限界に達している。隊員達は休め。", ["達"]),
        (StyleEntry(("一人",), "1人"), "一人暮らしの客が一人来た。", ["一人"]),
        (StyleEntry(("下さい",), "ください", "補助動詞は開く"), "塩を下さい。座って下さい。", ["下さい"]),
        (StyleEntry(("是非",), "ぜひ"), "移転の是非は別だ。是非ご覧に入れたい。", ["是非"]),
        (StyleEntry(("ぼやく",), "", forbidden=True), "父がぼやいた。", ["ぼやい"]),
    ],
)
def test_a_house_rule_follows_the_words_use(entry, text, expected):
    found = Checker(Settings(house_rules=(entry.rule(),))).check([Passage(text)])
    assert [f.text for f in found if f.rule == "house-style"] == expected
    assert all(f.start > len(text) // 4 for f in found if f.rule == "house-style")


def test_a_majority_never_pushes_a_word_into_kanji():
    assert marks("泳ぐ事が好きだ。走る事も好きだ。歌うことは苦手だ。") == [("事", "こと")] * 2
    assert marks("全て読んだ。全て捨てた。すべて忘れた。") == [("すべて", "全て")]


def test_a_noun_that_only_sudachi_knows_is_compared():
    assert marks("払戻しは明日だ。払戻しを急ぐ。\n払戻が遅れた。") == [("払戻", "払戻し")]


def test_a_half_width_kana_keeps_a_dakuten_that_has_no_composed_form():
    assert marks("ｴﾞｰ、困った。") == [("ｴﾞｰ", "エ゛ー")]


def test_a_width_is_named():
    (finding,) = Checker().check([Passage("赤は12本、青は34本、白は５６本だ。")])
    assert "half-width ×2, full-width ×1" in finding.message.en
    assert "「半角」2件、「全角」1件" in finding.message.ja


def test_an_editor_can_switch_mixed_registers_on():
    body = [Passage("朝は晴れました。昼は曇りました。夜は雨が降った。")]
    apart = [Passage("港に船が並ぶ。", role=role) for role in (Role.CAPTION, Role.LIST, Role.NOTE, Role.HEADING)]
    assert marks(body) == []
    assert marks(body + apart, "register") == [("降った", "降りました")]


@given(st.integers(1, 9999))
def test_a_numeral_reads_back(number):
    assert in_digits(in_kanji(number)) == str(number)
