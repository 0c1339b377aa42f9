"""Trains resources/names/model.json.gz.

    python -m training.train_names DATA_FOLDER

DATA_FOLDER holds names/*.txt (segmented names) and text/company-names.txt (plain names). The project's own names
in training/data/names.txt and the compounds of SudachiDict are added to them.
"""

import argparse
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path

from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.tools.names.model import SHIPPED, Model, write_model
from proofreader.tools.names.ngram import count_ngrams
from proofreader.tools.names.notation import AFFIX, PHRASE, WORD, Segmentation
from proofreader.tools.names.training import read_names, train

OWN_NAMES = Path(__file__).parent / "data/names.txt"
# Rarer N-grams of the dictionary would make the model several times as large, for no gain.
LEAST_COUNT = 3


def lines_of(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8").splitlines()


def typed(parts: Sequence[str]) -> Segmentation:
    """Short units with guessed boundary types: one character is an affix, and a phrase is at most two words."""
    marks = []
    words = 0
    for index, (left, right) in reversed(list(enumerate(pairwise(parts)))):
        if len(right) == 1 or (len(left) == 1 and index == 0):
            marks.append(AFFIX)
        else:
            words += 1
            marks.append(WORD if words % 2 else PHRASE)
    return Segmentation(tuple(parts), tuple(reversed(marks)))


def dictionary_names() -> Iterator[tuple[bool, list[str]]]:
    """The short units of SudachiDict's compound nouns and general proper nouns, and whether each is the latter."""
    for entry in lexicon.sudachi().entries():
        pos, subpos, detail = entry.part_of_speech()[:3]
        if pos == Pos.NOUN and detail not in ("地名", Sub.PERSON) and entry.surface().isalnum():
            parts = [unit.surface() for unit in entry.split("A", add_single=True)]
            if all(parts) and (subpos == Sub.PROPER or len(parts) > 1):
                yield subpos == Sub.PROPER, parts


def unlabelled_model(data: Path) -> Model:
    """Counts from the dictionary and from plain names, without any name that has a label."""
    labelled = {name.name for path in data.glob("names/*.txt") for name in read_names(lines_of(path))}
    plain = [name for name in lines_of(data / "text/company-names.txt") if name.isalnum() and name not in labelled]
    entries = {(proper, tuple(parts)) for proper, parts in dictionary_names()}
    entries |= {(True, tuple(unit.text for unit in lexicon.split(name, "A"))) for name in plain}
    counts = count_ngrams(typed(parts) for proper, parts in entries if proper)
    units = Counter(part for _, parts in entries if len(parts) > 1 for part in parts)
    return Model({ngram: count for ngram, count in counts.items() if count >= LEAST_COUNT}, units)


def main() -> None:
    parser = argparse.ArgumentParser(description="Train the company-name model.")
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    names = [name for path in [*sorted(data.glob("names/*.txt")), OWN_NAMES] for name in read_names(lines_of(path))]
    write_model(train(unlabelled_model(data), names), SHIPPED)


if __name__ == "__main__":
    main()
