"""Cutting a page into blocks of text, as a browser lays them out."""

import re
from collections import Counter
from typing import NamedTuple

from proofreader.engine.core.messages import Message
from proofreader.engine.core.passages import Role
from proofreader.formats.html.text import attribute_runs, collapsed, notation, text_chunks
from proofreader.formats.html.tokens import Token, masked, tokens_of
from proofreader.formats.segmented import Segment, has_words
from proofreader.formats.splicing import LINE_BREAK, Chunk, text_of, with_locks_as_marks
from proofreader.formats.structured import OBJECT_MARK

_VOID = set("area base br col embed hr img input link meta param source track wbr".split())
_CODE = set("script style pre code kbd samp var tt textarea svg math xmp".split())
_READINGS = {"rt", "rp", "rtc"}
# Text typed beside one of these stays outside it.
_ENCLOSING = {"a", "ruby"}
_INLINE = {
    *"abbr b bdi bdo big br cite data del dfn em font i img input ins mark nobr q rb s small span strike".split(),
    *"strong sub sup time u wbr".split(),
    *(_CODE - {"pre", "xmp"}),
    *_READINGS,
    *_ENCLOSING,
}
# The open elements that a start tag ends without an end tag of their own.
_IMPLIED_ENDS = {
    "li": {"li"},
    "option": {"option"},
    "tr": {"td", "th", "tr"},
    **{name: {"dt", "dd"} for name in ("dt", "dd")},
    **{name: {"td", "th"} for name in ("td", "th")},
    **{name: {"rb", "rt", "rp"} for name in ("rb", "rt", "rp")},
}
_ROLES = {
    **dict.fromkeys(("title", "h1", "h2", "h3", "h4", "h5", "h6"), Role.HEADING),
    **dict.fromkeys(("li", "dt", "dd", "option"), Role.LIST),
    **dict.fromkeys(("td", "th"), Role.TABLE),
    **dict.fromkeys(("caption", "figcaption", "button", "label"), Role.CAPTION),
    "blockquote": Role.QUOTATION,
    "aside": Role.NOTE,
}
_READ_ATTRIBUTES = ("alt", "title", "placeholder", "aria-label")
_DESCRIPTION = re.compile("(?:og:|twitter:)?(?:description|title)", re.IGNORECASE)

_LOCKED = Message('This text is marked translate="no".', 'この文には translate="no" が指定されています。')


class _Element(NamedTuple):
    name: str = ""
    start: int = 0
    role: Role = Role.BODY
    is_code: bool = False
    is_locked: bool = False
    is_reading: bool = False
    is_enclosed: bool = False


class Page:
    def __init__(self, source: str) -> None:
        self.segments: list[Segment] = []
        # Where the code or comment starts that runs on to the end of the file, if any does.
        self.unclosed: int | None = None
        self._page = masked(source)
        self._in_body = notation("<br />" if re.search("<br ?/>|/xhtml", source) else "<br>")
        self._in_title = notation(" ")
        self._path = [_Element()]
        self._open: Counter[str] = Counter()
        # Of the block being read: its chunks with whether each is locked, and its tags' attributes.
        self._chunks: list[tuple[Chunk, bool]] = []
        self._attributes: list[Segment] = []
        for token in tokens_of(self._page):
            self._read(token)
        self._flush()

    def _read(self, token: Token) -> None:
        element = self._path[-1]
        if token.kind in ("start", "empty"):
            self._start(token)
        elif token.kind == "end":
            self._end(token)
        elif token.kind == "other":
            if self._page.startswith("<!--", token.start) and self._page.find("-->", token.start, token.end) < 0:
                self.unclosed = token.start
        elif element.is_code:
            self._add(token, OBJECT_MARK, element)
        elif not element.is_reading:
            spelling = self._in_title if element.name == "title" else self._in_body
            self._chunks += [(chunk, element.is_locked) for chunk in text_chunks(self._page, token, spelling)]
        if token.end == len(self._page) and self._path[-1].is_code:
            self.unclosed = next(outer.start for outer in self._path if outer.is_code)

    def _start(self, token: Token) -> None:
        name = token.name
        ended = _IMPLIED_ENDS.get(name, set())
        if name not in _INLINE and not self._path[-1].is_code:
            self._flush()
            ended = ended | {"p"}
        while self._path[-1].name in ended:
            self._pop()
        parent = self._path[-1]
        element = _opened(token, parent)
        if not element.is_code and not element.is_locked:
            self._read_attributes(token)
        if name in _ENCLOSING and not parent.is_enclosed:
            self._chunks.append((Chunk("", token.start, token.start, self._in_body.escape), parent.is_locked))
        if name in ("br", "img", "input") or element.is_code or (element.is_locked and name in _INLINE):
            self._add(token, LINE_BREAK if name == "br" else "" if name in _INLINE - _VOID else OBJECT_MARK, element)
        if token.kind == "start" and name not in _VOID:
            self._path.append(element)
            self._open[name] += 1

    def _end(self, token: Token) -> None:
        is_block = token.name not in _INLINE
        if not self._open[token.name]:
            if is_block and not self._path[-1].is_code:
                self._flush()
            return
        index = next(at for at in range(len(self._path) - 1, 0, -1) if self._path[at].name == token.name)
        element, parent = self._path[index], self._path[index - 1]
        if is_block and not parent.is_code:
            self._flush()
        elif element.is_code or element.is_locked:
            self._add(token, "", element)
        elif token.name in _ENCLOSING and not parent.is_enclosed:
            self._chunks.append((Chunk("", token.end, token.end, self._in_body.escape), False))
        while len(self._path) > index:
            self._pop()

    def _pop(self) -> None:
        self._open[self._path.pop().name] -= 1

    def _add(self, token: Token, text: str, element: _Element) -> None:
        if not element.is_reading:
            chunk = Chunk(text, token.start, token.end, self._in_body.escape)
            self._chunks.append((chunk, element.is_code or element.is_locked))

    def _read_attributes(self, token: Token) -> None:
        kind = token.attributes.get("name") or token.attributes.get("property", "")
        names = ("content",) if token.name == "meta" and _DESCRIPTION.fullmatch(kind) else _READ_ATTRIBUTES
        if token.name != "link" and not token.attributes.keys().isdisjoint(names):
            runs = attribute_runs(self._page, token, names)
            self._attributes += [Segment((run,), role=Role.CAPTION) for run in runs]

    def _flush(self) -> None:
        role = self._path[-1].role
        run = collapsed(self._page, list(with_locks_as_marks(self._chunks, self._in_body.escape)))
        block = Segment((run,), role=role)
        if not has_words(text_of(run)):
            block = Segment((collapsed(self._page, [chunk for chunk, _ in self._chunks]),), _LOCKED, False, role)
        self.segments += [segment for segment in (block, *self._attributes) if has_words(segment.text)]
        self._chunks, self._attributes = [], []


def _opened(token: Token, parent: _Element) -> _Element:
    translate = token.attributes.get("translate")
    is_locked = parent.is_locked if translate is None else translate.lower() == "no"
    return _Element(
        token.name,
        token.start,
        parent.role if parent.role is Role.QUOTATION else _ROLES.get(token.name, parent.role),
        parent.is_code or token.name in _CODE,
        is_locked or "notranslate" in token.attributes.get("class", "").split(),
        # Deleted text is read through, as a reading is.
        parent.is_reading or token.name in _READINGS or token.name == "del",
        parent.is_enclosed or token.name in _ENCLOSING,
    )
