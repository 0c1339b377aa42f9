"""Slips of the keyboard, the input method and the pen. Each module here finds one family of them."""

from collections.abc import Iterator

from proofreader.engine.checks.typo import (
    clauses,
    compounds,
    conversions,
    doublings,
    inflections,
    kana_words,
    katakana,
    lookalikes,
    misfits,
    okurigana,
    particles,
    romaji,
    unlikely,
)
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.models.exemptions import has_ruby, is_exempt

# The surest first: where two overlap, the earlier one speaks.
_FAMILIES = (
    lookalikes,
    romaji,
    doublings,
    particles,
    inflections,
    okurigana,
    katakana,
    kana_words,
    conversions,
    compounds,
    misfits,
    clauses,
    unlikely,
)
# Whoever gave the reading chose the spelling, and another spelling would no longer fit the reading.
_SETTLED_BY_RUBY = ("okurigana", "wrong-homophone", "wrong-compound", "unlikely-kana", "unlikely-conversion")


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    for family in _FAMILIES:
        for finding in family.find(paragraph):
            if finding.rule in _SETTLED_BY_RUBY and has_ruby(paragraph, finding.start, finding.end):
                continue
            if not is_exempt(paragraph, finding.start, finding.end):
                yield finding
