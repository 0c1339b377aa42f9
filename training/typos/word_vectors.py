"""Trains the word vectors: each word is told from its homophones, and from words at large, by its neighbours."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import torch
from torch.nn import functional

from proofreader.engine.models.tokens import CLASSES, COLUMNS, MOST_RIVALS, Encoder
from proofreader.engine.models.vectors import NEIGHBOURS, STEPS_PER_UNIT
from training.typos.corpus import Corpus

_WIDTH, _BATCH, _SAMPLED = 64, 4096, 96
_STEPS = 4000
# A commoner word is thinned out. Words with homophones get the most practice.
_PLENTY, _PLENTY_WITH_RIVALS = 60, 1500
_COUNT_OF_UNLISTED = 10


def train_vectors(corpora: Sequence[Corpus], folder: Path) -> None:
    encoder, random = Encoder(folder), np.random.default_rng(0)
    rows = np.concatenate([corpus.rows(encoder) for corpus in corpora])
    firsts = np.cumsum([0, *(len(corpus.types) for corpus in corpora)])
    types = np.concatenate([corpus.numbers + int(first) for corpus, first in zip(corpora, firsts, strict=False)])
    choices = np.column_stack((rows[:, COLUMNS.index("number")], rows[:, -MOST_RIVALS:]))
    numbers = choices[:, 0].astype(np.int32)[types]
    counts = np.bincount(numbers, minlength=encoder.size) + 1
    plenty = np.full(encoder.size, _PLENTY)
    plenty[choices[choices[:, 1] > 0]] = _PLENTY_WITH_RIVALS
    shares = np.minimum((plenty / counts) ** 0.65, 1)
    shares[:CLASSES] = 0
    places = (random.random(len(numbers), np.float32) < shares.astype(np.float32)[numbers]).nonzero()[0]
    places = np.resize(random.permutation(places), (_STEPS, _BATCH))
    practice = torch.tensor(np.log(counts * shares + 1e-9), dtype=torch.float32)

    torch.manual_seed(0)
    as_context = (torch.randn(encoder.size, _WIDTH) * 0.1).requires_grad_()
    as_target = torch.zeros(encoder.size, _WIDTH, requires_grad=True)
    by_place = (
        (torch.randn(len(NEIGHBOURS), _WIDTH) * 0.3 + 0.6) / torch.tensor(NEIGHBOURS).abs().sqrt()[:, None]
    ).requires_grad_()
    groups = [{"params": [as_context, as_target], "lr": 0.012}, {"params": [by_place], "lr": 0.004}]
    optimiser = torch.optim.AdamW(groups, betas=(0.9, 0.998), weight_decay=0.06, fused=True)
    schedule = torch.optim.lr_scheduler.LambdaLR(optimiser, lambda step: 1 - step / _STEPS)
    for step, batch in enumerate(places):
        around = torch.from_numpy(numbers.take(batch[:, None] + NEIGHBOURS, mode="clip").astype(np.int64))
        rivals = torch.from_numpy(choices[types[batch]])
        contexts = (functional.embedding(around, as_context) * by_place).sum(1)
        targets = functional.embedding(rivals, as_target)
        fits = (targets * contexts[:, None]).sum(2)
        among_rivals = -(fits + practice[rivals]).log_softmax(1)[:, 0].mean()
        at_large = -torch.cat((fits[:, :1], contexts @ targets[:_SAMPLED, 0].T), 1).log_softmax(1)[:, 0].mean()
        (2 * among_rivals + at_large).backward()
        optimiser.step()
        optimiser.zero_grad()
        schedule.step()
        if step % 250 == 0:
            print(f"vectors, step {step}: loss {among_rivals.item():.3f} and {at_large.item():.3f}", flush=True)

    vectors = torch.stack((as_context, as_target)).detach().numpy() * STEPS_PER_UNIT
    vectors[1, :CLASSES], counts[:CLASSES] = 0, _COUNT_OF_UNLISTED
    priors = np.log(counts).astype(np.float16)
    priors[0] = -100  # no rival
    np.save(folder / "vectors.npy", vectors.round().clip(-127, 127).astype(np.int8))
    np.savez_compressed(folder / "vector-weights.npz", places=by_place.detach().numpy(), priors=priors)
