"""The text being edited. Every edit, typed or accepted, passes through here and past the file's format."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import count
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QTextCursor, QTextDocument

from proofreader.engine.core.edits import shared_ends
from proofreader.engine.core.messages import Message
from proofreader.engine.core.passages import Passage
from proofreader.formats import Document, Reason, new_document
from proofreader.ui.page.history import Change, History, Step
from proofreader.ui.page.offsets import to_offset, to_units

_line_ids = count()


class Place(NamedTuple):
    line: int  # an index, from 0
    offset: int  # in code points


class Splice(NamedTuple):
    """`text` in place of `start:end` of the line with index `line`."""

    line: int
    start: int
    end: int
    text: str
    reasons: tuple[Reason, ...] = ()


class Buffer(QObject):
    """`lines` mirrors the blocks of `text`. `ids` gives each line an id that lasts as long as its text does."""

    loaded = Signal()
    changed = Signal()
    refused = Signal(Message)
    about_to_edit = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.text = QTextDocument(self)
        self._writing = False
        self._to_take_back: Change | None = None
        self.load(new_document())

    def load(self, document: Document, unsaved: Sequence[str] | None = None, reasons: Sequence[Reason] = ()) -> None:
        """Show a document, or with `unsaved`, recovered edits to it."""
        self.document = document
        self.lines = list(document.lines if unsaved is None else unsaved)
        self.ids = [next(_line_ids) for _ in self.lines]
        self.history = History(saved=unsaved is None)
        self._earlier_reasons = list(reasons)
        self._caret = 0
        self.text.deleteLater()
        self.text = QTextDocument(self, undoRedoEnabled=False)
        self.text.setPlainText("\n".join(self.lines))
        self.loaded.emit()
        self.text.documentLayout()  # Without one, Qt does not say where the text changed.
        self.text.contentsChange.connect(self._notice_typing)
        self.text.contentsChanged.connect(self._take_back)
        self.changed.emit()

    def passages(self) -> list[Passage]:
        return self.document.passages(self.lines)

    def reasons(self) -> tuple[Reason, ...]:
        return tuple(dict.fromkeys(self._earlier_reasons + self.history.reasons()))

    def index_of(self, line_id: int) -> int | None:
        try:
            return self.ids.index(line_id)
        except ValueError:
            return None

    def position(self, place: Place) -> int:
        return self.text.findBlockByNumber(place.line).position() + to_units(self.lines[place.line], place.offset)

    def place(self, position: int) -> Place:
        block = self.text.findBlock(position)
        return Place(block.blockNumber(), to_offset(block.text(), position - block.position()))

    def splice(self, splices: Iterable[Splice]) -> int:
        """Make splices that do not overlap, as one undo step. Returns how many the format admitted."""
        by_line: defaultdict[int, list[Splice]] = defaultdict(list)
        for splice in sorted(splices):
            by_line[splice.line].append(splice)
        changes = [self._change_for(by_line[line]) for line in sorted(by_line, reverse=True)]
        if not changes:
            return 0
        if refusal := self._refusal(changes):
            changes = self._admissible(changes)
        made = [splice for change in changes for splice in by_line[change.first]]
        if made:
            self._make(changes)
            self.history.add(Step(changes, [reason for splice in made for reason in splice.reasons]))
            self.changed.emit()
        if refusal:
            self.refused.emit(refusal)
        return len(made)

    def undo(self) -> int | None:
        """Returns the position at which to put the caret, or None if nothing was undone."""
        self.about_to_edit.emit()
        if not self.history.done or not self._replay(self.history.done[-1].inverse()):
            return None
        self.history.step_back()
        self.changed.emit()
        return self._caret

    def redo(self) -> int | None:
        self.about_to_edit.emit()
        if not self.history.undone or not self._replay(self.history.undone[-1]):
            return None
        self.history.step_forward()
        self.changed.emit()
        return self._caret

    def _replay(self, step: Step) -> bool:
        if refusal := self._refusal(step.changes):
            self.refused.emit(refusal)
            return False
        self._make(step.changes)
        return True

    def _change_for(self, splices: Sequence[Splice]) -> Change:
        old = self.lines[splices[0].line]
        pieces, at = [], 0
        for splice in splices:
            pieces += [old[at : splice.start], splice.text]
            at = splice.end
        return Change(splices[0].line, [old], "".join([*pieces, old[at:]]).split("\n"))

    def _refusal(self, changes: Sequence[Change]) -> Message | None:
        lines = list(self.lines)
        for first, old, new in changes:
            lines[first : first + len(old)] = new
        return self.document.admit(lines, min(change.first for change in changes))

    def _admissible(self, changes: Sequence[Change]) -> list[Change]:
        changes = [change for change in changes if self.document.holds(change.first, change.new)]
        if not changes or not self._refusal(changes):
            return list(changes)
        admitted: list[Change] = []
        for change in changes:
            if not self._refusal([*admitted, change]):
                admitted.append(change)
        return admitted

    def _make(self, changes: Sequence[Change]) -> None:
        self._write(changes)
        for change in changes:
            self._mirror(change)

    def _write(self, changes: Sequence[Change]) -> None:
        self._writing = True
        cursor = QTextCursor(self.text)
        cursor.beginEditBlock()
        for change in changes:
            old, new = "\n".join(change.old), "\n".join(change.new)
            head, tail = shared_ends(old, new)
            start = self.text.findBlockByNumber(change.first).position()
            cursor.setPosition(start + to_units(old, head))
            cursor.setPosition(start + to_units(old, len(old) - tail), QTextCursor.MoveMode.KeepAnchor)
            cursor.insertText(new[head : len(new) - tail])
        self._caret = cursor.position()
        cursor.endEditBlock()
        self._writing = False

    def _mirror(self, change: Change) -> None:
        replaced = slice(change.first, change.first + len(change.old))
        unchanged = dict(zip(change.old, self.ids[replaced], strict=True))
        self.ids[replaced] = [unchanged.pop(line) if line in unchanged else next(_line_ids) for line in change.new]
        self.lines[replaced] = change.new

    def _notice_typing(self, position: int, _removed: int, added: int) -> None:
        if self._writing:
            return
        end = self.text.characterCount() - 1
        first, last = (self.text.findBlock(min(at, end)).blockNumber() for at in (position, position + added))
        new = [self.text.findBlockByNumber(number).text() for number in range(first, last + 1)]
        change = Change(first, self.lines[first : last + 1 + len(self.lines) - self.text.blockCount()], new)
        if change.old == change.new:
            return  # Formatting, or text that is still being composed.
        if refusal := self._refusal([change]):
            self._to_take_back = change
            self.refused.emit(refusal)
        else:
            self._mirror(change)
            self.history.add_typed(change)
            self.changed.emit()

    def _take_back(self) -> None:
        # Not at once: Qt has not laid out the edit while it is still telling where it was.
        change, self._to_take_back = self._to_take_back, None
        if change:
            self._write([change.inverse()])
