"""Accepting and rejecting tracked changes."""

from collections.abc import Mapping

from proofreader.formats.annotations import ChangeKind
from proofreader.formats.docx.draft import Draft
from proofreader.formats.docx.names import (
    KEY,
    NOTE_REFERENCES,
    PARAGRAPH,
    PARAGRAPH_PROPERTIES,
    REFERENCES,
    Element,
    is_live,
    local_name,
    parent_of,
    w,
)
from proofreader.formats.docx.paragraphs import is_marker
from proofreader.formats.docx.revisions import WHEN_DELETED, Reviser, discard
from proofreader.formats.docx.tracked import KINDS, MOVE_RANGES, give_keys, revisions_in

SAVED = "change "
_WHEN_RESTORED = {deleted: tag for tag, deleted in WHEN_DELETED.items()}
_RANGE_MARKS = tuple(w(f"{name}{end}") for name in ("bookmark", "commentRange", "perm") for end in ("Start", "End"))
# What stands among properties without being one, and whether it comes before them.
_BESIDE_PROPERTIES = {
    "rPr": ({"ins", "del", "moveFrom", "moveTo"}, True),
    "sectPr": ({"headerReference", "footerReference"}, True),
    "pPr": ({"rPr", "sectPr"}, False),
    "trPr": ({"ins", "del"}, False),
    "tcPr": ({"cellIns", "cellDel", "cellMerge"}, False),
}


def settle(draft: Draft, verdicts: Mapping[str, bool]) -> None:
    """Give every tracked change its key, and carry out the verdicts on those keys."""
    give_keys(draft.package, SAVED)
    if not verdicts:
        return
    roots = [draft.package.tree(part) for part in draft.package.stories()]
    referred = _references(roots)
    for root in roots:
        decided = [one for one in (*revisions_in(root), *root.iter(*MOVE_RANGES)) if one.get(KEY) in verdicts]
        for revision in decided:
            draft.open_for_editing(revision)
        # Paragraphs are joined last, when it is known which have text left.
        for revision in sorted(decided, key=_is_of_mark):
            if root in revision.iterancestors():
                _settle(revision, verdicts[revision.get(KEY, "")])
    _remove_orphans(draft, roots, referred - _references(roots))


def _references(roots: list[Element]) -> set[tuple[str, str]]:
    return {(str(one.tag), one.get(w("id"), "")) for root in roots for one in root.iter(*REFERENCES)}


def _remove_orphans(draft: Draft, roots: list[Element], gone: set[tuple[str, str]]) -> None:
    """A note or a comment goes with its reference."""
    for note in [note for root in roots for note in root.iterchildren(w("footnote"), w("endnote"))]:
        if (f"{note.tag!s}Reference", note.get(w("id"))) in gone:
            draft.open_for_editing(note)
            parent_of(note).remove(note)
    for tag, identifier in gone:
        if tag not in NOTE_REFERENCES and identifier in draft.comments.by_id:
            draft.comments.remove(draft.comments.by_id[identifier])


def _is_of_mark(revision: Element) -> bool:
    holder = parent_of(revision)
    return local_name(holder) == "rPr" and parent_of(holder).tag == PARAGRAPH_PROPERTIES


def _settle(revision: Element, accept: bool) -> None:
    kind, holder = KINDS.get(str(revision.tag)), parent_of(revision)
    stays = accept == (kind in (ChangeKind.INSERTION, ChangeKind.MOVED_HERE))
    if kind is None:
        holder.remove(revision)
    elif kind is ChangeKind.FORMATTING:
        holder.remove(revision)
        if not accept and len(revision):
            _restore_properties(holder, revision[0])
    elif not local_name(holder).endswith("Pr"):
        (_unwrap if stays else _remove_content)(revision)
    elif stays:
        holder.remove(revision)
    else:
        _remove_flagged(revision, accept)


def _restore_properties(properties: Element, earlier: Element) -> None:
    names, first = _BESIDE_PROPERTIES.get(local_name(properties), (set(), False))
    beside = [child for child in properties if local_name(child) in names]
    restored = [child for child in earlier if local_name(child) not in names]
    properties[:] = [*beside, *restored] if first else [*restored, *beside]


def _unwrap(revision: Element) -> None:
    texts = list(revision.iter(*_WHEN_RESTORED))
    for child in list(revision):
        revision.addprevious(child)
    parent_of(revision).remove(revision)
    for text in filter(is_live, texts):
        text.tag = _WHEN_RESTORED[str(text.tag)]


def _remove_content(revision: Element) -> None:
    for mark in list(revision.iterchildren(*_RANGE_MARKS)):
        revision.addprevious(mark)
    ruby = next(revision.iterancestors(w("ruby")), None)
    discard(revision)
    if ruby is not None and ruby.find(f"{w('rubyBase')}//{w('r')}") is None:
        discard(ruby)


def _remove_flagged(flag: Element, accept: bool) -> None:
    """The paragraph mark, numbering, cell or row that the flag is a property of."""
    properties = parent_of(flag)
    of_mark, name, owner = _is_of_mark(flag), local_name(properties), parent_of(properties)
    properties.remove(flag)
    if of_mark:
        paragraph = parent_of(owner)
        following = next((block for block in paragraph.itersiblings() if not is_marker(block)), None)
        if following is not None and following.tag == PARAGRAPH:
            Reviser().join(paragraph, keep_look=accept)
    elif name == "numPr":
        owner.remove(properties)
    elif name in ("tcPr", "trPr"):
        _remove_from_table(owner)


def _remove_from_table(part: Element) -> None:
    """A row goes with its last cell, and a table with its last row."""
    whole = next(part.iterancestors(w("tr"), w("tbl")), None) if part.tag != w("tbl") else None
    parent_of(part).remove(part)
    if whole is not None and next(whole.iter(w("tc")), None) is None:
        _remove_from_table(whole)
