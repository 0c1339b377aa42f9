"""A small convolutional network that says, for each step of a text, how likely a slip is there and how to mend it."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from proofreader.engine.core.passages import Span
from proofreader.engine.japanese.words import Word
from proofreader.engine.models.features import Encoder
from proofreader.engine.models.frequency import MODELS
from proofreader.engine.models.mends import Mend

Floats = NDArray[np.float32]
# How far each block looks to either side. Their sum is the reach of the network.
DILATIONS = (1, 2, 4, 8, 1, 2)
REACH = sum(DILATIONS)


class Doubts(NamedTuple):
    """What the tagger made of each step."""

    offsets: NDArray[np.int64]
    # The log-odds of a slip, among text as dense with slips as the training text.
    odds: Floats
    states: Floats


class Tagger:
    def __init__(self, arrays: Mapping[str, NDArray[Any]]) -> None:
        self._encoder = Encoder(bytes(arrays["names"]).decode().split("\n"))
        self._mends = [Mend(int(mend[0]), mend[1:]) for mend in bytes(arrays["mends"]).decode().split("\n")]
        self._weights = {name: arrays[name].astype(np.float32) for name in arrays if name not in ("names", "mends")}
        self._blocks = list(zip(DILATIONS, *(self._weights[name] for name in ("up", "bias", "down")), strict=True))

    def read(self, words: Sequence[Word], loose: Iterable[Span] = ()) -> Doubts:
        offsets, features = self._encoder.encode(words, loose)
        state: Floats = self._weights["embeddings"].take(features.T, axis=0).sum(0)
        size, width = state.shape
        taps = np.empty((size, 3, width), np.float32)
        flat = taps.reshape(size, -1)
        for step, up, bias, down in self._blocks:
            taps[:step, 0] = taps[-step:, 2] = 0
            taps[step:, 0], taps[:, 1], taps[:-step, 2] = state[:-step], state, state[step:]
            hidden = flat @ up
            hidden += bias
            state += np.maximum(hidden, 0, out=hidden) @ down
        return Doubts(offsets, state @ self._weights["slip"] + self._weights["slip_bias"], state)

    def mends(self, state: Floats, most: int) -> list[tuple[Mend, float]]:
        """The likeliest mends at one step, given a slip there, with their log-probabilities."""
        scores = state @ self._weights["mend"] + self._weights["mend_bias"]
        scores -= np.logaddexp.reduce(scores)
        return [(self._mends[number], float(scores[number])) for number in np.argsort(-scores)[:most]]


@cache
def tagger() -> Tagger:
    with np.load(MODELS / "tagger.npz") as arrays:
        return Tagger(arrays)
