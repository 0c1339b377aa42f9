"""What stands on and around the text while it is edited: styles, pictures, ruby, comments and corrections."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from PySide6.QtCore import QObject, Signal

from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.passages import Passage, RubySpan
from proofreader.formats import SaveOptions
from proofreader.formats.annotations import Annotations, Comment, LineStyle, Placeholder, Ruby
from proofreader.formats.corrections import Correction, corrections_between, tracked_corrections, with_saved_reasons
from proofreader.formats.review import Review
from proofreader.ui.pacing import Paced
from proofreader.ui.page.history import Change
from proofreader.ui.page.places import Delta, Extent

if TYPE_CHECKING:
    from proofreader.ui.page.buffer import Buffer

_COMPARE_MS = 120
_PAUSE_MS = 300
# Past this many changes in one step, reading the file again is quicker than moving everything past each.
_MOST_FOLLOWED = 20
_Ranged = TypeVar("_Ranged", Comment, Correction)


class OnLine(NamedTuple):
    comments: list[Comment]
    corrections: list[Correction]
    rubies: list[Ruby]
    placeholders: list[Placeholder]


class Redline(QObject):
    """Reading a Word file's annotations costs as much as saving it, so they are moved along with each edit instead.

    They are read again, once typing pauses, only after an edit that may have done more than move them.
    """

    changed = Signal()  # other than by moving with the text
    rubies_changed = Signal()

    def __init__(self, buffer: "Buffer") -> None:
        super().__init__(buffer)
        self._buffer = buffer
        self.styles: list[LineStyle] = []
        self.rubies: list[Ruby] = []
        self.placeholders: list[Placeholder] = []
        self.tracked: list[Correction] = []  # those that the file came with
        self.edits: list[Correction] = []  # those made since it was opened
        self.ruby_edits: list[Correction] = []  # likewise
        self._comments: list[Comment] = []  # the file's own, before the review, less the reasons for its changes
        self._basis: object = None
        self._removed: set[str] = set()  # deleted text that took annotations along, and may come back
        self._by_line: dict[int, OnLine] | None = None
        self._comparing = Paced(self, _COMPARE_MS, self._compare)
        self._reading = Paced(self, _PAUSE_MS, self._read)

    @property
    def comments(self) -> list[Comment]:
        return self._buffer.review.threads(self._comments)

    def on_line(self, line: int) -> OnLine | None:
        if self._by_line is None:
            self._by_line = self._indexed()
        return self._by_line.get(line)

    def with_rubies(self, passages: list[Passage]) -> list[Passage]:
        """A Word file's passages know only the ruby of the file as it was opened."""
        if not self._buffer.document.format.tracks_changes:
            return passages
        readings: defaultdict[int, list[RubySpan]] = defaultdict(list)
        for (start, end), reading in self.rubies:
            if start.line == end.line and start < end:
                readings[start.line].append(RubySpan(start.offset, end.offset, reading))
        for line, passage in enumerate(passages):
            if passage.rubies or line in readings:
                typed = (ruby for ruby in passage.rubies if ruby.is_typed)
                passages[line] = passage._replace(rubies=(*typed, *readings[line]))
        return passages

    def start(self) -> None:
        """For a document that has just been loaded."""
        self._removed.clear()
        self._comparing.stop()
        self._reading.stop()
        self._read()

    def settle(self) -> None:
        """Bring everything up to date at once."""
        if self._reading.isActive():
            self._reading.now()
        elif self._comparing.isActive():
            self._comparing.now()

    def follow(self, changes: Sequence[Change]) -> None:
        """The buffer has made these changes, and may have another review."""
        if len(changes) > _MOST_FOLLOWED or self._basis != _basis_of(self._buffer.review):
            self._reading.now()
            return
        is_stale = self._reading.isActive() or not self._buffer.document.format.tracks_changes
        for change in changes:
            first = change.first
            if len(change.old) != len(change.new):
                replaced = slice(first, first + len(change.old))
                is_stale |= len(set(self.styles[replaced])) > 1
                self._renumber(first, len(change.new) - len(change.old))
                self.styles[replaced] = [self.styles[first]] * len(change.new)
            for delta in change.deltas:
                is_stale |= self._disturbs(delta)
                self._move(delta)
        if not changes:
            self._by_line = None
            self.changed.emit()
            return
        self._comparing.soon()
        if is_stale:
            self._reading.start()

    def _renumber(self, after: int, growth: int) -> None:
        """The lines of notes and text boxes have moved."""
        self.placeholders = [
            one._replace(line=one.line + growth) if one.line is not None and one.line > after else one
            for one in self.placeholders
        ]

    def _extents(self) -> Iterator[Extent]:
        yield from (one.range for one in self._comments)
        yield from (one.range for one in (*self.tracked, *self.ruby_edits))
        yield from (one.base for one in self.rubies)
        yield from (Extent(one.place, one.place) for one in self.placeholders)

    def _disturbs(self, delta: Delta) -> bool:
        """Whether it takes all the text of something, brings such text back, or may move whole paragraphs."""
        first, last = delta.start, delta.start.after(delta.old)
        if delta.old and any(first <= start < last >= end > first for start, end in self._extents()):
            self._removed.add(delta.old)
            return True
        comes_back = delta.new and any(text in delta.new for text in self._removed)
        return bool(comes_back) or any("\n" in text and text != "\n" for text in (delta.old, delta.new))

    def _move(self, delta: Delta) -> None:
        """A keystroke moves only the kinds of thing that its line has, and the other lines stay as indexed."""
        line, is_within_line = delta.start.line, "\n" not in delta.old + delta.new

        def moved(extent: Extent) -> Extent:
            return extent if is_within_line and line not in (extent[0][0], extent[1][0]) else delta.shifted(extent)

        everything = OnLine(self._comments, self.tracked, self.rubies, self.placeholders)
        present = everything
        if is_within_line and self._by_line is not None:
            present = self._by_line.get(line) or OnLine([], [], [], [])
            if any(present):
                self._by_line[line] = _moved(present, present, moved)
        else:
            self._by_line = None
        self._comments, self.tracked, self.rubies, self.placeholders = _moved(everything, present, moved)
        self.edits, self.ruby_edits = _all_moved(self.edits, moved), _all_moved(self.ruby_edits, moved)

    def _read(self) -> None:
        buffer, rubies = self._buffer, self.rubies
        self._basis = _basis_of(buffer.review)
        # Comments are put together apart from the file, so that writing one costs nothing.
        options = SaveOptions(True, review=Review(buffer.review.verdicts, rubies=buffer.review.rubies))
        try:
            found = buffer.document.annotations(buffer.lines, options)
        except ProofreaderError as error:  # Saving would fail too, so the user must know.
            found = Annotations([LineStyle()] * len(buffer.lines))
            buffer.refused.emit(error.message)
        self.styles = list(found.styles)
        self.rubies, self.placeholders = list(found.rubies), list(found.placeholders)
        corrections = tracked_corrections(found.changes)
        self.tracked = with_saved_reasons((one for one in corrections if one.ids), found.comments)
        reasons = {identifier for one in self.tracked for identifier in one.comment_ids}
        self._comments = [comment for comment in found.comments if comment.id not in reasons]
        self.ruby_edits = [one for one in corrections if not one.ids and one.is_of_ruby(buffer.lines)]
        self._comparing.stop()
        self._compare()
        if self.rubies != rubies:
            self.rubies_changed.emit()

    def _compare(self) -> None:
        original = self._buffer.original
        # In a text that began empty, everything would be an edit.
        self.edits = corrections_between(original, self._buffer.lines) if any(original) else []
        self._by_line = None
        self.changed.emit()

    def _indexed(self) -> dict[int, OnLine]:
        by_line: defaultdict[int, OnLine] = defaultdict(lambda: OnLine([], [], [], []))
        for comment in self.comments:
            for line in range(comment.range.start.line, comment.range.end.line + 1):
                by_line[line].comments.append(comment)
        for correction in (*self.tracked, *self.edits, *self.ruby_edits):
            for line in range(correction.range.start.line, correction.range.end.line + 1):
                by_line[line].corrections.append(correction)
        for ruby in self.rubies:
            by_line[ruby.base.start.line].rubies.append(ruby)
        for placeholder in self.placeholders:
            by_line[placeholder.place.line].placeholders.append(placeholder)
        return dict(by_line)


def _moved(things: OnLine, present: OnLine, moved: Callable[[Extent], Extent]) -> OnLine:
    """Only those of the kinds that are `present`."""
    comments, corrections, rubies, placeholders = things
    if present.rubies:
        rubies = [one if (base := moved(one.base)) is one.base else Ruby(base, one.reading) for one in rubies]
    if present.placeholders:
        placeholders = [one._replace(place=moved(Extent(one.place, one.place)).end) for one in placeholders]
    corrections = _all_moved(corrections, moved) if present.corrections else corrections
    return OnLine(_all_moved(comments, moved), corrections, rubies, placeholders)


def _all_moved(items: Sequence[_Ranged], moved: Callable[[Extent], Extent]) -> list[_Ranged]:
    return [one if (now := moved(one.range)) is one.range else one._replace(range=now) for one in items]


def _basis_of(review: Review) -> object:
    """What of a review changes the file's annotations other than by an edit of the text."""
    return review.verdicts, [ruby.reading for ruby in review.rubies]
