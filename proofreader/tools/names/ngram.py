"""A character N-gram model in which the three boundaries are symbols like any other (Murakami's method)."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from heapq import nlargest

from proofreader.tools.names.notation import MARKS, Segmentation

HIGHEST_ORDER = 6
# Names reach the model without their symbols, so these cannot be confused with text.
_START, _END = "^", "$"
_DISCOUNT = 0.85
_ALPHABET = 3000


def count_ngrams(names: Iterable[Segmentation]) -> Counter[str]:
    counts: Counter[str] = Counter()
    for name in names:
        symbols = _START + name.marked + _END
        for length in range(1, HIGHEST_ORDER + 1):
            counts.update(symbols[at : at + length] for at in range(len(symbols) - length + 1))
    return counts


class Ngrams:
    """Interpolated absolute discounting. The share of pruned N-grams also goes to the shorter history."""

    def __init__(self, counts: Mapping[str, int], order: int = HIGHEST_ORDER) -> None:
        self._counts = counts
        self._order = order
        self._kept: defaultdict[str, float] = defaultdict(float)
        for ngram, count in counts.items():
            self._kept[ngram[:-1]] += count - _DISCOUNT
        self._symbols = sum(count for ngram, count in counts.items() if len(ngram) == 1)

    def step(self, history: str, symbol: str) -> tuple[float, str]:
        """The log probability of `symbol` after `history`, and as much of the new history as can matter."""
        counts = self._counts
        probability, longest = 1 / _ALPHABET, ""
        for length in range(len(history) + 1):
            context = history[len(history) - length :]
            total = counts.get(context) if length else self._symbols
            if not total:
                break
            probability *= 1 - self._kept.get(context, 0) / total
            if count := counts.get(context + symbol):
                probability += (count - _DISCOUNT) / total
                longest = context + symbol
        return math.log(probability), longest[1 - self._order :]

    def log_probability(self, name: Segmentation) -> float:
        total, history = 0.0, _START
        for symbol in name.marked + _END:
            cost, history = self.step(history, symbol)
            total += cost
        return total

    def best(self, name: str, count: int) -> list[tuple[float, Segmentation]]:
        """The `count` likeliest of all segmentations, with their log probabilities.

        The search is exact: paths that share a history have the same future, so each history keeps only its best.
        """
        paths = {_START: [(0.0, "")]}
        for at, character in enumerate(name + _END):
            extended: defaultdict[str, list[tuple[float, str]]] = defaultdict(list)
            for history, arrived in paths.items():
                for mark in ("", *MARKS) if 0 < at < len(name) else ("",):
                    before, state = self.step(history, mark) if mark else (0.0, history)
                    cost, state = self.step(state, character)
                    extended[state] += [(score + before + cost, text + mark + character) for score, text in arrived]
            paths = {state: sorted(arrived, reverse=True)[:count] for state, arrived in extended.items()}
        ranked = nlargest(count, (path for arrived in paths.values() for path in arrived))
        return [(score, Segmentation.parse(text.removesuffix(_END))) for score, text in ranked]
