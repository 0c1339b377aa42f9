"""Find and replace."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QColor, QGuiApplication, QKeyEvent, QPainter
from PySide6.QtWidgets import QCheckBox, QFrame, QGridLayout, QLineEdit

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.ui.language import say
from proofreader.ui.page.buffer import Splice
from proofreader.ui.page.geometry import LineGeometry
from proofreader.ui.page.layers import fill
from proofreader.ui.page.places import Place
from proofreader.ui.theme import current_theme
from proofreader.ui.widgets import button, label
from proofreader.ui.workspace import Workspace

if TYPE_CHECKING:  # regex is slow to import
    from regex import Match

    from proofreader.ui.panels.search_pattern import SearchPattern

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
        self.is_expression = QCheckBox(self.tr("Regular expression"))
        self.is_expression.setToolTip(self.tr("In the replacement, $1 stands for the first group (Alt+X)"))
        self.is_expression.setShortcut("Alt+X")
        self.problem = label(style="problem")
        self._pattern: SearchPattern | None = None
        self._found: list[tuple[int, Match[str]]] | None = None  # None once the text has changed
        self._spans: dict[int, list[tuple[int, int]]] = {}  # by the id of the line, so never on changed text
        close = button("×", self.leave, "quiet")
        close.setAccessibleName(self.tr("Close"))
        grid = QGridLayout(self)
        grid.setContentsMargins(12, 8, 8, 8)
        grid.setColumnStretch(0, 1)
        previous, following = button(self.tr("Previous"), self.find_previous), button(self.tr("Next"), self.find_next)
        one, every = button(self.tr("Replace"), self._replace), button(self.tr("Replace all"), self._replace_all)
        rows = [
            (self.wanted, previous, following, self.is_expression, close),
            (self.replacement, one, every, self._match_case),
        ]
        for row, widgets in enumerate(rows):
            for column, widget in enumerate(widgets):
                grid.addWidget(widget, row, column)
        grid.addWidget(self.count, 0, 0, Qt.AlignmentFlag.AlignRight)
        grid.addWidget(self.problem, len(rows), 0, 1, -1)
        self.count.setContentsMargins(0, 0, 8, 0)
        self.count.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.problem.hide()
        for field in (self.wanted, self.replacement):
            field.setAccessibleName(field.placeholderText())
        self.setTabOrder(self.wanted, self.replacement)
        self.wanted.textChanged.connect(self._search_again)
        self._match_case.toggled.connect(self._search_again)
        self.is_expression.toggled.connect(self._search_again)
        self.wanted.returnPressed.connect(self._enter)
        self.replacement.returnPressed.connect(self._replace)
        recount = QTimer(self, singleShot=True, interval=_RECOUNT_MS)
        recount.timeout.connect(self._recount)
        self._buffer.changed.connect(self._outdate)
        self._buffer.changed.connect(recount.start)
        self._editor.under_text.append(self)
        self._editor.escaped.connect(self.leave)
        self.hide()

    def open(self, replacing: bool = False) -> None:
        self._editor.finish_composing()
        self.show()
        selected = self._editor.textCursor().selectedText()
        if selected and "\u2029" not in selected and not self.is_expression.isChecked():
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
        cursor = self._editor.textCursor()
        here = self._buffer.place(cursor.selectionEnd())
        # A match without width, such as ^, would be found again where it stands.
        self._select([(line, m) for line, m in self._matches() if (line, m.start()) >= here < (line, m.end())])

    def find_previous(self) -> None:
        here = self._buffer.place(self._editor.textCursor().selectionStart())
        matches = self._matches()
        self._select([(line, match) for line, match in matches if (line, match.start()) < here][-1:] or matches[-1:])

    def paint(self, painter: QPainter, line: int, geometry: LineGeometry) -> None:
        for span in self._spans.get(self._buffer.ids[line], ()) if self.isVisible() else ():
            fill(painter, geometry.boxes(*span), QColor(current_theme().match))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self.leave() if event.key() == Qt.Key.Key_Escape else super().keyPressEvent(event)

    def _outdate(self) -> None:
        self._found = None

    def _matches(self) -> list[tuple[int, "Match[str]"]]:
        """Each after the index of its line."""
        if self._found is None:
            pattern, self._pattern, self._found, self._spans = self._pattern, None, [], {}
            with self._telling_problems():
                self._found = pattern.matches(self._buffer.lines) if pattern else []
                self._pattern = pattern  # One that ran away is not tried again at every edit.
            for line, match in self._found:
                self._spans.setdefault(self._buffer.ids[line], []).append(match.span())
        return self._found

    @contextmanager
    def _telling_problems(self) -> Iterator[None]:
        try:
            yield
        except ProofreaderError as error:
            self._tell(error.message)

    def _tell(self, problem: Message | None) -> None:
        self.problem.setText(say(problem) if problem else "")
        self.problem.setVisible(problem is not None)
        self.wanted.setAccessibleDescription(self.problem.text())

    def _enter(self) -> None:
        backwards = QGuiApplication.keyboardModifiers() & Qt.KeyboardModifier.ShiftModifier
        self.find_previous() if backwards else self.find_next()

    def _search_again(self) -> None:
        from proofreader.ui.panels.search_pattern import SearchPattern

        self._pattern = self._found = None
        self._tell(None)
        with self._telling_problems():
            if text := self.wanted.text():
                self._pattern = SearchPattern(text, self.is_expression.isChecked(), self._match_case.isChecked())
        here = self._buffer.place(self._editor.textCursor().selectionStart())
        self._select([(line, match) for line, match in self._matches() if (line, match.start()) >= here])
        self._recount()

    def _select(self, matches: list[tuple[int, "Match[str]"]]) -> None:
        """The first of them, or else go round to the first of all."""
        if matches := matches or self._matches():
            line, match = matches[0]
            self._editor.select(Place(line, match.start()), Place(line, match.end()))
        elif not self.isVisible():
            self.open()

    def _recount(self) -> None:
        if self.isVisible():
            found = self.tr("Matches: {count}").format(count=len(self._matches()))
            self.count.setText(found if self._pattern else "")
            self.wanted.setTextMargins(0, 0, self.count.sizeHint().width(), 0)
            self._editor.viewport().update()

    def _splices(self, matches: list[tuple[int, "Match[str]"]]) -> list[Splice]:
        """Raises ProofreaderError for a replacement that does not fit the pattern."""
        if self._pattern is None:
            return []
        self._tell(None)
        fill_in, template = self._pattern.replacement, self.replacement.text()
        return [Splice(line, *match.span(), fill_in(match, template)) for line, match in matches]

    def _replace(self) -> None:
        cursor = self._editor.textCursor()
        start, end = map(self._buffer.place, (cursor.selectionStart(), cursor.selectionEnd()))
        selected = [(line, m) for line, m in self._matches() if ((line, m.start()), (line, m.end())) == (start, end)]
        with self._telling_problems():
            for splice in self._splices(selected):
                if self._buffer.splice([splice]):
                    line, offset = start.after(splice.text)
                    self._editor.select(Place(line, min(offset, len(self._buffer.lines[line]))))
            self.find_next()

    def _replace_all(self) -> None:
        self._editor.finish_composing()
        with self._telling_problems():
            splices = self._splices(self._matches())
            if self.problem.isHidden():
                self.replacing_all.emit(splices)
