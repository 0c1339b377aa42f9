"""Spans that stay on their text through edits, undo and redo, and can be stored and found again."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

from proofreader.engine.core.edits import shared_ends
from proofreader.ui.page.places import Delta, Extent, Place

_VERSION = 1
_CONTEXT = 24  # characters stored on each side


@dataclass(eq=False)
class Anchor:
    topic: str  # whose it is
    note: Any  # what its owner keeps with it; JSON-ready


Extents = Mapping[Anchor, Extent]


class Anchors:
    """An anchor whose text is deleted stays, empty. It gets the text back on undo, or where that is pasted."""

    def __init__(self) -> None:
        # Replaced and never changed, so that each undo step can keep it at no cost.
        self.extents: Extents = {}
        self._cut: tuple[Delta, Extents] | None = None

    def add(self, anchor: Anchor, extent: Extent) -> None:
        self.extents = {**self.extents, anchor: extent}

    def remove(self, anchor: Anchor) -> None:
        self.extents = {other: extent for other, extent in self.extents.items() if other is not anchor}

    def on(self, topic: str) -> list[tuple[Anchor, Extent]]:
        return [(anchor, extent) for anchor, extent in self.extents.items() if anchor.topic == topic]

    def follow(self, deltas: Iterable[Delta]) -> None:
        for delta in deltas if self.extents else ():
            before = self.extents
            self.extents = {anchor: delta.shifted(extent) for anchor, extent in before.items()}
            if delta.new:
                self._paste(delta)
            else:
                self._note_cut(delta, before)

    def put_back(self, extents: Extents) -> None:
        """As they were when the text last read as it does now. Anchors that were added since stay where they are."""
        self.extents = {anchor: extents.get(anchor, extent) for anchor, extent in self.extents.items()}

    def stored(self, lines: Sequence[str]) -> dict[str, Any]:
        """JSON-ready."""
        text, starts = "\n".join(lines), [0, *accumulate(len(line) + 1 for line in lines)]
        rows = []
        for anchor, extent in self.extents.items():
            start, end = (starts[line] + offset for line, offset in extent)
            around = {"before": text[max(0, start - _CONTEXT) : start], "after": text[end : end + _CONTEXT]}
            rows.append({"topic": anchor.topic, "note": anchor.note, "at": start, "text": text[start:end], **around})
        return {"version": _VERSION, "anchors": rows}

    @classmethod
    def restored(cls, stored: Mapping[str, Any], lines: Sequence[str]) -> "Anchors":
        """The lines may have been edited meanwhile. Raises KeyError, TypeError or ValueError for damaged data."""
        if stored["version"] != _VERSION:
            raise ValueError(stored["version"])
        anchors, text = cls(), "\n".join(lines)
        anchors.extents = {Anchor(row["topic"], row["note"]): _located(row, text) for row in stored["anchors"]}
        return anchors

    def _note_cut(self, delta: Delta, before: Extents) -> None:
        last = delta.start.after(delta.old)
        if inside := {anchor: at for anchor, at in before.items() if delta.start <= at.start < at.end <= last}:
            self._cut = delta, inside

    def _paste(self, delta: Delta) -> None:
        if self._cut and self._cut[0].old == delta.new:
            (cut, inside), self._cut = self._cut, None
            emptied = (anchor for anchor, (start, end) in self.extents.items() if anchor in inside and start == end)
            self.put_back({a: Extent(*(place.carried(cut.start, delta.start) for place in inside[a])) for a in emptied})


def _located(row: Mapping[str, Any], text: str) -> Extent:
    """Where the text stands among the most of its context, and then nearest.

    If it was reworded, what stands between its context now. If that is gone too, an empty extent there.
    """
    before, after, own = row["before"], row["after"], row["text"]

    def fit(start: int, length: int) -> tuple[int, int]:
        behind = shared_ends(text[max(0, start - len(before)) : start][::-1], before[::-1])[0]
        ahead = shared_ends(text[start + length : start + length + len(after)], after)[0]
        return behind + ahead, -abs(start - row["at"])

    ends = [at + len(before) for at in _occurrences(before, text)] if before else [0]
    spans = [(start, len(own)) for start in _occurrences(own, text)]
    for start in ends if after else ():
        if (end := text.find(after, start, start + 2 * len(own) + _CONTEXT + len(after))) >= 0:
            spans.append((start, end - start))
    if not spans:
        spans = [(at, 0) for at in (max(0, min(row["at"], len(text))), *ends, *_occurrences(after, text))]
    at, length = max(spans, key=lambda span: fit(*span))
    first = Place(0, 0).after(text[:at])
    return Extent(first, first.after(text[at : at + length]))


def _occurrences(part: str, text: str) -> Iterator[int]:
    at = text.find(part) if part else -1
    while at >= 0:
        yield at
        at = text.find(part, at + 1)
