"""Places in the text, and how an edit shifts them."""

from typing import NamedTuple

from proofreader.engine.core.edits import shared_ends
from proofreader.formats.annotations import Place, Range

__all__ = ["Delta", "Extent", "Place"]

Extent = Range


class Delta(NamedTuple):
    """At `start`, `old` became `new`. Either may hold line ends."""

    start: Place
    old: str
    new: str

    @classmethod
    def between(cls, start: Place, old: str, new: str, near: int | None = None) -> "Delta":
        """Only what differs. `near` tells which of two equal neighbours, such as a doubled の, came or went."""
        head, shortest = shared_ends(old, new)[0], min(len(old), len(new))
        tail = shared_ends(old[::-1], new[::-1])[0]
        if near is not None and shortest - tail <= near < head:
            head = near
        tail = min(tail, shortest - head)
        return cls(start.after(old[:head]), old[head : len(old) - tail], new[head : len(new) - tail])

    def inverse(self) -> "Delta":
        return Delta(self.start, self.new, self.old)

    def shifted(self, extent: Extent) -> Extent:
        """Text put in at either edge stays outside. Text that replaces a part of the extent comes inside."""
        start, end = extent
        if end <= self.start:
            return extent
        old_end, new_end = self.start.after(self.old), self.start.after(self.new)
        start = start.carried(old_end, new_end) if start >= old_end else min(start, self.start)
        return Extent(start, end.carried(old_end, new_end) if end >= old_end else new_end)
