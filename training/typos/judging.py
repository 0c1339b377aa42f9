"""Fits the judge on sentences that neither the tagger nor the n-gram model has seen."""

from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

import torch
from numpy.typing import NDArray
from torch.nn import functional

from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.models.proposals import proposals
from training.typos.corpus import Source, analyser, words_of
from training.typos.corruption import corrupted

_HIDDEN = 32
_CORRUPTED_PER_SOURCE, _CLEAN_PER_SOURCE = 2500, 12_000
# Real text holds far fewer slips than the corrupted sample, so each false alarm counts for more.
_FALSE_ALARM_WEIGHT = 4.0

Verdict = tuple[list[float], bool, bool]


def verdicts(sources: Sequence[Source]) -> Iterator[Verdict]:
    """The evidence on each proposal, whether there was a slip, and whether the proposal undoes it."""
    random = Random(0)
    for source in sources:
        for sentence in source.held_out[:_CLEAN_PER_SOURCE]:
            for rivals in proposals(Paragraph(Passage(sentence), analyser())):
                yield from ((proposal.evidence, False, False) for proposal in rivals)
        for sentence in random.choices(source.held_out, k=_CORRUPTED_PER_SOURCE):
            words = words_of(sentence)
            wrong, mends = corrupted([w.text for w in words], words, source.spoken, 2.5 / len(words), random)
            if len(mends) != 1:
                continue
            for rivals in proposals(Paragraph(Passage(wrong), analyser())):
                for start, end, replacement, evidence in rivals:
                    if abs(start - mends[0][0]) < 4:
                        yield evidence, True, wrong[:start] + replacement + wrong[end:] == sentence


def fitted(found: Sequence[Verdict]) -> dict[str, NDArray[Any]]:
    """The arrays of judge.npz."""
    torch.manual_seed(0)
    evidence = torch.tensor([verdict[0] for verdict in found], dtype=torch.float32)
    truth = torch.tensor([verdict[1:] for verdict in found], dtype=torch.float32)
    importance = 1 + (_FALSE_ALARM_WEIGHT - 1) * (1 - truth[:, :1])
    mean, spread = evidence.mean(0), evidence.std(0)
    scaled = (evidence - mean) / spread
    weights = {
        "up": torch.randn(evidence.shape[1], _HIDDEN) * 0.1,
        "bias": torch.zeros(_HIDDEN),
        "down": torch.randn(_HIDDEN, 2) * 0.1,
        "offset": torch.zeros(2),
    }
    optimiser = torch.optim.Adam([w.requires_grad_() for w in weights.values()], lr=0.02, weight_decay=0.003)
    for _ in range(400):
        optimiser.zero_grad()
        odds = (scaled @ weights["up"] + weights["bias"]).relu() @ weights["down"] + weights["offset"]
        functional.binary_cross_entropy_with_logits(odds, truth, importance).backward()
        optimiser.step()
    return {name: array.detach().numpy() for name, array in {**weights, "mean": mean, "spread": spread}.items()}
