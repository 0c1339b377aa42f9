"""The rule language, tried on rule files of the tests' own."""

import json
import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.checks.patterns import findings_of
from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.passages import Passage, Role
from proofreader.engine.core.settings import Profile, Settings
from proofreader.engine.rules.catalogue import read_rules
from proofreader.engine.rules.compiler import compile_rules
from proofreader.engine.rules.hits import RuleSet
from proofreader.engine.rules.patterns.syntax import escaped, parse

BASE = {"id": "mine", "kind": "style", "family": "idiom", "severity": "hint", "examples": [["⟦例⟧"]]}
WORDS = 'title = { en = "t", ja = "t" }\nmessage = { en = "{fix}.{note}", ja = "{fix}。{note}" }\n'


def written(folder, **keys):
    lines = (
        f"{key} = {json.dumps(value, ensure_ascii=False)}\n" for key, value in (BASE | keys).items() if value != ()
    )
    (folder / "mine.toml").write_text("[[rule]]\n" + WORDS + "".join(lines), encoding="utf-8")
    return read_rules([folder / "mine.toml"])


@pytest.fixture
def findings(tmp_path, checker):
    def run(text, role=Role.BODY, **keys):
        rules = written(tmp_path, **keys).values()
        index = pickle.loads(pickle.dumps(compile_rules(rules, tmp_path)))
        return list(findings_of(RuleSet(rules, index), checker.read(Passage(text, role=role))))

    return run


@pytest.fixture
def shown(findings):
    """The text with each mark in ⟦ ⟧, or replaced by its fix."""

    def run(text, **keys):
        for f in reversed(findings(text, **keys)):
            text = text[: f.start] + (f.suggestions[0].text if f.suggestions else f"⟦{f.text}⟧") + text[f.end :]
        return text

    return run


@pytest.mark.parametrize(
    ("ending", "fixed"),
    [
        *zip(
            (
                "らす らさない らしました らした らして らせば らそう らされた "
                + "らさせる らせない らしたい らさず らさぬ らし、"
            ).split(),
            "ぐ がない ぎました いだ いで げば ごう がれた がせる げない ぎたい がず がぬ ぎ、".split(),
            strict=True,
        )
    ],
)
def test_any_form_and_voice_carries_over_to_another_verb(shown, ending, fixed):
    assert shown(f"汚名を晴{ending}", pattern="汚名を~晴らす*", rewrite="汚名を~すすぐ") == f"汚名をすす{fixed}"


@pytest.mark.parametrize("ending", ["る", "ない", "ていた", "ません", "られず", "ぬ"])
def test_every_form_of_an_idiom_has_the_same_mark(check, ending):
    (finding,) = check(f"その批評は的を得{ending}。", "typo")
    assert (finding.rule, finding.text, finding.suggestions[0].text) == ("garbled-phrase", "的を得", "的を射")


@pytest.mark.parametrize(
    ("pattern", "rewrite", "text", "expected"),
    [
        ("的を~得る*", "的を~射る", "的を得意げに指す。", None),
        ("~出来る*", "~できる", "出来ますが、出来事と出来は別だ。", "できますが、出来事と出来は別だ。"),
        ("怒り心頭に~達する*", "怒り心頭に~発する", "怒り心頭に達した。", "怒り心頭に発した。"),
        ("腰が~低い*", "~謙虚だ", "腰が低かった。", None),
        ("食事を~摂取する", "~食べる", "食事を摂取しませんでした。", "食べませんでした。"),
        ("腰が~低い", "~謙虚だ", "腰が低くありません。", "謙虚ではありません。"),
        ("<word lemma=申す>", (), "申しました。", "⟦申し⟧ました。"),
        ("<word reading=かわ tag=名詞>", (), "川と皮と山。", "⟦川⟧と⟦皮⟧と山。"),
        ("<word tag=感動詞>", (), "ああ、雨だ。", "⟦ああ⟧、雨だ。"),
        ("<word text=/[0-9]{3,}/>円", (), "50円と500円", "50円と⟦500円⟧"),
        ("<word+intoxicant>に酔う", (), "船に酔う。歌に酔う。", "⟦船に酔う⟧。歌に酔う。"),
        ("(^|<word !tag=名詞>)⟦時⟧", "とき", "時が来る時は3時だ。", "ときが来るときは3時だ。"),
        ("決して<gap !tag=動詞>⟦~許す+⟧", "~許す!", "決して彼を許します。", "決して彼を許しません。"),
        ("決して<gap>⟦~許す+⟧", (), "決して。彼を許す。", None),
        ("決して<gap max=1>⟦~許す+⟧", (), "決して彼を許す。", None),
        ("⟦たとえ⟧<gap>なら", "もし", "たとえ雨なら休む。", "もし雨なら休む。"),
        ("約<word#n tag=名詞,数><word#unit tag=名詞,接尾>?強", "<word#n><word#unit>強", "約5人強と約9強", "5人強と9強"),
        ("まず<noun>を~洗う", "<noun>を~洗う", "まず食器を洗いました。", "食器を洗いました。"),
        ("^なので", "そのため", "なので、雨なので休む。", "そのため、雨なので休む。"),
        ("かも$", "かもしれない", "雨かも。雪かもね。", "雨かもしれない。雪かもね。"),
        ("~降る+ ⟦そうだ⟧", (), "降ったそうだ。寒いそうだ。", "降った⟦そうだ⟧。寒いそうだ。"),
        (r"\(株\)", "株式会社", "(株)山川", "株式会社山川"),
    ],
)
def test_patterns(shown, pattern, rewrite, text, expected):
    assert shown(text, pattern=pattern, rewrite=rewrite) == (expected or text)


