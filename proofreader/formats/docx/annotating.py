"""Reading a draft's annotations, so that what is shown is what would be saved."""

from collections import Counter
from collections.abc import Iterator
from datetime import datetime

from proofreader.formats.annotations import (
    Annotations,
    ChangeKind,
    Comment,
    JoinedLines,
    Placeholder,
    PlaceholderKind,
    Range,
    Ruby,
    TrackedChange,
)
from proofreader.formats.docx.content import content_of, deleted_text
from proofreader.formats.docx.draft import Draft
from proofreader.formats.docx.names import (
    ALTERNATIVES,
    DELETIONS,
    KEY,
    NOTE_REFERENCES,
    PARAGRAPH,
    RUN,
    TEXT_BOX,
    Element,
    is_live,
    local_name,
    onward,
    parent_of,
    w,
)
from proofreader.formats.docx.paragraphs import lines_of
from proofreader.formats.docx.tracked import KINDS, covering, give_keys, revisions_in
from proofreader.formats.docx.unread import is_embedded
from proofreader.formats.docx.verdicts import SAVED

_UNSAVED = "unsaved "
_GRAPHICS = (w("drawing"), w("pict"), w("object"), ALTERNATIVES)
_GONE = (ChangeKind.DELETION, ChangeKind.MOVED_AWAY)


def annotations_of(draft: Draft) -> Annotations:
    give_keys(draft.package, _UNSAVED)
    return _Annotator(draft).annotations()


