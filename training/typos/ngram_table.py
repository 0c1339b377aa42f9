"""Builds ngrams.bin: sorted 32-bit keys, then one byte for each. The models use absolute discounting."""

import math
from collections import Counter
from collections.abc import Iterator

import numpy as np

from proofreader.engine.models.frequency import MODELS
from proofreader.engine.models.ngrams import EDGE, STEPS_PER_DECADE, key, tokens
from training.typos.examples import Sentences

_DISCOUNT = 0.85


def build_ngram_table(sentences: Sentences) -> None:
    lines = [[tokens(word) for word in sentence] for source in sentences.values() for sentence in source]
    # Sentences follow one another within a paragraph, so only every other one starts at an edge.
    lines = [one + other for one, other in zip(lines[::2], lines[1::2], strict=False)]
    words = Counter(token for line in lines for token in line)
    kinds = Counter(kind for line in lines for _, kind in line)
    total = kinds.total()
    table = {kind: count / total for kind, count in kinds.items()}
    table |= {word: count / kinds[kind] for (word, kind), count in words.items()}
    table.update(_model([[f"{EDGE}/"] * 2 + [word for word, _ in line] for line in lines]))
    table.update(_model([[EDGE] * 2 + [kind for _, kind in line] for line in lines]))
    steps = {key(gram): min(255, round(-math.log10(value) * STEPS_PER_DECADE)) for gram, value in table.items()}
    keys = sorted(steps)
    (MODELS / "ngrams.bin").write_bytes(np.array(keys, "<u4").tobytes() + bytes(steps[k] for k in keys))


def _model(lines: list[list[str]]) -> Iterator[tuple[str, float]]:
    trigrams = Counter(gram for line in lines for gram in zip(line, line[1:], line[2:], strict=False))
    # As in Kneser-Ney smoothing, a bigram counts once for each word that it follows.
    yield from _order(Counter(gram[1:] for gram in trigrams), fewest=1)
    yield from _order(Counter[tuple[str, ...]](trigrams), fewest=2)


def _order(counts: Counter[tuple[str, ...]], fewest: int) -> Iterator[tuple[str, float]]:
    totals: Counter[tuple[str, ...]] = Counter()
    for gram, count in counts.items():
        totals[gram[:-1]] += count
    left: dict[tuple[str, ...], float] = {}
    for gram, count in counts.items():
        if count >= fewest and totals[gram[:-1]] > 2:
            share = (count - _DISCOUNT) / totals[gram[:-1]]
            left[gram[:-1]] = left.get(gram[:-1], 1) - share
            yield " ".join(gram), share
    for context, weight in left.items():
        yield " ".join(context) + " ", weight
