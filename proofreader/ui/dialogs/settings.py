"""Language, appearance, the sensitivity to self-repairs and the longest sentence."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QComboBox, QFormLayout, QSpinBox, QWidget

from proofreader.engine.core.settings import SENTENCE_LIMITS
from proofreader.ui.dialogs.base import Dialog
from proofreader.ui.preferences import FONT_SIZES, Preferences
from proofreader.ui.widgets import label


class SettingsDialog(Dialog):
    def __init__(self, parent: QWidget, preferences: Preferences) -> None:
        super().__init__(parent, self.tr("Settings"), self.tr("OK"))
        self._preferences = preferences
        choices, system = preferences.now, self.tr("Follow the system")
        self.language = _menu({"": system, "ja": "日本語", "en": "English"}, choices.language)
        self.theme = _menu({"": system, "light": self.tr("Light"), "dark": self.tr("Dark")}, choices.theme)
        japanese = QFontDatabase.families(QFontDatabase.WritingSystem.Japanese) or QFontDatabase.families()
        families = {family: family for family in japanese if not QFontDatabase.isPrivateFamily(family)}
        self.font_family = _menu({"": self.tr("Standard"), **families}, choices.font_family)
        self.font_size = QSpinBox(minimum=FONT_SIZES[0], maximum=FONT_SIZES[-1], value=choices.font_size, suffix=" pt")
        rates: dict[object, str] = {
            1.0: self.tr("Standard: the reading matches exactly"),
            0.75: self.tr("High: three quarters of it matches"),
            0.5: self.tr("Highest: half of it matches"),
        }
        self.sensitivity = _menu(rates, choices.repair_rate)
        self.sentence_limit = QSpinBox(minimum=SENTENCE_LIMITS[0], maximum=SENTENCE_LIMITS[-1], singleStep=5)
        self.sentence_limit.setValue(choices.sentence_limit)
        self.sentence_limit.setSuffix(self.tr(" characters"))
        form = QFormLayout()
        form.setVerticalSpacing(8)
        form.addRow(self.tr("Language"), self.language)
        form.addRow("", label(self.tr("A new language applies from the next start."), "muted", wrap=False))
        form.addRow(self.tr("Appearance"), self.theme)
        form.addRow(self.tr("Font"), self.font_family)
        form.addRow(self.tr("Text size"), self.font_size)
        form.addRow(self.tr("Self-repair sensitivity"), self.sensitivity)
        note = self.tr("Higher finds more false starts, and marks more by mistake.")
        form.addRow("", label(note, "muted", wrap=False))
        form.addRow(self.tr("Longest sentence"), self.sentence_limit)
        form.addRow("", label(self.tr("The translator profile offers to split longer ones."), "muted", wrap=False))
        self.arrange(form)

    def accept(self) -> None:
        self._preferences.update(
            language=self.language.currentData(),
            theme=self.theme.currentData(),
            font_family=self.font_family.currentData(),
            font_size=self.font_size.value(),
            repair_rate=self.sensitivity.currentData(),
            sentence_limit=self.sentence_limit.value(),
        )
        super().accept()


def _menu(titles: Mapping[Any, str], current: object) -> QComboBox:
    menu = QComboBox()
    for value, title in (titles if current in titles else {**titles, current: str(current)}).items():
        menu.addItem(title, value)
    menu.setCurrentIndex(menu.findData(current))
    return menu
