"""Weighs all the evidence on a proposed mend."""

from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np

from proofreader.engine.models.frequency import MODELS
from proofreader.engine.models.tagger import Floats


@cache
def _weights() -> Mapping[str, Floats]:
    with np.load(MODELS / "judge.npz") as arrays:
        return dict(arrays)


def confidence(evidence: Sequence[Sequence[float]]) -> Floats:
    """For each row of evidence, two log-odds: that there is a slip, and that this is its mend."""
    weights = _weights()
    scaled = (np.array(evidence, np.float32) - weights["mean"]) / weights["spread"]
    odds: Floats = np.maximum(scaled @ weights["up"] + weights["bias"], 0) @ weights["down"] + weights["offset"]
    return odds
