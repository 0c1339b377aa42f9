"""The changes proposed for a transcript, and what the text becomes under any choice of them.

Offsets are in the document's lines joined by LF. The module loads nothing of the engine, so the editor can import it.
"""

import re
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from proofreader.engine.core.messages import Message
from proofreader.engine.core.passages import Span

PUNCTUATION = "、。，．！？!?…‥,"
BREAKS = "\n\u2028"
_BLANK_LINES = re.compile(r"(?:[ \t　]*[\n\u2028])*")


class Step(StrEnum):
    FILLERS = "fillers"
    REPAIRS = "repairs"
    BACKCHANNELS = "backchannels"
    COLLOQUIAL = "colloquial"
    PUNCTUATION = "punctuation"
    PARAGRAPHS = "paragraphs"


class Group(NamedTuple):
    """Changes of one sort, which an editor takes or leaves together."""

    step: Step
    id: str
    title: Message


class Edit(NamedTuple):
    start: int
    end: int
    text: str = ""


class Change(NamedTuple):
    """What can be taken or left on its own."""

    group: Group
    edits: tuple[Edit, ...]
    sure: bool = True
    # Another speaker's words that it reaches across. It is made only if they go.
    across: tuple[int, ...] = ()


class Row(NamedTuple):
    """A line on which something is said. Before `head_end` stand its label and time, perhaps on lines of their own."""

    start: int
    head_end: int
    end: int
    said: Sequence[int]  # the offsets of its characters, without markup and time stamps


@dataclass(frozen=True)
class Draft:
    text: str
    turns: Sequence[Sequence[Row]]
    changes: Sequence[Change]

    def line_of(self, offset: int) -> int:
        """Counted from 0."""
        return bisect_right(self.line_starts, offset) - 1

    @cached_property
    def line_starts(self) -> list[int]:
        return [0, *(line_end.end() for line_end in re.finditer("\n", self.text))]

    def lines(self, chosen: Iterable[Change], keep_lines: bool = False) -> list[str]:
        """With `keep_lines`, a line that loses all its words is left blank, for formats that cannot lose a line."""
        pieces, at = [], 0
        for edit in self.edits(chosen, keep_lines):
            pieces += [self.text[at : edit.start], edit.text]
            at = edit.end
        return "".join([*pieces, self.text[at:]]).split("\n")

    def edits(self, chosen: Iterable[Change], keep_lines: bool = False) -> list[Edit]:
        """The same as edits that are in order and apart."""
        page = _Page(self.text)
        # A join overrides the edits of a label that it swallows, and can be judged only once the others are made.
        for change in sorted(chosen, key=lambda c: (c.group.step is Step.PARAGRAPHS, c.group.id == "joins")):
            if not page.has_words(change.across):
                for edit in change.edits:
                    page.make(edit, is_mark=change.group.step is Step.PUNCTUATION)
        for turn in self.turns:
            page.drop_stranded_marks([at for row in turn for at in row.said])
            page.drop_emptied(turn, keep_lines)
        return page.edits()


class _Page:
    """The text as one cell for each character, so that edits can be made in any order."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._cells = [*text, ""]
        self._inserted: dict[int, str] = {}
        self._marks: dict[int, str] = {}

    def make(self, edit: Edit, is_mark: bool = False) -> None:
        if edit.start < edit.end:
            self._cells[edit.start : edit.end] = [edit.text, *[""] * (edit.end - edit.start - 1)]
        else:
            # A line break follows the mark that ends its paragraph.
            insertions = self._marks if is_mark or edit.text == "\n" else self._inserted
            insertions[edit.start] = insertions.get(edit.start, "") + edit.text

    def has_words(self, offsets: Iterable[int]) -> bool:
        return any(self._cells[at].strip(PUNCTUATION + " 　") for at in offsets)

    def drop_stranded_marks(self, said: Sequence[int]) -> None:
        """A mark is not added after words that have gone."""
        follows_word = False
        for at in said:
            if kept := self._cells[at].strip():
                follows_word = kept[-1] not in PUNCTUATION
            if mark := self._marks.get(at + 1):
                self._marks[at + 1] = mark if follows_word else mark.strip(PUNCTUATION)
                follows_word = follows_word and mark == "\n"

    def drop_emptied(self, turn: Sequence[Row], keep_lines: bool) -> None:
        emptied = [row for row in turn if not self.has_words(row.said) and not all(self._cells[at] for at in row.said)]
        if len(emptied) == len(turn):
            self._drop((turn[0].start, turn[-1].end), keep_lines)
            return
        opening = turn[0] if turn[0].start < turn[0].head_end else None  # It keeps the turn's label.
        for row in [row for row in emptied if row is not opening and self._stands_alone(row)]:
            self._drop((row.start, row.end), keep_lines)

    def _stands_alone(self, row: Row) -> bool:
        """Whether no join has taken the line break on either side."""
        return all(self._cells[at] == self._text[at : at + 1] for at in (row.start - 1, row.end) if at >= 0)

    def _drop(self, span: Span, keep_lines: bool) -> None:
        text, (start, end) = self._text, span
        if not keep_lines and end == len(text):
            start = len(text[:start].rstrip(BREAKS))
        elif not keep_lines:
            follows_gap = not start or text[max(0, start - 2) : start] == "\n\n"
            gap = _BLANK_LINES.match(text, end)
            end = gap.end() if gap and follows_gap else end + 1
        self._cells[start:end] = [c if keep_lines and c == "\n" else "" for c in text[start:end]]
        for at in range(span[0] + 1, span[1] + 1):
            self._marks.pop(at, None)

    def edits(self) -> list[Edit]:
        edits: list[Edit] = []
        for at, cell in enumerate(self._cells):
            added = self._inserted.get(at, "") + self._marks.get(at, "")
            is_kept = cell == self._text[at : at + 1]
            if added or not is_kept:
                edit = Edit(at, at, added) if is_kept else Edit(at, at + 1, added + cell)
                if edits and edits[-1].end == at:
                    edit = Edit(edits[-1].start, edit.end, edits.pop().text + edit.text)
                edits.append(edit)
        return edits
