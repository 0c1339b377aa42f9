"""Trains resources/bunsetsu/dependencies.npz. It needs PyTorch, which the product does not.

    python -m training.train_dependencies DATA_FOLDER

DATA_FOLDER holds corpus/dependencies-train.txt.xz: one sentence a line, with tabs between its bunsetsu, each written
TEXT/HEAD and a letter for the type. `python -m benchmarks.dependencies` measures the result.
"""

import argparse
import lzma
import random
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from torch import nn

from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.dependencies import divided, grouped
from proofreader.engine.japanese.dependencies.features import PAIR_VALUES, Shape, pair_features, shape_of
from proofreader.engine.japanese.dependencies.network import MODEL
from proofreader.engine.japanese.words import Word

WIDTH, STATE, HIDDEN = 64, 64, 96
EPOCHS = 14
BATCH = 32
RATE = 0.006
DROPOUT, FEATURE_DROPOUT = 0.25, 0.2
RAREST = 3
NO_HEAD = -100


class Example(NamedTuple):
    shapes: list[Shape]
    heads: list[int]


def examples_of(line: str, analyser: Analyser) -> Iterator[Example]:
    """The sentence as its annotators divided it, and as the product does if that differs."""
    texts, labels = zip(*(item.rsplit("/", 1) for item in line.split("\t")), strict=True)
    starts = [0, *accumulate(map(len, texts))]
    words = analyser.words("".join(texts))
    ours, theirs = grouped(words), divided(words, [word.start for word in words], starts)

    def head_of(group: Sequence[Word], offsets: list[int]) -> int:
        own = bisect_right(starts, group[-1].end - 1) - 1
        head = int(labels[own][:-1])
        if starts[own + 1] != group[-1].end or head < 0:
            return NO_HEAD
        return bisect_right(offsets, starts[head + 1] - 1) - 1

    for groups in [ours] if ours == theirs else [ours, theirs]:
        offsets = [group[0].start for group in groups]
        heads = [head_of(group, offsets) for group in groups[:-1]]
        if len(groups) > 2 and max(heads) > 0:
            yield Example([shape_of(group) for group in groups], heads)


class Model(nn.Module):  # type: ignore[misc]
    """The same computation as `Network.probabilities`, on sentences of one length."""

    def __init__(self, features: int) -> None:
        super().__init__()
        self.embedding = nn.Embedding(features + 1, WIDTH, padding_idx=features)
        self.lstm = nn.LSTM(WIDTH, STATE, batch_first=True, bidirectional=True)
        self.dependent = nn.Linear(WIDTH + 2 * STATE, HIDDEN, bias=False)
        self.head = nn.Linear(WIDTH + 2 * STATE, HIDDEN, bias=False)
        self.pair = nn.Linear(sum(PAIR_VALUES), HIDDEN, bias=False)
        self.output = nn.Linear(HIDDEN, 1, bias=False)
        self.dropout = nn.Dropout(DROPOUT)
        self.embedding.weight.data *= 0.05

    def forward(self, rows: torch.Tensor, pairs: torch.Tensor) -> torch.Tensor:
        kept = (torch.rand(rows.shape) > FEATURE_DROPOUT) / (1 - FEATURE_DROPOUT)
        vectors = self.dropout((self.embedding(rows) * kept[..., None]).sum(2))
        states = torch.cat([vectors, self.dropout(self.lstm(vectors)[0])], -1)
        flags = torch.zeros(*pairs.shape[:3], sum(PAIR_VALUES)).scatter_(-1, pairs, 1.0)
        hidden = self.dependent(states)[:, :, None] + self.head(states)[:, None] + self.pair(flags)
        scores: torch.Tensor = self.output(hidden.relu())[:, :-1, :, 0]
        return scores.masked_fill(torch.ones(scores.shape[1:]).tril().bool(), -torch.inf)

    def arrays(self) -> dict[str, np.ndarray]:
        found = {name: getattr(self, name).weight.T for name in ("dependent", "head", "pair")}
        found |= {"embedding": self.embedding.weight[:-1], "output": self.output.weight[0]}
        lstm = dict(self.lstm.named_parameters())
        for direction, suffix in (("forward", "l0"), ("backward", "l0_reverse")):
            found[f"{direction}_input"] = lstm[f"weight_ih_{suffix}"].T
            found[f"{direction}_state"] = lstm[f"weight_hh_{suffix}"].T
            found[f"{direction}_bias"] = lstm[f"bias_ih_{suffix}"] + lstm[f"bias_hh_{suffix}"]
        return {name: weights.detach().numpy().astype(np.float16) for name, weights in found.items()}


def batches_of(examples: Sequence[Example], numbers: dict[str, int]) -> Iterator[tuple[torch.Tensor, ...]]:
    width = max(len(shape.features) for example in examples for shape in example.shapes)

    def rows_of(shape: Shape) -> list[int]:
        rows = [numbers[name] for name in shape.features if name in numbers]
        return rows + [len(numbers)] * (width - len(rows))

    for _, group in groupby(sorted(examples, key=lambda e: len(e.heads)), key=lambda e: len(e.heads)):
        alike = list(group)
        for batch in (alike[first : first + BATCH] for first in range(0, len(alike), BATCH)):
            yield (
                torch.tensor([[rows_of(shape) for shape in example.shapes] for example in batch]),
                torch.tensor(np.stack([pair_features(example.shapes) for example in batch])),
                torch.tensor([example.heads for example in batch]),
            )


def train(examples: Sequence[Example]) -> dict[str, np.ndarray]:
    torch.manual_seed(0)
    counts = Counter(name for example in examples for shape in example.shapes for name in shape.features)
    names = sorted(name for name, count in counts.items() if count >= RAREST)
    batches = list(batches_of(examples, {name: row for row, name in enumerate(names)}))
    model = Model(len(names))
    optimiser = torch.optim.AdamW(model.parameters(), RATE, weight_decay=0.1, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, RATE, EPOCHS * len(batches), pct_start=0.1)
    for epoch in range(EPOCHS):
        random.Random(epoch).shuffle(batches)
        for rows, pairs, heads in batches:
            optimiser.zero_grad()
            loss = nn.functional.cross_entropy(model(rows, pairs).flatten(0, 1), heads.flatten(), reduction="sum")
            torch.autograd.backward(loss / BATCH)
            nn.utils.clip_grad_norm_(model.parameters(), 5.0)
            optimiser.step()
            schedule.step()
    return {"features": np.frombuffer("\n".join(names).encode(), np.uint8), **model.arrays()}


def main() -> None:
    parser = argparse.ArgumentParser(description="Train the dependency parser.")
    parser.add_argument("data", type=Path)
    with lzma.open(parser.parse_args().data / "corpus/dependencies-train.txt.xz", "rt", encoding="utf-8") as file:
        lines = file.read().splitlines()
    analyser = Analyser()
    arrays = train([example for line in lines for example in examples_of(line, analyser)])
    np.savez_compressed(RESOURCES / MODEL, allow_pickle=False, **arrays)


if __name__ == "__main__":
    main()
