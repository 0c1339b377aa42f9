"""Scores replacements of a span by how well each reads in its context."""

from collections.abc import Iterable

from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import FUNCTION_WORDS
from proofreader.engine.japanese.words import Word
from proofreader.engine.models.ngrams import log_probability

_WORDS_AROUND = 3


class EditScorer:
    """A span of a paragraph with a few words on each side."""

    def __init__(self, paragraph: Paragraph, start: int, end: int, words_around: int = _WORDS_AROUND) -> None:
        words, text = paragraph.words, paragraph.text
        first = max(0, paragraph.word_index(start) - words_around)
        # A particle or an ending would be misread at the head of a text.
        while first and words[first].pos in FUNCTION_WORDS and start - words[first].start < 20:
            first -= 1
        last = min(len(words) - 1, paragraph.word_index(max(start, end - 1)) + words_around)
        self.before, self.typed, self.after = (
            text[words[first].start : start],
            text[start:end],
            text[end : words[last].end],
        )
        self._analyser = paragraph.analyser
        self._words: dict[str, list[Word]] = {}
        self._scores: dict[str, float] = {}

    def words(self, replacement: str) -> list[Word]:
        """Their offsets count from the start of `before`."""
        if replacement not in self._words:
            self._words[replacement] = self._analyser.words(self.before + replacement + self.after, respell=False)
        return self._words[replacement]

    def word_at(self, replacement: str, offset: int = 0) -> Word:
        """The word that holds the character at `offset` from the start of the replacement."""
        return next(word for word in self.words(replacement) if word.end > len(self.before) + offset)

    def gain(self, replacement: str) -> float:
        """How many powers of ten likelier the text becomes."""
        return self._score(replacement) - self._score(self.typed)

    def ranked(self, replacements: Iterable[str]) -> list[str]:
        return sorted(dict.fromkeys(replacements), key=self.gain, reverse=True)

    def _score(self, replacement: str) -> float:
        if replacement not in self._scores:
            self._scores[replacement] = log_probability(self.words(replacement))
        return self._scores[replacement]
