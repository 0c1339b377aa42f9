"""Dictionary entries and the words of an analysed text. Tags are IPADIC's, with "" in place of "*"."""

from enum import StrEnum
from typing import NamedTuple


class Origin(StrEnum):
    """How a word was recognised."""

    DICTIONARY = "dictionary"
    USER = "user"
    RESPELLED = "respelled"
    UNKNOWN = "unknown"
    # Numbers, symbols, emoji, URLs and markup: known by their shape, and not words to look up.
    PATTERN = "pattern"


class Entry(NamedTuple):
    standard: str  # the spelling in the dictionary
    pos: str  # 名詞
    subpos: str  # 固有名詞
    detail: str  # 人名, with a fourth level after a comma: 人名,姓
    conjugation: str  # 五段・マ行
    form: str  # 連用タ接続
    base: str
    reading: str  # katakana; empty where unknown
    left: int
    right: int
    cost: int
    origin: Origin = Origin.DICTIONARY
    respelling: str = ""  # the id of the rule that led from the typed text to `standard`


class Word(NamedTuple):
    """An Entry found at `start:end`, with the text as typed."""

    text: str
    start: int
    end: int
    standard: str
    pos: str
    subpos: str
    detail: str
    conjugation: str
    form: str
    base: str
    reading: str
    left: int
    right: int
    cost: int
    origin: Origin
    respelling: str
