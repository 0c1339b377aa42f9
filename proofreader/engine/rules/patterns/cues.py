"""Cues: the short form in which a table's row states its context.

A cue is a regular expression with `_` for the word itself. `を~`, `が~` and `に~` stand for the particle, or a
は or も in its place, and for a few characters of the same clause after it. Alternatives must be in brackets.
"""

import re
from collections.abc import Iterable
from functools import cache

from proofreader.engine.japanese.kana import is_hiragana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Sub

_GAP = "[^、。！？「」をがてたるのと]{0,6}"
_SHORTHANDS = {
    "を~": f"(?:を{_GAP}|[はも])",
    "が~": "(?:が(?:とても|よく|すごく|全く|まったく|少し|ようやく|やっと|大幅に|ますます|うまく)?|[はもの])",
    "に~": "に(?:[はも]|よく|久しぶりに|初めて|直接|長年)?",
}
_REACH = 24
_OPENING = re.compile(r"((?:[\w、。」](?![?*{~]))*)(?:\(([\w、。」|]+)\)(?![?*{]))?").match


def any_fits(cues: Iterable[str], paragraph: Paragraph, start: int, end: int) -> bool:
    return any(_fits(cue, paragraph, start, end) for cue in cues)


def check_cue(cue: str) -> None:
    """Raises ValueError or re.error if it is malformed."""
    if cue.count("_") != 1:
        raise ValueError(f"the cue {cue} needs one _")
    for side in cue.split("_"):
        compiled(side)


def any_tells(cues: Iterable[str], paragraph: Paragraph, start: int, end: int) -> bool:
    """Whether a cue fits by more than the grammar that could follow any such word."""
    return any(_fits(cue, paragraph, start, end) and not _is_faint(cue, paragraph, end) for cue in cues)


def _is_faint(cue: str, paragraph: Paragraph, end: int) -> bool:
    match = compiled(cue[1:]).match(paragraph.text, end) if cue.startswith("_") else None
    if match is None or match.end() == end or not is_hiragana(match[0]):
        return False
    index = paragraph.word_index(end)
    typed, following = paragraph.words[index - 1 : index + 1]
    if following.base in ("する", "できる", "いたす"):
        return typed.subpos == Sub.SURU_NOUN
    if match[0] == "な":
        return following.text != "な" or typed.subpos == Sub.NA_STEM or paragraph.text.startswith(("の", "ん"), end + 1)
    return len(match[0]) < 3


def _fits(cue: str, paragraph: Paragraph, start: int, end: int) -> bool:
    before, after, opens_before, opens_after, past_particle = _sides(cue)
    text = paragraph.text
    # Compiling a pattern costs far more than finding that its first words are absent.
    if not text.startswith(opens_after, end):
        return False
    if past_particle and not any(map(text[end : end + _REACH + len(after)].__contains__, past_particle)):
        return False
    earliest = max(0, start - _REACH)
    if not any(map(text[earliest:start].__contains__, opens_before)) or not compiled(after).match(text, end):
        return False
    if not before:
        return True
    match = compiled(f"(?:{before})$").search(text, earliest, start)
    # 気 is no cue as the tail of 人気.
    return match is not None and paragraph.word_at(match.start()).start == match.start()


@cache
def _sides(cue: str) -> tuple[str, str, tuple[str, ...], tuple[str, ...], tuple[str, ...]]:
    """The patterns before and after the word, the openings of each, and those after a shorthand that follows it."""
    before, _, after = cue.partition("_")
    past_particle = openings(after[2:]) if after[:2] in _SHORTHANDS else ()
    return before, after, openings(before), openings(after), past_particle


@cache
def openings(pattern: str) -> tuple[str, ...]:
    """Texts of which any match of the pattern starts with one."""
    match = _OPENING(pattern)
    assert match
    return tuple(match[1] + choice for choice in (match[2] or "").split("|"))


@cache
def compiled(pattern: str) -> re.Pattern[str]:
    for shorthand, meaning in _SHORTHANDS.items():
        pattern = pattern.replace(shorthand, meaning)
    return re.compile(pattern)
