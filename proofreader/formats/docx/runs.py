"""Making, cutting and rejoining runs."""

import re
from collections.abc import Mapping, Sequence
from copy import deepcopy
from itertools import pairwise
from unicodedata import east_asian_width

from lxml import etree

from proofreader.formats.docx.names import (
    DELETIONS,
    INSERTIONS,
    RUN,
    RUN_PROPERTIES,
    TEXT,
    Element,
    local_name,
    parent_of,
    w,
)
from proofreader.formats.notices import JAPANESE

_SPECIAL = {"\t": ("tab", {}), "\u2028": ("br", {}), "\f": ("br", {w("type"): "page"})}
_PROPERTY_ORDER = [
    *("rStyle", "rFonts", "b", "bCs", "i", "iCs", "caps", "smallCaps", "strike", "dstrike", "outline", "shadow"),
    *("emboss", "imprint", "noProof", "snapToGrid", "vanish", "webHidden", "color", "spacing", "w", "kern"),
    *("position", "sz"),
]
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


def set_text(element: Element, text: str) -> None:
    element.text = text
    if text != text.strip():
        element.set(_SPACE, "preserve")


def new_run(text: str, properties: Element | None = None) -> Element:
    """A run formatted by a copy of `properties`, without the revisions that they carry."""
    run = etree.Element(RUN)
    if properties is not None:
        run.append(copy := deepcopy(properties))
        etree.strip_elements(copy, w("rPrChange"), *INSERTIONS, *DELETIONS)
    for piece in filter(None, re.split("([\t\u2028\f])", text)):
        if piece in _SPECIAL:
            etree.SubElement(run, w(_SPECIAL[piece][0]), _SPECIAL[piece][1])
        else:
            set_text(etree.SubElement(run, TEXT), piece)
    return run


def set_property(run: Element, name: str, **attributes: str) -> None:
    """Set attributes of one of _PROPERTY_ORDER, made in the place that the schema gives it."""
    if (properties := run.find(RUN_PROPERTIES)) is None:
        run.insert(0, properties := etree.Element(RUN_PROPERTIES))
    if (found := properties.find(w(name))) is None:
        earlier = _PROPERTY_ORDER[: _PROPERTY_ORDER.index(name)]
        properties.insert(sum(local_name(child) in earlier for child in properties), found := etree.Element(w(name)))
    for key, value in attributes.items():
        found.set(w(key), value)


def needs_font_hint(text: str, beside: str) -> bool:
    """Whether Japanese typed beside this text must ask for the East Asian font, as Word's own typing does.

    Without the hint Word draws “, … and ○ in the Latin font, now or when they are typed into the run later.
    """
    widths = set(map(east_asian_width, text))
    return "A" in widths or (bool(widths & {"W", "F"}) and not JAPANESE.search(beside))


def cut_run(run: Element, cuts: Mapping[Element, Sequence[int]]) -> list[Element]:
    """Give each child a run of its own, and cut text at the offsets in `cuts`. The first piece stays in `run`."""
    properties = run.find(RUN_PROPERTIES)
    children: list[Element] = []
    for child in run:
        if child.tag == TEXT and cuts.get(child):
            text = child.text or ""
            for start, end in pairwise([0, *cuts[child], len(text)]):
                children.append(etree.Element(TEXT) if start else child)
                set_text(children[-1], text[start:end])
        elif child is not properties:
            children.append(child)
    pieces = [run]
    for child in children[1:]:
        piece = etree.Element(RUN, dict(run.items()))
        pieces[-1].addnext(piece)
        piece.extend([child] if properties is None else [deepcopy(properties), child])
        pieces.append(piece)
    return pieces


def own_run(child: Element) -> Element:
    """The run of a reference or the like, cut so that it holds nothing else."""
    cut_run(parent_of(child), {})
    return parent_of(child)


def rejoin(pieces: Sequence[Element]) -> None:
    """Make one run again of the pieces of a run that still lie side by side."""
    family = set(pieces)
    for run in pieces:
        if run.getparent() is None or run.getprevious() in family:
            continue
        while (following := run.getnext()) is not None and following in family:
            run.extend([child for child in following if child.tag != RUN_PROPERTIES])
            parent_of(run).remove(following)
        _rejoin_text(run)


def _rejoin_text(run: Element) -> None:
    groups: list[list[Element]] = []
    for child in run:
        if groups and child.tag == groups[-1][0].tag and child.tag in (TEXT, w("delText")):
            groups[-1].append(child)
        else:
            groups.append([child])
    for first, *rest in groups:
        if rest:
            set_text(first, "".join(child.text or "" for child in (first, *rest)))
        for child in rest:
            run.remove(child)
