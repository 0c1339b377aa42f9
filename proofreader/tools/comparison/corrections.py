"""The second proof: which of the editor's corrections were made, and what else changed."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from enum import StrEnum
from itertools import accumulate
from typing import NamedTuple

from proofreader.engine.core.passages import Span
from proofreader.formats.annotations import ChangeKind, JoinedLines
from proofreader.formats.document import Document
from proofreader.tools.comparison.changes import OF_PARAGRAPHS, Alignment, Change, Kind

_OLD, _NEW = range(2)
# Two comparisons may place one change this many characters apart.
_NEAR = 40
# What the proof has instead may be a longer word by this much on a side. Any more is a change of its own too.
_SAME_WORD = 4


class Verdict(StrEnum):
    MADE = "made"
    NOT_MADE = "not-made"
    DIFFERENT = "different"  # The place was changed, but not as asked.


class Correction(NamedTuple):
    asked: Change  # from the original to the corrected text
    verdict: Verdict
    found: Span  # its place in the proof


def original_lines(document: Document) -> list[str]:
    """The lines as they were opened, with every tracked change taken back."""
    joined = JoinedLines(document.lines)
    tracked = document.annotations(document.lines).changes if document.format.tracks_changes else ()
    pieces, at = [], 0
    for change in (change for change in tracked if change.kind is not ChangeKind.FORMATTING):
        start, end = map(joined.offset, change.range)
        pieces += [joined.text[at:start], change.deleted]
        at = max(at, end)
    return "".join([*pieces, joined.text[at:]]).split("\n")


def judged(asked: Alignment, left: Alignment, done: Alignment) -> tuple[list[Correction], list[Change]]:
    """Each correction, and those changes of `left` that no correction accounts for.

    `asked` is from the original to the corrected text, `left` from that to the proof, `done` from the original to it.
    """
    differences, edits, news = _Index(left, _OLD), _Index(done, _OLD), _Index(done, _NEW)
    corrections: list[Correction] = []
    explained: set[Change] = set()
    for change in asked.changes:
        before, after = _reach(asked, change)
        remaining, touching = differences.at(after, change.kind), edits.at(before, change.kind)
        texts = asked.texts(change)
        undone = [difference for difference in remaining if left.texts(difference) == texts[::-1]]
        if touching and (not remaining or any(e.old == change.old and done.texts(e) == texts for e in touching)):
            corrections.append(Correction(change, Verdict.MADE, _carried(left, change.new)))
            continue
        if undone or not touching:
            corrections.append(Correction(change, Verdict.NOT_MADE, _carried(done, change.old)))
        else:
            corrections.append(Correction(change, Verdict.DIFFERENT, _cover(left, change.new, remaining)))
            after = (after[0] - _SAME_WORD, after[1] + _SAME_WORD)
        explained.update(undone[:1] or (difference for difference in remaining if _covers(after, difference.old)))
    # Where the proof still reads as the original does, a difference is only a correction that was not made.
    return corrections, [change for change in left.changes if change not in explained and news.has_any_near(change.new)]


class _Index:
    """An alignment's changes by their place in one of its texts."""

    def __init__(self, alignment: Alignment, side: int) -> None:
        self._changes = sorted((_reach(alignment, change)[side], change) for change in alignment.changes)
        self._starts = [span[0] for span, _ in self._changes]
        self._furthest = list(accumulate((span[1] for span, _ in self._changes), max))

    def at(self, span: Span, kind: Kind) -> list[Change]:
        """Those that bear on a correction of this kind there."""
        return [change for reach, change in self._meeting(*span) if _bears_on(change, reach, kind, span)]

    def has_any_near(self, span: Span) -> bool:
        start, end = span[0] - _NEAR, span[1] + _NEAR
        return any(reach[1] >= start for reach, _ in self._meeting(start, end))

    def _meeting(self, start: int, end: int) -> list[tuple[Span, Change]]:
        return self._changes[bisect_left(self._furthest, start) : bisect_right(self._starts, end)]


def _bears_on(change: Change, reach: Span, kind: Kind, span: Span) -> bool:
    meets = reach[0] <= span[1] and span[0] <= reach[1]
    if kind is Kind.MOVED or kind in OF_PARAGRAPHS:
        is_alike = change.kind is kind or (kind in OF_PARAGRAPHS and change.kind in OF_PARAGRAPHS)
        return meets if is_alike else kind is Kind.MOVED and _covers(reach, span)
    if change.kind is Kind.MOVED or change.kind in OF_PARAGRAPHS:
        return False
    return meets if span[0] == span[1] or reach[0] == reach[1] else reach[0] < span[1] and span[0] < reach[1]


def _reach(alignment: Alignment, change: Change) -> tuple[Span, Span]:
    """Its old and new spans, widened over a repetition: either の of のの may be the one that went."""
    if change.kind not in (Kind.INSERTED, Kind.DELETED):
        return change.old, change.new
    is_inserted = change.kind is Kind.INSERTED
    text, (start, end) = (alignment.new.text, change.new) if is_inserted else (alignment.old.text, change.old)
    size = end - start
    back, on = size * text.endswith(text[start:end], 0, start), size * text.startswith(text[start:end], end)
    return (change.old[0] - back, change.old[1] + on), (change.new[0] - back, change.new[1] + on)


def _covers(outer: Span, inner: Span) -> bool:
    return outer[0] <= inner[0] and inner[1] <= outer[1]


def _carried(alignment: Alignment, span: Span) -> Span:
    end = alignment.to_new(span[1], is_end=True)
    return (min(alignment.to_new(span[0]), end) if span[0] < span[1] else end), end


def _cover(alignment: Alignment, span: Span, differences: Sequence[Change]) -> Span:
    """What a span became, given the changes that bear on it."""
    first, last = differences[0], differences[-1]
    start = first.new[0] if first.old[0] <= span[0] else alignment.to_new(span[0])
    end = last.new[1] if last.old[1] >= span[1] else alignment.to_new(span[1], is_end=True)
    return min(start, end), end