def test_a_regular_expression_is_a_rule_and_its_groups_stay_text(shown):
    assert shown("a<b>~ 円", regex="(\\S+) 円", rewrite="$1円") == "a<b>~円"
    assert shown("雨、、雪", regex="雨(?P<mark>、+)", rewrite="、") == "雨、雪"


def test_an_exception_spares_what_it_overlaps(shown):
    assert shown("時の人と来る時", pattern="時", rewrite="とき", unless="時の<noun>") == "時の人と来るとき"


@pytest.mark.parametrize(
    ("keys", "text", "role", "marks"),
    [
        ({"roles": ["heading"]}, "林檎", Role.HEADING, 1),
        ({"roles": ["heading"]}, "林檎", Role.BODY, 0),
        ({"unless_roles": ["table"]}, "林檎", Role.TABLE, 0),
        ({"quoted": "never"}, "林檎と「林檎、林檎」", Role.BODY, 1),
        ({"quoted": "only"}, "林檎と「林檎、林檎」", Role.BODY, 2),
        ({"register": ["polite"]}, "林檎です。林檎だ。林檎もある。", Role.BODY, 1),
        ({"register": ["prose"]}, "林檎を買った。林檎なんか、いいかな。", Role.BODY, 1),
    ],
)
def test_scope(findings, keys, text, role, marks):
    assert len(findings(text, role, pattern="林檎", **keys)) == marks


def test_a_table_is_a_shorthand_with_cues_and_notes(findings, tmp_path):
    rows = "# note\n林檎 苹果\tりんご\n足元を~すくう*\t足を~すくう\t\tFeet.\t足です。\n蜜柑\tみかん\t_を\n"
    (tmp_path / "rows.tsv").write_text(rows, encoding="utf-8")
    found = findings("林檎と蜜柑と蜜柑を見て、足元をすくわれた。", table="rows.tsv")
    assert [(f.start, f.message.en) for f in found] == [(0, "りんご."), (6, "みかん."), (12, "足をすく. Feet.")]


def test_only_rows_whose_clue_occurs_are_compiled_and_none_of_a_rule_that_is_off(tmp_path, checker):
    (tmp_path / "rows.tsv").write_text("".join(f"品{n}号\t品\n" for n in range(5000)), encoding="utf-8")
    rules = written(tmp_path, table="rows.tsv", boundary="none").values()
    index, paragraph = compile_rules(rules, tmp_path), checker.read(Passage("品4321号を送る。"))
    parse.cache_clear()
    assert RuleSet([], index).hits(paragraph) == []
    assert parse.cache_info().misses == 0
    assert len(RuleSet(rules, index).hits(paragraph)) == 1
    assert parse.cache_info().misses == 1


def test_switches_know_aliases_and_turn_on_what_is_off_by_default(tmp_path):
    (rule,) = written(tmp_path, aliases=["old"], enabled=False).values()
    assert not rule.is_on(Settings())
    assert rule.is_on(Settings(enabled_rules=frozenset({"old"})))
    assert not rule.is_on(Settings(Profile.EDITOR, frozenset({"old"}), enabled_rules=frozenset({"mine"})))


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"patern": "雨"}, "patern is no key"),
        ({"family": ()}, "family is missing"),
        ({"family": "weather"}, "'weather' is not in families.tsv"),
        ({"severity": "fatal"}, "error, warning, hint"),
        ({"priority": "high"}, "priority"),
        ({"after": "(雨"}, "after"),
        ({"safe": True}, "no unsafe_examples"),
        ({"examples": [["雨"]]}, "one ⟦span⟧"),
        ({"pattern": "<nuon>雨"}, "<nuon> is no slot"),
        ({"pattern": "<noun+wet>雨"}, "wet in"),
        ({"pattern": "<word colour=red>雨"}, "colour is not one of"),
        ({"pattern": "(雨|雪"}, "out of place"),
        ({"pattern": "雨が~ぽぽぽ"}, "no verb or adjective"),
        ({"pattern": "<noun><verb>"}, "needs some text"),
        ({"pattern": "雨", "rewrite": "<noun>"}, "refers to nothing"),
        ({"pattern": "(雨|雪)", "rewrite": "$2"}, "refers to nothing"),
        ({"pattern": "雨", "cues": ["降る"]}, "needs one _"),
        ({"table": "absent.tsv"}, "absent.tsv"),
    ],
)
def test_a_fault_names_its_file_rule_and_cause(tmp_path, keys, cause):
    with pytest.raises(ProofreaderError) as error:
        compile_rules(written(tmp_path, **keys).values(), tmp_path)
    assert str(error.value).startswith("mine.toml: rule mine: ")
    assert cause in str(error.value)


def test_a_fault_in_a_table_names_its_line(tmp_path):
    (tmp_path / "rows.tsv").write_text("雨\tあめ\n雪)\tゆき\n", encoding="utf-8")
    with pytest.raises(ProofreaderError, match=r"rows\.tsv:2: rule mine"):
        compile_rules(written(tmp_path, table="rows.tsv").values(), tmp_path)


@given(st.text("雨あ<>()|~^$⟦⟧?\\ +!*", min_size=1, max_size=8))
def test_escaped_text_stands_for_itself(text):
    (pattern,) = parse(escaped(text))
    assert [part.text for part in pattern.elements] == [text]
