"""How likely a speaker is to say one phrase for another."""

import re
from enum import IntEnum
from functools import cache, lru_cache

from proofreader.engine.checks.repair.phrases import Phrase
from proofreader.engine.core.locations import read_table
from proofreader.engine.japanese.kana import is_kanji
from proofreader.engine.japanese.lexicon import sudachi
from proofreader.engine.japanese.numerals import value_of
from proofreader.engine.japanese.tags import Pos, Sub

_NUMERAL = re.compile(r"[\d〇一二三四五六七八九十百千万億]{1,16}")
# The lengths of reading that are compared, and the length from which two kana may differ.
_COMPARED = range(3, 21)
_LONG_READING = 6
_LONGEST_WORD = 29


class Kinship(IntEnum):
    NONE = 0
    ALIKE = 1  # in sound or spelling, or as names of one sort: 輸入 and 輸出
    ALTERNATIVE = 2  # members of a closed set: 水曜 and 木曜, 三階 and 四階
    SAME = 3  # アメリカ and 米国


def kinship(first: Phrase, second: Phrase) -> Kinship:
    if first.core.pos != second.core.pos and Pos.NOUN in (first.core.pos, second.core.pos):
        return listed_kinship(first.head, second.head)
    if first.is_quantity and second.is_quantity:
        return Kinship.ALTERNATIVE if _unit(first) == _unit(second) else Kinship.ALIKE
    era = second.words[0].text if second.is_quantity else ""  # 大正 and 昭和二年
    if listed := listed_kinship(first.lemma, second.lemma) or listed_kinship(first.head, era):
        return listed
    if are_synonyms(first.lemma, second.lemma):
        return Kinship.SAME
    return Kinship.ALIKE if _are_alike(first, second) else Kinship.NONE


def listed_kinship(first: str, second: str) -> Kinship:
    sets = _sets()
    return max((kind for _, kind in sets.get(first, set()) & sets.get(second, set())), default=Kinship.NONE)


def are_synonyms(first: str, second: str) -> bool:
    groups = _synonym_groups(first)
    return bool(groups) and not groups.isdisjoint(_synonym_groups(second))


def sound_alike(first: Phrase, second: Phrase) -> bool:
    """Whether one is a speech error for the other: a kana or two apart."""
    from rapidfuzz.distance import DamerauLevenshtein  # slow to import, and many texts never need it

    one, other = ("".join(w.reading for w in p.words if w.end <= p.core.end) for p in (first, second))
    shorter = min(len(one), len(other))
    return shorter in _COMPARED and DamerauLevenshtein.distance(one, other) <= 1 + (shorter >= _LONG_READING)


def counts_down(first: Phrase, second: Phrase) -> bool:
    """Whether the second figure is smaller, and so no range: not 二、三日, 34、5人 or the working hours 9時、6時."""
    one, other = figure(first), figure(second)
    if one is None or other is None or one % 10 + 1 == other or (not _unit(first) and len(str(one)) > len(str(other))):
        return False
    return one - other == 1 if first.head.endswith(("時", "時半")) else one > other


def figure(phrase: Phrase) -> int | None:
    """The whole number with which a phrase starts."""
    numeral = _NUMERAL.match(phrase.head)
    return value_of(numeral[0]) if numeral else None


def _are_alike(first: Phrase, second: Phrase) -> bool:
    if first.core.subpos == second.core.subpos == Sub.PROPER and first.core.detail == second.core.detail:
        return True
    if first.core.subpos == Sub.SUFFIX and first.core.text == second.core.text:
        return True
    shares_kanji = any(first.head[at] == second.head[at] and is_kanji(first.head[at]) for at in (0, -1))
    return shares_kanji or sound_alike(first, second)


def _unit(phrase: Phrase) -> str:
    return phrase.head[-1] if phrase.core.subpos != Sub.NUMBER else ""


@lru_cache(maxsize=20_000)
def _synonym_groups(word: str) -> frozenset[int]:
    entries = sudachi().lookup(word) if len(word) <= _LONGEST_WORD else ()
    return frozenset(group for entry in entries for group in entry.synonym_group_ids())


@cache
def _sets() -> dict[str, set[tuple[int, Kinship]]]:
    sets: dict[str, set[tuple[int, Kinship]]] = {}
    for number, (kind, members) in enumerate(read_table("repair/kin.tsv")):
        for member in members.split():
            sets.setdefault(member, set()).add((number, Kinship[kind.upper()]))
    return sets
