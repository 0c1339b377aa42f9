"""The length of the text, or of the selection, in the status bar."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QToolButton

from proofreader.engine.core.messages import Message
from proofreader.formats.annotations import Range
from proofreader.service.protocol import Measure
from proofreader.tools.length import Length, measure, selected
from proofreader.ui.checking.live import State
from proofreader.ui.language import say
from proofreader.ui.pacing import Paced
from proofreader.ui.review.fitting import Fitting
from proofreader.ui.workspace import Workspace

_PAUSE_MS = 250


class LengthButton(QToolButton):
    def __init__(self, workspace: Workspace, fitting: Fitting) -> None:
        super().__init__()
        self._workspace, self._fitting = workspace, fitting
        self._is_outdated = True
        self._whole, self._is_over, self._selection = "", False, ""
        self.setToolTip(self.tr("Click to see the text set in lines, and to give it a target length"))
        self.setAccessibleDescription(self.toolTip())
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._timer.timeout.connect(self._measure)
        workspace.editor.selectionChanged.connect(Paced(self, _PAUSE_MS, self._measure_selection).start)
        workspace.buffer.loaded.connect(self._clear)
        workspace.buffer.changed.connect(self._outdate)
        fitting.changed.connect(self._outdate)
        fitting.changed.connect(self._measure_selection)
        workspace.live.state_changed.connect(self._measure_soon)

    def _clear(self) -> None:
        self._selection = ""
        self._say(self.tr("Counting…"))

    def _outdate(self) -> None:
        self._is_outdated = True
        self._measure_soon()

    def _measure_soon(self) -> None:
        if self._workspace.live.state is State.FAILED:
            self._say(self.tr("Length unknown"))
            self._is_outdated = True
        elif self._is_outdated:
            self._timer.start()

    def _measure(self) -> None:
        if self._workspace.live.state is State.DONE:  # Marks come first.
            self._is_outdated = False
            self._workspace.queries.ask(Measure(self._fitting.target), self._show, self._show_error)

    def _measure_selection(self) -> None:
        cursor, buffer = self._workspace.editor.textCursor(), self._workspace.buffer
        self._selection = ""
        if cursor.hasSelection():
            parts = selected(
                buffer.passages(), Range(*map(buffer.place, (cursor.selectionStart(), cursor.selectionEnd())))
            )
            target = self._fitting.target._replace(lines=None, characters=None)
            length = measure(parts, target)
            if not length.characters:  # Whoever selects only a heading wants to know its length.
                length = measure(parts, target._replace(body_only=False))
            self._selection = self.tr("Selected: {length}").format(length=say(length.summary()))
        self._say(self._whole, self._is_over)

    def _show(self, length: Length) -> None:
        text = self.tr("Body: {length}") if length.target.body_only else "{length}"
        self._say(text.format(length=say(length.summary())), (length.excess or 0) > 0)

    def _show_error(self, error: Message) -> None:
        self._say(say(error), is_over=True)

    def _say(self, whole: str, is_over: bool = False) -> None:
        self._whole, self._is_over = whole, is_over
        self.setText(self._selection or whole)
        if (name := "problem" if is_over and not self._selection else "") != self.objectName():
            self.setObjectName(name)
            self.style().polish(self)
