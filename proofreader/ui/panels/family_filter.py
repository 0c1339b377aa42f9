"""Narrows the list of findings to one family, or groups it by family."""

from collections.abc import Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from proofreader.ui.labels import family_name, family_rank
from proofreader.ui.preferences import Preferences
from proofreader.ui.widgets import row

_MOST_ITEMS = 20


class FamilyFilter(QWidget):
    """The family is not remembered: on another day, a narrowed list would pass for the whole."""

    chosen = Signal(object)  # a family, or None for all

    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self.family: str | None = None
        self.choices = QComboBox(maxVisibleItems=_MOST_ITEMS)
        self.choices.setAccessibleName(self.tr("Family of findings"))
        self.choices.setToolTip(self.tr("List, and step through, only one family of findings"))
        self.choices.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.choices.activated.connect(lambda index: self.choose(self.choices.itemData(index)))
        self._grouped = QCheckBox(self.tr("Group"))
        self._grouped.setToolTip(self.tr("Group the list by family"))
        self._grouped.clicked.connect(lambda: preferences.update(group_by_family=self._grouped.isChecked()))
        for control in (self.choices, self._grouped):
            control.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # After a click, typing goes on in the text.
        layout = row(self.choices, self._grouped)
        layout.setContentsMargins(12, 0, 12, 8)
        layout.setSpacing(10)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self._preferences = preferences
        self._items: dict[str | None, str] = {}

    def choose(self, family: str | None) -> None:
        self.family = family
        self.chosen.emit(family)

    def show_counts(self, counts: Mapping[str, int]) -> None:
        """Only the families that occur are offered, and the chosen one."""
        self._grouped.setChecked(self._preferences.now.group_by_family)
        offered = sorted({*counts, *([] if self.family is None else [self.family])}, key=family_rank)
        everything = self.tr("All families")
        items: dict[str | None, str] = {None: f"{everything}  {sum(counts.values()):,}"}
        items |= {family: f"{family_name(family)}  {counts.get(family, 0):,}" for family in offered}
        if items != self._items:
            self._items = items
            self.choices.clear()
            for family, title in items.items():
                self.choices.addItem(title, family)
        if not self.choices.view().isVisible():
            self.choices.setCurrentIndex(list(items).index(self.family))
