"""The characters of a paragraph as they are printed, each with the room that it takes and its place in the text."""

import re
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from functools import cache
from itertools import dropwhile
from typing import NamedTuple

from proofreader.engine.core.passages import Passage

LINE_BREAK = "\u2028"
_UNPRINTED = frozenset("\f\u00ad\u200b\u2060\ufeff")
_LATIN = "0-9A-Za-zÀ-ÖØ-öø-ɏ"
# A word, a figure, or a phrase of them.
_LATIN_RUN = re.compile(rf"[{_LATIN}]+(?:[ .,:/&'’_@+=?#%~-]{{1,3}}[{_LATIN}]+)*|[!?]+|%")
_ACROSS = re.compile(r"[0-9]{2}|[!?]{2}")
_UPRIGHT = re.compile(r"[0-9]+|[A-Z0-9]{1,5}|[!?]+|.")
_TURNED = frozenset("「」『』（）［］｛｝〔〕〈〉《》【】〘〙〖〗｟｠«»＜＞ー－‐–—―─━〜～゠＝：；｜＿…‥←→↑↓⇒⇔")


class Stance(Enum):
    UPRIGHT = auto()
    TURNED = auto()  # a quarter turn clockwise, in vertical text
    ACROSS = auto()  # 縦中横: two characters side by side in one place


class Cell(NamedTuple):
    text: str
    line: int  # from 0, within the paragraph
    start: int
    end: int
    halves: int  # of a full-width place
    stance: Stance = Stance.UPRIGHT

    @property
    def characters(self) -> int:
        return 2 if self.stance is Stance.ACROSS else 1


def cells_of(lines: Sequence[Passage], vertical: bool) -> list[Cell]:
    """Of lines that are one paragraph. Indentation counts only on the first."""
    cells: list[Cell] = []
    for number, passage in enumerate(lines):
        own = _printed(passage, number)
        cells += dropwhile(lambda cell: cell.text.isspace(), own) if number else own
    return _stood_up(cells) if vertical else cells


def is_blank(passage: Passage) -> bool:
    return all(cell.text.isspace() for cell in _printed(passage, 0))


def _printed(passage: Passage, number: int) -> Iterator[Cell]:
    import regex  # slow to import

    at, text = 0, passage.text
    for start, end in (*passage.hidden, (len(text), len(text))):
        for character in regex.findall(r"\X", text[at:start]):
            if character not in _UNPRINTED:
                yield Cell(character, number, at, at + len(character), _halves(character))
            at += len(character)
        at = end


def _stood_up(cells: list[Cell]) -> list[Cell]:
    """As magazines set half-width text vertically: two digits across, figures and initials upright, words turned."""
    plain = [c._replace(stance=Stance.TURNED) if c.halves == 1 or c.text in _TURNED else c for c in cells]
    stood, at = [], 0
    for run in _LATIN_RUN.finditer("".join(cell.text[0] for cell in cells)):
        own = plain[run.start() : run.end()]
        if _ACROSS.fullmatch(run[0]) and own[0].line == own[1].line:
            own = [own[0]._replace(text=run[0], end=own[1].end, halves=2, stance=Stance.ACROSS)]
        elif _UPRIGHT.fullmatch(run[0]):
            own = [cell._replace(halves=2, stance=Stance.UPRIGHT) for cell in own]
        stood += plain[at : run.start()] + own
        at = run.end()
    return stood + plain[at:]


@cache
def _halves(character: str) -> int:
    if "｡" <= character[0] <= "ﾟ":
        return len(character)  # Half-width dakuten take room of their own.
    return 1 if " " <= character[0] < "ɐ" and character[0] not in "§¨°±´¶×÷" else 2
