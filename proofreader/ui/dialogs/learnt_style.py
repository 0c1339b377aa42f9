"""The habits that were found in back issues, to be ticked into the house style."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QWidget

from proofreader.tools.style.proposals import TOPIC_NAMES, Proposal
from proofreader.ui.dialogs.base import TickDialog
from proofreader.ui.dialogs.style_rule import RuleStoreChoice
from proofreader.ui.language import say
from proofreader.ui.markup import in_context
from proofreader.ui.table import Rich, Table

_CONTEXT = 8


class LearntStyleDialog(TickDialog):
    def __init__(self, parent: QWidget, proposals: Sequence[Proposal], manuscript: Path | None) -> None:
        super().__init__(parent, self.tr("Style of the Back Issues"), self.tr("Add to house style ({count})"))
        columns = {
            self.tr("Write"): 12,
            self.tr("Do not write"): 12,
            self.tr("Kind"): 11,
            self.tr("Uses"): 4,
            self.tr("Files"): 4,
            self.tr("In context"): 0,
        }
        self.table = Table(self.windowTitle(), columns, self._cells, tickable=True)
        self.table.fill(proposals)
        self.table.rows.tick([row for row, proposal in enumerate(proposals) if proposal.recommended], True)
        self.store = RuleStoreChoice(manuscript)
        explanation = self.tr(
            "A ticked word is no longer questioned, and its other spellings are marked. "
            "Clear habits are ticked already; untick any that is only a repeated mistake."
        )
        self.offer(explanation, self.table, self.store)

    def _cells(self, proposal: Proposal) -> tuple[str, ...]:
        entry, example = proposal.entry, in_context(*proposal.example, _CONTEXT)
        wrong = f"{'、'.join(entry.wrong)}  ×{proposal.other_uses:,}" if entry.wrong else ""
        right = f"{entry.right}（{entry.note}）" if entry.note else entry.right
        counts = f"{proposal.uses:,}", f"{proposal.documents:,}"
        return right, wrong, say(TOPIC_NAMES[proposal.topic]), *counts, Rich(example)
