"""Trains resources/bunsetsu/weights.tsv, or measures the method by cross-validation.

    python -m training.train_bunsetsu DATA_FOLDER [--folds 5 [--misses]]

DATA_FOLDER holds bunsetsu/wikipedia-train.txt: one sentence a line, with | at each boundary and ¦ where either
answer is right. The project's own sentences in training/data/ are added to it.
"""

import argparse
import random
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.bunsetsu import MODEL, bunsetsu_starts
from proofreader.engine.japanese.bunsetsu.features import gaps
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Word

# The encyclopedia is far larger than the project's own sentences, and far less like what users write.
OWN = "bunsetsu-"
OWN_WEIGHT = 3.0
ROUNDS = 25
BATCH = 4000
RATE = 0.3
L1, L2 = 0.25, 0.15
DROPOUT = 0.5
SCALE = 100
HEADER = """\
# Feature and weight; a gap is a boundary if its weights add up to more than 0. Made by training/train_bunsetsu.py.
# CC BY-SA 4.0. Trained on the Wikipedia Annotated Corpus (Kyoto University) and the project's own sentences.
"""


class Sentence(NamedTuple):
    source: str
    line: str
    words: list[Word]
    marks: dict[int, str]


def read(path: Path, analyser: Analyser) -> Iterator[Sentence]:
    for line in path.read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("# "):
            yield analysed(path.stem, line, analyser)


def analysed(source: str, line: str, analyser: Analyser) -> Sentence:
    marks = {mark.start() - count: mark[0] for count, mark in enumerate(re.finditer("[|¦]", line))}
    return Sentence(source, line, analyser.words(re.sub("[|¦]", "", line)), marks)


def without_particles(sentence: Sentence, analyser: Analyser) -> Iterator[Sentence]:
    """The sentence as it might be spoken, if that differs: 私は|本を|読む → 私|本|読む."""
    dropped = set()
    for noun, particle, word in zip(sentence.words, sentence.words[1:], sentence.words[2:], strict=False):
        if noun.pos == Pos.NOUN and sentence.marks.get(word.start) == "|":
            verb = word.pos in (Pos.VERB, Pos.ADJECTIVE) and word.base not in ("する", "できる", "ない")
            topic = noun.subpos in (Sub.PRONOUN, Sub.ADVERBIAL) and word.subpos != Sub.NUMBER
            if (particle.text in ("を", "が") and verb) or (particle.text == "は" and topic):
                dropped.add(particle.start)
    if dropped:
        text = "".join(word.text for word in sentence.words)
        line = "".join(sentence.marks.get(at, "") + letter for at, letter in enumerate(text) if at not in dropped)
        yield analysed("derived", line, analyser)


def train(sentences: Sequence[Sentence]) -> dict[str, int]:
    """Logistic regression with an elastic net, by AdaGrad. The L1 term keeps the table small."""
    analyser = Analyser()
    own = [sentence for sentence in sentences if sentence.source.startswith(OWN)]
    sentences = [*sentences, *(spoken for sentence in own for spoken in without_particles(sentence, analyser))]
    numbers: dict[str, int] = {}
    examples = [
        (
            np.array([numbers.setdefault(feature, len(numbers)) for feature in features]),
            at in sentence.marks,
            OWN_WEIGHT if sentence.source.startswith(OWN) else 1.0,
        )
        for sentence in sentences
        for at, features in gaps(sentence.words)
        if features and sentence.marks.get(at) != "¦"
    ]
    random.Random(0).shuffle(examples)
    batches = []
    for first in range(0, len(examples), BATCH):
        rows, wanted, importance = zip(*examples[first : first + BATCH], strict=True)
        batches.append((np.concatenate(rows), np.array([len(row) for row in rows]), np.array(wanted), importance))
    generator = np.random.default_rng(0)
    dropout = np.array([0.0 if feature.startswith("g:") else DROPOUT for feature in numbers])
    weights, squares = np.zeros(len(numbers)), np.ones(len(numbers))
    for columns, lengths, answers, importance in batches * ROUNDS:
        # Dropout: the grammar and the tags must carry the decision when the words are new.
        present = (generator.random(len(columns)) >= dropout[columns]) / (1 - dropout[columns])
        scores = np.add.reduceat(weights[columns] * present, np.cumsum(lengths) - lengths)
        errors = (0.5 + 0.5 * np.tanh(scores / 2) - answers) * importance
        gradient = (
            np.bincount(columns, np.repeat(errors, lengths) * present, len(numbers)) + L2 / len(batches) * weights
        )
        squares += gradient**2
        steps = RATE / np.sqrt(squares)
        weights -= steps * gradient
        weights = np.sign(weights) * np.maximum(np.abs(weights) - steps * L1 / len(batches), 0)
    rounded = np.rint(weights * SCALE).astype(int).tolist()
    return {feature: weight for feature, weight in zip(numbers, rounded, strict=True) if abs(weight) > 1}


def cross_validate(sentences: Sequence[Sentence], folds: int, show_misses: bool) -> None:
    hits: Counter[str] = Counter()
    errors: Counter[str] = Counter()
    for fold in range(folds):
        weights = train([sentence for number, sentence in enumerate(sentences) if number % folds != fold])
        for source, line, words, marks in sentences[fold::folds]:
            starts = bunsetsu_starts(words, weights)
            wanted = {at for at, mark in marks.items() if mark == "|"}
            found = {at for at in starts[1:] if marks.get(at) != "¦"}
            hits[source] += len(found & wanted)
            errors[source] += len(found ^ wanted)
            if show_misses and found != wanted:
                text = "".join(word.text for word in words)
                print(source, line, "≠", "|".join(text[a:b] for a, b in pairwise([*starts, len(text)])))
    for source, right in hits.items():
        print(f"{source}: boundary F1 {2 * right / (2 * right + errors[source]):.4f}")


def main() -> None:
    parser = argparse.ArgumentParser(description="Train the bunsetsu model.")
    parser.add_argument("data", type=Path)
    parser.add_argument("--folds", type=int, help="cross-validate, and write nothing")
    parser.add_argument("--misses", action="store_true")
    options = parser.parse_args()
    analyser = Analyser()
    own = sorted((Path(__file__).parent / "data").glob(f"{OWN}*.txt"))
    sentences = [s for path in [options.data / "bunsetsu/wikipedia-train.txt", *own] for s in read(path, analyser)]
    if options.folds:
        cross_validate(sentences, options.folds, options.misses)
        return
    rows = "".join(f"{feature}\t{weight}\n" for feature, weight in sorted(train(sentences).items()))
    (RESOURCES / MODEL).write_text(HEADER + rows, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
