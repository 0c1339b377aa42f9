"""The Edit menu."""

import sys
from functools import partial

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QLineEdit, QMenu, QPlainTextEdit

from proofreader.ui.checking.queries import CancelledError
from proofreader.ui.dialogs.prompts import run
from proofreader.ui.dialogs.settings import SettingsDialog
from proofreader.ui.page.editor import Editor
from proofreader.ui.window.actions import Actions, Key
from proofreader.ui.window.parts import Parts
from proofreader.ui.workspace import Workspace


class EditMenu(QMenu):
    def __init__(self, workspace: Workspace, parts: Parts, actions: Actions) -> None:
        super().__init__(workspace.window)
        self.setTitle(self.tr("&Edit"))
        self._workspace, self._buffer = workspace, workspace.buffer
        add, editor, find_bar = partial(actions.command, self), workspace.editor, parts.find_bar
        self._undo = add(self.tr("Undo"), editor.undo, Key.Undo)
        self._redo = add(self.tr("Redo"), editor.redo, Key.Redo)
        self.addSeparator()
        cut = add(self.tr("Cut"), lambda: self._focused_text().cut(), Key.Cut)
        for action in (cut, add(self.tr("Copy"), editor.copy, Key.Copy)):
            action.setEnabled(False)
            editor.copyAvailable.connect(action.setEnabled)
        add(self.tr("Paste"), lambda: self._focused_text().paste(), Key.Paste)
        add(self.tr("Select All"), lambda: self._focused_text().selectAll(), Key.SelectAll)
        self.addSeparator()
        self.basics = self.actions()
        add(self.tr("Find…"), find_bar.open, Key.Find)
        add(self.tr("Find Next"), find_bar.find_next, Key.FindNext)
        add(self.tr("Find Previous"), find_bar.find_previous, Key.FindPrevious)
        replace_keys = ["Ctrl+Alt+F"] if sys.platform == "darwin" else ["Ctrl+H", "Ctrl+R"]
        add(self.tr("Replace…"), partial(find_bar.open, replacing=True), *replace_keys)
        self.addSeparator()
        settings = add(
            self.tr("Settings…"), lambda: run(SettingsDialog(workspace.window, workspace.preferences)), "Ctrl+,"
        )
        settings.setMenuRole(QAction.MenuRole.PreferencesRole)
        self._buffer.changed.connect(self._follow_history)

    def _focused_text(self) -> Editor | QLineEdit | QPlainTextEdit:
        """Raises CancelledError from a button or a list: the manuscript's selection may be far out of sight."""
        focus = self._workspace.window.focusWidget()
        if isinstance(focus, Editor | QLineEdit | QPlainTextEdit):
            return focus
        self._workspace.tell(self.tr("Click in the text first."))
        raise CancelledError

    def _follow_history(self) -> None:
        self._undo.setEnabled(bool(self._buffer.history.done))
        self._redo.setEnabled(bool(self._buffer.history.undone))
