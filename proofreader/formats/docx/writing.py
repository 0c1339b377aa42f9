"""Writing the edited lines into a draft."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from proofreader.engine.core.passages import Span, joined_spans
from proofreader.formats.annotations import JoinedLines, Place, Range
from proofreader.formats.differences import Stretch
from proofreader.formats.document import Reason, SaveOptions
from proofreader.formats.docx.alignment import Comparison, Move, with_moves
from proofreader.formats.docx.clips import Clip, clips_of
from proofreader.formats.docx.content import Content, content_of
from proofreader.formats.docx.draft import Draft
from proofreader.formats.docx.editing import Editor
from proofreader.formats.docx.grouping import grouped
from proofreader.formats.docx.names import (
    COMMENT_MARKS,
    NOTE_REFERENCES,
    TEXT_BOX,
    Element,
    child_of_paragraph,
    w,
)
from proofreader.formats.docx.paragraphs import Line
from proofreader.formats.docx.reading import Reading
from proofreader.formats.docx.revisions import discard
from proofreader.formats.docx.runs import own_run
from proofreader.formats.reasons import Reasons


class _Piece(NamedTuple):
    stretch: Stretch
    lines: Sequence[Line]
    # As it is before any edit.
    content: Content
    comparison: Comparison
    new: JoinedLines


def write_lines(
    draft: Draft, reading: Reading, stretches: Sequence[Stretch], lines: Sequence[str], options: SaveOptions
) -> None:
    old_lines = draft.lines() if stretches else []
    pieces = []
    for stretch in stretches:
        own, new = old_lines[stretch.start : stretch.end], lines[stretch.new_start : stretch.new_end]
        content = content_of(own)
        annotated = [*_commented(content).values(), *((e.start, e.end) for e in content.enclosures if e.is_ruby)]
        comparison = reading.compared(stretch.start, stretch.end, new)._replace(annotated=joined_spans(annotated))
        pieces.append(_Piece(stretch, own, content, comparison, JoinedLines(new, stretch.new_start)))
    writer = _Writer(draft, reading, options)
    # Links and comments mean nothing in another part.
    for _, same_part in groupby(pieces, key=lambda piece: piece.lines[0].paragraphs[0].getroottree().getroot()):
        writer.write(list(same_part))
    writer.move_marks()


class _Writer:
    def __init__(self, draft: Draft, reading: Reading, options: SaveOptions) -> None:
        self._draft, self._reading = draft, reading
        self._reasons, self._explains = Reasons(options.reasons), options.comment_reasons
        self._moved_comments: dict[str, Range] = {}
        self._moved_notes: dict[Element, Place] = {}

    def write(self, pieces: Sequence[_Piece]) -> None:
        changes, moves = with_moves([piece.comparison for piece in pieces])
        clips: dict[int, list[Clip]] = defaultdict(list)
        for source, target, (start, new_start, size) in moves:
            clips[target] += clips_of(pieces[source].content, start, start + size, new_start)
        for source, own in groupby(moves, key=lambda move: move.source):
            self._follow_marks(pieces[source].content, list(own), pieces)
        for index, piece in enumerate(pieces):
            self._edit(piece._replace(comparison=piece.comparison._replace(changes=changes[index])), clips[index])

    def move_marks(self) -> None:
        """Take comments and note references to where their text has gone."""
        draft = self._draft
        with draft.carets([Range(place, place) for place in self._moved_notes.values()]) as carets:
            for reference, (caret, _) in zip(self._moved_notes, carets, strict=True):
                discard(run := own_run(reference))
                caret.addprevious(run)
        if not self._moved_comments:
            return
        known = draft.comments.by_id
        moved = {known[key]: span for key, span in self._moved_comments.items() if key in known}
        replies = {reply for comment in moved for reply in draft.comments.replies(comment)}
        with draft.carets(list(moved.values())) as carets:
            for comment, (first, last) in zip(moved, carets, strict=True):
                if comment not in replies:
                    draft.comments.move(comment, first, last, draft.tracking)

    def _edit(self, piece: _Piece, clips: Sequence[Clip]) -> None:
        draft, (old, new, changes, *_) = self._draft, piece.comparison
        draft.open_for_editing(piece.lines[0].paragraphs[0])
        if draft.tracking:
            spared = self._reading.spared(piece.stretch.start, piece.stretch.end)
            changes = grouped(piece.content, new, changes, self._reasons.explaining(old, new, changes), spared)
        editor = Editor(piece.lines, changes, draft.reviser, draft.styles)
        editor.apply(clips)
        for first, last, reason in self._reasons.explaining(old, new, changes) if self._explains else ():
            self._explain(reason, editor.bounds[first][0], editor.bounds[last][1])
        editor.finish()

    def _explain(self, reason: Reason, first: Element, last: Element) -> None:
        draft = self._draft
        quoted = "" if draft.comments.stand_in(first) is None else f"「{reason.before}」→「{reason.after}」 "
        comment = draft.comments.add(quoted + reason.text, draft.signature)
        draft.comment(comment, child_of_paragraph(first), child_of_paragraph(last))

    def _follow_marks(self, content: Content, moves: Sequence[Move], pieces: Sequence[_Piece]) -> None:
        """The moves are those that left this content, in order."""

        def destination(offset: int, after: bool) -> Place | None:
            index = bisect_right(moves, offset - after, key=lambda move: move.block.start) - 1
            _, target, (start, new_start, size) = moves[index]
            in_box = next(pieces[target].lines[0].paragraphs[0].iterancestors(TEXT_BOX), None) is not None
            carried = index >= 0 and offset - after < start + size and not in_box
            return pieces[target].new.place(new_start + offset - start) if carried else None

        for identifier, (start, end) in _commented(content).items():
            first, last = destination(start, after=start == end), destination(end, after=True)
            if first and last and first <= last:
                self._moved_comments[identifier] = Range(first, last)
        # A tracked move would need a second copy of the note.
        for offset, reference in () if self._draft.tracking else _note_references(content):
            if place := destination(offset, after=True):
                self._moved_notes[reference] = place


def _commented(content: Content) -> dict[str, Span]:
    """By id, the span of each comment that lies wholly in the content."""
    marks = defaultdict(list)
    for offset, mark in content.marks:
        if mark.tag in COMMENT_MARKS:
            marks[mark.get(w("id"), "")].append((offset, mark.tag))
    whole = (list(COMMENT_MARKS), [w("commentReference")])
    return {key: (own[0][0], own[-1][0]) for key, own in marks.items() if [tag for _, tag in own] in whole}


def _note_references(content: Content) -> Iterator[tuple[int, Element]]:
    return ((offset, mark) for offset, mark in content.marks if mark.tag in NOTE_REFERENCES)
