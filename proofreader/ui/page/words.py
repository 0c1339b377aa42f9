"""Where words and bunsetsu begin. Qt's own idea of a word runs on to the next space, or the end of the paragraph."""

from collections.abc import Sequence

import regex

_JOINED = r"\p{M}ーｰﾞﾟ"
_HIRAGANA = rf"[\p{{Hiragana}}{_JOINED}]"
_LETTERS = r"[\p{Latin}\p{Greek}\p{Cyrillic}\d_\p{M}]+"
_STEM = rf"[\p{{Han}}〆ヶ\p{{M}}]+|[\p{{Katakana}}{_JOINED}]+|{_LETTERS}"
# For a line that has just been edited, or while the check is not running: a change of script is a fair guess.
_WORD = regex.compile(rf"{_STEM}|{_HIRAGANA}+|\s+|\X")
_OPENING, _CLOSING = r"[\p{Ps}\p{Pi}]*", r"[、。，．,.！？!?\p{Pe}\p{Pf}]*\s*"
_BUNSETSU = regex.compile(rf"{_OPENING}(?:(?:{_STEM})+{_HIRAGANA}*|{_HIRAGANA}+|\X){_CLOSING}")
_AFTER_SPACE = regex.compile(r"(?<=\s)\S")


def word_stops(line: str, analysed: Sequence[int] = ()) -> list[int]:
    """In order, with both ends of the line."""
    return _stops(line, analysed or [match.start() for match in _WORD.finditer(line)])


def bunsetsu_stops(line: str, analysed: Sequence[int] = ()) -> list[int]:
    return _stops(line, analysed or [match.start() for match in _BUNSETSU.finditer(line)])


def _stops(line: str, starts: Sequence[int]) -> list[int]:
    whole_characters = {match.start() for match in regex.finditer(r"\X", line)}
    after_spaces = (match.start() for match in _AFTER_SPACE.finditer(line))
    return sorted({0, len(line)} | whole_characters.intersection([*starts, *after_spaces]))
