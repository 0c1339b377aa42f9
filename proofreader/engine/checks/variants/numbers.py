"""The ways of writing a number: 3回 or 三回, 1,000円 or 1000円, 3カ月 or 3か月."""

import re
from collections.abc import Iterator

from proofreader.engine.checks import Mention
from proofreader.engine.checks.variants.keys import DIGITS, GROUPED, KANJI_NUMERALS, UNGROUPED, Spelling, Variation
from proofreader.engine.japanese.counters import counts_in
from proofreader.engine.japanese.numerals import in_digits, in_kanji
from proofreader.engine.japanese.paragraph import Paragraph

_KA = re.compile("(?<=[0-9０-９一二三四五六七八九十百千数何])[かカヵヶケ箇](?=[月所国年条])")
_PLAIN_NUMBER = re.compile("[1-9][0-9]{0,3}").fullmatch
# Beside 20人, most styles still allow 二人.
_READ_AS_A_WORD = ("2人",)


def numbers(paragraph: Paragraph) -> Iterator[Mention]:
    text = paragraph.text
    for count in counts_in(paragraph):
        start, end, counter, digits, is_kanji = count
        typed = text[start:end]
        if _PLAIN_NUMBER(digits) and digits + counter not in _READ_AS_A_WORD:
            spelling = KANJI_NUMERALS if is_kanji else DIGITS
            yield Mention(Spelling(Variation.NUMERAL, counter, spelling), start, end, typed)
        if typed.isascii() and count.may_be_grouped:
            spelling = GROUPED if "," in typed else UNGROUPED
            yield Mention(Spelling(Variation.GROUPING, counter, spelling), start, end, typed)
    for match in _KA.finditer(text):
        start, end = match.start(), match.end() + 1
        yield Mention(Spelling(Variation.COUNTER, text[end - 1], text[start:end]), start, end, text[start:end])


def respelled_number(text: str, wanted: str) -> str:
    if wanted in (GROUPED, UNGROUPED):
        return f"{int(text):,}" if wanted == GROUPED else text.replace(",", "")
    return in_digits(text) if wanted == DIGITS else in_kanji(int(text))
