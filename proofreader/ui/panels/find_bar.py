"""Find and replace."""

import re

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QColor, QGuiApplication, QKeyEvent, QPainter
from PySide6.QtWidgets import QCheckBox, QFrame, QGridLayout, QLineEdit

from proofreader.ui.page.buffer import Splice
from proofreader.ui.page.geometry import LineGeometry
from proofreader.ui.page.layers import fill
from proofreader.ui.page.places import Place
from proofreader.ui.theme import current_theme
from proofreader.ui.widgets import button, label
from proofreader.ui.workspace import Workspace

_RECOUNT_MS = 200


class FindBar(QFrame):
    """Also the layer that highlights the matches."""

    replacing_all = Signal(object)  # the splices

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._buffer, self._editor = workspace.buffer, workspace.editor
        self.setObjectName("bar")
        self.wanted = QLineEdit(placeholderText=self.tr("Find"))
        self.replacement = QLineEdit(placeholderText=self.tr("Replace with"))
        self.count = label(style="muted", wrap=False)
        self._match_case = QCheckBox(self.tr("Match case"))
        close = button("×", self.leave, "quiet")
        close.setAccessibleName(self.tr("Close"))
        grid = QGridLayout(self)
        grid.setContentsMargins(12, 8, 8, 8)
        grid.setColumnStretch(0, 1)
        previous, following = button(self.tr("Previous"), self.find_previous), button(self.tr("Next"), self.find_next)
        one, every = button(self.tr("Replace"), self._replace), button(self.tr("Replace all"), self._replace_all)
        rows = [(self.wanted, previous, following, self.count, close), (self.replacement, one, every, self._match_case)]
        for row, widgets in enumerate(rows):
            for column, widget in enumerate(widgets):
                grid.addWidget(widget, row, column)
        for field in (self.wanted, self.replacement):
            field.setAccessibleName(field.placeholderText())
        self.setTabOrder(self.wanted, self.replacement)
        self.wanted.textChanged.connect(self._search_again)
        self._match_case.toggled.connect(self._search_again)
        self.wanted.returnPressed.connect(self._enter)
        self.replacement.returnPressed.connect(self._replace)
        recount = QTimer(self, singleShot=True, interval=_RECOUNT_MS)
        recount.timeout.connect(self._recount)
        self._buffer.changed.connect(recount.start)
        self._editor.under_text.append(self)
        self._editor.escaped.connect(self.leave)
        self.hide()

    def open(self, replacing: bool = False) -> None:
        self._editor.finish_composing()
        self.show()
        selected = self._editor.textCursor().selectedText()
        if selected and "\u2029" not in selected:
            self.wanted.setText(selected)
        field = self.replacement if replacing and self.wanted.text() else self.wanted
        field.setFocus()
        field.selectAll()
        self._recount()
        self._editor.viewport().update()

    def leave(self) -> None:
        self.hide()
        self._editor.setFocus()
        self._editor.viewport().update()

    def find_next(self) -> None:
        self._select_from(self._buffer.place(self._editor.textCursor().selectionEnd()))

    def find_previous(self) -> None:
        here = self._buffer.place(self._editor.textCursor().selectionStart())
        matches = self._matches()
        self._select([match for match in matches if match[:2] < here][-1:] or matches[-1:])

    def paint(self, painter: QPainter, line: int, geometry: LineGeometry) -> None:
        if self.isVisible() and self.wanted.text():
            for match in self._pattern().finditer(self._buffer.lines[line]):
                fill(painter, geometry.boxes(*match.span()), QColor(current_theme().match))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self.leave() if event.key() == Qt.Key.Key_Escape else super().keyPressEvent(event)

    def _pattern(self) -> re.Pattern[str]:
        return re.compile(re.escape(self.wanted.text()), 0 if self._match_case.isChecked() else re.IGNORECASE)

    def _matches(self) -> list[Splice]:
        """Each as the splice that would replace it."""
        pattern, text = self._pattern(), self.replacement.text()
        lines = enumerate(self._buffer.lines) if self.wanted.text() else ()
        return [Splice(index, *match.span(), text) for index, line in lines for match in pattern.finditer(line)]

    def _enter(self) -> None:
        backwards = QGuiApplication.keyboardModifiers() & Qt.KeyboardModifier.ShiftModifier
        self.find_previous() if backwards else self.find_next()

    def _search_again(self) -> None:
        self._select_from(self._buffer.place(self._editor.textCursor().selectionStart()))
        self._recount()
        self._editor.viewport().update()

    def _select_from(self, here: Place) -> None:
        matches = self._matches()
        self._select([match for match in matches if match[:2] >= here] or matches)

    def _select(self, matches: list[Splice]) -> None:
        if matches:
            line, start, end = matches[0][:3]
            self._editor.select(Place(line, start), Place(line, end))
        elif not self.isVisible():
            self.open()

    def _recount(self) -> None:
        if self.isVisible():
            found = self.tr("Matches: {count}").format(count=len(self._matches()))
            self.count.setText(found if self.wanted.text() else "")

    def _replace(self) -> None:
        cursor = self._editor.textCursor()
        if self.wanted.text() and self._pattern().fullmatch(cursor.selectedText()):
            (line, start), (_, end) = map(self._buffer.place, (cursor.selectionStart(), cursor.selectionEnd()))
            if self._buffer.splice([Splice(line, start, end, self.replacement.text())]):
                self._editor.select(
                    Place(line, min(start + len(self.replacement.text()), len(self._buffer.lines[line])))
                )
        self.find_next()

    def _replace_all(self) -> None:
        self._editor.finish_composing()
        self.replacing_all.emit(self._matches())
