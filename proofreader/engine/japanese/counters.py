"""Numbers that count something, and the set phrases in which a numeral is only a part of a word."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, partial
from typing import NamedTuple

from proofreader.engine.core.locations import read_lists
from proofreader.engine.japanese.kana import DIGIT
from proofreader.engine.japanese.numerals import KANJI_NUMERAL, in_digits
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos, Sub

_lists = partial(read_lists, "style/numerals.tsv")
_NUMBER = re.compile(f"[{DIGIT}{KANJI_NUMERAL}][{DIGIT}{KANJI_NUMERAL}万億兆,，.．・]*")
_LONG_NUMBER = re.compile("[1-9][0-9]{0,2}(?:,[0-9]{3})+|[1-9][0-9]{3,17}").fullmatch
# 数十人 and 二、三日 are guesses, and 第三者 is a word.
_VAGUE_BEFORE = re.compile(f"(?:[数何幾]|[{KANJI_NUMERAL}]、)$")
_VAGUE_AFTER = re.compile(f"、[{KANJI_NUMERAL}]")
_LONGEST_PHRASE = 6


class Count(NamedTuple):
    """A number before its counter. The span is the number's."""

    start: int
    end: int
    counter: str
    in_digits: str
    is_kanji: bool

    @property
    def may_be_grouped(self) -> bool:
        """Whether it is long enough for a comma, and no label such as a year."""
        return bool(_LONG_NUMBER(self.in_digits)) and not self.counter.startswith(tuple(_lists()["label"]))


def counts_in(paragraph: Paragraph) -> Iterator[Count]:
    """Those that could as well be written in digits as in kanji."""
    text = paragraph.text
    for match in _NUMBER.finditer(text):
        start, end = match.span()
        if counter := _counters().match(text, end):
            if match[0][0].isdecimal():
                yield Count(start, end, counter[0], unicodedata.normalize("NFKC", match[0]), False)
            elif (digits := in_digits(match[0])) and _only_counts(paragraph, start, end, counter.end()):
                yield Count(start, end, counter[0], digits, True)


def is_in_set_phrase(text: str, start: int, end: int) -> bool:
    """Whether `start:end` is only a part of a word such as 一人旅."""
    matches = _set_phrases().finditer(text, max(0, start - _LONGEST_PHRASE), end + _LONGEST_PHRASE)
    return any(match.start() <= start < match.end() and match.span() != (start, end) for match in matches)


def _only_counts(paragraph: Paragraph, start: int, end: int, counter_end: int) -> bool:
    text, first, last = paragraph.text, paragraph.word_at(start), paragraph.word_at(counter_end - 1)
    if first.start != start or Sub.PROPER in (first.subpos, last.subpos) or is_in_set_phrase(text, start, end):
        return False
    if _VAGUE_BEFORE.search(text, max(0, start - 2), start) or _VAGUE_AFTER.match(text, end):
        return False
    ends_a_word = last.end == counter_end or text[counter_end : last.end] in _lists()["after_counter"]
    # 一 mostly means "a" or "once", and so it does in far more phrases than could be listed.
    is_idiom = text[start:end] == "一" and text[counter_end - 1] != "目"
    return ends_a_word and not is_idiom and not _is_in_a_name(paragraph, start)


def _is_in_a_name(paragraph: Paragraph, start: int) -> bool:
    before = paragraph.word_at(start - 1) if start else None
    return (
        before is not None and before.pos == Pos.NOUN and before.subpos == Sub.PROPER and before.detail != Sub.GENERAL
    )


@cache
def _counters() -> re.Pattern[str]:
    return re.compile(f"(?:{'|'.join(sorted(_lists()['counter'], key=len, reverse=True))})目?")


@cache
def _set_phrases() -> re.Pattern[str]:
    return re.compile("|".join(sorted(_lists()["set_phrase"], key=len, reverse=True)))
