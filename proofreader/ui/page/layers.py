"""What is painted on the page: line numbers, bunsetsu bands, marks, expressions and markup."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator

from PySide6.QtCore import QObject, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter

from proofreader.ui.checking.live import LiveCheck, Mark
from proofreader.ui.page.buffer import Buffer
from proofreader.ui.page.geometry import LineGeometry
from proofreader.ui.page.strokes import draw_bracket, draw_mark, draw_underline
from proofreader.ui.page.view import MARGIN, PageView
from proofreader.ui.preferences import Preferences
from proofreader.ui.theme import current_theme, tinted


def fill(painter: QPainter, boxes: Iterator[QRectF], colour: QColor) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    for box in boxes:
        painter.drawRoundedRect(box, 3, 3)


class LineNumbers:
    """Faint, in the margin: the list, the previews and the reports all go by them."""

    def __init__(self) -> None:
        self._font = QFont()
        self._font.setPixelSize(10)

    def paint(self, painter: QPainter, line: int, geometry: LineGeometry) -> None:
        for box in geometry.boxes(0, 1) if geometry.starts_row else ():
            painter.setFont(self._font)
            painter.setPen(tinted(QColor(current_theme().muted), 0.7))
            margin = QRectF(0, box.top() + 2, MARGIN - 8, box.height())
            alignment = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            painter.drawText(margin, alignment, str(line + 1))


class _CheckLayer:
    def __init__(self, buffer: Buffer, live: LiveCheck, preferences: Preferences) -> None:
        self._buffer, self._live, self._preferences = buffer, live, preferences


class Backdrop(_CheckLayer):
    """Behind the text."""

    current: Mark | None = None

    def paint(self, painter: QPainter, line: int, geometry: LineGeometry) -> None:
        theme, line_id = current_theme(), self._buffer.ids[line]
        length = len(self._buffer.lines[line])
        if line_id in self._live.failures:
            fill(painter, geometry.boxes(0, length), QColor(theme.notice))
        elif self._preferences.now.show_bunsetsu and (layers := self._live.layers.get(line_id)):
            starts, band = layers.bunsetsu, QColor(theme.band)
            first = (bisect_right(starts, geometry.start) - 1) | 1
            for index in range(max(first, 1), bisect_left(starts, geometry.end), 2):
                for box in geometry.boxes(starts[index], starts[index + 1] if index + 1 < len(starts) else length):
                    painter.fillRect(box.toRect(), band)
        for mark, piece in self._live.pieces_on(line, geometry.start, geometry.end) if self.current else ():
            if mark == self.current:
                fill(painter, geometry.boxes(piece.start, piece.end), tinted(theme.colour(mark.finding.kind), 0.22))


class Marks(_CheckLayer):
    """In front of the text."""

    def paint(self, painter: QPainter, line: int, geometry: LineGeometry) -> None:
        theme, line_id = current_theme(), self._buffer.ids[line]
        if passage := self._live.passages.get(line_id):
            for span in (*passage.hidden, *passage.opaque):
                fill(painter, geometry.boxes(*span), tinted(QColor(theme.page), 0.5))
        if self._preferences.now.show_expressions and (layers := self._live.layers.get(line_id)):
            for expression in layers.expressions:
                for box in geometry.boxes(expression.start, expression.end):
                    draw_bracket(painter, box, QColor(theme.accent))
        for (_, finding), piece in self._live.pieces_on(line, geometry.start, geometry.end):
            if not self._preferences.now.shows(finding):
                continue
            colour = theme.colour(finding.kind)
            for box in geometry.boxes(piece.start, piece.end):
                draw_mark(painter, finding.kind, box, colour)
            for box in geometry.boxes(*finding.related) if finding.related and not piece.lines_away else ():
                draw_underline(painter, box, colour)


class Repainter(QObject):
    """Repaints only the visible lines whose results came or went, since the whole page would slow the typing."""

    def __init__(self, buffer: Buffer, live: LiveCheck, view: PageView) -> None:
        super().__init__(view)
        self._buffer, self._live, self._view = buffer, live, view
        self._shown: dict[int, object] = {}
        live.marks_changed.connect(self._compare)

    def _compare(self) -> None:
        live, before, self._shown = self._live, self._shown, {}
        for line in self._view.shown_lines:
            for line_id in self._buffer.ids[line : line + 1]:
                own = [of.get(line_id) for of in (live.findings, live.layers, live.failures)]
                self._shown[line_id] = [*own, *live.wrapped_on(line)]
                if self._shown[line_id] != before.get(line_id):
                    self._view.repaint_line(line)
