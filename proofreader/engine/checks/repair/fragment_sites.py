"""Places where a word may have been broken off, and the evidence there that costs no analysis."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain
from operator import attrgetter
from typing import NamedTuple

from proofreader.engine.checks.repair.similarity import CUT_OFF, readings_from
from proofreader.engine.checks.repair.utterance import Utterance, listed
from proofreader.engine.japanese.kana import is_katakana, to_hiragana
from proofreader.engine.japanese.tags import BOUND_CLASSES, FUNCTION_WORDS, Pos
from proofreader.engine.japanese.words import Origin, Word

RULE = "repair-fragment"
LONGEST = 8
LONGEST_UNMATCHED = 5
_DOUBLED = re.compile(rf"(?=((\w{{1,{LONGEST - 1}}}?)[{CUT_OFF}]?)\2)")
_SHORT_DOUBLED = re.compile(rf"(?=(([^\0-〄]{{1,4}}?)[{CUT_OFF}]?)\2)")
_KATAKANA_SHIFT = ord("ァ") - ord("ぁ")
LETTERS = re.compile(r"[\w〜～]*")
_SCRIPTS = (("H", "ぁ", "ゞ"), ("T", "ァ", "ヾ"), ("K", "々", "\uff00"))
_START, _END = attrgetter("start"), attrgetter("end")


class Site(NamedTuple):
    """Speech stops at `end` and goes on at `resumed`; the two are equal where no pause was written."""

    end: int
    resumed: int
    before: str  # the letters that run up to `end`, a few more than a fragment can have
    following: str
    readings: tuple[str, ...]  # of `following`


def sites(utterance: Utterance) -> Iterator[Site]:
    text, words, spoken = utterance.text, utterance.words, utterance.is_spoken
    stops = {end: resumed for end, resumed in utterance.breaks.items() if text[resumed : resumed + 1].isalnum()}
    for end in chain(_ends_of_doubles(text, spoken), _ends_of_readings(text, words, spoken)):
        if end not in utterance.break_starts:
            stops.setdefault(end, end)
    for end, resumed in stops.items():
        letters = LETTERS.match(text[max(0, end - LONGEST - 2) : end][::-1])
        if not (letters and letters[0]) or letters[0][0].isascii() or _is_fluent(utterance, end, resumed):
            continue
        index, following = bisect_left(words, resumed, key=_START), text[resumed : resumed + LONGEST]
        readings: tuple[str, ...] = (to_hiragana(following),)
        if index < len(words) and words[index].start == resumed:
            readings = _readings_at(words, index, thorough=spoken or text[end - 1] < "ァ")
        yield Site(end, resumed, letters[0][::-1], following, readings)


def _is_fluent(utterance: Utterance, end: int, resumed: int) -> bool:
    """In prose, doubled letters may be a spelling (リリース). Only verbatim talk breaks off a whole phrase."""
    index = bisect_left(utterance.words, end, key=_END)
    word = utterance.words[index]
    if resumed == end and word.pos == Pos.SYMBOL:
        return True
    if word.end > end:
        return not utterance.is_spoken and word.origin is Origin.DICTIONARY and (len(word.text) > 3 or word.text > "ゞ")
    return not utterance.is_verbatim and _ends_phrase(
        utterance.words, index, utterance.text[resumed], utterance.is_spoken
    )


def _readings_at(words: Sequence[Word], index: int, thorough: bool) -> tuple[str, ...]:
    """Without `thorough`, only the reading that the analysis chose, which needs no look-up."""
    word = words[index]
    if thorough:
        return readings_from(word, words[index + 1] if index + 1 < len(words) else None)
    return (to_hiragana(word.reading or word.text),)


def _ends_phrase(words: Sequence[Word], index: int, next_letter: str, spoken: bool) -> bool:
    """Whether the word at `index` is or leans on a real word, which the next letter does not begin again.

    Plain hiragana words are no evidence, since any fragment can be read as some.
    """
    word = words[index]
    if word.pos in FUNCTION_WORDS and index:
        if word.pos == Pos.AUXILIARY and len(word.text) > 2:
            return word.text[0] != next_letter
        if spoken and word.text not in listed(RULE, "seldom_fragments"):
            return False
        word = words[index - 1]
        if word.pos == Pos.AUXILIARY or word.subpos in BOUND_CLASSES:
            return len(word.text) > 1 and word.text[0] != next_letter
    elif len(word.text) < 2 or word.origin is Origin.UNKNOWN or is_katakana(word.text):
        return False
    return word.text > "ゞ" and word.pos != Pos.SYMBOL and word.text[0] != next_letter


def _ends_of_doubles(text: str, spoken: bool) -> Iterator[int]:
    """Offsets just after something that the next characters say again: どどういう."""
    for doubled in (_DOUBLED if spoken else _SHORT_DOUBLED).finditer(text):
        unit = doubled[2]
        chanted = text.startswith(unit * 4, doubled.start())
        if not (unit.isascii() or unit.isdigit() or chanted):
            yield doubled.end(1)


def _ends_of_readings(text: str, words: Sequence[Word], spoken: bool) -> Iterator[int]:
    """Offsets just after kana with which the next word's reading starts: みな港区, ごよご予算."""
    for index, word in enumerate(words):
        at = word.start
        if (word.text > "ゞ" or word.pos == Pos.PREFIX) and "ぁ" <= text[at - 1] <= "ー" and at and word.reading > "ァ":
            before = text[max(0, at - LONGEST_UNMATCHED) : at]
            # Among a kanji's rarer readings, one often starts like the particle before it: だからか家.
            thorough = spoken and words[index - 1].pos not in FUNCTION_WORDS and word.pos != Pos.SYMBOL
            if thorough or word.reading[0] in before or chr(ord(word.reading[0]) - _KATAKANA_SHIFT) in before:
                sounds = to_hiragana(before)
                if any(_matched_length(sounds, r, inexact=True) for r in _readings_at(words, index, thorough)):
                    yield at


