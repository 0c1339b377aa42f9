"""Finding the segments of an XLIFF file, and which side of them is Japanese."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.passages import Role
from proofreader.formats import limits
from proofreader.formats.notices import is_japanese_tag
from proofreader.formats.segmented import Segment
from proofreader.formats.splicing import Chunk, Run, characters_of, text_of
from proofreader.formats.structured import OBJECT_MARK
from proofreader.formats.xliff.inline import InlineReader, Piece
from proofreader.formats.xml_text import Node, elements

_SIDES = ("source", "seg-source", "target")
# The values of Trados's and Phrase's `locked`, and of memoQ's.
_LOCKED_VALUES = {"true", "1", "yes", "locked"}
_ROLES = {
    **dict.fromkeys(("heading", "x-title", *(f"x-h{level}" for level in range(1, 7))), Role.HEADING),
    **dict.fromkeys(("listitem", "x-li"), Role.LIST),
    **dict.fromkeys(("cell", "x-td", "x-th"), Role.TABLE),
    "caption": Role.CAPTION,
}
_KANA = re.compile("[ぁ-ヿｦ-ﾟ]")
_KANA_FIRST_BYTE = "あ".encode()[:1]

_NO_JAPANESE = Message(
    "has no Japanese side (source: {source}, target: {target}); choose a file to or from Japanese",
    "日本語の側がありません（原文: {source}、訳文: {target}）。原文か訳文が日本語のファイルを選んでください",
)
_LOCKED = Message(
    "This segment is locked. Unlock it in your translation tool.",
    "この分節はロックされています。翻訳ツールでロックを解除してください。",
)


class _Unit(NamedTuple):
    """A `trans-unit` of XLIFF 1.2, or a `segment` of XLIFF 2."""

    sides: dict[str, list[Piece]]
    languages: dict[str, str]
    is_locked: bool
    locked_marks: set[str]
    role: Role
    id: str


def read_segments(xml: str, plainly: bool = False) -> Iterator[Segment]:
    """`plainly` is as for InlineReader, and gives one segment for each unit."""
    if limits.could_be_too_long(data := xml.encode()):
        sides = (_raw_content(data, name) for name in (b"source", b"target"))
        limits.check_xml_length(max(sides, key=lambda side: side.count(_KANA_FIRST_BYTE)))
    foreign, has_japanese = None, False
    for file, nodes in groupby(elements(xml, ("trans-unit", "unit")), key=_file_of):
        units = [unit for node in nodes for unit in _units(node, plainly)]
        languages = {
            "source": _inherited(file, "source-language") or _inherited(file, "srcLang"),
            "target": _inherited(file, "target-language") or _inherited(file, "trgLang"),
        }
        if side := _japanese_side(units, languages):
            has_japanese = True
            yield from (segment for unit in units for segment in _segments(unit, side))
        elif units:
            foreign = foreign or {name: language or "?" for name, language in languages.items()}
    if foreign and not has_japanese:
        raise ProofreaderError(_NO_JAPANESE.format(**foreign))


def _raw_content(xml: bytes, name: bytes) -> bytes:
    return b"".join(piece[piece.rfind(b"<" + name) :] for piece in xml.split(b"</" + name + b">")[:-1])


def _file_of(unit: Node) -> Node:
    return next((node for node in unit.ancestors() if node.name == "file"), unit)


def _inherited(node: Node, attribute: str) -> str:
    return next((outer.attributes[attribute] for outer in node.ancestors() if attribute in outer.attributes), "")


def _units(node: Node, plainly: bool) -> Iterator[_Unit]:
    is_locked = not plainly and node.get("locked") in _LOCKED_VALUES
    definitions = () if plainly else (seg for group in node.children("seg-defs") for seg in group.children("seg"))
    # Trados writes the space in the id of a split segment out in its mark.
    locked_marks = {seg.get("id").replace(" ", "_x0020_") for seg in definitions if seg.get("locked") in _LOCKED_VALUES}
    untranslatable = _inherited(node, "translate") == "no"
    readers = {name: InlineReader(untranslatable, plainly) for name in _SIDES}
    for holder in node.children("segment", "ignorable") if node.name == "unit" else [node]:
        sides = holder.children(*_SIDES)
        pieces = {side.name: readers[side.name].pieces(side) for side in sides}
        if holder.name != "ignorable":
            languages = {side.name: side.get("xml:lang") for side in sides}
            locked = is_locked or holder.get("translate") == "no" or (untranslatable and not sides)
            yield _Unit(
                pieces, languages, locked, locked_marks, _ROLES.get(node.get("restype"), Role.BODY), node.get("id")
            )


def _japanese_side(units: Sequence[_Unit], languages: dict[str, str]) -> str | None:
    """By the declared languages, unless only the other side has any kana. The target wins a tie: it is the product."""
    ranks = {}
    for name in ("target", "source"):
        having = [unit for unit in units if name in unit.sides]
        is_declared = is_japanese_tag(languages[name] or (having[0].languages[name] if having else ""))
        with_kana = sum(bool(_KANA.search(_whole_text(unit.sides[name]))) for unit in having)
        ranks[name] = (with_kana > 0, is_declared, 0 if is_declared else with_kana)
    best = max(ranks, key=ranks.__getitem__)
    return best if any(ranks[best]) else None


def _whole_text(pieces: Sequence[Piece]) -> str:
    return "".join(text_of(piece.run) for piece in pieces)


def _segments(unit: _Unit, side: str) -> Iterator[Segment]:
    sources = unit.sides.get("seg-source") or unit.sides.get("source", [])
    others = sources if side == "target" else unit.sides.get("target", [])
    counterparts = {piece.mark.get("mid"): text_of(piece.run) for piece in others if piece.mark}
    whole = _whole_text(others)
    held = list(_sources(unit) if side == "source" else ((p, (p.run,)) for p in _lines(unit.sides.get("target", []))))
    for piece, copies in held or [(piece, ()) for piece in _lines(sources)] or [(Piece((), None, False), ())]:
        mid = piece.mark.get("mid") if piece.mark else ""
        is_locked = unit.is_locked or piece.is_locked or mid in unit.locked_marks
        lock = _LOCKED if is_locked else None
        yield Segment(copies, lock, not is_locked, unit.role, counterparts.get(mid, whole) or None, unit.id or None)


def _lines(pieces: Sequence[Piece]) -> list[Piece]:
    """Between segment marks there are mostly spaces and tags, but any text there is in the translation too."""
    if not any(piece.mark for piece in pieces):
        return list(pieces)
    return [piece for piece in pieces if piece.mark or text_of(piece.run).replace(OBJECT_MARK, "").strip()]


def _sources(unit: _Unit) -> Iterator[tuple[Piece, tuple[Run, ...]]]:
    """A `seg-source` and its `source` are kept in step, unless they differ already."""
    source, segmented = unit.sides.get("source", []), unit.sides.get("seg-source", [])
    if not source or not segmented or _whole_text(source) != _whole_text(segmented):
        yield from ((piece, (piece.run,)) for piece in (*_lines(source), *_lines(segmented)))
        return
    places = [place for piece in source for place in characters_of(piece.run)]
    lines = {id(piece) for piece in _lines(segmented)}
    at = 0
    for piece in segmented:
        end = at + len(text_of(piece.run))
        if id(piece) in lines:
            yield piece, (piece.run, tuple(places[at:end]) or _gap(places, at) or source[0].run)
        at = end


def _gap(places: Sequence[Chunk], at: int) -> Run:
    if not places:
        return ()
    neighbour = places[max(at - 1, 0)]
    offset = neighbour.end if at else neighbour.start
    return (neighbour._replace(text="", start=offset, end=offset),)
