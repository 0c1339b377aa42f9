"""A page of HTML on paper. Qt's own printing would cut a table's rows in two."""

from collections.abc import Iterator

from PySide6.QtCore import QBuffer, QRectF, Qt
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QColor,
    QFont,
    QPagedPaintDevice,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextCursor,
    QTextDocument,
)

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.ui.theme import japanese_font

# The page is laid out in these units, and scaled to the paper.
_WIDTH, _MARGIN, _TEXT = 700, 48, 12
_ABOVE_TEXT = 6  # a cell's padding and rule
_NOT_PRINTED = Message("The report could not be printed.", "レポートを印刷できませんでした。")


def print_on(device: QPagedPaintDevice, html: str) -> None:
    """With page numbers. Raises ProofreaderError."""
    text, font = QTextDocument(), japanese_font(QFont())
    font.setPixelSize(_TEXT)
    text.setDefaultFont(font)
    text.setUseDesignMetrics(True)
    text.setHtml(html)
    text.setTextWidth(_WIDTH)
    scale = device.width() / (_WIDTH + 2 * _MARGIN)
    height = device.height() / scale - 2 * _MARGIN
    pages, painter = list(_pages(text, height)), QPainter()
    if not painter.begin(device):
        raise ProofreaderError(_NOT_PRINTED)
    for number, area in enumerate(pages, 1):
        if number > 1:
            device.newPage()
        painter.save()
        painter.scale(scale, scale)
        painter.setFont(font)
        foot = QRectF(_MARGIN, _MARGIN + height, _WIDTH, _MARGIN)
        painter.drawText(foot, Qt.AlignmentFlag.AlignCenter, f"{number} / {len(pages)}")
        painter.translate(_MARGIN, _MARGIN - area.top())
        _draw(painter, text, area)
        painter.restore()
    if not painter.end():
        raise ProofreaderError(_NOT_PRINTED)


def pdf_of(html: str, title: str) -> bytes:
    output = QBuffer()
    output.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(output)
    writer.setTitle(title)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    print_on(writer, html)
    return bytes(output.data().data())


def _draw(painter: QPainter, text: QTextDocument, area: QRectF) -> None:
    context, palette = QAbstractTextDocumentLayout.PaintContext(), QPalette()
    palette.setColor(QPalette.ColorRole.Text, QColor(Qt.GlobalColor.black))  # whatever the window's theme
    context.clip, context.palette = area, palette
    painter.setClipRect(area.adjusted(0, -1, 0, 1))
    text.documentLayout().draw(painter, context)


def _pages(text: QTextDocument, height: float) -> Iterator[QRectF]:
    """Each ends above a heading or a row, unless one row is longer than the page."""
    breaks, top, end = list(_breaks(text)), 0.0, text.size().height()
    while top + height < end:
        bottom = max((y for y in breaks if top < y <= top + height), default=top + height)
        yield QRectF(0, top, _WIDTH, bottom - top)
        top = bottom
    yield QRectF(0, top, _WIDTH, end - top)


def _breaks(text: QTextDocument) -> Iterator[float]:
    block = text.begin()
    while block.isValid():
        table = QTextCursor(block).currentTable()
        cell = table.cellAt(block.position()) if table else None
        # A table's first row stays with its head.
        if block.blockFormat().headingLevel() or (cell and cell.column() == 0 and cell.row() > 1):
            yield text.documentLayout().blockBoundingRect(block).top() - _ABOVE_TEXT
        block = block.next()
