"""In the child process: how far one document's deep check has got."""

import time
from collections.abc import Iterable, Mapping
from dataclasses import replace

from proofreader.engine.core.messages import Message
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.blocks import Block
from proofreader.engine.runner.checker import ParagraphResult
from proofreader.service.deep_worker import Outcome, Task
from proofreader.service.protocol import DeepProgress

# While the user types, each version of the paragraph would be out of date before it was checked.
_TYPING_PAUSE = 0.6


class DeepPass:
    def __init__(self) -> None:
        self.results: dict[Block, ParagraphResult] = {}
        self._settings: Settings | None = None  # None while the deep check is off
        self._lines: dict[Block, list[int]] = {}
        self._waiting: dict[Block, None] = {}
        self._failure: Message | None = None
        self._ready_at = 0.0

    @property
    def is_on(self) -> bool:
        return self._settings is not None and self._failure is None

    def configure(self, settings: Settings) -> None:
        wanted = replace(settings, ignored=frozenset()) if settings.deep else None  # Ignores apply afterwards.
        if wanted != self._settings:
            self._settings, self._failure, self.results = wanted, None, {}

    def revise(self, blocks: Iterable[tuple[int, Block]]) -> None:
        """Takes each line with its paragraph."""
        self._lines = {}
        for line, block in blocks if self._settings else ():
            if any(passage.text for passage in block.lines):
                self._lines.setdefault(block, []).append(line)
        self.results = {block: result for block, result in self.results.items() if block in self._lines}
        self._waiting = {block: None for block in self._lines if block not in self.results}
        self._ready_at = time.monotonic() + _TYPING_PAUSE

    def wait(self) -> float | None:
        """Seconds until it has a task; None if it will have none."""
        return max(0, self._ready_at - time.monotonic()) if self.is_on and self._waiting else None

    def next_task(self, visible: Iterable[Block]) -> Task:
        assert self._settings is not None
        return Task(
            next(filter(self._waiting.__contains__, visible), None) or next(iter(self._waiting)), self._settings
        )

    def finish(self, task: Task, outcome: Outcome) -> Mapping[int, ParagraphResult]:
        """The result for each line that it concerns. There are none if the text or the settings have changed since."""
        if task.settings != self._settings or task.block not in self._waiting:
            return {}
        if isinstance(outcome, Message):
            self._failure = outcome
            return {}
        del self._waiting[task.block]
        self.results[task.block] = outcome
        return dict.fromkeys(self._lines[task.block], outcome)

    def progress(self) -> DeepProgress | None:
        if self._settings is None:
            return None
        return DeepProgress(1 - len(self._waiting) / max(1, len(self._lines)), self._failure)
