"""What a document holds besides its text, for a window to show."""

from bisect import bisect_right
from collections.abc import Sequence
from enum import StrEnum
from itertools import accumulate
from typing import NamedTuple

from proofreader.engine.core.passages import Role


class Place(NamedTuple):
    line: int  # an index, from 0
    offset: int  # in code points


class Range(NamedTuple):
    start: Place
    end: Place


class JoinedLines:
    """Lines joined by LF, of which the first has the index `first`: from offsets to places, and back."""

    def __init__(self, lines: Sequence[str], first: int = 0) -> None:
        self.text = "\n".join(lines)
        self._first = first
        self._starts = list(accumulate((len(line) + 1 for line in lines[:-1]), initial=0))

    def place(self, offset: int) -> Place:
        index = bisect_right(self._starts, offset) - 1
        return Place(self._first + index, offset - self._starts[index])

    def offset(self, place: Place) -> int:
        return self._starts[place.line - self._first] + place.offset

    def range(self, start: int, end: int) -> Range:
        return Range(self.place(start), self.place(end))


class Part(StrEnum):
    BODY = "body"
    TABLE_CELL = "table cell"
    FOOTNOTE = "footnote"
    ENDNOTE = "endnote"
    TEXT_BOX = "text box"
    PAGE_HEADER = "page header"
    PAGE_FOOTER = "page footer"


class LineStyle(NamedTuple):
    role: Role = Role.BODY
    # Of a heading, from 1; 0 for a title, and for what is no heading.
    level: int = 0
    part: Part = Part.BODY
