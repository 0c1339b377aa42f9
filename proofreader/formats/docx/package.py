"""The parts of a Word document, as trees to edit."""

import posixpath
import re
from collections.abc import Iterator
from itertools import count

from lxml import etree

from proofreader.formats import limits
from proofreader.formats.archive import CONTENT_TYPES, Application, Archive, relationships_of
from proofreader.formats.docx.names import EXTENSIONS, KEY, MAIN, Element, extension, w

_STRICT = b"http://purl.oclc.org/ooxml/wordprocessingml/main"
_WORD = Application("Word", ".docx", "word/document.xml")
_OTHER_STORIES = ("footnotes", "endnotes", "header", "footer")
_NEW_ROOTS = {
    "comments": (w("comments"), {"w": MAIN}),
    "commentsExtended": (extension("w15", "commentsEx"), {"w15": EXTENSIONS["w15"]}),
}


class Package(Archive):
    def __init__(self, source: bytes) -> None:
        self._trees: dict[str, Element] = {}
        self._changed: dict[str, Element] = {}
        self._by_kind: dict[str, Element] = {}
        self._stories: list[str] = []
        self._strict: set[str] = set()
        super().__init__(source, _WORD)

    def stories(self) -> list[str]:
        """The parts that hold the manuscript's text, the body first."""
        if self._stories:
            return self._stories
        if limits.could_be_too_long(body := self.read(self.main)):
            limits.check_xml_length(b"".join(re.findall(rb"<w:t(?: [^<>]*)?>([^<]*)", body)))
        if self.tree(self.main).tag != w("document"):
            raise self.other_kind()
        others = (part for kind in _OTHER_STORIES for part in self.related(self.main, kind))
        self._stories = list(dict.fromkeys([self.main, *filter(self.has, others)]))
        return self._stories

    def tree(self, name: str) -> Element:
        """The root of a part. Strict documents are read as transitional ones, whose elements are the same."""
        if name not in self._trees:
            data = self.read(name)
            if _STRICT in data[:8192]:
                self._strict.add(name)
                data = data.replace(_STRICT, MAIN.encode(), 1)
            self._trees[name] = self._parsed(data)
        return self._trees[name]

    def edit(self, name: str) -> Element:
        """As `tree`, for a part that `to_bytes` is to write anew."""
        self._changed[name] = self.tree(name)
        return self._changed[name]

    def edit_part_of(self, element: Element) -> Element:
        """As `edit`, for the part that holds the element."""
        root = element.getroottree().getroot()
        return self.edit(next(name for name, tree in self._trees.items() if tree is root))

    def existing(self, kind: str) -> Element | None:
        """The root of the main part's `styles` or the like, to be read."""
        if kind in self._by_kind:
            return self._by_kind[kind]
        name = next(iter(self.related(self.main, kind)), "")
        return self.tree(name) if self.has(name) else None

    def part_for(self, kind: str) -> Element:
        """The root of the main part's `comments` or the like, to be edited. It is made if there is none."""
        if kind in self._by_kind:
            return self._by_kind[kind]
        linked = self.related(self.main, kind)
        name = linked[0] if linked else posixpath.join(posixpath.dirname(self.main), f"{kind}.xml")
        if not linked:
            self._link(name, kind)
        if not self.has(name):
            tag, namespaces = _NEW_ROOTS[kind]
            self._trees[name] = etree.Element(tag, nsmap=namespaces)
            if self.main in self._strict:
                self._strict.add(name)
        types = self.tree(CONTENT_TYPES)
        if not any(entry.get("PartName") == f"/{name}" for entry in types):
            content_type = f"application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml"
            override = etree.QName(etree.QName(types).namespace, "Override")
            etree.SubElement(self.edit(CONTENT_TYPES), override, PartName=f"/{name}", ContentType=content_type)
        return self._by_kind.setdefault(kind, self.edit(name))

    def fresh_ids(self) -> Iterator[int]:
        """For revisions and comments."""
        used = set(map(int, self._found(rb""":id=["'](\d{1,10})["']""")))
        yield from (number for number in count(1) if number not in used)

    def fresh_paragraph_ids(self) -> Iterator[str]:
        used = {int(number, 16) for number in self._found(rb""":paraId=["']([0-9A-Fa-f]{8})["']""")}
        return (f"{number:08X}" for number in count(1) if number not in used)

    def to_bytes(self) -> bytes:
        return self.with_parts({name: self._serialised(name) for name in self._changed})

    def _found(self, pattern: bytes) -> Iterator[bytes]:
        parts = (self._content(entry) for entry in self._archive.infolist() if entry.filename.endswith(".xml"))
        return (found for part in parts for found in re.findall(pattern, part))

    def _link(self, name: str, kind: str) -> None:
        namespace = "http://schemas.openxmlformats.org/package/2006/relationships"
        links_name = relationships_of(self.main)
        if not self.has(links_name) and links_name not in self._trees:
            self._trees[links_name] = etree.fromstring(f'<Relationships xmlns="{namespace}"/>')
        links = self.edit(links_name)
        taken = {link.get("Id") for link in links}
        identifier = next(free for number in range(len(taken) + 1) if (free := f"rId{number + 1}") not in taken)
        family = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
        if kind == "commentsExtended":
            family = "http://schemas.microsoft.com/office/2011/relationships"
        elif self.main in self._strict:
            family = "http://purl.oclc.org/ooxml/officeDocument/relationships"
        attributes = {"Id": identifier, "Type": f"{family}/{kind}", "Target": posixpath.basename(name)}
        etree.SubElement(links, f"{{{namespace}}}Relationship", attributes)

    def _serialised(self, name: str) -> bytes:
        tree = self._changed[name].getroottree()
        etree.strip_attributes(tree, KEY)
        data = etree.tostring(tree, encoding="UTF-8", xml_declaration=True, standalone=True)
        return data.replace(MAIN.encode(), _STRICT, 1) if name in self._strict else data
