"""The tracked changes in a document, each with a key that it keeps through edits."""

from collections.abc import Iterator
from itertools import count

from lxml import etree

from proofreader.formats.annotations import ChangeKind
from proofreader.formats.docx.names import (
    DELETIONS,
    FALLBACK,
    INSERTIONS,
    KEY,
    PARAGRAPH,
    PARAGRAPH_PROPERTIES,
    RUN,
    RUN_PROPERTIES,
    TEXT,
    Element,
    local_name,
    parent_of,
    w,
)
from proofreader.formats.docx.package import Package

_FORMATTING = ("rPr", "pPr", "sectPr", "tblPr", "tblPrEx", "tblGrid", "trPr", "tcPr", "numbering")
KINDS = {
    w("ins"): ChangeKind.INSERTION,
    w("cellIns"): ChangeKind.INSERTION,
    w("del"): ChangeKind.DELETION,
    w("cellDel"): ChangeKind.DELETION,
    w("moveTo"): ChangeKind.MOVED_HERE,
    w("moveFrom"): ChangeKind.MOVED_AWAY,
    w("cellMerge"): ChangeKind.FORMATTING,
    **{w(f"{name}Change"): ChangeKind.FORMATTING for name in _FORMATTING},
}
MOVE_RANGES = tuple(w(f"move{way}Range{end}") for way in ("From", "To") for end in ("Start", "End"))
_WRAPPERS = (*INSERTIONS, *DELETIONS)
_FLAGS = {w("tr"): (w("trPr"), _WRAPPERS), w("tc"): (w("tcPr"), (w("cellIns"), w("cellDel")))}


def revisions_in(root: Element) -> Iterator[Element]:
    """Without those in the second copy of a text box, or in the record of an earlier formatting."""
    return (one for one in root.iter(*KINDS) if next(one.iterancestors(FALLBACK, w("rPrChange")), None) is None)


def covering(element: Element) -> Iterator[Element]:
    """The revisions that a run, or a paragraph's mark, is part of."""
    path = f"{PARAGRAPH_PROPERTIES}/{RUN_PROPERTIES}" if element.tag == PARAGRAPH else RUN_PROPERTIES
    if (properties := element.find(path)) is not None:
        yield from properties.iterchildren(*KINDS)
    for holder in element.iterancestors(*_WRAPPERS, *_FLAGS):
        if holder.tag in _WRAPPERS:
            yield holder
        elif (properties := holder.find(_FLAGS[str(holder.tag)][0])) is not None:
            yield from properties.iterchildren(*_FLAGS[str(holder.tag)][1])


def give_keys(package: Package, prefix: str) -> None:
    """To the revisions that have none. What one author did in a row shares a key, and so do both ends of a move.

    Keys are stored in crash recovery, so the same file must go on giving the same keys.
    """
    keys = (f"{prefix}{number}" for number in count(1))
    for root in map(package.tree, package.stories()):
        if new := {revision: None for revision in revisions_in(root) if revision.get(KEY) is None}:
            _key_moves(root, new, keys)
            _key_rows(root, new, keys)
            for revision in new:
                revision.set(KEY, revision.get(KEY) or next(keys))


def _key_moves(root: Element, new: dict[Element, None], keys: Iterator[str]) -> None:
    by_name: dict[str | None, str] = {}
    opened: dict[str, str] = {}  # by the tag of the revision
    for element in root.iter(*MOVE_RANGES, w("moveFrom"), w("moveTo")):
        tag, _, end = str(element.tag).partition("Range")
        if end == "Start":
            name = element.get(w("name"))
            opened[tag] = by_name[name] = by_name.get(name) or next(keys)
        key = opened.pop(tag, None) if end == "End" else opened.get(tag)
        # A paragraph's mark is written before its text, and takes its key from that.
        if key and element.get(KEY) is None and (end or (element in new and local_name(parent_of(element)) != "rPr")):
            element.set(KEY, key)


def _key_rows(root: Element, new: dict[Element, None], keys: Iterator[str]) -> None:
    going_on: dict[tuple[ChangeKind, str | None], str] = {}
    for _, element in etree.iterwalk(root, events=("end",), tag=(RUN, PARAGRAPH)):
        revisions = [revision for revision in covering(element) if revision in new]
        if not revisions and element.tag == RUN and element.find(TEXT) is None:
            continue
        before, going_on = going_on, {}
        for revision in reversed(revisions):
            doing = KINDS[str(revision.tag)], revision.get(w("author"))
            going_on[doing] = revision.get(KEY) or going_on.get(doing) or before.get(doing) or next(keys)
            revision.set(KEY, going_on[doing])
