"""A name divided into parts, and how that is written: くるま|や+ラーメン."""

import re
from itertools import accumulate, chain
from typing import NamedTuple

AFFIX, WORD, PHRASE = MARKS = ("|", "+", "%")
_MARK = re.compile("([|+%])")


class Segmentation(NamedTuple):
    parts: tuple[str, ...]
    # One of MARKS between each two parts.
    marks: tuple[str, ...]

    @classmethod
    def parse(cls, marked: str) -> "Segmentation":
        pieces = _MARK.split(marked)
        return cls(tuple(pieces[::2]), tuple(pieces[1::2]))

    @property
    def name(self) -> str:
        return "".join(self.parts)

    @property
    def marked(self) -> str:
        return "".join(chain.from_iterable(zip(self.parts, (*self.marks, ""), strict=True)))

    @property
    def cuts(self) -> tuple[int, ...]:
        """The offset of each boundary in the name."""
        return tuple(accumulate(map(len, self.parts[:-1])))
