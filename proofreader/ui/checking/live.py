"""Keeps the findings of the text in the window up to date."""

from collections.abc import Iterator
from dataclasses import replace
from enum import Enum, auto
from itertools import compress, count
from operator import ne
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from proofreader.engine.core.findings import Finding, Piece
from proofreader.engine.core.messages import Message, Notice
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.service.protocol import Checked, DeepProgress, Failed, Layers, Look, Preparing, Revise
from proofreader.ui.checking.channel import Channel
from proofreader.ui.pacing import Paced
from proofreader.ui.page.buffer import Buffer

_DEBOUNCE_MS = 10
_revisions = count(1)


class State(Enum):
    PREPARING = auto()
    CHECKING = auto()
    DONE = auto()
    FAILED = auto()


class Mark(NamedTuple):
    """A finding on the line with this id. It is stale once no line has the id."""

    line_id: int
    finding: Finding


class LiveCheck(QObject):
    marks_changed = Signal()
    state_changed = Signal()

    def __init__(self, buffer: Buffer, channel: Channel, parent: QObject) -> None:
        super().__init__(parent)
        self.settings = Settings()
        self.state = State.CHECKING
        self.share_done = 0.0
        self.cause: Message | None = None  # of State.FAILED
        self.unread: list[Notice] = []  # what the format does not hand to the check
        self.deep: DeepProgress | None = None  # None while the deep check is off
        # All by line id.
        self.passages: dict[int, Passage] = {}
        self.findings: dict[int, tuple[Finding, ...]] = {}
        self.layers: dict[int, Layers] = {}
        self.failures: dict[int, Message] = {}
        self._buffer, self._channel = buffer, channel
        self._sent_settings: Settings | None = None
        self._revision = self._heard_revision = 0
        self._visible = range(0)
        self._reach = 0  # the most lines that a piece has been from its finding's own
        self._expressions = self._is_active = False
        self._timer = Paced(self, _DEBOUNCE_MS, self._send)
        buffer.changed.connect(self._outdate)
        buffer.redline.rubies_changed.connect(self._outdate)
        channel.received.connect(self._receive)
        channel.ended.connect(self._fail)
        channel.interrupted.connect(self.restart)

    @property
    def has_caught_up(self) -> bool:
        """Whether the latest edit has been looked at, though the rest of a long document may not have been."""
        return self.state is State.DONE or (self._heard_revision == self._revision and self.share_done < 1)

    @property
    def is_deeply_checked(self) -> bool:
        return self.state is State.DONE and self.deep == DeepProgress(share_done=1)

    def configure(self, settings: Settings) -> None:
        if settings != self.settings:
            if replace(settings, ignored=self.settings.ignored) != self.settings:  # Every line is checked again.
                self.failures.clear()
            self.settings = settings
            self._outdate()

    def look_at(self, lines: range) -> None:
        if lines != self._visible:
            self._visible = lines
            self._look()

    def want_expressions(self, wanted: bool) -> None:
        if wanted != self._expressions:
            self._expressions = wanted
            self._look()

    def set_unread(self, unread: list[Notice]) -> None:
        if unread != self.unread:
            self.unread = unread
            self.state_changed.emit()

    def set_active(self, is_active: bool) -> None:
        """The active window's text is checked before that of the others."""
        self._is_active = is_active
        if is_active:
            self._channel.focus()

    def restart(self) -> None:
        self._channel.close()
        self._forget()
        self.state = State.CHECKING
        self._outdate()

    def synchronise(self) -> None:
        """Make sure that the child runs, and has the current text and settings."""
        if self.state is State.FAILED:
            self.restart()
        self.hurry()

    def hurry(self) -> None:
        if self._timer.isActive():
            self._timer.stop()
            self._send(urgent=True)

    def stop(self) -> None:
        self._timer.stop()
        self._channel.close()
        self.state = State.FAILED

    def marks(self) -> Iterator[tuple[int, Mark]]:
        """Every current finding in text order, after the index of its line."""
        ids = self._buffer.ids
        for index, line_id in compress(enumerate(ids), map(self.findings.get, ids)):
            for finding in self.findings[line_id]:
                if self.is_whole(index, finding):
                    yield index, Mark(line_id, finding)

    def pieces_on(self, line: int, start: int, end: int) -> Iterator[tuple[Mark, Piece]]:
        """What is marked in `start:end` of the line with this index, or is related to something there."""
        line_id = self._buffer.ids[line]
        for finding in self.findings.get(line_id, ()):
            first, last = finding.related or (finding.start, finding.end)
            if min(first, finding.start) < end and max(last, finding.end) > start and self.is_whole(line, finding):
                yield Mark(line_id, finding), Piece(0, finding.start, finding.end, finding.text)
        yield from ((mark, piece) for mark, piece in self.wrapped_on(line) if piece.start < end and piece.end > start)

    def wrapped_on(self, line: int) -> Iterator[tuple[Mark, Piece]]:
        """The pieces on this line of findings that belong to another."""
        ids = self._buffer.ids
        for index in range(max(0, line - self._reach), min(line + self._reach + 1, len(ids))):
            for finding in self.findings.get(ids[index], ()) if index != line else ():
                for piece in finding.rest:
                    if index + piece.lines_away == line and self.is_whole(index, finding):
                        yield Mark(ids[index], finding), piece

    def is_whole(self, line: int, finding: Finding) -> bool:
        """Whether the other lines that a finding runs over have been checked as they are, and hold their pieces."""
        ids, lines = self._buffer.ids, self._buffer.lines
        return not finding.rest or all(
            0 <= line + away < len(ids) and ids[line + away] in self.findings and lines[line + away][start:end] == text
            for away, start, end, text in finding.rest
        )

    def _outdate(self) -> None:
        self._revision = next(_revisions)
        if self.state is not State.FAILED:
            self._timer.soon()
            if self.state is State.DONE:
                self.state = State.CHECKING
            self.state_changed.emit()
        self.marks_changed.emit()

    def _send(self, urgent: bool = False) -> None:
        ids, known = list(self._buffer.ids), self.passages
        self.passages = dict(zip(ids, self._buffer.passages(), strict=True))
        new = dict(compress(self.passages.items(), map(ne, map(known.get, ids), self.passages.values())))
        for line in known.keys() - self.passages.keys() | new.keys():
            for results in (self.findings, self.layers, self.failures):
                results.pop(line, None)
        settings = None if self.settings is self._sent_settings else self.settings
        self._sent_settings = self.settings
        self._channel.send(Revise(self._revision, ids, new, self._visible_ids(), settings, urgent))
        if self._is_active and not known:
            self._channel.focus()
        self._look()

    def _look(self) -> None:
        if self.state is not State.FAILED and not self._timer.isActive():
            self._channel.send(Look(self._visible_ids(), self._expressions))

    def _visible_ids(self) -> list[int]:
        return self._buffer.ids[self._visible.start : self._visible.stop]

    def _receive(self, reply: object) -> None:
        if isinstance(reply, Failed):
            self._fail(reply.cause)
        elif isinstance(reply, Preparing):
            self.state = State.PREPARING
            self.state_changed.emit()
        elif isinstance(reply, Checked):
            self.findings |= {line: found for line, found in reply.findings.items() if line in self.passages}
            pieces = (piece for found in reply.findings.values() for finding in found for piece in finding.rest)
            self._reach = max([self._reach, *(abs(piece.lines_away) for piece in pieces)])
            self.layers |= {line: layers for line, layers in reply.layers.items() if line in self.passages}
            self.failures |= {line: cause for line, cause in reply.failures.items() if line in self.passages}
            self._heard_revision, self.share_done, self.deep = reply.revision, reply.share_done, reply.deep
            self.state = State.DONE if reply.complete and reply.revision == self._revision else State.CHECKING
            if reply.findings or reply.layers or reply.failures:
                self.marks_changed.emit()
            self.state_changed.emit()

    def _fail(self, cause: Message | None = None) -> None:
        if self.state is not State.FAILED:
            self._timer.stop()
            self.state, self.cause = State.FAILED, cause
            self.state_changed.emit()

    def _forget(self) -> None:
        self.passages, self.findings, self.layers, self.failures = {}, {}, {}, {}
        self._sent_settings = self.deep = None
