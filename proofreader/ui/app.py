"""Starting the editor, and keeping its windows."""

import logging
import os
import signal
import sys
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from types import TracebackType
from typing import Any

from PySide6.QtCore import QEvent, QObject, QPoint
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication, QWidget

from proofreader import __version__
from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import open_document
from proofreader.ui.checking.process import EngineProcess
from proofreader.ui.dialogs.prompts import showing_errors
from proofreader.ui.files.recovery import abandoned_slots
from proofreader.ui.input_method import fall_back
from proofreader.ui.issue.window import IssueWindow
from proofreader.ui.language import chosen_language, install_language, say
from proofreader.ui.preferences import Preferences
from proofreader.ui.theme import apply_theme, japanese_font
from proofreader.ui.window.main_window import MainWindow
from proofreader.workspace.issue import is_folder

logger = logging.getLogger(__name__)
# A keystroke calls into Python many times, and each call would wait this long for a busy thread.
_SWITCH_SECONDS = 0.0002
_CASCADE = QPoint(32, 32)
_IN_ANOTHER_ISSUE = Message("is open in the window of another folder", "別のフォルダーのウィンドウで開いています")


def run(files: list[str], choices: Mapping[str, Any]) -> int:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Unsaved work is recovered at the next start.
    windows = launch(files, choices)
    sys.excepthook = windows.report_bug
    return QApplication.exec()


def launch(files: list[str], choices: Mapping[str, Any] | None = None) -> "Windows":
    """Everything but the event loop. `choices` are preferences for this run alone."""
    sys.setswitchinterval(_SWITCH_SECONDS)
    replaced = fall_back(os.environ)
    windows = Windows(QApplication(["proofreader"]))
    windows.preferences.override(choices or {})
    windows.start([Path(name) for name in files])
    if replaced:
        windows.explain_input_method(replaced)
    return windows


def dress(application: QApplication, preferences: Preferences) -> None:
    application.setApplicationName("Proofreader")
    application.setApplicationVersion(__version__)
    application.setWindowIcon(QIcon(str(RESOURCES / "icon.svg")))
    if not application.styleSheet():
        application.setStyle("Fusion")  # The one style that follows a palette on every platform.
        application.setFont(japanese_font(application.font()))
    install_language(chosen_language(preferences.now.language))
    apply_theme(application, preferences.now.theme)


