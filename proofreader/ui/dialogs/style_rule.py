"""Saving the decision on one finding as a house rule."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QWidget

from proofreader.engine.core.messages import ProofreaderError
from proofreader.tools.excerpts import shortened
from proofreader.ui.dialogs.base import Dialog
from proofreader.ui.dialogs.word_entry import StoreChoice
from proofreader.ui.language import say
from proofreader.ui.widgets import label
from proofreader.workspace.stores import store_home
from proofreader.workspace.style.table import StyleEntry

_LONGEST_FORM = 24


class RuleStoreChoice(StoreChoice):
    """The user's own rules, or those of the manuscript's folder, which come first if it already shares anything."""

    def __init__(self, manuscript: Path | None) -> None:
        super().__init__(manuscript)
        self.setAccessibleName(self.tr("Where rules are kept"))
        self.setItemText(0, self.tr("My own rules"))
        if self._shared and store_home(self._shared).is_dir():
            self.setCurrentIndex(1)


class RuleDialog(Dialog):
    def __init__(self, parent: QWidget, proposals: Sequence[StyleEntry], manuscript: Path | None) -> None:
        super().__init__(parent, self.tr("Save as a Rule"), self.tr("Save"))
        self._proposals = proposals
        self.choice, self.store = QComboBox(), RuleStoreChoice(manuscript)
        self.choice.addItems([self._described(entry) for entry in proposals])
        self.choice.currentIndexChanged.connect(self._propose)
        self.wrong, self.right, self.note, self.exceptions = self._cells = [QLineEdit() for _ in range(4)]
        self.note.setPlaceholderText(self.tr("Shown with each mark; may be left empty"))
        self.problem = label(style="problem")
        form = QFormLayout()
        form.addRow(self.tr("From now on"), self.choice)
        form.addRow(self.tr("Do not write"), self.wrong)
        form.addRow(self.tr("Write"), self.right)
        form.addRow(self.tr("Note"), self.note)
        form.addRow(self.tr("Exceptions"), self.exceptions)
        form.addRow(self.tr("Keep it in"), self.store)
        explanation = self.tr("A verb or adjective in its dictionary form covers every inflection.")
        self.arrange(form, label(explanation, "muted"), self.problem)
        self.problem.hide()
        self.setMinimumWidth(480)
        self._propose(0)

    def entry(self) -> StyleEntry:
        return StyleEntry.typed(*(cell.text() for cell in self._cells))

    def accept(self) -> None:
        try:
            self.entry()
        except ProofreaderError as error:
            self.problem.setText(say(error.message))
            self.problem.show()
        else:
            super().accept()

    def _described(self, entry: StyleEntry) -> str:
        if entry.forbidden:
            text = self.tr("Always mark “{wrong}”")
        elif not entry.wrong:
            text = self.tr("Accept “{right}” as it is")
        else:
            text = self.tr("Write “{right}” for “{wrong}”") if entry.right else self.tr("Delete “{wrong}”")
        wrong, right = (shortened(form, _LONGEST_FORM) for form in ("、".join(entry.wrong), entry.right))
        return text.format(wrong=wrong, right=right)

    def _propose(self, index: int) -> None:
        wrong, right, *_ = self._proposals[index].cells("、")
        self.wrong.setText(wrong)
        self.right.setText(right)
