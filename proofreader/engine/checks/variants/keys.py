"""What a mention says of its word."""

from enum import StrEnum
from typing import NamedTuple

from proofreader.engine.japanese.tags import Sub

# The classes of words that stand by themselves, and so keep their spelling in any sentence.
FREE = frozenset({Sub.GENERAL, Sub.SURU_NOUN, Sub.NA_STEM, Sub.ADVERBIAL, Sub.INDEPENDENT})


class Variation(StrEnum):
    """The ids of the rules."""

    KATAKANA = "variant-katakana"
    MIDDLE_DOT = "variant-middle-dot"
    WORD = "variant-word"
    KANA = "variant-kanji-or-kana"
    WIDTH = "variant-width"
    CASE = "variant-case"
    NUMERAL = "variant-numerals"
    GROUPING = "variant-digit-grouping"
    COUNTER = "variant-counter"


# Where the spellings are not those of one word, each is known by a name: ０ and 0 look too much alike.
HALF_WIDTH, FULL_WIDTH = "半角", "全角"
DIGITS, KANJI_NUMERALS = "算用数字", "漢数字"
GROUPED, UNGROUPED = "桁区切りあり", "桁区切りなし"
ENGLISH_NAMES = {
    HALF_WIDTH: "half-width",
    FULL_WIDTH: "full-width",
    DIGITS: "digits",
    KANJI_NUMERALS: "kanji numerals",
    GROUPED: "with commas",
    UNGROUPED: "without commas",
}


class Spelling(NamedTuple):
    """The key of a mention. Only spellings of one rule and family are ever compared."""

    rule: Variation
    family: str
    spelling: str
