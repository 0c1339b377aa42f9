"""What the tagger sees of a text. Training and checking both use this one definition.

It reads in steps. Each hiragana is a step, since that is where slips fall; a word's run of other characters is one.
"""

import re
from array import array
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from proofreader.engine.core.passages import Span
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import DIGIT, KANJI, KATAKANA, LATIN
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.models.frequency import zipf

_STEP = re.compile("[ぁ-ゖ]|[^ぁ-ゖ]{1,1000}")
_SCRIPT = re.compile(f"(?P<kanji>[{KANJI}])|(?P<katakana>[{KATAKANA}])|(?P<latin>[{LATIN}\ufffc])|(?P<digit>[{DIGIT}])")
_ALIKE = str.maketrans(
    "(（[［【〈《＜)）]］】〉》＞『“』”，,．!?:　〜", "（（（（（（（（））））））））「「」」、、。！？： ～"
)
_LINK_STEP, _LINK_BANDS = 700, 24
# The first features, which do not depend on the corpus.
_UNSEEN, _PROSE, _LOOSE, _INSIDE, _FIRST_LINK = range(5)
FIXED_NAMES = (
    *("unseen", "prose", "loose", "inside"),
    *(f"link {band}" for band in range(_LINK_BANDS)),
    *(f"place {at} {left}" for at in range(4) for left in range(4)),
)
# A step's row is its link to the word before, its register, eight features of its word, and its length.
_ROW = 11
_LINKS = [
    array("H", [_FIRST_LINK + min(max(band + _LINK_BANDS * 2 // 3, 0), _LINK_BANDS - 1)]).tobytes()
    for band in (*range(50), *range(-50, 0))
]


class Steps(NamedTuple):
    offsets: NDArray[np.int64]
    features: NDArray[np.uint16]


@lru_cache(maxsize=10_000)
def _character_names(character: str) -> tuple[str, str]:
    """The character as the tagger knows it, and its script."""
    match = _SCRIPT.match(character)
    script = str(match.lastgroup) if match else "other"
    return script if script in ("latin", "digit") else character.translate(_ALIKE), script


def step_names(word: Word) -> list[tuple[int, list[tuple[str, ...]]]]:
    """For each step of a word, its length and its features. A feature's later names stand in for an unseen first."""
    text = word.text
    commonness = int(zipf(word.standard) * 2)
    shared: list[tuple[str, ...]] = [
        (f"word {word.standard}",),
        (f"left {word.left}",),
        (f"tag {word.pos} {word.subpos}",),
        (f"form {word.form}",),
        (f"zipf {commonness} {word.origin is Origin.UNKNOWN} {_character_names(text[0])[1]}",),
    ]
    steps, at = [], 0
    for step in _STEP.findall(text):
        first, script = _character_names(step[0])
        last, last_script = _character_names(step[-1]) if len(step) > 1 else ("none", "none")
        place = f"place {min(at, 3)} {min(len(text) - at - 1, 3)}"
        own = [(f"char {first}", f"script {script}"), (f"tail {last}", f"end {last_script}"), (place,)]
        steps.append((len(step), shared + own))
        at += len(step)
    return steps


class Encoder:
    """Turns words into one row of feature numbers for each step."""

    def __init__(self, names: Sequence[str]) -> None:
        self._numbers = {name: number for number, name in enumerate(names)}
        self._rows: dict[tuple[str, int, int], bytes] = {}

    def encode(self, words: Sequence[Word], loose: Iterable[Span] = ()) -> Steps:
        """`loose` are the stretches that are not plain prose."""
        connections, known = dictionary().connections, self._rows
        parts = []
        right = 0
        for word in words:
            parts.append(_LINKS[connections[right][word.left] // _LINK_STEP])
            parts.append(known.get((word.text, word.left, word.cost)) or self._new_rows(word))
            right = word.right
        rows = np.frombuffer(bytearray().join(parts), np.uint16).reshape(-1, _ROW)
        lengths = rows[:, -1]
        offsets = lengths.cumsum(dtype=np.int64) - lengths + words[0].start
        for span in loose:
            first, last = offsets.searchsorted(span)
            rows[first:last, 1] = _LOOSE
        return Steps(offsets, rows[:, :-1])

    def _new_rows(self, word: Word) -> bytes:
        """The word's rows, less the first link, which depends on the word before."""
        number = self._numbers.get
        rows = array("H")
        for length, features in step_names(word):
            rows.extend((_INSIDE, _PROSE, *[number(f[0]) or number(f[-1], _UNSEEN) for f in features], length))
        if len(self._rows) > 100_000:
            self._rows.clear()
        encoded = self._rows[word.text, word.left, word.cost] = rows[1:].tobytes()
        return encoded
