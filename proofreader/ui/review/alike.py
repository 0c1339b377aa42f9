"""Accepting or ignoring, in one step, all the findings that share a row of the list."""

from collections.abc import Callable

from PySide6.QtCore import QObject

from proofreader.engine.core.edits import Edit, without_overlaps
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Ignored
from proofreader.ui.checking.live import Mark
from proofreader.ui.dialogs.preview import IgnoreDialog
from proofreader.ui.dialogs.prompts import confirm, showing_errors
from proofreader.ui.review.bulk import BulkEdits
from proofreader.ui.review.ignores import Ignores
from proofreader.ui.review.navigator import Navigator
from proofreader.ui.workspace import Workspace


class Alike(QObject):
    def __init__(
        self,
        workspace: Workspace,
        navigator: Navigator,
        ignores: Ignores,
        bulk: BulkEdits,
        findings_like: Callable[[Mark], list[Finding]],
    ) -> None:
        super().__init__(workspace.window)
        self._workspace, self._navigator, self._ignores, self._bulk = workspace, navigator, ignores, bulk
        self._findings_like = findings_like

    def accept(self) -> None:
        self._decide(self._accept)

    def ignore(self) -> None:
        self._decide(self._ignore)

    def _decide(self, decide: Callable[[list[Finding]], None]) -> None:
        target, keyboard = self._navigator.target(), self._navigator.card.has_keyboard()
        if not (findings := self._findings_like(target[1]) if target else []):
            self._workspace.tell(self.tr("There is no mark at the cursor. F8 goes to the next one."))
            return
        with showing_errors(self._workspace.window):
            decide(findings)
            self._navigator.advance_from(self._workspace.editor.caret, keyboard)

    def _accept(self, findings: list[Finding]) -> None:
        edits = without_overlaps(Edit(finding, finding.suggestions[0]) for finding in findings if finding.suggestions)
        self._bulk.apply(edits, self.tr("Accept All Like This"))

    def _ignore(self, findings: list[Finding]) -> None:
        confirm(dialog := IgnoreDialog(self._workspace.window, list(self._workspace.buffer.lines), findings))
        ticked = dialog.table.ticked()
        self._ignores.add([Ignored.once(finding) for finding in ticked], self._workspace.editor.caret)
        self._workspace.tell(self.tr("Marks ignored: {count}. Undo brings them back.").format(count=len(ticked)))
