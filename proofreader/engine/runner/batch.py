"""Checking many documents, or one long one, on every core."""

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, suppress
from functools import lru_cache
from itertools import islice
from typing import Any, NamedTuple

from proofreader.engine.core.findings import Finding
from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.blocks import Block
from proofreader.engine.japanese.wrapping import blocks_of
from proofreader.engine.models.ngrams import load_common_words
from proofreader.engine.runner.checker import Checker, ParagraphResult
from proofreader.engine.runner.issue import Issue

_PIECE_CHARACTERS = 3000
# Below this, starting a process costs more than it saves.
_CHARACTERS_PER_WORKER = 12_000
# From this many characters, loading the common words saves more than it costs.
_LONG_JOB = 50_000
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
    tasks = [_tasks(job) for job in jobs]
    for job, of_job, outcome in zip(jobs, tasks, _outcomes(jobs, tasks, workers, progress), strict=True):
        if isinstance(outcome, ProofreaderError) or of_job[0] is job:
            yield outcome
        else:
            yield checker_for(job.settings).assemble(outcome)


def check_issue(
    jobs: Sequence[Job], workers: int | None = None, progress: Callable[[float], None] = lambda share: None
) -> tuple[list[list[Finding] | ProofreaderError], Issue]:
    """Like `check_all`, with spellings and names compared across the jobs. One that fails has no part in the issue."""
    outcomes = list(_outcomes(jobs, [list(_pieces(job)) for job in jobs], workers, progress))
    issue = Issue([[] if isinstance(outcome, ProofreaderError) else outcome for outcome in outcomes])
    findings = issue.findings([checker_for(job.settings) for job in jobs])
    return [o if isinstance(o, ProofreaderError) else f for o, f in zip(outcomes, findings, strict=True)], issue


def _outcomes(
    jobs: Sequence[Job], tasks: Sequence[Sequence[Job | _Piece]], workers: int | None, progress: Callable[[float], None]
) -> Iterator[list[Any] | ProofreaderError]:
    """For each job in turn, what its tasks gave."""
    flat = [task for of_job in tasks for task in of_job]
    if not workers:
        workers = min(_cores(), _MOST_DEEP_WORKERS) if any(job.settings.deep for job in jobs) else _cores()
    size = sum(map(_size, jobs))
    workers = min(workers, size // _CHARACTERS_PER_WORKER)
    if size >= _LONG_JOB:
        with suppress(ProofreaderError):  # A damaged model is reported by each job that needs it.
            load_common_words()
    with ExitStack() as stack:
        if workers > 1:
            # Slow to import, and needed only now.
            from proofreader.engine.runner.workers import worker_pool

            # Forked workers inherit what this loads: the dictionaries, the rules and the models.
            _run(Job([Passage(_WARM_UP)], jobs[0].settings))
            outcomes = stack.enter_context(worker_pool(workers)).map(_run, flat)
        else:
            outcomes = map(_run, flat)
        done = 0
        for of_job in tasks:
            items: list[Any] = []
            failure = None
            for outcome in islice(outcomes, len(of_job)):
                if isinstance(outcome, ProofreaderError):
                    failure = outcome
                else:
                    items += outcome
                done += 1
                progress(done / len(flat))
            yield failure or items


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _cost(job: Job) -> int:
    return _DEEP_COST if job.settings.deep else 1


def _size(job: Job) -> int:
    return sum(len(passage.text) for passage in job.passages) * _cost(job)


def _tasks(job: Job) -> Sequence[Job | _Piece]:
    """A short document goes to a worker whole, since its findings are far quicker to send back than its mentions."""
    return [job] if _size(job) < 2 * _PIECE_CHARACTERS else list(_pieces(job))


def _pieces(job: Job) -> Iterator[_Piece]:
    blocks = blocks_of(job.passages)
    start = size = 0
    for end, block in enumerate(blocks, 1):
        size += sum(len(line.text) for line in block.lines) * _cost(job)
        if size >= _PIECE_CHARACTERS or end == len(blocks):
            yield _Piece(blocks[start:end], job.settings)
            start, size = end, 0


def _run(task: Job | _Piece) -> list[Finding] | list[ParagraphResult] | ProofreaderError:
    checker = checker_for(task.settings)
    try:
        return checker.check(task.passages) if isinstance(task, Job) else checker.check_paragraphs(task.blocks)
    except ProofreaderError as error:
        return error
