import pytest

from proofreader.engine.core.findings import Finding, context_at
from proofreader.engine.core.messages import Message
from proofreader.engine.core.settings import Ignored, Settings
from proofreader.engine.rules.catalogue import all_rules
from proofreader.engine.runner.ignoring import is_ignored

LINE = "昼はトマトジユースとサラダで、夜はジユースだけにした。"


def hides(ignored, rule, start, end):
    rule, context = all_rules()[rule], context_at(LINE, start, end)
    finding = Finding(rule.kind, rule.id, rule.severity, start, end, LINE[start:end], Message("", ""), context=context)
    return is_ignored(finding, Settings(ignored=frozenset({ignored})))


@pytest.mark.parametrize(
    ("stored", "rule", "span", "expected"),
    [
        ("katakana-size", "katakana-size", (2, 9), True),
        ("katakana-size", "katakana-size", (5, 9), True),
        ("katakana-size", "unlikely-kana", (5, 10), True),
        ("katakana-size", "katakana-size", (9, 10), False),
        ("katakana-size", "katakana-size", (17, 21), False),
        ("unknown-word", "katakana-size", (2, 9), False),
        ("firm-spelling", "miswritten-name", (2, 9), True),
        ("dropped-ra", "added-re", (2, 8), True),
        ("ni-oite-wa", "time-ni-oite-wa", (2, 9), True),
        ("long-sentence", "long-sentence", (0, 9), True),
        ("variant-katakana", "house-style", (2, 9), False),
        ("a-rule-that-never-was", "katakana-size", (2, 9), False),
    ],
)
def test_an_ignore_at_a_place_outlasts_a_change_of_span_or_rule_but_not_of_kind(stored, rule, span, expected):
    assert hides(Ignored.at(stored, LINE, 2, 9), rule, *span) is expected


def test_a_word_that_is_ignored_everywhere_stays_so_under_another_rule():
    assert hides(Ignored("katakana-size", "ジユース"), "misspelt-loanword", 17, 21)
    assert not hides(Ignored("katakana-size", "ジユース"), "katakana-size", 2, 9)
    assert hides(Ignored("doubled-particle", "は"), "doubled-particle", 1, 2)
    assert not hides(Ignored("doubled-particle", "は"), "unlikely-particle", 1, 2)
