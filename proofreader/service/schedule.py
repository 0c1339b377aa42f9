"""In the child process: which line to check next, and what the window has not heard yet."""

import logging
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from proofreader.engine.core.findings import Finding, text_order
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.blocks import Block
from proofreader.engine.japanese.wrapping import Grouper
from proofreader.engine.rules.expressions import find_expressions
from proofreader.engine.runner.checker import Checker, ParagraphResult
from proofreader.engine.runner.ignoring import is_ignored
from proofreader.service.deep_pass import DeepPass
from proofreader.service.deep_worker import Outcome, Task
from proofreader.service.protocol import Checked, DeepProgress, Layers, Look, Revise, describe

logger = logging.getLogger(__name__)
_SLICE = 0.02  # seconds of work between looks at the inbox
_LONGEST_PAUSE = 0.4
# Reading a reply holds up the window's thread, so a long one is sent in parts.
_FINDINGS_PER_REPLY = 150
# Reviewing the deep check's results takes at most one part in this of the time, so an edit seldom waits for it.
_DEEP_REVIEW_SHARE = 10


class _Paragraph(NamedTuple):
    lines: tuple[int, ...]
    block: Block


class Schedule:
    def __init__(self, reply: Callable[[object], None]) -> None:
        self.checker = Checker()  # of the quick check
        self.deep = DeepPass()
        self._reply = reply
        self._revision = 0
        self._passages: dict[int, Passage] = {}  # in the document's order
        self._grouper = Grouper()
        self._paragraphs: dict[int, _Paragraph] = {}  # for each line
        self._results: dict[int, ParagraphResult] = {}  # for each line, that of its paragraph
        self._unchecked: dict[int, None] = {}  # in the order of checking
        self._sent: dict[int, tuple[Finding, ...]] = {}
        self._layered: set[int] = set()
        self._visible: list[int] = []
        self._expressions = self._urgent = False
        self._reviewed = True
        self._review_seconds = 0.0
        self._deep_reviewed = True
        self._deep_told: DeepProgress | None = None

    def revise(self, request: Revise) -> None:
        known = self._passages | request.passages
        self._passages = {line: known[line] for line in request.ids}
        for line in known.keys() - self._passages.keys() | request.passages.keys():
            self._results.pop(line, None)
            self._sent.pop(line, None)
            self._layered.discard(line)
        self._regroup()
        if request.settings is not None:
            self._configure(request.settings)
        self.deep.revise(paragraph.block for paragraph in self._paragraphs.values())
        waiting = [*request.passages, *(line for line in request.ids if line not in self._results)]
        self._unchecked = dict.fromkeys(waiting)
        self._revision, self._visible, self._reviewed = request.revision, request.visible, False
        self._urgent = request.urgent
        if request.settings is not None and self._unchecked:
            self._unchecked |= dict.fromkeys(request.visible)  # An ignored mark goes now, not at the end.

    def look(self, request: Look) -> None:
        self._visible = [line for line in request.visible if line in self._passages]
        if request.expressions and not self._expressions:
            self._layered.clear()
        self._expressions = request.expressions

    def passages(self) -> list[Passage]:
        return list(self._passages.values())

    def results(self) -> list[ParagraphResult]:
        """Of the paragraphs that have been checked."""
        firsts = (line for line, paragraph in self._paragraphs.items() if line == paragraph.lines[0])
        return [self.deep.improve(self._results[line]) for line in firsts if line in self._results]

    def next_deep_task(self) -> Task:
        return self.deep.next_task(self._paragraphs[line].block for line in self._visible if line in self._paragraphs)

    def finish_deep_task(self, task: Task, outcome: Outcome) -> None:
        if self.deep.finish(task, outcome):
            self._deep_reviewed = False

    def patience(self) -> float | None:
        """How long to wait for a request before working; None when there is no work."""
        if self._unchecked or not self._layered.issuperset(self._visible):
            return 0
        # A slow review of the whole document waits for a pause in the typing.
        if not self._reviewed:
            return 0 if self._urgent or self._review_is_quick else min(_LONGEST_PAUSE, 4 * self._review_seconds)
        if self._expressions and len(self._layered) < len(self._passages):
            return 0
        if not self._deep_reviewed:
            return _DEEP_REVIEW_SHARE * self._review_seconds
        return 0 if self._deep_told != self.deep.progress() else None

    def work(self) -> None:
        news = Checked(self._revision)
        deadline = time.perf_counter() + _SLICE
        checked = []
        for line in self._next_lines():
            self._check(line, news)
            checked.append(line)
            if time.perf_counter() > deadline:
                break
        news.share_done = 1 - len(self._unchecked) / max(1, len(self._passages))
        is_due = not self._unchecked and not (self._reviewed and self._deep_reviewed)
        if is_due and (self._review_is_quick or not checked):
            self._review(news)
        if self._deep_reviewed:
            self._deep_told = self.deep.progress()
        news.complete, news.deep = self._reviewed, self._deep_told
        self._reply(news)

    @property
    def _review_is_quick(self) -> bool:
        return self._review_seconds < _SLICE

    def _regroup(self) -> None:
        """An edit can change how its neighbours wrap, and which of them are quoted."""
        earlier, self._paragraphs = self._paragraphs, {}
        ids, top = tuple(self._passages), 0
        for block in self._grouper.blocks_of(self.passages()):
            lines = ids[top : top + len(block.lines)]
            top += len(lines)
            paragraph = earlier.get(lines[0])
            if paragraph is None or paragraph != (lines, block):
                paragraph = _Paragraph(lines, block)
                for line in lines:
                    self._results.pop(line, None)
            for line in lines:
                self._paragraphs[line] = paragraph

    def _configure(self, settings: Settings) -> None:
        self.deep.configure(settings)
        old, settings = self.checker.settings, settings.quick()
        if replace(old, ignored=settings.ignored) == settings:
            self.checker.settings = settings  # Ignores apply after the paragraphs' results, which stay good.
            return
        self.checker = Checker(settings)
        self._results.clear()
        if old.user_words != settings.user_words:
            self._layered.clear()

    def _next_lines(self) -> Iterator[int]:
        yield from [line for line in self._visible if line in self._unchecked or line not in self._layered]
        while self._unchecked:
            yield next(iter(self._unchecked))
        if self._reviewed and self._expressions:
            yield from (line for line in self._passages if line not in self._layered)

    def _check(self, line: int, news: Checked) -> None:
        lines, block = self._paragraphs[line]
        is_new = line in self._unchecked
        try:
            if line not in self._layered and (self._expressions or line in self._visible):
                self._layered.add(line)
                news.layers[line] = self._layers_of(self._passages[line])
            if not is_new:
                return
            result = self.checker.check_paragraph(block)
        except Exception as error:
            logger.exception("A paragraph could not be checked")
            news.failures |= dict.fromkeys(lines, describe(error))
            result = self.checker.check_paragraph(Block((Passage(""),) * len(lines)))
        findings = self.deep.improve(result).findings
        for number, each in enumerate(lines, 1):
            self._unchecked.pop(each, None)
            self._results[each] = result
            found = (f for f in findings if f.line == number and not is_ignored(f, self.checker.settings))
            self._tell(each, tuple(sorted((replace(f, line=1) for f in found), key=text_order)), news)

    def _layers_of(self, passage: Passage) -> Layers:
        paragraph = self.checker.read(passage)
        starts = tuple(accumulate(map(len, paragraph.typed_bunsetsu()[:-1]), initial=0))
        words = tuple(paragraph.view.source_span(word.start, word.end)[0] for word in paragraph.words)
        return Layers(starts, tuple(find_expressions(paragraph)) if self._expressions else (), words)

    def _review(self, news: Checked) -> None:
        started = time.perf_counter()
        by_number: defaultdict[int, list[Finding]] = defaultdict(list)
        for finding in self.checker.assemble(self.results()):
            by_number[finding.line].append(replace(finding, line=1))
        part, size = Checked(self._revision, share_done=1, deep=self._deep_told), 0
        for number, line in enumerate(self._passages, 1):
            size += self._tell(line, tuple(by_number.get(number, ())), news if line in news.findings else part)
            if size > _FINDINGS_PER_REPLY:
                self._reply(part)
                part, size = Checked(self._revision, share_done=1, deep=self._deep_told), 0
        news.findings |= part.findings
        self._reviewed = self._deep_reviewed = True
        self._review_seconds = time.perf_counter() - started

    def _tell(self, line: int, findings: tuple[Finding, ...], news: Checked) -> int:
        if self._sent.get(line) == findings:
            return 0
        self._sent[line] = news.findings[line] = findings
        return len(findings)
