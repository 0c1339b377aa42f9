"""Fits the deep check's combiner on a sample of candidates, since the pretrained model is slow."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random
from typing import NamedTuple

import numpy as np
from sklearn.linear_model import LogisticRegression

from proofreader.engine.japanese.paragraph import READ_TOGETHER, Paragraph
from proofreader.engine.models.proposals import WIDE
from proofreader.engine.models.reranker import Candidate, Reranker
from proofreader.engine.models.verification import features, scores_of, worth_verifying
from proofreader.engine.models.verifier.scoring import Verifier
from proofreader.engine.models.weights import Floats
from training.typos.reranking import typo_weight
from training.typos.samples import Line

# Every candidate in clean text above this score is taken, and fewer the further below it they are.
_HARD = -2.5
# Typos above this score teach little.
_EASY, _EASY_SHARE = 0.5, 0.25
_VERIFIED = 1000


class Sample(NamedTuple):
    paragraph: Paragraph
    candidate: Candidate
    labels: tuple[bool, bool]
    weight: float


def sampled(clean: Sequence[Line], mistyped: Sequence[Line], reranker: Reranker) -> Iterator[Sample]:
    random, weight, lines = Random(0), typo_weight(clean, mistyped), [*clean, *mistyped]
    for first in range(0, len(lines), READ_TOGETHER):
        read = {line.paragraph(): line for line in lines[first : first + READ_TOGETHER]}
        for (paragraph, line), found in zip(read.items(), reranker.candidates(list(read), WIDE), strict=True):
            for candidate in worth_verifying(found) if paragraph.text == line.text else ():
                labels = line.labels(candidate.proposal)
                if not line.typos:
                    share = min(1, math.exp(0.7 * (candidate.score - _HARD)))
                else:
                    share = labels[0] * (_EASY_SHARE if candidate.score > _EASY else 1)
                if random.random() < share:
                    yield Sample(paragraph, candidate, labels, (line.weight * weight if line.typos else 1) / share)


def fit_combiner(samples: list[Sample], verifier: Verifier, path: Path) -> None:
    Random(0).shuffle(samples)
    looked = ((sample, scores_of(sample.paragraph, sample.candidate, verifier)) for sample in samples[:_VERIFIED])
    rows = [(features(sample.candidate, *scores), sample.labels, sample.weight) for sample, scores in looked if scores]
    np.save(path, fitted(*map(np.array, zip(*rows, strict=True))))


def fitted(inputs: Floats, labels: Floats, weights: Floats) -> Floats:
    """Two logistic regressions: whether there is a typo, and if so whether the edit fixes it."""
    is_typo = labels[:, 0] > 0
    # A wrong edit at a real typo gains nothing, and would teach that the model's gain says little about typos.
    is_telling = labels[:, 0] == labels[:, 1]
    columns = []
    for rows, column in ((is_telling, 0), (is_typo, 1)):
        model = LogisticRegression(C=0.3, max_iter=2000)
        model.fit(inputs[rows, 1:], labels[rows, column], weights[rows] / weights[rows].mean())
        columns.append([*model.intercept_, *model.coef_[0]])
    return np.array(columns, np.float32).T
