"""Analysed text as arrays of numbers. Training and checking both use this one definition."""

import struct
from array import array
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

import marisa_trie
import numpy as np

from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import is_hiragana
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.models.counts import SYMBOL_MASK, extended
from proofreader.engine.models.frequency import words_from, zipf
from proofreader.engine.models.homophones import Homophones
from proofreader.engine.models.weights import Arrays, Integers, derived

# IPADIC's link ids serve as word classes: each particle and auxiliary has its own. 0 is the edge of a line.
CLASSES = 1316
MOST_RIVALS = 5
EDGE = Word("\n", 0, 1, "\n", Pos.SYMBOL, Sub.FULL_STOP, "", "", "", "\n", "", 0, 0, 0, Origin.PATTERN, "")
_COMMON_NOUN = 1285
# A rarer word is met too seldom to repay the loading of its row.
_COMMON_ZIPF = 3.3
_LIGHT_VERBS = ("する", "できる", "出来る", "いたす")
_VOICES = {"れる": 1, "られる": 1, "せる": 2, "させる": 2}
_ALIKE = {
    "0": "0123456789０１２３４５６７８９",
    "a": "".join(chr(first + n) for first in map(ord, "AaＡａ") for n in range(26)) + "\ufffc",
    "「": "『“〝",
    "」": "』”〟",
    "（": "([［【〈《＜〔",
    "）": ")]］】〉》＞〕",
    "、": "，､",
    "。": "．｡",
    "！": "!",
    "？": "?",
    "：": ":",
    "％": "%",
    "～": "〜~",
    "―": "—─",
    " ": "　\t\u00a0",
}
_FOLDED = {ord(other): ord(character) for character, others in _ALIKE.items() for other in others}
_SYMBOLS = np.arange(0x10000)
_SYMBOLS[list(_FOLDED)] = list(_FOLDED.values())


class Tokens(NamedTuple):
    """Lines in a row, each between two edges. Reading many at once is faster, and gives what reading each would."""

    characters: Integers
    line_starts: Integers  # the index of each line's first edge, and then the number of words
    # The rest have an item for each word.
    length: Integers
    token: Integers  # the hash of its spelling and class
    word_class: Integers  # in which names and unknown words are common nouns
    lemma: Integers  # a hash
    number: Integers  # in the vocabulary, which begins with a stand-in for each class
    tag: Integers  # the link id as analysed
    rarity: Integers  # minus the log10 of its probability by the frequency list, in tenths
    is_unknown: Integers
    is_particle: Integers
    is_predicate: Integers  # or the end of a sentence
    is_light_verb: Integers
    verbal_noun: Integers  # the lemma, if it is one
    voice: Integers
    rivals: Integers  # a row for each of its likeliest homophones: the number, or 0

    @classmethod
    def of(cls, text: str, line_starts: Sequence[int], rows: Integers) -> "Tokens":
        columns = np.ascontiguousarray(rows.T)
        return cls._make(
            (character_symbols(text), np.array(line_starts), *columns[:-MOST_RIVALS], columns[-MOST_RIVALS:])
        )

    def next_predicates(self) -> Integers:
        """For each word, the index of the first predicate after it."""
        predicates = self.is_predicate.nonzero()[0].take(self.is_predicate.cumsum(), mode="clip")
        last_edges = self.line_starts[1:] - 1
        predicates[last_edges] = last_edges
        return predicates

    def offsets(self) -> Integers:
        """Where each word starts among the characters, and then their number."""
        return np.concatenate(([0], self.length.cumsum()))

    def collocation_keys(self, predicates: Integers) -> Integers:
        """Nine rows: each word's predicate; that with the word, を, が or に; and those with the word before."""
        meanings = self.lemma.copy()
        meanings[1:] += self.is_light_verb[1:] * self.verbal_noun[:-1]
        meanings[:-1] += self.voice[1:]
        keys = np.empty((9, len(meanings)), np.int64)
        keys[0] = ~meanings.take(predicates)
        keys[1], keys[2:5] = self.lemma, _CASES
        keys[1:5] = extended(keys[0], keys[1:5])
        keys[5:] = extended(keys[1:5], np.roll(self.lemma, 1))
        return keys


Rows = dict[tuple[str, int, int], bytes]  # by a word's text, left id and cost
COLUMNS = Tokens._fields[2:]
_ROW = struct.Struct(f"{len(COLUMNS) - 1 + MOST_RIVALS}q")


