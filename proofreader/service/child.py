"""Child processes that read pickled requests from standard input and write replies to standard output."""

import importlib
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import IO, Any

from proofreader.engine.core.tuning import ONE_THREAD, tune_process

_WINDOWS_FLAGS = getattr(subprocess, "CREATE_NO_WINDOW", 0) | getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0)
# On Windows, loading one of these can hang for as long as another thread waits on standard input (numpy/numpy#24290).
_NATIVE_LIBRARIES = ("numpy", "rapidfuzz.distance", "regex", "lxml.etree")


def start_child(module: str) -> subprocess.Popen[bytes]:
    # The same modules as here, and never a stray one from the folder of a manuscript (-P).
    environment = {**ONE_THREAD, **os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    return subprocess.Popen(
        [sys.executable, "-P", "-m", module],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=environment,
        creationflags=_WINDOWS_FLAGS,
    )


def write_message(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
    pipe.flush()


def read_messages(pipe: IO[bytes]) -> Iterator[Any]:
    """Until the other process ends, perhaps in mid-message."""
    with pipe, suppress(EOFError, pickle.UnpicklingError):
        while True:
            yield pickle.load(pipe)


class Parent:
    """A child's line to the process that started it. Make it first, as it also sets the child up."""

    def __init__(self, niceness: int) -> None:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C in the terminal is the window's to handle.
        tune_process()
        if sys.platform != "win32":  # There, it is started at a low priority.
            os.nice(niceness)
        # The null device takes the pipes' place, so that no library, whenever it loads, waits on one or prints to one.
        self._requests, self._replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
        null = os.open(os.devnull, os.O_RDWR)
        for standard in (0, 1):
            os.dup2(null, standard)
        os.close(null)

    def send(self, reply: object) -> None:
        try:
            write_message(self._replies, reply)
        except BrokenPipeError:
            os._exit(0)

    def listen(self, receive: Callable[[Any], None]) -> None:
        """On a thread, which ends the process when the pipe closes: even a parent that is killed leaves no orphan."""

        def relay() -> None:
            try:
                for request in read_messages(self._requests):
                    receive(request)
            finally:
                os._exit(0)

        for name in _NATIVE_LIBRARIES:
            importlib.import_module(name)
        threading.Thread(target=relay, daemon=True).start()
