"""The tagger's examples: text with typos made in it, as the network's inputs and the action that fixes each step."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from proofreader.engine.core.edits import shared_ends
from proofreader.engine.japanese.words import Word
from proofreader.engine.models.counts import LEVEL_MASK
from proofreader.engine.models.ngrams import LanguageModel
from proofreader.engine.models.tagger import OTHER, RECONVERT, SWAP, Action, steps_of
from training.typos.corpus import Corpus, words_of
from training.typos.corruption import Corrupter, Typo

_RATE = 0.22
_ACTIONS = 400
_CHUNK_LINES = 200
_Line = tuple[list[Word], list[tuple[int, Action]]]


class Examples(NamedTuple):
    """A row for each step."""

    features: NDArray[np.int16]
    levels: NDArray[np.uint8]
    numbers: NDArray[np.uint16]
    labels: NDArray[np.int16]  # 0 where there is no typo, else 1 + the number of its action
    actions: list[Action]


def make_examples(corpus: Corpus, model: LanguageModel, copies: int) -> Examples:
    columns: tuple[list[NDArray[Any]], ...] = ([], [], [])
    typos: dict[int, Action] = {}
    done = 0
    lines = _corrupted_lines(corpus, model, copies)
    while chunk := list(islice(lines, _CHUNK_LINES)):
        steps = steps_of(model.read(words for words, _ in chunk))
        start = 1
        for words, actions in chunk:
            for offset, action in actions:
                step = int(steps.offsets.searchsorted(start + offset, "right")) - 1
                is_exact = steps.offsets[step] == start + offset or action.inserted == RECONVERT
                typos[done + step] = action if is_exact else Action(0, OTHER)
            start += words[-1].end + 2
        done += len(steps.offsets)
        columns[0].append(steps.features.T.astype(np.int16, order="C"))
        columns[1].append((steps.counts.T & LEVEL_MASK).astype(np.uint8, order="C"))
        columns[2].append(steps.numbers.T.astype(np.uint16, order="C"))
    numbers = {action: number for number, (action, _) in enumerate(Counter(typos.values()).most_common(_ACTIONS), 1)}
    labels = np.zeros(done, np.int16)
    labels[list(typos)] = [numbers.get(action) or numbers[Action(0, OTHER)] for action in typos.values()]
    features, levels, vocabulary_numbers = map(np.concatenate, columns)
    return Examples(features, levels, vocabulary_numbers, labels, list(numbers))


def _corrupted_lines(corpus: Corpus, model: LanguageModel, copies: int) -> Iterator[_Line]:
    corrupter = Corrupter(model.encoder.homophones, seed=0)
    for _ in range(copies):
        for words in corpus.lines():
            text, typos = corrupter.corrupted(words, _RATE)
            if text:
                yield words_of(text), [action_for(typo, text) for typo in typos]


def action_for(typo: Typo, text: str) -> tuple[int, Action]:
    """The offset in the mistyped text, and the smallest action there that fixes it."""
    after = text[typo.start + len(typo.wrong) :][:6]
    wrong, right = typo.wrong + after, typo.right + after
    head, tail = shared_ends(wrong, right)
    if typo.is_conversion:
        return typo.start + head, Action(0, RECONVERT)
    removed, inserted = wrong[head : len(wrong) - tail], right[head : len(right) - tail]
    is_swap = len(removed) == 2 and removed == inserted[::-1]
    return typo.start + head, Action(len(removed), SWAP if is_swap else inserted)
