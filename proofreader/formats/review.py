"""What an editor decides besides the text: comments, ruby, and the fate of tracked changes.

A Review is a value. Each method gives a new one, so undo is keeping the old one beside the old lines.
"""

import os
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any, NamedTuple, Self

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats.annotations import Comment, JoinedLines, Place, Range
from proofreader.formats.changes import changes_between, new_starts, shifted_span

REVIEW_VERSION = 1
NOT_IN_RUBY = re.compile("[\n\t\f\u2028]")

_MISPLACED = Message(
    "line {line}: a comment or ruby lies outside the text", "{line}行目: コメントかルビの位置が本文の範囲外です"
)
_UNREADABLE = Message(
    "The comments and decisions are damaged, or were stored by a newer version.",
    "コメントなどの記録が壊れているか、新しいバージョンで保存されています。",
)


class LineEdit:
    """The lines `old`, from index `first`, became `new`. Each side has a line or more."""

    def __init__(self, first: int, old: Sequence[str], new: Sequence[str]) -> None:
        self._lines, self._growth = range(first, first + len(old)), len(new) - len(old)
        self._old, self._new = JoinedLines(old, first), JoinedLines(new, first)
        self._changes = changes_between(self._old.text, self._new.text)

    def moved(self, span: Range) -> Range:
        """Where a range is afterwards. Text typed at its ends stays outside, and text typed in place of it inside."""
        offsets = shifted_span(self._changes, self._offset(span.start), self._offset(span.end))
        start, end = (
            self._new.place(offset) if place.line in self._lines else self._outside(place)
            for place, offset in zip(span, offsets, strict=True)
        )
        return Range(start, end)

    def removal_of(self, span: Range) -> "Cut | None":
        """The text that was deleted or replaced with all of the range in it."""
        low, high = map(self._offset, span)
        for start, end, _ in self._changes:
            if start <= low < high <= end:
                return Cut(self._old.text[start:end], low - start, high - start)
        return None

    def pasted(self, cut: "Cut") -> Range | None:
        quoted = cut.text[cut.start : cut.end]
        for (_, _, text), at in zip(self._changes, new_starts(self._changes), strict=True):
            if cut.text in text:
                start = at + text.index(cut.text) + cut.start
            elif len(text) == len(cut.text) and quoted in text:  # Its ends were placed otherwise among like characters.
                start = at + text.index(quoted)
            else:
                continue
            return self._new.range(start, start + len(quoted))
        return None

    def unbroken(self, span: Range) -> Range:
        """A range of the new lines, up to the first break or tab in it."""
        if span.start.line not in range(self._lines.start, self._lines.stop + self._growth):
            return span
        start = self._new.offset(span.start)
        found = NOT_IN_RUBY.search(self._new.text, start, self._new.offset(span.end))
        return self._new.range(start, found.start()) if found else span

    def _offset(self, place: Place) -> int:
        if place.line in self._lines:
            return self._old.offset(place)
        return -1 if place.line < self._lines.start else len(self._old.text) + 1

    def _outside(self, place: Place) -> Place:
        return place if place.line < self._lines.start else Place(place.line + self._growth, place.offset)


class Cut(NamedTuple):
    """Deleted text, and the span of it that was anchored."""

    text: str
    start: int
    end: int


class Anchor(NamedTuple):
    range: Range
    # Once its text has gone, the anchor waits for it to be pasted.
    cut: Cut | None = None

    def after(self, edit: LineEdit) -> "Anchor":
        if self.cut and (pasted := edit.pasted(self.cut)):
            return Anchor(pasted)
        if (cut := edit.removal_of(self.range)) and (pasted := edit.pasted(cut)):
            return Anchor(pasted)
        moved = edit.moved(self.range)
        return Anchor(moved, (cut or self.cut) if moved.start == moved.end else None)


class NewComment(NamedTuple):
    id: str
    author: str
    date: datetime
    text: str
    # One of the two: a place, or the id of the comment that it answers.
    anchor: Anchor | None = None
    parent: str | None = None


class RubyEdit(NamedTuple):
    """It replaces any ruby that its base overlaps. An empty reading only removes."""

    anchor: Anchor
    reading: str


