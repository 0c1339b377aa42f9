"""Learning from segmented names: a semi-Markov CRF for the boundaries, and logistic regression for their types."""

import math
import random
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from sys import intern
from typing import NamedTuple

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.passages import Span
from proofreader.tools.names.evidence import LONGEST_PART, Evidence
from proofreader.tools.names.model import Model, shipped_model
from proofreader.tools.names.notation import Segmentation
from proofreader.tools.names.segmenter import LONGEST_NAME, letters_of, mark_probabilities, total_weight

_FOLDS = 5
_ROUNDS = 8
_RATE = 0.25
# Every name is counted, but the weights gain little from more than this many, and memory would suffer.
_MOST_WEIGHED = 5000
_NEGLIGIBLE = 0.002
_EMPTY_PART = Message(
    "line {line}: a boundary must stand between two parts of the name",
    "{line} 行目: 区切りは名前の部分と部分の間に置いてください",
)
_LEAST_WEIGHT = 0.01
_TOO_LONG = Message("line {line}: too long for a name", "{line} 行目: 名前としては長すぎます")
_NO_BOUNDARIES = Message(
    "no name in the list has a boundary (|, + or %)", "区切り（|、+、%）の入った名前がリストにありません"
)


class _Example(NamedTuple):
    size: int
    parts: dict[Span, list[str]]
    right_parts: frozenset[Span]
    marks: list[tuple[list[str], str]]


def read_names(lines: Iterable[str]) -> list[Segmentation]:
    """The names of a segmented list. Blank lines, `#` comments and whatever follows a tab are skipped."""
    names = []
    for number, line in enumerate(lines, 1):
        marked = line.split("\t")[0].strip()
        if marked and not marked.startswith("#"):
            parts, marks = Segmentation.parse(marked)
            name = Segmentation(tuple(letters_of(part)[0] for part in parts), marks)
            if not all(name.parts):
                raise ProofreaderError(_EMPTY_PART.format(line=number))
            if len(name.name) > LONGEST_NAME:
                raise ProofreaderError(_TOO_LONG.format(line=number))
            names.append(name)
    if not any(name.marks for name in names):
        raise ProofreaderError(_NO_BOUNDARIES)
    return names


def adapted(names: Sequence[Segmentation], progress: Callable[[float], None] = lambda _: None) -> Model:
    """The shipped model trained further on the user's names, which it then gives back exactly."""
    return replace(train(shipped_model(), names, progress), answers={name.name: name.marked for name in names})


def train(model: Model, names: Sequence[Segmentation], progress: Callable[[float], None] = lambda _: None) -> Model:
    shuffler = random.Random(0)
    names = shuffler.sample(names, len(names))
    examples: list[_Example] = []
    for fold in range(_FOLDS):
        # A name is weighed against counts that lack it, or the counts would seem never to be wrong.
        others = model.counting([name for number, name in enumerate(names) if number % _FOLDS != fold])
        weighed = names[fold:_MOST_WEIGHED:_FOLDS]
        examples += [_example(name, others) for name in weighed if max(map(len, name.parts)) <= LONGEST_PART]
        progress((fold + 1) / (_FOLDS + _ROUNDS))
    weights = defaultdict(float, model.weights)
    squares: defaultdict[str, float] = defaultdict(lambda: 1.0)
    for done in range(_ROUNDS):
        for example in shuffler.sample(examples, len(examples)):
            gradient: defaultdict[str, float] = defaultdict(float)
            for features, error in _errors(example, weights):
                for feature in features if abs(error) > _NEGLIGIBLE else ():
                    gradient[feature] += error
            for feature, error in gradient.items():
                squares[feature] += error * error
                weights[feature] += _RATE * error / math.sqrt(squares[feature])
        progress((_FOLDS + done + 1) / (_FOLDS + _ROUNDS))
    kept = {feature: round(weight, 2) for feature, weight in weights.items() if abs(weight) >= _LEAST_WEIGHT}
    return replace(model.counting(names), weights=kept)


def _example(name: Segmentation, model: Model) -> _Example:
    evidence = Evidence(name.name, model)
    return _Example(
        len(name.name),
        {span: list(map(intern, features)) for span, features in evidence.parts().items()},
        frozenset(pairwise((0, *name.cuts, len(name.name)))),
        [(evidence.mark(name.cuts, name.marks[:index]), mark) for index, mark in enumerate(name.marks)],
    )


def _errors(example: _Example, weights: Mapping[str, float]) -> Iterator[tuple[Iterable[str], float]]:
    """Each part's and each type's features, with how far its probability falls short of the truth."""
    scores = {span: total_weight(features, weights) for span, features in example.parts.items()}
    forward, backward = [0.0] + [-math.inf] * example.size, [-math.inf] * example.size + [0.0]
    for (start, end), score in scores.items():
        forward[end] = _log_sum(forward[end], forward[start] + score)
    for (start, end), score in reversed(scores.items()):
        backward[start] = _log_sum(backward[start], backward[end] + score)
    for (start, end), features in example.parts.items():
        probability = math.exp(forward[start] + scores[start, end] + backward[end] - backward[0])
        yield features, ((start, end) in example.right_parts) - probability
    for features, right in example.marks:
        for mark, probability in mark_probabilities(features, weights).items():
            yield [mark + feature for feature in features], (mark == right) - probability


def _log_sum(first: float, second: float) -> float:
    return max(first, second) + math.log1p(math.exp(-abs(first - second)))
