"""Drawing one row of set text, across or down.

Marks are turned and moved by hand, since Qt has no vertical layout and not every font has vertical forms.
"""

from collections.abc import Iterator
from itertools import accumulate

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QFont, QFontMetricsF, QPainter

from proofreader.tools.length.cells import Cell, Stance
from proofreader.tools.length.counting import Row

RUBY_SIZE = 0.5  # of an em
_BASELINE = 0.38  # below the middle of a Japanese character's square, in ems
# How far a mark moves up and to the right in vertical text, in ems.
_SHIFTS = dict.fromkeys("、。，．", 0.6) | dict.fromkeys("ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ", 0.12)
# Most fonts draw these narrow, so they lean towards what they enclose.
_LEANING = dict.fromkeys("“‘", 0.25) | dict.fromkeys("”’", -0.25)
_VERTICAL_FORMS = {"“": "〝", "”": "〟"}


class RowPainter:
    """`origin` is the top left corner of the row's first place."""

    def __init__(self, painter: QPainter, font: QFont, em: int, vertical: bool) -> None:
        self._painter, self._em, self._vertical = painter, em, vertical
        self._font, self._ruby_font = QFont(font), QFont(font)
        self._font.setPixelSize(em)
        self._ruby_font.setPixelSize(round(RUBY_SIZE * em))

    def box(self, origin: QPointF, start: float, end: float) -> QRectF:
        """From `start` to `end` along a row, in half places."""
        along, length = start * self._em / 2, (end - start) * self._em / 2
        box = QRectF(0, along, self._em, length) if self._vertical else QRectF(along, 0, length, self._em)
        return box.translated(origin)

    def draw(self, origin: QPointF, row: Row) -> None:
        edges = edges_of(row)
        self._painter.setFont(self._font)
        for at, cell in enumerate(row.cells):
            self._draw_cell(self.box(origin, edges[at], edges[at + 1]), cell)
        self._painter.setFont(self._ruby_font)
        size = RUBY_SIZE * self._em
        for first, last, reading in _rubies(row):
            base = self.box(origin, edges[first], edges[last + 1])
            step = max(size, (base.height() if self._vertical else base.width()) / len(reading))
            for at, kana in enumerate(reading):
                along = (at - (len(reading) - 1) / 2) * step
                beside = (self._em + size) / 2
                centre = base.center() + (QPointF(beside, along) if self._vertical else QPointF(along, -beside))
                self._draw_at(centre, kana, size, size, is_turned=self._vertical and kana == "ー")

    def _draw_cell(self, box: QRectF, cell: Cell) -> None:
        text, centre, is_turned = cell.text, box.center(), cell.stance is Stance.TURNED
        if self._vertical:
            shift = _SHIFTS.get(text, 0) * self._em
            centre += QPointF(shift, -shift)
            if text in _VERTICAL_FORMS:
                text, is_turned = _VERTICAL_FORMS[text], True
        else:
            centre += QPointF(_LEANING.get(text, 0) * self._em, 0)
        self._draw_at(centre, text, self._em, cell.halves * self._em / 2, is_turned)

    def _draw_at(self, centre: QPointF, text: str, em: float, room: float, is_turned: bool) -> None:
        painter = self._painter
        width = QFontMetricsF(painter.font()).horizontalAdvance(text)
        painter.save()
        painter.translate(centre)
        if is_turned:
            painter.rotate(90)
        if width > room:
            painter.scale(room / width, 1)
        painter.drawText(QPointF(-width / 2, _BASELINE * em), text)
        painter.restore()


def edges_of(row: Row) -> list[int]:
    """Where each cell starts, in half places, and where the last ends."""
    return list(accumulate((cell.halves for cell in row.cells), initial=0))


def _rubies(row: Row) -> Iterator[tuple[int, int, str]]:
    """The first and last cell under each reading. A word that is broken over two rows shares its reading out."""
    for line, passage in enumerate(row.paragraph.lines):
        for start, end, reading, _ in passage.rubies:
            under = [at for at, cell in enumerate(row.cells) if cell.line == line and start <= cell.start < end]
            if under:
                reach = (row.cells[under[0]].start, row.cells[under[-1]].end)
                first, last = (round(len(reading) * (offset - start) / (end - start)) for offset in reach)
                if first < last:
                    yield under[0], under[-1], reading[first:last]