def _matched_length(before: str, target: str, inexact: bool = False) -> int:
    """How many characters at the end of `before` are the start of `target`; with `inexact`, all but the last."""
    core = before.rstrip(CUT_OFF)
    at = core.find(target[0])
    while at >= 0:
        if target.startswith(core[at:]) or (inexact and len(core) - at > 2 and target.startswith(core[at:-1])):
            return len(core) - at
        at = core.find(target[0], at + 1)
    return 0


def screening_features(site: Site) -> list[str]:
    before, paused = site.before, "p" if site.end < site.resumed else "n"
    sounds = to_hiragana(before)
    length = _matched_length(before, site.following)
    kind = "s" if length else "r"
    for reading in site.readings:
        length = max(length, _matched_length(sounds, reading))
    if not length:
        echoes = site.following[0] in before[-4:] or any(reading[0] in sounds[-4:] for reading in site.readings)
        kind = "e" if echoes else "-"
    shape = "^" + "".join([c if "ぁ" <= c <= "ん" or c == "ー" else script(c) for c in before[-5:]])
    state, matched = f"{paused}{kind}{min(length, 4)}", f"{paused}{bool(length):d}"
    features = [
        f"{state}{script(site.following[0])}",
        f"{state}|{shape[-1]}",
        f"{matched}|{shape[-2:]}",
        f"{paused}|{shape[-2:]}",
        f"{paused}|{shape[-3:]}",
        f"{paused}|{shape[-4:]}",
    ]
    if length:
        cut = len(before.rstrip(CUT_OFF)) - length
        features += [
            f"{state}<{before[max(0, cut - 1) : cut]}",
            f"{paused}={before[cut:]}",
            f"{paused}>{before[cut:]}|{site.following[: length + 1]}",
            f"{paused}~{before[max(0, cut - 1) :]}",
        ]
    return features


@lru_cache(maxsize=8192)
def script(character: str) -> str:
    """H for hiragana, T for katakana, K for kanji, A for anything else."""
    return next((name for name, first, last in _SCRIPTS if first <= character <= last), "A")
