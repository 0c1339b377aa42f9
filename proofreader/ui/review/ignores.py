"""Ignoring findings, so that it can be undone and outlasts edits beside them.

A finding that is ignored once is known by the characters around it. Before those change it gets an anchor, from which
its present surroundings are told to the check, and stored when the text is saved.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject

from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.settings import Ignored, Settings
from proofreader.ui.language import say
from proofreader.ui.page.anchors import Anchor
from proofreader.ui.page.history import Action
from proofreader.ui.page.places import Extent, Place
from proofreader.ui.review.settings_loader import SettingsLoader
from proofreader.ui.workspace import Workspace
from proofreader.workspace.stores import ignore_store

_TOPIC = "ignored"


class Ignores(QObject):
    def __init__(self, workspace: Workspace, loader: SettingsLoader) -> None:
        super().__init__(workspace.window)
        self._workspace, self._buffer, self._loader = workspace, workspace.buffer, loader
        self._stored = Settings()
        self._moved: frozenset[Ignored] = frozenset()
        self._origins: dict[Ignored, Ignored] = {}  # of those that were stored again with new surroundings
        loader.loaded.connect(self._adopt)
        self._buffer.about_to_change.connect(self._anchor)
        self._buffer.changed.connect(self._follow_text)

    def add(self, ignored: Sequence[Ignored], place: Place) -> None:
        """As one undo step. Raises ProofreaderError."""
        self._buffer.perform(Action(partial(self._change, (), ignored), partial(self._withdraw, ignored), place))

    def store_moved(self) -> None:
        """The earlier entries stay, since other copies of the manuscript may still read as before."""
        moved = [row for row in self._anchored() if row[2] not in self._stored.ignored]
        if not moved:
            return
        try:
            self._change((), [now for _, _, now in moved])
        except ProofreaderError as error:
            self._workspace.notices.post("ignores", say(error.message))
            return
        for anchor, origin, now in moved:
            self._origins[now] = self._origins.get(origin, origin)
            self._buffer.anchors.remove(anchor)

    def _withdraw(self, ignored: Sequence[Ignored]) -> None:
        self._change([*ignored, *(moved for moved, origin in self._origins.items() if origin in ignored)], ())

    def _change(self, removed: Sequence[Ignored], added: Sequence[Ignored]) -> None:
        ignore_store().change(removed, added)
        self._loader.reload()

    def _adopt(self, settings: Settings) -> None:
        self._stored = settings
        self._follow_text(always=True)

    def _follow_text(self, always: bool = False) -> None:
        moved = frozenset(now for _, _, now in self._anchored()) - self._stored.ignored
        if always or moved != self._moved:
            self._moved = moved
            self._workspace.live.configure(replace(self._stored, ignored=self._stored.ignored | moved))

    def _anchored(self) -> Iterator[tuple[Anchor, Ignored, Ignored]]:
        """Each anchor that still holds its text, with its stored entry and the entry that would match it now."""
        for anchor, (start, end) in self._buffer.anchors.on(_TOPIC):
            rule, text, before, after = anchor.note
            origin = Ignored(rule, text, (before, after))
            now = Ignored.at(rule, self._buffer.lines[start.line], start.offset, end.offset)
            if origin in self._stored.ignored and start.line == end.line and now.text == text:
                yield anchor, origin, now

    def _anchor(self, indices: Sequence[int]) -> None:
        lines, anchors = self._buffer.lines, self._buffer.anchors
        text = "\n".join(lines[index] for index in indices)
        known = {(tuple(anchor.note), extent) for anchor, extent in anchors.on(_TOPIC)}
        for ignored in self._stored.ignored:
            if ignored.context and ignored.text.join(ignored.context) in text:
                note = (ignored.rule, ignored.text, *ignored.context)
                for extent in (extent for index in indices for extent in _extents_of(ignored, index, lines[index])):
                    if (note, extent) not in known:
                        anchors.add(Anchor(_TOPIC, note), extent)


def _extents_of(ignored: Ignored, index: int, line: str) -> Iterator[Extent]:
    start = line.find(ignored.text)
    while start >= 0:
        end = start + len(ignored.text)
        if Ignored.at(ignored.rule, line, start, end) == ignored:
            yield Extent(Place(index, start), Place(index, end))
        start = line.find(ignored.text, start + 1)
