"""Comments, corrections, ruby and note numbers, drawn on the text and in the space above it."""

from collections.abc import Iterator

from PySide6.QtCore import QLineF, QObject, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from proofreader.formats.annotations import ChangeKind, PlaceholderKind
from proofreader.formats.corrections import Correction
from proofreader.ui.page.buffer import Buffer
from proofreader.ui.page.geometry import LineGeometry
from proofreader.ui.page.layers import fill
from proofreader.ui.page.places import Extent
from proofreader.ui.page.redline import OnLine
from proofreader.ui.page.view import MARGIN, PageView
from proofreader.ui.preferences import Preferences
from proofreader.ui.theme import current_theme, tinted

_SMALL = 0.58  # of the text's size
_LONGEST_DELETION = 14  # characters shown
_SIGNS = str.maketrans({"\n": "¶", "\u2028": "↵", "\t": "→", "\f": "¶", " ": "␣", "\u3000": "□"})


def visible(text: str) -> str:
    """With signs for breaks and spaces, which would otherwise look like nothing."""
    return text.translate(_SIGNS)


class RedInk(QObject):
    """Behind the text. New text is tinted and underlined, and what it replaced stands above it, struck through."""

    def __init__(self, buffer: Buffer, view: PageView, preferences: Preferences) -> None:
        super().__init__(view)
        self._buffer, self._view, self._preferences = buffer, view, preferences
        self._current: Extent | None = None
        self._painted: dict[int, OnLine | None] = {}
        buffer.changed.connect(self._repaint_changed)
        buffer.redline.changed.connect(self._repaint_changed)

    def point_at(self, extent: Extent | None) -> None:
        if extent != self._current:
            self._current = extent
            self._view.viewport().update()

    def paint(self, painter: QPainter, line: int, geometry: LineGeometry) -> None:
        theme, here = current_theme(), self._buffer.redline.on_line(line)
        self._painted[line] = here
        if self._current and self._current.start.line <= line <= self._current.end.line:
            painter.setPen(QPen(QColor(theme.accent), 1.5))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            for box in self._boxes(self._current, line, geometry):
                painter.drawRoundedRect(box.adjusted(-1, -1, 1, 1), 3, 3)
        if not here:
            return
        for comment in here.comments:
            boxes = list(self._boxes(comment.range, line, geometry))
            if not comment.done:
                fill(painter, iter(boxes), tinted(QColor(theme.match), 0.6))
            if comment.range.end.line == line and (last := geometry.edge(comment.range.end.offset, after=True)):
                _draw_bubble(painter, QPointF(self._view.viewport().width() - MARGIN + 9, last.top()), comment.done)
        above = _Above(painter, self._view)
        for (start, end), reading in here.rubies:
            above.write(reading, next(geometry.boxes(start.offset, end.offset), None), QColor(theme.text))
        self._paint_note_numbers(above, here, geometry)
        for correction in here.corrections:
            if correction.ids or self._preferences.now.show_edits:
                self._paint_correction(painter, above, correction, line, geometry)

    def _boxes(self, extent: Extent, line: int, geometry: LineGeometry) -> Iterator[QRectF]:
        """Where there is no text, a narrow one."""
        start = extent.start.offset if extent.start.line == line else 0
        end = extent.end.offset if extent.end.line == line else len(self._buffer.lines[line])
        if start < end:
            yield from geometry.boxes(start, end)
        elif extent.start.line == line and (edge := geometry.edge(start)):
            yield edge.adjusted(-2, 0, 2, 0)

    def _paint_note_numbers(self, above: "_Above", here: OnLine, geometry: LineGeometry) -> None:
        for one in here.placeholders:
            if one.kind is PlaceholderKind.NOTE_REFERENCE:
                edge = geometry.edge(one.place.offset, after=True)
                above.write(f"*{one.label}", edge, QColor(current_theme().accent))

    def _paint_correction(
        self, painter: QPainter, above: "_Above", correction: Correction, line: int, geometry: LineGeometry
    ) -> None:
        theme, (start, end) = current_theme(), correction.range
        boxes = list(self._boxes(correction.range, line, geometry))
        is_formatting = correction.kind is ChangeKind.FORMATTING
        colour = QColor(theme.muted if is_formatting else theme.added if start < end else theme.removed)
        if start < end and not is_formatting:
            fill(painter, iter(boxes), tinted(colour, 0.14))
        for box in boxes:
            painter.fillRect(QRectF(MARGIN - 6, box.top(), 2, box.height()), tinted(QColor(theme.muted), 0.8))
            painter.setPen(QPen(colour, 1, Qt.PenStyle.DotLine if is_formatting else Qt.PenStyle.SolidLine))
            if start == end:
                x, y = box.center().x(), box.top()
                painter.drawPolyline([QPointF(x - 3, y - 1), QPointF(x, y + 5), QPointF(x + 3, y - 1)])
            else:  # Below the marks of findings.
                base = round(box.bottom()) + 2.5
                painter.drawLine(QLineF(box.left(), base, box.right(), base))
        if line < end.line and not is_formatting:  # A new paragraph break has no character to tint.
            above.write(visible("\n"), geometry.edge(len(self._buffer.lines[line])), colour)
        if correction.deleted and start.line == line and not correction.is_of_ruby(self._buffer.lines):
            text = visible(correction.deleted[:_LONGEST_DELETION]) + "…" * (len(correction.deleted) > _LONGEST_DELETION)
            first = boxes[0] if boxes and geometry.start <= start.offset else None
            above.write(text, first, QColor(theme.removed), is_struck=True)

    def _repaint_changed(self) -> None:
        """Qt repaints an edited line, but not the space above it."""
        redline, count = self._buffer.redline, len(self._buffer.lines)
        self._painted = {line: self._painted.get(line) for line in self._view.shown_lines if line < count}
        for line, painted in self._painted.items():
            if painted != redline.on_line(line):
                self._view.repaint_line(line)


