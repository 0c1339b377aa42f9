"""Settings of the whole process that suit the engine. Only Proofreader's own processes make them, never the API."""

import atexit
import gc
import os

# The models' matrices are small: more threads only spin, and take the cores from other workers.
ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "VECLIB_MAXIMUM_THREADS", "MKL_NUM_THREADS"), "1")
# Analysis makes millions of tuples and next to no cycles, so frequent collection only scans the caches again.
_COLLECTION_THRESHOLDS = (500_000, 50, 100)


def tune_process() -> None:
    """Call it before the engine is imported."""
    gc.set_threshold(*_COLLECTION_THRESHOLDS)
    atexit.register(gc.freeze)  # Nor is a last collection worth waiting for.
    for name, value in ONE_THREAD.items():
        os.environ.setdefault(name, value)
    from proofreader.engine.core.regexes import cache_regexes  # The window imports this module, and has no use for it.

    cache_regexes()
