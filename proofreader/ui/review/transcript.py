"""Clean Up Transcript: every step in one preview, then one undo step."""

from collections.abc import Sequence

from PySide6.QtCore import QObject

from proofreader.engine.core.messages import Message
from proofreader.formats import Reason
from proofreader.formats.subtitles import SubtitleDocument
from proofreader.service.protocol import CleanUp
from proofreader.tools.transcript.draft import Change, Draft, Step
from proofreader.ui.dialogs.prompts import choose, confirm, inform
from proofreader.ui.dialogs.transcript import TranscriptDialog
from proofreader.ui.files.opening import Opening
from proofreader.ui.language import say
from proofreader.ui.page.places import Delta, Place
from proofreader.ui.workspace import Workspace


class TranscriptCleanUp(QObject):
    def __init__(self, workspace: Workspace, opening: Opening) -> None:
        super().__init__(workspace.window)
        self._workspace, self._buffer, self._opening = workspace, workspace.buffer, opening

    def run(self) -> None:
        workspace = self._workspace
        workspace.editor.finish_composing()
        is_subtitles = isinstance(self._buffer.document, SubtitleDocument)
        query = CleanUp(self._buffer.passages(), is_subtitles)
        draft = workspace.queries.wait_for(query, self.tr("Reading the transcript…"))
        if not draft.changes:
            inform(workspace.window, self.tr("Nothing was found to clean up."))
            return
        note = self.tr(
            "Subtitles cannot hold paragraphs. With that step the result opens as a new text; the file stays."
        )
        confirm(dialog := TranscriptDialog(workspace.window, draft, note if is_subtitles else ""))
        if "\n".join(self._buffer.lines) != draft.text:
            inform(workspace.window, self.tr("The text changed meanwhile, so nothing was applied. Try again."))
            return
        self._apply(draft, chosen := dialog.chosen())
        workspace.tell(self.tr("Changes made: {count}. Undo takes them all back.").format(count=len(chosen)))

    def _apply(self, draft: Draft, chosen: Sequence[Change]) -> None:
        document = self._buffer.document
        makes_paragraphs = any(change.group.step is Step.PARAGRAPHS for change in chosen)
        if not isinstance(document, SubtitleDocument):
            refusal = self._rewrite(draft, chosen)
        elif makes_paragraphs:
            self._as_new_text(draft, chosen)
            return
        else:
            document.drops_empty_cues = True
            refusal = self._rewrite(draft, chosen, keep_lines=True)
        if refusal:
            question = self.tr("This file cannot take all of the changes. {reason}").format(reason=say(refusal))
            choose(self._workspace.window, question, self.tr("Open the Result as a New Text"))
            self._as_new_text(draft, chosen)

    def _as_new_text(self, draft: Draft, chosen: Sequence[Change]) -> None:
        self._opening.new_with(draft.text.split("\n"))
        self._rewrite(draft, chosen)

    def _rewrite(self, draft: Draft, chosen: Sequence[Change], keep_lines: bool = False) -> Message | None:
        deltas = []
        for start, end, text in draft.edits(chosen, keep_lines):
            line = draft.line_of(start)
            deltas.append(Delta(Place(line, start - draft.line_starts[line]), draft.text[start:end], text))
        reasons = [
            Reason(draft.text[start:end], text, say(change.group.title))
            for change in chosen
            for start, end, text in change.edits
            if change.group.step is Step.REPAIRS
        ]
        return self._buffer.rewrite(deltas, reasons)
