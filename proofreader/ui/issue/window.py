"""The window of an issue: its contents beside one article, whose menus it shows."""

import os
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QMenu, QSplitter, QStackedWidget, QVBoxLayout, QWidget

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.ui.dialogs.prompts import choose, showing_errors
from proofreader.ui.issue.articles import Articles
from proofreader.ui.issue.contents import Contents
from proofreader.ui.issue.settling import Settling
from proofreader.ui.language import say
from proofreader.ui.panels.notices import Notices
from proofreader.ui.preferences import Preferences
from proofreader.ui.window.actions import Actions
from proofreader.ui.window.main_window import MainWindow, restore_geometry, show_title

_CONTENTS_WIDTH = 290
_MOST_NAMED = 8


class IssueWindow(QMainWindow):
    closed = Signal()

    def __init__(
        self, folder: Path, preferences: Preferences, editor_for: Callable[[Path, QWidget], MainWindow]
    ) -> None:
        """It is empty until `articles.scan`."""
        super().__init__()
        self.articles = Articles(folder, preferences, lambda path: editor_for(path, self))
        self.articles.setParent(self)
        self.articles.added.connect(self._take_in)
        self.articles.problems_changed.connect(self._name_problems)
        self.notices = Notices()
        self.contents = Contents(self.articles, preferences, self.current)
        self._settling = Settling(self.articles, self.current, self._search_for)
        self._pages = QStackedWidget()
        self._menu = self._issue_menu(Actions(self, preferences))
        self._lay_out()
        self.setAcceptDrops(True)
        restore_geometry(self, preferences.now.issue_geometry, _CONTENTS_WIDTH)

    def current(self) -> MainWindow:
        article = self._pages.currentWidget()
        assert isinstance(article, MainWindow)
        return article

    def save_all(self) -> None:
        """One that cannot be saved does not stop the others. How to save a Word file is asked once."""
        unsaved, start, is_answered = self.articles.unsaved(), self.current(), False
        failures = []
        for article in unsaved:
            self._show(article)
            saving = article.parts.saving
            saving.asked_about_tracking |= is_answered
            try:
                saving.save()
            except ProofreaderError as error:
                failures.append(error.message)
            is_answered |= saving.asked_about_tracking
        self._show(start)
        start.workspace.tell(self.tr("Articles saved: {count}.").format(count=len(unsaved) - len(failures)))
        if failures:
            raise ProofreaderError(Message(*("\n".join(f.text(code) for f in failures) for code in ("en", "ja"))))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.ActivationChange and self.articles.open:
            self.current().workspace.live.set_active(self.isActiveWindow())
            if self.isActiveWindow() and not QApplication.activeModalWidget():
                with suppress(ProofreaderError):  # The articles that are open stay, whatever became of the folder.
                    self.articles.scan()
        super().changeEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        self.current().dragEnterEvent(event)

    def dropEvent(self, event: QDropEvent) -> None:
        self.current().dropEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        event.ignore()
        with showing_errors(self):
            self._settle()
            event.accept()
            self.articles.stop()
            self.current().remember_layout("issue_geometry")
            articles, self.articles.open = self.articles.open, []
            for article in articles:
                article.shut_down()
            self.closed.emit()

    def _settle(self) -> None:
        """Returns once every text may be dropped."""
        while unsaved := self.articles.unsaved():
            names = [self.articles.name_of(article) for article in unsaved]
            question = self.tr("These articles have unsaved changes. Save them?")
            if not choose(self, f"{question}\n\n{_listed(names)}", self.tr("Save All"), self.tr("Discard All")):
                return
            self.save_all()

    def _issue_menu(self, actions: Actions) -> QMenu:
        menu = QMenu(self.tr("&Issue"), self)
        add = partial(actions.command, menu)
        add(self.tr("Next Article"), partial(self._step, 1), "Ctrl+PgDown")
        add(self.tr("Previous Article"), partial(self._step, -1), "Ctrl+PgUp")
        add(self.tr("Go to the List of Articles"), self.contents.enter_list, "Ctrl+F6")
        menu.addSeparator()
        add(self.tr("Search All Articles…"), self.contents.begin_search, "Ctrl+Shift+F")
        add(self.tr("Spellings and Names…"), self._settling.show_table, "Ctrl+Shift+U")
        menu.addSeparator()
        add(self.tr("Save All"), self.save_all, "Ctrl+Alt+S")
        return menu

    def _lay_out(self) -> None:
        sides = QSplitter(handleWidth=1, childrenCollapsible=False)
        sides.addWidget(self.contents)
        sides.addWidget(self._pages)
        sides.setStretchFactor(1, 1)
        sides.setSizes([_CONTENTS_WIDTH, 1])
        self.setCentralWidget(whole := QWidget())
        column = QVBoxLayout(whole)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.notices)
        column.addWidget(sides, 1)

    def _take_in(self, article: MainWindow) -> None:
        article.menuBar().setNativeMenuBar(False)
        article.menuBar().hide()
        article.menus.sample.setEnabled(False)  # It would take the article's place.
        article.statusBar().setSizeGripEnabled(False)
        article.setWindowFlags(Qt.WindowType.Widget)
        self._pages.addWidget(article)
        article.wanted.connect(partial(self._show, article))
        article.workspace.buffer.changed.connect(self._follow_title)
        article.parts.saving.saved.connect(self._follow_title)
        if self._pages.count() == 1:
            self._show_menus()
            article.workspace.editor.setFocus()
        self._follow_title()

    def _show(self, article: MainWindow) -> None:
        earlier, focus = self.current(), self.focusWidget()
        if article is earlier:
            return
        earlier.workspace.editor.finish_composing()
        earlier.workspace.live.set_active(False)
        self._pages.setCurrentWidget(article)
        article.workspace.live.set_active(True)
        self._show_menus()
        self._follow_title()
        self.contents.point_at(article)
        (focus if focus and self.contents.isAncestorOf(focus) else article.workspace.editor).setFocus()
        QApplication.sendEvent(article, QEvent(QEvent.Type.WindowActivate))  # It looks whether its file has changed.

    def _show_menus(self) -> None:
        *menus, last = self.current().menuBar().actions()
        self.menuBar().clear()
        self.menuBar().addActions([*menus, self._menu.menuAction(), last])

    def _step(self, step: int) -> None:
        articles = list(self.articles)
        self._show(articles[(articles.index(self.current()) + step) % len(articles)])

    def _search_for(self, text: str) -> None:
        self.contents.wanted.setText(text)
        self.contents.enter_list()

    def _follow_title(self) -> None:
        name = f"{self.current().parts.saving.display_name()} — {self.articles.folder.name}"
        show_title(self, name, any(not article.workspace.buffer.history.is_saved for article in self.articles.open))

    def _name_problems(self) -> None:
        if causes := [say(cause) for cause in self.articles.problems.values()]:
            causes = [cause.replace(f"{self.articles.folder}{os.sep}", "") for cause in causes]
            self.notices.post("unread", self.tr("These are not open, and are not checked:") + f"\n{_listed(causes)}")
        else:
            self.notices.dismiss("unread")


def _listed(lines: list[str]) -> str:
    more = [f"… +{len(lines) - _MOST_NAMED}"] if lines[_MOST_NAMED:] else []
    return "\n".join([*lines[:_MOST_NAMED], *more])
