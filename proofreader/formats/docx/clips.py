"""Copies of text with its formatting, ruby, fields and links, to be put in elsewhere."""

from collections.abc import Iterator
from copy import deepcopy
from typing import NamedTuple

from lxml import etree

from proofreader.formats.docx.content import Content, Enclosure
from proofreader.formats.docx.guards import Holding
from proofreader.formats.docx.names import (
    COMMENT_MARKS,
    DELETIONS,
    INSERTIONS,
    NOTE_REFERENCES,
    PARAGRAPH_PROPERTIES,
    RUN,
    RUN_PROPERTIES,
    Element,
    w,
)
from proofreader.formats.docx.runs import new_run

LINKS = (w("hyperlink"), w("fldSimple"))
# What must not be in a document twice.
_UNIQUE = (
    *COMMENT_MARKS,
    *NOTE_REFERENCES,
    *map(w, ("bookmarkStart", "bookmarkEnd", "drawing", "pict", "object", "rPrChange")),
)


class Clip(NamedTuple):
    """What stands for `start:end` of the new text: runs and links, or for an LF the paragraph's properties."""

    start: int
    end: int
    elements: list[Element]


def clips_of(content: Content, start: int, end: int, new_start: int, whole: bool = True) -> Iterator[Clip]:
    """`start:end` as it is to stand at `new_start`. Without `whole`, ruby and fields give their bare text."""
    at, shift = start, new_start - start
    while at < end:
        index = content.index_at(at)
        atom = content.atoms[index]
        inside = [e for e in content.around[index] if whole and at == e.start and e.end <= end and _travels(e)]
        stop = inside[-1].end if inside else min(atom.end, end)
        if inside:
            elements = _copy_of(inside[-1])
        elif atom.text == "\n":
            properties = atom.element.find(PARAGRAPH_PROPERTIES)
            elements = [etree.Element(PARAGRAPH_PROPERTIES) if properties is None else deepcopy(properties)]
        else:
            elements = [new_run(content.text[at:stop], atom.run.find(RUN_PROPERTIES))]
        yield Clip(at + shift, stop + shift, elements)
        at = stop


def _travels(enclosure: Enclosure) -> bool:
    movable = enclosure.holding in (Holding.RUBY, Holding.FIELD, Holding.COMPUTED)
    return movable and enclosure.first.tag in (RUN, *LINKS) and next(enclosure.first.iter("{*}oMath"), None) is None


def _copy_of(enclosure: Enclosure) -> list[Element]:
    holder = etree.Element(enclosure.first.tag, dict(enclosure.first.items()))
    holder.extend(map(deepcopy, enclosure.runs()))
    etree.strip_elements(holder, *DELETIONS, *_UNIQUE)
    etree.strip_tags(holder, *INSERTIONS)
    return [holder] if holder.tag in LINKS else list(holder)
