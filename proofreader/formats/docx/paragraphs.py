"""The lines of one part of a Word document, in reading order."""

from collections.abc import Iterator
from typing import NamedTuple

from proofreader.formats.docx.fields import Opening, openings
from proofreader.formats.docx.names import (
    ALTERNATIVES,
    DELETIONS,
    FALLBACK,
    KEY,
    PARAGRAPH,
    PARAGRAPH_PROPERTIES,
    RUN_PROPERTIES,
    SPLIT_OFF,
    TEXT_BOX,
    Element,
    local_name,
    w,
)

_BLOCKS_WITHOUT_TEXT = {"sectPr", "tblPr", "tblGrid", "trPr", "tblPrEx", "tcPr", "sdtPr", "sdtEndPr", "Fallback"}
_SEPARATORS = {"separator", "continuationSeparator", "continuationNotice"}
_MARKERS = ("Start", "End", "proofErr")


class Line(NamedTuple):
    # Several where a tracked change has deleted the marks between them.
    paragraphs: list[Element]
    # Whether it directly follows the line before, so that the two could be joined.
    continues: bool
    # What earlier paragraphs left open.
    opening: Opening = Opening()


def lines_of(root: Element) -> list[Line]:
    """A text box follows the paragraph that anchors it. Of two copies for different readers, the first is read."""
    opened = openings(root)
    return [line._replace(opening=opened.get(line.paragraphs[0], line.opening)) for line in _lines_in(root)]


def _lines_in(container: Element) -> Iterator[Line]:
    waiting: list[Element] = []
    boxed: list[Line] = []
    continues = False
    for block in container:
        name = local_name(block)
        if block.tag == PARAGRAPH:
            waiting.append(block)
            boxed += (line for box in outer_text_boxes(block) for line in _lines_in(box))
            if not _mark_is_deleted(block):
                yield Line(waiting, continues)
                continues, waiting = not boxed and block.find(f"{PARAGRAPH_PROPERTIES}/{w('sectPr')}") is None, []
                # While it is being edited, a paragraph's boxes follow the last of the pieces it was split into.
                if block.get(KEY) != SPLIT_OFF:
                    yield from boxed
                    boxed = []
        elif not is_marker(block):
            if waiting:
                yield from (Line(waiting, continues), *boxed)
            waiting, boxed, continues = [], [], False
            if name not in _BLOCKS_WITHOUT_TEXT and not _is_absent(block):
                yield from _lines_in(block)
    if waiting:
        yield from (Line(waiting, continues), *boxed)


def is_marker(block: Element) -> bool:
    """Whether paragraphs can be joined across it."""
    return not local_name(block) or local_name(block).endswith(_MARKERS)


def outer_text_boxes(element: Element) -> Iterator[Element]:
    """The text boxes under `element` that are not inside another, a fallback copy or a tracked deletion."""
    for box in element.iter(TEXT_BOX):
        holder = next(up for up in box.iterancestors() if up is element or up.tag in (TEXT_BOX, FALLBACK, *DELETIONS))
        if holder is element:
            yield box


def fallback_copy(box: Element) -> Element | None:
    """The same text box as it is written for older versions of Word."""
    alternatives = next(box.iterancestors(ALTERNATIVES, TEXT_BOX), None)
    if alternatives is None or (fallback := alternatives.find(FALLBACK)) is None:
        return None
    boxes, copies = list(outer_text_boxes(alternatives[0])), list(outer_text_boxes(fallback))
    return copies[boxes.index(box)] if box in boxes and len(boxes) == len(copies) else None


def _mark_is_deleted(paragraph: Element) -> bool:
    mark = paragraph.find(f"{PARAGRAPH_PROPERTIES}/{RUN_PROPERTIES}")
    return mark is not None and any(change.tag in DELETIONS for change in mark)


def _is_absent(block: Element) -> bool:
    """A deleted table row, or the rule above the footnotes."""
    return block.get(w("type")) in _SEPARATORS or block.find(f"{w('trPr')}/{w('del')}") is not None
