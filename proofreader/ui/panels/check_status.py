"""How far the check has got. A failure is never left to look like clean text."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QSizePolicy, QWidget

from proofreader.ui.checking.live import State
from proofreader.ui.language import say
from proofreader.ui.markup import plain
from proofreader.ui.widgets import label, row
from proofreader.ui.workspace import Workspace

# Work that ends sooner than this is not worth a flicker, and repainting the bar more often would slow the typing.
_QUIET_MS = 300
_STEPS = 100


class CheckStatus(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._live, self._buffer, self._notices = workspace.live, workspace.buffer, workspace.notices
        self.text = label(wrap=False)
        self.progress = QProgressBar(textVisible=False)
        self.progress.setFixedWidth(140)
        self.progress.setAccessibleName(self.tr("Progress of the check"))
        self.progress.hide()
        layout = row(self.progress, self.text)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Preferred)
        self._told_failures: set[int] = set()
        self._delay = QTimer(self, singleShot=True, interval=_QUIET_MS)
        self._delay.timeout.connect(self._show_work)
        self._live.state_changed.connect(self._refresh)

    def _refresh(self) -> None:
        state = self._live.state
        if state is State.PREPARING:
            self._notices.post("preparing", self.tr("Preparing the dictionary. This happens only once; you can type."))
        else:
            self._notices.dismiss("preparing")
        self._report_failures()
        if state in (State.DONE, State.FAILED):
            self._delay.stop()
            self.progress.hide()
            failed = state is State.FAILED or self._live.failures
            unread = "\n".join(say(notice.message) for notice in self._live.unread)
            self.text.setToolTip(unread and plain(unread))
            done = self.tr("Deep check done") if self._live.is_deeply_checked else self.tr("Quick check done")
            self.text.setText(self.tr("Not fully checked") if failed or self._live.unread else done)
        elif not self._delay.isActive():
            self._delay.start()

    def _show_work(self) -> None:
        preparing = self._live.state is State.PREPARING
        self.progress.setRange(0, 0 if preparing or not self._live.share_done else _STEPS)
        self.progress.setValue(int(self._live.share_done * _STEPS))
        self.progress.show()
        self.text.setText(self.tr("Preparing the dictionary…") if preparing else self.tr("Checking…"))

    def _report_failures(self) -> None:
        again, failures = {self.tr("Try again"): self._live.restart}, self._live.failures
        if self._live.state is State.FAILED:
            text = self.tr("Checking has stopped, so marks are missing. You can still edit and save. {cause}")
            self._notices.post(
                "failed", text.format(cause=say(self._live.cause) if self._live.cause else "").strip(), again
            )
        elif not failures:
            self._notices.dismiss("failed")
        elif failures.keys() != self._told_failures:
            failed = [(line, failures[i]) for line, i in enumerate(self._buffer.ids, 1) if i in failures]
            text = self.tr("The shaded lines could not be checked. The first is line {line}: {cause}")
            for line, cause in failed[:1]:
                self._notices.post("failed", text.format(line=line, cause=say(cause)), again)
        self._told_failures = set(failures)
