"""In the child process: sharing its time between the open documents."""

import logging
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from queue import Empty, SimpleQueue

from proofreader.engine.core.messages import ProofreaderError
from proofreader.service.answers import answer
from proofreader.service.deep_worker import DeepWorker
from proofreader.service.protocol import (
    Answer,
    Ask,
    Cancel,
    Close,
    Envelope,
    Failed,
    Focus,
    Look,
    Progress,
    Revise,
    Started,
    describe,
)
from proofreader.service.schedule import Schedule

logger = logging.getLogger(__name__)
_PROGRESS_STEP = 0.01


class _CancelledError(Exception):
    """The user no longer wants the answer."""


class _Document:
    def __init__(self, number: int, reply: Callable[[object], None]) -> None:
        self.number, self.reply = number, reply
        self.schedule = Schedule(reply)
        self.requests: deque[object] = deque()
        self.served_at = 0.0
        self.is_being_served = self.is_closed = False

    def wait(self) -> float | None:
        """Seconds until it wants a turn; None if it has no work."""
        patience = 0 if self.requests else self.schedule.patience()
        return None if patience is None else max(0, self.served_at + patience - time.monotonic())


class Dispatcher:
    """The document that the user was in last goes first, then the one before it, and so on."""

    def __init__(self, send: Callable[[Envelope], None]) -> None:
        self._send = send
        self._inbox: SimpleQueue[Envelope | None] = SimpleQueue()  # None only ends a rest
        self._cancelled: set[int] = set()
        self._documents: dict[int, _Document] = {}  # in the order of their turns
        self._announced: _Document | None = None
        self._deep_worker = DeepWorker(wake=partial(self._inbox.put, None))

    def post(self, envelope: Envelope) -> None:
        """May be called from another thread."""
        if isinstance(envelope.message, Cancel):
            self._cancelled.add(envelope.message.number)
        else:
            self._inbox.put(envelope)

    def step(self) -> bool:
        """Gives one document a turn. False if none wants one yet."""
        self._collect()
        due = next((document for document in self._documents.values() if document.wait() == 0), None)
        if due:
            self._serve(due)
        return due is not None

    def rest(self) -> None:
        """Until a request comes, or a document wants a turn."""
        waits = [document.wait() for document in self._documents.values()]
        if not self._deep_worker.task:
            waits += [document.schedule.deep.wait() for document in self._documents.values()]
        with suppress(Empty):
            self._file(self._inbox.get(timeout=min((wait for wait in waits if wait is not None), default=None)))

    def _collect(self) -> None:
        while not self._inbox.empty():
            self._file(self._inbox.get())
        self._tend_deep_worker()

    def _tend_deep_worker(self) -> None:
        worker, schedules = self._deep_worker, [document.schedule for document in self._documents.values()]
        if finished := worker.take():
            for schedule in schedules:
                schedule.finish_deep_task(*finished)
        if not any(schedule.deep.is_on for schedule in schedules):
            worker.stop()
        elif not worker.task and (due := next((s for s in schedules if s.deep.wait() == 0), None)):
            worker.submit(due.next_deep_task())

    def _file(self, envelope: Envelope | None) -> None:
        if envelope is None:
            return
        number, request = envelope
        assert number is not None
        if number not in self._documents:
            self._documents[number] = _Document(number, partial(self._reply, number))
        document = self._documents[number]
        if isinstance(request, Close):
            self._close(document)
        elif isinstance(request, Focus):
            self._documents = {number: document} | self._documents
        else:
            document.requests.append(request)

    def _reply(self, number: int, message: object) -> None:
        self._send(Envelope(number, message))

    def _close(self, document: _Document) -> None:
        document.is_closed = True
        self._documents.pop(document.number, None)

    def _announce(self, document: _Document) -> None:
        if document is not self._announced:
            self._announced = document
            document.reply(Started())

    def _serve(self, document: _Document) -> None:
        self._announce(document)
        document.is_being_served = True
        request = document.requests.popleft() if document.requests else None
        try:
            if isinstance(request, Revise):
                document.schedule.revise(request)
            elif isinstance(request, Look):
                document.schedule.look(request)
            elif isinstance(request, Ask):
                self._answer(document, request)
            else:
                document.schedule.work()
        except BrokenPipeError:
            raise
        except Exception as error:
            logger.exception("Checking a document stopped")
            self._close(document)
            document.reply(Failed(describe(error)))
        document.is_being_served, document.served_at = False, time.monotonic()

    def _give_way(self, document: _Document) -> None:
        """A long query does not hold up the window that the user has gone on to."""
        self._collect()
        active = next(iter(self._documents.values()), None)
        while active and not active.is_being_served and not active.is_closed and active.wait() == 0:
            self._serve(active)
        self._announce(document)

    def _answer(self, document: _Document, ask: Ask) -> None:
        shown = 0.0

        def progress(share_done: float) -> None:
            nonlocal shown
            self._give_way(document)
            if ask.number in self._cancelled or document.is_closed:
                raise _CancelledError
            if abs(share_done - shown) >= _PROGRESS_STEP:
                shown = share_done
                document.reply(Progress(ask.number, share_done))

        try:
            progress(0)
            document.reply(Answer(ask.number, answer(ask.query, document.schedule, progress)))
        except _CancelledError:
            self._cancelled.discard(ask.number)
        except ProofreaderError as error:
            document.reply(Answer(ask.number, None, error.message))
        except Exception as error:
            logger.exception("A query failed")
            document.reply(Answer(ask.number, None, describe(error)))
