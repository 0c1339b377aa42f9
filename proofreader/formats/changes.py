"""Placing the changes between two texts where a person made them, and following spans through them."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import accumulate

from proofreader.engine.core.passages import Span, overlaps
from proofreader.formats.differences import Replacement, replacements

SENTENCE_ENDS = "。！？!?\n"
# How far a change may slide over repeated characters.
_REACH = 100
# Words are told by their script, since saving must not wait for the dictionary.
_KANJI = "[㐀-鿿豈-﫿々\U00020000-\U0003ffff][\ufe00-\ufe0f\U000e0100-\U000e01ef]?"
_OKURIGANA = "(?:(?![をはがにのとでもへや]|こと|から|など)[ぁ-ゖ]){0,4}"
_WORD = re.compile(
    "[ァ-ヺー\u3099\u309aｦ-ﾟ]{2,30}"
    "|[0-9０-９]{1,20}(?:[,.，．][0-9０-９]{1,20}){0,6}|[A-Za-zＡ-Ｚａ-ｚÀ-ÖØ-öø-ÿ]{2,30}"
    f"|(?:{_KANJI}){{2,8}}|{_KANJI}{_OKURIGANA}"
)


def word_spans(text: str) -> list[Span]:
    return [word.span() for word in _WORD.finditer(text)]


def changes_between(old: str, new: str, spared: Sequence[Span] = ()) -> list[Replacement]:
    """Where repeated characters leave a choice, a change takes whole sentences, or else keeps out of `spared`.

    The spans of `spared` are in order and do not overlap.
    """

    def merit(change: Replacement) -> tuple[bool, bool]:
        text = change.text or old[change.start : change.end]
        whole = text[-1] in SENTENCE_ENDS and old[change.start - 1 : change.start] in SENTENCE_ENDS
        return whole, not overlaps(spared, change.start, change.end)

    changes = replacements(old, new)
    for index, change in enumerate(changes):
        if change.start == change.end or not change.text:
            low = changes[index - 1].end + 1 if index else 0
            high = changes[index + 1].start - 1 if index + 1 < len(changes) else len(old)
            changes[index] = max(_equivalents(old, change, low, high), key=merit)
    return changes


def new_starts(changes: Sequence[Replacement]) -> list[int]:
    """Where the text of each change starts in the new text."""
    shifts = accumulate((len(text) - (end - start) for start, end, text in changes), initial=0)
    return [change.start + shift for change, shift in zip(changes, shifts, strict=False)]


def shifted_span(changes: Sequence[Replacement], start: int, end: int, forward: bool = False) -> Span:
    """Text inserted at an end stays outside, and text in place of the span's own comes inside.

    An empty span stays before what is inserted at it, unless `forward`.
    """

    def shifted(offset: int, past_insertion: bool, past_replacement: bool) -> int:
        index = bisect_left(changes, offset, key=lambda change: change.end)
        shift = sum(len(text) - (high - low) for low, high, text in changes[:index])
        if index == len(changes) or offset < changes[index].start:
            return offset + shift
        low, high, text = changes[index]
        past = past_insertion if low == high else offset == high or (offset > low and past_replacement)
        return low + shift + len(text) * past

    if start == end:
        return (shifted(start, forward, False),) * 2
    return shifted(start, True, False), shifted(end, False, True)


def _equivalents(old: str, change: Replacement, low: int, high: int) -> Iterator[Replacement]:
    """An insertion or a deletion, and the others within `low:high` that have the same result."""
    yield change
    start, end, text = change
    while start > max(low, change.start - _REACH) and old[start - 1] == (text[-1] if text else old[end - 1]):
        start, end, text = start - 1, end - 1, text[-1:] + text[:-1]
        yield Replacement(start, end, text)
    start, end, text = change
    while end < min(high, change.end + _REACH) and old[end] == (text[0] if text else old[start]):
        start, end, text = start + 1, end + 1, text[1:] + text[:1]
        yield Replacement(start, end, text)
