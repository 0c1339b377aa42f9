"""One document's line to the checking process, which all documents share."""

from itertools import count

from PySide6.QtCore import QObject, Signal

from proofreader.service.protocol import Close, Envelope, Failed, Focus, Started
from proofreader.ui.checking.process import EngineProcess

_numbers = count()


class Channel(QObject):
    received = Signal(object)
    ended = Signal()  # The process died while it worked on this document, or before it worked on any.
    interrupted = Signal()  # It died over another document. Send this one again, which starts a new process.

    def __init__(self, engine: EngineProcess, parent: QObject) -> None:
        super().__init__(parent)
        self._engine = engine
        self._number = next(_numbers)
        self._is_open = False
        self._is_suspect = True
        engine.received.connect(self._receive)
        engine.ended.connect(self._notice_end)

    def send(self, request: object) -> None:
        if not self._is_open:
            self._is_open, self._is_suspect = True, not self._engine.has_started_work
        self._engine.send(Envelope(self._number, request))

    def focus(self) -> None:
        """Puts this document before the others."""
        if self._is_open:
            self.send(Focus())

    def close(self) -> None:
        """The process forgets the document, and replies still on their way are dropped. `send` starts afresh."""
        if self._is_open and self._engine.pid:
            self.send(Close())
        self._is_open, self._number = False, next(_numbers)

    def _receive(self, envelope: Envelope) -> None:
        number, reply = envelope
        if isinstance(reply, Started):
            self._is_suspect = number == self._number
        elif self._is_open and number in (None, self._number):
            self.received.emit(reply)
            if isinstance(reply, Failed):
                self.close()
                self.ended.emit()

    def _notice_end(self) -> None:
        if self._is_open:
            self._is_open = False
            (self.ended if self._is_suspect else self.interrupted).emit()