class _Annotator:
    """Offsets count all the lines, joined by LF."""

    def __init__(self, draft: Draft) -> None:
        self._draft, self._lines = draft, draft.lines()
        self._content = content = content_of(self._lines)
        self._joined = JoinedLines(content.text[:-1].split("\n"))
        self._offsets = {mark: offset for offset, mark in content.marks}
        self._line_of = {one: index for index, line in enumerate(self._lines) for one in line.paragraphs}
        self._ends = [atom.start for atom in content.atoms if atom.text == "\n"]

    def annotations(self) -> Annotations:
        content, styles = self._content, self._draft.styles
        rubies = (Ruby(self._range(e.start, e.end), e.reading) for e in content.enclosures if e.is_ruby)
        return Annotations(
            [styles.of_line(line) for line in self._lines],
            list(self._comments()),
            self._changes(),
            sorted(rubies),
            list(self._placeholders()),
            [self._range(*span) for span in content.set_apart(styles)],
        )

    def _range(self, start: int, end: int) -> Range:
        last = len(self._joined.text)
        return self._joined.range(min(start, last), min(end, last))

    def _span_of(self, element: Element) -> tuple[int, int]:
        """Its own place if it has one, or else the lines of the paragraph or table around it, or the place after."""
        for holder in (element, *element.iterancestors()):
            if holder in self._offsets and holder.tag != PARAGRAPH:
                return self._offsets[holder], self._offsets[holder]
            if local_name(holder) in ("p", "tc", "tr", "tbl"):
                if inside := [self._line_of[one] for one in holder.iter(PARAGRAPH) if one in self._line_of]:
                    return self._start_of(inside[0]), self._ends[inside[0] if holder.tag == PARAGRAPH else inside[-1]]
                if holder.tag == w("tr"):
                    break
        following = next((self._line_of[one] for one in onward(element, PARAGRAPH) if one in self._line_of), None)
        at = len(self._joined.text) if following is None else self._start_of(following)
        return at, at

    def _start_of(self, line: int) -> int:
        return self._ends[line - 1] + 1 if line else 0

    def _comments(self) -> Iterator[Comment]:
        comments = self._draft.comments
        # A tracked move leaves a deleted comment and its copy.
        shown = {one.get(KEY): one for one in comments.threads() if comments.marks_of(one)}
        for first in shown.values():
            offsets = [self._span_of(mark)[0] for mark in comments.marks_of(first)]
            span, done = self._range(min(offsets), max(offsets)), comments.is_done(first)
            own, *replies = (
                Comment(one.get(KEY, ""), one.get(w("author"), ""), _date_of(one), _text_of(one), span, done)
                for one in (first, *comments.replies(first))
            )
            yield own._replace(replies=tuple(replies))

    def _changes(self) -> list[TrackedChange]:
        package = self._draft.package
        revisions = [one for part in package.stories() for one in revisions_in(package.tree(part))]
        found = list(self._revised_text()) if revisions else []
        seen = {revision for *_, revision in found}
        keys = {revision.get(KEY) for revision in seen}
        for revision in revisions:
            whole = _deleted_whole(revision)
            if revision not in seen and (revision.get(KEY) not in keys or whole is not None):
                keys.add(revision.get(KEY))
                text = "" if whole is None else deleted_text(whole)
                found.append((*self._span_of(revision), text, revision))
        changes: list[TrackedChange] = []
        latest: dict[tuple[str, ChangeKind], int] = {}
        for start, end, deleted, revision in sorted(found, key=lambda one: one[:2]):
            key, kind, span = revision.get(KEY, ""), KINDS[str(revision.tag)], self._range(start, end)
            if (at := latest.get((key, kind))) is not None and span.start <= (last := changes[at]).range.end:
                span = Range(last.range.start, max(span.end, last.range.end))
                changes[at] = last._replace(range=span, deleted=last.deleted + deleted)
                continue
            latest[key, kind] = len(changes)
            author = revision.get(w("author"), "")
            own = author == self._draft.signature[w("author")]
            identifier = key if key.startswith(SAVED) else None
            changes.append(TrackedChange(identifier, kind, author, _date_of(revision), span, deleted, own))
        return changes

    def _revised_text(self) -> Iterator[tuple[int, int, str, Element]]:
        """Each revision of a run or a paragraph mark, with its span and the text that it deleted."""
        for atom in self._content.atoms:
            for revision in covering(atom.run if parent_of(atom.element).tag == RUN else atom.element):
                if KINDS[str(revision.tag)] not in _GONE:
                    yield atom.start, atom.end, "", revision
        for offset, mark in self._content.marks:
            if mark.tag in DELETIONS:
                yield offset, offset, deleted_text(mark), mark
            elif mark.tag == PARAGRAPH:
                yield from ((offset, offset, "\n", one) for one in covering(mark) if one.tag in DELETIONS)

    def _placeholders(self) -> Iterator[Placeholder]:
        notes: dict[tuple[str, str | None], int] = {}
        for index, line in enumerate(self._lines):
            for note in line.paragraphs[0].iterancestors(w("footnote"), w("endnote")):
                notes.setdefault((f"{note.tag!s}Reference", note.get(w("id"))), index)
        numbers: Counter[str] = Counter()
        for offset, mark in self._content.marks:
            if (tag := str(mark.tag)) in NOTE_REFERENCES:
                numbers[tag] += 1
                kind, note_line = PlaceholderKind.NOTE_REFERENCE, notes.get((tag, mark.get(w("id"))))
                yield Placeholder(self._joined.place(offset), kind, str(numbers[tag]), note_line)
            elif tag in _GRAPHICS:
                yield self._graphic(offset, mark)

    def _graphic(self, offset: int, graphic: Element) -> Placeholder:
        described = next(graphic.iter("{*}docPr", "{*}shape"), graphic)
        label = next(filter(None, map(described.get, ("descr", "alt", "title", "name"))), "")
        boxed = (
            self._line_of.get(one) for box in graphic.iter(TEXT_BOX) for one in box.iter(PARAGRAPH) if is_live(one)
        )
        if (line := next(boxed, None)) is not None:
            return Placeholder(self._joined.place(offset), PlaceholderKind.TEXT_BOX, label, line)
        kind = PlaceholderKind.OBJECT if is_embedded(graphic) else PlaceholderKind.PICTURE
        return Placeholder(self._joined.place(offset), kind, label)


def _deleted_whole(revision: Element) -> Element | None:
    """The row or the cell that a revision deletes."""
    properties = revision.getparent()
    flagged = properties is not None and local_name(properties) in ("trPr", "tcPr")
    return (
        next(revision.iterancestors(w("tr"), w("tc")), None) if flagged and KINDS[str(revision.tag)] in _GONE else None
    )


def _text_of(comment: Element) -> str:
    return content_of(lines_of(comment)).text[:-1].replace("\u2028", "\n")


def _date_of(element: Element) -> datetime | None:
    try:
        return datetime.fromisoformat(element.get(w("date"), "")).replace(tzinfo=None)
    except ValueError:
        return None
