"""What is drawn around lines to show what they are: table rules, boxes, bullets, names and pictures."""

from PySide6.QtCore import QLineF, QObject, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from proofreader.engine.core.passages import Role
from proofreader.formats.annotations import Part, Placeholder, PlaceholderKind
from proofreader.ui.page.buffer import Buffer
from proofreader.ui.page.geometry import LineGeometry
from proofreader.ui.page.looks import NOTES, PICTURED, column_width, group_of, opens_group
from proofreader.ui.page.view import BAND, CELL_PADDING, MARGIN, PageView
from proofreader.ui.theme import current_theme, tinted

_NAME_PIXELS = 11
_CHIP_HEIGHT = 20
_WIDEST_CHIP = 220
_BOXED = (Role.TABLE, Part.TEXT_BOX)
_UNRULED = (*_BOXED, Role.CAPTION)


class Frames(QObject):
    def __init__(self, buffer: Buffer, view: PageView) -> None:
        super().__init__(view)
        self._buffer, self._view = buffer, view
        self._font = QFont()
        self._font.setPixelSize(_NAME_PIXELS)
        self._names = {
            Role.TABLE: self.tr("Table"),
            Role.CAPTION: self.tr("Caption"),
            Role.NOTE: self.tr("Note"),
            Part.TEXT_BOX: self.tr("Text box"),
            Part.FOOTNOTE: self.tr("Footnotes"),
            Part.ENDNOTE: self.tr("Endnotes"),
            Part.PAGE_HEADER: self.tr("Page header"),
            Part.PAGE_FOOTER: self.tr("Page footer"),
        }

    def paint(self, painter: QPainter, line: int, geometry: LineGeometry) -> None:
        redline = self._buffer.redline
        style, here = redline.styles[line], redline.on_line(line)
        if style.role is Role.BODY and style.part is Part.BODY and not here:
            return
        area, group = self._area(line), group_of(style)
        painter.setFont(self._font)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(QPen(tinted(QColor(current_theme().muted), 0.5), 1))
        if group in _BOXED:
            self._paint_box(painter, line, area)
        self._paint_role(painter, line, area, geometry)
        band = QRectF(area.left(), area.top() - _CHIP_HEIGHT, area.width(), _CHIP_HEIGHT)
        if group and opens_group(redline.styles, line):
            band.setLeft(self._paint_name(painter, band, self._names[group], is_ruled=group not in _UNRULED))
        if pictures := [one for one in here.placeholders if one.kind in PICTURED] if here else []:
            if not self._buffer.lines[line]:
                band.setBottom(area.bottom())
            self._paint_pictures(painter, band, pictures)

    def _area(self, line: int) -> QRectF:
        """Across the page, with room above for ruby."""
        rect, em = self._view.line_rect(line), self._view.em()
        top = round(rect.top() - min(0.4 * em, BAND - _CHIP_HEIGHT)) + 0.5
        return QRectF(MARGIN + 0.5, top, self._view.viewport().width() - 2 * MARGIN, round(rect.height() + 0.6 * em))

    def _paint_box(self, painter: QPainter, line: int, area: QRectF) -> None:
        styles = self._buffer.redline.styles
        style, following = styles[line], styles[line + 1] if line + 1 < len(styles) else None
        goes_on = following is not None and group_of(following) == group_of(style)
        bottom = self._area(line + 1).top() if goes_on else area.bottom()
        width = column_width(style, self._view.viewport().width())
        rules = [area.left() + column * width for column in range(style.columns if width else 1)] + [area.right()]
        painter.drawLines([QLineF(x, area.top(), x, bottom) for x in rules])
        if opens_group(styles, line):
            painter.drawLine(QLineF(area.topLeft(), area.topRight()))
        is_row_end = following is not None and (following.column < style.column or style.columns <= 1)
        if not goes_on or (is_row_end and group_of(style) is Role.TABLE):
            painter.drawLine(QLineF(area.left(), bottom, area.right(), bottom))

    def _paint_role(self, painter: QPainter, line: int, area: QRectF, geometry: LineGeometry) -> None:
        style, muted = self._buffer.redline.styles[line], QColor(current_theme().muted)
        if style.role is Role.QUOTATION:
            painter.fillRect(QRectF(area.left() + 4, area.top() + 4, 3, area.height()), tinted(muted, 0.4))
        elif (style.role, style.part) == (Role.HEADING, Part.BODY) and style.level <= 1 and self._buffer.lines[line]:
            painter.drawLine(QLineF(area.left(), area.bottom() + 2, area.right(), area.bottom() + 2))
        elif style.part in NOTES and (first := geometry.edge(0)):
            number = next((one.label for one in self._buffer.redline.placeholders if one.line == line), None)
            start = QPointF(area.left(), first.center().y() + _NAME_PIXELS / 3)
            painter.save()
            painter.setPen(QColor(current_theme().accent))
            painter.drawText(start, f"*{number}" if number else "")
            painter.restore()
        # Text and Markdown have their bullets typed.
        elif style.role is Role.LIST and self._buffer.document.format.structured and (first := geometry.edge(0)):
            painter.setBrush(muted)
            painter.drawEllipse(QPointF(first.left() - CELL_PADDING - 1, first.center().y()), 2, 2)
            painter.setBrush(Qt.BrushStyle.NoBrush)

    def _paint_name(self, painter: QPainter, band: QRectF, name: str, is_ruled: bool) -> float:
        """Returns where the rest of the band begins."""
        end, middle = band.left() + QFontMetricsF(self._font).horizontalAdvance(name) + 8, band.center().y() + 2
        if is_ruled:
            painter.drawLine(QLineF(end, middle, band.right(), middle))
        painter.setPen(QColor(current_theme().muted))
        painter.drawText(band.translated(0, 2), Qt.AlignmentFlag.AlignVCenter, name)
        return end

    def _paint_pictures(self, painter: QPainter, band: QRectF, pictures: list[Placeholder]) -> None:
        theme, width = current_theme(), min(_WIDEST_CHIP, band.width() / len(pictures))
        left = band.center().x() - width * len(pictures) / 2
        for index, picture in enumerate(pictures):
            box = QRectF(left + index * width, band.top(), width - 6, band.height())
            painter.setPen(QPen(tinted(QColor(theme.muted), 0.6), 1, Qt.PenStyle.DashLine))
            painter.setBrush(QColor(theme.panel))
            painter.drawRoundedRect(box, 4, 4)
            painter.setPen(QColor(theme.muted))
            _draw_picture_sign(painter, QPointF(box.left() + 8, box.center().y()))
            kind = self.tr("Picture") if picture.kind is PlaceholderKind.PICTURE else self.tr("Chart or object")
            room, name = box.adjusted(30, 0, -6, 0), " ".join(picture.label.split())
            text = f"{kind}  {name}" if not name.startswith(kind) else name
            text = QFontMetricsF(self._font).elidedText(text, Qt.TextElideMode.ElideRight, room.width())
            painter.drawText(room, Qt.AlignmentFlag.AlignVCenter, text)


def _draw_picture_sign(painter: QPainter, left: QPointF) -> None:
    """Hills in a frame."""
    painter.drawRect(QRectF(left.x(), left.y() - 6, 16, 12))
    painter.drawPolyline([left + QPointF(x, y) for x, y in ((0, 5), (5, -2), (9, 3), (12, 0), (16, 5))])
