"""The length of the text in the status bar. Clicking it sets the target."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QToolButton

from proofreader.engine.core.messages import Message
from proofreader.service.protocol import Measure
from proofreader.ui.checking.live import State
from proofreader.ui.dialogs.prompts import run
from proofreader.ui.dialogs.target_length import TargetLengthDialog
from proofreader.ui.language import say
from proofreader.ui.workspace import Workspace

_PAUSE_MS = 250


class LengthButton(QToolButton):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._is_outdated = True
        self.setToolTip(self.tr("Click to set a target length"))
        self.setAccessibleDescription(self.toolTip())
        self.clicked.connect(lambda: run(TargetLengthDialog(workspace.window, workspace.preferences)))
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._timer.timeout.connect(self._measure)
        workspace.buffer.loaded.connect(self._clear)
        workspace.buffer.changed.connect(self._outdate)
        workspace.preferences.changed.connect(self._outdate)
        workspace.live.state_changed.connect(self._measure_soon)

    def _clear(self) -> None:
        self.setText(self.tr("Counting…"))

    def _outdate(self) -> None:
        self._is_outdated = True
        self._measure_soon()

    def _measure_soon(self) -> None:
        if self._workspace.live.state is State.FAILED:
            self.setText(self.tr("Length unknown"))
            self._is_outdated = True
        elif self._is_outdated:
            self._timer.start()

    def _measure(self) -> None:
        if self._workspace.live.state is State.DONE:  # Marks come first.
            self._is_outdated = False
            choices = self._workspace.preferences.now
            query = Measure(choices.length_target, choices.hanging_punctuation)
            self._workspace.queries.ask(query, self._show, lambda error: self._show((error, True)))

    def _show(self, length: tuple[Message, bool]) -> None:
        summary, is_over = length
        self.setText(say(summary))
        self.setObjectName("problem" if is_over else "")
        self.style().polish(self)
