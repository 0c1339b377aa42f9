"""Text that is neither a typo nor an unknown word, however odd it looks."""

import re

from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Origin

# A reading in brackets after a name or a hard word, and Aozora Bunko's ruby.
_READING = re.compile(r"(?<=[^\Wぁ-ヿ])[（(][ぁ-ゖー・ 　]{2,24}[）)]|《[ぁ-ゖー]{1,24}》")
_LONGEST_READING = 26


def has_ruby(paragraph: Paragraph, start: int, end: int) -> bool:
    """Whether ruby stands over a part of the span, or in Aozora's notation right after it."""
    first, last = paragraph.view.source_span(start, end)
    over = any(ruby.start < end and start < ruby.end for ruby in paragraph.rubies)
    return over or "《" in paragraph.view.source[first : last + 1]


def is_exempt(paragraph: Paragraph, start: int, end: int) -> bool:
    """Whether the span touches a user's word, an address or code, or lies in a reading."""
    for word in paragraph.words_in(start, end):
        if word.origin is Origin.USER or (word.origin, word.pos, word.subpos) == (
            Origin.PATTERN,
            Pos.NOUN,
            Sub.GENERAL,
        ):
            return True
    readings = _READING.finditer(paragraph.text, max(0, start - _LONGEST_READING), end + _LONGEST_READING)
    return any(reading.start() <= start and end <= reading.end() for reading in readings)
