"""The parser's model: a two-way LSTM over the bunsetsu, and one hidden layer over each pair of them."""

from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.japanese.dependencies.features import Shape, pair_features

MODEL = "bunsetsu/dependencies.npz"
Matrix = NDArray[np.float32]


class Network:
    def __init__(self, arrays: Mapping[str, NDArray[np.generic]]) -> None:
        self._rows = {name: row for row, name in enumerate(arrays["features"].tobytes().decode().split("\n"))}
        self._weights = {name: array.astype(np.float32) for name, array in arrays.items() if name != "features"}

    def probabilities(self, shapes: Sequence[Shape]) -> Matrix:
        """For each bunsetsu but the last, how likely each later one is to be its head."""
        weights, rows = self._weights, self._rows
        vectors = np.stack(
            [weights["embedding"][[rows[name] for name in shape.features if name in rows]].sum(0) for shape in shapes]
        )
        states = np.hstack([vectors, self._read("forward", vectors), self._read("backward", vectors[::-1])[::-1]])
        hidden = (states @ weights["dependent"])[:, None] + (states @ weights["head"])[None, :]
        for column in np.moveaxis(pair_features(shapes), -1, 0):
            hidden += weights["pair"][column]
        scores = (np.maximum(hidden, 0) @ weights["output"])[:-1]
        scores[np.tri(len(scores), len(shapes)) > 0] = -np.inf
        odds = np.exp(scores - scores.max(axis=1, keepdims=True))
        return np.asarray(odds / odds.sum(axis=1, keepdims=True))

    def _read(self, direction: str, vectors: Matrix) -> Matrix:
        recurrent = self._weights[f"{direction}_state"]
        size = len(recurrent)
        state = cell = np.zeros(size, np.float32)
        states = []
        for given in vectors @ self._weights[f"{direction}_input"] + self._weights[f"{direction}_bias"]:
            total = (given + state @ recurrent).reshape(4, size)
            enter, keep, _, leave = 0.5 + 0.5 * np.tanh(total / 2)
            cell = keep * cell + enter * np.tanh(total[2])
            state = leave * np.tanh(cell)
            states.append(state)
        return np.stack(states)


@cache
def shipped_network() -> Network:
    with np.load(RESOURCES / MODEL) as arrays:
        return Network(arrays)
