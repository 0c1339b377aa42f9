"""The text set in numbered rows: columns from right to left, or blocks of rows from left to right."""

from bisect import bisect_right
from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFont, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea

from proofreader.tools.length import Target
from proofreader.tools.length.counting import Row, overflow_start
from proofreader.ui.page.places import Place
from proofreader.ui.panels.typesetting import RowPainter, edges_of
from proofreader.ui.theme import current_theme, tinted

_SMALLEST_EM, _LARGEST_EM, _ACROSS_EM = 10, 20, 15  # pixels
_PITCH = 1.7  # ems from row to row, with room for ruby
_MARGIN = 14
_NUMBERS = 20  # pixels for the rows' numbers above vertical text; twice that beside horizontal
_NUMBER_EVERY = 5
_HANGING_ROOM = 1.5  # ems
_Key = Qt.Key


def start_of(row: Row, cell: int = 0) -> Place:
    first = row.paragraph.first
    return Place(first + row.cells[cell].line, row.cells[cell].start) if row.cells else Place(first, 0)


class Galley(QAbstractScrollArea):
    chosen = Signal(Place, bool)  # and whether the keyboard is to go to the text

    def __init__(self) -> None:
        super().__init__()
        self.rows: Sequence[Row] = ()
        self.target = Target()
        self.overflow: tuple[int, int] | None = None
        self.current: int | None = None
        self.text_font = self.font()
        self.setObjectName("galley")
        self.setAccessibleName(self.tr("Layout Preview"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)

    def show_rows(self, rows: Sequence[Row], target: Target, font: QFont) -> None:
        self.rows, self.target, self.text_font = rows, target, font
        self.overflow, self.current = overflow_start(rows, target), None
        bar = self.horizontalScrollBar()
        bar.setLayoutDirection(Qt.LayoutDirection.RightToLeft if target.vertical else Qt.LayoutDirection.LeftToRight)
        self._fit_scroll_bars()

    def point_at(self, place: Place) -> None:
        """Marks the row that holds the place, if one does, and scrolls to it."""
        at = bisect_right(self.rows, place, key=start_of)
        paragraph = self.rows[at - 1].paragraph if at else None
        self.current = at - 1 if paragraph and place.line < paragraph.first + len(paragraph.lines) else None
        if self.current is not None:
            box, bar = self.row_box(self.current), self.horizontalScrollBar()
            outside = min(box.left() - 2 * _NUMBERS, max(0, box.right() + 2 * _NUMBERS - self.viewport().width()))
            bar.setValue(bar.value() + int(-outside if self.target.vertical else outside))
            self.setAccessibleDescription(f"{self.current + 1} {self.rows[self.current].text}")
        self.viewport().update()

    def row_box(self, index: int) -> QRectF:
        """In the viewport."""
        em, scrolled = self._em, self.horizontalScrollBar().value()
        length = self.target.width * em
        if self.target.vertical:
            left = self.viewport().width() - _MARGIN - (index + 1) * self._pitch + scrolled
            return QRectF(left, _NUMBERS + _MARGIN / 2 - self.verticalScrollBar().value(), em, length)
        block, within = divmod(index, self._rows_in_block)
        return QRectF(
            block * self._block_width + 2 * _NUMBERS + _MARGIN - scrolled, _MARGIN + within * self._pitch, length, em
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), QColor(current_theme().page))
            setter = RowPainter(painter, self.text_font, self._em, self.target.vertical)
            for index in self._visible():
                self._paint_row(painter, setter, index)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_scroll_bars()

    def wheelEvent(self, event: QWheelEvent) -> None:
        turn, bar = event.angleDelta(), self.horizontalScrollBar()
        bar.setValue(bar.value() - turn.y() + (turn.x() if self.target.vertical else -turn.x()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point, slack = event.position(), (self._pitch - self._em) / 2
        for index in self._visible():
            box = self.row_box(index)
            if index < len(self.rows) and box.adjusted(-slack, -slack, slack, slack).contains(point):
                along = point.y() - box.top() if self.target.vertical else point.x() - box.left()
                row = self.rows[index]
                cell = bisect_right(edges_of(row)[1:-1], 2 * along / self._em)
                self.chosen.emit(start_of(row, cell), True)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        at, last = self.current or 0, len(self.rows) - 1
        onward, back = (_Key.Key_Left, _Key.Key_Right) if self.target.vertical else (_Key.Key_Right, _Key.Key_Left)
        stride, page = self._rows_in_block, len(self._visible())
        steps = {
            _Key.Key_Down: 1,
            _Key.Key_Up: -1,
            onward: stride,
            back: -stride,
            _Key.Key_Return: 0,
            _Key.Key_Enter: 0,
        }
        steps |= {_Key.Key_PageDown: page, _Key.Key_PageUp: -page, _Key.Key_Home: -at, _Key.Key_End: last}
        steps[_Key.Key_Space] = self._next_trouble(at) - at
        step = next((step for key, step in steps.items() if key == event.key()), None)
        if step is None or not self.rows:
            event.ignore()
            return
        row = self.rows[max(0, min(at + step, last))]
        self.chosen.emit(start_of(row), event.key() in (_Key.Key_Return, _Key.Key_Enter))

    def _next_trouble(self, after: int) -> int:
        """The next short last row, or the start of the overflow, going round at the end."""
        first_over = self.overflow[0] if self.overflow else None
        troubles = [index for index, row in enumerate(self.rows) if row.is_short or index == first_over]
        return next((index for index in troubles if index > after), troubles[0] if troubles else after)

    @property
    def _em(self) -> int:
        if not self.target.vertical:
            return _ACROSS_EM
        room = self.viewport().height() - _NUMBERS - _MARGIN
        return max(_SMALLEST_EM, min(_LARGEST_EM, int(room / (self.target.width + _HANGING_ROOM))))

    @property
    def _pitch(self) -> int:
        return round(_PITCH * self._em)

    @property
    def _rows_in_block(self) -> int:
        return 1 if self.target.vertical else max(1, (self.viewport().height() - _MARGIN) // self._pitch)

    @property
    def _block_width(self) -> int:
        across = int((self.target.width + _HANGING_ROOM) * self._em) + 2 * _NUMBERS
        return self._pitch if self.target.vertical else across

    @property
    def _count(self) -> int:
        """With the rows of the target that are still empty."""
        return max(len(self.rows), self.target.lines or 0)

    def _visible(self) -> range:
        scrolled, each = self.horizontalScrollBar().value(), self._rows_in_block
        first, last = (
            (scrolled - _MARGIN) // self._block_width,
            (scrolled + self.viewport().width()) // self._block_width,
        )
        return range(max(0, first) * each, min(self._count, (last + 1) * each))

    def _fit_scroll_bars(self) -> None:
        across, down, size = self.horizontalScrollBar(), self.verticalScrollBar(), self.viewport().size()
        blocks = -(-self._count // self._rows_in_block)
        across.setRange(0, min(2**30, max(0, blocks * self._block_width + 3 * _MARGIN - size.width())))
        across.setPageStep(size.width())
        across.setSingleStep(self._pitch)
        height = _NUMBERS + _MARGIN + int((self.target.width + _HANGING_ROOM) * self._em)
        down.setRange(0, max(0, height - size.height()) if self.target.vertical else 0)
        down.setPageStep(size.height())
        self.viewport().update()

    def _paint_row(self, painter: QPainter, setter: RowPainter, index: int) -> None:
        theme, box = current_theme(), self.row_box(index)
        origin, room = box.topLeft(), 2 * self.target.width
        row = self.rows[index] if index < len(self.rows) else None
        is_over = self.overflow is not None and index >= self.overflow[0]
        painter.fillRect(box.adjusted(-2, -2, 2, 2), QColor(theme.selection if index == self.current else theme.band))
        if row and self.overflow and is_over:
            start = edges_of(row)[self.overflow[1]] if index == self.overflow[0] else 0
            painter.fillRect(
                setter.box(origin, start, room).adjusted(-2, -2, 2, 2), tinted(QColor(theme.removed), 0.16)
            )
        if row and row.is_short:
            painter.setPen(QPen(QColor(theme.accent), 1, Qt.PenStyle.DashLine))
            painter.drawRect(setter.box(origin, edges_of(row)[-1], room))
        painter.setPen(QColor(theme.text))
        if row:
            setter.draw(origin, row)
        self._paint_number(painter, box, index, is_over)

    def _paint_number(self, painter: QPainter, box: QRectF, index: int, is_over: bool) -> None:
        """Rows beyond the target count from it: +1, +2."""
        theme, font = current_theme(), self.font()
        font.setPixelSize(10)
        painter.setFont(font)
        painter.setPen(QColor(theme.removed if is_over else theme.muted))
        beyond = index + 1 - self.overflow[0] if self.overflow and is_over else 0
        if beyond == 1:
            gap = (self._pitch - self._em) / 2
            edge = box.topRight() + QPointF(gap, 0) if self.target.vertical else box.topLeft() - QPointF(0, gap)
            painter.drawLine(
                edge, edge + (QPointF(0, box.height()) if self.target.vertical else QPointF(box.width(), 0))
            )
        if beyond or not index or (index + 1) % _NUMBER_EVERY == 0:
            text = f"+{beyond}" if beyond else str(index + 1)
            if self.target.vertical:
                painter.drawText(
                    QRectF(box.center().x() - _NUMBERS, box.top() - _NUMBERS, 2 * _NUMBERS, _NUMBERS),
                    Qt.AlignmentFlag.AlignCenter,
                    text,
                )
            else:
                beside = QRectF(box.left() - 2 * _NUMBERS - 6, box.top(), 2 * _NUMBERS, box.height())
                painter.drawText(beside, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, text)
