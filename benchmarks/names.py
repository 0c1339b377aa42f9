"""Compares ways of segmenting company names, by cross-validation.

    python -m benchmarks.names DATA_FOLDER [--folds 5] [--misses]

Each name of DATA_FOLDER/names/*.txt is segmented by models that were trained without it.
"""

import argparse
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Container, Iterator, Sequence
from functools import partial
from itertools import product
from pathlib import Path

from proofreader.engine.japanese import lexicon
from proofreader.tools.names.evidence import LONGEST_PART
from proofreader.tools.names.model import Model
from proofreader.tools.names.ngram import HIGHEST_ORDER, Ngrams
from proofreader.tools.names.notation import MARKS, Segmentation
from proofreader.tools.names.segmenter import segment
from proofreader.tools.names.training import read_names, train
from training.train_names import OWN_NAMES, lines_of, typed, unlabelled_model

Method = Callable[[str], Sequence[Segmentation]]
FOLDS = 5
PRODUCT = "N-gram with dictionary evidence"
MEASURES = ("boundaries", "boundaries in 2", "with types", "with types in 2")


def longest_match(words: Container[str], ngrams: Ngrams, name: str) -> list[Segmentation]:
    """Cuts off the longest known word each time; the N-gram model then chooses the types."""
    parts = []
    while name:
        lengths = (n for n in range(min(len(name), LONGEST_PART), 1, -1) if name[:n] in words)
        length = next(lengths, 1)
        parts.append(name[:length])
        name = name[length:]
    marks: tuple[str, ...] = ()
    ranked = [Segmentation(tuple(parts), marks)]
    for count in range(2, len(parts) + 1):
        kept = [found.marks for found in ranked[:8]]
        options = (Segmentation(tuple(parts[:count]), (*marks, mark)) for marks, mark in product(kept, MARKS))
        ranked = sorted(options, key=ngrams.log_probability, reverse=True)
    return ranked[:2]


def full_search(ngrams: Ngrams, name: str) -> list[Segmentation]:
    return [found for _, found in ngrams.best(name, 2)]


def methods(model: Model) -> Iterator[tuple[str, Method]]:
    yield "Sudachi's short units", lambda name: [typed([unit.text for unit in lexicon.split(name, "A")])]
    words = {*model.dictionary_parts, *model.labelled_parts}
    yield "longest match", partial(longest_match, words, model.ngrams)
    for order in range(2, HIGHEST_ORDER + 1):
        yield f"{order}-gram, full search", partial(full_search, Ngrams(model.ngram_counts, order))
    yield PRODUCT, partial(segment, model=model, best=2)


def main(data_folder: Path, folds: int = FOLDS, show_misses: bool = False) -> None:
    rows = [
        (path.stem, [Segmentation.parse(answer) for answer in line.split("\t")])
        for path in sorted(data_folder.glob("names/*.txt"))
        for line in lines_of(path)
    ]
    if not rows:
        sys.exit(f"no segmented names in {data_folder / 'names'}")
    base, own = unlabelled_model(data_folder), read_names(lines_of(OWN_NAMES))
    right: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for fold in range(folds):
        seen = [answers[0] for number, (_, answers) in enumerate(rows) if number % folds != fold]
        for (label, method), (source, answers) in product(methods(train(base, seen + own)), rows[fold::folds]):
            found = method(answers[0].name)
            placed = [candidate.cuts in [answer.cuts for answer in answers] for candidate in found]
            exact = [candidate in answers for candidate in found]
            right[source, label].update(
                dict(zip(MEASURES, (+placed[0], +any(placed), +exact[0], +any(exact)), strict=True))
            )
            if show_misses and label == PRODUCT and not placed[0]:
                print(answers[0].marked, "≠", *(candidate.marked for candidate in found))
    sizes = Counter(source for source, _ in rows)
    print(f"{'':44}", *(f"{measure:>16}" for measure in MEASURES))
    for (source, label), counts in sorted(right.items(), key=lambda item: item[0][0]):
        print(f"{source:12}{label:32}", *(f"{counts[measure] / sizes[source]:16.3f}" for measure in MEASURES))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Cross-validate company-name segmentation.")
    parser.add_argument("data", type=Path)
    parser.add_argument("--folds", type=int, default=FOLDS)
    parser.add_argument("--misses", action="store_true")
    options = parser.parse_args()
    main(options.data, options.folds, options.misses)
