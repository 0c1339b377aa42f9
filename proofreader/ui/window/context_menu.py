"""The page's context menu. On a mark, it starts with the suggestions."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from proofreader.ui.labels import suggestion_name
from proofreader.ui.markup import without_mnemonics
from proofreader.ui.panels.card import MOST_SUGGESTIONS
from proofreader.ui.window.parts import Parts
from proofreader.ui.workspace import Workspace

_LONGEST_ITEM = 30


class ContextMenu(QMenu):
    def __init__(
        self, workspace: Workspace, parts: Parts, on_mark: Sequence[QAction], always: Sequence[QAction]
    ) -> None:
        super().__init__(workspace.window)
        self._editor, self._parts = workspace.editor, parts
        self._on_mark, self._always = on_mark, always
        self._editor.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self._editor.customContextMenuRequested.connect(self._pop_up)

    def _pop_up(self, point: QPoint) -> None:
        self.clear()
        self._editor.setFocus()
        if not self._editor.textCursor().hasSelection():
            self._parts.navigator.close()
            self._editor.setTextCursor(self._editor.cursor_at(point))
            if target := self._parts.navigator.target():
                for choice, suggestion in enumerate(target[1].finding.suggestions[:MOST_SUGGESTIONS]):
                    action = self.addAction("→ " + without_mnemonics(suggestion_name(suggestion, _LONGEST_ITEM)))
                    action.triggered.connect(partial(self._accept, choice))
                self.addActions(self._on_mark)
                self.addSeparator()
        self.addActions(self._always)
        self.popup(self._editor.viewport().mapToGlobal(point))

    def _accept(self, choice: int, _checked: bool = False) -> None:
        self._parts.decisions.accept(choice)
