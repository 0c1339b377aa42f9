"""Which bunsetsu modifies which. A sentence is parsed only when something asks; see docs/methods.md."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from proofreader.engine.core.passages import Span
from proofreader.engine.japanese.bunsetsu import bunsetsu_starts
from proofreader.engine.japanese.dependencies.features import shape_of
from proofreader.engine.japanese.dependencies.network import shipped_network
from proofreader.engine.japanese.paragraph import READ_TOGETHER, Paragraph
from proofreader.engine.japanese.words import Word

# The work grows with the square of the length, so a longer run of bunsetsu is parsed in pieces.
_MOST_BUNSETSU = 120
_PARENTHESIS = re.compile("(?<=.)[（(][^（）()]*[）)]")


class Bunsetsu(NamedTuple):
    start: int
    end: int
    words: tuple[Word, ...]  # without what is in parentheses
    head: int | None  # its place in the sentence; None for the root
    chances: tuple[float, ...] = ()  # of each bunsetsu of the sentence being the head

    @property
    def text(self) -> str:
        return "".join(word.text for word in self.words)


@lru_cache(maxsize=READ_TOGETHER)
def dependencies(paragraph: Paragraph, sentence: Span) -> tuple[Bunsetsu, ...]:
    """The bunsetsu of one sentence, each with its head. A parenthesis belongs to the bunsetsu before it."""
    start, end = sentence
    asides = {at for match in _PARENTHESIS.finditer(paragraph.text[start:end]) for at in range(*match.span())}
    words = [word for word in paragraph.words_in(start, end) if word.start - start not in asides]
    return parse(grouped(words), end)


def grouped(words: Sequence[Word]) -> list[Sequence[Word]]:
    """The words of each bunsetsu. They need not be adjacent in the text, and none is divided."""
    joined, at = [], 0
    for word in words:
        joined.append(word._replace(start=at, end=at + len(word.text)))
        at += len(word.text)
    return divided(words, [word.start for word in joined], bunsetsu_starts(joined))


def divided(words: Sequence[Word], offsets: Sequence[int], starts: Sequence[int]) -> list[Sequence[Word]]:
    """The words, which stand at `offsets`, divided at those of `starts` that fall between two of them."""
    cuts = [bisect_left(offsets, start) for start in sorted(set(starts).intersection(offsets))]
    return [words[first:last] for first, last in pairwise([*cuts, len(words)])]


def parse(groups: Sequence[Sequence[Word]], end: int) -> tuple[Bunsetsu, ...]:
    """Heads lie to the right and never cross."""
    edges = [*(group[0].start for group in groups), end]
    parsed = []
    for first in range(0, len(groups), _MOST_BUNSETSU):
        piece = groups[first : first + _MOST_BUNSETSU]
        rows: list[list[float]] = shipped_network().probabilities([shape_of(group) for group in piece]).tolist()
        for place, (head, row) in enumerate(zip(_heads(rows), [*rows, []], strict=True), first):
            chances = (*[0.0] * first, *row, *[0.0] * (len(groups) - first - len(row)))
            parsed.append(
                Bunsetsu(edges[place], edges[place + 1], tuple(groups[place]), head and first + head, chances)
            )
    return tuple(parsed)


def _heads(rows: Sequence[Sequence[float]]) -> list[int | None]:
    """From the end backwards: the likeliest head among the next bunsetsu and its ancestors."""
    heads: list[int | None] = [None]
    reachable = [len(rows)]
    for place in reversed(range(len(rows))):
        head = max(reachable, key=rows[place].__getitem__)
        reachable = [*reachable[: reachable.index(head) + 1], place]
        heads.append(head)
    return heads[::-1]
