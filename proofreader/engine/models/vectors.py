"""Word vectors, which say how well a word suits the words around it even where the corpus never has them together."""

from pathlib import Path

import numpy as np

from proofreader.engine.models.tokens import Tokens, around
from proofreader.engine.models.weights import Floats, Integers, mapped_array, read_arrays

NEIGHBOURS = np.array([*range(-8, 0), *range(1, 9)])
# Vectors are stored as bytes.
STEPS_PER_UNIT = 48


class Vectors:
    def __init__(self, folder: Path) -> None:
        self.as_context, self._as_target = mapped_array(folder / "vectors.npy")
        arrays = read_arrays(folder / "vector-weights.npz")
        self._by_place = arrays["places"] / np.float32(STEPS_PER_UNIT**2)
        self.priors: Floats = arrays["priors"].astype(np.float32)

    def fits(self, tokens: Tokens, places: Integers) -> tuple[Floats, Floats]:
        """For the word at each place and then its rivals: how well it suits the context, and its log count.

        Their sum is the log-probability of the word there, but for a constant.
        """
        neighbours = self.as_context.take(tokens.number.take(around(places, NEIGHBOURS, tokens.line_starts)), axis=0)
        contexts = np.einsum("pnd,nd->pd", neighbours.astype(np.float32), self._by_place)
        numbers = np.concatenate((tokens.number[None], tokens.rivals)).T.take(places, axis=0)
        targets = self._as_target.take(numbers, axis=0).astype(np.float32)
        return (targets @ contexts[:, :, None])[:, :, 0], self.priors.take(numbers)
