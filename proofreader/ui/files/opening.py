"""Bringing a document into the window, and noticing when its file changes."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Signal
from PySide6.QtWidgets import QInputDialog

from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats import (
    ENCODINGS,
    Document,
    UndecodableError,
    new_document,
    open_document,
    open_filters,
    read_document,
)
from proofreader.formats.review import Review
from proofreader.ui.dialogs.prompts import confirm, files_to_open, folder_to_open, showing_errors
from proofreader.ui.files.query_file import Kept, read_queries
from proofreader.ui.files.saving import Saving
from proofreader.ui.language import say
from proofreader.ui.markup import plain
from proofreader.ui.workspace import Workspace
from proofreader.workspace.issue import is_folder
from proofreader.workspace.textfile import Stamp, stamp_of

SAMPLE = RESOURCES / "sample.txt"
_DOCUMENT_NOTICES = ("sample", "encoding", "disk", "recovered", "queries")


class Opening(QObject):
    """Its commands raise ProofreaderError or CancelledError, and then the window keeps its text."""

    window_requested = Signal(list)  # for these files

    def __init__(self, workspace: Workspace, saving: Saving) -> None:
        super().__init__(workspace.window)
        self._workspace, self._saving = workspace, saving
        self._buffer, self._window, self._notices = workspace.buffer, workspace.window, workspace.notices
        self._seen: Stamp = None
        self._window.installEventFilter(self)
        saving.saved.connect(self._adopt_file)

    def new(self) -> None:
        if not self._window.isWindow():  # An article keeps its place in its issue.
            self.window_requested.emit([])
            return
        self._saving.settle()
        self._load(new_document())

    def new_with(self, lines: Sequence[str]) -> None:
        """A new text that starts with these lines, unsaved."""
        self._saving.settle()
        self._load(new_document(), lines)

    def choose_files(self) -> None:
        recent = self._workspace.preferences.now.recent_files
        near = self._buffer.document.path or (Path(recent[0]) if recent else None)
        self.open_files(files_to_open(self._window, self.tr("Open"), open_filters(), near))

    def choose_folder(self) -> None:
        self.open(folder_to_open(self._window, self.tr("Open a Folder as an Issue"), self._buffer.document.path))

    def open_files(self, paths: Sequence[Path]) -> None:
        """The first opens here, and the others in windows of their own."""
        if paths[1:]:
            self.window_requested.emit(paths[1:])
        self.open(paths[0])

    def open(self, path: Path, encoding: str | None = None) -> None:
        if is_folder(path) or not (self._window.isWindow() or path is self._buffer.document.path):
            self.window_requested.emit([path])
            return
        self._saving.settle()
        try:
            document = open_document(path, encoding)
        except UndecodableError as error:
            document = open_document(path, self._ask_encoding(say(error.message)))
        self.show(document)

    def show(self, document: Document) -> None:
        """In place of the window's text, without asking."""
        self._load(document)
        if document.encoding and document.other_encodings:
            text = self.tr(
                "The encoding is uncertain; the file was read as {encoding}. If it looks wrong, try another."
            )
            others = {ENCODINGS[key]: partial(self._reopen_from_notice, key) for key in document.other_encodings}
            self._notices.post("encoding", text.format(encoding=ENCODINGS[document.encoding]), others)

    def reopen(self, encoding: str | None = None) -> None:
        if self._buffer.document.path:
            self.open(self._buffer.document.path, encoding)

    def open_sample(self) -> None:
        self._saving.settle()
        self._load(read_document(SAMPLE.read_bytes(), self.tr("Sample article")))
        text = self.tr("This sample shows every kind of mark. Click one, or press F8, to see why it is there.")
        self._notices.post("sample", text, {self.tr("Open your own file…"): self._choose_from_notice})

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.WindowActivate:
            self._notice_change_on_disk()
        return False

    def _load(self, document: Document, unsaved: Sequence[str] | None = None) -> None:
        kept, problem = Kept(Review()), None
        if document.path and not document.format.tracks_changes:
            try:
                kept = read_queries(document.path, document.lines)
            except ProofreaderError as error:
                problem = error.message
        self._buffer.load(document, unsaved, reasons=kept.reasons, review=kept.review, earlier=kept.earlier)
        self._adopt_file()
        if problem:
            self._notices.post("queries", say(problem))
        if self._window.isWindow() or self._window.isVisible():  # An article that is out of sight would take the keys.
            self._workspace.editor.setFocus()

    def _adopt_file(self) -> None:
        self._notices.dismiss(*_DOCUMENT_NOTICES)
        if (path := self._buffer.document.path) and self._window.isWindow():
            self._workspace.preferences.add_recent(path)

    def _notice_change_on_disk(self) -> None:
        document = self._buffer.document
        if self._saving.notice_deletion():
            self._notices.post("disk", self.tr("This file was deleted or moved. Save to keep the text."))
        elif document.path and (stamp := stamp_of(document.path)) != self._seen:
            self._seen = stamp
            if document.changed_on_disk():
                text = self.tr("Another program has changed this file.")
                self._notices.post("disk", text, {self.tr("Reload"): self._reopen_from_notice})

    def _ask_encoding(self, problem: str) -> str:
        dialog = QInputDialog(self._window)
        dialog.setWindowTitle(self.tr("Choose an Encoding"))
        dialog.setLabelText(plain(problem))
        dialog.setComboBoxItems(list(ENCODINGS.values()))
        confirm(dialog)
        return next(key for key, title in ENCODINGS.items() if title == dialog.textValue())

    def _reopen_from_notice(self, encoding: str | None = None) -> None:
        with showing_errors(self._window):
            self.reopen(encoding)

    def _choose_from_notice(self) -> None:
        with showing_errors(self._window):
            self.choose_files()
