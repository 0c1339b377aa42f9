"""The four things that an edit does to the XML, outright or as tracked changes."""

from collections.abc import Iterator
from copy import deepcopy
from datetime import UTC, datetime

from lxml import etree

from proofreader.formats.document import SaveOptions
from proofreader.formats.docx.names import (
    DELETIONS,
    INSERTIONS,
    KEY,
    PARAGRAPH,
    PARAGRAPH_PROPERTIES,
    RUN_PROPERTIES,
    SPLIT_OFF,
    TEXT,
    Element,
    extension,
    parent_of,
    w,
)
from proofreader.formats.safe_xml import storable

WHEN_DELETED = {TEXT: w("delText"), w("instrText"): w("delInstrText")}
_AFTER_MARK_PROPERTIES = (w("sectPr"), w("pPrChange"))
_NUMBERED = (*INSERTIONS, *DELETIONS, w("rPrChange"), w("pPrChange"))
_DATE = "%Y-%m-%dT%H:%M:%SZ"
_USELESS_WHEN_EMPTY = (*INSERTIONS, w("hyperlink"), w("fldSimple"))


def signature(author: str, moment: datetime | None) -> dict[str, str]:
    """Word writes the time on the wall clock, and shows it as it stands, in spite of the Z."""
    name = storable(author).strip() or SaveOptions.author
    return {w("author"): name} | ({w("date"): moment.strftime(_DATE)} if moment else {})


def renumber(root: Element, fresh_ids: Iterator[int]) -> None:
    """Give an id to each new revision, and to each copy that cutting made of an old one."""
    seen = set()
    for revision in root.iter(*_NUMBERED):
        if revision.get(w("id")) is None or revision.get(w("id")) in seen:
            revision.set(w("id"), str(next(fresh_ids)))
        seen.add(revision.get(w("id")))


class Reviser:
    """Edits outright."""

    def insert(self, run: Element, caret: Element) -> None:
        caret.addprevious(run)

    def delete(self, run: Element) -> None:
        discard(run)

    def split(self, caret: Element) -> Element:
        """Move what precedes the caret into a new paragraph, and return that. The old mark stays last, as in Word."""
        paragraph = parent_of(caret)
        head = etree.Element(PARAGRAPH, {KEY: SPLIT_OFF})
        paragraph.addprevious(head)
        if (properties := paragraph.find(PARAGRAPH_PROPERTIES)) is not None:
            head.append(copy := deepcopy(properties))
            etree.strip_elements(copy, w("sectPr"), *INSERTIONS, *DELETIONS)
        head.extend(reversed([child for child in caret.itersiblings(preceding=True) if child is not properties]))
        return head

    def join(self, paragraph: Element, keep_look: bool = True) -> None:
        """Delete the paragraph's mark. With `keep_look` the two look like the first, if that has text left."""
        following = next(paragraph.itersiblings(PARAGRAPH))
        own = paragraph.find(PARAGRAPH_PROPERTIES)
        content = [child for child in paragraph if child is not own]
        if keep_look and paragraph.find(f".//{TEXT}") is not None:
            restyle(following, own)
        at = int(following.find(PARAGRAPH_PROPERTIES) is not None)
        following[at:at] = content
        parent_of(paragraph).remove(paragraph)


class TrackingReviser(Reviser):
    def __init__(self, author: str, moment: datetime) -> None:
        universal = {extension("w16du", "dateUtc"): moment.astimezone(UTC).strftime(_DATE)}
        self._signature = signature(author, moment) | universal
        self._insertions: set[Element] = set()
        self._deletions: set[Element] = set()

    def insert(self, run: Element, caret: Element) -> None:
        insertion = caret.getprevious()
        if insertion is None or insertion not in self._insertions:
            caret.addprevious(insertion := etree.Element(w("ins"), self._signature))
            self._insertions.add(insertion)
        insertion.append(run)

    def delete(self, run: Element) -> None:
        """As in Word: one's own insertion is taken back, and in somebody else's the deletion nests."""
        holder = parent_of(run)
        if holder.tag == w("ins") and holder.get(w("author")) == self._signature[w("author")]:
            discard(run)
            return
        deletion = run.getprevious()
        if deletion is None or deletion not in self._deletions:
            run.addprevious(deletion := etree.Element(w("del"), self._signature))
            self._deletions.add(deletion)
        deletion.append(run)
        for text in list(run.iter(*WHEN_DELETED)):
            text.tag = WHEN_DELETED[str(text.tag)]

    def split(self, caret: Element) -> Element:
        head = super().split(caret)
        _mark_properties(head).insert(0, etree.Element(w("ins"), self._signature))
        return head

    def join(self, paragraph: Element, keep_look: bool = True) -> None:
        mark = _mark_properties(paragraph)
        mark.insert(int(mark.find(w("ins")) is not None), etree.Element(w("del"), self._signature))


def leave_insertion(caret: Element) -> None:
    """Cut an earlier tracked insertion at the caret, so that new text is not put down to its author."""
    while (insertion := parent_of(caret)).tag in INSERTIONS:
        if caret.getprevious() is None and caret.getnext() is not None:
            insertion.addprevious(caret)
            continue
        if rest := list(caret.itersiblings()):
            insertion.addnext(second := etree.Element(insertion.tag, dict(insertion.items())))
            second.extend(rest)
        insertion.addnext(caret)
        if not len(insertion):
            discard(insertion)


def discard(element: Element) -> None:
    """Remove an element, and any link or insertion that held nothing else."""
    holder = parent_of(element)
    holder.remove(element)
    if holder.tag in _USELESS_WHEN_EMPTY and not len(holder):
        discard(holder)


def _mark_properties(paragraph: Element) -> Element:
    """The run properties of the paragraph's mark, made in the place that the schema gives them."""
    if (properties := paragraph.find(PARAGRAPH_PROPERTIES)) is None:
        paragraph.insert(0, properties := etree.Element(PARAGRAPH_PROPERTIES))
    if (mark := properties.find(RUN_PROPERTIES)) is None:
        at = sum(child.tag not in _AFTER_MARK_PROPERTIES for child in properties)
        properties.insert(at, mark := etree.Element(RUN_PROPERTIES))
    return mark


def restyle(paragraph: Element, wanted: Element | None) -> None:
    """Give a paragraph the layout in `wanted`. Its mark keeps its own revisions and section break."""
    present = paragraph.find(PARAGRAPH_PROPERTIES)
    of_the_mark = (RUN_PROPERTIES, *_AFTER_MARK_PROPERTIES)
    layout = [deepcopy(child) for child in (() if wanted is None else wanted) if child.tag not in of_the_mark]
    if present is None and layout:
        paragraph.insert(0, present := etree.Element(PARAGRAPH_PROPERTIES))
    if present is not None:
        present[:] = [*layout, *(child for child in present if child.tag in of_the_mark)]
