"""Below the list, while the open finding is one of several alike: deciding them together."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame

from proofreader.ui.widgets import button, label, row


class FoldBar(QFrame):
    accepting = Signal()
    ignoring = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("bar")
        self._count = label(style="muted", wrap=False)
        self._accept = button(self.tr("Accept all…"), self.accepting.emit)
        ignore = button(self.tr("Ignore all…"), self.ignoring.emit)
        for widget in (self._accept, ignore):
            widget.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # After a click, typing goes on in the text.
        layout = row(self._count, None, self._accept, ignore)
        layout.setContentsMargins(14, 6, 8, 6)
        layout.setSpacing(4)
        self.setLayout(layout)
        self.hide()

    def offer(self, count: int, can_accept: bool) -> None:
        self._count.setText(self.tr("{count} alike").format(count=f"{count:,}"))
        self._accept.setVisible(can_accept)
        self.setVisible(count > 1)
