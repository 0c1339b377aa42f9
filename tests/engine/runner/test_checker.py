import pickle
import unicodedata
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.edits import Edit, apply_edits
from proofreader.engine.core.findings import listed_once
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Ignored, Profile, Settings
from proofreader.engine.runner.batch import Job, check_all
from proofreader.engine.runner.checker import Checker

PIECES = (
    "ずーっと|読んでる|ｶﾞﾝﾊﾞｯて|をを|えーと、|べっ別途|利用することができる|コンピユーター|ヴォルペジカ|"
    "「|」|。|、|　|𠮷|😀|か\u3099|\ud800|ー|っ|の|a"
)
TEXTS = st.lists(st.sampled_from(PIECES.split("|")), max_size=10).map("".join) | st.text(max_size=30).filter(
    lambda text: "\n" not in text
)


def marks(text, settings=None):
    return [(f.kind, f.text) for f in Checker(settings).check(map(Passage, text.split("\n")))]


@given(TEXTS)
def test_every_finding_is_exactly_its_slice_and_can_be_applied(check, text):
    for f in check(text):
        assert f.text and text[f.start : f.end] == f.text
        for suggestion in f.suggestions:
            assert apply_edits([text], [Edit(f, suggestion)]) == [text[: f.start] + suggestion.text + text[f.end :]]


def test_offsets_count_code_points_after_an_indent_and_emoji(check):
    (finding,) = check("　𠮷田は😀ずーっと待つ。", "colloquial")
    assert (finding.start, finding.end) == (5, 9)


def test_decomposed_and_half_width_text_gives_the_same_findings(check):
    text = "ずーっとガンバッて読んでる。"
    rules = [f.rule for f in check(text)]
    assert len(rules) == 3
    assert [f.rule for f in check(unicodedata.normalize("NFD", text))] == rules
    assert [f.rule for f in check(text.replace("ガンバッ", "ｶﾞﾝﾊﾞｯ"), "colloquial")] == rules


def test_the_editor_profile_leaves_a_quoted_voice_but_not_a_quoted_slip():
    text = "「ずーっとコンピユーターを使う」と話した。"
    assert marks(text) == [("typo", "コンピユーター")]
    assert marks(text, Settings(Profile.TRANSLATOR)) == [("colloquial", "ずーっと"), ("typo", "コンピユーター")]


def test_nothing_in_a_quotation_is_safe(check):
    assert check("誰でも利用することができる。", "verbose")[0].suggestions[0].safe
    assert not check("「誰でも利用することができる」", "verbose")[0].suggestions[0].safe


def test_a_speaker_label_is_never_marked():
    assert marks("ヴォルペジカ：ずーっと雨です。") == [("colloquial", "ずーっと")]


def test_a_rule_can_be_switched_off():
    assert marks("ずーっと寝てる。", Settings(disabled_rules=frozenset({"dropped-i"}))) == [("colloquial", "ずーっと")]


def test_ignoring_once_survives_edits_elsewhere_and_spares_other_places():
    first = Checker().check([Passage("朝からずーっと雨だ。")])[0]
    text = "見出し\n朝からずーっと雨だ。\n夜もずーっと風だ。"
    once = Checker(Settings(ignored=frozenset({Ignored.once(first)})))
    assert [f.line for f in once.check(map(Passage, text.split("\n")))] == [3]
    assert marks(text, Settings(ignored=frozenset({Ignored.always(first)}))) == []


def test_a_recurring_unknown_word_is_marked_everywhere_and_listed_once(check):
    findings = check("ヴォルペジカを買う。\nヴォルペジカを使う。", "unknown")
    assert [(f.line, f.count) for f in findings] == [(1, 2), (2, 2)]
    assert listed_once(findings) == findings[:1]


def test_a_result_survives_the_trip_between_processes(checker):
    (result,) = checker.results([Passage("ｻｰﾊﾞをずーっと使う。")])
    assert checker.assemble([pickle.loads(pickle.dumps(result))]) == checker.assemble([result])


def test_several_processes_find_what_one_does():
    passages = [Passage(f"第{n}回はずーっと雨で、会場のコンピユーターも止まっていたと聞いている。") for n in range(700)]
    jobs = [
        Job(passages, Settings()),
        Job([], Settings()),
        Job(passages[:1], replace(Settings(), profile=Profile.TRANSLATOR)),
    ]
    together = list(check_all(jobs, workers=2))
    assert together == list(check_all(jobs, workers=1))
    assert [len(findings) for findings in together] == [1400, 0, 2]


@pytest.mark.parametrize("unit", ["あ", "ア", "ー", "あー", "漢", "a", "1", "「", "っ", "の"])
def test_a_long_run_of_one_character_is_checked(check, unit):
    text = unit * 1500 + "。ずーっと雨だ。"
    assert ("ずーっと", len(text) - 7) in [(f.text, f.start) for f in check(text)]
