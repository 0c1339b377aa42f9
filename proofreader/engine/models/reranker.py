"""Weighs the evidence on each proposal with a small network."""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import chain
from pathlib import Path
from typing import NamedTuple

import numpy as np

from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.models.evidence import evidence_for
from proofreader.engine.models.ngrams import LanguageModel, language_model
from proofreader.engine.models.proposals import Breadth, Proposal, Proposer
from proofreader.engine.models.weights import MODELS, Floats, read_arrays

# Bounds the memory that a paragraph full of typos takes.
_BATCH = 64
# In log-odds. A whole word is left over far less often in real copy than among the made-up typos.
_RARER_IN_COPY = 2.0
# Edits this close together are rival fixes of one typo.
_NEAR = 2
_MOST_RIVALS, _RIVAL_MARGIN = 3, 2.5


class Candidate(NamedTuple):
    proposal: Proposal
    # Log-odds: that there is a typo here, in published copy; and that, if so, this edit fixes it.
    typo: float
    fix: float

    @property
    def score(self) -> float:
        """About the log-odds that the edit is right."""
        return self.typo - float(np.logaddexp(0, -self.fix))


def by_place(candidates: Iterable[Candidate]) -> list[list[Candidate]]:
    """The best candidate at each place, with the rivals that are worth offering beside it. The best places first."""
    places: list[list[Candidate]] = []
    taken: dict[int, list[Candidate]] = {}
    for candidate in sorted(candidates, key=lambda candidate: -candidate.score):
        start, end = candidate.proposal[:2]
        rivals = next((taken[at] for at in range(start - _NEAR, end + _NEAR + 1) if at in taken), None)
        if rivals is None:
            places.append([candidate])
            taken |= dict.fromkeys(range(start, end + 1), places[-1])
        elif len(rivals) < _MOST_RIVALS and candidate.score > rivals[0].score - _RIVAL_MARGIN:
            rivals.append(candidate)
    return places


class Network:
    """Gives the two log-odds of a Candidate for each row of evidence. It has a set of weights for each source."""

    def __init__(self, path: Path) -> None:
        self._weights = read_arrays(path)

    def odds(self, evidence: Floats, sources: Sequence[int]) -> Floats:
        up, bias, down, offset = (self._weights[name] for name in ("up", "bias", "down", "offset"))
        odds: Floats = np.maximum(evidence @ up + bias, 0) @ down + offset
        return odds[sources, range(len(sources))]


class Reranker:
    def __init__(self, folder: Path, model: LanguageModel) -> None:
        self._proposer = Proposer(folder, model)
        self._network = Network(folder / "reranker.npz")

    def candidates(self, paragraphs: Sequence[Paragraph], breadth: Breadth) -> list[list[Candidate]]:
        """For each paragraph, in text order."""
        proposals = self._proposer.proposals(paragraphs, breadth)
        pairs = [(paragraph, one) for paragraph, own in zip(paragraphs, proposals, strict=True) for one in own]
        odds = chain.from_iterable(self._odds(pairs[first : first + _BATCH]) for first in range(0, len(pairs), _BATCH))
        return [[Candidate(proposal, *next(odds)) for proposal in own] for own in proposals]

    def _odds(self, pairs: Sequence[tuple[Paragraph, Proposal]]) -> list[list[float]]:
        evidence = evidence_for(pairs, self._proposer)
        odds = self._network.odds(evidence, [one.source for _, one in pairs])
        odds[:, 0] -= [_RARER_IN_COPY * _drops_word(paragraph.text, one) for paragraph, one in pairs]
        rows: list[list[float]] = odds.tolist()
        return rows


def _drops_word(text: str, proposal: Proposal) -> bool:
    """Whether it deletes two kana or more that do not merely repeat their neighbours."""
    start, end, replacement = proposal[:3]
    removed = text[start:end]
    is_repeat = text.endswith(removed, 0, start) or text.startswith(removed, end)
    return len(removed) > 1 and not replacement and not is_repeat


@cache
def reranker() -> Reranker:
    return Reranker(MODELS, language_model())
