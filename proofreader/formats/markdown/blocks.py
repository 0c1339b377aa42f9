"""Which lines are prose, code or mere markup, as CommonMark reads them."""

import re
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from functools import cache, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from proofreader.engine.core.passages import Role

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.token import Token

_WORDS = re.compile(r"[^\0-\x7f\s]+")
_FRONT_MATTER_KEY = re.compile(r"[^\s:=、。#][^:=、。]* *[:=]|\[")
_FRONT_MATTER_REST = re.compile(r"$|[\s#\]}]|- ")
_RAW_HTML = re.compile(r"\s*<(pre|script|style|textarea)\b", re.IGNORECASE)
_ROLES = {
    "heading_open": Role.HEADING,
    "list_item_open": Role.LIST,
    "blockquote_open": Role.QUOTATION,
    "table_open": Role.TABLE,
    "footnote_reference_open": Role.NOTE,
    "admonition_open": Role.NOTE,
}


class Kind(Enum):
    PROSE = auto()
    MARKUP = auto()
    DEFINITION = auto()  # of a link's address
    CODE = auto()
    INDENTED_CODE = auto()
    UNCLOSED_CODE = auto()


_KINDS = {
    "inline": Kind.PROSE,
    "html_block": Kind.PROSE,
    "code_block": Kind.INDENTED_CODE,
    "hr": Kind.MARKUP,
    "definition": Kind.DEFINITION,
}


class Block(NamedTuple):
    kind: Kind
    start: int
    end: int
    role: Role = Role.BODY


def blocks_of(lines: Sequence[str]) -> tuple[Block, ...]:
    """In order. A line that is in none is blank, or holds only markup such as a table's rule."""
    return _parsed(tuple(map(_shape, lines)))


@lru_cache(maxsize=100_000)
def _shape(line: str) -> str:
    """Japanese words never bear on the structure, so typing them need not cost a parse."""
    return _WORDS.sub(lambda words: "。" if "。" in words[0] or "、" in words[0] else "字", line)


@cache
def _parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt
    from mdit_py_plugins.admon import admon_plugin
    from mdit_py_plugins.dollarmath import dollarmath_plugin
    from mdit_py_plugins.footnote import footnote_plugin

    parser = MarkdownIt("commonmark", {"inline_definitions": True, "maxNesting": 100}).enable("table")
    # With blank lines allowed, one stray $$ would swallow the prose up to the next formula.
    return parser.use(footnote_plugin).use(admon_plugin).use(dollarmath_plugin, allow_blank_lines=False)


@lru_cache(maxsize=8)
def _parsed(lines: tuple[str, ...]) -> tuple[Block, ...]:
    body = _front_matter_length(lines)
    text = "\n" * body + "\n".join(lines[body:]) + "\n"
    # A comment that is never closed is read as text, and must not hide the structure after it.
    closed = text.rfind("-->") + 1
    text = text[:closed] + text[closed:].replace("<!--", "字")
    tokens: list[Token] = []
    _parser().block.parse(text, _parser(), {}, tokens)
    return (*([Block(Kind.MARKUP, 0, body)] if body else []), *_blocks(tokens))


def _front_matter_length(lines: Sequence[str]) -> int:
    """A rule may open a document too, so what stands between the fences has to look like YAML or TOML."""
    fence = lines[0].rstrip() if lines else ""
    if fence not in ("---", "+++"):
        return 0
    end = next((index for index in range(1, len(lines)) if lines[index].rstrip() in (fence, "...")), 0)
    entries = [line for line in lines[1:end] if not _FRONT_MATTER_REST.match(line)]
    return end + 1 if entries and all(map(_FRONT_MATTER_KEY.match, entries)) else 0


def _blocks(tokens: Sequence["Token"]) -> Iterator[Block]:
    roles = [Role.BODY]
    reached = 0
    for token in tokens:
        if token.nesting > 0:
            # Whatever stands in a quotation is someone else's words.
            roles.append(Role.QUOTATION if roles[-1] is Role.QUOTATION else _ROLES.get(token.type, roles[-1]))
        elif token.nesting < 0:
            roles.pop()
        elif token.map and token.map[0] >= reached:  # The cells of a row share its line.
            start, reached = token.map
            yield from _leaf(token, start, reached, roles[-1])


def _leaf(token: "Token", start: int, end: int, role: Role) -> Iterator[Block]:
    if token.type == "fence":
        is_closed = token.content.count("\n") == end - start - 2
        yield Block(Kind.MARKUP, start, start + 1, role)
        yield Block(Kind.CODE if is_closed else Kind.UNCLOSED_CODE, start + 1, end, role)
    elif token.type == "html_block" and (raw := _RAW_HTML.match(token.content)):
        is_closed = f"</{raw[1].lower()}>" in token.content.lower()
        yield Block(Kind.CODE, start, end if is_closed else start + 1, role)
        if not is_closed:
            yield Block(Kind.UNCLOSED_CODE, start + 1, end, role)
    else:
        yield Block(_KINDS.get(token.type, Kind.CODE), start, end, role)