class _Above:
    """Small text over one line. What comes later makes way for what is there."""

    def __init__(self, painter: QPainter, view: PageView) -> None:
        self._painter, self._right = painter, view.viewport().width() - 4
        self._font = QFont(view.font())
        self._font.setPointSizeF(self._font.pointSizeF() * _SMALL)
        self._height = view.em() * _SMALL
        self._taken: list[QRectF] = []

    def write(self, text: str, over: QRectF | None, colour: QColor, is_struck: bool = False) -> None:
        if over is None:
            return
        width = QFontMetricsF(self._font).horizontalAdvance(text)
        left = max(MARGIN - self._height, min(over.center().x() - width / 2, self._right - width))
        box = QRectF(left, over.top() - self._height, width, self._height)
        for other in sorted(self._taken, key=QRectF.left):
            if other.intersects(box):
                box.moveLeft(other.right() + 2 * is_struck)
        self._taken.append(box)
        self._painter.setFont(self._font)
        self._painter.setPen(QPen(colour, 0.7))
        self._painter.drawText(QPointF(box.left(), box.bottom() - 0.1 * self._height), text)
        if is_struck:  # Faintly, or the small characters could not be read.
            self._painter.setPen(QPen(tinted(colour, 0.55), 1))
            self._painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()))


def _draw_bubble(painter: QPainter, corner: QPointF, is_done: bool) -> None:
    """In the margin. That of a resolved comment is hollow."""
    theme = current_theme()
    painter.setPen(QPen(QColor(theme.muted), 1))
    painter.setBrush(QColor(theme.page if is_done else theme.match))
    outline = ((0, 3), (16, 3), (16, 14), (8, 14), (3, 19), (4, 14), (0, 14))
    painter.drawPolygon([corner + QPointF(x, y) for x, y in outline])
