"""The markup within a paragraph.

markdown-it gives no offsets for inline markup, and CommonMark does not take **「強調」**の for emphasis, which every
Japanese writer does. So this part is a pattern.
"""

import re
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import accumulate

from proofreader.engine.core.addresses import with_addresses
from proofreader.engine.core.passages import Break, Passage, Role, Span
from proofreader.formats.markup import ENTITY, HTML_ATTRIBUTES, HTML_READING, HTML_TAG, URL, markup_spans

_CONTAINERS = r"(?:[ \t]*+(?:>|(?:[-+*]|\d{1,9}[.)])(?:[ \t]|$)))*+[ \t]*"
_PREFIX = re.compile(
    _CONTAINERS + r"(?:#{1,6}(?:[ \t]+|$)|\[[ xX]\][ \t]+|\[\^[^\]]+\]:[ \t]*|\[![A-Za-z]+\]|(?:!!!|:::+) *[a-z]*)?"
)
_SUFFIX = re.compile(r"(?<![ \t])[ \t]+(?:#+[ \t]*)?$")
_DEFINITION = re.compile(_CONTAINERS + r"\[([^\]^][^\]]{0,999})\]:")
_NO_PROSE = re.compile(
    _CONTAINERS + r"(?:[-=*_|: \t]{3,}$|\[[^\]^][^\]]*\]:[ \t]*(?:<|[!-~]*[/.#])\S*(?:\s+[\"'(].*)?$"
    r"|import\s.*\sfrom\s+[\"']|export\s+(?:const|default)\s)"
)
_BLOCK_TAG = rf"</?(?:br|hr|p|div|li|[ou]l|t[dhr]|d[td]|h[1-6]|summary|(?:fig)?caption)\b{HTML_ATTRIBUTES}>"
_ENDS_LINE = re.compile(rf"(?:  |(?<!\\)\\|{_BLOCK_TAG}\s*|^\s*:::.*|\[![A-Za-z]+\])$")
_STARTS_LINE = re.compile(rf"\s*(?:{_BLOCK_TAG}|:::)")
_TARGET = r"\]\((?:<[^<>\n]{0,2000}>|[^()]|\((?:[^()]|\([^()]{0,200}\)){0,200}+\)){0,2000}+\)"
_INLINE = re.compile(
    r"(?P<hidden_escape>\\)(?:[!-/:-@\[-`{-~]|$)"
    r"|(?P<opaque_code>(?<!`)(?P<ticks>`{1,9}+)(?!`).{1,5000}?(?<!`)(?P=ticks)(?!`)"
    r"|<(?P<element>code|kbd|samp|pre|script|style|textarea|[a-z]{1,9}(?=\s[^<>]{0,200}translate=[\"']?no))\b"
    r".{0,5000}?</(?P=element)>|\[\[[^\[\]\n]{1,200}\]\](?!\())"
    r"|(?P<opaque_formula>\$\$[^$]{1,1000}\$\$|\$(?![\s\d])(?:\\[a-z]+\{[^{}$]{1,50}\}|[ -#%-~]){1,300}+\$)"
    rf"|(?P<hidden_aside><!--(?:(?!<!--).){{0,20000}}?-->|{HTML_READING}|\[\^[^\[\]\s]{{1,50}}\]|\{{#[\w-]{{1,99}}\}})"
    # What parts words on the page must not be read through.
    rf"|(?P<opaque_tag>{_BLOCK_TAG}|<img\b{HTML_ATTRIBUTES}>)"
    r"|(?P<opaque_address><(?:[A-Za-z][\w+.-]{1,40}:|[\w+.-]{1,64}@)[^\s<>]{1,2000}>"
    rf"|{URL}|{ENTITY}|\{{[{{%][^{{}}]{{1,300}}[}}%]\}})"
    rf"|(?P<hidden_tag>{HTML_TAG})"
    r"|(?P<hidden_ruby>\{)[^{}|]{1,50}(?P<hidden_reading>\|[^{}]{1,100}\})"
    # The text of such a link is also the name by which its address is found.
    r"|(?P<opaque_label>!?\[[^\[\]]{1,999}\]\[\])"
    rf"|(?P<opaque_image>!\[)(?=[^\[\]]{{0,500}}\][(\[])[^\[\]]*(?P<opaque_source>{_TARGET})?"
    r"|(?P<hidden_link>\[(?=(?:[^\[\]]|\[[^\[\]]{0,500}\]){0,500}+\][(\[])"
    rf"|{_TARGET}|\]\[[^\[\]]{{0,200}}\])"
    r"|(?P<hidden_emphasis>(?<![\s*])\*{1,3}(?!\*)|(?<!\*)\*{1,3}(?![\s*])|~~"
    r"|(?<![A-Za-z0-9_])_{1,3}(?![\s_])|(?<![\s_])_{1,3}(?![A-Za-z0-9_]))",
    re.DOTALL | re.MULTILINE,
)
_BRACKETED = re.compile(r"\[([^\[\]]{1,999})\](?![(\[])")


