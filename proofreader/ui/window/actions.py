"""Making the actions of menus and the toolbar."""

from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from proofreader.ui.dialogs.prompts import showing_errors
from proofreader.ui.preferences import Preferences

Key = QKeySequence.StandardKey


class Actions(QObject):
    def __init__(self, window: QWidget, preferences: Preferences) -> None:
        super().__init__(window)
        self._window, self._preferences = window, preferences
        self._switches: dict[str, QAction] = {}
        self._preferences.changed.connect(self._follow_preferences)

    def command(self, menu: QMenu, title: str, perform: Callable[[], object], *keys: Key | str) -> QAction:
        """The user is shown any ProofreaderError that `perform` raises."""

        def guarded() -> None:
            with showing_errors(self._window):
                perform()

        action = QAction(title, menu)
        shortcuts = [QKeySequence.keyBindings(key) if isinstance(key, Key) else [QKeySequence(key)] for key in keys]
        # The same shortcut twice would be ambiguous, and then neither works.
        action.setShortcuts(list({key.toString(): key for group in shortcuts for key in group}.values()))
        action.setMenuRole(QAction.MenuRole.NoRole)
        action.triggered.connect(guarded)
        menu.addAction(action)
        return action

    def switch(self, menu: QMenu, title: str, preference: str, *keys: Key | str) -> QAction:
        """For a preference that is true or false."""
        action = self.command(menu, title, lambda: self._preferences.update(**{preference: action.isChecked()}), *keys)
        action.setCheckable(True)
        self._switches[preference] = action
        self._follow_preferences()
        return action

    def _follow_preferences(self) -> None:
        for preference, action in self._switches.items():
            action.setChecked(getattr(self._preferences.now, preference))
