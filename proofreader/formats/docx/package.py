"""The parts of a Word document, as trees to edit."""

import posixpath
import re

from lxml import etree

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import limits
from proofreader.formats.archive import CONTENT_TYPES, Application, Archive, relationships_of
from proofreader.formats.docx.names import MAIN, Element, w

_STRICT = b"http://purl.oclc.org/ooxml/wordprocessingml/main"
_WORD = Application("Word", ".docx", "word/document.xml")
_OTHER_STORIES = ("footnotes", "endnotes", "header", "footer")

_IMPORTED = Message(
    "holds imported text that Word has not yet converted; open it in Word and save it again",
    "Word がまだ変換していない取り込み文書を含んでいます。Word で開いて保存し直してください",
)


class Package(Archive):
    def __init__(self, source: bytes) -> None:
        self._trees: dict[str, Element] = {}
        self._changed: dict[str, Element] = {}
        self._strict: set[str] = set()
        super().__init__(source, _WORD)

    def stories(self) -> list[str]:
        """The parts that hold the manuscript's text, the body first."""
        if limits.could_be_too_long(body := self.read(self.main)):
            limits.check_xml_length(b"".join(re.findall(rb"<w:t(?: [^<>]*)?>([^<]*)", body)))
        if self.tree(self.main).tag != w("document"):
            raise self.other_kind()
        if next(self.tree(self.main).iter(w("altChunk")), None) is not None:
            raise ProofreaderError(_IMPORTED)
        others = (part for kind in _OTHER_STORIES for part in self.related(self.main, kind))
        return list(dict.fromkeys([self.main, *filter(self.has, others)]))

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

    def part_for(self, kind: str) -> Element:
        """The root of the main part's `comments` or the like, to be edited. It is made if there is none."""
        linked = self.related(self.main, kind)
        name = linked[0] if linked else posixpath.join(posixpath.dirname(self.main), f"{kind}.xml")
        if not linked:
            self._link(name, kind)
        if not self.has(name):
            self._trees[name] = etree.Element(w(kind), nsmap={"w": MAIN})
            if self.main in self._strict:
                self._strict.add(name)
        types = self.tree(CONTENT_TYPES)
        if not any(entry.get("PartName") == f"/{name}" for entry in types):
            content_type = f"application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml"
            override = etree.QName(etree.QName(types).namespace, "Override")
            etree.SubElement(self.edit(CONTENT_TYPES), override, PartName=f"/{name}", ContentType=content_type)
        return self.edit(name)

    def used_ids(self) -> set[int]:
        parts = (self._content(entry) for entry in self._archive.infolist() if entry.filename.endswith(".xml"))
        return {int(number) for part in parts for number in re.findall(rb""":id=["'](\d{1,10})["']""", part)}

    def to_bytes(self) -> bytes:
        return self.with_parts({name: self._serialised(name) for name in self._changed})

    def _link(self, name: str, kind: str) -> None:
        namespace = "http://schemas.openxmlformats.org/package/2006/relationships"
        links_name = relationships_of(self.main)
        if not self.has(links_name):
            self._trees[links_name] = etree.fromstring(f'<Relationships xmlns="{namespace}"/>')
        links = self.edit(links_name)
        taken = {link.get("Id") for link in links}
        identifier = next(free for number in range(len(taken) + 1) if (free := f"rId{number + 1}") not in taken)
        family = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
        if self.main in self._strict:
            family = "http://purl.oclc.org/ooxml/officeDocument/relationships"
        attributes = {"Id": identifier, "Type": f"{family}/{kind}", "Target": posixpath.basename(name)}
        etree.SubElement(links, f"{{{namespace}}}Relationship", attributes)

    def _serialised(self, name: str) -> bytes:
        tree = self._changed[name].getroottree()
        data = etree.tostring(tree, encoding="UTF-8", xml_declaration=True, standalone=True)
        return data.replace(MAIN.encode(), _STRICT, 1) if name in self._strict else data
