"""Text that one small edit would make far likelier: a dropped, extra or wrong kana, particle or conversion."""

import re
from collections.abc import Iterator

from proofreader.engine.checks.typo.marks import mark
from proofreader.engine.checks.typo.thresholds import least_confidence
from proofreader.engine.core.findings import Finding
from proofreader.engine.japanese.kana import has_kanji
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.models.judge import confidence
from proofreader.engine.models.proposals import Proposal, proposals

_LONGEST_SHOWN = 6
_LEFT_OUT = (Origin.USER, Origin.PATTERN)
_HAS_HIRAGANA = re.compile("[ぁ-ゖ]").search
_PARTICLES = frozenset(("", *"をがのにはとでなもへ"))


def find(paragraph: Paragraph) -> Iterator[Finding]:
    if not _HAS_HIRAGANA(paragraph.text):
        return
    for rivals in proposals(paragraph):
        odds = confidence([proposal.evidence for proposal in rivals]).tolist()
        ranked = sorted(zip(odds, rivals, strict=True), key=lambda pair: -pair[0][1])
        (slip, _), best = ranked[0]
        if slip > least_confidence(paragraph, best) and (finding := finding_for(paragraph, [p for _, p in ranked])):
            yield finding


def finding_for(paragraph: Paragraph, ranked: list[Proposal]) -> Finding | None:
    text, best = paragraph.text, ranked[0]
    first, last = min(p.start for p in ranked), max(p.end for p in ranked)
    # A word on each side shows the reader where a missing kana belongs.
    before, after = (paragraph.word_at(offset) for offset in (max(0, first - 1), last))
    start = before.start if _is_shown(before) else first
    end = after.end if _is_shown(after) else last
    if start == end:
        start = start if before.origin in _LEFT_OUT else max(0, start - 2)
        end = end if after.origin in _LEFT_OUT else min(len(text), end + 2)
    if start == end:
        return None
    fixes = [text[start : p.start] + p.replacement + text[p.end : end] for p in ranked]
    removed = text[best.start : best.end]
    if has_kanji(removed):
        rule = "unlikely-conversion"
    elif {removed, best.replacement} <= _PARTICLES and paragraph.word_at(best.start).start == best.start:
        rule = "unlikely-particle"
    else:
        rule = "unlikely-kana"
    return mark(rule, paragraph, start, end, fixes)


def _is_shown(word: Word) -> bool:
    return word.origin not in _LEFT_OUT and len(word.text) <= _LONGEST_SHOWN
