"""The child process: reads requests from standard input and writes replies to standard output."""

import importlib
import logging
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable
from typing import BinaryIO

from proofreader.engine.core.tuning import tune_process
from proofreader.engine.japanese.index import ensure_index, index_is_built
from proofreader.service.dispatch import Dispatcher
from proofreader.service.protocol import Envelope, Failed, Preparing, describe

logger = logging.getLogger(__name__)
_NICENESS = 5  # When cores are short, a keystroke goes before checking.
# On Windows, loading one of these can hang for as long as another thread waits on standard input (numpy/numpy#24290).
NATIVE_LIBRARIES = ("numpy", "rapidfuzz.distance", "regex", "lxml.etree")


def _take_pipes() -> tuple[BinaryIO, BinaryIO]:
    """Leaves the null device in their place, so that no library, whenever it loads, waits on one or prints to one."""
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    null = os.open(os.devnull, os.O_RDWR)
    for standard in (0, 1):
        os.dup2(null, standard)
    os.close(null)
    return requests, replies


def _listen(requests: BinaryIO, dispatcher: Dispatcher) -> None:
    """Ends the process when the pipe closes, so that even an editor that was killed leaves no orphan."""
    try:
        while True:
            dispatcher.post(pickle.load(requests))
    finally:
        os._exit(0)


def _serve(requests: BinaryIO, send: Callable[[Envelope], None]) -> None:
    for name in NATIVE_LIBRARIES:
        importlib.import_module(name)
    dispatcher = Dispatcher(send)
    threading.Thread(target=_listen, args=(requests, dispatcher), daemon=True).start()
    if not index_is_built():
        send(Envelope(None, Preparing()))
        ensure_index()
    while True:
        if not dispatcher.step():
            dispatcher.rest()


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C in the terminal is the window's to handle.
    tune_process()
    if sys.platform != "win32":  # There, the window starts it at a low priority.
        os.nice(_NICENESS)
    requests, replies = _take_pipes()

    def send(envelope: Envelope) -> None:
        replies.write(pickle.dumps(envelope, pickle.HIGHEST_PROTOCOL))
        replies.flush()

    try:
        _serve(requests, send)
    except BrokenPipeError:
        os._exit(0)  # The editor has gone.
    except Exception as error:
        logger.exception("Checking stopped")
        send(Envelope(None, Failed(describe(error))))


if __name__ == "__main__":
    main()
