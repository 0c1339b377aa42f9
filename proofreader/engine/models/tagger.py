"""A small convolutional network that says, for each step of a text, how likely a typo is there and which edit fixes it.

Each hiragana is a step, since that is where most typos fall; a word's run of other characters is one.
"""

from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from proofreader.engine.models.counts import LEVEL_MASK
from proofreader.engine.models.ngrams import Counts
from proofreader.engine.models.tokens import CLASSES, around
from proofreader.engine.models.vectors import STEPS_PER_UNIT, Vectors
from proofreader.engine.models.weights import Arrays, Floats, Integers, derived

# How far each block looks to either side. Their sum is the reach of the network.
DILATIONS = (1, 2, 5, 1)
REACH = sum(DILATIONS)
# Edits that cannot be spelt out in advance. None is a character of any edit's text.
SWAP, RECONVERT, OTHER = "<swap>", "<reconvert>", "<other>"

_CHARACTER_IDS = np.resize(np.arange(256, 2048, dtype=np.int16), 0x10000)
_CHARACTER_IDS[0x3000:0x3100] = range(256)
_IS_HIRAGANA = np.zeros(0x10000, bool)
_IS_HIRAGANA[ord("ぁ") : ord("ゖ") + 1] = True
_OWN_EMBEDDINGS = CLASSES + 3000
# A step's first and last character, its place in its word, and the word's tag, rarity and lemma.
_FEATURE_SIZES = (2048, 2048, 16, CLASSES, 64, _OWN_EMBEDDINGS + 1)
_FEATURE_STARTS = np.cumsum((0, *_FEATURE_SIZES[:-1]))[:, None]
EMBEDDINGS = sum(_FEATURE_SIZES)
_AROUND = np.arange(-1, 3)
# A count is given to the network as its level, and as whether the gram was seen at all.
LEVEL_INPUTS = np.array([(level / 10 - 0.5, (level == 0) - 0.2) for level in np.arange(256) & LEVEL_MASK], np.float32)


class Action(NamedTuple):
    """At some offset, take out `removed` characters and put in `inserted`."""

    removed: int
    inserted: str


class Steps(NamedTuple):
    """The network's inputs. Offsets count the edge before the text."""

    offsets: Integers
    features: Integers
    counts: NDArray[np.uint16]
    numbers: Integers  # of the step's word and of its predicate, for their vectors


def steps_of(counts: Counts) -> Steps:
    tokens = counts.tokens
    ends = counts.offsets[1:]
    begins_step = _IS_HIRAGANA.take(tokens.characters)
    begins_step[1:] |= begins_step[:-1]
    begins_step[counts.offsets[:-1]] = True
    offsets = begins_step.nonzero()[0]
    words = ends.searchsorted(offsets, "right")
    lasts = np.append(offsets[1:], ends[-1]) - 1
    left = ends.take(words) - offsets
    features = np.array(
        (
            _CHARACTER_IDS.take(tokens.characters.take(offsets)),
            _CHARACTER_IDS.take(tokens.characters.take(lasts)),
            np.minimum(tokens.length.take(words) - left, 3) * 4 + np.minimum(left - 1, 3),
            tokens.tag.take(words),
            (tokens.rarity // 5 * 2 + tokens.is_unknown).take(words),
            np.minimum(tokens.number.take(words), _OWN_EMBEDDINGS),
        )
    )
    near = around(offsets, _AROUND, counts.offsets[tokens.line_starts])
    of_characters = counts.characters.take(near.T, axis=1).reshape(-1, len(offsets))
    of_words = np.concatenate((counts.words, counts.classes, counts.collocations)).take(words, axis=1)
    numbers = tokens.number.take((words, counts.predicates.take(words)))
    return Steps(offsets, features + _FEATURE_STARTS, np.concatenate((of_characters, of_words)), numbers)


class Tagging(NamedTuple):
    offsets: Integers
    # The log-odds of a typo, among text as dense with typos as the training text.
    odds: Floats
    states: Floats


def _unpacked(arrays: Arrays) -> tuple[list[Action], Arrays]:
    names = arrays.pop("actions").tobytes().decode().split("\n")
    weights = {name: array.astype(np.float32) for name, array in arrays.items()}
    weights["vectors"] /= STEPS_PER_UNIT
    return [Action(int(name[0]), name[1:]) for name in names], weights


class Tagger:
    def __init__(self, folder: Path, vectors: Vectors) -> None:
        self.actions, weights = derived(folder / "tagger.npz", _unpacked)
        self._weights = weights
        self._blocks = list(zip(DILATIONS, weights["up"], weights["bias"], weights["down"], strict=True))
        self._zeros = np.zeros_like(weights["bias"][0])  # NumPy compares with a row twice as fast as with a number.
        self._vectors = vectors.as_context

    def read(self, counts: Counts) -> Tagging:
        steps, weights = steps_of(counts), self._weights
        size = len(steps.offsets)
        state: Floats = weights["embeddings"].take(steps.features[0], axis=0)
        for feature in steps.features[1:]:
            state += weights["embeddings"].take(feature, axis=0)
        state += LEVEL_INPUTS.take(steps.counts.T, axis=0).reshape(size, -1) @ weights["levels"]
        state += self._vectors.take(steps.numbers.T, axis=0).reshape(size, -1).astype(np.float32) @ weights["vectors"]
        taps = np.empty((size, 3, state.shape[1]), np.float32)
        flat = taps.reshape(size, -1)
        lines = steps.offsets.searchsorted(counts.offsets[counts.tokens.line_starts])[:, None]
        for step, up, bias, down in self._blocks:
            taps[step:, 0], taps[:, 1], taps[:-step, 2] = state[:-step], state, state[step:]
            # No step sees into another line.
            inward = np.arange(step)
            taps[np.minimum(lines[:-1] + inward, size - 1), 0] = taps[np.maximum(lines[1:] - 1 - inward, 0), 2] = 0
            hidden = flat @ up
            hidden += bias
            state += np.maximum(hidden, self._zeros, out=hidden) @ down
        return Tagging(steps.offsets, state @ weights["typo"] + weights["typo_bias"], state)

    def action_scores(self, states: Floats) -> Floats:
        """For each state, the log-probability of each action, given a typo there."""
        scores = states @ self._weights["action"] + self._weights["action_bias"]
        scores -= scores.max(1, keepdims=True)
        scores -= np.log(np.exp(scores).sum(1, keepdims=True))
        return scores
