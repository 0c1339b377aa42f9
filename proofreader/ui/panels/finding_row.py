"""How one row of the list of findings is drawn: the text around the mark, and below it the fix and the kind."""

from typing import NamedTuple

from PySide6.QtCore import QRect, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter

from proofreader.engine.core.findings import Finding
from proofreader.ui.page.strokes import draw_mark
from proofreader.ui.theme import current_theme

LEFT = 14
INDENT = 16
_RIGHT = 8
_GAP = 10
_SMALL = 0.86
_FIX_SHARE = 0.6
_LINE = Qt.TextFlag.TextSingleLine
_ELIDE = Qt.TextElideMode


class RowText(NamedTuple):
    finding: Finding
    before: str
    after: str
    fix: str
    caption: str
    place: str


def heading_height(metrics: QFontMetrics) -> int:
    return metrics.height() + 8


def paint_heading(painter: QPainter, rect: QRect, heading: str) -> QRect:
    """Returns the room that is left below it."""
    theme, height = current_theme(), heading_height(painter.fontMetrics())
    band = QRect(rect.left(), rect.top(), rect.width(), height)
    painter.fillRect(band, QColor(theme.hover))
    painter.setPen(QColor(theme.muted))
    painter.drawText(band.adjusted(LEFT, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, heading)
    return rect.adjusted(0, height, 0, 0)


def paint_row(painter: QPainter, rect: QRect, text: RowText) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    top = QRect(rect.left() + LEFT, rect.top() + 5, rect.width() - LEFT - _RIGHT, painter.fontMetrics().height())
    _paint_context(painter, QRect(top), text)
    bottom, theme = top.translated(0, top.height() + 3), current_theme()
    if text.fix:
        fix = painter.fontMetrics().elidedText(text.fix, _ELIDE.ElideRight, int(_FIX_SHARE * bottom.width()))
        _write(painter, bottom, fix, QColor(theme.text))
        bottom.adjust(_GAP, 0, 0, 0)
    font = painter.font()
    font.setPointSizeF(font.pointSizeF() * _SMALL)
    painter.setFont(font)
    painter.setPen(QColor(theme.muted))
    painter.drawText(bottom, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, text.place)
    room = bottom.width() - painter.fontMetrics().horizontalAdvance(text.place) - _GAP
    caption = painter.fontMetrics().elidedText(text.caption, _ELIDE.ElideRight, room)
    _write(painter, bottom, caption, theme.colour(text.finding.kind))


def _paint_context(painter: QPainter, room: QRect, text: RowText) -> None:
    metrics, theme, kind = painter.fontMetrics(), current_theme(), text.finding.kind
    marked = metrics.elidedText(text.finding.whole_text, _ELIDE.ElideMiddle, room.width())
    width = metrics.horizontalAdvance(marked)
    spare = room.width() - width
    before = metrics.elidedText(
        text.before, _ELIDE.ElideLeft, max(spare // 2, spare - metrics.horizontalAdvance(text.after))
    )
    _write(painter, room, before, QColor(theme.muted))
    box = QRectF(room.left() - 1, room.top() + 1, width + 2, room.height() - 1)
    _write(painter, room, marked, QColor(theme.text))
    _write(painter, room, metrics.elidedText(text.after, _ELIDE.ElideRight, room.width()), QColor(theme.muted))
    draw_mark(painter, kind, box, theme.colour(kind))


def _write(painter: QPainter, room: QRect, text: str, colour: QColor) -> None:
    """At the left of `room`, which then starts after it."""
    painter.setPen(colour)
    painter.drawText(room, _LINE | Qt.AlignmentFlag.AlignVCenter, text)
    room.adjust(painter.fontMetrics().horizontalAdvance(text), 0, 0, 0)
