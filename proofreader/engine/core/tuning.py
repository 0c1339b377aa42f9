"""Settings of the whole process that suit the engine. Only Proofreader's own processes make them, never the API."""

import gc
import os

# The tagger's matrices are small: more threads only spin, and take the cores from other workers.
ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "VECLIB_MAXIMUM_THREADS", "MKL_NUM_THREADS"), "1")


def use_one_thread() -> None:
    """Call it before NumPy is imported."""
    for name, value in ONE_THREAD.items():
        os.environ.setdefault(name, value)


def collect_garbage_seldom() -> None:
    """Analysis makes millions of tuples and next to no cycles, so frequent collection only scans the caches again."""
    gc.set_threshold(200_000, 50, 100)
