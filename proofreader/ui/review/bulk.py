"""Every change in bulk: a preview, then one undo step."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QObject

from proofreader.engine.core.edits import Edit, safe_edits
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.formats.document import changeable_unasked
from proofreader.service.protocol import FindAll, Unify
from proofreader.ui.dialogs.preview import PreviewDialog
from proofreader.ui.dialogs.prompts import confirm, inform, showing_errors
from proofreader.ui.page.buffer import Splice
from proofreader.ui.review.plan import Proposal, plan, proposals_for
from proofreader.ui.workspace import Workspace


class BulkEdits(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.window)
        self._workspace, self._buffer = workspace, workspace.buffer
        self._planned_for: list[str] = []

    def accept_all_safe(self) -> None:
        if proposals := self._plan(self._workspace.live.settings, safe_edits):
            explanation = self.tr("These suggestions do not change the meaning. Quotations are left as they are.")
            self._offer(proposals, self.tr("Accept All Safe"), explanation)
        else:
            inform(self._workspace.window, self.tr("No suggestion is left that is safe to accept without reading it."))

    def use_everywhere(self, finding: Finding, spelling: str) -> None:
        self._begin()
        query = Unify(self._buffer.passages(), finding, spelling)
        edits = self._workspace.queries.wait_for(query, self.tr("Checking the whole text…"))
        self._offer(proposals_for(edits), self.tr("Use This One Everywhere"), self._ask_to_read())

    def apply(self, edits: Sequence[Edit], title: str, explanation: str = "", lines: Sequence[str] = ()) -> None:
        """Edits of `lines`, or else of the text as it now is. They must be in order and apart."""
        self._begin()
        self._planned_for = list(lines) or self._planned_for
        self._offer(proposals_for(edits), title, explanation or self._ask_to_read())

    def replace_all(self, splices: Sequence[Splice]) -> None:
        self._begin()
        with showing_errors(self._workspace.window):
            self._offer([Proposal((splice,)) for splice in splices], self.tr("Replace All"), self._ask_to_read())

    def _ask_to_read(self) -> str:
        return self.tr("These places will be changed. Untick any that should stay as they are.")

    def _begin(self) -> None:
        self._workspace.editor.finish_composing()
        self._planned_for = list(self._buffer.lines)

    def _plan(self, settings: Settings, pick: Callable[[Sequence[Finding]], list[Edit]]) -> list[Proposal]:
        def edits_for(lines: Sequence[str]) -> list[Edit]:
            query = FindAll(self._buffer.document.passages(lines), settings)
            findings = self._workspace.queries.wait_for(query, self.tr("Checking the whole text…"))
            return pick(changeable_unasked(lines, findings))

        self._begin()
        return plan(self._planned_for, edits_for)

    def _offer(self, proposals: list[Proposal], title: str, explanation: str) -> None:
        if self._is_outdated():
            return
        refused = self._buffer.refused_lines(splice for proposal in proposals for splice in proposal.splices)
        possible = [proposal for proposal in proposals if proposal.splices[0].line not in refused]
        text = self.tr("Places that are locked, or cannot take the change, are left out: {count}, from line {line}.")
        left_out = text.format(count=len(proposals) - len(possible), line=min(refused) + 1) if refused else ""
        if not possible:
            inform(self._workspace.window, left_out or self.tr("There is nothing to change."))
            return
        explanation = f"{explanation}\n{left_out}".strip()
        confirm(dialog := PreviewDialog(self._workspace.window, title, explanation, self._planned_for, possible))
        if not self._is_outdated():
            ticked = dialog.table.ticked()
            count = len(ticked) if self._buffer.splice(s for proposal in ticked for s in proposal.splices) else 0
            self._workspace.tell(self.tr("Changes made: {count}. Undo takes them all back.").format(count=count))

    def _is_outdated(self) -> bool:
        if is_outdated := self._buffer.lines != self._planned_for:
            inform(self._workspace.window, self.tr("The text changed meanwhile, so nothing was applied. Try again."))
        return is_outdated
