"""A small network that says how likely each mark is between two words. training/train_punctuation.py makes it."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.japanese.words import Word

Floats = NDArray[np.float32]
Ids = NDArray[np.signedinteger[Any]]

MODEL = RESOURCES / "transcript" / "punctuation.npz"
MARKS = ("", "、", "。", "？")
# How many words it sees on each side.
BEFORE, AFTER = 5, 4
EDGE, RARE = 0, 1
# Talk is polite where this many です and ます stand within so many words on either side.
_POLITE_WORDS, _POLITE_REACH = 2, 60
# The share of words that end a sentence in the training text, and how many words' worth that is believed.
_STOP_RATE, _PRIOR_WORDS, _ROUNDS = 0.092, 60, 4
_BATCH = 4096


def keys_of(words: Sequence[Word]) -> list[tuple[str, str]]:
    """For each word, the two entries of the vocabulary whose vectors are added to stand for it.

    The second says whether the talk around it is polite, since there a plain form seldom ends a sentence.
    """
    is_polite = np.pad([word.base in ("です", "ます") for word in words], _POLITE_REACH)
    nearby = np.convolve(is_polite, np.ones(2 * _POLITE_REACH + 1), "valid") >= _POLITE_WORDS
    return [(w.text, f"{w.pos} {w.subpos} {w.form} {polite}") for w, polite in zip(words, nearby.tolist(), strict=True)]


def windows(ids: Ids) -> Ids:
    """For each word, the ids of the words around its end."""
    padded = np.pad(ids, ((BEFORE - 1, AFTER), (0, 0)), constant_values=EDGE)
    return padded.take(np.arange(len(ids))[:, None] + np.arange(BEFORE + AFTER), axis=0)


def forward(weights: Mapping[str, Floats], around: Ids) -> tuple[Floats, Floats, Floats]:
    """The input layer, the hidden layer, and the probability of each of MARKS."""
    vectors = weights["vectors"]
    inputs = (vectors[around[..., 0]] + vectors[around[..., 1]]).reshape(len(around), -1)
    hidden = np.maximum(inputs @ weights["hidden"] + weights["hidden_bias"], 0)
    scores = hidden @ weights["output"] + weights["output_bias"]
    odds = np.exp(scores - scores.max(axis=1, keepdims=True))
    return inputs, hidden, odds / odds.sum(axis=1, keepdims=True)


def probabilities(words: Sequence[Word]) -> Floats:
    """For each word of a text without marks, the probability of each of MARKS after it."""
    vocabulary, weights = _model()
    ids = np.array([[vocabulary.get(key, RARE) for key in keys] for keys in keys_of(words)], np.int32)
    around = windows(ids)
    batches = (forward(weights, around[at : at + _BATCH])[2] for at in range(0, len(around), _BATCH))
    return _for_this_speaker(np.concatenate(list(batches)))


def _for_this_speaker(found: Floats) -> Floats:
    """A lecture has far fewer sentence ends than a chat. Their rate is estimated from the text itself, by EM."""
    adapted = found
    for _ in range(_ROUNDS):
        rate = (adapted[:, 2:].sum() + _STOP_RATE * _PRIOR_WORDS) / (len(found) + _PRIOR_WORDS)
        odds = found * np.array([1, 1, rate / _STOP_RATE, rate / _STOP_RATE], np.float32)
        adapted = odds / odds.sum(axis=1, keepdims=True)
    return adapted


@cache
def _model() -> tuple[dict[str, int], dict[str, Floats]]:
    with np.load(MODEL) as stored:
        keys = stored["vocabulary"].tobytes().decode().split("\n")
        weights = {name: stored[name].astype(np.float32) for name in stored.files if name != "vocabulary"}
    return {key: number for number, key in enumerate(keys, RARE + 1)}, weights
