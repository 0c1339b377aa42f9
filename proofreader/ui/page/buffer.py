"""The text being edited. Every edit, typed or accepted, passes through here and past the file's format."""

from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate, count, groupby
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QTextCursor, QTextDocument

from proofreader.engine.core.edits import shared_ends
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.formats import Document, Reason, new_document
from proofreader.formats.annotations import JoinedLines
from proofreader.formats.changes import changes_between
from proofreader.formats.review import Review
from proofreader.ui.page.anchors import Anchors
from proofreader.ui.page.history import Action, Change, History, Standing, Step
from proofreader.ui.page.offsets import to_offset, to_units
from proofreader.ui.page.places import Delta, Place
from proofreader.ui.page.redline import Redline

_line_ids = count()


class Splice(NamedTuple):
    """`text` in place of `start:end` of the line with index `line`."""

    line: int
    start: int
    end: int
    text: str
    reasons: tuple[Reason, ...] = ()
    reach: int = 0  # It stands or falls with the splices on this many following lines.


class Buffer(QObject):
    """`lines` mirrors the blocks of `text`. `ids` gives each line an id that lasts as long as its text does.

    `review` holds the comments, ruby and verdicts that are saved with the lines.
    """

    loaded = Signal()
    changed = Signal()
    refused = Signal(Message)
    about_to_edit = Signal()
    about_to_change = Signal(object)  # the indices of the lines, which `lines` still holds as they were

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.text = QTextDocument(self)
        self._writing = False
        self._to_take_back: Change | None = None
        self.redline = Redline(self)
        self.load(new_document())

    def load(
        self,
        document: Document,
        unsaved: Sequence[str] | None = None,
        reasons: Sequence[Reason] = (),
        anchors: Anchors | None = None,
        review: Review | None = None,
        earlier: Sequence[str] | None = None,
    ) -> None:
        """Show a document, or with `unsaved`, recovered edits to it.

        `earlier` is the text before edits that were saved, in a format that cannot track them itself.
        """
        self.document = document
        self.lines = list(document.lines if unsaved is None else unsaved)
        self.ids = [next(_line_ids) for _ in self.lines]
        self.history = History(saved=unsaved is None)
        self.anchors = anchors or Anchors()
        self.review, self.earlier = review or Review(), earlier
        self._earlier_reasons = list(reasons)
        self._caret = 0
        self.text.deleteLater()
        self.text = QTextDocument(self, undoRedoEnabled=False)
        self.text.setPlainText("\n".join(self.lines))
        self.loaded.emit()
        self.text.documentLayout()  # Without one, Qt does not say where the text changed.
        self.text.contentsChange.connect(self._notice_typing)
        self.text.contentsChanged.connect(self._take_back)
        self.redline.start()
        self.changed.emit()

    @property
    def original(self) -> Sequence[str]:
        """The text against which the user's own edits are shown."""
        return self.document.lines if self.earlier is None else self.earlier

    def passages(self) -> list[Passage]:
        return self.redline.with_rubies(self.document.passages(self.lines))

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
        by_line = _by_line(splices)
        changes = [self._change_for(by_line[line]) for line in reversed(by_line)]
        if not changes:
            return 0
        if refusal := self._refusal(changes):
            refused = self.refused_lines(splice for on_line in by_line.values() for splice in on_line)
            changes = [change for change in changes if change.first not in refused]
            if not refused or (changes and self._refusal(changes)):
                changes = []
        made = [splice for change in changes for splice in by_line[change.first]]
        if made:
            self.about_to_change.emit([change.first for change in changes])
            self.history.add(Step(changes, self._standing(), [why for splice in made for why in splice.reasons]))
            self._make(changes)
            self._announce(changes)
        if refusal:
            self.refused.emit(refusal)
        return len(made)

    def rewrite(self, deltas: Sequence[Delta], reasons: Sequence[Reason] = ()) -> Message | None:
        """Make edits that may join and part lines, as one undo step; or none of them, and return the format's refusal.

        They are in text order, and apart.
        """
        runs: list[list[Delta]] = []  # each over lines that no other run touches
        for delta in deltas:
            if runs and runs[-1][-1].start.after(runs[-1][-1].old).line == delta.start.line:
                runs[-1].append(delta)
            else:
                runs.append([delta])
        changes = [self._change_over(run) for run in reversed(runs)]
        if not changes or (refusal := self._refusal(changes)):
            return refusal if changes else None
        self.about_to_change.emit(sorted(index for change in changes for index in self._indices_of(change)))
        self.history.add(Step(changes, self._standing(), reasons))
        self._make(changes)
        self._announce(changes)
        return None

    def refused_lines(self, splices: Iterable[Splice]) -> set[int]:
        """The indices of the lines on which `splice` would make nothing."""
        by_line = _by_line(splices)
        refused: set[int] = set()
        bound: list[int] = []
        last = -1
        for line, on_line in by_line.items():
            bound.append(line)
            last = max(last, line + max(splice.reach for splice in on_line))
            if line == last:
                if not all(self.document.holds(index, self._change_for(by_line[index]).new) for index in bound):
                    refused.update(bound)
                bound = []
        return refused

    def perform(self, action: Action) -> None:
        """Do something that leaves the text alone, as an undo step. Raises ProofreaderError."""
        action.do()
        self.history.add(Step((), self._standing(), action=action))
        self.changed.emit()

    def revise(self, review: Review, place: Place) -> None:
        """Take another review as an undo step, with what its verdicts do to the text. Raises ProofreaderError."""
        changes = []
        if review.verdicts != self.review.verdicts:
            changes = _changes_to(self.lines, self.document.decide(self.lines, review))
        elif refusal := self.document.review_refusal(self.lines, review):
            raise ProofreaderError(refusal)
        self.about_to_change.emit([index for change in changes for index in self._indices_of(change)])
        self.history.add(Step(changes, self._standing(), place=place))
        self.review = review
        self._make(changes)
        self._announce(changes)

    def amend_review(self, amend: Callable[[Review], Review]) -> None:
        """Change the comments in every state of the text, and so without an undo step."""
        self.history.amend_reviews(amend)
        if (review := amend(self.review)) != self.review:
            self.review = review
            self.history.mark_unsaved()
            self._announce(())

    def undo(self) -> int | None:
        """Returns the position at which to put the caret, or None if nothing was undone."""
        self.about_to_edit.emit()
        if not self.history.done:
            return None
        step = self.history.done[-1]
        changes = [change.inverse() for change in reversed(step.changes)]
        return self._replay(step, changes, step.action and step.action.undo, self.history.step_back)

    def redo(self) -> int | None:
        self.about_to_edit.emit()
        if not self.history.undone:
            return None
        step = self.history.undone[-1]
        return self._replay(step, step.changes, step.action and step.action.do, self.history.step_forward)

    def _replay(
        self, step: Step, changes: Sequence[Change], act: Callable[[], object] | None, turn: Callable[[Standing], None]
    ) -> int | None:
        try:
            self._admit(changes, step.standing.review)
            if act:
                act()
        except ProofreaderError as error:
            self.refused.emit(error.message)
            return None
        self.about_to_change.emit(sorted({index for change in changes for index in self._indices_of(change)}))
        turn(self._standing())
        self._make(changes)
        self.anchors.put_back(step.standing.anchored)
        self.review = step.standing.review
        self._announce(changes)
        place = step.action.place if step.action else step.place
        return self.position(place) if place and not changes else self._caret

    def _admit(self, changes: Sequence[Change], review: Review) -> None:
        """Raises ProofreaderError, and then the document has the verdicts that it had."""
        decided = self.document.decide(self.lines, review) if review.verdicts != self.review.verdicts else None
        if changes and (refusal := self._refusal(changes)):
            if decided:
                self.document.decide(decided, self.review)
            raise ProofreaderError(refusal)

    def _standing(self) -> Standing:
        return Standing(self.anchors.extents, self.review)

    def _announce(self, changes: Sequence[Change]) -> None:
        self.redline.follow(changes)
        self.changed.emit()

    def _indices_of(self, change: Change) -> range:
        return range(change.first, min(change.first + len(change.old), len(self.lines)))

    def _change_for(self, splices: Sequence[Splice]) -> Change:
        line, old = splices[0].line, self.lines[splices[0].line]
        pieces, at = [], 0
        for splice in splices:
            pieces += [old[at : splice.start], splice.text]
            at = splice.end
        deltas = [Delta.between(Place(line, s.start), old[s.start : s.end], s.text) for s in reversed(splices)]
        return Change(line, [old], "".join([*pieces, old[at:]]).split("\n"), deltas)

    def _change_over(self, deltas: Sequence[Delta]) -> Change:
        first, last = deltas[0].start.line, deltas[-1].start.after(deltas[-1].old).line
        old = self.lines[first : last + 1]
        starts, text = list(accumulate((len(line) + 1 for line in old), initial=0)), "\n".join(old)
        for (line, offset), removed, added in reversed(deltas):
            at = starts[line - first] + offset
            text = text[:at] + added + text[at + len(removed) :]
        return Change(first, old, text.split("\n"), deltas[::-1])

    def _refusal(self, changes: Sequence[Change]) -> Message | None:
        lines = list(self.lines)
        for first, old, new, _ in changes:
            lines[first : first + len(old)] = new
        return self.document.admit(lines, min(change.first for change in changes))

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
        self.anchors.follow(change.deltas)
        self.review = self.review.after_edit(change.first, change.old, change.new)

    def _notice_typing(self, position: int, _removed: int, added: int) -> None:
        if self._writing:
            return
        end = self.text.characterCount() - 1
        first, last = (self.text.findBlock(min(at, end)).blockNumber() for at in (position, position + added))
        new = [self.text.findBlockByNumber(number).text() for number in range(first, last + 1)]
        old = self.lines[first : last + 1 + len(self.lines) - self.text.blockCount()]
        if old == new:
            return  # Formatting, or text that is still being composed.
        near = self.place(min(position, end)).offset
        change = Change(first, old, new, [Delta.between(Place(first, 0), "\n".join(old), "\n".join(new), near)])
        if refusal := self._refusal([change]):
            self._to_take_back = change
            self.refused.emit(refusal)
        else:
            self.about_to_change.emit(self._indices_of(change))
            self.history.add_typed(change, self._standing())
            self._mirror(change)
            self._announce([change])

    def _take_back(self) -> None:
        # Not at once: Qt has not laid out the edit while it is still telling where it was.
        change, self._to_take_back = self._to_take_back, None
        if change:
            self._write([change.inverse()])


def _changes_to(old: Sequence[str], new: Sequence[str]) -> list[Change]:
    """From the end, so that the places of the others hold."""
    joined, lines, changes = JoinedLines(old), list(old), []
    for start, end, text in reversed(changes_between(joined.text, "\n".join(new))):
        first, last = joined.range(start, end)
        replaced = slice(first.line, last.line + 1)
        made = (lines[first.line][: first.offset] + text + lines[last.line][last.offset :]).split("\n")
        changes.append(Change(first.line, lines[replaced], made, [Delta(first, joined.text[start:end], text)]))
        lines[replaced] = made
    return changes


def _by_line(splices: Iterable[Splice]) -> dict[int, list[Splice]]:
    """In text order."""
    return {line: list(on_line) for line, on_line in groupby(sorted(splices), key=lambda splice: splice.line)}
