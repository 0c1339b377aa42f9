"""How HTML spells text: references, and white space that collapses."""

import html
import re
from collections.abc import Iterator, Sequence
from unicodedata import east_asian_width

from proofreader.formats.html.tokens import MASK, Token
from proofreader.formats.splicing import LINE_BREAK, Chunk, Notation, Run
from proofreader.formats.structured import OBJECT_MARK

_ESCAPES = re.compile(f"&(?:#[0-9]{{1,9}}|#[xX][0-9A-Fa-f]{{1,8}}|[A-Za-z][A-Za-z0-9]{{1,31}});?|{MASK}+")
_SPACE_OR_WORD = re.compile(r"([ \t\r\n\f]+)|[^ \t\r\n\f]+")
_ATTRIBUTE = re.compile(r"""([^\s/>=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?""")
_QUOTE_UNSAFE = {2: '"', 3: "'", 4: " \t\"'=`"}  # by the group that matched the value


def notation(line_break: str, unsafe: str = "") -> Notation:
    spellings = {character: f"&#{ord(character)};" for character in unsafe}
    table = str.maketrans(
        spellings | {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\xa0": "&nbsp;", LINE_BREAK: line_break}
    )
    return Notation(
        _ESCAPES, lambda spelt: "" if spelt[0] == MASK else html.unescape(spelt), lambda text: text.translate(table)
    )


def text_chunks(page: str, token: Token, spelling: Notation) -> Iterator[Chunk]:
    """Each stretch of white space is one space."""
    for match in _SPACE_OR_WORD.finditer(page, token.start, token.end):
        if match[1]:
            yield Chunk(" ", *match.span(), spelling.escape)
        else:
            yield from spelling.chunks(page, *match.span())


def attribute_runs(page: str, token: Token, names: Sequence[str]) -> Iterator[Run]:
    for match in _ATTRIBUTE.finditer(page, token.start + 1 + len(token.name), token.end):
        group = match.lastindex or 1
        if match[1].lower() in names and group > 1:
            yield tuple(notation("&#10;", _QUOTE_UNSAFE[group]).chunks(page, *match.span(group)))


def collapsed(page: str, chunks: Sequence[Chunk]) -> Run:
    """Without the spaces that a browser drops. A line of the source may end in the middle of a Japanese word."""
    kept: list[Chunk] = []
    space: Chunk | None = None
    before = LINE_BREAK
    for chunk in chunks:
        if chunk.text == " " and page[chunk.start] != "&":
            space = space or chunk
            continue
        if chunk.text:
            if space and _shows(page[space.start : space.end], before, chunk.text[0]):
                kept.insert(_after(kept, space), space)
            space, before = None, chunk.text[-1]
        kept.append(chunk)
    return tuple(kept)


def _after(chunks: Sequence[Chunk], space: Chunk) -> int:
    """The place of a space among the gaps that were read after it."""
    return next(at for at in range(len(chunks), -1, -1) if not at or chunks[at - 1].start <= space.start)


def _shows(space: str, before: str, after: str) -> bool:
    is_wrap = ("\n" in space or "\r" in space) and _is_wide(before) and _is_wide(after)
    return not is_wrap and LINE_BREAK not in (before, after)


def _is_wide(character: str) -> bool:
    return character != OBJECT_MARK and east_asian_width(character) in ("W", "F", "H", "A")
