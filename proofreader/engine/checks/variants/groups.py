"""Which spellings of a document are one word written in several ways."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple, cast

from proofreader.engine.checks import Mention
from proofreader.engine.checks.variants.keys import DIGITS, FREE, GROUPED, HALF_WIDTH, Spelling, Variation
from proofreader.engine.checks.variants.listed import is_normally_kana
from proofreader.engine.checks.variants.numbers import respelled_number
from proofreader.engine.core.settings import HouseRule, Settings
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.joyo import outside_kanji
from proofreader.engine.japanese.kana import has_kanji, is_katakana, to_full_width, to_katakana
from proofreader.engine.japanese.tags import Pos, Sub

GROUP_PREFIX = "variants:"

_Uses = dict[str, list[tuple[int, Mention]]]
_KANA = re.compile("[ぁ-ヿ]")


class Group(NamedTuple):
    name: str
    rule: Variation
    uses: _Uses  # by spelling, the one to prefer first

    def respelled(self, text: str, spelling: str, wanted: str) -> str:
        """`text`, which is some form of `spelling`, as the same form of `wanted`."""
        if self.rule is Variation.WIDTH:
            return unicodedata.normalize("NFKC", text) if wanted == HALF_WIDTH else to_full_width(text)
        if self.rule in (Variation.NUMERAL, Variation.GROUPING):
            return respelled_number(text, wanted)
        return wanted if text == spelling else wanted[:-1] + text[len(spelling) - 1 :]


def groups_in(mentions: Sequence[tuple[int, Mention]], settings: Settings) -> Iterator[Group]:
    by_key: dict[object, list[tuple[int, Mention]]] = {}
    for use in mentions:
        by_key.setdefault(use[1].key, []).append(use)
    families: dict[tuple[Variation, str], _Uses] = {}
    for key, uses in by_key.items():
        rule, family, spelling = cast(Spelling, key)
        families.setdefault((rule, family), {})[spelling] = uses
    for (rule, family), spellings in families.items():
        if len(spellings) < 2:
            continue
        for same in _words_among(rule, family, tuple(spellings)):
            ranked = sorted(same, key=lambda spelling: (-len(spellings[spelling]), _tie_break(rule, family, spelling)))
            if would_close(rule, family, ranked[0]):
                ranked.sort(key=lambda spelling: would_close(rule, family, spelling))
            kept = _left_open({spelling: spellings[spelling] for spelling in ranked}, settings.house_rules)
            if len(kept) > 1:
                yield Group(f"{GROUP_PREFIX}{rule}:{family}:{min(same)}", rule, kept)


def would_close(rule: Variation, family: str, spelling: str) -> bool:
    """Whether urging the spelling would put into kanji what is normally in kana, which no majority may do."""
    if rule is Variation.KANA:
        return bool(has_kanji(spelling)) and is_normally_kana(family)
    return rule is Variation.WORD and bool(outside_kanji(spelling))


def _tie_break(rule: Variation, family: str, spelling: str) -> tuple[int, int]:
    """The recommended spelling, half width, or the fuller spelling; failing those, the first in the document."""
    if rule in (Variation.WIDTH, Variation.NUMERAL, Variation.GROUPING):
        return spelling not in (HALF_WIDTH, DIGITS, GROUPED), 0
    if rule is Variation.KANA:
        return not family.startswith(spelling[:-1] or spelling), 0
    return -len(_KANA.sub("", spelling)), -len(spelling)


@lru_cache(maxsize=5000)
def _words_among(rule: Variation, family: str, spellings: tuple[str, ...]) -> list[tuple[str, ...]]:
    """The sets of two or more spellings that are all the same word."""
    sets: list[list[str]] = []
    for spelling in spellings:
        home = next((found for found in sets if all(_is_same(rule, family, spelling, s) for s in found)), None)
        if home is None:
            sets.append([spelling])
        else:
            home.append(spelling)
    return [tuple(found) for found in sets if len(found) > 1]


def _is_same(rule: Variation, family: str, one: str, other: str) -> bool:
    if rule is Variation.KATAKANA:
        return _is_same_loanword(one, other)
    if rule is not Variation.WORD:
        return True
    pos, reading = family.split()
    if not (_has_one_reading(one, pos) and _has_one_reading(other, pos)):
        return False
    fewer, more = sorted((_KANA.sub("", one), _KANA.sub("", other)), key=len)
    # Other kanji make another word, even where Sudachi merges the two: 抑える, 押さえる.
    if not set(fewer) <= set(more) or (len(fewer) == len(more) and fewer != more):
        return False
    if _standard_forms(one).isdisjoint(_standard_forms(other)):
        return False
    if not fewer:
        kana = (text for text in (one, other) if not has_kanji(text))
        return _has_one_meaning(pos, reading) and all(len(_standard_forms(text)) == 1 for text in kana)
    # Okurigana on one kanji tell nouns apart: 周 and 周り, 後 and 後ろ.
    return pos != Pos.NOUN or len(more) > 1 or min(len(one), len(other)) > 1


def _is_same_loanword(one: str, other: str) -> bool:
    first, second = _standard_forms(one), _standard_forms(other)
    if first and second:
        return not first.isdisjoint(second)  # ビル and ビール, ボール and ボウル are two words
    return min(len(one), len(other)) > 4


def _has_one_reading(lemma: str, pos: str) -> bool:
    """開く may be あく or ひらく, and the analysis cannot tell."""
    entries = dictionary().lookup(lemma)
    if pos in (Pos.VERB, Pos.ADJECTIVE):
        readings = {(e.conjugation, e.reading) for e in entries if e.base == lemma and e.pos == pos}
        return len(readings) == len(dict(readings))
    return len({entry.reading for entry in entries if entry.subpos in FREE}) <= 1


def _has_one_meaning(pos: str, reading: str) -> bool:
    """Whether kana with this reading can stand for only one word."""
    entries = (e for e in dictionary().lookup_reading(reading) if e.pos == pos and e.subpos != Sub.PROPER)
    forms = [_standard_forms(entry.base) for entry in entries if has_kanji(entry.base)]
    return len(frozenset().union(*forms)) <= 1


def _standard_forms(spelling: str) -> frozenset[str]:
    found = [
        lexeme for lexeme in lexicon.lookup(spelling) if lexeme.base == spelling or is_katakana(to_katakana(spelling))
    ]
    common = [lexeme for lexeme in found if lexeme.tags[1] != Sub.PROPER]
    return frozenset(lexeme.normalised for lexeme in common or found)


def _left_open(uses: _Uses, rules: tuple[HouseRule, ...]) -> _Uses:
    """Without the uses that the house style marks itself. A spelling that it asks for comes first, however rare."""
    if not rules:
        return uses
    from proofreader.engine.rules.house.index import index_of  # `regex` is slow to import
    from proofreader.engine.rules.house.matching import breaches

    @cache
    def is_marked(text: str, spelling: str) -> bool:
        near = (rules[number] for number in index_of(rules).numbers_for(text))
        return any(spelling in rule.literals or breaches(rule, text) for rule in near)

    expected = {rule.expected for rule in rules}
    unmarked = {
        spelling: [use for use in uses[spelling] if spelling in expected or not is_marked(use[1].text, spelling)]
        for spelling in sorted(uses, key=lambda spelling: spelling not in expected)
    }
    return {spelling: left for spelling, left in unmarked.items() if left}
