"""The child process that runs the engine, and the worker threads that talk to it.

Python runs one thread at a time, so analysis on a thread of this process would make every keystroke wait.
"""

import contextlib
import os
import pickle
import subprocess
import sys
import threading
from queue import SimpleQueue
from typing import IO

from PySide6.QtCore import QObject, Qt, Signal

from proofreader.engine.core.tuning import ONE_THREAD
from proofreader.service.protocol import Envelope, Started

_SERVICE = "proofreader.service.server"
_WINDOWS_FLAGS = getattr(subprocess, "CREATE_NO_WINDOW", 0) | getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0)


class EngineProcess(QObject):
    """Shared by all windows, each through a `Channel`.

    `received` and `ended` arrive on the window's thread. Neither `send` nor `stop` waits for the engine.
    """

    received = Signal(object)
    ended = Signal()
    _arrived = Signal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self.has_started_work = False
        self._child: subprocess.Popen[bytes] | None = None
        self._outbox: SimpleQueue[object] = SimpleQueue()
        self._threads: list[threading.Thread] = []
        self._arrived.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def pid(self) -> int | None:
        return self._child.pid if self._child else None

    def start(self) -> None:
        if self._child:
            return
        # The same modules as here, and never a stray one from the folder of a manuscript (-P).
        environment = {**ONE_THREAD, **os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
        try:
            self._child = subprocess.Popen(
                [sys.executable, "-P", "-m", _SERVICE],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=environment,
                creationflags=_WINDOWS_FLAGS,
            )
        except OSError:
            self._arrived.emit(None, None)
            return
        self._outbox = SimpleQueue()
        self._threads = [
            threading.Thread(target=_write, args=(self._outbox, self._child.stdin), daemon=True),
            threading.Thread(target=self._read, args=(self._child,), daemon=True),
        ]
        for thread in self._threads:
            thread.start()

    def send(self, request: Envelope) -> None:
        self.start()
        self._outbox.put(request)

    def stop(self) -> None:
        """The child holds nothing of the user's, so it is killed and not asked."""
        child, self._child = self._child, None
        self.has_started_work = False
        if child:
            child.kill()
            self._outbox.put(None)
            child.wait()
            for thread in self._threads:
                thread.join()

    def _read(self, child: subprocess.Popen[bytes]) -> None:
        assert child.stdout is not None
        try:
            with child.stdout, contextlib.suppress(EOFError, pickle.UnpicklingError):  # it died, perhaps in mid-reply
                while True:
                    self._arrived.emit(child, pickle.load(child.stdout))
        finally:
            self._arrived.emit(child, None)

    def _deliver(self, child: object, reply: Envelope | None) -> None:
        if child is not self._child:
            return
        if reply is None:
            self.stop()
            self.ended.emit()
        else:
            self.has_started_work |= isinstance(reply.message, Started)
            self.received.emit(reply)


def _write(outbox: SimpleQueue[object], pipe: IO[bytes]) -> None:
    # A broken pipe means that the child has gone, which the reading thread reports.
    with contextlib.suppress(OSError), pipe:
        while (request := outbox.get()) is not None:
            pickle.dump(request, pipe, pickle.HIGHEST_PROTOCOL)
            pipe.flush()
