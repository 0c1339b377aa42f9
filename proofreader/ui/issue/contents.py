"""The list of articles with their counts, which gives way to the matches while something is searched for."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from string import ascii_letters, digits
from typing import NamedTuple

from PySide6.QtCore import QEvent, QModelIndex, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QLineEdit, QVBoxLayout

from proofreader.engine.core.findings import Severity, listed_once
from proofreader.formats.annotations import Place
from proofreader.tools.excerpts import surroundings
from proofreader.tools.length import Target, measure
from proofreader.ui.checking.live import State
from proofreader.ui.issue.articles import Articles
from proofreader.ui.markup import muted, plain
from proofreader.ui.pacing import Paced
from proofreader.ui.preferences import Preferences
from proofreader.ui.table import Rich, Table
from proofreader.ui.theme import current_theme
from proofreader.ui.widgets import label, stack
from proofreader.ui.window.main_window import MainWindow

_REFRESH_MS = 250
_COUNT_EMS = 5
_BEFORE, _AFTER = 5, 30  # characters around a match
_WIDTHS = [narrow + chr(ord(narrow) - ord("A") + ord("Ａ")) for narrow in ascii_letters + digits]
_EITHER_WIDTH = {character: f"[{pair}]" for pair in _WIDTHS for character in pair}
_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


class Counts(NamedTuple):
    characters: int
    marks: int
    errors: int
    state: State
    is_whole: bool  # Every part of it could be checked.


class Match(NamedTuple):
    article: MainWindow
    line_id: int
    text: str  # of the line
    line: int
    span: tuple[int, int]


class Heading(NamedTuple):
    first: Match
    matches: int


class Contents(QFrame):
    def __init__(self, articles: Articles, preferences: Preferences, current: Callable[[], MainWindow]) -> None:
        super().__init__()
        self._articles, self._current = articles, current
        self._counts: dict[MainWindow, Counts] = {}
        self._stale: set[MainWindow] = set()
        self.wanted = QLineEdit(placeholderText=self.tr("Search all articles"), clearButtonEnabled=True)
        self.wanted.setAccessibleName(self.wanted.placeholderText())
        columns = {self.tr("Article"): 0, self.tr("Length"): 1, self.tr("Marks"): 1}
        self.list = Table(self.tr("Articles"), columns, self._article_cells)
        self.list.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.list.horizontalHeader().setToolTip(
            self.tr("Marks, with the errors among them in brackets. ? means that a part was not checked.")
        )
        self.matches = Table(self.tr("Matches"), {"": 0}, self._match_cells)
        self.matches.horizontalHeader().hide()
        self.matches.when_empty = self.tr("No article has this.")
        self.total = label(style="muted")
        self._lay_out()
        self._timer = Paced(self, _REFRESH_MS, self.refresh)
        self._searching = Paced(self, _REFRESH_MS, self._search)
        self.wanted.textChanged.connect(self._searching.now)
        self.list.selectionModel().currentRowChanged.connect(self._show_article)
        self.matches.selectionModel().currentRowChanged.connect(self._show_match)
        self.matches.clicked.connect(self._show_match)
        self.list.clicked.connect(lambda: self._current().workspace.editor.setFocus())
        articles.added.connect(self._follow)
        preferences.changed.connect(self._outdate_all)

    def begin_search(self) -> None:
        editor = self._current().workspace.editor
        editor.finish_composing()
        if (selected := editor.textCursor().selectedText()) and "\u2029" not in selected:
            self.wanted.setText(selected)
        self.wanted.setFocus()
        self.wanted.selectAll()

    def enter_list(self) -> None:
        (self.matches if self.wanted.text() else self.list).setFocus()

    def point_at(self, article: MainWindow) -> None:
        self.list.selectRow(self.list.rows.items.index(article))

    def refresh(self) -> None:
        self._counts |= {article: _counts_of(article) for article in self._stale}
        self._stale.clear()
        self.list.viewport().update()
        if not self.wanted.text():
            counts = self._counts.values()
            text = self.tr("Articles: {articles}. Characters: {characters:,}.")
            self.total.setText(text.format(articles=len(counts), characters=sum(c.characters for c in counts)))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.KeyPress or not isinstance(event, QKeyEvent):
            return False
        if watched is self.wanted and event.key() in (*_ENTER, Qt.Key.Key_Down):
            self.enter_list()
            self.matches.selectRow(1)
        elif event.key() in (*_ENTER, Qt.Key.Key_Escape):
            if event.key() == Qt.Key.Key_Escape:
                self.wanted.clear()
            self._current().workspace.editor.setFocus()
        else:
            return False
        return True

    def _lay_out(self) -> None:
        for widget in (self.wanted, self.list, self.matches):
            widget.installEventFilter(self)
        for table in (self.list, self.matches):
            table.setSelectionMode(Table.SelectionMode.SingleSelection)
            table.setAlternatingRowColors(False)
        em = self.fontInfo().pixelSize()
        for column in (1, 2):
            self.list.setColumnWidth(column, max(self.list.columnWidth(column), _COUNT_EMS * em))
        self.matches.hide()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 6, 8, 4)
        stack(layout, [self.wanted, self.list, self.matches, self.total])

    def _follow(self, article: MainWindow) -> None:
        workspace, outdate = article.workspace, partial(self._outdate, article)
        for signal in (workspace.live.state_changed, article.parts.saving.saved):
            signal.connect(outdate)
        workspace.buffer.changed.connect(self._searching.soon)
        self._counts[article] = _counts_of(article)
        self.list.fill(self._articles.open)
        self.point_at(self._current())
        self._searching.soon()
        outdate()

    def _outdate(self, article: MainWindow) -> None:
        self._stale.add(article)
        self._timer.soon()

    def _outdate_all(self) -> None:
        self._stale.update(self._counts)
        self._timer.soon()

    def _article_cells(self, article: MainWindow) -> tuple[str, ...]:
        counts, unsaved = self._counts[article], "" if article.workspace.buffer.history.is_saved else "● "
        marks = muted("…") if counts.state is not State.DONE else plain(f"{counts.marks:,}")
        if counts.state is State.DONE and counts.errors:
            marks += f' <b style="color: {current_theme().removed}">({counts.errors})</b>'
        if not counts.is_whole:
            marks = plain("?") if counts.state is State.FAILED else marks + plain("+?")
        return unsaved + self._articles.name_of(article), f"{counts.characters:,}", Rich(marks)

    def _match_cells(self, row: Match | Heading) -> tuple[str]:
        if isinstance(row, Heading):
            return (Rich(f"<b>{plain(self._articles.name_of(row.first.article))}</b> {muted(f'×{row.matches}')}"),)
        start, end = row.span
        before, after = surroundings(row.text[:start], "", _BEFORE)[0], row.text[end : end + _AFTER]
        found = f'<b style="background-color: {current_theme().match}">{plain(row.text[start:end])}</b>'
        return (Rich(f"{muted(str(row.line + 1))} {plain(before)}{found}{plain(after)}"),)

    def _search(self) -> None:
        wanted = self.wanted.text()
        rows: list[Match | Heading] = []
        pattern, found = _pattern_for(wanted), []
        for article in self._articles.open if wanted else ():
            if matches := list(_matches_in(article, pattern)):
                rows += [Heading(matches[0], len(matches)), *matches]
                found.append(len(matches))
        if rows != self.matches.rows.items:
            self._refill(rows)
        self.matches.setVisible(bool(wanted))
        self.list.setVisible(not wanted)
        self.total.setText(
            self.tr("Matches: {count}. Articles: {articles}.").format(count=sum(found), articles=len(found))
        )
        self.refresh()

    def _refill(self, rows: list[Match | Heading]) -> None:
        """Keeps the user's place in the table, without going there in the text."""
        table = self.matches
        row, scroll = min(table.currentIndex().row(), len(rows) - 1), table.verticalScrollBar().value()
        table.fill(rows)
        if not self.wanted.hasFocus():
            table.selectionModel().blockSignals(True)
            table.selectRow(row)
            table.selectionModel().blockSignals(False)
            table.verticalScrollBar().setValue(scroll)

    def _show_article(self, index: QModelIndex) -> None:
        if index.isValid():
            self.list.rows.items[index.row()].wanted.emit()

    def _show_match(self, index: QModelIndex) -> None:
        if index.isValid():
            row = self.matches.rows.items[index.row()]
            article, line_id, _, _, (start, end) = row.first if isinstance(row, Heading) else row
            article.wanted.emit()
            if (line := article.workspace.buffer.index_of(line_id)) is not None:
                article.workspace.editor.select(Place(line, start), Place(line, end))


def _counts_of(article: MainWindow) -> Counts:
    """The marks are those that the article's own list counts."""
    live, choices = article.workspace.live, article.workspace.preferences.now
    shown = [finding for finding in listed_once(mark.finding for _, mark in live.marks()) if choices.shows(finding)]
    errors = sum(finding.severity is Severity.ERROR for finding in shown)
    is_whole = not (live.state is State.FAILED or live.failures or live.unread)
    return Counts(
        measure(article.workspace.buffer.passages(), Target()).characters, len(shown), errors, live.state, is_whole
    )


def _pattern_for(wanted: str) -> re.Pattern[str]:
    """Letters and digits match in either case and width, since authors differ in those."""
    return re.compile(
        "".join(_EITHER_WIDTH.get(character, re.escape(character)) for character in wanted), re.IGNORECASE
    )


def _matches_in(article: MainWindow, pattern: re.Pattern[str]) -> Iterator[Match]:
    buffer = article.workspace.buffer
    for line, text in enumerate(buffer.lines):
        for match in pattern.finditer(text):
            yield Match(article, buffer.ids[line], text, line, match.span())
