"""Whole sentences: those that a quotation or a parenthesis does not cut short."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from proofreader.engine.core.passages import Span

LINE_BREAK = "\u2028"  # inside a line: Word's Shift+Enter

_PAIRS = dict(zip("」』”〟）)】》〉", "「『“〝（(【《〈", strict=True))
_QUOTES = "「『“〝"
_QUOTE_MARK = re.compile(f"[{_QUOTES}」』”〟]")
_BRACKET = re.compile(f"[{''.join(_PAIRS)}{''.join(_PAIRS.values())}]")
_TITLE = re.compile("『[^『』]{1,80}』")
# A full stop in a number and an ASCII mark in a name or address end nothing.
_STOP = re.compile(r"(?:[。！？\u2028]|(?<![0-9０-９A-ZＡ-Ｚa-zａ-ｚ/])[．!?])[。．！？!?]*")
# The sentence goes on: すごい！と叫ぶ.
CONTINUES = re.compile("[、，を]|って|と(?:[いお言思、]|[^ぁ-ゖ])|など|[のがはもにで][^ぁ-ゖー]")


def bracketed_spans(text: str) -> list[Span]:
    """The outermost brackets. A quotation that opens or closes on another line runs to this line's edge."""
    spans: list[Span] = []
    opened: dict[str, list[int]] = {opener: [] for opener in _PAIRS.values()}
    for mark in _BRACKET.finditer(text):
        if mark[0] in opened:
            opened[mark[0]].append(mark.start())
        elif waiting := opened[_PAIRS[mark[0]]]:
            spans.append((waiting.pop(), mark.end()))
        elif _PAIRS[mark[0]] in _QUOTES:
            spans.append((0, mark.end()))
    spans += [(opened[quote][0], len(text)) for quote in _QUOTES if opened[quote]]
    outermost: list[Span] = []
    for start, end in sorted(spans):
        if outermost and start < outermost[-1][1]:
            outermost[-1] = (outermost[-1][0], max(end, outermost[-1][1]))
        else:
            outermost.append((start, end))
    return outermost


def title_spans(text: str) -> list[Span]:
    """Titles in 『』, which keep their own spelling."""
    return [title.span() for title in _TITLE.finditer(text)]


def quotation_spans(text: str, depth: int = 0) -> list[Span]:
    """The outermost quotations, `depth` of which are open at the start. One that lacks a mark runs to that edge."""
    spans: list[Span] = []
    start = 0
    for mark in _QUOTE_MARK.finditer(text):
        if mark[0] in _QUOTES:
            start = start if depth else mark.start()
            depth += 1
        elif depth:
            depth -= 1
            if not depth:
                spans.append((start, mark.end()))
        else:
            spans = [(0, mark.end())]
    return [*spans, (start, len(text))] if depth else spans


@lru_cache(maxsize=100_000)
def unmatched_quotes(text: str) -> tuple[int, int]:
    """How many quotations the text closes without opening them, and how many it leaves open."""
    closed = depth = 0
    for mark in _QUOTE_MARK.findall(text):
        if mark in _QUOTES:
            depth += 1
        elif depth:
            depth -= 1
        else:
            closed += 1
    return closed, depth


def sentence_spans(text: str) -> list[Span]:
    """The sentences of one line, without the spaces between them."""
    spans = []
    start = 0
    for end in [*_sentence_ends(text), len(text)]:
        sentence = text[start:end]
        if sentence.strip():
            spans.append((end - len(sentence.lstrip()), start + len(sentence.rstrip())))
        start = end
    return spans


def one_sentence_a_line(lines: Iterable[str]) -> list[str]:
    """The text as a translation engine takes it best. Blank lines stay; nothing but spaces is dropped."""
    return [line[start:end] for line in lines for start, end in sentence_spans(line) or [(0, 0)]]


def _sentence_ends(text: str) -> Iterator[int]:
    at = 0
    for start, end in [*bracketed_spans(text), (len(text), len(text))]:
        for stop in _STOP.finditer(text, at, start):
            if not CONTINUES.match(text, stop.end()):
                yield stop.end()
        stands_alone = start == 0 or text[start - 1] in "。！？」 　"
        if stands_alone and text[end - 2 : end - 1] == "。" and not CONTINUES.match(text, end):
            yield end
        at = end
