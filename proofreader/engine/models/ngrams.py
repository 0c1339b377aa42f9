"""Language models of characters, of words and of word classes, and counts of which particle goes with which verb."""

from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from proofreader.engine.core.cache import cached_value
from proofreader.engine.japanese.words import Word
from proofreader.engine.models.counts import (
    LEVEL_MASK,
    CountTable,
    Values,
    counts_of,
    drop_impossible,
    interpolated,
    ngram_keys,
)
from proofreader.engine.models.tokens import Encoder, Tokens, character_symbols
from proofreader.engine.models.weights import MODELS, Floats, Integers

CHARACTER_ORDER, WORD_ORDER = 5, 4
# The size of the corpus, roughly.
_CHARACTERS, _WORDS = 8e7, 5e7
_EXPECTED_COUNTS = (_WORDS * 10 ** (np.arange(256) / -10)).astype(np.float32)


class Counts(NamedTuple):
    """What the corpus has of a text. The n-grams have a row for each order, and stand at their last symbol."""

    tokens: Tokens
    offsets: Integers  # of the words among the characters
    characters: Values
    words: Values
    classes: Values
    collocations: Values  # the rows of `Tokens.collocation_keys`
    predicates: Integers

    def character_scores(self) -> Floats:
        """The log10 probability of each character after those before it."""
        return _character_scores(self.characters)

    def word_scores(self) -> tuple[Floats, Floats]:
        """The log10 probability of each word, and of its class. The words fall back on their classes."""
        class_counts = counts_of(self.classes[0]) + 1
        of_class = interpolated(self.classes, class_counts / _WORDS)
        # The frequency list knows the words of many subjects that the corpus lacks.
        word_counts = (counts_of(self.words[0]) + _EXPECTED_COUNTS.take(self.tokens.rarity)) / 2
        of_word = interpolated(self.words, of_class * np.minimum(word_counts / class_counts, 1))
        return np.log10(of_word), np.log10(of_class)


class LanguageModel:
    def __init__(self, folder: Path) -> None:
        self.encoder = Encoder(folder)
        self._characters = CountTable(folder / "characters.npy")
        self._words = CountTable(folder / "words.npy")

    def read(self, lines: Iterable[Sequence[Word]]) -> Counts:
        return self.counts(self.encoder.encode(lines))

    def counts(self, tokens: Tokens) -> Counts:
        starts, offsets = tokens.line_starts[:-1], tokens.offsets()
        characters = self._character_values(tokens.characters, offsets[starts])
        predicates = tokens.next_predicates()
        grams = ngram_keys(np.array((tokens.token, tokens.word_class)), WORD_ORDER, starts).reshape(2 * WORD_ORDER, -1)
        values = self._words.values(np.concatenate((grams, tokens.collocation_keys(predicates))))
        ngrams, collocations = values[: len(grams)].reshape(WORD_ORDER, 2, -1), values[len(grams) :]
        drop_impossible(ngrams, starts)
        collocations *= collocations <= LEVEL_MASK
        return Counts(tokens, offsets, characters, ngrams[:, 0], ngrams[:, 1], collocations, predicates)

    def character_scores(self, texts: Sequence[str]) -> Floats:
        """The log10 probability of each text after its first character. It needs no analysis."""
        starts = np.cumsum([0, *map(len, texts[:-1])])
        scores = _character_scores(self._character_values(character_symbols("".join(texts)), starts))
        scores[starts] = 0
        return np.add.reduceat(scores, starts)

    def _character_values(self, symbols: Integers, starts: Integers) -> Values:
        values = self._characters.values(ngram_keys(symbols, CHARACTER_ORDER, starts))
        drop_impossible(values, starts)
        return values


def _character_scores(values: Values) -> Floats:
    return np.log10(interpolated(values, (counts_of(values[0]) + 1) / _CHARACTERS))


@cache
def language_model() -> LanguageModel:
    return LanguageModel(MODELS)


@cache
def load_common_words() -> None:
    """Spares a long job the encoding of each common word at first sight. It changes no result."""
    encoder = language_model().encoder
    encoder.remember(cached_value("common-word-rows", encoder.common_rows))


def log_probability(words: Sequence[Word]) -> float:
    """The log10 probability of the words as a stretch of text."""
    return float(language_model().read([words]).word_scores()[0][1:-1].sum())
