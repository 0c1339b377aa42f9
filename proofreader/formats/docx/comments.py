"""Comments: their texts in one part, their threads in another, and their marks in the manuscript."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from copy import deepcopy
from functools import cached_property

from lxml import etree

from proofreader.formats.docx.names import (
    COMMENT_MARKS,
    FALLBACK,
    KEY,
    NOTE_REFERENCES,
    PARAGRAPH,
    RUN,
    TEXT_BOX,
    Element,
    declare,
    extension,
    is_on,
    parent_of,
    w,
)
from proofreader.formats.docx.package import Package
from proofreader.formats.docx.revisions import Reviser, discard
from proofreader.formats.docx.runs import new_run, own_run
from proofreader.formats.safe_xml import storable

_ID = w("id")
_PARAGRAPH_ID = extension("w14", "paraId")
_ENTRY, _ENTRY_ID, _PARENT_ID = (extension("w15", name) for name in ("commentEx", "paraId", "paraIdParent"))
_DONE = extension("w15", "done")
# The other parts that list comments, and the attribute by which each knows one.
_INDEXES = (("commentsExtended", "paraId"), ("commentsIds", "paraId"), ("commentsExtensible", "durableId"))


class Comments:
    """A comment is passed as its `w:comment` element."""

    def __init__(self, package: Package, fresh_ids: Iterator[int]) -> None:
        self._package, self._fresh_ids = package, fresh_ids
        found, entries = package.existing("comments"), package.existing("commentsExtended")
        self.by_id = {} if found is None else {one.get(_ID, ""): one for one in found.iterchildren(w("comment"))}
        self._entries = {} if entries is None else {one.get(_ENTRY_ID): one for one in entries.iterchildren(_ENTRY)}
        self._replies: dict[Element, list[Element]] = defaultdict(list)
        by_paragraph = {_paragraph_id(comment): comment for comment in self.by_id.values()}
        for identifier, comment in self.by_id.items():
            comment.set(KEY, identifier)
            parent_id = self._entry_value(comment, _PARENT_ID)
            if parent_id and (parent := by_paragraph.get(parent_id, comment)) is not comment:
                self._replies[parent].append(comment)

    def threads(self) -> list[Element]:
        """The comments that answer none."""
        replies = {reply for thread in self._replies.values() for reply in thread}
        return [comment for comment in self.by_id.values() if comment not in replies]

    def replies(self, comment: Element) -> list[Element]:
        return [reply for reply in self._replies.get(comment, ()) if reply.getparent() is not None]

    def marks_of(self, comment: Element) -> list[Element]:
        return self._marks.get(comment.get(_ID, ""), [])

    def is_done(self, comment: Element) -> bool:
        return is_on(self._entry_value(comment, _DONE))

    def set_done(self, comment: Element, done: bool) -> None:
        for one in (comment, *self.replies(comment)):
            self._entry(one).set(_DONE, str(int(done)))

    def add(self, text: str, signature: dict[str, str]) -> Element:
        """A comment that has no place yet."""
        comment = etree.Element(w("comment"), signature | {w("initials"): signature[w("author")][:1]})
        self.reword(self._stored(comment), text)
        return comment

    def reword(self, comment: Element, text: str) -> None:
        """Each line of the text is a paragraph."""
        self._package.part_for("comments")
        identifier, properties = _paragraph_id(comment), comment.find(f"{PARAGRAPH}/{w('pPr')}")
        comment[:] = []
        for index, line in enumerate(storable(text).split("\n")):
            paragraph = etree.SubElement(comment, PARAGRAPH)
            paragraph.extend([] if properties is None else [deepcopy(properties)])
            if not index:
                etree.SubElement(etree.SubElement(paragraph, RUN), w("annotationRef"))
            paragraph.append(new_run(line))
        if identifier:
            comment[-1].set(_PARAGRAPH_ID, identifier)

    def answer(self, comment: Element, reply: Element) -> None:
        """The reply's marks go beside those of the thread's last comment."""
        marks = {mark.tag: mark for one in (comment, *self.replies(comment)) for mark in self.marks_of(one)}
        self._make_reply(reply, comment)
        if self.is_done(comment):
            self._entry(reply).set(_DONE, "1")
        if (reference := marks.get(w("commentReference"))) is not None:
            self._package.edit_part_of(reference)
            run = own_run(reference)
            self.anchor(reply, run, run)
            marks.get(w("commentRangeStart"), run).addnext(self.marks_of(reply)[0])

    def remove(self, comment: Element) -> None:
        """With its replies, and all that other parts say of them."""
        for one in (comment, *self.replies(comment)):
            if self.by_id.pop(one.get(_ID, ""), None) is not None:
                self._unanchor(one)
                self._package.part_for("comments").remove(one)
                self._forget(_paragraph_id(one))

    def anchor(self, comment: Element, first: Element, last: Element, reviser: Reviser | None = None) -> None:
        """On the children of paragraphs from `first` to `last`, or at the end of `first` if it is a paragraph."""
        identifier = {_ID: comment.get(_ID, "")}
        start, end, reference = (etree.Element(tag, identifier) for tag in COMMENT_MARKS)
        if first.tag == PARAGRAPH:
            first.extend([start, end])
        else:
            first.addprevious(start)
            last.addnext(end)
        end.addnext(caret := etree.Element("caret"))
        (run := etree.Element(RUN)).append(reference)
        (reviser or Reviser()).insert(run, caret)
        discard(caret)
        self._marks[identifier[_ID]] = [start, end, reference]

    def stand_in(self, element: Element) -> Element | None:
        """Word shows no comment inside a text box, header or footer. None for a place in the body.

        For any other, the text box's anchor, the note's reference or the first paragraph.
        """
        body = self._package.edit(self._package.main)
        if element.getroottree().getroot() is body:
            boxes = list(element.iterancestors(TEXT_BOX))
            return boxes[-1] if boxes else None
        for note in element.iterancestors(w("footnote"), w("endnote")):
            if (reference := self._note_references.get((f"{note.tag!s}Reference", note.get(_ID)))) is not None:
                return reference
        return next(body.iter(PARAGRAPH), None)

    def move(self, comment: Element, first: Element, last: Element, tracking: Reviser | None) -> None:
        """With its replies. A tracked move is a deletion and a copy, as in Word, so that it can be rejected."""
        thread = [comment, *self.replies(comment)]
        moved = self._copied(thread) if tracking else thread
        for one in thread:
            self._unanchor(one, tracking)
        for one in reversed(moved):
            self.anchor(one, first, last, tracking)

    @cached_property
    def _marks(self) -> dict[str, list[Element]]:
        """By the comment's id."""
        marks = defaultdict(list)
        for part in self._package.stories():
            for mark in self._package.tree(part).iter(*COMMENT_MARKS):
                if next(mark.iterancestors(FALLBACK), None) is None:
                    marks[mark.get(_ID, "")].append(mark)
        return marks

    @cached_property
    def _note_references(self) -> dict[tuple[str, str | None], Element]:
        body = self._package.tree(self._package.main)
        return {(str(reference.tag), reference.get(_ID)): reference for reference in body.iter(*NOTE_REFERENCES)}

    @cached_property
    def _paragraph_ids(self) -> Iterator[str]:
        declare(self._package.part_for("comments"), "w14")
        return self._package.fresh_paragraph_ids()

    def _stored(self, comment: Element) -> Element:
        comment.set(_ID, identifier := str(next(self._fresh_ids)))
        self._package.part_for("comments").append(comment)
        self.by_id[identifier] = comment
        return comment

    def _copied(self, thread: Sequence[Element]) -> list[Element]:
        copies = [self._stored(deepcopy(comment)) for comment in thread]
        for comment, copy in zip(thread, copies, strict=True):
            etree.strip_attributes(copy, _PARAGRAPH_ID)
            if copy is not copies[0]:
                self._make_reply(copy, copies[0])
            if done := self._entry_value(comment, _DONE):
                self._entry(copy).set(_DONE, done)
        return copies

    def _make_reply(self, comment: Element, parent: Element) -> None:
        parent_id = self._entry(parent).get(_ENTRY_ID, "")
        self._entry(comment).set(_PARENT_ID, parent_id)
        self._replies[parent].append(comment)

    def _unanchor(self, comment: Element, tracking: Reviser | None = None) -> None:
        for mark in self._marks.pop(comment.get(_ID, ""), ()):
            self._package.edit_part_of(mark)
            if parent_of(mark).tag == RUN:
                (tracking or Reviser()).delete(own_run(mark))
            elif not tracking:
                discard(mark)

    def _forget(self, identifier: str | None) -> None:
        for kind, key in _INDEXES if identifier else ():
            index = self._package.existing(kind)
            for entry in () if index is None else list(index):
                values = {etree.QName(name).localname: value for name, value in entry.items()}
                if values.get(key) == identifier:
                    self._package.edit_part_of(entry).remove(entry)
                    identifier = values.get("durableId", identifier)

    def _entry_value(self, comment: Element, name: str) -> str | None:
        entry = self._entries.get(_paragraph_id(comment) or "")
        return None if entry is None else entry.get(name)

    def _entry(self, comment: Element) -> Element:
        """Where the comment's parent and state are kept, to be edited."""
        entries = self._package.part_for("commentsExtended")
        if (identifier := _paragraph_id(comment)) is None:
            identifier = next(self._paragraph_ids)
            paragraphs = comment.findall(PARAGRAPH) or [etree.SubElement(comment, PARAGRAPH)]
            paragraphs[-1].set(_PARAGRAPH_ID, identifier)
        if identifier not in self._entries:
            self._entries[identifier] = etree.SubElement(entries, _ENTRY, {_ENTRY_ID: identifier, _DONE: "0"})
        return self._entries[identifier]


def _paragraph_id(comment: Element) -> str | None:
    """Other parts know a comment by its last paragraph."""
    paragraphs = comment.findall(PARAGRAPH)
    return paragraphs[-1].get(_PARAGRAPH_ID) if paragraphs else None
