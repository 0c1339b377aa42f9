"""A version's text without its layout, so that where its lines were wrapped makes no difference."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from proofreader.engine.core.passages import Break, Passage, Span
from proofreader.formats.annotations import Place, Range

_SENTENCE_END = re.compile("[。．！？!?]+[」』）)]*|\\.(?= )")
_CAN_END_PARAGRAPH = "。．！？!?」』）)…"
_ROW = re.compile("[^\u2028\f]+")
_INDENT = "　"
# In wrapped text at least this share of the lines stops inside a sentence, and a full line is this near the usual one.
_WRAPPED_SHARE, _FULL_LINE = 0.2, 0.8
_FEW_INDENTS = 2


class Version(NamedTuple):
    passages: Sequence[Passage]
    format: str = ""


class Prose:
    """`text` has no line breaks, and no space around them but a paragraph's indent."""

    def __init__(self, passages: Sequence[Passage], with_markup: bool, with_indents: bool) -> None:
        self.line_count = len(passages)
        self.breaks: set[int] = set()  # the offsets of all line breaks
        self.paragraphs: set[int] = set()  # of those that surely start a paragraph
        self._unwrapped: set[int] = set()  # of those that the length of the line does not explain
        self._starts: list[int] = []
        self._places: list[Place] = []
        pieces: list[str] = []
        size, width = 0, _wrap_width(passages)
        for line, passage in enumerate(passages):
            if size and passage.text.strip():
                self._note_break(size, pieces[-1][-1], passages[line - 1], passage, width)
            for row in _rows(passage.text, with_indents):
                self.breaks.add(size)
                for start, end in _outside(row, () if with_markup else sorted(passage.hidden)):
                    self._starts.append(size)
                    self._places.append(Place(line, start))
                    pieces.append(passage.text[start:end])
                    size += end - start
        self.text = "".join(pieces)

    def sentences(self) -> list[Span]:
        """A heading is one too. Together they cover the text."""
        ends = (match.end() for match in _SENTENCE_END.finditer(self.text))
        return list(pairwise(sorted({0, *ends, *self._unwrapped, len(self.text)})))

    def range(self, start: int, end: int, opens_line: bool = False) -> Range:
        """An empty one at a line break stands at the end of the line before it, unless it `opens_line`."""
        first = self._place(start, bisect_right(self._starts, start))
        last = self._place(end, bisect_left(self._starts, end))
        return Range(first, last) if start < end else Range(first, first) if opens_line else Range(last, last)

    def line_at(self, offset: int) -> int:
        return self._place(offset, bisect_right(self._starts, offset)).line

    def line_starts(self) -> list[int]:
        """For each line, the offset of its text, or of the next text."""
        starts = [*self._starts, len(self.text)]
        return [starts[bisect_left(self._places, (line, 0))] for line in range(self.line_count)]

    def _place(self, offset: int, after: int) -> Place:
        if not self._places:
            return Place(0, 0)
        index = max(0, after - 1)
        return Place(self._places[index].line, self._places[index].offset + offset - self._starts[index])

    def _note_break(self, offset: int, last: str, before: Passage, after: Passage, width: float) -> None:
        is_hard = after.break_before is Break.HARD or (not before.text.strip() and last in _CAN_END_PARAGRAPH)
        if is_hard or (after.break_before is not Break.SOFT and len(before.text) < _FULL_LINE * width):
            self._unwrapped.add(offset)
            if is_hard or last in _CAN_END_PARAGRAPH:
                self.paragraphs.add(offset)


def prose_of(*versions: Version) -> list[Prose]:
    """Markup counts only within one format, and indents unless a version leaves them all to its styles."""
    with_markup = len({version.format for version in versions}) == 1
    indents = [sum(passage.text.startswith(_INDENT) for passage in version.passages) for version in versions]
    with_indents = min(indents) > 0 or (with_markup and max(indents) <= _FEW_INDENTS)
    return [Prose(version.passages, with_markup, with_indents) for version in versions]


def _wrap_width(passages: Sequence[Passage]) -> float:
    """The usual length of a line if the text is wrapped, and otherwise infinity."""
    filled = [(one, following) for one, following in pairwise(passages) if one.text.strip() and following.text.strip()]
    broken = [
        len(one.text)
        for one, following in filled
        if following.break_before is not Break.HARD and one.text.rstrip()[-1] not in _CAN_END_PARAGRAPH
    ]
    is_wrapped = broken and len(broken) >= _WRAPPED_SHARE * len(filled)
    if is_wrapped and _FULL_LINE * median(len(one.text) for one, _ in filled) <= median(broken):
        return median(broken)
    return float("inf")


def _rows(line: str, with_indents: bool) -> Iterator[Span]:
    for row in _ROW.finditer(line):
        if text := row[0].strip():
            start = row.start() + row[0].index(text)
            is_indented = with_indents and line[row.start() : start].endswith(_INDENT)
            yield start - is_indented, start + len(text)


def _outside(row: Span, hidden: Sequence[Span]) -> Iterator[Span]:
    at, end = row
    for low, high in [*hidden, (end, end)]:
        if at < min(low, end):
            yield at, min(low, end)
        at = max(at, high)
