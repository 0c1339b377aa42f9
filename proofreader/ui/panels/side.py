"""The panel beside the page, which can be put away."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QWidget

from proofreader.ui.preferences import Preferences


class SidePanel(QSplitter):
    def __init__(self, preferences: Preferences, *panels: QWidget) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        self._preferences = preferences
        for panel in panels:
            self.addWidget(panel)
        self._width = preferences.now.side_width  # while it is hidden
        self._gives_way = False
        preferences.changed.connect(self._follow_preferences)
        self._follow_preferences()

    def chosen_width(self) -> int:
        return self.width() if self.isVisible() else self._width

    def go_to(self, widget: QWidget) -> None:
        self.give_way(False)
        self._preferences.update(show_side_panel=True)
        widget.setFocus()

    def give_way(self, gives_way: bool) -> None:
        """For a while, and without changing what the user has chosen."""
        self._gives_way = gives_way
        self._follow_preferences()

    def _follow_preferences(self) -> None:
        is_shown, whole = self._preferences.now.show_side_panel and not self._gives_way, self.parentWidget()
        if not is_shown:
            self._width = self.chosen_width()
            self.hide()
        elif isinstance(whole, QSplitter) and self.isHidden():
            self.show()
            sizes = whole.sizes()
            sizes[-2:] = [sum(sizes[-2:]) - self._width, self._width]
            whole.setSizes(sizes)
