"""The training text: which part of it each model may see, and its analysis."""

import lzma
import re
from array import array
from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from functools import cache
from itertools import pairwise
from pathlib import Path
from random import Random

import numpy as np
from numpy.typing import NDArray

from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.normalise import view_of
from proofreader.engine.japanese.words import Word
from proofreader.engine.models.tokens import EDGE, Encoder, Tokens
from proofreader.engine.models.weights import Integers


class Part(StrEnum):
    """A model that reads counts must learn from text that was not counted, as the user's text was not."""

    COUNTS = "counts"
    TAGGER = "tagger"
    RERANKER = "reranker"


# Each source's shares for the tagger and the reranker, which take most from the genres nearest to magazine copy.
_SHARES = {
    "corpus/blogs.txt.xz": (0.55, 0.14),
    "corpus/books-modern.txt.xz": (0.45, 0.06),
    "corpus/books-postwar.txt.xz": (0.08, 0.008),
    "corpus/dialogue.txt.xz": (0.6, 0.25),
    "corpus/everyday.txt.xz": (0.3, 0.02),
    "corpus/manuals.txt.xz": (0.3, 0.03),
    "corpus/news.txt.xz": (0.6, 0.15),
    "corpus/shopkeepers.txt.xz": (0.1, 0.01),
    "corpus/white-papers.txt.xz": (0.15, 0.02),
    "corpus/wikipedia-general.txt.xz": (0.5, 0.09),
    "corpus/wikipedia-kyoto.txt.xz": (0.04, 0.006),
    "text/chat.txt": (0.45, 0.07),
}
# Neighbouring lines share their names and subjects, so they go to the same part.
_BLOCK_LINES = 250
# Historical spellings would teach that they are current.
_DATED = re.compile("[ゐゑゝゞ]|であつた|といふ|やうな|なかつた").search
_HAS_HIRAGANA = re.compile("[ぁ-ゖ]").search
_SENTENCE = re.compile(r"[^。！？!?]+[。！？!?]*")
_CHUNK_WORDS = 200_000


@cache
def analyser() -> Analyser:
    return Analyser()


def words_of(text: str) -> list[Word]:
    return analyser().words(text, respell=False)


def read_corrections(data: Path) -> list[list[str]]:
    """Real edits: the sentence before, the sentence after, the kind, the repository and the kind of commit."""
    return [row.split("\t") for row in (data / "corpus/corrections.tsv").read_text(encoding="utf-8").splitlines()]


def read_lines(data: Path, part: Part) -> Iterator[str]:
    corrected = {sentence for row in read_corrections(data) for sentence in _SENTENCE.findall(row[1])}
    for name, (for_tagger, for_reranker) in _SHARES.items():
        content = (data / name).read_bytes()
        text = (lzma.decompress(content) if name.endswith(".xz") else content).decode()
        lines = list(dict.fromkeys(text.split("\n")))
        starts = list(range(0, len(lines), _BLOCK_LINES))
        Random(0).shuffle(starts)
        first, second = (round(len(starts) * share) for share in (for_reranker, for_reranker + for_tagger))
        chosen = {Part.RERANKER: starts[:first], Part.TAGGER: starts[first:second], Part.COUNTS: starts[second:]}
        for line in (line for start in sorted(chosen[part]) for line in lines[start : start + _BLOCK_LINES]):
            if _HAS_HIRAGANA(line) and not _DATED(line) and corrected.isdisjoint(_SENTENCE.findall(line)):
                yield view_of(Passage(line)).text


class Corpus:
    """Analysed lines: each distinct word once, and the text as their numbers, with an edge around each line."""

    def __init__(self, lines: Iterable[Sequence[Word]]) -> None:
        self.types = [EDGE]
        known: dict[tuple[str, int, int], int] = {}
        numbers = array("i", [0])

        def added(word: Word) -> int:
            known[word.text, word.left, word.cost] = len(self.types)
            self.types.append(word)
            return len(self.types) - 1

        for words in lines:
            numbers.extend([known.get((word.text, word.left, word.cost)) or added(word) for word in words])
            numbers.append(0)
        self.numbers: NDArray[np.int32] = np.array(numbers, np.int32)

    def frequencies(self) -> Iterator[tuple[Word, int]]:
        return zip(self.types, np.bincount(self.numbers).tolist(), strict=True)

    def lines(self) -> Iterator[list[Word]]:
        """The words' offsets mean nothing."""
        for start, end in pairwise((self.numbers == 0).nonzero()[0].tolist()):
            yield [self.types[number] for number in self.numbers[start + 1 : end].tolist()]

    def rows(self, encoder: Encoder) -> Integers:
        return np.frombuffer(b"".join(map(encoder.row, self.types)), np.int64).reshape(len(self.types), -1)

    def encoded(self, encoder: Encoder) -> Iterator[Tokens]:
        """In chunks, which join to the whole."""
        rows, texts = self.rows(encoder), np.array([word.text for word in self.types], object)
        for start in range(0, len(self.numbers), _CHUNK_WORDS):
            numbers = self.numbers[start : start + _CHUNK_WORDS]
            yield Tokens.of("".join(texts[numbers].tolist()), (0, len(numbers)), rows[numbers])
