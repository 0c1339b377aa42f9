"""Places in the text, and how an edit shifts them."""

from typing import NamedTuple

from proofreader.engine.core.edits import shared_ends


class Place(NamedTuple):
    line: int  # an index, from 0
    offset: int  # in code points

    def after(self, text: str) -> "Place":
        """Where `text` ends if it starts here."""
        breaks = text.count("\n")
        return Place(self.line + breaks, len(text) - text.rfind("\n") - 1 if breaks else self.offset + len(text))

    def carried(self, source: "Place", target: "Place") -> "Place":
        """Where this place comes to be when the text from `source` on moves to `target`."""
        if self.line == source.line:
            return Place(target.line, target.offset + self.offset - source.offset)
        return Place(self.line + target.line - source.line, self.offset)


class Extent(NamedTuple):
    start: Place
    end: Place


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
