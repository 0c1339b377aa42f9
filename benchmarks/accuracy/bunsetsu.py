"""Sentences with their bunsetsu boundaries."""

import re
from collections.abc import Sequence
from itertools import accumulate
from pathlib import Path

from benchmarks.accuracy.product import Product
from benchmarks.accuracy.scores import Scores, labelled_lines


def score(path: Path, product: Product) -> Scores:
    lines = list(labelled_lines(path).values())
    document = "".join(re.sub("[|¦]", "", line) + "\n" for line in lines)
    scores = Scores()
    shared = total = 0
    for line, parts in zip(lines, product.bunsetsu(document), strict=True):
        wanted = _boundaries(line.replace("¦", "").split("|"))
        placed = _boundaries(parts) - _boundaries(line.replace("|", "").split("¦"))
        shared += len(wanted & placed)
        total += len(wanted) + len(placed)
        if placed != wanted:
            scores.misses.append(f"{line} ≠ {'|'.join(parts)}")
    scores.figures["boundary F1"] = 2 * shared / total if total else 1.0
    return scores


def _boundaries(parts: Sequence[str]) -> set[int]:
    return set(accumulate(map(len, parts[:-1])))
