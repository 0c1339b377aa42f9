"""Counts of n-grams in two and a half bytes each, looked up a whole text at a time.

A table is an xor filter: a key's three slots, xored together, give 8 bits that confirm the key, 3 bits for the share
of probability that the gram leaves to unseen sequels, and 5 bits for its count on a logarithmic scale (its *level*).
"""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from proofreader.engine.models.weights import Integers, mapped_array

# A key is a hash of the gram's context, then its last symbol, so that sorting keys groups them by context.
SYMBOL_MASK = (1 << 26) - 1
LEVEL_BITS = 5
LEVEL_MASK = (1 << LEVEL_BITS) - 1
# The natural logarithms of the ratios between one step and the next.
LEVEL_STEP, BACKOFF_STEP = 0.5, 0.85
DISCOUNT = 0.8
Values = NDArray[np.uint16]

_COUNTS = np.array([0, *np.exp(np.arange(LEVEL_MASK) * LEVEL_STEP)], np.float32)[np.arange(256) & LEVEL_MASK]
_BACKOFFS = np.exp(-(np.arange(256) >> LEVEL_BITS) * BACKOFF_STEP).astype(np.float32)
_DISCOUNTED = np.maximum(_COUNTS - DISCOUNT, 0)
_INVERSES = 1 / np.maximum(_COUNTS, 1)
_CONTEXT_HASH, _KEY_HASH = 0x2545F4914F6CDD1D, 0x5851F42D4C957F2D
_SLOT_HASHES = np.array([[0x369DEA0F31A53F85], [0x27BB2EE687B0B0FD], [0x61C8864680B583EB]])
_CHECK_BITS = 0xFF00


def extended(keys: Integers, symbols: Integers | int) -> Integers:
    """The keys of the grams that are one symbol longer."""
    longer: Integers = keys * _CONTEXT_HASH & ~SYMBOL_MASK | symbols
    return longer


def ngram_keys(symbols: Integers, order: int, starts: Integers | int = 0) -> Integers:
    """A row for each order: the key of the gram that ends at each symbol, cut short at the `starts` of lines."""
    keys = np.empty((order, *symbols.shape), np.int64)
    keys[:] = symbols
    later = symbols[..., 1:]
    for row in range(1, order):
        keys[row, ..., 1:] = extended(keys[row - 1, ..., :-1], later)
        keys[row][..., starts] = keys[0][..., starts]
    return keys


def slots_of(keys: Integers, size: int) -> tuple[Integers, Values]:
    """For a flat array of keys: a slot in each third of a table of `size`, and the bits that confirm the key."""
    third = size // 3
    hashes = keys * _KEY_HASH
    hashes ^= hashes >> 32
    slots = hashes * _SLOT_HASHES
    slots >>= 32
    slots *= third
    slots >>= 32
    slots += [[third // 2], [third // 2 + third], [third // 2 + 2 * third]]
    checks: Values = hashes.astype(np.uint16)
    checks &= _CHECK_BITS
    return slots, checks


class CountTable:
    def __init__(self, path: Path) -> None:
        self._slots: Values = mapped_array(path)

    def values(self, keys: Integers) -> Values:
        """The level and backoff of each key. An absent key gives 0, or once in 256 times a random value."""
        slots, values = slots_of(keys.ravel(), len(self._slots))
        first, second, third = self._slots.take(slots)
        values ^= first
        values ^= second
        values ^= third
        values *= values < 256
        return values.reshape(keys.shape)


def drop_impossible(values: Values, starts: Integers) -> None:
    """Clears the n-grams that are commoner than their own parts, which nearly all random values are."""
    levels = values & LEVEL_MASK
    values[1:, ..., 1:] *= levels[1:, ..., 1:] <= np.minimum(levels[:-1, ..., 1:], levels[:-1, ..., :-1])
    values[..., starts] = values[0][..., starts]


def counts_of(values: Values) -> NDArray[np.float32]:
    counts: NDArray[np.float32] = _COUNTS.take(values)
    return counts


def interpolated(values: Values, fallback: NDArray[np.float32]) -> NDArray[np.float32]:
    """The probability of each symbol after those before it, by absolute discounting down to `fallback`."""
    contexts = values[:-1, :-1]
    shares, backoffs = _DISCOUNTED.take(values[1:, 1:]) * _INVERSES.take(contexts), _BACKOFFS.take(contexts)
    probabilities = fallback.copy()
    later = probabilities[1:]
    for share, backoff in zip(shares, backoffs, strict=True):
        later *= backoff
        later += share
    return np.minimum(probabilities, 1)
