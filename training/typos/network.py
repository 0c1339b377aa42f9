"""Trains the tagger with PyTorch. proofreader.engine.models.tagger runs the result with NumPy alone."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch.nn import functional

from proofreader.engine.models.tagger import DILATIONS, EMBEDDINGS, LEVEL_INPUTS
from proofreader.engine.models.vectors import STEPS_PER_UNIT, Vectors
from training.typos.examples import Examples

_WIDTH, _HIDDEN = 64, 96
# A batch is some stretches of the text, end to end.
_STRETCH, _STRETCHES = 256, 12
_BLOCK_PARTS = ("up", "bias", "down")
Weights = dict[str, Any]


def train_tagger(examples: Examples, folder: Path, epochs: int) -> None:
    torch.manual_seed(0)
    vectors = Vectors(folder).as_context.astype(np.float32) / STEPS_PER_UNIT
    weights = {name: weight.requires_grad_() for name, weight in _initial(examples, vectors.shape[1]).items()}
    others = [weight for name, weight in weights.items() if name != "embeddings"]
    groups = [{"params": [weights["embeddings"]], "lr": 0.008}, {"params": others, "lr": 0.003}]
    optimiser = torch.optim.AdamW(groups, betas=(0.9, 0.99), weight_decay=0.03, fused=True)
    steps = epochs * (len(examples.labels) // _STRETCH // _STRETCHES)
    schedule = torch.optim.lr_scheduler.LambdaLR(optimiser, lambda n: min((n + 1) / 100, 1, 1.6 * (1 - n / steps)))
    recent = 0.0
    for step, rows in enumerate(_batches(len(examples.labels), epochs), 1):
        inputs = (
            examples.features[rows].astype(np.int64),
            LEVEL_INPUTS.take(examples.levels[rows], axis=0).reshape(len(rows), -1),
            vectors.take(examples.numbers[rows], axis=0).reshape(len(rows), -1),
            examples.labels[rows].astype(np.int64),
        )
        loss = _loss(weights, *map(torch.from_numpy, inputs))
        loss.backward()
        optimiser.step()
        optimiser.zero_grad()
        schedule.step()
        recent += loss.item()
        if step % 500 == 0:
            print(f"tagger, step {step} of {steps}: loss {recent / 500:.4f}", flush=True)
            recent = 0.0
    arrays = {name: weight.detach().numpy().astype(np.float16) for name, weight in weights.items()}
    for name in _BLOCK_PARTS:
        arrays[name] = np.stack([arrays.pop(f"{name} {block}") for block in range(len(DILATIONS))])
    actions = "\n".join(f"{action.removed}{action.inserted}" for action in examples.actions)
    np.savez(folder / "tagger.npz", actions=np.frombuffer(actions.encode(), np.uint8), **arrays)


def _initial(examples: Examples, vector_width: int) -> Weights:
    weights = {
        "embeddings": torch.randn(EMBEDDINGS, _WIDTH) * 0.05,
        "levels": torch.randn(2 * examples.levels.shape[1], _WIDTH) * 0.08,
        "vectors": torch.randn(2 * vector_width, _WIDTH) * 0.03,
        "typo": torch.zeros(_WIDTH),
        "typo_bias": torch.tensor([-3.7]),
        "action": torch.zeros(_WIDTH, len(examples.actions)),
        "action_bias": torch.zeros(len(examples.actions)),
    }
    for block in range(len(DILATIONS)):
        weights[f"up {block}"] = torch.randn(3 * _WIDTH, _HIDDEN) * (3 * _WIDTH) ** -0.5
        weights[f"bias {block}"] = torch.zeros(_HIDDEN)
        weights[f"down {block}"] = torch.randn(_HIDDEN, _WIDTH) * 0.03
    return weights


def _batches(size: int, epochs: int) -> Iterator[Any]:
    random = np.random.default_rng(0)
    for _ in range(epochs):
        starts = random.permutation(size // _STRETCH) * _STRETCH
        for batch in starts[: len(starts) // _STRETCHES * _STRETCHES].reshape(-1, _STRETCHES):
            yield (batch[:, None] + np.arange(_STRETCH)).ravel()


def _loss(weights: Weights, features: Any, levels: Any, vectors: Any, labels: Any) -> Any:
    state = functional.embedding_bag(features, weights["embeddings"], mode="sum")
    state = torch.addmm(torch.addmm(state, levels, weights["levels"]), vectors, weights["vectors"])
    for block, step in enumerate(DILATIONS):
        taps = torch.cat((state.roll(step, 0), state, state.roll(-step, 0)), 1)
        up, bias, down = (weights[f"{name} {block}"] for name in _BLOCK_PARTS)
        state = torch.addmm(state, torch.addmm(bias, taps, up).relu_(), down)
    odds = state @ weights["typo"] + weights["typo_bias"]
    found = functional.binary_cross_entropy_with_logits(odds, (labels > 0).float(), reduction="sum")
    scores = state[labels > 0] @ weights["action"] + weights["action_bias"]
    fixed = functional.cross_entropy(scores, labels[labels > 0] - 1, reduction="sum")
    return (found + 0.6 * fixed) * 10 / len(labels)
