"""Typos of the keyboard, the input method and the pen. Each module here finds one family of them."""

from collections.abc import Iterator

from proofreader.engine.checks.typo import (
    clauses,
    conversions,
    doublings,
    inflections,
    kana_words,
    katakana,
    lookalikes,
    okurigana,
    particles,
    romaji,
)
from proofreader.engine.checks.typo.marks import stands
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph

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
    clauses,
)


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    return (finding for family in _FAMILIES for finding in family.find(paragraph) if stands(finding, paragraph))
