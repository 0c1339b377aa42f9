"""Divides a name: first where the boundaries fall, then which type each is."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from heapq import nlargest
from itertools import pairwise, repeat

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.normalise import view_of
from proofreader.tools.names.evidence import Evidence
from proofreader.tools.names.model import Model
from proofreader.tools.names.notation import AFFIX, MARKS, Segmentation

LONGEST_NAME = 200
_TOO_LONG = Message(
    "too long for a name (over {limit} characters); give one name a line",
    "名前としては長すぎます（{limit} 文字超）。1 行に 1 件ずつ書いてください",
)
_LETTER = re.compile(r"[^\W_]")
# Symbols that do not divide: Macy's, J.P.
_JOINING = frozenset("'’.")
# Another division tells the reader more than the same one with other types, so the latter must be far likelier.
_RETYPING_COST = 6.0
_BEAM = 4

Cuts = tuple[int, ...]


def segment(name: str, model: Model, best: int = 1) -> list[Segmentation]:
    """Up to `best` segmentations, the likeliest first. Spaces and symbols stay with the part before them."""
    if len(name) > LONGEST_NAME:
        raise ProofreaderError(_TOO_LONG.format(limit=LONGEST_NAME))
    letters, places, forced = letters_of(name)
    if not letters:
        return [Segmentation((name,), ())]
    evidence = Evidence(letters, model, forced)
    scored = [
        (score + typed - (_RETYPING_COST if rank else 0), cuts, marks)
        for score, cuts in _divisions(evidence, model.weights, best)
        for rank, (typed, marks) in enumerate(_typings(evidence, cuts, model.weights, best))
    ]
    ranked = [(cuts, marks) for _, cuts, marks in sorted(scored, reverse=True)]
    if letters in model.answers:
        answer = Segmentation.parse(model.answers[letters])
        ranked = list(dict.fromkeys([(answer.cuts, answer.marks), *ranked]))
    return [
        Segmentation(tuple(name[a:b] for a, b in pairwise((0, *(places[at] for at in cuts), len(name)))), marks)
        for cuts, marks in ranked[:best]
    ]


def letters_of(name: str) -> tuple[str, list[int], set[int]]:
    """The normalised letters of a name, where each starts in the name, and which of them follow a dividing symbol."""
    view = view_of(Passage(name))
    offsets = [letter.start() for letter in _LETTER.finditer(view.text)]
    gaps = (set(view.text[before + 1 : at]) for before, at in pairwise(offsets))
    forced = {index for index, gap in enumerate(gaps, 1) if gap - _JOINING}
    places = []
    for at in offsets:
        opened = at > 0 and view.text[at - 1] in "（(「『【"
        places.append(view.source_span(at - opened, at + 1)[0])
    return "".join(view.text[at] for at in offsets), places, forced


def total_weight(features: Iterable[str], weights: Mapping[str, float]) -> float:
    return sum(map(weights.get, features, repeat(0.0)))


def mark_probabilities(features: Sequence[str], weights: Mapping[str, float]) -> dict[str, float]:
    odds = {mark: math.exp(total_weight((mark + feature for feature in features), weights)) for mark in MARKS}
    return {mark: value / sum(odds.values()) for mark, value in odds.items()}


def _divisions(evidence: Evidence, weights: Mapping[str, float], count: int) -> list[tuple[float, Cuts]]:
    """The best ways to cut the name, by an exact search."""
    paths: list[list[tuple[float, Cuts]]] = [[(0.0, ())], *([] for _ in evidence.name)]
    for (start, end), features in evidence.parts().items():
        score = total_weight(features, weights)
        paths[end] = nlargest(count, paths[end] + [(total + score, (*cuts, end)) for total, cuts in paths[start]])
    return [(total, cuts[:-1]) for total, cuts in paths[-1]]


def _typings(
    evidence: Evidence, cuts: Cuts, weights: Mapping[str, float], count: int
) -> list[tuple[float, tuple[str, ...]]]:
    """The best types for the boundaries, each with its log probability relative to the very best."""
    paths: list[tuple[float, tuple[str, ...]]] = [(0.0, ())]
    for cut in cuts:
        extended = [
            (total + math.log(probability), (*marks, mark))
            for total, marks in paths
            for mark, probability in mark_probabilities(evidence.mark(cuts, marks), weights).items()
            if mark != AFFIX or cut not in evidence.forced
        ]
        paths = nlargest(max(count, _BEAM), extended)
    return [(total - paths[0][0], marks) for total, marks in paths[:count]]
