"""What a document holds besides its text, for a window to show."""

from bisect import bisect_right
from collections.abc import Sequence
from datetime import datetime
from enum import StrEnum
from itertools import accumulate
from typing import NamedTuple

from proofreader.engine.core.passages import Role


class Place(NamedTuple):
    line: int  # an index, from 0
    offset: int  # in code points

    def after(self, text: str) -> "Place":
        """Where `text` ends if it starts here."""
        breaks = text.count("\n")
        return Place(self.line + breaks, len(text) - text.rfind("\n") - 1 if breaks else self.offset + len(text))

    def carried(self, source: "Place", target: "Place") -> "Place":
        """Where this place comes to be when the text from `source` on moves to `target`."""
        if self.line == source.line:
            return Place(target.line, target.offset + self.offset - source.offset)
        return Place(self.line + target.line - source.line, self.offset)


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


def text_in(lines: Sequence[str], span: Range) -> str:
    start, end = span
    text = "\n".join(lines[start.line : end.line + 1])
    return text[start.offset : len(text) - len(lines[end.line]) + end.offset]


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
    # Of a table cell: its column, from 0, and how many its row has.
    column: int = 0
    columns: int = 0


class Ruby(NamedTuple):
    base: Range
    reading: str


class PlaceholderKind(StrEnum):
    PICTURE = "picture"
    OBJECT = "object"  # a chart, SmartArt, an embedded file
    TEXT_BOX = "text box"
    NOTE_REFERENCE = "note reference"


class Placeholder(NamedTuple):
    """Something that stands between two characters."""

    place: Place
    kind: PlaceholderKind
    # Its description or name; for a note, its number.
    label: str = ""
    # The first line of the note or the text box.
    line: int | None = None


class Comment(NamedTuple):
    id: str
    author: str
    date: datetime | None  # on the author's wall clock
    text: str
    # A reply has its parent's range and state.
    range: Range
    done: bool = False
    replies: tuple["Comment", ...] = ()


class ChangeKind(StrEnum):
    INSERTION = "insertion"
    DELETION = "deletion"
    MOVED_HERE = "moved here"
    MOVED_AWAY = "moved away"
    FORMATTING = "formatting"


class TrackedChange(NamedTuple):
    """Entries with one id are decided together: both ends of a move, or an insertion that later text has divided."""

    # None for an edit made since the file was opened. It is taken back by editing: put `deleted` in place of `range`.
    id: str | None
    kind: ChangeKind
    author: str
    date: datetime | None
    # Empty for text that has gone, and over the end of a line for a paragraph mark.
    range: Range
    deleted: str = ""
    # Whether it is by the author of the SaveOptions.
    own: bool = False


class Annotations(NamedTuple):
    """Each in the order of the text."""

    styles: Sequence[LineStyle]  # one for each line
    comments: Sequence[Comment] = ()
    changes: Sequence[TrackedChange] = ()
    rubies: Sequence[Ruby] = ()
    placeholders: Sequence[Placeholder] = ()
    # Hidden or struck-through text.
    set_apart: Sequence[Range] = ()
