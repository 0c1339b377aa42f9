"""Changes as a person reviews them: a deletion and the insertion in its place are one correction."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import NamedTuple

from proofreader.formats.annotations import ChangeKind, JoinedLines, Range, TrackedChange
from proofreader.formats.changes import changes_between, new_starts
from proofreader.formats.differences import Replacement, readable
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
    reason: str = ""


def tracked_corrections(changes: Iterable[TrackedChange]) -> list[Correction]:
    """Of the changes that the file came with."""
    corrections: list[Correction] = []
    for identifier, kind, author, date, span, deleted, _ in changes:
        if identifier is None:
            continue
        last = corrections[-1] if corrections else None
        completes = last and len(last.ids) == 1 and {last.kind, kind} == _REPLACING and last.author == author
        if last and completes and span.start in last.range:
            whole = Range(last.range.start, max(span.end, last.range.end))
            corrections[-1] = last._replace(range=whole, deleted=last.deleted + deleted, ids=(*last.ids, identifier))
        else:
            corrections.append(Correction(span, deleted, (identifier,), author, date, kind))
    return corrections


def corrections_between(old: Sequence[str], new: Sequence[str], reasons: Sequence[Reason] = ()) -> list[Correction]:
    """The edits that made `new` of `old`, each with the first of the reasons that it bears out."""
    before, after = "\n".join(old), JoinedLines(new)
    changes: list[Replacement] = readable(before, changes_between(before, after.text))
    why: dict[int, str] = {}
    for first, last, reason in Reasons(reasons).explaining(before, after.text, changes):
        why = dict.fromkeys(range(first, last + 1), reason.text) | why
    return [
        Correction(after.range(at, at + len(text)), before[start:end], reason=why.get(index, ""))
        for index, ((start, end, text), at) in enumerate(zip(changes, new_starts(changes), strict=True))
    ]
