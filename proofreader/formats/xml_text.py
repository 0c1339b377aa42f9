"""XML elements that know where they and their characters lie in the file.

This uses expat, not lxml: it reports offsets, so an edit can leave every other byte alone.
"""

import html
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from xml.parsers import expat
from xml.sax.saxutils import escape

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats.detection import Decoded, read_text, true_label
from proofreader.formats.encodings import encoding_named, known_encoding
from proofreader.formats.safe_xml import MAX_DEPTH, guarded_parser
from proofreader.formats.splicing import LINE_BREAK, Chunk, Escape, Notation, Run, shown

_TAG = re.compile(r"""<(?:[^>"']++|"[^"]*+"|'[^']*+')*+>""")
_ATTRIBUTE = re.compile(r"""([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_SPELT_OUT = re.compile(r"&[^;]*;|\r\n?")
_DECLARATION = re.compile(r"""<\?xml\s+version\s*=\s*["'][^"']*["'](?:\s+encoding\s*=\s*["']([^"']*)["'])?""")
_BYTES_AT_A_TIME = 1 << 20

_DAMAGED = Message(
    "is damaged XML ({cause}, at line {line}); export it again",
    "XML が壊れています（{line}行目: {cause}）。書き出し直してください",
)


def escape_text(text: str) -> str:
    return escape(text, {LINE_BREAK: "\n"})


def _escape_in_cdata(text: str) -> str:
    return re.sub(r"(?<![^\]])>", "]]><![CDATA[>", text).replace(LINE_BREAK, "\n")


_IN_ATTRIBUTE = Notation(
    _SPELT_OUT,
    lambda spelt: " " if spelt.startswith("\r") else html.unescape(spelt),
    lambda text: escape(text, {LINE_BREAK: "&#10;", "\t": "&#9;", '"': "&quot;", "'": "&apos;"}),
)


@dataclass(slots=True, eq=False)
class Node:
    tag: str
    name: str  # without its prefix
    attributes: dict[str, str]
    parent: "Node | None"
    start: int
    content_start: int
    content_end: int = 0
    end: int = 0
    content: "list[Node | Chunk]" = field(default_factory=list)

    @property
    def prefix(self) -> str:
        """With its colon."""
        return self.tag.removesuffix(self.name)

    @property
    def chunks(self) -> Run:
        """The element's own text."""
        return tuple(item for item in self.content if isinstance(item, Chunk))

    def get(self, name: str, default: str = "") -> str:
        """An attribute, under any prefix."""
        return self.attributes[name] if name in self.attributes else self.prefixed(name) or default

    def prefixed(self, name: str) -> str:
        """An attribute from another namespace, such as `r:id`."""
        return next((value for key, value in self.attributes.items() if key.endswith(f":{name}")), "")

    def children(self, *names: str) -> "list[Node]":
        return [item for item in self.content if isinstance(item, Node) and (not names or item.name in names)]

    def child(self, name: str) -> "Node | None":
        return next(iter(self.children(name)), None)

    def descendants(self, *names: str) -> "Iterator[Node]":
        for child in self.children():
            if not names or child.name in names:
                yield child
            yield from child.descendants(*names)

    def ancestors(self) -> "Iterator[Node]":
        """From the element itself outwards."""
        node: Node | None = self
        while node:
            yield node
            node = node.parent

    def as_chunk(self, text: str, escape: Escape = escape_text) -> Chunk:
        """The whole element, shown as one character."""
        return Chunk(text, self.start, self.end, escape)

    def gap(self, escape: Escape = escape_text) -> Chunk:
        """The end of the element's content, as a place for new text."""
        if self.content_start == self.end:
            return Chunk("", self.end - 2, self.end, lambda text: f">{escape(text)}</{self.tag}>")
        return Chunk("", self.content_end, self.content_end, escape)

    def attribute_span(self, xml: str, name: str) -> tuple[int, int]:
        """Where the value of an attribute that the element has lies."""
        found = next(m for m in _ATTRIBUTE.finditer(xml, self.start, self.content_start) if m[1] == name)
        return found.span(found.lastindex or 0)

    def attribute_run(self, xml: str, name: str) -> Run:
        return tuple(_IN_ATTRIBUTE.chunks(xml, *self.attribute_span(xml, name)))


def elements(xml: str, names: Collection[str]) -> Iterator[Node]:
    """The outermost elements with these names, whole. Their ancestors come without content, to save memory."""
    return _Reader(xml, names).read()


def decoded_xml(source: bytes, chosen: str | None) -> Decoded:
    """Files are often re-encoded and keep their old declaration, so it only settles what detection leaves open."""
    declaration = _DECLARATION.match(source[:200].decode("ascii", "replace"))
    return read_text(source, chosen, known_encoding(declaration[1] or "utf-8") if declaration else None)


def declaring(xml: str, encoding: str) -> str:
    """The XML with a declaration that is true of `encoding`."""
    name = encoding_named(encoding).registered_name
    declaration = _DECLARATION.match(xml)
    if declaration and declaration[1] is not None:
        return xml[: declaration.start(1)] + true_label(declaration[1], encoding) + xml[declaration.end(1) :]
    if name == "UTF-8":
        return xml
    if declaration:
        return f'{declaration[0]} encoding="{name}"{xml[declaration.end() :]}'
    return f'<?xml version="1.0" encoding="{name}"?>{xml}'


class _Reader:
    def __init__(self, xml: str, names: Collection[str]) -> None:
        self._xml, self._bytes, self._names = xml, xml.encode(), names
        self._parser = guarded_parser("utf-8")
        self._parser.StartElementHandler = self._open
        self._parser.EndElementHandler = self._close
        self._parser.CharacterDataHandler = self._text
        self._parser.StartCdataSectionHandler = self._parser.EndCdataSectionHandler = self._toggle_cdata
        self._path: list[Node] = []
        self._wanted: Node | None = None
        self._finished: list[Node] = []
        self._in_cdata = False
        self._byte = self._character = 0

    def read(self) -> Iterator[Node]:
        for at in range(0, len(self._bytes) + 1, _BYTES_AT_A_TIME):
            try:
                self._parser.Parse(self._bytes[at : at + _BYTES_AT_A_TIME], at + _BYTES_AT_A_TIME > len(self._bytes))
            except expat.ExpatError as error:
                cause = expat.ErrorString(error.code)
                raise ProofreaderError(_DAMAGED.format(cause=cause, line=error.lineno)) from error
            yield from self._finished
            self._finished.clear()

    def _offset(self) -> int:
        """Of the current event, in characters."""
        byte = self._parser.CurrentByteIndex
        self._character += len(self._bytes[self._byte : byte].decode())
        self._byte = byte
        return self._character

    def _tag_end(self, start: int) -> int:
        tag = _TAG.match(self._xml, start)
        assert tag, "expat reported a tag here"
        return tag.end()

    def _open(self, tag: str, attributes: dict[str, str]) -> None:
        if len(self._path) >= MAX_DEPTH:
            raise ProofreaderError(_DAMAGED.format(cause="nested too deeply", line=self._parser.CurrentLineNumber))
        start, parent = self._offset(), self._path[-1] if self._path else None
        node = Node(tag, tag.rpartition(":")[2], attributes, parent, start, self._tag_end(start))
        self._path.append(node)
        if self._wanted and parent:
            parent.content.append(node)
        elif node.name in self._names:
            self._wanted = node

    def _close(self, _: str) -> None:
        node = self._path.pop()
        if self._xml[node.content_start - 2] == "/":
            node.content_end = node.end = node.content_start
        else:
            node.content_end = self._offset()
            node.end = self._tag_end(node.content_end)
        if node is self._wanted:
            self._finished.append(node)
            self._wanted = None

    def _text(self, text: str) -> None:
        if self._wanted:
            start = self._offset()
            spelt = None if self._in_cdata and text[0] == "&" else _SPELT_OUT.match(self._xml, start)
            escape = _escape_in_cdata if self._in_cdata else escape_text
            self._path[-1].content.append(
                Chunk(shown(text), start, spelt.end() if spelt else start + len(text), escape)
            )

    def _toggle_cdata(self) -> None:
        self._in_cdata = not self._in_cdata
