"""Accepting and rejecting tracked changes, and taking back one's own edits."""

from collections.abc import Callable, Sequence
from functools import partial, reduce

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QLabel

from proofreader.formats.annotations import ChangeKind, text_in
from proofreader.formats.corrections import Correction
from proofreader.formats.review import Review
from proofreader.tools.excerpts import shortened, surroundings
from proofreader.ui.dialogs.base import TickDialog
from proofreader.ui.dialogs.prompts import confirm, inform, showing_errors
from proofreader.ui.markup import added, muted, plain, removed, strong
from proofreader.ui.page.red_ink import visible
from proofreader.ui.redline.comments import byline
from proofreader.ui.redline.popup import Popup
from proofreader.ui.table import Rich, Table
from proofreader.ui.widgets import button, label, row
from proofreader.ui.workspace import Workspace

_CONTEXT = 13
_LONGEST = 120


class Changes(QObject):
    def __init__(self, workspace: Workspace, popup: Popup) -> None:
        super().__init__(workspace.window)
        self._workspace, self._buffer, self._popup = workspace, workspace.buffer, popup

    def name_of(self, correction: Correction) -> str:
        if correction.is_of_ruby(self._buffer.lines):
            return self.tr("Ruby")
        start, end = correction.range
        special = {
            ChangeKind.FORMATTING: self.tr("Formatting"),
            ChangeKind.MOVED_HERE: self.tr("Moved here"),
            ChangeKind.MOVED_AWAY: self.tr("Moved away"),
        }
        plainly = self.tr("Deleted") if start == end else self.tr("Replaced") if correction.deleted else None
        return special.get(correction.kind) or plainly or self.tr("Inserted")

    def texts_of(self, correction: Correction) -> tuple[str, str]:
        """What went and what came, fit to show."""
        new = text_in(self._buffer.lines, correction.range)
        if correction.is_of_ruby(self._buffer.lines):
            reading = dict(self._buffer.redline.rubies).get(correction.range)
            return "", f"{new}《{reading}》" if reading else new
        return visible(shortened(correction.deleted, _LONGEST)), visible(shortened(new, _LONGEST))

    def show(self, correction: Correction, then: Callable[[], object]) -> None:
        """`then` follows a decision."""

        def decide(accept: bool) -> None:
            with showing_errors(self._workspace.window):
                self._decide([correction], accept) if correction.ids else self._take_back(correction)
                then()

        if correction.ids:
            who = byline(correction.author, correction.date)
            accept = button(self.tr("Accept change"), partial(decide, True), "primary")
            actions = row(accept, button(self.tr("Reject change"), partial(decide, False)), None)
        else:
            who = strong(self.tr("Your edit"))
            keep = button(self.tr("Keep"), then, "primary")
            actions = row(keep, button(self.tr("Take back"), partial(decide, False)), None)
        change = QLabel(f"<big>{self._in_context(correction)}</big>", textFormat=Qt.TextFormat.RichText, wordWrap=True)
        reason = [label(shortened(correction.reason.text, 2 * _LONGEST), "muted")] if correction.reason else []
        keys = self.tr("Enter press     Tab buttons     F7 next     Esc close")
        title = f"{who}&nbsp;&nbsp;{muted(self.name_of(correction))}"
        self._popup.present(correction.range, title, [change, *reason, actions], keys)

    def decide_all(self, accept: bool) -> None:
        """Those that the user leaves ticked, as one undo step."""
        self._workspace.editor.finish_composing()
        self._buffer.redline.settle()
        if not self._buffer.redline.tracked:
            inform(self._workspace.window, self.tr("This document came with no tracked changes, or none is left."))
            return
        title = self.tr("Accept Tracked Changes") if accept else self.tr("Reject Tracked Changes")
        action = self.tr("Accept ({count})") if accept else self.tr("Reject ({count})")
        dialog = TickDialog(self._workspace.window, title, action)
        columns = {self.tr("Line"): 6, self.tr("Author"): 10, self.tr("Kind"): 7, self.tr("Change"): 0}
        table = Table(title, columns, self._cells, tickable=True)
        table.fill(self._buffer.redline.tracked, ticked=True)
        dialog.offer(self.tr("Untick any that should stay undecided."), table)
        confirm(dialog)
        self._decide(table.ticked(), accept)
        self._workspace.tell(self.tr("Decided: {count}. Undo takes them all back.").format(count=len(table.ticked())))

    def _cells(self, correction: Correction) -> tuple[str, ...]:
        line = str(correction.range.start.line + 1)
        return line, correction.author, self.name_of(correction), Rich(self._in_context(correction))

    def _in_context(self, correction: Correction) -> str:
        lines, (start, end), (old, new) = self._buffer.lines, correction.range, self.texts_of(correction)
        before, after = surroundings(lines[start.line][: start.offset], lines[end.line][end.offset :], _CONTEXT)
        return plain(before) + removed(old) + added(new) + plain(after)

    def _decide(self, corrections: Sequence[Correction], accept: bool) -> None:
        ids = (identifier for correction in corrections for identifier in correction.ids)
        review = self._buffer.review.with_verdict(ids, accept)
        for correction in corrections:  # Left behind, a reason would pass for a question.
            review = reduce(Review.without_comment, correction.comment_ids, review)
        self._buffer.revise(review, corrections[0].range.start)

    def _take_back(self, correction: Correction) -> None:
        buffer, editor = self._buffer, self._workspace.editor
        if correction.is_of_ruby(buffer.lines):
            buffer.revise(buffer.review.without_ruby_edits(correction.range), correction.range.start)
        else:
            editor.select(*correction.range)
            editor.insertPlainText(correction.deleted)
