"""One window: it builds the parts, lays them out and closes them."""

import os
from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow

from proofreader.engine.core.messages import Message
from proofreader.ui.checking.channel import Channel
from proofreader.ui.checking.live import LiveCheck
from proofreader.ui.checking.process import EngineProcess
from proofreader.ui.checking.queries import Queries
from proofreader.ui.dialogs.prompts import showing_errors
from proofreader.ui.language import say
from proofreader.ui.page.buffer import Buffer
from proofreader.ui.page.editor import Editor, dropped_files
from proofreader.ui.panels.notices import Notices
from proofreader.ui.preferences import Preferences
from proofreader.ui.window.menus import Menus
from proofreader.ui.window.parts import Parts
from proofreader.ui.workspace import Workspace

_FIRST_SIZE = (1180, 780)


class MainWindow(QMainWindow):
    """One document. It is a window by itself, or one article inside the window of an issue."""

    closed = Signal()
    wanted = Signal()  # It is to come to the front.

    def __init__(self, preferences: Preferences, engine: EngineProcess) -> None:
        super().__init__()
        buffer = Buffer(self)
        self.channel = Channel(engine, self)
        live = LiveCheck(buffer, self.channel, self)
        queries = Queries(self.channel, live, self)
        self.workspace = Workspace(self, preferences, buffer, Editor(buffer), live, queries, Notices())
        self.parts = Parts(self.workspace)
        self.menus = Menus(self.workspace, self.parts)
        self.setAcceptDrops(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)  # It would offer to hide the toolbar for good.
        restore_geometry(self, preferences.now.geometry)
        buffer.changed.connect(self._follow_text)
        buffer.refused.connect(self._explain_refusal)
        self.parts.saving.saved.connect(self._follow_text)
        self.workspace.editor.files_dropped.connect(self.open_files, Qt.ConnectionType.QueuedConnection)
        preferences.changed.connect(self._follow_preferences)
        self._follow_preferences()
        self.parts.opening.new()

    @property
    def is_blank(self) -> bool:
        buffer = self.workspace.buffer
        return buffer.history.is_saved and not buffer.document.name

    def holds(self, path: Path) -> bool:
        own = self.workspace.buffer.document.path
        return own is not None and os.path.realpath(own) == os.path.realpath(path)

    def come_forward(self) -> None:
        self.wanted.emit()
        self.window().raise_()
        self.activateWindow()

    def open_files(self, paths: list[Path]) -> None:
        with showing_errors(self):
            self.parts.opening.open_files(paths)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.ActivationChange:
            self.workspace.live.set_active(self.isActiveWindow())
        super().changeEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if dropped_files(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        event.acceptProposedAction()
        self.workspace.editor.files_dropped.emit(dropped_files(event.mimeData()))

    def closeEvent(self, event: QCloseEvent) -> None:
        event.ignore()
        with showing_errors(self):
            self.parts.saving.settle()
            event.accept()
            self.remember_layout()
            self.shut_down()

    def remember_layout(self, preference: str = "geometry") -> None:
        geometry = self.window().saveGeometry().toBase64().toStdString()
        self.workspace.preferences.update(**{preference: geometry}, side_width=self.parts.side.chosen_width())

    def shut_down(self) -> None:
        """Whatever is unsaved is dropped."""
        self.workspace.live.stop()
        self.workspace.queries.abandon()
        self.parts.deep_check.cancel()
        self.parts.autosave.finish()
        self.closed.emit()

    def _follow_text(self) -> None:
        show_title(self, self.parts.saving.display_name(), not self.workspace.buffer.history.is_saved)
        self.workspace.notices.dismiss("refused")

    def _explain_refusal(self, reason: Message) -> None:
        self.workspace.notices.post("refused", self.tr("The edit was not made: {cause}").format(cause=say(reason)))

    def _follow_preferences(self) -> None:
        preferences = self.workspace.preferences
        self.workspace.editor.set_font(preferences.now.font_family, preferences.now.font_size)
        if preferences.problem:
            self.workspace.notices.post("preferences", say(preferences.problem))


def restore_geometry(window: QMainWindow, stored: str, wider_by: int = 0) -> None:
    if not window.restoreGeometry(QByteArray.fromBase64(stored.encode())):
        window.resize(window.screen().availableSize().boundedTo(QSize(*_FIRST_SIZE) + QSize(wider_by, 0)))


def show_title(window: QMainWindow, name: str, is_modified: bool) -> None:
    # Qt puts its mark for unsaved changes at [*], and reads a doubled one as those characters.
    window.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] — Proofreader")
    if window.isWindowModified() != is_modified:  # Qt sends the title even if unchanged.
        window.setWindowModified(is_modified)
