"""Saving, and the questions that may come before it."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from proofreader.formats import SaveOptions, UnencodableError, save_filters
from proofreader.ui.dialogs.prompts import choose, confirm, file_to_save
from proofreader.ui.dialogs.tracked_changes import TrackedChangesDialog
from proofreader.ui.files.query_file import Kept, Said, said_in, write_queries
from proofreader.ui.language import say
from proofreader.ui.workspace import Workspace
from proofreader.workspace.textfile import stamp_of


class Saving(QObject):
    """Its commands raise ProofreaderError or CancelledError when nothing was saved."""

    saved = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.window)
        self._workspace, self._buffer, self._window = workspace, workspace.buffer, workspace.window
        self.asked_about_tracking = False
        self._known_queries: dict[str, Said] = {}  # that this window has had, so that one which was undone stays away
        self._buffer.loaded.connect(self._forget)

    def display_name(self) -> str:
        return Path(self._buffer.document.name).name or self.tr("Untitled")

    def suggested_path(self) -> Path:
        document = self._buffer.document
        return document.path.absolute() if document.path else Path(self.display_name()).with_suffix(".txt")

    def save(self, encoding: str | None = None) -> None:
        path = self._buffer.document.path
        self._write(path, encoding) if path else self.save_as(encoding)

    def save_as(self, encoding: str | None = None) -> None:
        filters = save_filters(self._buffer.document.format)
        path = file_to_save(self._window, self.tr("Save As"), filters, self.suggested_path())
        self.asked_about_tracking = False
        self._write(path, encoding)

    def notice_deletion(self) -> bool:
        """Whether the file is gone. The text then counts as unsaved, and so gets a recovery copy."""
        path = self._buffer.document.path
        is_gone = path is not None and stamp_of(path) is None
        if is_gone and self._buffer.history.is_saved:
            self._buffer.history.mark_unsaved()
            self._buffer.changed.emit()
        return is_gone

    def settle(self) -> None:
        """Returns once the text in the window may be dropped."""
        self._workspace.editor.finish_composing()
        question = self.tr("“{name}” has unsaved changes. Save them?")
        if self.notice_deletion():
            question = self.tr("“{name}” was deleted or moved, so this may be the last copy. Save it?")
        question = question.format(name=self.display_name())
        # Saving as bare text leaves a Word document unsaved, and then the question stands.
        while not self._buffer.history.is_saved and choose(self._window, question, self.tr("Save"), self.tr("Discard")):
            self.save()

    def _forget(self) -> None:
        self.asked_about_tracking = False
        # Recovered queries may differ from their file's by the user's own unsaved changes.
        self._known_queries = said_in(self._buffer.review) if self._buffer.history.is_saved else {}

    def _write(self, path: Path, encoding: str | None) -> None:
        self._workspace.editor.finish_composing()
        document = self._buffer.document
        is_export = document.is_export(path)
        options = replace(SaveOptions() if is_export else self._options(), encoding=encoding)
        if document.is_at(path) and document.changed_on_disk():
            question = self.tr("Another program has changed “{name}”. Overwriting it loses those changes.")
            if choose(self._window, question.format(name=path.name), self.tr("Save As…"), self.tr("Overwrite")):
                self.save_as(encoding)
                return
        try:
            document.save(path, self._buffer.lines, options)
        except UnencodableError as error:
            choose(self._window, say(error.message), self.tr("Save as UTF-8"))
            document.save(path, self._buffer.lines, replace(options, encoding="utf-8"))
        if is_export:
            self._workspace.tell(self.tr("Only the text was written to {name}.").format(name=path.name))
        else:
            self._write_queries(path)
            self._buffer.history.mark_saved()
            self._workspace.tell(self.tr("Saved {name}.").format(name=path.name))
            self.saved.emit()

    def _write_queries(self, path: Path) -> None:
        buffer = self._buffer
        if not buffer.document.format.tracks_changes:
            kept = Kept(buffer.review, buffer.original, buffer.reasons())
            write_queries(path, buffer.lines, kept, self._known_queries)
            self._known_queries |= said_in(buffer.review)

    def _options(self) -> SaveOptions:
        document, preferences = self._buffer.document, self._workspace.preferences
        if not document.format.tracks_changes:
            return SaveOptions()
        if tuple(self._buffer.lines) == document.lines and not self._buffer.review.rubies:
            return SaveOptions(review=self._buffer.review)
        if not self.asked_about_tracking:
            confirm(TrackedChangesDialog(preferences, self._window))
            self.asked_about_tracking = True
        choices, review = preferences.now, self._buffer.review  # A name given just now has signed the queries.
        reasons = self._buffer.reasons() if choices.track_changes else ()
        author = choices.author or SaveOptions.author
        return SaveOptions(
            choices.track_changes, author, reasons, comment_reasons=choices.comment_reasons, review=review
        )
