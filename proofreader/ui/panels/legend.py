"""The kinds of mark with their counts. Each is also the switch that shows or hides its kind."""

from collections.abc import Mapping

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtWidgets import QCheckBox, QGridLayout, QWidget

from proofreader.engine.core.findings import Kind
from proofreader.ui.labels import kind_name
from proofreader.ui.page.strokes import kind_icon
from proofreader.ui.preferences import Preferences
from proofreader.ui.widgets import is_theme_change

_COLUMNS = 2


class Legend(QWidget):
    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self._preferences = preferences
        self.switches = {kind: QCheckBox(kind_name(kind)) for kind in Kind}
        self.setAccessibleName(self.tr("Kinds of mark"))
        grid = QGridLayout(self)
        grid.setContentsMargins(12, 8, 8, 8)
        grid.setVerticalSpacing(1)
        for index, switch in enumerate(self.switches.values()):
            switch.setIconSize(QSize(22, 22))
            switch.setToolTip(self.tr("Show or hide these marks"))
            switch.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # After a click, typing goes on in the text.
            switch.clicked.connect(self._switch)
            grid.addWidget(switch, *divmod(index, _COLUMNS))
            grid.setColumnStretch(index % _COLUMNS, 1)
        preferences.changed.connect(self._follow_preferences)
        self._follow_preferences()
        self._draw_icons()

    def show_counts(self, counts: Mapping[Kind, int]) -> None:
        for kind, switch in self.switches.items():
            switch.setText(f"{kind_name(kind)}  {counts.get(kind, 0):,}")

    def changeEvent(self, event: QEvent) -> None:
        if is_theme_change(event):
            self._draw_icons()
        super().changeEvent(event)

    def _draw_icons(self) -> None:
        for kind, switch in self.switches.items():
            switch.setIcon(kind_icon(kind))

    def _switch(self) -> None:
        hidden = tuple(kind.value for kind, switch in self.switches.items() if not switch.isChecked())
        self._preferences.update(hidden_kinds=hidden)

    def _follow_preferences(self) -> None:
        for kind, switch in self.switches.items():
            switch.setChecked(kind not in self._preferences.now.hidden_kinds)
