"""Where a line's characters are on screen."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QTextBlock, QTextLine

from proofreader.ui.page.offsets import to_offset, to_units


def shares_row(block: QTextBlock) -> bool:
    """Whether it is a table cell that takes no height, so that the next line stands beside it."""
    return block.isValid() and block.blockFormat().lineHeightType() != 0 and block.blockFormat().lineHeight() == 0


class LineGeometry:
    """The wrapped rows of one line that lie within `area`. Offsets are code points of the committed text."""

    def __init__(self, block: QTextBlock, text: str, origin: QPointF, area: QRectF, em: float) -> None:
        layout = block.layout()
        self._text, self._origin, self._em = text, origin, em
        self.starts_row = not shares_row(block.previous())
        # Text still being composed takes room in the layout, but is not in the document.
        composing = layout.preeditAreaText()
        self._gap = to_units(composing, len(composing))
        self._gap_at = layout.preeditAreaPosition() if composing else block.length()
        numbers = range(layout.lineCount())
        top, bottom = area.top() - origin.y() - 2 * em, area.bottom() - origin.y() + em
        first = bisect_left(numbers, top, key=lambda number: layout.lineAt(number).y())
        last = bisect_right(numbers, bottom, key=lambda number: layout.lineAt(number).y())
        self._rows = [layout.lineAt(number) for number in numbers[first:last]]
        self._ends = [row.textStart() + row.textLength() for row in self._rows]
        self.start = self._offset(self._rows[0].textStart()) if self._rows else 0
        self.end = self._offset(self._ends[-1]) if self._rows else 0

    def boxes(self, start: int, end: int) -> Iterator[QRectF]:
        """One box for each row that the span touches, as high as the characters."""
        if end <= self.start or start >= self.end:
            return
        first, last = to_units(self._text, start), to_units(self._text, end)
        if first < self._gap_at:
            yield from self._boxes(first, min(last, self._gap_at))
        if last > self._gap_at:
            yield from self._boxes(max(first, self._gap_at) + self._gap, last + self._gap)

    def edge(self, offset: int, after: bool = False) -> QRectF | None:
        """A box without width between two characters. Where a row wraps, `after` takes the upper end."""
        units = to_units(self._text, offset)
        units += self._gap * (units > self._gap_at)
        if not self._rows or not self._rows[0].textStart() + (after and self.start > 0) <= units <= self._ends[-1]:
            return None
        index = (bisect_left if after else bisect_right)(self._ends, units)
        if index == len(self._rows) and offset < len(self._text):
            return None
        return self._box(self._rows[min(index, len(self._rows) - 1)], units, units)

    def _boxes(self, first: int, last: int) -> Iterator[QRectF]:
        for index in range(bisect_right(self._ends, first), len(self._rows)):
            row = self._rows[index]
            if row.textStart() >= last:
                return
            yield self._box(row, max(first, row.textStart()), min(last, self._ends[index]))

    def _box(self, row: QTextLine, first: int, last: int) -> QRectF:
        # The stubs say `object`: it returns the position and the cursor position used.
        left, right = row.cursorToX(first)[0], row.cursorToX(last)[0]  # type: ignore[index]
        top = self._origin.y() + row.y() + row.ascent() - 1.02 * self._em
        return QRectF(self._origin.x() + left, top, right - left, 1.28 * self._em)

    def _offset(self, units: int) -> int:
        return to_offset(self._text, units if units <= self._gap_at else max(self._gap_at, units - self._gap))
