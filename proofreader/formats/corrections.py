"""Changes as a person reviews them: a deletion and the insertion in its place are one correction."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import datetime
from functools import lru_cache
from typing import NamedTuple

from proofreader.engine.core.passages import overlaps
from proofreader.formats.annotations import ChangeKind, Comment, JoinedLines, Range, TrackedChange, text_in
from proofreader.formats.changes import changes_between, new_starts, word_spans
from proofreader.formats.differences import Replacement, Stretch, line_stretches, readable
from proofreader.formats.document import Reason
from proofreader.formats.reasons import Reasons

_REPLACING = {ChangeKind.DELETION, ChangeKind.INSERTION}


class Correction(NamedTuple):
    """`range` holds what stands in place of `deleted`."""

    range: Range
    deleted: str
    # Of the tracked changes that make it up; none for an edit made since the file was opened.
    ids: tuple[str, ...] = ()
    author: str = ""
    date: datetime | None = None
    # Of the first of those changes.
    kind: ChangeKind = ChangeKind.INSERTION
    reason: Reason | None = None
    # Of the comments in which the file gives that reason.
    comment_ids: tuple[str, ...] = ()

    def is_of_ruby(self, lines: Sequence[str]) -> bool:
        """Word tracks a change of ruby as its base, deleted and inserted again."""
        return bool(self.deleted) and self.deleted == text_in(lines, self.range)


def tracked_corrections(changes: Iterable[TrackedChange]) -> list[Correction]:
    corrections: list[Correction] = []
    inserted: dict[str | None, int] = {}  # where in the list each insertion is
    for identifier, kind, author, date, span, deleted, _ in changes:
        ids = (identifier,) if identifier else ()
        last = corrections[-1] if corrections else None
        is_half = last and bool(last.deleted) == (last.range.start == last.range.end) and bool(last.ids) == bool(ids)
        completes = last and is_half and {last.kind, kind} == _REPLACING and last.author == author
        if identifier and kind is ChangeKind.INSERTION and identifier in inserted:  # Later text has divided it.
            first = corrections[inserted[identifier]]
            corrections[inserted[identifier]] = first._replace(range=Range(first.range.start, span.end))
        elif last and completes and span.start in last.range:
            whole = Range(last.range.start, max(span.end, last.range.end))
            corrections[-1] = last._replace(range=whole, deleted=last.deleted + deleted, ids=(*last.ids, *ids))
        else:
            corrections.append(Correction(span, deleted, ids, author, date, kind))
        if kind is ChangeKind.INSERTION:
            inserted.setdefault(identifier, len(corrections) - 1)
    return corrections


def with_saved_reasons(corrections: Iterable[Correction], comments: Iterable[Comment]) -> list[Correction]:
    """A reason was saved as a comment over its change, under the same name and at the same moment."""
    signed: defaultdict[object, list[Comment]] = defaultdict(list)
    for comment in (one for one in comments if one.date and not one.replies):
        signed[comment.author, comment.date, comment.range.start.line].append(comment)

    def explained(correction: Correction) -> Correction:
        start, end = correction.range
        near = signed.get((correction.author, correction.date, start.line), ())
        if over := [one for one in near if one.range.start <= start and end <= one.range.end]:
            reason = Reason(correction.deleted, "", " ".join(one.text for one in over))
            return correction._replace(reason=reason, comment_ids=tuple(one.id for one in over))
        return correction

    return list(map(explained, corrections))


def corrections_between(old: Sequence[str], new: Sequence[str], reasons: Sequence[Reason] = ()) -> list[Correction]:
    """The edits that made `new` of `old`, on whole words, each with the first of the reasons that it bears out."""
    corrections: list[Correction] = []
    known = Reasons(reasons)
    for start, end, new_start, new_end in line_stretches(old, new):
        if start == end or new_start == new_end:  # Whole lines come or go with the break after or before them.
            back = int(end == len(old) and new_end == len(new))
            start, new_start, end, new_end = start - back, new_start - back, end + 1 - back, new_end + 1 - back
        before, after = "\n".join(old[start:end]), JoinedLines(new[new_start:new_end], new_start)
        changes = _on_words(before, after.text)
        why: dict[int, Reason] = {}
        for first, last, reason in known.explaining(before, after.text, changes):
            why = dict.fromkeys(range(first, last + 1), reason) | why
        corrections += (
            Correction(after.range(at, at + len(text)), before[low:high], reason=why.get(index))
            for index, ((low, high, text), at) in enumerate(zip(changes, new_starts(changes), strict=True))
        )
    return corrections


@lru_cache(maxsize=20_000)  # The same paragraphs are compared again after every keystroke.
def _on_words(old: str, new: str) -> list[Replacement]:
    changes, words, new_words = readable(old, changes_between(old, new)), word_spans(old), word_spans(new)

    def splits_word(at: int, new_at: int) -> bool:
        return overlaps(words, at, at) or overlaps(new_words, new_at, new_at)

    widened: list[Stretch] = []
    limits = [change.start for change in changes[1:]] + [len(old)]
    for (start, end, text), new_start, limit in zip(changes, new_starts(changes), limits, strict=False):
        new_end, low = new_start + len(text), widened[-1].end if widened else 0
        while start > low and splits_word(start, new_start):
            start, new_start = start - 1, new_start - 1
        while end < limit and splits_word(end, new_end):
            end, new_end = end + 1, new_end + 1
        if widened and start == low:
            start, _, new_start, _ = widened.pop()
        widened.append(Stretch(start, end, new_start, new_end))
    return [Replacement(start, end, new[new_start:new_end]) for start, end, new_start, new_end in widened]
