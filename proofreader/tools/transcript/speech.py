"""A speaker's words as one text, whatever lines and cues they were cut into."""

import re
from collections.abc import Container, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from proofreader.engine.core.edits import shared_ends
from proofreader.tools.transcript.draft import PUNCTUATION, Edit, Row

ADDED = -1
# How far back a speaker goes over a line break, and the longest text that is checked at once.
_RETRACE = 12
_LONGEST_PIECE = 600
_LAST_STOP = re.compile(".*[。．！？]", re.DOTALL)


class Speech(NamedTuple):
    text: str
    # For each character, its offset in the document; ADDED for one that stands only here.
    places: Sequence[int]

    @classmethod
    def of(cls, readable: str, rows: Sequence[Row]) -> "Speech":
        """A line break is no pause, since it falls anywhere, unless the speaker goes back after it."""
        texts = ["".join(readable[at] for at in row.said) for row in rows]
        text: list[str] = []
        places: list[int] = []
        for row, before, own in zip(rows, ["", *texts], texts, strict=False):
            # Two kana recur by chance, unless they are the very last.
            reach = _RETRACE if own[0] > "ん" else 2
            goes_back = before[-1:].isalnum() and len(own) > 1 and own[:2] in before[-reach:]
            parts_latin = (before[-1:] + own[0]).isascii() and before[-1:].isalnum()
            between = " " if parts_latin else "、" if goes_back else ""
            text += [between, own]
            places += [ADDED] * len(between) + list(row.said)
        return cls("".join(text), places)

    def without(self, offsets: Container[int]) -> "Speech":
        """Less these characters of the document, and less the pauses that stand only here."""
        kept = [
            (character, at)
            for character, at in zip(self.text, self.places, strict=True)
            if at not in offsets and not (at == ADDED and character in PUNCTUATION)
        ]
        return Speech("".join(character for character, _ in kept), [at for _, at in kept])

    def with_marks(self, marks: dict[int, str]) -> "Speech":
        """With each mark after the character of that index."""
        text = "".join(character + marks.get(index, "") for index, character in enumerate(self.text))
        return Speech(text, [at for i, place in enumerate(self.places) for at in (place, ADDED)[: 1 + (i in marks)]])

    def pieces(self) -> Iterator["Speech"]:
        """Cut after sentences, or failing that between lines."""
        start = 0
        while len(self.text) - start > _LONGEST_PIECE:
            limit = start + _LONGEST_PIECE
            stop = _LAST_STOP.match(self.text, start, limit)
            line_ends = (at for at in range(limit, start, -1) if self.places[at] > self.places[at - 1] + 1 > 0)
            end = stop.end() if stop else next(line_ends, limit)
            yield Speech(self.text[start:end], self.places[start:end])
            start = end
        yield Speech(self.text[start:], self.places[start:])

    def edits(self, start: int, end: int, new: str = "") -> tuple[Edit, ...]:
        """The edits of the document that put `new` in place of `start:end`."""
        head, tail = shared_ends(self.text[start:end], new) if new else (0, 0)
        start, end, new = start + head, end - tail, new[head : len(new) - tail]
        if start == end:
            after = self.places[start - 1] + 1 if head else self.places[start]
            return (Edit(after, after, new),) if after > 0 or (after == 0 and not head) else ()
        places = [at for at in self.places[start:end] if at != ADDED]
        runs = [[at for _, at in run] for _, run in groupby(enumerate(places), key=lambda pair: pair[1] - pair[0])]
        return tuple(Edit(run[0], run[-1] + 1, "" if number else new) for number, run in enumerate(runs))
