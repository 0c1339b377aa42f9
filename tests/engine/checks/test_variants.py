import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.checks.variants import GROUP_PREFIX
from proofreader.engine.checks.variants.listed import listed_spellings
from proofreader.engine.core.edits import apply_edits
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import HouseRule, Ignored, Settings
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.runner.checker import Checker
from proofreader.engine.runner.unifying import Choice, choices, unify


def variants(checker, passages):
    return [f for f in checker.check(passages) if (f.group or "").startswith(GROUP_PREFIX)]


def unified(checker, passages, spelling):
    results = checker.results(passages)
    edits = unify(results, variants(checker, passages)[0].group, spelling, checker.settings)
    return apply_edits([passage.text for passage in passages], edits)


def test_the_minority_is_marked_with_the_counts(checker):
    passages = [Passage("サーバーとサーバを比べる。"), Passage("サーバーが速い。")]
    (found,) = variants(checker, passages)
    assert (found.text, found.suggestions[0].text, found.suggestions[0].safe) == ("サーバ", "サーバー", False)
    assert "サーバー ×2, サーバ ×1" in found.message.en
    results = checker.results(passages)
    assert choices(results, found.group, checker.settings) == [Choice("サーバー", 2), Choice("サーバ", 1)]
    assert unify(results, found.group, "別物", checker.settings) == []


@pytest.mark.parametrize(
    ("text", "spelling", "result"),
    [
        ("サーバーとサーバとサーバー", "サーバ", "サーバとサーバとサーバ"),
        ("𠮷田のサーバーとｻｰﾊﾞ", "サーバー", "𠮷田のサーバーとサーバー"),
        ("式を行った。式を行えば、会も行なう。", "行なう", "式を行なった。式を行なえば、会も行なう。"),
        ("泳ぐことができた。歌も出来れば、絵もできる。", "出来る", "泳ぐことが出来た。歌も出来れば、絵も出来る。"),
        ("見て下さい。来てくださった。水を下さい。", "ください", "見てください。来てくださった。水を下さい。"),
        ("嬉しかった。うれしくて、うれしい。", "嬉しい", "嬉しかった。嬉しくて、嬉しい。"),
        ("申込と申し込みと申込みと申込書", "申込み", "申込みと申込みと申込みと申込書"),
        ("12人で３日、１，５００円と30分", "半角", "12人で３日、1,500円と30分"),
        ("12人で3日、２５円と30分", "全角", "１２人で3日、２５円と３０分"),
    ],
)
def test_any_spelling_can_be_used_everywhere(checker, text, spelling, result):
    assert unified(checker, [Passage(text)], spelling) == [result]


@pytest.mark.parametrize(
    "text",
    [
        "体重を量り、距離を測り、時間を計る。",
        "初めて会った。今日からはじめてみたい。",
        "昔はよく遊んだ。天気が良い。",
        "子どもの時代と、三時の時報。眠いときは寝る。",
        "これはいくらですか。イクラを食べる。",
        "王室ご用達の店に子どもたちが来た。",
        "読むことが好きだ。頼まれ事が多い。",
        "窓が開く。花がひらく。",
        "カバの絵のカバーを掛ける。",
        "山田さんと山だ。桜さんとサクラを見る。",
        "受付で待つ。応募を受け付け、審査する。",
    ],
)
def test_different_words_are_not_variants(checker, text):
    assert variants(checker, [Passage(text)]) == []


def test_markup_and_ignored_places_are_kept():
    passages = [Passage("**サーバ**と`サーバ`", ((0, 2), (5, 7)), ((8, 13),)), Passage("サーバー"), Passage("旧サーバ")]
    ignored = Ignored("variant-katakana", "サーバ", ("旧", ""))
    checker = Checker(Settings(ignored=frozenset([ignored])))
    assert unified(checker, passages, "サーバー") == ["**サーバー**と`サーバ`", "サーバー", "旧サーバ"]


def test_the_house_style_overrules_the_majority():
    checker = Checker(Settings(house_rules=(HouseRule("サーバ", "サーバー"),)))
    assert variants(checker, [Passage("サーバとサーバとサーバー")]) == []


def test_every_listed_spelling_is_a_dictionary_word():
    assert [text for text in listed_spellings() if all(e.base != text for e in dictionary().lookup(text))] == []


@given(st.lists(st.sampled_from(["プリンタ", "プリンター", "ﾌﾟﾘﾝﾀ", "𠮷", "😀", "を見る"]), max_size=8))
def test_unifying_leaves_no_variant(checker, parts):
    passage = Passage("、".join(["プリンタ", *parts, "プリンター"]))
    (line,) = unified(checker, [passage], "プリンター")
    assert variants(checker, [Passage(line)]) == []
    assert line.count("、") == len(parts) + 1


def test_a_slip_is_not_taken_for_another_spelling(check):
    assert [(f.kind, f.text) for f in check("社長のインタビューを読む。\n次のインタビュ—は来週だ。")] == [
        ("typo", "インタビュ—")
    ]
