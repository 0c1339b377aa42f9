"""In the child process: how far one document's deep check has got."""

import time
from collections.abc import Iterable
from dataclasses import replace

from proofreader.engine.core.messages import Message
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.blocks import Block
from proofreader.engine.runner.checker import ParagraphResult
from proofreader.service.carrying import carried_over
from proofreader.service.deep_worker import Outcome, Task
from proofreader.service.protocol import DeepProgress

# While the user types, each version of the paragraph would be out of date before it was checked.
_TYPING_PAUSE = 0.6
# After an edit of more paragraphs than this, their marks wait for the new results.
_MOST_CARRIED = 8


class DeepPass:
    def __init__(self) -> None:
        self._results: dict[Block, ParagraphResult] = {}
        self._settings: Settings | None = None  # None while the deep check is off
        self._blocks: dict[Block, None] = {}  # in the document's order
        self._waiting: dict[Block, None] = {}
        self._earlier: dict[Block, list[ParagraphResult]] = {}  # what each edited paragraph was made from
        self._failure: Message | None = None
        self._ready_at = 0.0

    @property
    def is_on(self) -> bool:
        return self._settings is not None and self._failure is None

    def configure(self, settings: Settings) -> None:
        wanted = replace(settings, ignored=frozenset()) if settings.deep else None  # Ignores apply afterwards.
        if wanted != self._settings:
            self._settings, self._failure, self._results, self._earlier = wanted, None, {}, {}

    def revise(self, blocks: Iterable[Block]) -> None:
        with_text = (block for block in blocks if any(passage.text for passage in block.lines))
        before, self._blocks = self._blocks, dict.fromkeys(with_text if self._settings else ())
        gone, new = before.keys() - self._blocks.keys(), self._blocks.keys() - before.keys()
        earlier = [self._results[block] for block in gone if block in self._results]
        earlier += [result for block in gone for result in self._earlier.pop(block, ())]
        if 0 < len(earlier) <= _MOST_CARRIED and len(new) <= _MOST_CARRIED:
            self._earlier |= dict.fromkeys(new, earlier)
        self._results = {block: result for block, result in self._results.items() if block in self._blocks}
        self._waiting = {block: None for block in self._blocks if block not in self._results}
        self._ready_at = time.monotonic() + _TYPING_PAUSE

    def improve(self, quick: ParagraphResult) -> ParagraphResult:
        """The best that is known yet of the paragraph with this quick result."""
        block = quick.surroundings.block
        if self._settings and block in self._results:
            return self._results[block]
        return carried_over(quick, self._earlier[block]) if self._earlier and block in self._earlier else quick

    def wait(self) -> float | None:
        """Seconds until it has a task; None if it will have none."""
        return max(0, self._ready_at - time.monotonic()) if self.is_on and self._waiting else None

    def next_task(self, visible: Iterable[Block]) -> Task:
        assert self._settings is not None
        return Task(
            next(filter(self._waiting.__contains__, visible), None) or next(iter(self._waiting)), self._settings
        )

    def finish(self, task: Task, outcome: Outcome) -> bool:
        """Whether there is a new result. There is none if the text or the settings have changed since."""
        if task.settings != self._settings or task.block not in self._waiting:
            return False
        if isinstance(outcome, Message):
            self._failure = outcome
            return False
        del self._waiting[task.block]
        self._earlier.pop(task.block, None)
        self._results[task.block] = outcome
        return True

    def progress(self) -> DeepProgress | None:
        if self._settings is None:
            return None
        return DeepProgress(1 - len(self._waiting) / max(1, len(self._blocks)), self._failure)
