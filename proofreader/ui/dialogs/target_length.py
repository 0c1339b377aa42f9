"""The length that was commissioned."""

from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from proofreader.engine.core.messages import ProofreaderError
from proofreader.ui.dialogs.base import Dialog
from proofreader.ui.language import say
from proofreader.ui.preferences import Preferences
from proofreader.ui.widgets import label


class TargetLengthDialog(Dialog):
    def __init__(self, parent: QWidget, preferences: Preferences) -> None:
        super().__init__(parent, self.tr("Target Length"), self.tr("OK"))
        self._preferences = preferences
        self.target = QLineEdit(preferences.now.length_target, placeholderText=self.tr("No target"))
        self.target.setAccessibleName(self.tr("Target Length"))
        self.hanging = QCheckBox(self.tr("Let 、 and 。 hang past the end of a line"))
        self.hanging.setChecked(preferences.now.hanging_punctuation)
        self.problem = label(style="problem")
        explanation = label(self.tr("Give characters × lines (16x120), or a number of characters (2000)."), wrap=False)
        self.arrange(explanation, self.target, self.hanging, self.problem)
        self.problem.hide()

    def accept(self) -> None:
        from proofreader.tools.length import parse_target  # regex is slow to import

        try:
            if target := self.target.text().strip():
                parse_target(target)
        except ProofreaderError as error:
            self.problem.setText(say(error.message))
            self.problem.show()
        else:
            self._preferences.update(length_target=target, hanging_punctuation=self.hanging.isChecked())
            super().accept()
