"""Accept all safe, and Clean up transcript: a preview, then one undo step."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from PySide6.QtCore import QObject

from proofreader.engine.core.edits import Edit, safe_edits
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Profile, Settings
from proofreader.service.protocol import FindAll
from proofreader.ui.dialogs.preview import PreviewDialog
from proofreader.ui.dialogs.prompts import confirm, inform
from proofreader.ui.page.buffer import Splice
from proofreader.ui.review.decisions import reason_for
from proofreader.ui.review.plan import Proposal, plan, transcript_edits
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

    def clean_up_transcript(self) -> None:
        # The translator's profile is the one that also looks inside 「」, where a transcript's speech often is.
        settings = replace(self._workspace.live.settings, profile=Profile.TRANSLATOR)
        if proposals := self._plan(settings, transcript_edits):
            explanation = self.tr("These self-repairs and fillers will be removed. Untick any that should stay.")
            self._offer(proposals, self.tr("Clean Up Transcript"), explanation)
        else:
            inform(self._workspace.window, self.tr("No self-repairs or fillers were found."))

    def _plan(self, settings: Settings, pick: Callable[[Sequence[Finding]], list[Edit]]) -> list[Proposal]:
        def edits_for(lines: Sequence[str]) -> list[Edit]:
            query = FindAll(self._buffer.document.passages(lines), settings)
            return pick(self._workspace.queries.wait_for(query, self.tr("Checking the whole text…")))

        self._workspace.editor.finish_composing()
        self._planned_for = list(self._buffer.lines)
        return plan(self._planned_for, edits_for)

    def _offer(self, proposals: list[Proposal], title: str, explanation: str) -> None:
        dialog = PreviewDialog(self._workspace.window, title, explanation, self._planned_for, proposals)
        confirm(dialog)
        if self._buffer.lines != self._planned_for:
            inform(self._workspace.window, self.tr("The text changed meanwhile, so nothing was applied. Try again."))
            return
        made = self._buffer.splice(Splice(*p[:4], tuple(map(reason_for, p.edits))) for p in dialog.table.ticked())
        self._workspace.tell(self.tr("Changes made: {count}. Undo takes them all back.").format(count=made))
