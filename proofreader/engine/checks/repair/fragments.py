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
from proofreader.engine.japanese.kana import has_kanji, is_katakana
from proofreader.engine.japanese.lexicon import lookup
from proofreader.engine.japanese.tags import Inflection, Pos, Sub
from proofreader.engine.japanese.words import Origin

SCREEN = RESOURCES / "repair" / "screen.json"
RANKER = RESOURCES / "repair" / "ranker.json"
# Weights are stored as whole numbers of this unit of log-odds.
UNIT = 0.05
# The screen's log-odds below which a site is not worth analysing.
WORTH_READING = -4.0
# The log-odds that a mark needs. The model was trained on speech, and edited text has far fewer fragments.
_NEEDED = (3.0, 1.0, 0.0)  # in writing, in talk, and in a verbatim transcript
# How far the needed log-odds fall as the rate goes from 1 to 0.
_LENIENCY = 3.0
# Analysis seldom raises the screen's log-odds by more than this. It tells more where no pause shows the break.
_MOST_GAINED = 4.2
_MOST_GAINED_AT_PAUSE = 2.8
_STANDS_ALONE = re.compile(r"(?<![\w」』）)])\w+$")
_MOST_ATTEMPTS = 4


def find(utterance: Utterance, rate: float) -> Iterator[Disfluency]:
    if not utterance.is_spoken and utterance.is_long and not utterance.has_signs_of_talk:
        return
    needed = _NEEDED[utterance.is_spoken + utterance.is_verbatim] - _LENIENCY * (1 - rate)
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
            if not _is_doubled_on_purpose(utterance, start, site) and not _ends_a_clause(utterance, start, site):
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


def _ends_a_clause(utterance: Utterance, start: int, site: Site) -> bool:
    """Whether the fragment is the end of a verb that links two clauses: 水洗いでき、気になる…"""
    word = utterance.paragraph.word_at(start)
    is_linking = word.form == Inflection.CONTINUATIVE and word.start < start and word.end == site.end < site.resumed
    return is_linking and not utterance.is_verbatim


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