class Windows(QObject):
    def __init__(self, application: QApplication) -> None:
        super().__init__()
        self.preferences = Preferences()
        self.open: list[MainWindow] = []  # the articles of the issues too
        self.issues: list[IssueWindow] = []
        self.engine = EngineProcess()
        self._application = application
        dress(application, self.preferences)
        self.preferences.changed.connect(self._follow_theme)
        application.styleHints().colorSchemeChanged.connect(self._follow_theme)
        if sys.platform == "darwin":  # Finder hands files over as events.
            application.installEventFilter(self)

    def start(self, paths: Sequence[Path]) -> None:
        first, unrecovered = self.new_window(), {}
        for slot in abandoned_slots():
            try:
                recovered = slot.read()
            except ProofreaderError as error:
                slot.release()
                unrecovered[str(slot.folder)] = say(error.message)
            else:
                self._blank_window().parts.autosave.resume(slot, recovered)
        for path in [*self._interrupted_issues(), *paths]:
            self._show_file(path)
        first = first if first in self.open else self.issues[0].current()
        for topic, text in unrecovered.items():
            first.workspace.notices.post(topic, text)
        if not paths and first.is_blank and not self.preferences.now.welcomed:
            first.parts.opening.open_sample()
            self.preferences.update(welcomed=True)

    def new_window(self) -> MainWindow:
        last = next((window for window in reversed(self.open) if window.isVisible()), None)
        window = self._new_editor()
        if last:  # In the remembered place, it would hide the last window completely.
            window.move(last.window().pos() + _CASCADE)
        window.show()
        return window

    def explain_input_method(self, name: str) -> None:
        """Until composing shows that the fallback works."""
        if self.preferences.now.input_method_works:
            return
        text = self.tr(
            "Proofreader has no plug-in for the input method “{name}”, and tries to reach it as IBus. "
            "If you cannot type Japanese, switch on its IBus frontend, or use IBus."
        )
        for window in self.open:
            window.workspace.notices.post("input method", text.format(name=name))
            window.workspace.editor.composing.connect(self._trust_input_method)

    def report_bug(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        """Qt carries on after an exception in a slot, so the user must hear of it."""
        logger.error("Unexpected error", exc_info=(kind, error, trace))
        text = self.tr("An internal error occurred. Save your work and restart Proofreader. {cause}")
        for window in self.open:
            window.workspace.notices.post("bug", text.format(cause=repr(error)))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FileOpen and isinstance(event, QFileOpenEvent):
            self._show_file(Path(event.file()))
        return False

    def _trust_input_method(self) -> None:
        self.preferences.update(input_method_works=True)
        for window in self.open:
            window.workspace.notices.dismiss("input method")

    def _blank_window(self) -> MainWindow:
        return next((window for window in self.open if window.is_blank), None) or self.new_window()

    def _new_editor(self, parent: QWidget | None = None) -> MainWindow:
        self.engine.start()  # It loads while the window is being built.
        window = MainWindow(self.preferences, self.engine)
        if parent:
            window.setParent(parent)
        window.closed.connect(partial(self._forget, window))
        window.parts.opening.window_requested.connect(self._open_windows)
        self.open.append(window)
        return window

    def _holder_of(self, path: Path) -> MainWindow | None:
        return next((window for window in self.open if window.holds(path)), None)

    def _show_file(self, path: Path, free_window: Callable[[], MainWindow] | None = None) -> None:
        """A file that is open already, perhaps with recovered edits, comes to the front and is not opened twice."""
        if is_folder(path):
            self._show_issue(path.resolve())
        elif window := self._holder_of(path):
            window.come_forward()
        else:
            (free_window or self._blank_window)().open_files([path])

    def _show_issue(self, folder: Path) -> None:
        for issue in (issue for issue in self.issues if issue.articles.folder == folder):
            issue.current().come_forward()
            return
        issue = IssueWindow(folder, self.preferences, self._article_for)
        try:
            issue.articles.scan()
        except ProofreaderError:
            issue.deleteLater()
            with showing_errors(QApplication.activeWindow() or self.open[0].window()):
                raise
            return
        issue.closed.connect(partial(self._forget_issue, issue))
        self.issues.append(issue)
        self.preferences.add_recent(folder)
        issue.show()
        for blank in [window for window in self.open if window.is_blank]:
            blank.close()

    def _article_for(self, path: Path, issue: QWidget) -> MainWindow:
        """A window that has the file already joins the issue, with its edits and their history."""
        if window := self._holder_of(path):
            if not window.isWindow():
                raise ProofreaderError(_IN_ANOTHER_ISSUE.about(path))
            return window
        document = open_document(path)
        window = self._new_editor(issue)
        window.parts.opening.show(document)
        return window

    def _interrupted_issues(self) -> list[Path]:
        """For each recovered text, the latest issue that it is an article of."""
        folders = list(filter(is_folder, map(Path, self.preferences.now.recent_files)))
        recovered = (path.resolve() for window in self.open if (path := window.workspace.buffer.document.path))
        issues = (next((folder for folder in folders if path.is_relative_to(folder)), None) for path in recovered)
        return list(filter(None, dict.fromkeys(issues)))

    def _forget_issue(self, issue: IssueWindow) -> None:
        self.issues.remove(issue)
        issue.deleteLater()

    def _open_windows(self, paths: list[Path]) -> None:
        for path in paths:
            self._show_file(path, self.new_window)
        if not paths:
            self.new_window()

    def _forget(self, window: MainWindow) -> None:
        self.open.remove(window)
        if not self.open:
            self.engine.stop()
        window.deleteLater()

    def _follow_theme(self) -> None:
        apply_theme(self._application, self.preferences.now.theme)
