"""The child process that runs the engine, and the worker threads that talk to it.

Python runs one thread at a time, so analysis on a thread of this process would make every keystroke wait.
"""

import contextlib
import subprocess
import threading
from queue import SimpleQueue
from typing import IO

from PySide6.QtCore import QObject, Qt, Signal

from proofreader.service.child import read_messages, start_child, write_message
from proofreader.service.protocol import Envelope, Started

_SERVICE = "proofreader.service.server"


class EngineProcess(QObject):
    """Shared by all windows, each through a `Channel`.

    `received` and `ended` arrive on the window's thread. Neither `send` nor `stop` waits for the engine.
    """

    received = Signal(object)
    ended = Signal()
    _arrived = Signal(object, object)

    def __init__(self, module: str | None = None) -> None:
        """`module` is run in place of the checking service."""
        super().__init__()
        self._module = module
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
        try:
            self._child = start_child(self._module or _SERVICE)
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
            for reply in read_messages(child.stdout):
                self._arrived.emit(child, reply)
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
            write_message(pipe, request)
