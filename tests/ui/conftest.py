"""A user at a window, who works with real mouse, key and input-method events."""

from pathlib import Path

import pytest
from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QContextMenuEvent, QInputMethodEvent, QKeySequence, QMouseEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QLineEdit, QProgressDialog, QWidget

from proofreader.ui.app import Windows, dress
from proofreader.ui.checking.live import State
from proofreader.ui.checking.process import EngineProcess
from proofreader.ui.issue.window import IssueWindow
from proofreader.ui.page.places import Place
from proofreader.ui.preferences import Preferences
from proofreader.ui.window.main_window import MainWindow

PATIENCE_MS = 60_000  # The first run builds the dictionary index.


class User:
    def __init__(self, qtbot, window, folder):
        self.qtbot, self.window, self.folder = qtbot, window, folder
        self.turn_to(window.current() if isinstance(window, IssueWindow) else window)
        self.answers, self.asked, self.mistakes = [], [], []
        self._seen = []
        self._watch = QTimer(window, interval=5)
        self._watch.timeout.connect(self._notice_dialog)
        self._watch.start()

    def turn_to(self, document):
        self.parts, self.workspace = document.parts, document.workspace
        self.editor, self.buffer, self.live = self.workspace.editor, self.workspace.buffer, self.workspace.live
        self.preferences, self.card = self.workspace.preferences, self.parts.navigator.card
        self.notices = self.workspace.notices.texts

    @property
    def text(self):
        shown = self.editor.document().toRawText().split("\u2029")
        assert shown == self.buffer.lines
        return "\n".join(shown)

    def open(self, content, name="draft.txt"):
        path = self.folder / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        self.window.open_files([path])
        self.wait()
        return path

    def wait(self):
        self.until(lambda: self.live.state is State.DONE)
        self.parts.findings.refresh()

    def until(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)

    def marked(self, kind=None):
        self.wait()
        return [mark.finding.whole_text for _, mark in self.live.marks() if kind in (None, mark.finding.kind)]

    def listed(self):
        self.wait()
        return [mark.finding.whole_text for _, mark in self.parts.findings.list.findings.rows]

    def current(self):
        mark = self.parts.navigator.current
        return mark and mark.finding.whole_text

    def place(self, text):
        return next(Place(index, line.index(text)) for index, line in enumerate(self.buffer.lines) if text in line)

    def point(self, text):
        line, offset = self.place(text)
        return next(self.editor.geometry_of(line).boxes(offset, offset + 1)).center().toPoint()

    def click_text(self, text):
        QTest.mouseClick(self.editor.viewport(), Qt.MouseButton.LeftButton, pos=self.point(text))

    def drag_to(self, point):
        viewport, button = self.editor.viewport(), Qt.MouseButton
        move = (QEvent.Type.MouseMove, point, viewport.mapToGlobal(point), button.NoButton, button.LeftButton)
        QApplication.sendEvent(viewport, QMouseEvent(*move, Qt.KeyboardModifier.NoModifier))

    def click(self, title, within=None):
        buttons = (within or self.window).findChildren(QAbstractButton)
        button = next(b for b in buttons if b.isVisible() and b.text().replace("&", "").startswith(title))
        assert button.isEnabled()
        corner = button.rect().center()
        corner.setX(8)
        QTest.mouseClick(button, Qt.MouseButton.LeftButton, pos=corner)

    def click_row(self, table, row):
        cell = table.visualRect(table.model().index(row, 0))
        QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=cell.center())

    def press(self, *keys):
        for key in keys:
            self.activate()
            QTest.keySequence(self.focus(), QKeySequence(key))

    def tab_to(self, widget):
        for _ in widget.window().findChildren(QWidget):
            if self.focus() is not widget:
                self.press("Tab")
        assert self.focus() is widget

    def type(self, text, still_composing=""):
        """Through the input method, as Japanese is typed."""
        self._input(QInputMethodEvent(still_composing, []), text)

    def compose(self, text):
        self._input(QInputMethodEvent(text, []), "")

    def focus(self):
        window = QApplication.activeModalWidget() or self.window
        return window.focusWidget() or window

    def activate(self):
        window = QApplication.activeModalWidget() or self.window
        if QApplication.activeWindow() is not window:
            window.activateWindow()
            self.until(window.isActiveWindow)

    def menu(self, title):
        """Clicks through the menu bar to the item with this title."""
        bar = self.window.menuBar()
        route = _route_to(title, bar)
        assert route, title
        self.activate()
        for menu, action in route:
            assert action.isEnabled()
            QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(action).center())
            if action.menu():
                self.until(action.menu().isVisible)

    def pick(self, menu, title):
        action = next(action for action in menu.actions() if action.text() == title)
        QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(action).center())

    def context_menu(self, text):
        viewport, point = self.editor.viewport(), self.point(text)
        event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, viewport.mapToGlobal(point))
        QApplication.sendEvent(viewport, event)
        assert self.window.menus.context.isVisible()
        return self.window.menus.context

    def will(self, *answers):
        """How to answer the next dialogs: a button's title, a path to choose, or a function of the dialog."""
        self.answers += answers

    def _input(self, event, committed):
        event.setCommitString(committed)
        QApplication.sendEvent(self.focus(), event)

    def _notice_dialog(self):
        dialog = QApplication.activeModalWidget()
        is_ours = dialog and self.window in _owners_of(dialog)
        if is_ours and dialog not in self._seen and not isinstance(dialog, QProgressDialog):
            self._seen.append(dialog)
            QTimer.singleShot(0, dialog, lambda: self._answer(dialog))
            QTimer.singleShot(PATIENCE_MS, dialog, lambda: self._give_up_on(dialog))

    def _give_up_on(self, dialog):
        if dialog.isVisible():
            self.mistakes.append((dialog.windowTitle(), "was left open"))
            dialog.reject()

    def _answer(self, dialog):
        self.asked.append(dialog.text() if hasattr(dialog, "text") else dialog.windowTitle())
        try:
            answer = self.answers.pop(0)
            if isinstance(answer, Path):
                dialog.findChild(QLineEdit, "fileNameEdit").setText(str(answer))
                dialog.accept()
            else:
                self.click(answer, dialog) if isinstance(answer, str) else answer(dialog)
        except Exception as error:  # noqa: BLE001 - Otherwise the dialog would wait for ever.
            self.mistakes.append((self.asked[-1], repr(error)))
            dialog.reject()


