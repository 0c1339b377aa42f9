"""The zip file around a Word document. Parts that were not edited are written back byte for byte."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from urllib.parse import unquote
from xml.parsers.expat import ExpatError

from lxml import etree

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import limits
from proofreader.formats.docx.names import MAIN, Element, w
from proofreader.formats.safe_xml import check_prolog

_STRICT = b"http://purl.oclc.org/ooxml/wordprocessingml/main"
_CONTENT_TYPES = "[Content_Types].xml"
_ENCRYPTED = 0x1
_MAX_DEPTH = 256
_OTHER_STORIES = ("footnotes", "endnotes", "header", "footer")

_DAMAGED = Message(
    "is a damaged .docx ({cause}); repair it with Word's Open and Repair, or ask for another copy",
    ".docx が壊れています（{cause}）。Word の「開いて修復する」を試すか、ファイルを送り直してもらってください",
)
_NOT_WORD = Message(
    "is a zip archive but not a Word document; unpack it, or save the manuscript from Word as .docx",
    "Word 文書ではない zip 形式のファイルです。展開するか、原稿を Word で .docx として保存してください",
)
_IMPORTED = Message(
    "holds imported text that Word has not yet converted; open it in Word and save it again",
    "Word がまだ変換していない取り込み文書を含んでいます。Word で開いて保存し直してください",
)
_PASSWORD = Message(
    "is a password-protected zip archive; unpack it first",
    "パスワード付きの zip ファイルです。先に展開してください",
)


@contextmanager
def _as_damage() -> Iterator[None]:
    try:
        yield
    except (etree.XMLSyntaxError, ExpatError, zipfile.BadZipFile, zlib.error) as error:
        raise ProofreaderError(_DAMAGED.format(cause=" ".join(str(error).split()))) from error
    # What zipfile lets through when a header is nonsense.
    except (EOFError, LookupError, NotImplementedError, OSError, OverflowError, ValueError) as error:
        raise ProofreaderError(_DAMAGED.format(cause=" ".join(map(str, error.args)) or "truncated")) from error


class Package:
    def __init__(self, source: bytes) -> None:
        with _as_damage():
            self._archive = zipfile.ZipFile(io.BytesIO(source))
        entries = self._archive.infolist()
        limits.check_size(sum(entry.file_size for entry in entries))
        if any(entry.flag_bits & _ENCRYPTED for entry in entries):
            raise ProofreaderError(_PASSWORD)
        # Word writes no other kind, and zipfile cannot bound what other kinds unpack to.
        if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries):
            raise ProofreaderError(_NOT_WORD)
        # Part names ignore case.
        self._entries = {entry.filename.lower(): entry for entry in entries}
        self._trees: dict[str, Element] = {}
        self._changed: dict[str, Element] = {}
        self._strict: set[str] = set()
        self.main = next(iter(self.related("", "officeDocument")), "word/document.xml")
        if not self.has(_CONTENT_TYPES) and not self.has(self.main):
            raise ProofreaderError(_NOT_WORD)

    def stories(self) -> list[str]:
        """The parts that hold the manuscript's text, the body first."""
        if limits.could_be_too_long(body := self.read(self.main)):
            limits.check_xml_length(b"".join(re.findall(rb"<w:t(?: [^<>]*)?>([^<]*)", body)))
        if self.tree(self.main).tag != w("document"):
            raise ProofreaderError(_NOT_WORD)
        if next(self.tree(self.main).iter(w("altChunk")), None) is not None:
            raise ProofreaderError(_IMPORTED)
        others = (part for kind in _OTHER_STORIES for part in self.related(self.main, kind))
        return list(dict.fromkeys([self.main, *filter(self.has, others)]))

    def has(self, name: str) -> bool:
        return name.lower() in self._entries

    def verify(self) -> None:
        """Read every part now, so that a damaged picture is found on opening and not when the work is saved."""
        for entry in self._archive.infolist():
            self._content(entry)

    def read(self, name: str) -> bytes:
        if not self.has(name):
            raise ProofreaderError(_DAMAGED.format(cause=Message(f"no {name}", f"{name} がありません")))
        return self._content(self._entries[name.lower()])

    def tree(self, name: str) -> Element:
        """The root of a part. Strict documents are read as transitional ones, whose elements are the same."""
        if name not in self._trees:
            data = self.read(name)
            if _STRICT in data[:8192]:
                self._strict.add(name)
                data = data.replace(_STRICT, MAIN.encode(), 1)
            parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False, huge_tree=True)
            with _as_damage():
                check_prolog(data)
                root = etree.fromstring(data, parser)
                if root.xpath(f"boolean({'/*' * _MAX_DEPTH})"):
                    raise ValueError("nested too deeply")
                self._trees[name] = root
        return self._trees[name]

    def edit(self, name: str) -> Element:
        """As `tree`, for a part that `to_bytes` is to write anew."""
        self._changed[name] = self.tree(name)
        return self._changed[name]

    def related(self, name: str, kind: str) -> list[str]:
        """The parts that `name` refers to with this kind of relationship, such as `header`."""
        if not self.has(_relationships_of(name)):
            return []
        targets = {
            posixpath.normpath(posixpath.join("/", posixpath.dirname(name), unquote(link.get("Target", ""))))[1:]
            for link in self.tree(_relationships_of(name)).iterchildren("{*}Relationship")
            if link.get("Type", "").endswith(f"/{kind}") and link.get("TargetMode") != "External"
        }
        return sorted(targets, key=lambda target: (len(target), target))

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
        types = self.tree(_CONTENT_TYPES)
        if not any(entry.get("PartName") == f"/{name}" for entry in types):
            content_type = f"application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml"
            override = etree.QName(etree.QName(types).namespace, "Override")
            etree.SubElement(self.edit(_CONTENT_TYPES), override, PartName=f"/{name}", ContentType=content_type)
        return self.edit(name)

    def used_ids(self) -> set[int]:
        parts = (self._content(entry) for entry in self._archive.infolist() if entry.filename.endswith(".xml"))
        return {int(number) for part in parts for number in re.findall(rb""":id=["'](\d{1,10})["']""", part)}

    def to_bytes(self) -> bytes:
        written = {name.lower(): self._serialised(name) for name in self._changed}
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
            for key, entry in self._entries.items():
                copy = zipfile.ZipInfo(entry.filename, entry.date_time)
                copy.compress_type, copy.external_attr = entry.compress_type, entry.external_attr
                archive.writestr(copy, written[key] if key in written else self._content(entry))
            for name in self._changed:
                if not self.has(name):
                    archive.writestr(name, written[name.lower()])
        return output.getvalue()

    def _content(self, entry: zipfile.ZipInfo) -> bytes:
        # Asking for the declared size keeps a part that lies about it from filling the memory.
        with _as_damage(), self._archive.open(entry) as part:
            return part.read(entry.file_size + 1)

    def _link(self, name: str, kind: str) -> None:
        namespace = "http://schemas.openxmlformats.org/package/2006/relationships"
        links_name = _relationships_of(self.main)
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


def _relationships_of(name: str) -> str:
    return posixpath.join(posixpath.dirname(name), "_rels", f"{posixpath.basename(name)}.rels")
