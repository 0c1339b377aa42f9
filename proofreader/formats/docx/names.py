"""The names of WordprocessingML."""

from collections.abc import Iterator

from lxml import etree

Element = etree._Element

MAIN = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
_COMPATIBILITY = "{http://schemas.openxmlformats.org/markup-compatibility/2006}"
_IGNORABLE = f"{_COMPATIBILITY}Ignorable"
EXTENSIONS = {
    "w14": "http://schemas.microsoft.com/office/word/2010/wordml",
    "w15": "http://schemas.microsoft.com/office/word/2012/wordml",
    "w16du": "http://schemas.microsoft.com/office/word/2023/wordml/word16du",
}
# An attribute of ours, never saved: by it a tracked change or a comment is known again after it was cut or copied.
KEY = "proofreader-key"
# The KEY of a paragraph that an edit has made.
SPLIT_OFF = "split off"


def w(name: str) -> str:
    return f"{{{MAIN}}}{name}"


def extension(prefix: str, name: str) -> str:
    return f"{{{EXTENSIONS[prefix]}}}{name}"


def local_name(element: Element) -> str:
    """Empty for a comment or a processing instruction."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def parent_of(element: Element) -> Element:
    parent = element.getparent()
    assert parent is not None, "only the root has no parent"
    return parent


PARAGRAPH, PARAGRAPH_PROPERTIES = w("p"), w("pPr")
RUN, RUN_PROPERTIES, TEXT = w("r"), w("rPr"), w("t")
INSERTIONS = (w("ins"), w("moveTo"))
DELETIONS = (w("del"), w("moveFrom"))
COMMENT_MARKS = (w("commentRangeStart"), w("commentRangeEnd"), w("commentReference"))
NOTE_REFERENCES = (w("footnoteReference"), w("endnoteReference"))
REFERENCES = (*NOTE_REFERENCES, w("commentReference"))
TEXT_BOX = w("txbxContent")
ALTERNATIVES, FALLBACK = f"{_COMPATIBILITY}AlternateContent", f"{_COMPATIBILITY}Fallback"


def child_of_paragraph(element: Element) -> Element:
    while parent_of(element).tag != PARAGRAPH:
        element = parent_of(element)
    return element


def value_of(parent: Element | None, *path: str) -> str | None:
    """The `w:val` of the element at `path`: empty if it has none, None if there is no such element."""
    found = None if parent is None else parent.find("/".join(map(w, path)))
    return None if found is None else found.get(w("val"), "")


def is_on(value: str | None) -> bool:
    """A switch is on by being there, unless its value says otherwise."""
    return value not in (None, "0", "false", "off")


def onward(element: Element, tag: str) -> Iterator[Element]:
    """The elements with this tag from `element` to the end of its part."""
    yield from element.iter(tag)
    for holder in (element, *element.iterancestors()):
        for following in holder.itersiblings():
            yield from following.iter(tag)


def is_live(element: Element) -> bool:
    return next(element.iterancestors(*DELETIONS), None) is None


def declare(root: Element, prefix: str) -> None:
    """Declare one of EXTENSIONS in a part, as one that older versions of Word may pass over."""
    declared = {name for _, (name, _) in etree.iterwalk(root, events=("start-ns",)) if name}  # type: ignore[misc]
    wanted = {prefix: EXTENSIONS[prefix], "mc": _COMPATIBILITY[1:-1]}
    if missing := {name: uri for name, uri in wanted.items() if uri not in root.nsmap.values()}:
        etree.cleanup_namespaces(root, top_nsmap=missing, keep_ns_prefixes=[*declared, *missing])
    own = next(name for name, uri in root.nsmap.items() if uri == EXTENSIONS[prefix])
    if own and own not in (ignorable := root.get(_IGNORABLE, "").split()):
        root.set(_IGNORABLE, " ".join([*ignorable, own]))