def _owners_of(widget):
    while widget := widget.parent():
        yield widget


def _route_to(title, menu):
    for action in menu.actions():
        if not action.menu() and action.text() == title:
            return [(menu, action)]
        if action.menu() and (rest := _route_to(title, action.menu())):
            return [(menu, action), *rest]
    return []


@pytest.fixture(scope="session")
def engine(qapp):
    """One child process for all windows, since starting it takes longer than most tests."""
    process = EngineProcess()
    yield process
    process.stop()


@pytest.fixture
def new_user(qtbot, qapp, engine, tmp_path):
    users = []

    def start(own_engine=None):
        preferences = Preferences()
        dress(qapp, preferences)
        window = MainWindow(preferences, own_engine or engine)
        window.resize(1180, 780)
        window.show()
        users.append(User(qtbot, window, tmp_path))
        users[-1].activate()
        return users[-1]

    yield start
    for user in users:
        if user.window.isVisible():
            user.editor.finish_composing()
            user.buffer.history.mark_saved()
            user.window.close()
        user.window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert [(user.mistakes, user.answers) for user in users] == [([], [])] * len(users)


@pytest.fixture
def user(new_user):
    return new_user()


@pytest.fixture
def launch(qtbot, qapp, engine, tmp_path, monkeypatch):
    """Starts the whole application on some paths. The user is at its latest issue, or else at its first window."""
    monkeypatch.setattr("proofreader.ui.app.EngineProcess", lambda: engine)
    monkeypatch.setattr(engine, "stop", lambda: None)
    started, users = [], []

    def start(*paths, windows=None, welcomed=True):
        if windows is None:
            started.append(windows := Windows(qapp))
            windows.preferences.update(welcomed=welcomed)
            windows.start(paths)
        users.append(User(qtbot, windows.issues[-1] if windows.issues else windows.open[0], tmp_path))
        users[-1].windows = windows
        users[-1].activate()
        return users[-1]

    yield start
    for windows in started:
        for document in windows.open:
            document.workspace.buffer.history.mark_saved()
        for window in {document.window() for document in windows.open}:
            window.close()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert [(user.mistakes, user.answers) for user in users] == [([], [])] * len(users)
