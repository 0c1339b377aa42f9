"""A page of text with generous spacing, on which layers are painted for the visible rows only."""

from bisect import bisect_right
from typing import Protocol

from PySide6.QtCore import QEvent, QMimeData, QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import (
    QFontDatabase,
    QFontMetricsF,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QTextBlockFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QWheelEvent,
)
from PySide6.QtWidgets import QTextEdit

from proofreader.ui.page.geometry import LineGeometry, shares_row

_LINE_PITCH = 2.0  # in ems
_LONGEST_ROW = 44  # characters
MARGIN = 36  # pixels, with room for a line number
BAND = 30  # pixels above a line that has a name or a picture over it
CELL_PADDING = 10
_PARAGRAPH_GAP = 5
_SIZES = {-1: 0.8, 0: 1.0, 1: 1.2, 2: 1.5}  # what Qt makes of each step of size
_WHEEL_NOTCH = 120
# On the clipboard, beside the plain text: the same with its line breaks inside paragraphs, which others do not know.
EXACT_TEXT = "application/x-proofreader-text"


class Layer(Protocol):
    def paint(self, painter: QPainter, line: int, geometry: LineGeometry) -> None: ...


class PageView(QTextEdit):
    lines_shown = Signal(range)
    zoom_requested = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.under_text: list[Layer] = []
        self.over_text: list[Layer] = []
        self.shown_lines = range(0)  # as of the last paint
        self._wheel = 0
        self.setObjectName("page")
        self.setAcceptRichText(False)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def spacing(self) -> QTextBlockFormat:
        metrics = QFontMetricsF(self.font())
        spacing = QTextBlockFormat()
        proportional = QTextBlockFormat.LineHeightTypes.ProportionalHeight.value
        spacing.setLineHeight(max(100, 100 * _LINE_PITCH * self.em() / metrics.height()), proportional)
        spacing.setBottomMargin(_PARAGRAPH_GAP)
        return spacing

    def show_text(self, text: QTextDocument) -> None:
        # Formatted before it is attached, so that Qt lays a long text out bit by bit.
        self._space_lines(text)
        text.setDocumentMargin(MARGIN)
        text.setDefaultFont(self.font())
        self.setDocument(text)

    def _space_lines(self, text: QTextDocument) -> None:
        cursor = QTextCursor(text)
        cursor.select(QTextCursor.SelectionType.Document)
        cursor.mergeBlockFormat(self.spacing())

    def set_font(self, family: str, points: int) -> None:
        """A family that is not installed gives that of the window."""
        # Qt drops a font that was set directly whenever the theme changes, but not one from a style sheet.
        face = f'font-family: "{family}";' if family and QFontDatabase.hasFamily(family) else ""
        sheet, earlier = f"#page {{ font-size: {points}pt; {face} }}", self.font().family()
        if sheet != self.styleSheet():
            top_line, scroll = self.visible_lines().start, self.verticalScrollBar()
            self.setStyleSheet(sheet)
            self.ensurePolished()
            self.document().setDefaultFont(self.font())
            if self.font().family() != earlier:
                self._space_lines(self.document())
            self._centre_column()
            if scroll.value():
                scroll.setValue(scroll.value() + int(self.line_rect(top_line).top()))

    def geometry_of(self, line: int) -> LineGeometry:
        return self._geometry(line, self.viewport().rect())

    def visible_lines(self) -> range:
        return self._lines_in(self.viewport().rect())

    def repaint_line(self, line: int) -> None:
        rect, em = self.line_rect(line).toRect(), int(self.em())
        self.viewport().update(0, rect.top() - em, self.viewport().width(), rect.height() + em + em // 2)

    def line_rect(self, line: int) -> QRectF:
        """In the viewport's coordinates."""
        rect = self.document().documentLayout().blockBoundingRect(self.document().findBlockByNumber(line))
        return rect.translated(0, -self.verticalScrollBar().value())

    def cursor_at(self, point: QPoint) -> QTextCursor:
        cursor = self.cursorForPosition(self._on_row(QPointF(point)).toPoint())
        block, x = cursor.block(), point.x()
        # Qt takes every point beside a row of table cells for the first of them.
        while shares_row(block) and block.next().blockFormat().leftMargin() + MARGIN - CELL_PADDING <= x:
            block = block.next()
        if block != cursor.block():
            layout = block.layout()
            cursor.setPosition(block.position() + layout.lineAt(0).xToCursor(x - layout.position().x()))
        return cursor

    def mousePressEvent(self, event: QMouseEvent) -> None:
        anchor, extends = self.textCursor().anchor(), event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        super().mousePressEvent(self._moved_onto_row(event))
        self._enter_cell(event, anchor if extends else None)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        anchor = self.textCursor().anchor()
        super().mouseMoveEvent(self._moved_onto_row(event))
        self._enter_cell(event, anchor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(self._moved_onto_row(event))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        super().mouseDoubleClickEvent(self._moved_onto_row(event))

    def paintEvent(self, event: QPaintEvent) -> None:
        lines = [(line, self._geometry(line, event.rect())) for line in self._lines_in(event.rect())]
        self._paint_layers(self.under_text, lines)
        super().paintEvent(event)
        self._paint_layers(self.over_text, lines)
        self.shown_lines = self.visible_lines()
        self.lines_shown.emit(self.shown_lines)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._centre_column()
        super().resizeEvent(event)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QWheelEvent):  # over the margins, where a scroll area would ignore it
            self.wheelEvent(event)
            return True
        return super().event(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self._wheel += event.angleDelta().y()
            if notches := int(self._wheel / _WHEEL_NOTCH):
                self._wheel = 0
                self.zoom_requested.emit(notches)
        else:
            super().wheelEvent(event)

    def createMimeDataFromSelection(self) -> QMimeData:
        # Qt's own would turn no-break spaces into spaces. It fills itself in when first read, so it is read first.
        data = super().createMimeDataFromSelection()
        data.text()
        data.clear()
        text = self.textCursor().selectedText().replace("\u2029", "\n")
        data.setText(text.replace("\u2028", "\n"))
        data.setData(EXACT_TEXT, text.encode(errors="replace"))
        return data

    def _enter_cell(self, event: QMouseEvent, anchor: int | None) -> None:
        cursor = self.cursor_at(event.position().toPoint()) if event.buttons() & Qt.MouseButton.LeftButton else None
        if cursor is not None and shares_row(cursor.block().previous()):
            position = cursor.position()
            cursor.setPosition(position if anchor is None else anchor)
            cursor.setPosition(position, QTextCursor.MoveMode.KeepAnchor)
            self.setTextCursor(cursor)

    def _moved_onto_row(self, event: QMouseEvent) -> QMouseEvent:
        point = self._on_row(event.position())
        return QMouseEvent(
            event.type(), point, event.globalPosition(), event.button(), event.buttons(), event.modifiers()
        )

    def _on_row(self, point: QPointF) -> QPointF:
        """Qt takes a point in the space between two rows for the start of the lower one, however far right it is."""
        lines = self._lines_in(QRect(point.toPoint(), point.toPoint()))
        middles = [middle for line in lines for middle in self._row_middles(line)]
        nearest = min(middles, key=lambda middle: abs(middle - point.y()), default=point.y())
        return QPointF(point.x(), nearest) if abs(nearest - point.y()) < _LINE_PITCH * self.em() else point

    def _row_middles(self, line: int) -> list[float]:
        layout = self.document().findBlockByNumber(line).layout()
        top = layout.position().y() - self.verticalScrollBar().value()
        return [top + layout.lineAt(row).rect().center().y() for row in range(layout.lineCount())]

    def em(self) -> float:
        return self.font().pointSizeF() * self.logicalDpiY() / 72

    def _centre_column(self) -> None:
        spare = self.width() - self.verticalScrollBar().sizeHint().width() - 2 * MARGIN - _LONGEST_ROW * self.em()
        side = max(0, int(spare / 2))
        if side != self.viewportMargins().left():
            self.setViewportMargins(side, 0, side, 0)

    def _lines_in(self, area: QRect) -> range:
        first = self._line_at(area.top() - self.em(), self.shown_lines.start)
        while shares_row(self.document().findBlockByNumber(first).previous()):
            first -= 1
        return range(first, self._line_at(area.bottom() + max(self.em(), BAND), first) + 1)

    def _line_at(self, y: float, near: int) -> int:
        """Searches outwards, since asking for a line's place lays out all the text before it."""

        def top(line: int) -> float:
            return self.line_rect(line).top()

        count, reach = self.document().blockCount(), 1
        start = near if 0 < near < count and top(near) <= y else 0
        while start + reach < count and top(start + reach) <= y:
            reach *= 2
        return bisect_right(range(count), y, start + reach // 2 + 1, min(start + reach, count), key=top) - 1

    def _geometry(self, line: int, area: QRect) -> LineGeometry:
        block = self.document().findBlockByNumber(line)
        self.document().documentLayout().blockBoundingRect(block)  # Lays the block out if it is not yet.
        origin = block.layout().position() - QPointF(0, self.verticalScrollBar().value())
        size = _SIZES[block.charFormat().intProperty(QTextFormat.Property.FontSizeAdjustment)]
        return LineGeometry(block, block.text(), origin, QRectF(area), size * self.em())

    def _paint_layers(self, layers: list[Layer], lines: list[tuple[int, LineGeometry]]) -> None:
        with QPainter(self.viewport()) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for layer in layers:
                for line, geometry in lines:
                    layer.paint(painter, line, geometry)
