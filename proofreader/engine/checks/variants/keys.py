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


class Spelling(NamedTuple):
    """The key of a mention. Only spellings of one rule and family are ever compared."""

    rule: Variation
    family: str
    spelling: str
