"""Matches one pattern at one place."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from proofreader.engine.japanese.kana import is_hiragana, is_kanji, is_katakana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos
from proofreader.engine.japanese.words import Origin
from proofreader.engine.rules.patterns.elements import Element, Inflected, word_starting
from proofreader.engine.rules.patterns.slots import Capture
from proofreader.engine.rules.patterns.syntax import BODY, END, START, Pattern
from proofreader.engine.rules.patterns.tails import Tail
from proofreader.engine.rules.schema import Boundary

# A katakana spelling of this length is no accident, wherever it stands.
_DISTINCTIVE_KATAKANA = 6
_SHORTEST_AFTER_UNKNOWN = 3


class Match(NamedTuple):
    start: int  # of the marked text
    body: int  # where the fixed wording starts, after a leading slot
    end: int
    choices: tuple[str, ...] = ()
    captures: Mapping[str, Capture | None] = {}
    tail: Tail | None = None
    negated: bool = False  # the tail's negation belongs to the wording, as in 過言ではない


def match_at(pattern: Pattern, paragraph: Paragraph, at: int, boundary: Boundary) -> Match | None:
    """`at` is where one of the pattern's clues starts."""
    aligned = boundary is Boundary.WORD
    if aligned and not pattern.left and word_starting(paragraph, at) is None:
        return None
    found: dict[str, Any] = {}
    end = _walk(pattern.right, True, paragraph, at, aligned, found)
    start = None if end is None else _walk(pattern.left, False, paragraph, at, aligned, found)
    if start is None or end is None:
        return None
    start, end = found.get(START, start), found.get(END, end)
    if start == end or (boundary is Boundary.LOOSE and not _stands_apart(paragraph, start, end)):
        return None
    negated = any(isinstance(part, Inflected) and part.key and part.mode == "!" for part in pattern.elements)
    return Match(start, found.get(BODY, start), end, pattern.choices, found, found.get("~"), negated)


def _walk(
    elements: Sequence[Element], forwards: bool, paragraph: Paragraph, at: int, aligned: bool, found: dict[str, Any]
) -> int | None:
    """Where the elements stop, read in turn from `at`. What they read goes into `found`."""
    if not elements:
        return at if not aligned or word_starting(paragraph, at) is not None else None
    element = elements[0]
    for reached, value in element.after(paragraph, at) if forwards else element.before(paragraph, at):
        if (stop := _walk(elements[1:], forwards, paragraph, reached, aligned, found)) is not None:
            found[element.key] = value
            return stop
    return None


def _stands_apart(paragraph: Paragraph, start: int, end: int) -> bool:
    """False where the match is an accident, made of the ends of other words."""
    text = paragraph.text
    if end - start >= _DISTINCTIVE_KATAKANA and is_katakana(text[start:end]):
        return True
    before, first, last = (paragraph.word_at(offset) for offset in (max(0, start - 1), start, end - 1))
    short = end - start < _SHORTEST_AFTER_UNKNOWN
    if short and before.origin is Origin.UNKNOWN and is_kanji(text[start - 1 : start + 1]):
        return False
    if first.start < start and first.origin is not Origin.UNKNOWN:
        return False
    return last.end == end or last.origin is Origin.UNKNOWN or last.pos != Pos.NOUN or bool(is_hiragana(last.text[-1]))
