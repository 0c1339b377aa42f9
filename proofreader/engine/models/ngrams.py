"""A word trigram model that falls back on a trigram model of parts of speech, so that it copes with any subject."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from functools import cache, lru_cache
from zlib import crc32

from proofreader.engine.japanese.kana import is_hiragana
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.models.frequency import MODELS, zipf

EDGE = "^"
# Probabilities are stored as one byte: -log10 in steps of this size.
STEPS_PER_DECADE = 32
_VALUES = [10 ** (-step / STEPS_PER_DECADE) for step in range(256)]
_NOUN = "1285"


def tokens(word: Word) -> tuple[str, str]:
    """The word and its class. IPADIC's link ids give each particle and auxiliary a class of its own."""
    if word.origin is Origin.PATTERN and word.pos == Pos.NOUN:
        return f"/{word.left}", str(word.left)
    guessed = word.origin is Origin.UNKNOWN or word.subpos == Sub.PROPER
    kind = _NOUN if guessed else str(word.left)
    return f"{word.standard}/{kind}", kind


def key(gram: str) -> int:
    """`gram` is tokens joined by spaces. With a space at its end it names the weight left for unseen sequels."""
    return crc32(gram.encode())


@cache
def _table() -> tuple[memoryview, memoryview]:
    data = memoryview((MODELS / "ngrams.bin").read_bytes())
    return data[: len(data) // 5 * 4].cast("I"), data[len(data) // 5 * 4 :]


def _stored(gram: str, default: float) -> float:
    keys, steps = _table()
    wanted = key(gram)
    at = bisect_left(keys, wanted)
    return _VALUES[steps[at]] if at < len(keys) and keys[at] == wanted else default


def _interpolated(first: str, second: str, token: str, fallback: float) -> float:
    bigram = _stored(f"{second} {token}", 0) + _stored(f"{second} ", 1) * fallback
    return _stored(f"{first} {second} {token}", 0) + _stored(f"{first} {second} ", 1) * bigram


@lru_cache(maxsize=20_000)
def _class_probability(first: str, second: str, kind: str) -> float:
    return _interpolated(first, second, kind, _stored(kind, 1e-7))


@lru_cache(maxsize=20_000)
def _share_of_class(token: str, kind: str) -> float:
    text = token.rpartition("/")[0]
    seen = _stored(token, 0)
    if not text:
        return seen
    if is_hiragana(text) and len(text) < 4:
        # The frequency of a short kana string is that of some particle or ending, whatever it is taken for here.
        elsewhere = 10 ** (min(zipf(text), len(text)) - 10)
    elif commonness := zipf(text):
        elsewhere = 10 ** (min(commonness, 5.5) - 9)
    else:
        elsewhere = 10 ** (-7 - min(len(text), 8) * (1 if is_hiragana(text) else 0.4))
    return (seen + min(1, elsewhere / _stored(kind, 1e-7))) / 2


@lru_cache(maxsize=20_000)
def _log_probability(first: tuple[str, str], second: tuple[str, str], word: tuple[str, str]) -> float:
    fallback = _class_probability(first[1], second[1], word[1]) * _share_of_class(*word)
    return math.log10(_interpolated(first[0], second[0], word[0], fallback) + 1e-30)


def log_probabilities(words: Sequence[Word]) -> list[float]:
    """The log10 probability of each word after the two before it."""
    line = [(f"{EDGE}/", EDGE)] * 2 + [tokens(word) for word in words]
    return list(map(_log_probability, line, line[1:], line[2:]))
