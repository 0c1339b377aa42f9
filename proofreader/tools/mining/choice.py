"""Weighs each reading of a stem against its uses, and lets the best reading of each place win."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from statistics import median
from typing import NamedTuple

from proofreader.engine.core.settings import UserWord, WordClass
from proofreader.engine.japanese.kana import LATIN, is_hiragana, is_kanji, is_katakana
from proofreader.tools.mining.evidence import Evidence, Occurrence
from proofreader.tools.mining.hypotheses import FitScorer, Hypothesis, Use, hypotheses_at, listed
from proofreader.tools.mining.novelty import is_explained, is_known

Uses = Sequence[tuple[Occurrence, Use]]

_LATIN_WORD = re.compile(f"[{LATIN}]+").fullmatch
_TRIED = 6
_COHESIVE = 0.7
_PARTICLES = "がをにのはもとでへやなてただしすかられっいく"
# What a new word costs in the lattice, and more for each hiragana, since those can be read in so many ways.
_WORD_COST = 5000
_KANA_COST = 1200
_HIRAGANA_GAIN = 3000
# The share of uses with one neighbour from which it is part of the word, and the count that a particle needs.
_SAME_NEIGHBOUR = 0.8
_MOST_BY_CHANCE = 6
# The share of a stem's occurrences that a hypothesis must explain.
_PREDICATE_SHARE = 0.5
_NOUN_SHARE = 0.6
# The share of a noun's uses from which it takes する, or is a な adjective.
_SURU_SHARE = 0.15
_ATTRIBUTIVE_SHARE = 0.1
# How far a stem in these scripts is believed, beside one in katakana.
_HIRAGANA_TRUST = 0.6
_MIXED_TRUST = 0.8


class Appraisal(NamedTuple):
    hypothesis: Hypothesis
    uses: Uses  # a sample
    total: int
    gain: float  # how much better the text reads with the word, over all its uses
    score: float


class Appraiser:
    def __init__(self, known: Iterable[UserWord], least: int) -> None:
        self._known = {word.lemma for word in known}
        self._least = least
        self._scorer = FitScorer()

    def appraise(self, stem: str, evidence: Evidence, cohesion: float) -> Iterator[Appraisal]:
        """Each reading of the stem that could be a new word."""
        if _is_incomplete([o.text[o.start - 1 : o.start] for o in evidence.sample]):
            return
        hypotheses = {h for o in evidence.sample for h in hypotheses_at(o.text, o.start, o.start + len(stem))}
        for hypothesis in sorted(hypotheses):
            uses = [(o, use) for o in evidence.sample if (use := hypothesis.use_at(o.text, o.start))]
            total = round(evidence.total * len(uses) / len(evidence.sample))
            distinct = list({o.text[max(0, o.start - 4) : use.end + 4]: (o, use) for o, use in uses}.values())
            if len(distinct) < self._least or not _is_attested(hypothesis, distinct, len(uses) / len(evidence.sample)):
                continue
            if is_known(hypothesis):
                continue
            tried = distinct[:_TRIED]
            explained = (is_explained(hypothesis, o.text, o.start, use.end, cohesion > _COHESIVE) for o, use in tried)
            if 2 * sum(explained) > len(tried):
                continue
            if not hypothesis.ending:
                hypothesis = hypothesis._replace(word_class=_noun_class(distinct))
            gain = self._gain(hypothesis, tried)
            variety = len(distinct) / len(uses)
            score = _score(hypothesis, distinct, total * variety, gain, cohesion)
            if score > 0:
                yield Appraisal(hypothesis, uses, total, gain * total, score * (hypothesis.lemma not in self._known))

    def _gain(self, hypothesis: Hypothesis, uses: Uses) -> float:
        gains = []
        for occurrence, use in uses:
            plain, (cost,) = self._scorer.costs([hypothesis], occurrence.text, occurrence.start, use.end)
            gains.append(plain - cost)
        kana = sum(is_hiragana(character) is not None for character in hypothesis.stem)
        return (median(gains) + sum(gains) / len(gains)) / 2 - _WORD_COST - _KANA_COST * kana


def without_rivals(appraisals: Iterable[Appraisal], least: int) -> list[Appraisal]:
    """Best first, each word claims its uses; a word that is left with too few of its own is dropped."""
    winners: dict[str, list[Hypothesis]] = {}
    kept = []
    for appraisal in sorted(appraisals, key=lambda a: (-a.gain, a.hypothesis)):
        free = sum(not _is_claimed(occurrence, use, winners) for occurrence, use in appraisal.uses)
        if free >= least and 2 * free > len(appraisal.uses):
            winners.setdefault(appraisal.hypothesis.stem[0], []).append(appraisal.hypothesis)
            kept.append(appraisal)
    return [appraisal for appraisal in kept if appraisal.score]


def _is_claimed(occurrence: Occurrence, use: Use, winners: dict[str, list[Hypothesis]]) -> bool:
    text = occurrence.text
    return any(
        text.startswith(winner.stem, at) and (rival := winner.use_at(text, at)) and rival.end > occurrence.start
        for at in range(use.end)
        for winner in winners.get(text[at], ())
    )


def _is_incomplete(neighbours: Sequence[str]) -> bool:
    """Whether nearly every use has the same character beside it, which is then part of the word."""
    character, count = Counter(neighbours).most_common(1)[0]
    if not character.isalpha() or count < _SAME_NEIGHBOUR * len(neighbours):
        return False
    return character not in _PARTICLES or count > _MOST_BY_CHANCE


def _is_attested(hypothesis: Hypothesis, uses: Uses, share: float) -> bool:
    """Whether the uses are those of a word of this class, and not of a fragment or an interjection."""
    stem = hypothesis.stem
    names = {use.name for _, use in uses}
    if hypothesis.ending:
        if _is_suru_verb(hypothesis, names):
            return False
        endings = {o.text[o.start + len(stem) : use.end + 1] for o, use in uses if use.name != "potential"}
        forms = {ending[:1] for ending in endings}
        enough = 2 if is_katakana(stem) or _LATIN_WORD(stem) else 3
        telling = names - {"te", "past", "bare", "potential"}
        return (
            len(forms) > 1 and len(names) >= enough and bool(telling) and (share > _PREDICATE_SHARE or len(names) > 3)
        )
    if len(stem) < 2 or _LATIN_WORD(stem) or stem[-1] == "っ" or share < _NOUN_SHARE:
        return False
    if is_katakana(stem) and len(stem) > 3 and names == {"bare"}:
        return True  # a name, even if the same title always follows
    if _is_incomplete([o.text[use.end : use.end + 1] for o, use in uses]) and "suru" not in names:
        return False
    if is_katakana(stem):
        return len(stem) > 2
    return len(uses) > 2 and len(names) > 1 and not names.isdisjoint({"case", "genitive", "suru", "attributive"})


def _is_suru_verb(hypothesis: Hypothesis, names: set[str]) -> bool:
    """Whether the supposed verb is only a noun with forms of する."""
    if hypothesis.lemma.endswith(listed("of_suru")):
        return True
    if hypothesis.ending != "す":
        return False
    sino = len(hypothesis.stem) > 1 and is_kanji(hypothesis.stem) is not None  # 使用すべき
    noun = len(hypothesis.stem) > 1 and is_known(Hypothesis(hypothesis.stem, "", WordClass.NOUN))
    if noun and "negative" not in names:  # アルバイトする has す and せ as well, but no さない
        return True
    return sino or names.isdisjoint({"negative", "plain", "conditional", "volitional"})


def _noun_class(uses: Uses) -> WordClass:
    counts = Counter(use.name for _, use in uses)
    if counts["suru"] > _SURU_SHARE * len(uses):
        return WordClass.SURU_NOUN
    as_noun = counts["case"] + counts["genitive"]
    if (
        counts["attributive"] > _ATTRIBUTIVE_SHARE * len(uses)
        and counts["attributive"] + counts["adverbial"] >= as_noun
    ):
        return WordClass.NA_ADJECTIVE
    return WordClass.NOUN


def _score(hypothesis: Hypothesis, uses: Uses, count: float, gain: float, cohesion: float) -> float:
    """Frequency, variety of use and shape; 0 where the evidence is too weak for the shape."""
    stem = hypothesis.stem
    needed = _HIRAGANA_GAIN if is_hiragana(stem) and (len(stem) < 4 or cohesion <= _COHESIVE) else 0
    if gain <= needed:
        return 0.0
    variety = len({use.name for _, use in uses})
    shape = 1.0 if is_katakana(stem) else _HIRAGANA_TRUST if is_hiragana(stem) else _MIXED_TRUST
    return shape * cohesion * (math.log2(count) + min(variety, 6) / 2)
