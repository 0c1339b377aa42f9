"""Fits the rerankers: a small network for each source of proposals."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from numpy.typing import NDArray
from torch.nn import functional

from proofreader.engine.japanese.paragraph import READ_TOGETHER
from proofreader.engine.models.evidence import evidence_for
from proofreader.engine.models.proposals import WIDE, Proposal, Proposer, Source
from proofreader.engine.models.weights import Arrays, Floats
from training.typos.samples import CHARACTERS_PER_TYPO, Line

_BATCH, _EPOCHS, _DECAY = 256, 12, 0.15
# The networks of an ensemble are averaged into one.
_HIDDEN, _ENSEMBLE = 32, 3


class Rows(NamedTuple):
    """An item for each proposal."""

    evidence: Floats
    sources: NDArray[np.int64]
    labels: Floats  # whether it is at a typo, and whether it fixes it
    weights: Floats


def typo_weight(clean: Sequence[Line], mistyped: Sequence[Line]) -> float:
    """What makes the typos as rare among the clean lines as they are in copy."""
    typos = sum(len(line.typos) * line.weight for line in mistyped)
    return sum(len(line.text) for line in clean) / CHARACTERS_PER_TYPO / typos


def labelled(line: Line, proposals: Iterable[Proposal]) -> list[tuple[Proposal, tuple[bool, bool]]]:
    """The rest of a mistyped line is left out, as the clean lines have it already."""
    pairs = ((proposal, line.labels(proposal)) for proposal in proposals)
    return [(proposal, labels) for proposal, labels in pairs if labels[0] or not line.typos]


def gather_rows(clean: Sequence[Line], mistyped: Sequence[Line], proposer: Proposer) -> Rows:
    evidence, sources, labels, weights = [], [], [], []
    weight = typo_weight(clean, mistyped)
    lines = [*clean, *mistyped]
    for first in range(0, len(lines), READ_TOGETHER):
        read = {line.paragraph(): line for line in lines[first : first + READ_TOGETHER]}
        found = [
            (paragraph, proposal, label, line.weight * (weight if line.typos else 1))
            for (paragraph, line), proposals in zip(read.items(), proposer.proposals(list(read), WIDE), strict=True)
            if paragraph.text == line.text
            for proposal, label in labelled(line, proposals)
        ]
        if found:
            evidence.append(evidence_for([row[:2] for row in found], proposer))
            sources += [row[1].source for row in found]
            labels += [row[2] for row in found]
            weights += [row[3] for row in found]
    return Rows(
        np.concatenate(evidence), np.array(sources), np.array(labels, np.float32), np.array(weights, np.float32)
    )


def fit_networks(rows: Rows, path: Path) -> None:
    torch.manual_seed(0)
    fitted = [_fitted(Rows(*(column[rows.sources == source] for column in rows))) for source in Source]
    np.savez(path, allow_pickle=False, **{name: np.stack([weights[name] for weights in fitted]) for name in fitted[0]})


def _fitted(rows: Rows) -> Arrays:
    mean, spread = rows.evidence.mean(0), np.maximum(rows.evidence.std(0), 0.3)
    inputs, labels = torch.from_numpy((rows.evidence - mean) / spread), torch.from_numpy(rows.labels)
    # Typos are fitted at their own frequency, which teaches more, and the odds are shifted afterwards.
    is_typo = rows.labels[:, 0] > 0
    rarity = float(rows.weights[is_typo].mean())
    weights = torch.from_numpy(np.where(is_typo, rows.weights / rarity, rows.weights))
    width = inputs.shape[1]
    up = (torch.randn(_ENSEMBLE, width, _HIDDEN) * width**-0.5).requires_grad_()
    down = (torch.randn(_ENSEMBLE, _HIDDEN, 2) * 0.1).requires_grad_()
    bias, offset = (torch.zeros(_ENSEMBLE, 1, size, requires_grad=True) for size in (_HIDDEN, 2))
    optimiser = torch.optim.AdamW([up, bias, down, offset], lr=0.004, weight_decay=_DECAY, fused=True)
    steps = max(800, _EPOCHS * len(inputs) // _BATCH)
    schedule = torch.optim.lr_scheduler.LambdaLR(optimiser, lambda step: 1 - step / steps)
    for _ in range(steps):
        batch = torch.randint(len(inputs), (_BATCH,))
        odds = (functional.dropout(inputs[batch], 0.05) @ up + bias).relu() @ down + offset
        losses = functional.binary_cross_entropy_with_logits(odds, labels[batch].expand_as(odds), reduction="none")
        # Whether an edit is the fix matters only where there is a typo.
        ((losses[:, :, 0] + losses[:, :, 1] * labels[batch, 0]) * weights[batch]).mean().backward()
        optimiser.step()
        optimiser.zero_grad()
        schedule.step()
    joined = np.concatenate(up.detach().numpy(), axis=1) / spread[:, None]
    return {
        "up": joined,
        "bias": np.concatenate(bias.detach().numpy(), axis=1) - mean @ joined,
        "down": np.concatenate(down.detach().numpy()) / _ENSEMBLE,
        "offset": offset.detach().numpy().mean(0) + np.array([np.log(rarity), 0], np.float32),
    }