def around(places: Integers, distances: Integers, line_starts: Integers) -> Integers:
    """A row for each place: the indexes at those distances from it, which stop at the edges of its line."""
    lines = line_starts.searchsorted(places, "right")[:, None]
    indexes: Integers = np.maximum(places[:, None] + distances, line_starts[lines - 1])
    return np.minimum(indexes, line_starts[lines] - 1, out=indexes)


def _hashed(text: str) -> int:
    return crc32(text.encode()) & SYMBOL_MASK


_CASES = [[_hashed(particle)] for particle in "をがに"]


def character_symbols(text: str) -> Integers:
    """Digits, Latin letters and brackets are each folded into one, so that the counts hold for any of them."""
    return _SYMBOLS.take(np.frombuffer(text.encode("utf-32-le", "replace"), np.int32), mode="clip")


def folded(text: str) -> str:
    text = text.translate(_FOLDED)
    return text[0] if text[0] in "0a" and text.isascii() else text


class Encoder:
    def __init__(self, folder: Path) -> None:
        self._lemmas, self._numbers = derived(folder / "vocabulary.npz", _numbered)
        self.size = CLASSES + len(self._numbers)
        self.homophones = Homophones(folder)
        self._rows: Rows = {}
        self._edge = self.row(EDGE)

    def encode(self, lines: Iterable[Sequence[Word]]) -> Tokens:
        known = self._rows.get
        rows: list[bytes] = []
        texts: list[str] = []
        starts = [0]
        for words in lines:
            own = [known((word.text, word.left, word.cost)) or self._new_row(word) for word in words]
            rows += (self._edge, *own, self._edge)
            texts += ("\n", *[word.text for word in words], "\n")
            starts.append(len(rows))
        return Tokens.of("".join(texts), starts, np.frombuffer(b"".join(rows), np.int64).reshape(len(rows), -1))

    def row(self, word: Word) -> bytes:
        spelling, base = folded(word.standard), folded(word.base or word.standard)
        is_unknown = word.origin is Origin.UNKNOWN
        word_class = _COMMON_NOUN if is_unknown or word.subpos == Sub.PROPER else word.left
        lemma, key = _hashed(base), self._lemmas.get(base)
        inflects = word.pos in (Pos.VERB, Pos.ADJECTIVE)
        rivals = [rival.number for rival in self.homophones.rivals(word)]
        return _ROW.pack(
            len(word.text),
            _hashed(f"{spelling}/{word_class}"),
            word_class,
            lemma,
            word.left if key is None else self._numbers[key],
            word.left,
            round(10 * _rarity(word.standard)),
            is_unknown,
            word.pos == Pos.PARTICLE,
            (inflects and word.subpos == Sub.INDEPENDENT) or word.subpos == Sub.FULL_STOP or base in ("だ", "です"),
            inflects and base in _LIGHT_VERBS,
            lemma if word.subpos == Sub.SURU_NOUN else 0,
            _VOICES.get(base, 0) if inflects else 0,
            *(rivals + [0] * MOST_RIVALS)[:MOST_RIVALS],
        )

    def common_rows(self) -> Rows:
        """Those of the dictionary's common words, for `remember`."""
        entries = (
            dictionary().entry(number)
            for surface in words_from(_COMMON_ZIPF)
            for _, number, _, _ in dictionary().links(surface)
        )
        words = (Word(entry.standard, 0, len(entry.standard), *entry) for entry in entries)
        return {(word.text, word.left, word.cost): self.row(word) for word in words}

    def remember(self, rows: Rows) -> None:
        self._rows.update(rows)

    def _new_row(self, word: Word) -> bytes:
        if len(self._rows) > 100_000:
            self._rows.clear()
        row = self._rows[word.text, word.left, word.cost] = self.row(word)
        return row


def _numbered(arrays: Arrays) -> tuple[marisa_trie.Trie, Sequence[int]]:
    """The lemmas, and the number for each of their keys. These load far faster than a dict."""
    lemmas = arrays["lemmas"].tobytes().decode().split("\0")
    trie = marisa_trie.Trie(lemmas)
    numbers = array("I", [0]) * len(lemmas)
    for number, lemma in enumerate(lemmas, CLASSES):
        numbers[trie[lemma]] = number
    return trie, numbers


def _rarity(text: str) -> float:
    commonness = zipf(text)
    if len(text) < 4 and is_hiragana(text):
        # The frequency of a short kana string is that of some particle or ending, whatever it is taken for here.
        return 10 - min(commonness, len(text))
    return 9 - min(commonness, 5.5) if commonness else 8 + min(len(text), 8) * (0.8 if is_hiragana(text) else 0.4)
