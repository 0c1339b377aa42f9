"""Carrying the user's edits over to a document whose tracked changes have been decided otherwise."""

from collections.abc import Iterator, Sequence

from proofreader.formats.annotations import JoinedLines, Place
from proofreader.formats.changes import changes_between, shifted_span
from proofreader.formats.differences import Replacement, Stretch
from proofreader.formats.docx.reading import Reading


def rebased(
    old: Reading, new: Reading, pieces: Sequence[Stretch], lines: Sequence[str]
) -> tuple[list[str], list[Stretch]]:
    """`lines` are `old`'s with the pieces edited. Gives `new`'s with the same edits, and where those are."""
    base = JoinedLines(new.lines)
    groups: list[tuple[int, int, list[Replacement]]] = []
    for change in _carried(old, base.text, pieces, lines):
        first, last = base.place(change.start).line, base.place(change.end).line
        if groups and first < groups[-1][1]:
            first, _, changes = groups.pop()
        else:
            changes = []
        changes.append(change)
        groups.append((first, last + 1, changes))
    merged: list[str] = []
    edits: list[Stretch] = []
    for first, stop, changes in groups:
        merged += new.lines[edits[-1].end if edits else 0 : first]
        texts, at = [], base.offset(Place(first, 0))
        for start, end, text in changes:
            texts += [base.text[at:start], text]
            at = end
        edited = "".join([*texts, base.text[at : base.offset(Place(stop - 1, len(new.lines[stop - 1])))]]).split("\n")
        edits.append(Stretch(first, stop, len(merged), len(merged) + len(edited)))
        merged += edited
    return merged + new.lines[edits[-1].end if edits else 0 :], edits


def _carried(old: Reading, base: str, pieces: Sequence[Stretch], lines: Sequence[str]) -> Iterator[Replacement]:
    before = JoinedLines(old.lines)
    decided = changes_between(before.text, base)
    reached = 0
    for piece in pieces:
        offset = before.offset(Place(piece.start, 0))
        for start, end, text in old.compared(piece.start, piece.end, lines[piece.new_start : piece.new_end]).changes:
            # What was typed at the start of a line stays in it, though lines come back before it.
            opens_line = before.text[offset + start - 1 : offset + start] in ("", "\n")
            low, high = shifted_span(decided, offset + start, offset + end, forward=opens_line)
            low = max(low, reached)
            yield Replacement(low, reached := max(low, high), text)
