"""A line on which to try the house style."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QFormLayout, QLabel, QLineEdit, QWidget

from proofreader.engine.core.findings import Finding, Kind
from proofreader.engine.core.messages import Message
from proofreader.engine.core.passages import Passage
from proofreader.service.protocol import FindAll
from proofreader.ui.language import say
from proofreader.ui.markup import added, muted, plain, removed
from proofreader.ui.workspace import Workspace

_PAUSE_MS = 200
_LONGEST = 200


class TryItLine(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._asked = workspace, 0
        self.line = QLineEdit(
            placeholderText=self.tr("Type a sentence to see what the style marks"), maxLength=_LONGEST
        )
        self.outcome = QLabel(textFormat=Qt.TextFormat.RichText, wordWrap=True)
        self.outcome.setFixedHeight(2 * self.fontMetrics().lineSpacing())  # so that the buttons above never move
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(self.tr("Try it"), self.line)
        form.addRow("", self.outcome)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._ask)
        self.line.textChanged.connect(self.refresh)

    def refresh(self) -> None:
        self._pause.start()

    def stop(self) -> None:
        """An answer that is still on its way must not reach a dialog that has gone."""
        self._pause.stop()
        self._asked += 1

    def _ask(self) -> None:
        self._asked += 1
        if text := self.line.text():
            query = FindAll([Passage(text)], self._workspace.live.settings)
            self._workspace.queries.ask(query, partial(self._show, self._asked, text), partial(self._fail, self._asked))
        else:
            self.outcome.clear()

    def _fail(self, number: int, cause: Message) -> None:
        if number == self._asked:
            self.outcome.setText(plain(say(cause)))

    def _show(self, number: int, text: str, findings: Sequence[Finding]) -> None:
        if number != self._asked:
            return
        shown, at = "", 0
        for finding in findings:
            if finding.kind is Kind.STYLE and finding.start >= at:
                fix = finding.suggestions[0].text if finding.suggestions else ""
                shown += plain(text[at : finding.start]) + removed(finding.text) + added(fix)
                at = finding.end
        self.outcome.setText(shown + plain(text[at:]) if shown else muted(self.tr("The style marks nothing here.")))
