"""The list of comments and tracked changes. It is there only while the document has some."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from proofreader.formats.annotations import Comment
from proofreader.formats.corrections import Correction
from proofreader.ui.markup import added, muted, plain, removed
from proofreader.ui.pacing import Paced
from proofreader.ui.redline.changes import Changes
from proofreader.ui.table import Rich, Table
from proofreader.ui.widgets import label, row, stack
from proofreader.ui.workspace import Workspace

Remark = Comment | Correction

_REFRESH_MS = 200
_LONGEST = 80


class RemarkPanel(QWidget):
    chosen = Signal(object, bool)  # a Remark, and whether its card takes the keyboard

    def __init__(self, workspace: Workspace, changes: Changes) -> None:
        super().__init__(workspace.window)
        self._workspace, self._changes = workspace, changes
        title = self.tr("Comments and changes")
        self.table: Table[Remark] = Table(title, {self.tr("Author"): 7, self.tr("Content"): 0}, self._cells)
        self.table.setObjectName("glossary")
        self.table.horizontalHeader().hide()
        self.table.clicked.connect(lambda index: self._choose(index.row(), keyboard=False))
        self._count = label(style="muted", wrap=False)
        heading = row(label(title, wrap=False), None, self._count)
        heading.setContentsMargins(12, 6, 12, 6)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        stack(layout, [heading, self.table])
        self._timer = Paced(self, _REFRESH_MS, self.refresh)
        workspace.buffer.loaded.connect(lambda: self.table.fill([]))
        workspace.buffer.redline.changed.connect(self._timer.soon)
        self.hide()

    def refresh(self) -> None:
        redline = self._workspace.buffer.redline
        comments = redline.comments
        remarks: list[Remark] = [*comments, *redline.tracked]
        remarks.sort(key=lambda one: one.range)
        if len(remarks) == len(self.table.rows.items):  # The scrolling and the current row stay.
            self.table.rows.items = remarks
            self.table.viewport().update()
        else:
            self.table.fill(remarks)
        self.setMaximumHeight(self.table.verticalHeader().length() + 2 * self._count.sizeHint().height() + 8)
        unsettled = sum(not comment.done for comment in comments) + len(redline.tracked)
        self._count.setText(self.tr("{count} open").format(count=unsettled))
        self.setVisible(bool(remarks))

    def enter(self) -> None:
        self.refresh()
        if not self.table.rows.items:
            self._workspace.tell(self.tr("There are no comments or tracked changes."))
            return
        self._workspace.preferences.update(show_side_panel=True)
        self.table.setFocus()
        self.table.selectRow(max(0, self.table.currentIndex().row()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._choose(self.table.currentIndex().row(), keyboard=True)
        elif event.key() == Qt.Key.Key_Escape:
            self._workspace.editor.setFocus()
        else:
            super().keyPressEvent(event)

    def _choose(self, row: int, keyboard: bool) -> None:
        self._workspace.buffer.redline.settle()
        self.refresh()
        if 0 <= row < len(self.table.rows.items):
            self.chosen.emit(self.table.rows.items[row], keyboard)

    def _cells(self, remark: Remark) -> tuple[str, str]:
        if isinstance(remark, Comment):
            text = " ".join(remark.text[:_LONGEST].split())
            replies = f"↩{len(remark.replies)} " if remark.replies else ""
            return remark.author, Rich(muted(f"✓ {text}") if remark.done else muted(replies) + plain(text))
        is_current = remark.range.end.line < len(self._workspace.buffer.lines)  # The list lags behind the typing.
        old, new = self._changes.texts_of(remark) if is_current else ("", "")
        return remark.author, Rich(f"{muted(self._changes.name_of(remark))} {removed(old)}{added(new)}")
