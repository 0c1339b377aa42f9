"""The child process: reads requests from standard input and writes replies to standard output."""

import logging
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable
from queue import Empty, SimpleQueue
from typing import BinaryIO

from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.tuning import collect_garbage_seldom
from proofreader.engine.japanese.index import ensure_index, index_is_built
from proofreader.service.answers import answer
from proofreader.service.protocol import Answer, Ask, Cancel, Failed, Look, Preparing, Progress, Revise, describe
from proofreader.service.schedule import Schedule

logger = logging.getLogger(__name__)
_NICENESS = 5  # When cores are short, a keystroke goes before checking.


class _CancelledError(Exception):
    """The user no longer wants the answer."""


class Service:
    def __init__(self, reply: Callable[[object], None]) -> None:
        self._reply = reply
        self._inbox: SimpleQueue[object] = SimpleQueue()
        self._cancelled: set[int] = set()
        self._schedule = Schedule(reply)

    def listen(self, requests: BinaryIO) -> None:
        """Ends the process when the pipe closes, so that even a window that was killed leaves no orphan."""
        try:
            while True:
                request = pickle.load(requests)
                if isinstance(request, Cancel):
                    self._cancelled.add(request.number)
                else:
                    self._inbox.put(request)
        finally:
            os._exit(0)

    def serve(self) -> None:
        if not index_is_built():
            self._reply(Preparing())
            ensure_index()
        while True:
            try:
                request = self._inbox.get(timeout=self._schedule.patience())
            except Empty:
                request = None
            if isinstance(request, Revise):
                self._schedule.revise(request)
            elif isinstance(request, Look):
                self._schedule.look(request)
            elif isinstance(request, Ask):
                self._answer(request)
            else:
                self._schedule.work()

    def _answer(self, ask: Ask) -> None:
        shown = 0.0

        def progress(share_done: float) -> None:
            nonlocal shown
            if ask.number in self._cancelled:
                raise _CancelledError
            if abs(share_done - shown) >= 0.01:
                shown = share_done
                self._reply(Progress(ask.number, share_done))

        try:
            progress(0)
            self._reply(Answer(ask.number, answer(ask.query, self._schedule, progress)))
        except _CancelledError:
            self._cancelled.discard(ask.number)
        except ProofreaderError as error:
            self._reply(Answer(ask.number, None, error.message))
        except Exception as error:
            logger.exception("A query failed")
            self._reply(Answer(ask.number, None, describe(error)))


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C in the terminal is the window's to handle.
    collect_garbage_seldom()
    if sys.platform != "win32":  # There, the window starts it at a low priority.
        os.nice(_NICENESS)
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    sys.stdout = sys.stderr  # A stray print must not land among the replies.

    def reply(message: object) -> None:
        replies.write(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
        replies.flush()

    service = Service(reply)
    requests = os.fdopen(os.dup(sys.stdin.fileno()), "rb")
    threading.Thread(target=service.listen, args=(requests,), daemon=True).start()
    try:
        service.serve()
    except BrokenPipeError:
        os._exit(0)  # The window has gone.
    except Exception as error:
        logger.exception("Checking stopped")
        reply(Failed(describe(error)))


if __name__ == "__main__":
    main()
