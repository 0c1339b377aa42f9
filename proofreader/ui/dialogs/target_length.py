"""The length that was commissioned."""

from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from proofreader.engine.core.messages import ProofreaderError
from proofreader.tools.length import target_of
from proofreader.ui.dialogs.base import Dialog
from proofreader.ui.language import say
from proofreader.ui.widgets import label
from proofreader.workspace.commissions import Commission


class TargetLengthDialog(Dialog):
    def __init__(self, parent: QWidget, commission: Commission) -> None:
        super().__init__(parent, self.tr("Target Length"), self.tr("OK"))
        self.target = QLineEdit(commission.length, placeholderText=self.tr("No target"))
        self.target.setAccessibleName(self.tr("Target Length"))
        self.target.selectAll()
        self.vertical = _switch(self.tr("Vertical lines (縦書き)"), commission.vertical)
        self.hanging = _switch(self.tr("Let 、 and 。 hang past the end of a line"), commission.hanging)
        self.body_only = _switch(
            self.tr("Body only: no headings, captions, tables, notes or blank lines"), commission.body_only
        )
        self.as_default = _switch(self.tr("Also use this for articles that have no target of their own"), False)
        self.problem = label(style="problem")
        explanation = label(self.tr("Give characters × lines (16x120), or a number of characters (2000)."), wrap=False)
        self.arrange(
            explanation, self.target, self.problem, self.vertical, self.hanging, self.body_only, self.as_default
        )
        self.problem.hide()

    def commission(self) -> Commission:
        switches = (self.hanging, self.vertical, self.body_only)
        return Commission(self.target.text().strip(), *(switch.isChecked() for switch in switches))

    def accept(self) -> None:
        try:
            target_of(self.commission())
        except ProofreaderError as error:
            self.problem.setText(say(error.message))
            self.problem.show()
        else:
            super().accept()


def _switch(title: str, is_on: bool) -> QCheckBox:
    switch = QCheckBox(title)
    switch.setChecked(is_on)
    return switch
