"""Finding the segments, and where each of their characters lies in the file.

This uses expat, not a tree: it reports offsets, so an edit can leave every other byte alone.
"""

import re
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.parsers import expat

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import limits
from proofreader.formats.safe_xml import guarded_parser
from proofreader.formats.structured import OBJECT_MARK

_UNITS = {"trans-unit", "segment"}
_SIDES = {"source", "seg-source", "target"}
# These stand for something in the sentence. The rest of the inline elements only format it, and are not shown.
_PLACEHOLDERS = {"x", "ph", "cp"}
_NATIVE_CODE = {"bpt", "ept", "it"}
_SHOWN = str.maketrans("\n\r\u2029\ufdd0\ufdd1", "\u2028" * 3 + "\ufffd" * 2)
_KANA = re.compile("[ぁ-ヿｦ-ﾟ]")
_KANA_FIRST_BYTE = "あ".encode()[:1]

_NOT_XLIFF = Message(
    "is XML but not XLIFF; export it from your translation tool as XLIFF 1.2 or 2.0",
    "XLIFF ではない XML です。翻訳ツールから XLIFF 1.2 か 2.0 で書き出してください",
)
_DAMAGED = Message(
    "is damaged XML ({cause}, at line {line}); export it again",
    "XML が壊れています（{line}行目: {cause}）。書き出し直してください",
)
_NO_JAPANESE = Message(
    "has no Japanese side (source: {source}, target: {target}); choose a file to or from Japanese",
    "日本語の側がありません（原文: {source}、訳文: {target}）。原文か訳文が日本語のファイルを選んでください",
)


class Chunk(NamedTuple):
    """Text as shown, and the offset of its first byte in the file as UTF-8."""

    text: str
    at: int
    in_cdata: bool = False
    is_tag: bool = False
    end: int = 0  # of a tag: the offset that expat gave for its end


@dataclass
class Side:
    """A `source`, `seg-source` or `target` element."""

    at: int
    language: str
    chunks: list[Chunk] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(chunk.text for chunk in self.chunks)


class Segment(NamedTuple):
    # The elements that hold the text: none for a missing target, two for a source and its segmented copy.
    sides: tuple[Side, ...]
    locked: bool


class _Unit(NamedTuple):
    sides: dict[str, Side]
    locked: bool


class _File(NamedTuple):
    source_language: str
    target_language: str
    units: list[_Unit]


def read_segments(xml: bytes) -> list[Segment]:
    if limits.could_be_too_long(xml):
        sides = (_raw_content(xml, name) for name in (b"source", b"target"))
        limits.check_xml_length(max(sides, key=lambda side: side.count(_KANA_FIRST_BYTE)))
    files = _Reader().read(xml)
    japanese = [(file, side) for file in files if file.units and (side := _japanese_side(file))]
    if not japanese and (file := next((file for file in files if file.units), None)):
        languages = {"source": file.source_language or "?", "target": file.target_language or "?"}
        raise ProofreaderError(_NO_JAPANESE.format(**languages))
    return [segment for file, side in japanese for unit in file.units for segment in _segments(unit, side)]


def _raw_content(xml: bytes, name: bytes) -> bytes:
    return b"".join(piece[piece.rfind(b"<" + name) :] for piece in xml.split(b"</" + name + b">")[:-1])


def _japanese_side(file: _File) -> str | None:
    """By the declared languages, unless only the other side has any kana. The target wins a tie: it is the product."""
    ranks = {}
    for name, declared in (("target", file.target_language), ("source", file.source_language)):
        sides = [unit.sides[name] for unit in file.units if name in unit.sides]
        language = declared or (sides[0].language if sides else "")
        with_kana = sum(bool(_KANA.search(side.text)) for side in sides)
        is_declared = re.split("[-_]", language.lower())[0] in ("ja", "jp", "jpn")
        ranks[name] = (with_kana > 0, is_declared, 0 if is_declared else with_kana)
    best = max(ranks, key=ranks.__getitem__)
    return best if any(ranks[best]) else None


def _segments(unit: _Unit, name: str) -> list[Segment]:
    names = ("source", "seg-source") if name == "source" else (name,)
    sides = tuple(unit.sides[name] for name in names if name in unit.sides)
    if len({side.text for side in sides}) > 1:
        return [Segment((side,), unit.locked) for side in sides]
    return [Segment(sides, unit.locked)]


class _Reader:
    def __init__(self) -> None:
        self._parser = guarded_parser("utf-8")
        self._parser.StartElementHandler = self._open
        self._parser.EndElementHandler = self._close
        self._parser.CharacterDataHandler = self._text
        self._parser.StartCdataSectionHandler = self._parser.EndCdataSectionHandler = self._toggle_cdata
        self._files: list[_File] = []
        self._root: dict[str, str] = {}
        # The open elements, each with whether it is marked as not to be translated.
        self._path: list[tuple[str, bool]] = []
        self._side: Side | None = None
        self._side_depth = 0
        self._code_depth = 0  # of the open element whose content is not prose; 0 for none
        self._in_cdata = False

    def read(self, xml: bytes) -> list[_File]:
        try:
            self._parser.Parse(xml, True)
        except expat.ExpatError as error:
            raise ProofreaderError(_DAMAGED.format(cause=expat.ErrorString(error.code), line=error.lineno)) from error
        return self._files

    def _open(self, qualified: str, attributes: dict[str, str]) -> None:
        name = qualified.rpartition(":")[2]
        parent, locked = self._path[-1] if self._path else ("", False)
        locked = attributes["translate"] == "no" if "translate" in attributes else locked
        self._path.append((name, locked))
        at = self._parser.CurrentByteIndex
        if not parent:
            if name != "xliff":
                raise ProofreaderError(_NOT_XLIFF)
            self._root = attributes
        elif self._side:
            protected = attributes.get("mtype") == "protected" or attributes.get("translate") == "no"
            if not self._code_depth and (protected or name in _PLACEHOLDERS or name in _NATIVE_CODE):
                self._code_depth = len(self._path)
                if name not in _NATIVE_CODE:
                    self._side.chunks.append(Chunk(OBJECT_MARK, at, is_tag=True))
        elif name == "file" and parent == "xliff":
            source = attributes.get("source-language") or self._root.get("srcLang", "")
            self._files.append(_File(source, attributes.get("target-language") or self._root.get("trgLang", ""), []))
        elif name in _UNITS and self._files:
            self._files[-1].units.append(_Unit({}, locked))
        elif name in _SIDES and parent in _UNITS and self._files:
            self._side, self._side_depth = Side(at, attributes.get("xml:lang", "")), len(self._path)
            self._files[-1].units[-1].sides[name] = self._side

    def _close(self, _: str) -> None:
        depth = len(self._path)
        name, _locked = self._path.pop()
        if self._side and depth == self._code_depth:
            self._code_depth = 0
            if name not in _NATIVE_CODE:
                self._side.chunks[-1] = self._side.chunks[-1]._replace(end=self._parser.CurrentByteIndex)
        elif depth == self._side_depth:
            self._side, self._side_depth = None, 0

    def _text(self, text: str) -> None:
        if self._side and not self._code_depth:
            self._side.chunks.append(Chunk(text.translate(_SHOWN), self._parser.CurrentByteIndex, self._in_cdata))

    def _toggle_cdata(self) -> None:
        self._in_cdata = not self._in_cdata
