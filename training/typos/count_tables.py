"""Builds the tables that proofreader.engine.models.counts reads."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from proofreader.engine.models.counts import (
    BACKOFF_STEP,
    DISCOUNT,
    LEVEL_BITS,
    LEVEL_MASK,
    LEVEL_STEP,
    SYMBOL_MASK,
    Values,
    extended,
    slots_of,
)
from proofreader.engine.models.tokens import Encoder
from proofreader.engine.models.weights import Integers
from training.typos.corpus import Corpus

# How often a gram of each order must occur to be kept. These set the size of the files.
_FEWEST_CHARACTERS, _FEWEST_WORDS, _FEWEST_CLASSES = (1, 1, 2, 2, 6), (1, 2, 3, 8), (1, 1, 1, 2)
_FEWEST_COLLOCATIONS = 2
_SLOTS_PER_KEY = 1.24
_Entries = tuple[Integers, Values]


def build_count_tables(corpora: Sequence[Corpus], folder: Path) -> None:
    encoder = Encoder(folder)
    characters, words, classes, collocations = [], [], [], []
    for tokens in (chunk for corpus in corpora for chunk in corpus.encoded(encoder)):
        characters.append(tokens.characters.astype(np.int32))
        words.append(tokens.token.astype(np.int32))
        classes.append(tokens.word_class.astype(np.int32))
        keys = tokens.collocation_keys(tokens.next_predicates())
        collocations.append(keys[[0, 1, 5]][:, tokens.is_particle > 0].ravel())
    np.save(folder / "characters.npy", xor_filter(list(ngram_entries(np.concatenate(characters), _FEWEST_CHARACTERS))))
    keys, counts = np.unique(np.concatenate(collocations), return_counts=True)
    entries = [
        *ngram_entries(np.concatenate(words), _FEWEST_WORDS),
        *ngram_entries(np.concatenate(classes), _FEWEST_CLASSES),
        (keys[counts >= _FEWEST_COLLOCATIONS], _levels(counts[counts >= _FEWEST_COLLOCATIONS])),
    ]
    np.save(folder / "words.npy", xor_filter(entries))


def ngram_entries(symbols: Integers, fewest: Sequence[int]) -> Iterator[_Entries]:
    """The keys and values of each order."""
    stream = symbols.astype(np.int64)
    keys, counts = np.unique(stream, return_counts=True)
    for order, least in enumerate(fewest[1:], 1):
        stream = extended(stream[:-1], symbols[order:])
        longer, longer_counts = np.unique(stream, return_counts=True)
        longer, longer_counts = longer[longer_counts >= least], longer_counts[longer_counts >= least]
        # Sorted keys that share a context stand together.
        contexts, starts = np.unique(longer & ~SYMBOL_MASK, return_index=True)
        claimed = np.add.reduceat(longer_counts - DISCOUNT, starts)
        as_contexts = extended(keys, 0)
        ordered = as_contexts.argsort()
        keys, counts, as_contexts = keys[ordered], counts[ordered], as_contexts[ordered]
        at = np.minimum(contexts.searchsorted(as_contexts), len(contexts) - 1)
        left = np.maximum(1 - np.where(contexts[at] == as_contexts, claimed[at], 0) / counts, 1e-9)
        backoffs = np.minimum(np.round(-np.log(left) / BACKOFF_STEP), 7).astype(np.uint16)
        yield keys, (_levels(counts) | backoffs << LEVEL_BITS).astype(np.uint16)
        keys, counts = longer, longer_counts
    yield keys, _levels(counts)


def _levels(counts: Integers) -> Values:
    levels: Values = np.minimum(1 + np.round(np.log(counts) / LEVEL_STEP), LEVEL_MASK).astype(np.uint16)
    return levels


def xor_filter(entries: Sequence[_Entries]) -> Values:
    """Peels off the keys that have a slot to themselves, then fills the slots in the opposite order."""
    keys, firsts = np.unique(np.concatenate([keys for keys, _ in entries]), return_index=True)
    size = (int(len(keys) * _SLOTS_PER_KEY) // 6 + 100) * 6
    slots, values = slots_of(keys, size)
    values |= np.concatenate([values for _, values in entries])[firsts]
    # How many keys use each slot, above the sum of their numbers.
    one = 1 << 40
    users = np.zeros(size, np.int64)
    for row in slots:
        np.add.at(users, row, np.arange(len(keys)) + one)
    rounds = []
    free = (users >> 40 == 1).nonzero()[0]
    while len(free):
        peeled, firsts = np.unique(users[free] - one, return_index=True)
        rounds.append((peeled, free[firsts]))
        touched = slots[:, peeled].ravel()
        np.add.at(users, touched, np.tile(-peeled - one, 3))
        free = touched[users[touched] >> 40 == 1]
    if users.any():
        raise ValueError("the keys do not fit; raise _SLOTS_PER_KEY")
    table = np.zeros(size, np.uint16)
    for peeled, own in reversed(rounds):
        table[own] = values[peeled] ^ np.bitwise_xor.reduce(table[slots[:, peeled]])
    return table
