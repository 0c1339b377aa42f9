"""The colloquial replacement look-up: standard words that an expressive spelling could stand for.

They join the lattice as penalised candidates, so the context decides between them and the plain reading.
"""

from collections import defaultdict
from itertools import chain

from proofreader.engine.japanese.lattice import Candidates
from proofreader.engine.japanese.respelling import katakana, stretched
from proofreader.engine.japanese.words import Entry


def respellings(text: str) -> Candidates:
    found: defaultdict[int, list[tuple[int, Entry]]] = defaultdict(list)
    for start, end, entry in chain(stretched.candidates(text), katakana.candidates(text)):
        found[start].append((end - start, entry))
    return found
