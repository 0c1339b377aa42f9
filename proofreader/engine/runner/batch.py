"""Checking many documents, or one long one, on every core."""

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from proofreader.engine.core.findings import Finding
from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.blocks import Block
from proofreader.engine.japanese.wrapping import blocks_of
from proofreader.engine.runner.checker import Checker, ParagraphResult

_PIECE_CHARACTERS = 3000
# Below this, starting a process costs more than it saves.
_CHARACTERS_PER_WORKER = 12_000
_WARM_UP = "新しいレストランの料理は、とても美味しかったと彼女は言う。"
# How many times longer a character takes in the deep check.
_DEEP_COST = 15
# Except where they are forked, each holds its own copy of the model.
_MOST_DEEP_WORKERS = 3


class Job(NamedTuple):
    passages: Sequence[Passage]
    settings: Settings


class _Piece(NamedTuple):
    blocks: Sequence[Block]
    settings: Settings


checker_for = lru_cache(maxsize=4)(Checker)


def check_all(
    jobs: Sequence[Job], workers: int | None = None, progress: Callable[[float], None] = lambda share: None
) -> Iterator[list[Finding] | ProofreaderError]:
    """For each job in turn, its findings or the reason why it could not be checked."""
    pieces = [list(_pieces(job)) for job in jobs]
    flat = [piece for of_job in pieces for piece in of_job]
    size = sum(len(passage.text) * _cost(job) for job in jobs for passage in job.passages)
    if not workers:
        workers = min(_cores(), _MOST_DEEP_WORKERS) if any(job.settings.deep for job in jobs) else _cores()
    workers = min(workers, size // _CHARACTERS_PER_WORKER)
    with ExitStack() as stack:
        if workers > 1:
            # Slow to import, and needed only now.
            from proofreader.engine.runner.workers import worker_pool

            # Forked workers inherit what this loads: the dictionaries, the rules and the models.
            _check_piece(_Piece([Block.of(Passage(_WARM_UP))], flat[0].settings))
            outcomes = stack.enter_context(worker_pool(workers)).map(_check_piece, flat)
        else:
            outcomes = map(_check_piece, flat)
        done = 0
        for job, of_job in zip(jobs, pieces, strict=True):
            results: list[ParagraphResult] = []
            failure = None
            for outcome in islice(outcomes, len(of_job)):
                if isinstance(outcome, ProofreaderError):
                    failure = outcome
                else:
                    results += outcome
                done += 1
                progress(done / len(flat))
            yield failure or checker_for(job.settings).assemble(results)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _cost(job: Job) -> int:
    return _DEEP_COST if job.settings.deep else 1


def _pieces(job: Job) -> Iterator[_Piece]:
    blocks = blocks_of(job.passages)
    start = size = 0
    for end, block in enumerate(blocks, 1):
        size += sum(len(line.text) for line in block.lines) * _cost(job)
        if size >= _PIECE_CHARACTERS or end == len(blocks):
            yield _Piece(blocks[start:end], job.settings)
            start, size = end, 0


def _check_piece(piece: _Piece) -> list[ParagraphResult] | ProofreaderError:
    try:
        return list(map(checker_for(piece.settings).check_paragraph, piece.blocks))
    except ProofreaderError as error:
        return error
