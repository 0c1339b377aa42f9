"""Which check the page has had, above the counts: no marks from the quick check alone does not mean no typos."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QProgressBar, QVBoxLayout, QWidget

from proofreader.ui.checking.live import State
from proofreader.ui.pacing import Paced
from proofreader.ui.review.deep_check import DeepCheck
from proofreader.ui.widgets import button, label, row
from proofreader.ui.workspace import Workspace

_REFRESH_MS = 150
_STEPS = 100


class _Shown(NamedTuple):
    text: str
    share_done: float | None = None
    button: str = ""
    action: Callable[[], None] | None = None


class DepthBar(QWidget):
    def __init__(self, workspace: Workspace, deep_check: DeepCheck) -> None:
        super().__init__()
        self._live, self._preferences, self._deep_check = workspace.live, workspace.preferences, deep_check
        self._shown = _Shown("")
        self.text = label()
        self.button = button("", lambda: self._shown.action and self._shown.action())
        self.button.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # After a click, typing goes on in the text.
        self.progress = QProgressBar(textVisible=False, maximum=_STEPS)
        self.progress.setAccessibleName(self.tr("Progress of the deep check"))
        policy = self.progress.sizePolicy()
        policy.setRetainSizeWhenHidden(True)  # The list below must not jump at each edit.
        self.progress.setSizePolicy(policy)
        line = row(self.text, self.button)
        line.setStretchFactor(self.text, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(12, 8, 8, 0)
        column.setSpacing(4)
        column.addLayout(line)
        column.addWidget(self.progress)
        self._timer = Paced(self, _REFRESH_MS, self._refresh)
        for signal in (self._live.state_changed, self._preferences.changed, deep_check.changed):
            signal.connect(self._timer.soon)
        self._refresh()

    def _refresh(self) -> None:
        shown = self._describe()
        if shown != self._shown:
            self._shown = shown
            self.text.setText(shown.text)
            self.button.setText(shown.button)
            self.button.setVisible(bool(shown.button))
            self.progress.setValue(int((shown.share_done or 0) * _STEPS))
            self.progress.setVisible(shown.share_done is not None)

    def _describe(self) -> _Shown:
        deep_check, progress = self._deep_check, self._live.deep
        if installing := deep_check.installing:
            downloading = installing.is_downloading
            text = self.tr("Downloading the model… {percent}%") if downloading else self.tr("Preparing the model…")
            percent = int(installing.share_done * _STEPS)
            return _Shown(text.format(percent=percent), installing.share_done, self.tr("Cancel"), deep_check.cancel)
        if not self._preferences.now.deep_check:
            text = self.tr("Quick check only. It misses many typos.")
            return _Shown(text, None, self.tr("Deep Check"), deep_check.switch_on)
        if self._live.state is State.FAILED:
            return _Shown(self.tr("Checking has stopped."))
        if progress and progress.failure:
            text = self.tr("The deep check has stopped.")
            return _Shown(text, None, self.tr("Try again"), deep_check.switch_on)
        if not progress or progress.share_done < 1:
            return _Shown(self.tr("Deep check under way…"), progress.share_done if progress else 0)
        careful = self._preferences.now.careful_reading
        return _Shown(self.tr("Deep check done, with careful reading") if careful else self.tr("Deep check done"))
