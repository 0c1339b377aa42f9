"""Words broken off and begun again: べっ別途, せいきゅ、請求書. training/train_fragments.py makes the model."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from math import exp, log
from pathlib import Path

from proofreader.engine.checks.repair import particles
from proofreader.engine.checks.repair.fragment_candidates import candidates
from proofreader.engine.checks.repair.fragment_sites import RULE, Site, screening_features, sites
from proofreader.engine.checks.repair.similarity import CUT_OFF, Match, match_of
from proofreader.engine.checks.repair.utterance import Disfluency, Utterance, listed
from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.japanese.kana import has_kanji, is_hiragana, is_katakana
from proofreader.engine.japanese.lexicon import lookup
from proofreader.engine.japanese.tags import Inflection, Pos, Sub
from proofreader.engine.japanese.words import Origin, Word

SCREEN = RESOURCES / "repair" / "screen.json"
RANKER = RESOURCES / "repair" / "ranker.json"
# Weights are stored as whole numbers of this unit of log-odds.
UNIT = 0.05
# The screen's log-odds below which a site is not worth analysing.
WORTH_READING = -4.0
# The log-odds that a mark needs. The model was trained on speech, and edited text has far fewer fragments.
_NEEDED = (3.0, 1.0, 0.3, 0.0)  # in writing, in polite talk, in casual talk, and in a verbatim transcript
# How far the needed log-odds fall as the rate goes from 1 to 0.
_LENIENCY = 3.0
# Analysis seldom raises the screen's log-odds by more than this. It tells more where no pause shows the break.
_MOST_GAINED = 4.2
_MOST_GAINED_AT_PAUSE = 2.8
_STANDS_ALONE = re.compile(r"(?<![\w」』）)])\w+$")
_MOST_ATTEMPTS = 4
_SHORTEST_ITEM = 4


def find(utterance: Utterance, rate: float) -> Iterator[Disfluency]:
    if not utterance.is_spoken and utterance.is_long and not utterance.has_signs_of_talk:
        return
    needed = _NEEDED[utterance.is_spoken + utterance.is_casual + utterance.is_verbatim] - _LENIENCY * (1 - rate)
    strict = not utterance.is_spoken and rate == 1
    for site in sites(utterance):
        most_gained = _MOST_GAINED_AT_PAUSE if site.end < site.resumed else _MOST_GAINED
        if log_odds(_weights(SCREEN), screening_features(site)) < max(WORTH_READING, needed - most_gained):
            continue
        found = candidates(utterance, site, rate, strict)
        scored = [(log_odds(_weights(RANKER), candidate.features), candidate.start) for candidate in found]
        # The candidates differ only in where the fragment starts, so their odds add up.
        if scored and log(sum(exp(score) for score, _ in scored)) >= needed:
            start = max(scored)[1]
            if not _is_doubled_on_purpose(utterance, start, site) and not _is_in_place(utterance, start, site):
                yield Disfluency(RULE, _first_attempt(utterance, site, start), site.resumed)


def _is_doubled_on_purpose(utterance: Utterance, start: int, site: Site) -> bool:
    """Names and mimetic words, which IPADIC often lacks: ピピン, パパッと, つやっつや; but not すごすごい."""
    core = utterance.text[start : site.end].rstrip(CUT_OFF)
    if site.end < site.resumed or not site.following.startswith(core):
        return False
    word = utterance.paragraph.analyser.words(site.following, respell=False)[0]
    rest = word.text[len(core) :][:2]
    may_be_mimetic = rest in listed(RULE, "after_mimetics") and word.subpos != Sub.PRONOUN
    goes_further = word.origin is Origin.DICTIONARY and bool(rest) and not may_be_mimetic
    if core == "し" and has_kanji(utterance.text[start - 1 : start]):  # a noun with する: 水出しします
        return True
    if len(core) == 1:
        is_likely = utterance.is_spoken if site.end - start > 1 else utterance.is_verbatim  # メーメール, ババス
        return bool(is_katakana(core)) and not (goes_further and is_likely)
    if word.text == "ちょっと":  # the one word of its shape that is not mimetic
        return False
    return not goes_further and any(lexeme.tags[0] in (Pos.ADVERB, Pos.SUDACHI_NA_STEM) for lexeme in lookup(core * 2))


def _is_in_place(utterance: Utterance, start: int, site: Site) -> bool:
    """Whether the fragment is, or is the end of, a word that the sentence needs."""
    text, paused = utterance.text, site.end < site.resumed
    first, last = utterance.paragraph.word_at(start), utterance.paragraph.word_at(site.end - 1)
    if site.before.endswith(listed(RULE, "whole_words")) and paused:  # うっそ、それ
        return True
    if last.end != site.end:
        return False
    if last.form == Inflection.CONTINUATIVE:  # 水洗いでき、気になる; 圧縮し、圧縮した; 休み休み
        is_doubled = not paused and start == first.start and text.startswith(text[start : site.end], site.end)
        if is_doubled and site.end - start > 1:
            return utterance.paragraph.word_at(2 * site.end - start).pos not in (Pos.AUXILIARY, Pos.PARTICLE)
        if first.start < start:
            return paused and not utterance.is_verbatim
        is_verb = not is_hiragana(text[start : site.end]) or (
            last.base == "する" and not is_hiragana(text[start - 1 : start])
        )
        return paused and is_verb and not utterance.is_casual
    if last.pos == Pos.PARTICLE and start and text[start - 1].isalnum():  # たまには、半日; 使用して指定
        is_topic = paused and last.subpos == Sub.BINDING_PARTICLE and text[start - 1] not in "はがをもの"
        return (is_topic and start == last.start and not site.following.startswith(last.text)) or (
            not paused and not utterance.is_casual and not site.following.startswith(first.text)
        )
    return paused and last.pos == Pos.NOUN and first is last and _is_own_noun(utterance, last, site)


def _is_own_noun(utterance: Utterance, noun: Word, site: Site) -> bool:
    """あの子、子ども; テーブル、テーブルクロス: a whole noun before one that merely starts with it."""
    if noun.origin is not Origin.DICTIONARY or is_hiragana(noun.text) or not site.following.startswith(noun.text):
        return False
    is_pointed_at = utterance.text.endswith(("あの", "その", "この"), 0, noun.start) and len(noun.text) == 1
    is_item = len(noun.text) >= _SHORTEST_ITEM and not utterance.is_casual
    return is_pointed_at or is_item or utterance.is_listed(noun.start, site.resumed)


def _first_attempt(utterance: Utterance, site: Site, start: int) -> int:
    """The start of any earlier attempts at the same word: ぼ、ぼ、僕."""
    text, fragment = utterance.text, utterance.text[start : site.end]
    for _ in range(_MOST_ATTEMPTS):
        end = utterance.interruption(start)
        alone = _STANDS_ALONE.search(text, max(0, end - 4), end)
        if alone and match_of(alone[0], site.following, site.readings, 1.0) in (Match.SPELLING, Match.READING):
            start = alone.start()
        elif end < start and text.endswith(fragment, 0, end) and fragment not in listed(particles.RULE, "particles"):
            start = end - len(fragment)
        else:
            break
    return start


def log_odds(weights: Mapping[str, int], features: Iterable[str]) -> float:
    return UNIT * sum([weights.get(feature, 0) for feature in features])


@cache
def _weights(path: Path) -> dict[str, int]:
    weights: dict[str, int] = json.loads(path.read_text(encoding="utf-8"))
    return weights
