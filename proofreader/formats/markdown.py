"""Markdown, shown as its source. Code, addresses and front matter are not checked.

Markdown libraries give no offsets for inline markup, and offsets are all that is needed here.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from proofreader.engine.core.passages import Passage
from proofreader.formats.catalogue import MARKDOWN
from proofreader.formats.markup import ENTITY, HTML_READING, HTML_TAG, URL, all_hidden, all_opaque, passage_of
from proofreader.formats.plain import PlainDocument

_ITEM = r"(?:[-+*]|\d{1,9}[.)])[ \t]+"
_CONTAINERS = re.compile(rf"(?:[ \t]*+(?:>|{_ITEM}))*+[ \t]*")
_QUOTES = re.compile(r"(?: {0,3}> ?)*")
_LIST_ITEM = re.compile(rf"[ \t]*(?:{_ITEM}|\[\^[^\]]+\]: |!!! )")
_LEAD = re.compile(r"(?:#{1,6}[ \t]+|\[[ xX]\][ \t]+|\[\^[^\]]+\]:[ \t]*)?")
_FENCE = re.compile(r"(`{3,}+)[^`]*$|(~{3,})|(\$\$)\s*$")
_RAW_HTML = re.compile(r"<(pre|script|style)\b", re.IGNORECASE)
_NO_PROSE = re.compile(r"[-=*_|: \t]{3,}$|\[[^\]^][^\]]*\]:[ \t]*(?:<|[!-~]*[/.#])\S*(?:\s+[\"'(].*)?$")
_FRONT_MATTER_KEY = re.compile(r"[^\s:=、。]+ *[:=]|\[|#")
_TARGET = r"\]\((?:[^()]|\([^()]{0,200}\)){0,2000}+\)"
_INLINE = re.compile(
    r"(?P<hidden_escape>\\)(?:[!-/:-@\[-`{-~]|$)"
    r"|(?P<opaque_code>(?<!`)(?P<ticks>`{1,9}+)(?!`).{1,2000}?(?<!`)(?P=ticks)(?!`)|<code>[^<]{0,2000}</code>)"
    r"|(?P<opaque_formula>\$\$[^$]{1,1000}\$\$|\$(?![\s\d])[ -#%-~]{1,300}\$)"
    rf"|(?P<hidden_aside><!--.{{0,2000}}?-->|{HTML_READING}|\[\^[^\[\]\s]{{1,50}}\]|\{{#[\w-]{{1,99}}\}})"
    # What parts words on the page must not be read through.
    r"|(?P<opaque_tag></?(?:br|hr|img|p|div|li|t[dhr]|d[td])\b[^<>]{0,1000}>)"
    rf"|(?P<opaque_address><[A-Za-z][\w+.-]{{1,40}}[:@][^\s<>]{{1,2000}}>|{URL}|{ENTITY}|\{{[{{%][^{{}}]{{1,300}}[}}%]\}})"
    rf"|(?P<hidden_tag>{HTML_TAG})"
    r"|(?P<hidden_ruby>\{)[^{}|]{1,50}(?P<hidden_reading>\|[^{}]{1,100}\})"
    rf"|(?P<opaque_image>!\[)(?=[^\[\]]{{0,500}}\][(\[])[^\[\]]*(?P<opaque_source>{_TARGET})?"
    r"|(?P<hidden_link>\[(?=(?:[^\[\]]|\[[^\[\]]{0,500}\]){0,500}+\][(\[])"
    rf"|{_TARGET}|\]\[[^\[\]]{{0,200}}\])"
    r"|(?P<hidden_emphasis>(?<![\s*])\*{1,3}(?!\*)|(?<!\*)\*{1,3}(?![\s*])|~~"
    r"|(?<![A-Za-z0-9_])_{1,3}(?![\s_])|(?<![\s_])_{1,3}(?![A-Za-z0-9_]))"
)


class MarkdownDocument(PlainDocument):
    format = MARKDOWN

    def passages(self, lines: Sequence[str]) -> list[Passage]:
        body = _front_matter_length(lines)
        return [*map(all_hidden, lines[:body]), *_body(lines[body:])]


def _front_matter_length(lines: Sequence[str]) -> int:
    fence = lines[0].rstrip() if lines else ""
    if fence not in ("---", "+++") or len(lines) < 3 or not _FRONT_MATTER_KEY.match(lines[1] or lines[2]):
        return 0
    return next((index + 1 for index in range(1, len(lines)) if lines[index].rstrip() in (fence, "...")), 0)


def _body(lines: Sequence[str]) -> Iterator[Passage]:
    closing: re.Pattern[str] | None = None  # ends the open block of code
    in_comment = in_list = in_paragraph = False
    last_comment_end = max((index for index, line in enumerate(lines) if "-->" in line), default=-1)
    for index, line in enumerate(lines):
        start = _end_of(_CONTAINERS, line)
        unquoted = line[_end_of(_QUOTES, line) :]
        was_in_paragraph, in_paragraph = in_paragraph, False
        if closing:
            closing = None if closing.search(line) else closing
            yield all_opaque(line)
        elif in_comment:
            in_comment = "-->" not in line
            yield all_hidden(line) if in_comment else _prose(line, line.index("-->") + 3)
        elif not unquoted.strip():
            yield all_hidden(line)
        elif unquoted.startswith(("    ", "\t")) and not in_list and not was_in_paragraph:
            yield all_opaque(line)
        else:
            indented = unquoted.startswith((" ", "\t"))
            in_list = bool(_LIST_ITEM.match(unquoted)) or (in_list and (indented or was_in_paragraph))
            if fence := _FENCE.match(line, start):
                mark = re.escape(fence[0][0])
                closing = re.compile(rf"^[\s>]*+{mark}{{{len(fence[fence.lastindex or 0])},}}\s*$")
                yield all_hidden(line)
            elif raw := _RAW_HTML.match(line, start):
                closing = re.compile(f"</{raw[1]}>", re.IGNORECASE)
                closing = None if closing.search(line) else closing
                yield all_opaque(line)
            elif line.startswith("<!--", start) and "-->" not in line and index < last_comment_end:
                in_comment = True
                yield all_hidden(line)
            elif _NO_PROSE.match(line, start):
                yield all_hidden(line)
            else:
                in_paragraph = not line.startswith("#", start)
                yield _prose(line, _end_of(_LEAD, line, start))


def _end_of(pattern: re.Pattern[str], line: str, start: int = 0) -> int:
    match = pattern.match(line, start)
    return match.end() if match else start


@lru_cache(maxsize=20_000)
def _prose(line: str, start: int) -> Passage:
    return passage_of(line, _INLINE, start)