def defined_labels(lines: Iterable[str]) -> frozenset[str]:
    definitions = (_DEFINITION.match(line) for line in lines if "]:" in line)
    return frozenset(_label(match[1]) for match in definitions if match)


def is_markup(line: str) -> bool:
    return bool(_NO_PROSE.match(line)) or _prefix_length(line) == len(line)


@lru_cache(maxsize=50_000)
def paragraph_passages(lines: tuple[str, ...], role: Role, labels: frozenset[str]) -> tuple[Passage, ...]:
    """Code, links and tags may run over a line's end, so the lines are read as one text."""
    margins = [_margins(line) for line in lines]
    bodies = [line[start:end] for line, (start, end) in zip(lines, margins, strict=True)]
    text = "\n".join(bodies)
    hidden, opaque = markup_spans(text, _INLINE)
    if references := [match.span() for match in _BRACKETED.finditer(text) if _label(match[1]) in labels]:
        hidden, opaque = _with_references(references, hidden, opaque)
    starts = [0, *accumulate(len(body) + 1 for body in bodies)]
    passages = []
    for index, (hid, shut) in enumerate(zip(_by_line(hidden, starts), _by_line(opaque, starts), strict=True)):
        line, (start, end) = lines[index], margins[index]
        spans = [(0, start), *((start + low, start + high) for low, high in hid), (end, len(line))]
        is_soft = index and not _ENDS_LINE.search(lines[index - 1][-300:]) and not _STARTS_LINE.match(line)
        passage = Passage(
            line,
            tuple(span for span in spans if span[0] < span[1]),
            tuple((start + low, start + high) for low, high in shut),
            role,
            Break.SOFT if is_soft else Break.HARD,
        )
        passages.append(with_addresses(passage))
    return tuple(passages)


def _label(text: str) -> str:
    return " ".join(text.split()).casefold()


def _prefix_length(line: str) -> int:
    prefix = _PREFIX.match(line)
    return prefix.end() if prefix else 0


def _margins(line: str) -> Span:
    start = len(line) if _NO_PROSE.match(line) else _prefix_length(line)
    suffix = _SUFFIX.search(line, start)
    return start, suffix.start() if suffix else len(line)


def _with_references(references: list[Span], hidden: list[Span], opaque: list[Span]) -> tuple[list[Span], list[Span]]:
    """A label in brackets becomes opaque, unless a bracket is part of other markup."""
    marked = {at for span in (*hidden, *opaque) for at in range(*span)}
    references = [(start, end) for start, end in references if marked.isdisjoint((start, end - 1))]
    within = {at for span in references for at in range(*span)}
    hidden, opaque = ([span for span in spans if span[0] not in within] for spans in (hidden, opaque))
    return hidden, sorted(opaque + references)


def _by_line(spans: Iterable[Span], starts: Sequence[int]) -> list[list[Span]]:
    lines: list[list[Span]] = [[] for _ in starts[1:]]
    for start, end in spans:
        for index in range(bisect_right(starts, start) - 1, bisect_right(starts, end - 1)):
            low, high = max(start, starts[index]), min(end, starts[index + 1] - 1)
            if low < high:
                lines[index].append((low - starts[index], high - starts[index]))
    return lines
