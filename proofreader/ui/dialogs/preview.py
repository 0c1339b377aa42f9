"""Edits in bulk, each in its context with a tick box."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from proofreader.engine.core.findings import Finding
from proofreader.tools.excerpts import shortened, surroundings
from proofreader.ui.dialogs.base import TickDialog
from proofreader.ui.labels import rule_title
from proofreader.ui.markup import added, muted, plain, removed
from proofreader.ui.review.plan import Proposal
from proofreader.ui.table import Rich, Table

_CONTEXT = 13
_LONGEST = 60


class PreviewDialog(TickDialog):
    def __init__(
        self, parent: QWidget, title: str, explanation: str, lines: Sequence[str], proposals: Sequence[Proposal]
    ) -> None:
        super().__init__(parent, title, self.tr("Apply ({count})"))
        self._lines = lines
        columns = {self.tr("Line"): 6, self.tr("Change"): 0}
        if any(proposal.rules for proposal in proposals):
            columns[self.tr("Reason")] = 23
        self.table = Table(title, columns, self._cells, tickable=True)
        self.table.fill(proposals, ticked=True)
        self.offer(explanation, self.table)

    def _cells(self, proposal: Proposal) -> tuple[str, ...]:
        reasons = dict.fromkeys(map(rule_title, proposal.rules))
        return str(proposal.splices[0].line + 1), change_in_context(self._lines, proposal), " / ".join(reasons)


def change_in_context(lines: Sequence[str], proposal: Proposal) -> Rich:
    first, last = proposal.splices[0], proposal.splices[-1]
    before, after = surroundings(lines[first.line][: first.start], lines[last.line][last.end :], _CONTEXT)
    old = "".join(lines[splice.line][splice.start : splice.end] for splice in proposal.splices)
    new = "".join(splice.text for splice in proposal.splices)
    change = removed(shortened(old, _LONGEST)) + added(shortened(new, _LONGEST))
    return Rich(plain(before) + change + plain(after))


class IgnoreDialog(TickDialog):
    def __init__(self, parent: QWidget, lines: Sequence[str], findings: Sequence[Finding]) -> None:
        super().__init__(parent, self.tr("Ignore All Like This"), self.tr("Ignore ({count})"))
        self._lines = lines
        columns = {self.tr("Line"): 6, self.tr("Text"): 0, self.tr("Reason"): 23}
        self.table = Table(self.windowTitle(), columns, self._cells, tickable=True)
        self.table.fill(findings, ticked=True)
        self.offer(
            self.tr("These places will no longer be marked. Untick any that should keep their mark."), self.table
        )

    def _cells(self, finding: Finding) -> tuple[str, ...]:
        before, after = surroundings(*finding.around(self._lines), _CONTEXT)
        text = f"{muted(before)}<u>{plain(shortened(finding.whole_text, _LONGEST))}</u>{muted(after)}"
        return str(finding.line), Rich(text), rule_title(finding.rule)
