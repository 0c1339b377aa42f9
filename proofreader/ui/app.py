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
from PySide6.QtWidgets import QApplication

from proofreader import __version__
from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.core.messages import ProofreaderError
from proofreader.ui.checking.process import EngineProcess
from proofreader.ui.files.recovery import abandoned_slots
from proofreader.ui.input_method import fall_back
from proofreader.ui.language import chosen_language, install_language, say
from proofreader.ui.preferences import Preferences
from proofreader.ui.theme import apply_theme, japanese_font
from proofreader.ui.window.main_window import MainWindow

logger = logging.getLogger(__name__)
# A keystroke calls into Python many times, and each call would wait this long for a busy thread.
_SWITCH_SECONDS = 0.0002
_CASCADE = QPoint(32, 32)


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
        self.open: list[MainWindow] = []
        self.engine = EngineProcess()
        self._application = application
        dress(application, self.preferences)
        self.preferences.changed.connect(self._follow_theme)
        application.styleHints().colorSchemeChanged.connect(self._follow_theme)
        if sys.platform == "darwin":  # Finder hands files over as events.
            application.installEventFilter(self)

    def start(self, paths: Sequence[Path]) -> None:
        first = self.new_window()
        for slot in abandoned_slots():
            try:
                recovered = slot.read()
            except ProofreaderError as error:
                slot.release()
                first.workspace.notices.post(str(slot.folder), say(error.message))
            else:
                self._blank_window().parts.autosave.resume(slot, recovered)
        for path in paths:
            self._show_file(path)
        if not paths and first.is_blank and not self.preferences.now.welcomed:
            first.parts.opening.open_sample()
            self.preferences.update(welcomed=True)
        first.parts.deep_check.offer()

    def new_window(self) -> MainWindow:
        self.engine.start()  # It loads while the window is being built.
        window = MainWindow(self.preferences, self.engine)
        window.closed.connect(partial(self._forget, window))
        window.parts.opening.window_requested.connect(self._open_windows)
        if self.open:  # In the remembered place, it would hide the last window completely.
            window.move(self.open[-1].pos() + _CASCADE)
        self.open.append(window)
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

    def _show_file(self, path: Path, free_window: Callable[[], MainWindow] | None = None) -> None:
        """A file that is open already, perhaps with recovered edits, comes to the front and is not opened twice."""
        for window in self.open:
            if window.holds(path):
                window.raise_()
                window.activateWindow()
                return
        (free_window or self._blank_window)().open_files([path])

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
