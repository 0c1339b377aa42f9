"""Counting a text, and setting it in numbered rows."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from proofreader.engine.core.messages import Message
from proofreader.engine.core.passages import Passage, Role, Span
from proofreader.formats.annotations import Range
from proofreader.tools.length.breaking import halves_of, rows_of
from proofreader.tools.length.cells import Cell, cells_of, is_blank
from proofreader.tools.length.target import Target

_BESIDE_THE_BODY = (Role.HEADING, Role.CAPTION, Role.NOTE)
# A paragraph's last row is short if it fills no more than this share of the width, and this many places.
_SHORT_SHARE = 1 / 4
_SHORT_PLACES = 4

_CHARACTERS = Message("{characters:,} characters", "{characters:,}字")
_GRID = Message("{characters}, {width} × {lines:,} lines", "{characters}、{width}字×{lines:,}行")
_AGAINST = Message("{length} (target {target:,}: {verdict})", "{length}（目標{target:,}{unit}、{verdict}）")
_OVER = Message("{count:,} over", "{count:,}{unit}超過")
_SHORT = Message("{count:,} short", "あと{count:,}{unit}")
_EXACT = Message("exact", "ちょうど")


class Paragraph(NamedTuple):
    first: int  # the index of its first line
    lines: tuple[Passage, ...]


class Row(NamedTuple):
    paragraph: Paragraph
    cells: Sequence[Cell]
    is_short: bool  # A few characters fewer in its paragraph would save it.

    @property
    def text(self) -> str:
        return "".join(cell.text for cell in self.cells)


class Length(NamedTuple):
    characters: int  # as a reader counts them: no line ends, ruby or markup
    without_spaces: int
    lines: int  # at the target's width
    target: Target

    @property
    def excess(self) -> int | None:
        """Lines, or else characters, beyond the target; negative when short, None without a goal."""
        if self.target.lines is not None:
            return self.lines - self.target.lines
        return None if self.target.characters is None else self.characters - self.target.characters

    def summary(self) -> Message:
        """One line, for a status bar or a terminal."""
        characters = _CHARACTERS.format(characters=self.characters)
        length = _GRID.format(characters=characters, width=self.target.width, lines=self.lines)
        if self.excess is None:
            return length
        in_lines = self.target.lines is not None
        unit, goal = ("行", self.target.lines) if in_lines else ("字", self.target.characters)
        verdict = (_OVER if self.excess > 0 else _SHORT if self.excess else _EXACT).format(
            count=abs(self.excess), unit=unit
        )
        return _AGAINST.format(length=length if in_lines else characters, target=goal, unit=unit, verdict=verdict)


def measure(passages: Iterable[Passage], target: Target | None = None) -> Length:
    """Results are cached by paragraph, so calling it after each edit is cheap."""
    target = target or Target()
    counts = [_measured(paragraph.lines, target) for paragraph in paragraphs_of(list(passages), target)]
    characters, without_spaces, lines = (sum(count[column] for count in counts) for column in range(3))
    return Length(characters, without_spaces, lines, target)


def paragraphs_of(passages: Sequence[Passage], target: Target) -> list[Paragraph]:
    """What is set. In the body, a sentence that was wrapped runs on. Blank lines at the end never count."""
    if not target.body_only:
        filled = (at + 1 for at in reversed(range(len(passages))) if not _is_blank(passages[at]))
        return [Paragraph(at, (passage,)) for at, passage in enumerate(passages[: next(filled, 0)])]
    from proofreader.engine.japanese.wrapping import blocks_of  # The window's start should not wait for the analyser.

    paragraphs, first = [], 0
    for block in blocks_of(passages):
        if block.lines[0].role not in _BESIDE_THE_BODY and not all(map(_is_blank, block.lines)):
            paragraphs.append(Paragraph(first, block.lines))
        first += len(block.lines)
    # A table is laid out apart from the body, unless it is all there is, as in a workbook.
    return [paragraph for paragraph in paragraphs if paragraph.lines[0].role is not Role.TABLE] or paragraphs


def set_text(passages: Sequence[Passage], target: Target) -> Iterator[Row]:
    most = 2 * min(_SHORT_PLACES, int(_SHORT_SHARE * target.width))
    for paragraph in paragraphs_of(passages, target):
        rows = _set_again(paragraph.lines, target)
        for number, cells in enumerate(rows, 1):
            yield Row(paragraph, cells, 1 < number == len(rows) and 0 < halves_of(cells) <= most)


def overflow_start(rows: Sequence[Row], target: Target) -> tuple[int, int] | None:
    """The indices of the first row and cell that lie beyond the target."""
    if target.lines is not None:
        return (target.lines, 0) if len(rows) > target.lines else None
    if (left := target.characters) is None:
        return None
    for number, row in enumerate(rows):
        for at, cell in enumerate(row.cells):
            left -= cell.characters
            if left < 0:
                return number, at
    return None


def set_paragraph(lines: Sequence[Passage], target: Target) -> list[list[Cell]]:
    """A line of nothing but markup takes no room."""
    cells = cells_of(lines, target.vertical)
    return list(rows_of(cells, target)) if cells or not lines[0].text else []


def selected(passages: Sequence[Passage], selection: Range) -> list[Passage]:
    """The selected parts of the lines."""
    (first, start), (last, end) = selection
    return [
        _part(passage, (start if index == first else 0, end if index == last else len(passage.text)))
        for index, passage in enumerate(passages[first : last + 1], first)
    ]


def _part(passage: Passage, span: Span) -> Passage:
    start, end = span
    clipped = ((max(first, start) - start, min(last, end) - start) for first, last in passage.hidden)
    hidden = tuple((first, last) for first, last in clipped if first < last)
    return Passage(passage.text[start:end], hidden, role=passage.role, break_before=passage.break_before)


_is_blank = lru_cache(maxsize=50_000)(is_blank)
_set_again = lru_cache(maxsize=2000)(set_paragraph)


@lru_cache(maxsize=50_000)
def _measured(lines: tuple[Passage, ...], target: Target) -> tuple[int, int, int]:
    """Characters, those that are not spaces, and rows."""
    rows = set_paragraph(lines, target)
    cells = [cell for row in rows for cell in row]
    characters = sum(cell.characters for cell in cells)
    return characters, characters - sum(cell.text.isspace() for cell in cells), len(rows)
