"""A sentence with its own words set apart from those that it quotes."""

from bisect import bisect_left
from functools import lru_cache
from typing import NamedTuple

from proofreader.engine.core.passages import Span
from proofreader.engine.japanese.paragraph import READ_TOGETHER, Paragraph
from proofreader.engine.japanese.sentences import bracketed_spans
from proofreader.engine.japanese.tags import Sub


class Sentence(NamedTuple):
    start: int
    end: int
    brackets: list[Span]
    own: list[int]  # the indices of the words outside brackets

    def last_word(self, paragraph: Paragraph) -> int | None:
        """The index of the word before the full stop and any final particles; None if there is no such word."""
        words = paragraph.words
        if not self.own or words[self.own[-1]].text not in ("。", "．"):
            return None
        last = self.own[-1] - 1
        while last > self.own[0] and Sub.FINAL_PARTICLE in words[last].subpos:
            last -= 1
        return last if last >= self.own[0] else None


# `find` and `collect` ask about the same paragraph in turn.
@lru_cache(maxsize=READ_TOGETHER)
def sentences_of(paragraph: Paragraph) -> list[Sentence]:
    brackets = bracketed_spans(paragraph.text)
    sentences = []
    for start, end in paragraph.sentences:
        inside = brackets[bisect_left(brackets, (start, 0)) : bisect_left(brackets, (end, 0))]
        edges = [start, *(edge for span in inside for edge in span), end]
        own = [
            index
            for first, last in zip(edges[::2], edges[1::2], strict=True)
            if first < last
            for index in range(paragraph.word_index(first), paragraph.word_index(last - 1) + 1)
        ]
        sentences.append(Sentence(start, end, inside, own))
    return sentences
