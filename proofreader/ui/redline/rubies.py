"""Adding, changing and removing ruby: Word's own, or Aozora Bunko's notation in plain text."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QLineEdit

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.passages import RubySpan
from proofreader.formats.aozora import with_ruby
from proofreader.formats.catalogue import TEXT
from proofreader.tools.excerpts import shortened
from proofreader.ui.dialogs.prompts import showing_errors
from proofreader.ui.markup import strong
from proofreader.ui.page.buffer import Splice
from proofreader.ui.page.places import Extent, Place
from proofreader.ui.redline.popup import Popup
from proofreader.ui.widgets import button, row
from proofreader.ui.workspace import Workspace

_LONGEST_BASE = 30
_NO_RUBY = Message(
    "Ruby can be edited in Word documents and in plain text.", "ルビを編集できるのは、Word 文書とテキストファイルです。"
)
_NO_BASE = Message(
    "Select the characters that the ruby is for, within one line.", "ルビを付ける文字を、1行の中で選んでください。"
)


class Rubies(QObject):
    def __init__(self, workspace: Workspace, popup: Popup) -> None:
        super().__init__(workspace.window)
        self._workspace, self._buffer, self._popup = workspace, workspace.buffer, popup

    def edit(self, selected: Extent, word: Extent, then: Callable[[], object] | None = None) -> None:
        """The ruby that is there, or else new ruby on the selection or the word. Raises ProofreaderError."""
        format = self._buffer.document.format
        if not format.tracks_changes and format != TEXT:
            raise ProofreaderError(_NO_RUBY)
        line, ruby = selected.start.line, self._ruby_at(selected)
        if ruby is None:
            start, end = selected if selected.start < selected.end else word
            if start.line != end.line or start == end:
                raise ProofreaderError(_NO_BASE)
            ruby = RubySpan(start.offset, end.offset, "", is_typed=not format.tracks_changes)
        field = QLineEdit(ruby.reading, placeholderText=self.tr("Reading"))
        field.setAccessibleName(self.tr("Reading"))
        field.selectAll()
        actions = row(button(self.tr("Set ruby"), lambda: self._set(line, ruby, field.text(), then), "primary"), None)
        if ruby.reading:
            actions.addWidget(button(self.tr("Remove ruby"), partial(self._set, line, ruby, "", then), "quiet"))
        base = shortened(self._buffer.lines[line][ruby.start : ruby.end], _LONGEST_BASE)
        title = strong(self.tr("Ruby for “{text}”").format(text=base))
        keys = self.tr("Enter confirm     Tab buttons     Esc cancel")
        self._popup.present(_base_of(line, ruby), title, [field, actions], keys)
        self._popup.take_focus()

    def _ruby_at(self, selected: Extent) -> RubySpan | None:
        """A selection that reaches beyond Word's ruby asks for new ruby in its place."""
        self._buffer.redline.settle()
        start, end = selected
        rubies = self._buffer.passages()[start.line].rubies if start.line == end.line else ()
        for ruby in sorted(rubies, reverse=True):
            last = ruby.end + (len(ruby.reading) + len("《》") if ruby.is_typed else 0)
            within = ruby.start <= start.offset and end.offset <= last
            if within or (ruby.is_typed and ruby.start < end.offset and start.offset < last):
                return ruby
        return None

    def _set(self, line: int, ruby: RubySpan, reading: str, then: Callable[[], object] | None) -> None:
        buffer, reading = self._buffer, reading.strip()
        with showing_errors(self._workspace.window):
            if reading != ruby.reading and ruby.is_typed:
                buffer.splice([Splice(line, *with_ruby(buffer.lines[line], ruby, reading))])
            elif reading != ruby.reading:
                base = _base_of(line, ruby)
                buffer.revise(buffer.review.with_ruby(base, reading), base.start)
            self._popup.dismiss()
            if then:
                then()


def _base_of(line: int, ruby: RubySpan) -> Extent:
    return Extent(Place(line, ruby.start), Place(line, ruby.end))
