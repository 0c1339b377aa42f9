"""The katakana speller. Every cost is minus the log10 of a probability, so that rival readings can be compared."""

import re
from functools import lru_cache
from itertools import accumulate, chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from proofreader.engine.core.cache import persistent
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.models.frequency import zipf
from proofreader.engine.models.kana_costs import VARIANT, edit_cost
from proofreader.engine.models.weights import MODELS

LONGEST = 24
_IMPOSSIBLE = 99.0
_CHEAPEST_CORRECTION, _DEAREST_EDIT = 6.5, 7.0
# A word seen this often is in use, whether or not a dictionary has it yet.
_IN_USE = 2.0
is_mimetic = re.compile(r"(.{2,4})[ッー]?\1[ッー]?|(..)ッ|.{1,3}ー+ッ|(.)\3\3+[ッー]*").fullmatch


class Correction(NamedTuple):
    start: int
    end: int
    word: str
    edit: float  # the cost of the edit alone
    cost: float  # of the whole run, read this way


def is_listed(word: str) -> bool:
    return word in dictionary() or bool(lexicon.lookup(word))


def is_word(word: str) -> bool:
    return zipf(word) >= _IN_USE or is_listed(word) or bool(is_mimetic(word))


def commonness(word: str) -> float:
    """The frequency list splits compounds such as スマートフォン, which are then judged by their rarer half."""
    halves = (min(zipf(word[:cut]), zipf(word[cut:])) - 1 for cut in range(3, len(word) - 2))
    return zipf(word) or max(halves, default=0)


def new_word_cost(run: str) -> float:
    """That of a name or coinage which nobody has listed."""
    return 4.2 + 1.25 * len(run)


@lru_cache(maxsize=50_000)
def _part_cost(part: str) -> float:
    if len(part) < 2 or part[0] in "ーッンャュョァィゥェォ":
        return _IMPOSSIBLE
    frequency = zipf(part)
    if len(part) == 2:
        # Nearly any two kana are a word of some sort.
        return 10 - frequency if frequency >= 3.3 and part[1] != "ッ" else _IMPOSSIBLE
    if frequency >= (2.8 if len(part) == 3 else _IN_USE):
        return 9 - frequency
    return 7.5 if len(part) > 3 and is_listed(part) else _IMPOSSIBLE


@lru_cache(maxsize=20_000)
def compound(run: str) -> tuple[float, tuple[str, ...]]:
    """The cheapest reading of `run` as known words one after another, and those words."""
    best: tuple[float, tuple[str, ...]] = (_IMPOSSIBLE, ()) if run else (0.0, ())
    for cut in range(2, len(run) + 1):
        if (head := _part_cost(run[:cut])) < _IMPOSSIBLE:
            cost, parts = compound(run[cut:])
            best = min(best, (head + cost, (run[:cut], *parts)))
    return best


def innocent_cost(run: str) -> float:
    """That of the cheapest reading in which nothing is misspelt."""
    return min(compound(run)[0], new_word_cost(run))


@lru_cache(maxsize=5000)
def corrections(run: str, margin: float) -> list[Correction]:
    """The readings of `run` with one word misspelt or spelt another way, within `margin` of the innocent one."""
    limit = innocent_cost(run) + margin
    heads = [(at, cost) for at in range(len(run) - 2) if (cost := compound(run[:at])[0]) < limit]
    tails = [(at, cost) for at in range(3, len(run) + 1) if (cost := compound(run[at:])[0]) < limit]
    readings = (
        (start, end, word, head + tail + 9 - commonness(word))
        for start, head in heads
        for end, tail in tails
        if end - start >= 3 and head + tail + _CHEAPEST_CORRECTION < limit and zipf(run[start:end]) < 3
        for word in _neighbours(run[start:end])
    )
    found = [
        Correction(start, end, word, edit, cost + edit)
        for start, end, word, cost in readings
        if (edit := edit_cost(run[start:end], word, most := min(limit - cost, _DEAREST_EDIT))) < most
    ]
    return sorted(found, key=lambda correction: correction.cost)


def is_variant(run: str) -> bool:
    """Whether `run` differs from known words only as ヴ does from ブ, or メイク from メーク."""
    return any(correction.edit <= 2 * VARIANT for correction in corrections(run, 1.0)[:1])


@lru_cache(maxsize=20_000)
def _neighbours(typed: str) -> list[str]:
    """The listed words within an edit of `typed`, or two if it is long."""
    from rapidfuzz.distance import OSA  # slow to import, and many texts never need it

    edits = 2 if len(typed) > 5 else 1
    words, letters, starts = _word_list()
    first, last = (starts[min(length, len(starts) - 1)] for length in (len(typed) - 1, len(typed) + edits + 1))
    # An edit takes away one letter at most, and brings one, which rules out nearly every word at once.
    own = _letter_sets(typed, len(typed))[0]
    possible = (np.bitwise_count(own & ~letters[first:last]) <= edits).nonzero()[0] + first
    possible = possible[np.bitwise_count(~own & letters[possible]) <= edits]
    near = (words[number] for number in possible.tolist())
    return [word for word in near if 0 < OSA.distance(typed, word, score_cutoff=edits) <= edits]


def _letter_sets(joined: str, length: int) -> NDArray[np.uint64]:
    """For each word of `length` in `joined`, a bit for each letter that it has. Some letters share a bit."""
    codes = np.frombuffer(joined.encode("utf-16-le"), np.uint16).reshape(-1, length)
    sets: NDArray[np.uint64] = np.bitwise_or.reduce(np.uint64(1) << (codes % 64), axis=1)
    return sets


@persistent
def _word_list() -> tuple[list[str], NDArray[np.uint64], list[int]]:
    """The words by length, their letters, and where each length starts."""
    lines = [line.split() for line in (MODELS / "loanwords.txt").read_text(encoding="utf-8").splitlines()]
    letters = np.concatenate([_letter_sets("".join(line), length) for length, line in enumerate(lines) if line])
    return list(chain(*lines)), letters, list(accumulate(map(len, lines), initial=0))
