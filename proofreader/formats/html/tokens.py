"""The tags and text of a page, each with its place."""

import re
from html.parser import HTMLParser
from typing import Literal, NamedTuple

from proofreader.engine.core.messages import Message, ProofreaderError

Kind = Literal["start", "empty", "end", "text", "other"]
# Stands for each character of template code.
MASK = "\x01"

_TEMPLATE_CODE = re.compile(
    r"<\?(?:(?!<\?).){0,20000}?\?>|<%(?:(?!<%).){0,20000}?%>|\{\{[^{}]{1,500}\}\}|\{%[^{}]{1,500}%\}", re.DOTALL
)
_DAMAGED = Message("is damaged HTML at line {line}; mend the tag there", "{line}行目の HTML のタグが壊れています")


class Token(NamedTuple):
    kind: Kind
    name: str
    attributes: dict[str, str]
    start: int
    end: int


def masked(page: str) -> str:
    """With the code of PHP and other templates blotted out, since it may hold anything and stand anywhere."""
    return _TEMPLATE_CODE.sub(lambda code: MASK * len(code[0]), page)


def tokens_of(page: str) -> list[Token]:
    parser = _Parser(page)
    try:
        # No tag ends after the last ">", and html.parser takes quadratic time to find that out.
        last_tag_end = page.rfind(">") + 1
        parser.feed(page[:last_tag_end] + page[last_tag_end:].replace("<", " "))
        parser.close()
    except AssertionError as error:  # how html.parser rejects an unknown <![…]>
        raise ProofreaderError(_DAMAGED.format(line=parser.getpos()[0])) from error
    ends = [*(token.start for token in parser.tokens[1:]), len(page)]
    tokens = [token._replace(end=end) for token, end in zip(parser.tokens, ends, strict=False)]
    # To a browser, a comment that is never closed runs to the end. Only some versions of html.parser agree.
    last_closing = page.rfind("-->")
    for index, token in enumerate(tokens):
        if token.kind == "text" and (opening := page.find("<!--", token.start, token.end)) > last_closing:
            return [*tokens[:index], token._replace(end=opening), Token("other", "", {}, opening, len(page))]
    return tokens


class _Parser(HTMLParser):
    def __init__(self, page: str) -> None:
        super().__init__()
        self.tokens: list[Token] = []
        self._line_starts = [0, *(match.end() for match in re.finditer("\n", page))]

    def _add(self, kind: Kind, name: str = "", attributes: list[tuple[str, str | None]] | None = None) -> None:
        line, column = self.getpos()
        values = {key: value or "" for key, value in reversed(attributes or [])}
        self.tokens.append(Token(kind, name, values, self._line_starts[line - 1] + column, 0))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._add("start", tag, attrs)

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._add("empty", tag, attrs)

    def handle_endtag(self, tag: str) -> None:
        self._add("end", tag)

    def handle_data(self, data: str) -> None:
        if not self.tokens or self.tokens[-1].kind != "text":
            self._add("text")

    def handle_comment(self, data: str) -> None:
        self._add("other")

    def handle_decl(self, decl: str) -> None:
        self._add("other")

    def handle_pi(self, data: str) -> None:
        self._add("other")

    def unknown_decl(self, data: str) -> None:
        self._add("other")