@dataclass(frozen=True)
class Review:
    """Ids are those of `Document.annotations`, and ranges lie in the current lines."""

    # Whether each tracked change is accepted. `Document.decide` gives the lines that go with them.
    verdicts: Mapping[str, bool] = field(default_factory=dict)
    comments: tuple[NewComment, ...] = ()
    wordings: Mapping[str, str] = field(default_factory=dict)
    done: Mapping[str, bool] = field(default_factory=dict)
    removed: frozenset[str] = frozenset()
    rubies: tuple[RubyEdit, ...] = ()

    @property
    def touches_comments(self) -> bool:
        return bool(self.comments or self.wordings or self.done or self.removed)

    def with_verdict(self, change_ids: Iterable[str], accept: bool) -> Self:
        return replace(self, verdicts={**self.verdicts, **dict.fromkeys(change_ids, accept)})

    def with_comment(self, span: Range, text: str, author: str) -> Self:
        return self._with_new(text, author, Anchor(span), None)

    def with_reply(self, comment_id: str, text: str, author: str) -> Self:
        """The id is that of the thread's first comment."""
        return self._with_new(text, author, None, comment_id)

    def with_wording(self, comment_id: str, text: str) -> Self:
        return replace(self, wordings={**self.wordings, comment_id: text})

    def with_done(self, comment_id: str, done: bool = True) -> Self:
        return replace(self, done={**self.done, comment_id: done})

    def without_comment(self, comment_id: str) -> Self:
        """Its replies go with it."""
        return replace(self, removed=self.removed | {comment_id})

    def with_ruby(self, base: Range, reading: str) -> Self:
        """Adds or changes ruby, or with an empty reading removes it."""
        earlier = [ruby._replace(reading="") if ruby.anchor.range == base else ruby for ruby in self.rubies]
        while earlier and earlier[-1].anchor.range == base:
            earlier.pop()
        return replace(self, rubies=(*earlier, RubyEdit(Anchor(base), reading.strip())))

    def without_ruby_edits(self, base: Range) -> Self:
        """The text there has the ruby that the file gave it."""
        apart = (one for one in self.rubies if one.anchor.range.end <= base.start or base.end <= one.anchor.range.start)
        return replace(self, rubies=tuple(apart))

    def after_edit(self, first: int, old: Sequence[str], new: Sequence[str]) -> Self:
        """Call it for every edit, so that new comments and ruby follow their text. The arguments are LineEdit's."""
        if not self.comments and not self.rubies:
            return self
        edit = LineEdit(first, old, new)
        comments = (one._replace(anchor=one.anchor and one.anchor.after(edit)) for one in self.comments)
        return replace(self, comments=tuple(comments), rubies=tuple(_ruby_after(one, edit) for one in self.rubies))

    def check_fits(self, lines: Sequence[str]) -> None:
        """Raises ProofreaderError if a range lies outside the lines, as when `after_edit` was missed."""
        anchors = (*(one.anchor for one in self.comments if one.anchor), *(one.anchor for one in self.rubies))
        for span, _ in anchors:
            inside = all(0 <= line < len(lines) and 0 <= offset <= len(lines[line]) for line, offset in span)
            if not inside or span.start > span.end:
                raise ProofreaderError(_MISPLACED.format(line=span.start.line + 1))

    def threads(self, existing: Iterable[Comment] = ()) -> list[Comment]:
        """A file's comments and the new ones, as they will be saved."""
        new = (Comment(*one[:4], one.anchor.range) for one in self.comments if one.anchor)
        threads = []
        for comment in (one for one in (*existing, *new) if one.id not in self.removed):
            answers = (Comment(*one[:4], comment.range) for one in self.comments if one.parent == comment.id)
            done = self.done.get(comment.id, comment.done)
            first, *replies = (
                one._replace(text=self.wordings.get(one.id, one.text), done=done)
                for one in (comment, *comment.replies, *answers)
                if one.id not in self.removed
            )
            threads.append(first._replace(replies=tuple(replies)))
        return sorted(threads, key=lambda thread: thread.range)

    def deleted_under(self, comment_id: str) -> str:
        """The text that a new comment was on, if that has gone."""
        cut = next((one.anchor.cut for one in self.comments if one.id == comment_id and one.anchor), None)
        return cut.text[cut.start : cut.end] if cut else ""

    def to_json(self) -> dict[str, Any]:
        """Ready for `json.dumps`."""
        return {
            "version": REVIEW_VERSION,
            "verdicts": dict(self.verdicts),
            "comments": [one._asdict() | {"date": one.date.isoformat()} for one in self.comments],
            "wordings": dict(self.wordings),
            "done": dict(self.done),
            "removed": sorted(self.removed),
            "rubies": [one._asdict() for one in self.rubies],
        }

    @classmethod
    def from_json(cls, state: Mapping[str, Any]) -> Self:
        try:
            if state["version"] != REVIEW_VERSION:
                raise ProofreaderError(_UNREADABLE)
            comments = (
                one | {"date": datetime.fromisoformat(one["date"]), "anchor": one["anchor"] and _anchor(one["anchor"])}
                for one in state["comments"]
            )
            return cls(
                dict(state["verdicts"]),
                tuple(NewComment(**one) for one in comments),
                dict(state["wordings"]),
                dict(state["done"]),
                frozenset(state["removed"]),
                tuple(RubyEdit(_anchor(one["anchor"]), one["reading"]) for one in state["rubies"]),
            )
        except (KeyError, TypeError, ValueError) as error:
            raise ProofreaderError(_UNREADABLE) from error

    def _with_new(self, text: str, author: str, anchor: Anchor | None, parent: str | None) -> Self:
        now = datetime.now().replace(microsecond=0)
        return replace(
            self, comments=(*self.comments, NewComment(os.urandom(16).hex(), author, now, text, anchor, parent))
        )


def _ruby_after(ruby: RubyEdit, edit: LineEdit) -> RubyEdit:
    """Unlike a comment, ruby does not pass to text that replaces all of its base."""
    span, cut = ruby.anchor.after(edit)
    if (removal := edit.removal_of(ruby.anchor.range)) and not edit.pasted(removal):
        span, cut = Range(span.start, span.start), removal
    return ruby._replace(anchor=Anchor(edit.unbroken(span), cut))


def _anchor(state: Sequence[Any]) -> Anchor:
    (start, end), cut = state
    return Anchor(Range(Place(*map(int, start)), Place(*map(int, end))), cut and Cut(*cut))
