"""Shows what the bunsetsu at the caret modifies, and what modifies it: on the page, and in words in the status bar."""

from functools import partial

from PySide6.QtCore import QObject, QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen

from proofreader.engine.core.passages import Span
from proofreader.service.protocol import Attachments, FindAttachments
from proofreader.tools.excerpts import shortened
from proofreader.ui.checking.live import State
from proofreader.ui.language import say
from proofreader.ui.page.geometry import LineGeometry
from proofreader.ui.theme import current_theme
from proofreader.ui.workspace import Workspace

_REST_MS = 150
_LONGEST = 24
_ARROW = 3.0
# The height of an arc, as a share of the characters'.
_RISE = 0.55


class DependencyView(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.window)
        self._workspace = workspace
        self._wanted: FindAttachments | None = None
        self._shown: tuple[int, Attachments] | None = None
        self._rest = QTimer(self, singleShot=True, interval=_REST_MS)
        self._rest.timeout.connect(self._ask)
        workspace.editor.over_text.append(self)
        workspace.editor.cursorPositionChanged.connect(self._restart)
        workspace.buffer.changed.connect(self._restart)
        workspace.preferences.changed.connect(self._restart)

    def paint(self, painter: QPainter, line: int, geometry: LineGeometry) -> None:
        if self._shown is None or self._shown[0] != line:
            return
        own, head, dependents = self._shown[1]
        accent, muted = QColor(current_theme().accent), QColor(current_theme().muted)
        _outline(painter, geometry, own, QPen(accent, 1.5))
        for dependent in dependents:
            _outline(painter, geometry, dependent, QPen(muted, 1, Qt.PenStyle.DotLine))
            _arc(painter, geometry, dependent, own, muted)
        if head:
            _outline(painter, geometry, head, QPen(accent, 1, Qt.PenStyle.DashLine))
            _arc(painter, geometry, own, head, accent)

    def _restart(self) -> None:
        self._wanted = None
        if self._shown:
            self._shown = None
            self._workspace.tell("")
            self._workspace.editor.viewport().update()
        if self._workspace.preferences.now.show_dependencies:
            self._rest.start()

    def _ask(self) -> None:
        workspace = self._workspace
        line, offset = workspace.editor.caret
        passage = workspace.live.passages.get(workspace.buffer.ids[line])
        if not workspace.preferences.now.show_dependencies or workspace.live.state is State.FAILED:
            return
        if passage is None or passage.text != workspace.buffer.lines[line]:
            self._rest.start()  # The line's markup has not been read again since the edit.
            return
        self._wanted = query = FindAttachments(passage, offset)
        workspace.queries.ask(query, partial(self._show, query, line), lambda error: workspace.tell(say(error)))

    def _show(self, query: FindAttachments, line: int, found: Attachments | None) -> None:
        if query is not self._wanted or found is None:
            return

        def text(span: Span) -> str:
            return shortened(query.passage.text[slice(*span)].strip().rstrip("、。"), _LONGEST)

        if found.head:
            words = self.tr("“{0}” modifies “{1}”.").format(text(found.own), text(found.head))
        else:
            words = self.tr("“{0}” ends the sentence.").format(text(found.own))
        if found.dependents:
            words += "  " + self.tr("Modified by: {0}").format(" ／ ".join(map(text, found.dependents)))
        self._shown = line, found
        self._workspace.tell(words)
        self._workspace.editor.viewport().update()


def _outline(painter: QPainter, geometry: LineGeometry, span: Span, pen: QPen) -> None:
    painter.setPen(pen)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for box in geometry.boxes(*span):
        painter.drawRoundedRect(box.adjusted(1, 0, -1, 0), 3, 3)


def _arc(painter: QPainter, geometry: LineGeometry, source: Span, target: Span, colour: QColor) -> None:
    """Only within a row, since a line across the text would hide it."""
    sources, targets = list(geometry.boxes(*source)), list(geometry.boxes(*target))
    if not sources or not targets or sources[-1].top() != targets[0].top():
        return
    start, end = _top_of(sources[-1], 0.65), _top_of(targets[0], 0.35)
    rise = QPointF(0, -targets[0].height() * _RISE)
    path = QPainterPath(start)
    path.cubicTo(start + rise, end + rise, end)
    painter.setPen(QPen(colour, 1))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawPath(path)
    painter.setBrush(colour)
    painter.drawPolygon([end, end + QPointF(-_ARROW * 1.5, -_ARROW), end + QPointF(_ARROW / 3, -_ARROW * 1.7)])


def _top_of(box: QRectF, across: float) -> QPointF:
    return QPointF(box.left() + box.width() * across, box.top())
