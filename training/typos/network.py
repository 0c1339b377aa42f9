"""Trains the tagger with PyTorch. proofreader.engine.models.tagger runs the result with NumPy alone."""

import re
from collections.abc import Iterator
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch.nn import functional

from proofreader.engine.models.tagger import DILATIONS
from training.typos.examples import Examples

_WIDTH, _HIDDEN, _BATCH = 96, 96, 4096
# Hiding words and kanji now and then makes the network lean on grammar, which carries over to other subjects.
_HIDING = 0.15
_HIDEABLE = re.compile("word |(char|tail) [ァ-ヺ一-鿿]").match

_BLOCK_PARTS = ("up", "bias", "down")

Weights = dict[str, Any]
Arrays = dict[str, NDArray[Any]]


def trained(examples: Examples, epochs: int) -> Arrays:
    """The arrays of tagger.npz."""
    torch.manual_seed(0)
    weights = _initial(len(examples.names), len(examples.mends))
    weights = {name: weight.requires_grad_() for name, weight in weights.items()}
    matrices = [weight for name, weight in weights.items() if name.startswith(("up", "down"))]
    others = [weight for name, weight in weights.items() if not name.startswith(("up", "down"))]
    optimisers = [
        torch.optim.Muon(matrices, lr=0.012, weight_decay=0.03),
        torch.optim.AdamW(others, lr=0.004, betas=(0.9, 0.99), weight_decay=0.05, fused=True),
    ]
    steps = epochs * (len(examples.labels) // _BATCH)
    schedules = [
        torch.optim.lr_scheduler.LambdaLR(optimiser, lambda step: min((step + 1) / 100, 1 - step / steps))
        for optimiser in optimisers
    ]
    hideable = torch.tensor([bool(_HIDEABLE(name)) for name in examples.names])
    recent = 0.0
    for step, (features, passages, labels) in enumerate(_batches(examples, epochs), 1):
        features = features.masked_fill(hideable[features] & (torch.rand(features.shape) < _HIDING), 0)
        loss = _loss(weights, features, passages, labels)
        loss.backward()
        torch.nn.utils.clip_grad_norm_(weights.values(), 1.0)
        for optimiser, schedule in zip(optimisers, schedules, strict=True):
            optimiser.step()
            optimiser.zero_grad()
            schedule.step()
        recent += loss.item()
        if step % 500 == 0:
            print(f"step {step} of {steps}: loss {recent / 500:.4f}", flush=True)
            recent = 0.0
    return _exported(weights, examples)


def _initial(features: int, mends: int) -> Weights:
    weights = {
        "embeddings": torch.randn(features, _WIDTH) * 0.1,
        "slip": torch.zeros(_WIDTH),
        "slip_bias": torch.tensor([-3.5]),
        "mend": torch.zeros(_WIDTH, mends),
        "mend_bias": torch.zeros(mends),
    }
    for block in range(len(DILATIONS)):
        weights[f"up {block}"] = torch.randn(3 * _WIDTH, _HIDDEN) * (3 * _WIDTH) ** -0.5
        weights[f"bias {block}"] = torch.zeros(_HIDDEN)
        weights[f"down {block}"] = torch.randn(_HIDDEN, _WIDTH) * 0.03
    return weights


def _batches(examples: Examples, epochs: int) -> Iterator[tuple[Any, ...]]:
    """Shuffled passages end to end: features, the passage of each step, and labels."""
    random = np.random.default_rng(0)
    starts = np.cumsum(examples.passage_lengths) - examples.passage_lengths
    for _ in range(epochs):
        order = random.permutation(len(starts))
        lengths = examples.passage_lengths[order]
        passages = np.repeat(order, lengths)
        rows = np.arange(len(passages)) + np.repeat(starts[order] - (np.cumsum(lengths) - lengths), lengths)
        for at in range(0, len(rows) - _BATCH + 1, _BATCH):
            batch = rows[at : at + _BATCH]
            arrays = (examples.features[batch], passages[at : at + _BATCH], examples.labels[batch])
            yield tuple(torch.from_numpy(array.astype(np.int64)) for array in arrays)


def _loss(weights: Weights, features: Any, passages: Any, labels: Any) -> Any:
    state = functional.embedding_bag(features, weights["embeddings"], mode="sum").bfloat16()
    for block, step in enumerate(DILATIONS):
        together = (passages[step:] == passages[:-step]).bfloat16()[:, None]
        before = functional.pad(state[:-step] * together, (0, 0, step, 0))
        after = functional.pad(state[step:] * together, (0, 0, 0, step))
        up, bias, down = (weights[f"{name} {block}"].bfloat16() for name in _BLOCK_PARTS)
        state = torch.addmm(state, torch.addmm(bias, torch.cat((before, state, after), 1), up).relu(), down)
    state = state.float()
    odds = state @ weights["slip"] + weights["slip_bias"]
    found = functional.binary_cross_entropy_with_logits(odds, (labels != 0).float(), reduction="sum")
    scores = state[labels > 0] @ weights["mend"] + weights["mend_bias"]
    mended = functional.cross_entropy(scores, labels[labels > 0] - 1, reduction="sum")
    return (found + 0.6 * mended) * 10 / _BATCH


def _exported(weights: Weights, examples: Examples) -> Arrays:
    arrays = {name: weight.detach().numpy().astype(np.float16) for name, weight in weights.items()}
    for name in _BLOCK_PARTS:
        arrays[name] = np.stack([arrays.pop(f"{name} {block}") for block in range(len(DILATIONS))])
    mends = [f"{mend.removed}{mend.inserted}" for mend in examples.mends]
    for name, lines in (("names", examples.names), ("mends", mends)):
        arrays[name] = np.frombuffer("\n".join(lines).encode(), np.uint8)
    return arrays
