"""Below the page: the other language's side of the line at the caret, and where the line is in its file."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPlainTextEdit

from proofreader.tools.excerpts import shortened
from proofreader.ui.markup import plain
from proofreader.ui.widgets import label
from proofreader.ui.workspace import Workspace

_ROWS = 3  # A height that followed the text would move the page at every line.
_LONGEST_LOCATION = 40


class SegmentBar(QFrame):
    """It is there only for a format that has one or the other."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._buffer, self._editor = workspace.buffer, workspace.editor
        self.setObjectName("bar")
        self.location = label(style="muted", wrap=False)
        self.counterpart = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.counterpart.setObjectName("counterpart")
        self.counterpart.setAccessibleName(self.tr("The other language"))
        self.counterpart.setPlaceholderText(self.tr("The other language has no text here."))
        self.counterpart.document().setDocumentMargin(0)
        self.counterpart.setFixedHeight(_ROWS * self.fontMetrics().lineSpacing() + 2)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(16, 6, 12, 6)
        layout.setSpacing(16)
        layout.addWidget(self.counterpart, 1)
        layout.addWidget(self.location, 0, Qt.AlignmentFlag.AlignTop)
        self._buffer.loaded.connect(self._follow_document)
        self._editor.cursorPositionChanged.connect(self._follow_caret)
        self.hide()

    def _follow_document(self) -> None:
        document = self._buffer.document
        lines = range(len(document.lines))
        is_bilingual = any(map(document.counterpart, lines))
        self.counterpart.setVisible(is_bilingual)
        self.setVisible(is_bilingual or any(map(document.location, lines)))
        self._follow_caret()

    def _follow_caret(self) -> None:
        if self.isHidden():
            return
        document = self._buffer.document
        line = min(self._editor.textCursor().blockNumber(), len(document.lines) - 1)
        location, counterpart = document.location(line) or "", document.counterpart(line) or ""
        self.location.setText(shortened(location, _LONGEST_LOCATION))
        self.location.setToolTip(location and plain(location))
        if counterpart != self.counterpart.toPlainText():
            self.counterpart.setPlainText(counterpart)
