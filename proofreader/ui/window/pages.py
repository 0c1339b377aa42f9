"""The editor, alone or with another version beside it and the changes below."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QSizePolicy, QSplitter

from proofreader.engine.core.messages import Message
from proofreader.formats import Document, open_document, open_filters
from proofreader.tools.comparison import Comparison, original_of, version_of
from proofreader.ui.dialogs.prompts import choose, files_to_open
from proofreader.ui.language import say
from proofreader.ui.panels.change_list import ChangeList
from proofreader.ui.panels.comparison import OriginalView, Other
from proofreader.ui.widgets import label
from proofreader.ui.workspace import Workspace

_SHARES = [1000, 420]  # of the height, for the pages and for the changes


class Pages(QSplitter):
    comparing = Signal(bool)
    room_wanted = Signal(bool)  # while another file is compared, when the findings are not what is read

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        self._workspace, self._buffer = workspace, workspace.buffer
        self.original, self.changes = OriginalView(workspace), ChangeList()
        self._captions = [label(style="caption", wrap=False) for _ in range(2)]
        self._starts_at_first = False
        pages = QFrame()
        pages.setObjectName("pages")
        self._grid = QGridLayout(pages)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setHorizontalSpacing(1)
        self._grid.setVerticalSpacing(0)
        self._grid.setColumnStretch(1, 1)
        for column, page in enumerate((self.original, workspace.editor)):
            self._captions[column].setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            self._grid.addWidget(self._captions[column], 0, column)
            self._grid.addWidget(page, 1, column)
        self.addWidget(pages)
        self.addWidget(self.changes)
        self.original.compared.connect(self._list)
        self.original.failed.connect(self._explain)
        self.changes.chosen.connect(self.original.go_to)
        self.changes.entered.connect(workspace.editor.setFocus)
        self.changes.dismissed.connect(self.close_comparison)
        self._buffer.loaded.connect(self.close_comparison)
        self._set_shown(False)

    def show_original(self, shown: bool) -> None:
        self._open(None, self.tr("Original"), self.tr("Edited")) if shown else self.close_comparison()

    def compare_with_file(self) -> None:
        other = self._choose_file(self.tr("Choose the Earlier Version"))
        caption = self.tr("Earlier: {name}").format(name=_name_of(other))
        self._open(Other(version_of(other)), caption, self.tr("This text"))
        self._tell_unread(other)

    def check_proof(self) -> None:
        """The corrections are the text's tracked changes and edits or, without any, what differs from a third file."""
        self._workspace.editor.finish_composing()
        original = original_of(self._buffer.document, self._buffer.earlier)
        if [passage.text for passage in original.passages] == self._buffer.lines:
            question = self.tr(
                "This text has no edits or tracked changes. If it is the corrected version, "
                "choose the manuscript as it was before the corrections, and then the proof."
            )
            choose(self._workspace.window, question, self.tr("Choose the Manuscript…"))
            original = version_of(self._choose_file(self.tr("Choose the Manuscript Before the Corrections")))
        proof = self._choose_file(self.tr("Choose the Proof"))
        caption = self.tr("Proof: {name}").format(name=_name_of(proof))
        self._open(Other(version_of(proof), original), caption, self.tr("With your corrections"))
        self._tell_unread(proof)

    def step(self, step: int) -> None:
        if self.changes.isHidden():
            self.show_original(True)
            self._starts_at_first = True
        else:
            self.changes.step(step)

    def close_comparison(self) -> None:
        if not self.changes.isHidden():
            self._workspace.editor.setFocus()
            self._workspace.notices.dismiss("compared")
            self._set_shown(False)
            self.room_wanted.emit(False)

    def _choose_file(self, title: str) -> Document:
        near = self._buffer.document.path
        return open_document(files_to_open(self._workspace.window, title, open_filters(), near, several=False)[0])

    def _open(self, other: Other | None, *captions: str) -> None:
        self._workspace.editor.finish_composing()
        self._workspace.notices.dismiss("compared")
        for widget, caption in zip(self._captions, captions, strict=True):
            widget.setText(caption)
        self.changes.show_message(self.tr("Comparing…"))
        self.original.compare_with(other)
        self.room_wanted.emit(other is not None)
        self._set_shown(True)
        self.setSizes(_SHARES)
        self._starts_at_first = other is not None
        if other:
            self.changes.table.setFocus()

    def _tell_unread(self, other: Document) -> None:
        if notices := other.notices(other.lines):
            causes = (say(notice.message.about(_name_of(other))) for notice in notices)
            self._workspace.notices.post("compared", "\n".join(causes))

    def _set_shown(self, shown: bool) -> None:
        self._grid.setColumnStretch(0, int(shown))
        for widget in (self.original, self.changes, *self._captions):
            widget.setVisible(shown)
        self.comparing.emit(shown)

    def _list(self, comparison: Comparison) -> None:
        self.changes.show_comparison(comparison)
        if self._starts_at_first:
            self._starts_at_first = False
            self.changes.step(1)

    def _explain(self, cause: Message) -> None:
        self.changes.show_message(self.tr("The versions were not compared: {cause}").format(cause=say(cause)))


def _name_of(document: Document) -> str:
    return document.path.name if document.path else document.name
