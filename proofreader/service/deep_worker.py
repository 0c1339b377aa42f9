"""The deep check's own process. A paragraph can take it a second, which the quick marks must not wait for."""

import logging
import subprocess
import threading
from collections.abc import Callable
from contextlib import suppress
from queue import SimpleQueue
from typing import NamedTuple

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.blocks import Block
from proofreader.engine.runner.batch import checker_for
from proofreader.engine.runner.checker import ParagraphResult
from proofreader.service.child import Parent, read_messages, start_child, write_message
from proofreader.service.protocol import describe

logger = logging.getLogger(__name__)
_MODULE = "proofreader.service.deep_worker"
_NICENESS = 10  # on top of the quick check's
_DIED = Message(
    "its process ended unexpectedly; memory may be short", "プロセスが異常終了しました。メモリ不足の可能性があります"
)

Outcome = ParagraphResult | Message


class Task(NamedTuple):
    block: Block
    settings: Settings


class DeepWorker:
    """Takes one task at a time, and starts its process for the first. `wake` is called from another thread."""

    def __init__(self, wake: Callable[[], None]) -> None:
        self.task: Task | None = None
        self._wake = wake
        self._child: subprocess.Popen[bytes] | None = None
        self._tasks: SimpleQueue[Task | None] = SimpleQueue()
        self._outcomes: SimpleQueue[Outcome] = SimpleQueue()

    def submit(self, task: Task) -> None:
        self.task = task
        if not self._child:
            try:
                self._child = start_child(_MODULE)
            except OSError as error:
                self._outcomes.put(describe(error))
                self._wake()
                return
            threading.Thread(target=self._relay, args=(self._child, self._tasks, self._outcomes), daemon=True).start()
        self._tasks.put(task)

    def take(self) -> tuple[Task, Outcome] | None:
        """The task with its outcome, once it is finished."""
        if not self.task or self._outcomes.empty():
            return None
        task, outcome, self.task = self.task, self._outcomes.get(), None
        if isinstance(outcome, Message):
            self.stop()
        return task, outcome

    def stop(self) -> None:
        """Gives the model's memory back."""
        if self._child:
            self._child.kill()
            self._tasks.put(None)
            self._child, self.task, self._tasks, self._outcomes = None, None, SimpleQueue(), SimpleQueue()

    def _relay(
        self, child: subprocess.Popen[bytes], tasks: SimpleQueue[Task | None], outcomes: SimpleQueue[Outcome]
    ) -> None:
        """Even writing a task can wait, for as long as the child takes to start."""
        assert child.stdin is not None and child.stdout is not None
        replies = read_messages(child.stdout)
        with suppress(OSError), child:
            while task := tasks.get():
                with suppress(OSError):
                    write_message(child.stdin, tuple(task))
                outcomes.put(next(replies, _DIED))
                self._wake()


def main() -> None:
    parent = Parent(_NICENESS)
    tasks: SimpleQueue[tuple[Block, Settings]] = SimpleQueue()
    parent.listen(tasks.put)
    while True:
        block, settings = tasks.get()
        try:
            parent.send(checker_for(settings).check_paragraph(block))
        except ProofreaderError as error:
            parent.send(error.message)
        except Exception as error:
            logger.exception("The deep check stopped")
            parent.send(describe(error))


if __name__ == "__main__":
    main()
