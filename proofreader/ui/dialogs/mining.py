"""The new words that were found, to be ticked into a dictionary."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from proofreader.service.protocol import Mined
from proofreader.tools.mining import Candidate
from proofreader.ui.dialogs.base import TickDialog
from proofreader.ui.dialogs.prompts import run
from proofreader.ui.dialogs.word_entry import StoreChoice, WordDialog
from proofreader.ui.language import say
from proofreader.ui.markup import in_context, muted
from proofreader.ui.table import Rich, Table
from proofreader.ui.widgets import button
from proofreader.workspace.entries import CLASS_NAMES

_CONTEXT = 10


class MiningDialog(TickDialog):
    def __init__(self, parent: QWidget, mined: Mined, manuscript: Path | None) -> None:
        super().__init__(parent, self.tr("New Words"), self.tr("Add to dictionary ({count})"))
        columns = {self.tr("Word"): 13, self.tr("Word class"): 11, self.tr("Count"): 4, self.tr("In context"): 0}
        self.table = Table(self.tr("New Words"), columns, self._cells, tickable=True)
        self.table.fill(mined.candidates)
        edit = button(self.tr("Edit…"), self._correct)
        edit.setEnabled(False)
        self.table.selectionModel().currentChanged.connect(lambda current: edit.setEnabled(current.isValid()))
        self.table.doubleClicked.connect(self._correct)
        self.store = StoreChoice(manuscript)
        explanation = self.tr("These words are in no dictionary. Tick those to add.")
        self.offer(explanation, self.table, edit, self.store)

    def _cells(self, candidate: Candidate) -> tuple[str, ...]:
        word = candidate.word
        examples = muted("　／　").join(in_context(e.before, e.text, e.after, _CONTEXT) for e in candidate.examples)
        return word.lemma, say(CLASS_NAMES[word.word_class]), f"{candidate.count:,}", Rich(examples)

    def _correct(self) -> None:
        rows, row = self.table.rows, self.table.currentIndex().row()
        if run(dialog := WordDialog(self, [rows.items[row].word])):
            rows.items[row] = rows.items[row]._replace(word=dialog.word())
            rows.tick([row], True)
