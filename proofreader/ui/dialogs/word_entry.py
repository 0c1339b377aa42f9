"""Adding a word to a dictionary, or changing one."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QWidget

from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.settings import UserWord, WordClass
from proofreader.ui.dialogs.base import Dialog
from proofreader.ui.language import say
from proofreader.ui.markup import plain
from proofreader.ui.widgets import label
from proofreader.workspace.entries import CLASS_NAMES, checked_word
from proofreader.workspace.stores import team_folder


class StoreChoice(QComboBox):
    """The user's own dictionary, or the one that the manuscript's folder shares."""

    def __init__(self, manuscript: Path | None) -> None:
        super().__init__()
        self._shared = team_folder(manuscript) if manuscript else None
        self.setAccessibleName(self.tr("Dictionary"))
        self.addItem(self.tr("My own dictionary"))
        if self._shared:
            self.addItem(self.tr("Shared in the folder “{name}”").format(name=self._shared.name))
            self.setToolTip(plain(str(self._shared)))

    def folder(self) -> Path | None:
        return self._shared if self.currentIndex() else None


class WordDialog(Dialog):
    def __init__(self, parent: QWidget, proposals: Sequence[UserWord], store: StoreChoice | None = None) -> None:
        """With `store`, it adds one of the proposals; without, it edits the first."""
        super().__init__(parent, self.tr("Dictionary Entry"), self.tr("Add") if store else self.tr("Save"))
        self._proposals = proposals
        self.lemma, self.reading, self.word_class = QLineEdit(), QLineEdit(), QComboBox()
        self.reading.setPlaceholderText(self.tr("In kana; may be left empty"))
        self.word_class.addItems([say(name) for name in CLASS_NAMES.values()])
        self.problem = label(style="problem")
        form = QFormLayout()
        if len(proposals) > 1:
            guesses = QComboBox()
            guesses.addItems([f"{word.lemma}（{say(CLASS_NAMES[word.word_class])}）" for word in proposals])
            guesses.currentIndexChanged.connect(self._propose)
            form.addRow(self.tr("Suggestions"), guesses)
        form.addRow(self.tr("Dictionary form"), self.lemma)
        form.addRow(self.tr("Word class"), self.word_class)
        form.addRow(self.tr("Reading"), self.reading)
        if store:
            form.addRow(self.tr("Add to"), store)
        self.arrange(form, label(self.tr("Every inflection of the word will be recognised."), "muted"), self.problem)
        self.problem.hide()
        self.setMinimumWidth(420)
        if proposals:
            self._propose(0)
        self.lemma.setFocus()

    def word(self) -> UserWord:
        word_class: WordClass = list(CLASS_NAMES)[self.word_class.currentIndex()]
        return checked_word(self.lemma.text(), word_class, self.reading.text())

    def accept(self) -> None:
        try:
            self.word()
        except ProofreaderError as error:
            self.problem.setText(say(error.message))
            self.problem.show()
        else:
            super().accept()

    def _propose(self, index: int) -> None:
        word = self._proposals[index]
        self.lemma.setText(word.lemma)
        self.reading.setText(word.reading)
        self.word_class.setCurrentIndex(list(CLASS_NAMES).index(word.word_class))
