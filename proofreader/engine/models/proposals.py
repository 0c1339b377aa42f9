"""Tries the tagger's mends at the places that it doubts, and gathers the evidence on each for the judge."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import is_hiragana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.register import is_prose, loose_spans
from proofreader.engine.japanese.tags import Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.models.homophones import homophones
from proofreader.engine.models.mends import RECONVERT, SWAP, Mend
from proofreader.engine.models.ngrams import log_probabilities
from proofreader.engine.models.tagger import REACH, Doubts, tagger
from proofreader.engine.models.trial import Trial

# The tagger's log-odds above which a place is looked at, in prose and elsewhere; and the log-probability above which
# a mend is tried.
_LEAST_ODDS, _LEAST_LOOSE_ODDS, _LEAST_MEND = 0.6, 1.5, -3.0
_MOST_MENDS = 4
_NEAR = 3
# Long paragraphs are read in pieces, to bound memory.
_PIECE_WORDS = 600
_PARTICLES = frozenset("をがのにはとでなも")


class Proposal(NamedTuple):
    start: int
    end: int
    replacement: str
    evidence: list[float]


def proposals(paragraph: Paragraph) -> Iterator[list[Proposal]]:
    """The rival proposals for each doubted place."""
    words, model, loose = paragraph.words, tagger(), loose_spans(paragraph)
    for first in range(0, len(words), _PIECE_WORDS):
        own = words[first : first + _PIECE_WORDS]
        piece = words[max(0, first - REACH) : first + _PIECE_WORDS + REACH]
        start, end = own[0].start, own[-1].end
        first_span, last_span = (bisect_left(loose, (offset,)) for offset in (piece[0].start, piece[-1].end))
        doubts = model.read(piece, loose[max(0, first_span - 1) : last_span])
        for at in (doubts.odds > _LEAST_ODDS).nonzero()[0].tolist():
            around = doubts.odds[max(0, at - _NEAR) : at + _NEAR + 1]
            offset, odds = int(doubts.offsets[at]), doubts.odds[at]
            if odds < _LEAST_LOOSE_ODDS and not is_prose(paragraph, offset):
                continue
            if start <= offset < end and odds == around.max():
                found = list(_proposals_at(paragraph, doubts, at))
                if found:
                    yield found


def _proposals_at(paragraph: Paragraph, doubts: Doubts, peak: int) -> Iterator[Proposal]:
    offsets, odds, states = doubts
    near = range(max(0, peak - _NEAR), min(len(odds), peak + _NEAR + 1))
    chances = {at: -float(np.logaddexp(0, -odds[at])) for at in near if odds[at] > odds[peak] - 3}
    ranked = sorted(
        (
            (chance + likelihood, at, mend)
            for at, chance in chances.items()
            for mend, likelihood in tagger().mends(states[at], _MOST_MENDS)
        ),
        reverse=True,
    )
    edits = [
        (chance, at, edit)
        for chance, at, mend in ranked[:_MOST_MENDS]
        if chance > _LEAST_MEND
        for edit in _spelt_out(paragraph, int(offsets[at]), mend)
    ]
    if not edits:
        return
    text = paragraph.text
    start, end = min(edit[0] for *_, edit in edits), max(edit[1] for *_, edit in edits)
    trial = Trial(paragraph, start, end, words_around=5)
    tried: dict[str, tuple[float, int, tuple[int, int, str]]] = {}
    for chance, at, edit in edits:
        tried.setdefault(text[start : edit[0]] + edit[2] + text[edit[1] : end], (chance, at, edit))
    gains = {whole: trial.gain(whole) for whole in tried}
    typed, prose = _Reading.of(trial, trial.typed), is_prose(paragraph, start)
    merits = {whole: gains[whole] + tried[whole][0] for whole in tried if gains[whole] > -1.5}
    for whole in sorted(merits, key=merits.__getitem__, reverse=True)[:2]:
        if merits[whole] < max(merits.values()) - 2:
            continue
        chance, at, (first, last, replacement) = tried[whole]
        mended = _Reading.of(trial, whole)
        removed = text[first:last]
        longest = _longest_word(trial, whole, first - start, len(replacement))
        doubt_left = _doubt_left(trial, whole, prose)
        evidence = [
            float(odds[peak]), float(odds[at]), chance, doubt_left, gains[whole], (typed.cost - mended.cost) / 1000,
            merits[whole] - max(merits.values()), typed.worst, mended.worst, typed.word_count - mended.word_count,
            typed.unknown - mended.unknown, mended.unknown, longest, prose,
            typed.names, len(replacement) - len(removed), not removed,
            not replacement, removed in _PARTICLES, replacement in _PARTICLES, not is_hiragana(removed + replacement),
            bool(removed) and text.endswith(removed, 0, first), math.log1p(min(first, 20)),
            math.log1p(min(len(text) - last, 20)),
        ]  # fmt: skip
        yield Proposal(first, last, replacement, evidence)


def _spelt_out(paragraph: Paragraph, at: int, mend: Mend) -> list[tuple[int, int, str]]:
    if mend.inserted == RECONVERT:
        word = paragraph.word_at(at)
        return [(word.start, word.end, other) for other in homophones(word.text, word.reading)[:3]]
    removed = paragraph.text[at : at + mend.removed]
    inserted = removed[::-1] if mend.inserted == SWAP else mend.inserted
    possible = len(removed) == mend.removed and removed != inserted and (not removed or is_hiragana(removed))
    return [(at, at + mend.removed, inserted)] if possible else []


class _Reading(NamedTuple):
    """How well the text around a place reads."""

    cost: int
    worst: float
    word_count: int
    unknown: int
    names: int

    @classmethod
    def of(cls, trial: Trial, replacement: str) -> "_Reading":
        words = trial.words(replacement)
        start, end = _surroundings(trial, replacement)
        near = [(w, p) for w, p in zip(words, log_probabilities(words), strict=True) if w.start < end and start < w.end]
        unknown = sum(word.origin is Origin.UNKNOWN and bool(is_hiragana(word.text)) for word, _ in near)
        names = sum(word.subpos == Sub.PROPER for word, _ in near)
        return cls(_path_cost(words), min((p for _, p in near), default=0), len(words), unknown, names)


def _doubt_left(trial: Trial, replacement: str, prose: bool) -> float:
    """The tagger's highest odds of a slip near the place, once it is mended."""
    words = trial.words(replacement)
    if not words:
        return 0.0
    offsets, odds, _ = tagger().read(words, () if prose else [(0, words[-1].end)])
    start, end = _surroundings(trial, replacement)
    return float(odds[(start <= offsets) & (offsets < end)].max(initial=-10))


def _surroundings(trial: Trial, replacement: str) -> tuple[int, int]:
    return max(0, len(trial.before) - 2), len(trial.before) + len(replacement) + _NEAR


def _longest_word(trial: Trial, whole: str, offset: int, length: int) -> int:
    """The length of the longest dictionary word that the mend touches. A long word does not come about by chance."""
    start = len(trial.before) + offset
    touched = (w for w in trial.words(whole) if w.start < start + max(1, length) and start < w.end)
    return max((min(6, len(w.text)) for w in touched if w.origin is Origin.DICTIONARY), default=0)


def _path_cost(words: Sequence[Word]) -> int:
    connections = dictionary().connections
    rights = [0, *(word.right for word in words)]
    return sum(word.cost + connections[right][word.left] for right, word in zip(rights, words, strict=False))
