"""The length that the article in the window is to have, and the cuts that would bring it there."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal

from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats.document import changeable_unasked
from proofreader.service.protocol import FindAll
from proofreader.tools.length import Target, target_of
from proofreader.tools.length.cuts import cuts_for, with_concise_rules
from proofreader.ui.dialogs.prompts import confirm, inform
from proofreader.ui.dialogs.target_length import TargetLengthDialog
from proofreader.ui.files.saving import Saving
from proofreader.ui.language import say
from proofreader.ui.review.bulk import BulkEdits
from proofreader.ui.workspace import Workspace
from proofreader.workspace.commissions import Commission, commission_of, remember_commission

_TOPIC = "target"


class Fitting(QObject):
    changed = Signal()

    def __init__(self, workspace: Workspace, saving: Saving, bulk: BulkEdits) -> None:
        super().__init__(workspace.window)
        self._workspace, self._buffer, self._bulk = workspace, workspace.buffer, bulk
        self._own: Commission | None = None
        self._kept_for: Path | None = None
        self.target = Target()
        self._buffer.loaded.connect(self._recall)
        saving.saved.connect(self._follow_file)
        workspace.preferences.changed.connect(self._work_out)

    @property
    def commission(self) -> Commission:
        choices = self._workspace.preferences.now
        return self._own or Commission(
            choices.length_target, choices.hanging_punctuation, choices.vertical_lines, choices.count_body_only
        )

    def choose_target(self) -> None:
        confirm(dialog := TargetLengthDialog(self._workspace.window, self.commission))
        self.adopt(chosen := dialog.commission())
        if dialog.as_default.isChecked():
            self._workspace.preferences.update(
                length_target=chosen.length,
                hanging_punctuation=chosen.hanging,
                vertical_lines=chosen.vertical,
                count_body_only=chosen.body_only,
            )

    def adopt(self, commission: Commission) -> None:
        self._own = commission
        self._keep()
        self._work_out()

    def offer_cuts(self) -> None:
        workspace = self._workspace
        workspace.editor.finish_composing()
        passages, lines = self._buffer.passages(), list(self._buffer.lines)
        query = FindAll(passages, with_concise_rules(workspace.live.settings))
        findings = workspace.queries.wait_for(query, self.tr("Checking the whole text…"))
        cuts = cuts_for(passages, changeable_unasked(lines, findings), self.target)
        if not cuts.edits:
            text = self.tr("No concise rewrite would save a line. By hand, start where a last line is short.")
            inform(workspace.window, text)
            return
        text = self.tr("Lines saved: {lines}. Characters saved: {characters}. A line may need several rewrites.")
        explanation = text.format(lines=cuts.lines, characters=cuts.characters)
        self._bulk.apply(cuts.edits, self.tr("Cut to Fit"), explanation, lines)

    def _recall(self) -> None:
        self._own, self._kept_for = None, self._buffer.document.path
        self._workspace.notices.dismiss(_TOPIC)
        try:
            self._own = commission_of(self._kept_for) if self._kept_for else None
        except ProofreaderError as error:
            self._complain(error)
        self._work_out()

    def _follow_file(self) -> None:
        if self._buffer.document.path != self._kept_for:
            self._keep()

    def _keep(self) -> None:
        self._kept_for = self._buffer.document.path
        self._workspace.notices.dismiss(_TOPIC)
        try:
            if self._own and self._kept_for:
                remember_commission(self._kept_for, self._own)
        except ProofreaderError as error:
            self._complain(error)

    def _work_out(self) -> None:
        try:
            target = target_of(self.commission)
        except ProofreaderError as error:  # from a file that was edited by hand
            target = target_of(self.commission._replace(length=""))
            self._complain(error)
        if target != self.target:
            self.target = target
            self.changed.emit()

    def _complain(self, error: ProofreaderError) -> None:
        text = self.tr("The target length is not remembered. {cause}")
        self._workspace.notices.post(_TOPIC, text.format(cause=say(error.message)))
