"""Documents whose lines sit in a structure: table cells, cues, segments.

A *section* is a run of lines that may be split and joined freely, such as the paragraphs of one table cell. Text alone
cannot tell whether a new line ends one section or begins the next, so the edits are followed as they are made. Each
current line has an *owner*, the first of the original lines that it came from.
"""

from abc import abstractmethod
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from itertools import compress, count, groupby
from operator import ne
from typing import Any, ClassVar

from proofreader.engine.core.edits import Edit, without_overlaps
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats.differences import Stretch, changed_stretches, line_stretches
from proofreader.formats.document import Document, SaveOptions

# Stands in the text for something that has no characters: an inline tag, a formula.
OBJECT_MARK = "▣"

_AT_LINE = Message("line {line}: {cause}", "{line}行目: {cause}")


def refused_at(line: int, cause: Message) -> ProofreaderError:
    """`line` counts from 0."""
    return ProofreaderError(_AT_LINE.format(line=line + 1, cause=cause))


class StructuredDocument(Document):
    # Why lines of different sections cannot be joined.
    cannot_join: ClassVar[Message]

    def _start(self, lines: Sequence[str], sections: Sequence[int]) -> None:
        """Subclasses call this once, with a section number for each line."""
        self.lines = tuple(lines)
        self._sections = sections
        self._current = list(lines)
        self._owners = list(range(len(lines)))

    @abstractmethod
    def _refusal(self, start: int, end: int, lines: Sequence[str]) -> Message | None:
        """Why the original lines `start:end`, all of one section, cannot become `lines`."""

    @abstractmethod
    def _written(self, changes: Sequence[Stretch], lines: Sequence[str], options: SaveOptions) -> bytes:
        """The file with these changes. None was refused, and each has a line or more on both sides."""

    def admit(self, lines: Sequence[str], line: int | None = None) -> Message | None:
        refusal = self._follow(list(lines), line)
        return refusal[1] if refusal else None

    def fixable(self, lines: Sequence[str], findings: Sequence[Finding]) -> list[Finding]:
        if self.admit(lines):
            return []
        held: list[Finding] = []
        for _, same_piece in groupby(super().fixable(lines, findings), key=lambda f: self._owners[f.line - 1]):
            found = list(same_piece)
            held += found if self._holds_fixes(found) else [one for one in found if self._holds_fixes([one])]
        return held

    def holds(self, line: int, replacement: Sequence[str]) -> bool:
        return self._holds_lines({line: replacement})

    def to_bytes(self, lines: Sequence[str], options: SaveOptions | None = None) -> bytes:
        self._admit_or_raise(lines)
        return self._written(self._edited_pieces(), lines, options or SaveOptions())

    def recovery_state(self, lines: Sequence[str]) -> dict[str, Any]:
        self.admit(lines)
        # Lines that were refused are still worth recovering, so the last that were admitted go beside them.
        admitted = None if self._current == list(lines) else self._current
        return super().recovery_state(lines) | {"owners": self._owners, "admitted": admitted}

    def resume(self, state: dict[str, Any]) -> None:
        super().resume(state)
        owners, current = list(state["owners"]), list(state["admitted"] or state["lines"])
        if len(owners) != len(current) or owners != sorted(owners) or owners[:1] != [0]:
            raise ValueError("the owners do not fit the lines")
        if owners[-1] >= len(self.lines):
            raise ValueError("the owners do not fit the source")
        self._owners, self._current = owners, current

    def _admit_or_raise(self, lines: Sequence[str]) -> None:
        if refusal := self._follow(list(lines), None):
            raise refused_at(*refusal)

    def _edited_pieces(self) -> list[Stretch]:
        pieces = (self._piece(self._owners, owner) for owner in dict.fromkeys(self._owners))
        return [piece for piece in pieces if self._differs(piece, self._current)]

    def _owners_of(self, lines: Sequence[str]) -> Sequence[int]:
        """For each of `lines`, the original line that it came from. Nothing changes, so `passages` may ask."""
        owners = self._owners
        if len(owners) == len(lines) or not lines:
            return owners[: len(lines)]
        return self._owners_after(next(self._readings(list(lines), None)))

    def _holds_fixes(self, findings: Sequence[Finding]) -> bool:
        edited: dict[int, list[str]] = {}
        for edit in reversed(without_overlaps(Edit(found, found.suggestions[0]) for found in findings)):
            for number, start, end, _, new in reversed(edit.replacements):
                (line,) = edited.get(number - 1, [self._current[number - 1]])
                edited[number - 1] = [line[:start] + new + line[end:]]
        return self._holds_lines(edited)

    def _holds_lines(self, edited: Mapping[int, Sequence[str]]) -> bool:
        """`edited` gives what some of the current lines become."""
        for start, end, new_start, new_end in {self._piece(self._owners, self._owners[at]) for at in edited}:
            lines = [line for at in range(new_start, new_end) for line in edited.get(at, [self._current[at]])]
            if tuple(lines) != self.lines[start:end] and self._refusal(start, end, lines):
                return False
        return True

    def _follow(self, lines: list[str], line: int | None) -> tuple[int, Message] | None:
        """Take `lines` as current under the first reading of the edit that can be held, or say where and why not."""
        if lines == self._current:
            return None
        refusals = []
        for edits in self._readings(lines, line) if lines else ():
            owners = self._owners_after(edits)
            pieces = {self._piece(owners, owners[at]) for edit in edits for at in range(edit.new_start, edit.new_end)}
            if refusal := next(filter(None, (self._judge(piece, lines) for piece in sorted(pieces))), None):
                refusals.append(refusal)
                continue
            for piece in pieces:
                if not self._differs(piece, lines):
                    owners[piece.new_start : piece.new_end] = range(piece.start, piece.end)
            self._owners, self._current = owners, lines
            return None
        return refusals[0] if refusals else (0, self.cannot_join)

    def _readings(self, lines: list[str], line: int | None) -> Iterator[list[Stretch]]:
        """The ways to see `lines` as edits of the current lines, likeliest first."""
        old = self._current
        if len(old) == len(lines):
            in_place = [Stretch(at, at + 1, at, at + 1) for at in compress(count(), map(ne, old, lines))]
            if len(in_place) > 2:
                yield self._widened(line_stretches(old, lines))
            yield in_place
            return
        if line is not None:
            shortest = min(len(old), len(lines))
            head = max(0, min(next(compress(count(), map(ne, old, lines)), shortest), line, shortest - 1))
            tail = next(compress(count(), map(ne, reversed(old), reversed(lines))), shortest)
            tail = min(tail, shortest - head - 1)
            yield [Stretch(head, len(old) - tail, head, len(lines) - tail)]
        stretches = changed_stretches(old, lines)
        if line is None or len(stretches) > 1:
            yield self._widened(stretches)

    def _widened(self, stretches: Sequence[Stretch]) -> list[Stretch]:
        """Whole lines that came or went are given to a neighbour, so that both sides of each edit have a line."""
        edits: list[Stretch] = []
        for start, end, new_start, new_end in stretches:
            if start == end or new_start == new_end:
                opens_section = 0 < start < end and self._section_of(start - 1) != self._section_of(start)
                if start == 0 or (opens_section and end < len(self._current)):
                    end, new_end = end + 1, new_end + 1
                else:
                    start, new_start = start - 1, new_start - 1
            if edits and edits[-1].end > start:
                start, _, new_start, _ = edits.pop()
            edits.append(Stretch(start, end, new_start, new_end))
        return edits

    def _section_of(self, current_line: int) -> int:
        return self._sections[self._owners[current_line]]

    def _owners_after(self, edits: Sequence[Stretch]) -> list[int]:
        owners = list(self._owners)
        for start, end, new_start, new_end in reversed(edits):
            if end - start != new_end - new_start:
                stop = bisect_right(owners, owners[end - 1])
                owners[start:stop] = [owners[start]] * (new_end - new_start + stop - end)
        return owners

    def _piece(self, owners: Sequence[int], owner: int) -> Stretch:
        """The original lines and the current lines that go with an owner."""
        after = bisect_right(owners, owner)
        end = owners[after] if after < len(owners) else len(self.lines)
        return Stretch(owner, end, bisect_left(owners, owner), after)

    def _differs(self, piece: Stretch, lines: Sequence[str]) -> bool:
        return self.lines[piece.start : piece.end] != tuple(lines[piece.new_start : piece.new_end])

    def _judge(self, piece: Stretch, lines: Sequence[str]) -> tuple[int, Message] | None:
        if self._sections[piece.start] != self._sections[piece.end - 1]:
            return piece.new_start, self.cannot_join
        if not self._differs(piece, lines):
            return None
        refusal = self._refusal(piece.start, piece.end, lines[piece.new_start : piece.new_end])
        return (piece.new_start, refusal) if refusal else None
