"""Each kind's own line style, so that colour is never the only cue."""

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QIcon, QPainter, QPen, QPixmap

from proofreader.engine.core.findings import Kind
from proofreader.ui.theme import current_theme

_DASHES = {Kind.UNKNOWN: [0.01, 1.9], Kind.COLLOQUIAL: [3.0, 2.4], Kind.STYLE: [5.0, 2.0, 0.01, 2.0]}
_ICON_SIZE, _ICON_SCALE = 22, 3


def draw_mark(painter: QPainter, kind: Kind, box: QRectF, colour: QColor) -> None:
    weight = max(1.3, box.height() / 15)
    pen = QPen(colour, weight * (1.4 if kind is Kind.UNKNOWN else 1), c=Qt.PenCapStyle.RoundCap)
    if kind in _DASHES:
        pen.setDashPattern(_DASHES[kind])
    elif kind in (Kind.VERBOSE, Kind.FILLER):
        pen.setWidthF(weight * 0.75)
    painter.setPen(pen)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    left, right, base = box.left() + 1, box.right() - 1, round(box.bottom()) + 0.5
    if kind is Kind.TYPO:
        step = weight * 2
        corners = range(int((right - left) / step) + 1)
        painter.drawPolyline([QPointF(left + n * step, base + (weight if n % 2 else -weight) * 0.8) for n in corners])
    elif kind is Kind.FILLER:
        painter.drawRoundedRect(box.adjusted(0.5, 0, -0.5, 0), 4, 4)
    elif kind is Kind.REPAIR:
        painter.drawLine(QLineF(left, box.center().y(), right, box.center().y()))
    elif kind is Kind.VERBOSE:
        painter.drawLines([QLineF(left, y, right, y) for y in (base - 1, base - 1 + round(weight * 2))])
    else:
        painter.drawLine(QLineF(left, base, right, base))


def draw_underline(painter: QPainter, box: QRectF, colour: QColor) -> None:
    painter.fillRect(QRectF(box.left(), round(box.bottom()), box.width(), max(1.5, box.height() / 14)), colour)


def draw_bracket(painter: QPainter, box: QRectF, colour: QColor) -> None:
    """Above the text, where it meets no mark."""
    left, right, top = box.left() + 1.5, box.right() - 1.5, round(box.top()) - 2.5
    painter.setPen(QPen(colour, 1))
    painter.drawPolyline([QPointF(left, top + 4), QPointF(left, top), QPointF(right, top), QPointF(right, top + 4)])


def kind_icon(kind: Kind) -> QIcon:
    """A character marked as the page would mark it."""
    theme = current_theme()
    pixmap = QPixmap(_ICON_SIZE * _ICON_SCALE, _ICON_SIZE * _ICON_SCALE)
    pixmap.setDevicePixelRatio(_ICON_SCALE)
    pixmap.fill(Qt.GlobalColor.transparent)
    box = QRectF(1, 2, _ICON_SIZE - 2, _ICON_SIZE - 6)
    font = QFont()
    font.setPixelSize(12)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(font)
        painter.setPen(theme.colour(kind))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, "あ")
        draw_mark(painter, kind, box, theme.colour(kind))
    return QIcon(pixmap)
