"""The zip file around an Office document. Parts that were not edited are written back byte for byte."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple
from urllib.parse import unquote
from xml.parsers.expat import ExpatError

from lxml import etree

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import limits
from proofreader.formats.safe_xml import MAX_DEPTH, check_prolog

CONTENT_TYPES = "[Content_Types].xml"
_ENCRYPTED = 0x1

_DAMAGED = Message(
    "is a damaged {suffix} ({cause}); repair it with {program}'s Open and Repair, or ask for another copy",
    "{suffix} が壊れています（{cause}）。{program} の「開いて修復する」を試すか、ファイルを送り直してもらってください",
)
_OTHER_KIND = Message(
    "is a zip archive but not a {program} document; unpack it, or save the manuscript from {program} as {suffix}",
    "{program} 文書ではない zip 形式のファイルです。展開するか、原稿を {program} で {suffix} として保存してください",
)
_PASSWORD = Message(
    "is a password-protected zip archive; unpack it first",
    "パスワード付きの zip ファイルです。先に展開してください",
)


class Application(NamedTuple):
    program: str
    suffix: str
    usual_main_part: str


class Link(NamedTuple):
    """A relationship to another part."""

    id: str
    kind: str  # the last word of its type, such as `header`
    target: str


class Archive:
    def __init__(self, source: bytes, application: Application) -> None:
        self._names = application._asdict()
        with self.as_damage():
            self._archive = zipfile.ZipFile(io.BytesIO(source))
        entries = self._archive.infolist()
        limits.check_size(sum(entry.file_size for entry in entries))
        if any(entry.flag_bits & _ENCRYPTED for entry in entries):
            raise ProofreaderError(_PASSWORD)
        # Office writes no other kind, and zipfile cannot bound what other kinds unpack to.
        if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries):
            raise self.other_kind()
        # Part names ignore case.
        self._entries = {entry.filename.lower(): entry for entry in entries}
        self.main = next(iter(self.related("", "officeDocument")), application.usual_main_part)
        if not self.has(CONTENT_TYPES) and not self.has(self.main):
            raise self.other_kind()

    def other_kind(self) -> ProofreaderError:
        return ProofreaderError(_OTHER_KIND.format(**self._names))

    @contextmanager
    def as_damage(self) -> Iterator[None]:
        try:
            yield
        except (etree.XMLSyntaxError, ExpatError, zipfile.BadZipFile, zlib.error) as error:
            raise self._damaged(" ".join(str(error).split())) from error
        # What zipfile lets through when a header is nonsense.
        except (EOFError, LookupError, NotImplementedError, OSError, OverflowError, ValueError) as error:
            raise self._damaged(" ".join(map(str, error.args)) or "truncated") from error

    def has(self, name: str) -> bool:
        return name.lower() in self._entries

    def verify(self) -> None:
        """Read every part now, so that a damaged picture is found on opening and not when the work is saved."""
        for entry in self._archive.infolist():
            self._content(entry)

    def read(self, name: str) -> bytes:
        if not self.has(name):
            raise self._damaged(Message(f"no {name}", f"{name} がありません"))
        return self._content(self._entries[name.lower()])

    def tree(self, name: str) -> etree._Element:
        return self._parsed(self.read(name))

    def links(self, name: str) -> list[Link]:
        if not self.has(relationships_of(name)):
            return []
        folder = posixpath.join("/", posixpath.dirname(name))
        return [
            Link(
                link.get("Id", ""),
                link.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, unquote(link.get("Target", ""))))[1:],
            )
            for link in self.tree(relationships_of(name)).iterchildren("{*}Relationship")
            if link.get("TargetMode") != "External"
        ]

    def related(self, name: str, kind: str) -> list[str]:
        """The parts that `name` refers to with this kind of relationship."""
        targets = {link.target for link in self.links(name) if link.kind == kind}
        return sorted(targets, key=lambda target: (len(target), target))

    def with_parts(self, parts: Mapping[str, bytes]) -> bytes:
        """The file with these parts replaced or added."""
        written = {name.lower(): content for name, content in parts.items()}
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
            for key, entry in self._entries.items():
                copy = zipfile.ZipInfo(entry.filename, entry.date_time)
                copy.compress_type, copy.external_attr = entry.compress_type, entry.external_attr
                archive.writestr(copy, written[key] if key in written else self._content(entry))
            for name, content in parts.items():
                if not self.has(name):
                    archive.writestr(name, content)
        return output.getvalue()

    def _parsed(self, data: bytes) -> etree._Element:
        parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False, huge_tree=True)
        with self.as_damage():
            check_prolog(data)
            root = etree.fromstring(data, parser)
            if root.xpath(f"boolean({'/*' * MAX_DEPTH})"):
                raise ValueError("nested too deeply")
        return root

    def _content(self, entry: zipfile.ZipInfo) -> bytes:
        # Asking for the declared size keeps a part that lies about it from filling the memory.
        with self.as_damage(), self._archive.open(entry) as part:
            return part.read(entry.file_size + 1)

    def _damaged(self, cause: object) -> ProofreaderError:
        return ProofreaderError(_DAMAGED.format(cause=cause, **self._names))


def relationships_of(name: str) -> str:
    return posixpath.join(posixpath.dirname(name), "_rels", f"{posixpath.basename(name)}.rels")
