import pytest
from hypothesis import given
from hypothesis import strategies as st

import proofreader
from proofreader.engine.core.passages import Passage, Role
from proofreader.engine.core.settings import Settings
from proofreader.engine.runner.checker import Checker

FAULTY = "山の写真をを一番最初に見れる。"


def rules(findings):
    return sorted(finding.rule for finding in findings)


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        (FAULTY.replace("一", "\u2f00").replace("見", "\u2f92"), "radical-for-kanji"),
        ("\u200b".join(FAULTY), "invisible-character"),
        ("\u200d".join(FAULTY), "invisible-character"),
        (" ".join(FAULTY), "stray-space"),
        ("　".join(FAULTY), "stray-space"),
        ("山の写真 を を一番最 初に見れ る。", "stray-space"),
    ],
)
def test_it_is_marked_and_hides_nothing(check, text, rule):
    found = check(text)
    assert len(check(FAULTY)) == 3
    assert rules(f for f in found if f.rule != rule) == rules(check(FAULTY))
    marks = [f for f in found if f.rule == rule]
    assert {(f.kind, f.family) for f in marks} == {("typo", "character")}
    for mark in reversed(marks):
        text = text[: mark.start] + mark.suggestions[0].text + text[mark.end :]
    assert text == FAULTY


def test_a_fix_reaches_over_a_stray_space(check):
    text = "切符を を買う。"
    (doubled,) = (f for f in check(text) if f.rule == "doubled-particle")
    assert (text[: doubled.start] + doubled.suggestions[0].text + text[doubled.end :]).replace(
        " ", ""
    ) == "切符を買う。"


@pytest.mark.parametrize("role", [Role.HEADING, Role.TABLE])
def test_a_heading_or_a_cell_may_be_spaced(checker, role):
    assert checker.check([Passage("春 の お 便 り で す 。", role=role)]) == []


def test_markup_is_left_alone(checker):
    assert checker.check([Passage("例は`\u2f4a を\u200b`です。", opaque=((2, 8),))]) == []


def test_with_the_mark_off_the_text_is_still_read_through():
    checker = Checker(Settings(disabled_rules=frozenset({"stray-space"})))
    assert rules(checker.check([Passage("切 符 を を 買 う 。")])) == ["doubled-particle"]


def test_only_radicals_are_fixed_unasked():
    assert proofreader.fix("\u2f2dを 見る\u200b人。") == "山を 見る\u200b人。"


@given(st.text(st.sampled_from("本をの読むカー。 　\u200b\u200d\ufe00\u2f4a\u2ed1「」a"), max_size=25))
def test_every_mark_is_a_slice_and_the_bunsetsu_join_back(checker, text):
    assert all(text[f.start : f.end] == f.text for f in checker.check([Passage(text)]))
    paragraph = checker.read(Passage(text))
    assert "".join(paragraph.typed_bunsetsu()) == text or not paragraph.text
