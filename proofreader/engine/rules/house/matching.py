"""Where a house rule applies in a line, and what it asks for there."""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

import regex

from proofreader.engine.core.edits import shared_ends
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.settings import HouseRule
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.kana import DIGIT, KATAKANA, LATIN, is_katakana
from proofreader.engine.japanese.words import Origin, Word

GROUP_REFERENCE = re.compile(r"\$([1-9][0-9]?)")

_SECONDS = 1.0
_RUNAWAY = Message(
    "{source}: the pattern for “{expected}” takes too long; simplify its nested repeats",
    "{source}: 「{expected}」のパターンは時間がかかりすぎます。入れ子の繰り返しを見直してください",
)
_ONE_LATIN_WORD = re.compile(f"[{LATIN}]{{2}}|[{DIGIT}]{{2}}").fullmatch
_KATAKANA_RUN = re.compile(f"[{KATAKANA}]*")
_LONGEST_RUN = 40


class Breach(NamedTuple):
    start: int
    end: int
    replacement: str
    whole_word: bool  # it counts only where it cuts no word


@lru_cache(maxsize=20_000)
def compiled(source: str) -> regex.Pattern[str]:
    return regex.compile(source, regex.VERSION0)


def breaches(rule: HouseRule, text: str) -> list[Breach]:
    """The matches that the rule would change. Raises ProofreaderError if its pattern runs away."""
    try:
        matches = list(compiled(rule.pattern).finditer(text, timeout=_SECONDS))
    except (TimeoutError, MemoryError) as error:
        raise ProofreaderError(_RUNAWAY.format(source=rule.source, expected=rule.expected)) from error
    found = []
    for match in matches:
        if rule.must_be_empty is not None and match[rule.must_be_empty]:
            continue
        replacement = _filled(rule.expected, match)
        start, end = match.span()
        if not is_excepted(rule, text, start, end) and not _is_own_output(text, start, end, replacement):
            whole_word = rule.word_boundary or folded(match[0]) in map(folded, rule.literals)
            # Replacing only the プレーヤ of プレーヤー would give プレイヤーー.
            doubles_mark = replacement.endswith("ー") and not match[0].endswith("ー") and text.startswith("ー", end)
            found.append(Breach(start, end + doubles_mark, replacement, whole_word))
    return found


def is_excepted(rule: HouseRule, text: str, start: int, end: int) -> bool:
    return any(_is_part_of(phrase, text, start, end) for phrase in rule.exceptions)


def occurs_in(pattern: str, text: str) -> bool:
    """For a pattern typed in a manuscript: one that is not valid, or runs away, counts as plain text."""
    try:
        return compiled(pattern).search(text, timeout=_SECONDS) is not None
    except (regex.error, TimeoutError):
        return pattern in text


def cuts_a_word(text: str, words: Sequence[Word], start: int, end: int) -> bool:
    """Whether `start:end` is only a part of a longer word, as ワード is of キーワード."""
    return _is_inside(text, words, start, None) or _is_inside(text, words, end, start)


def _is_inside(text: str, words: Sequence[Word], at: int, match_start: int | None) -> bool:
    if not 0 < at < len(text):
        return False
    pair = text[at - 1 : at + 1]
    if _ONE_LATIN_WORD(pair):
        return True
    word = words[bisect_right(words, at, key=lambda word: word.start) - 1]
    if is_katakana(pair) and (word.start == at or word.origin is not Origin.USER):
        return _is_inside_loanword(text, at)
    if word.start == at:
        return False
    # A rule may name just the stem of a verb or adjective: 出来 for 出来る.
    names_stem = match_start is not None and match_start <= word.start and at - word.start >= len(word.base) - 1
    return not (word.conjugation and names_stem)


def _is_inside_loanword(text: str, at: int) -> bool:
    """IPADIC takes an unfamiliar katakana compound for one word, and tears newer words apart, so Sudachi decides."""
    before, after = (
        run[0] if (run := _KATAKANA_RUN.match(side)) else ""
        for side in (text[max(0, at - _LONGEST_RUN) : at][::-1], text[at : at + _LONGEST_RUN])
    )
    parts = lexicon.split(before[::-1] + after, "A")
    return after.startswith("ー") or len(before) not in accumulate(len(part.text) for part in parts)


def _filled(expected: str, match: regex.Match[str]) -> str:
    def group(reference: re.Match[str]) -> str:
        number = int(reference[1])
        return (match[number] or "") if number <= match.re.groups else reference[0]

    return GROUP_REFERENCE.sub(group, expected)


def _is_part_of(phrase: str, text: str, start: int, end: int) -> bool:
    """Whether the text has the phrase around `start:end`."""
    return phrase in text[max(0, end - len(phrase)) : start + len(phrase)]


def _is_own_output(text: str, start: int, end: int, replacement: str) -> bool:
    matched = text[start:end]
    if (replacement or not matched) and _is_part_of(replacement, text, start, end):
        return True
    head, tail = shared_ends(matched, replacement)
    inserted = replacement[head : len(replacement) - tail]
    only_inserts = head + tail == len(matched)
    return only_inserts and (text.endswith(inserted, 0, start + head) or text.startswith(inserted, start + head))


def folded(text: str) -> str:
    """Without width and case. It is decomposed, so that a part of a text folds to a part of the whole."""
    return unicodedata.normalize("NFKD", text).casefold()
