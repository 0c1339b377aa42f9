"""A pool of worker processes that never outlive the one that started them."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager

from proofreader.engine.core.tuning import tune_process

# Windows cannot wait on more handles.
_MOST_ON_WINDOWS = 61


@contextmanager
def worker_pool(workers: int) -> Iterator[ProcessPoolExecutor]:
    if sys.platform == "win32":
        workers = min(workers, _MOST_ON_WINDOWS)
    # Forking skips the imports; it is safe only on Linux.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    pool = ProcessPoolExecutor(workers, context, initializer=_start_worker)
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to handle.
    tune_process()
    gc.freeze()  # A collection would otherwise copy every page that is shared with the parent.
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A parent that was killed cannot stop its workers, and they would hold its standard output open."""
    parent = multiprocessing.parent_process()
    assert parent is not None
    # A forked worker also inherits its elders' lifelines, so they end in turn, the youngest first.
    parent.join()
    os._exit(1)
