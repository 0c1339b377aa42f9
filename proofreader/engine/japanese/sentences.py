"""Whole sentences: those that a quotation or a parenthesis does not cut short."""

import re
from collections.abc import Iterable, Iterator

from proofreader.engine.core.passages import Span

_PAIRS = dict(zip("」』”〟）)】》〉", "「『“〝（(【《〈", strict=True))
_QUOTES = "「『“〝"
_BRACKET = re.compile(f"[{''.join(_PAIRS)}{''.join(_PAIRS.values())}]")
# A full stop in a number and an ASCII mark in a name or address end nothing.
_STOP = re.compile(r"(?:[。！？]|(?<![0-9０-９A-ZＡ-Ｚa-zａ-ｚ/])[．!?])[。．！？!?]*")
# The sentence goes on: すごい！と叫ぶ.
_CONTINUES = re.compile("[、，を]|って|と(?:[いお言思、]|[^ぁ-ゖ])|など|[のがはもにで][^ぁ-ゖー]")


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
            if not _CONTINUES.match(text, stop.end()):
                yield stop.end()
        stands_alone = start == 0 or text[start - 1] in "。！？」 　"
        if stands_alone and text[end - 2 : end - 1] == "。" and not _CONTINUES.match(text, end):
            yield end
        at = end
