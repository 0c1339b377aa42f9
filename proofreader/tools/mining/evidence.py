"""The second pass: how often each stem occurs, and a fair sample of the places."""

import random
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

import marisa_trie

from proofreader.tools.mining.stems import can_start

_SAMPLE = 40
_CONTEXT = 14


class Occurrence(NamedTuple):
    text: str  # the stem with some of its sentence
    start: int


@dataclass(slots=True)
class Evidence:
    total: int = 0
    sample: list[Occurrence] = field(default_factory=list)


def gather(stems: Collection[str], sentences: Iterable[str]) -> dict[str, Evidence]:
    prefixes = marisa_trie.Trie(stems).prefixes
    longest = max(map(len, stems), default=0)
    chance = random.Random(0)
    found = {stem: Evidence() for stem in stems}
    for sentence in sentences:
        for at in range(len(sentence)):
            for stem in prefixes(sentence[at : at + longest]):
                if can_start(sentence, at) and can_start(sentence, at + len(stem)):
                    evidence = found[stem]
                    # Reservoir sampling: every occurrence is equally likely to stay.
                    slot = evidence.total if evidence.total < _SAMPLE else int(chance.random() * (evidence.total + 1))
                    evidence.total += 1
                    if slot < _SAMPLE:
                        left = max(0, at - _CONTEXT)
                        occurrence = Occurrence(sentence[left : at + len(stem) + _CONTEXT], at - left)
                        evidence.sample[slot : slot + 1] = [occurrence]
    return found
