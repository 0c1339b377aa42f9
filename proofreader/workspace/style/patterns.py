"""A house rule from its patterns, each plain text or a /regular expression/."""

import re
from collections.abc import Sequence
from itertools import chain

import regex

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.settings import HouseRule
from proofreader.engine.japanese.kana import DIGIT, LATIN, to_full_width, to_half_width
from proofreader.engine.rules.house.matching import GROUP_REFERENCE, compiled
from proofreader.workspace.style.javascript import clues_in, translated, unrolled_size

_MOST_COPIES = 20_000
_NOT_MID_WORD = f"(?:(?<![{LATIN}{DIGIT}_])|(?![{LATIN}{DIGIT}_]))"
_EMPTY_PATTERN = Message("the pattern is empty", "pattern が空です")
_BAD_PATTERN = Message("the pattern {pattern} is not valid: {cause}", "パターン {pattern} が正しくありません: {cause}")
_TOO_MANY = Message("it repeats too many times", "繰り返しの回数が多すぎます")


def house_rule(
    written: Sequence[str], expected: str, word_boundary: bool = False, own_numbers: bool = True
) -> HouseRule:
    """Without patterns, the rule finds `expected` in another width or case. Raises ProofreaderError."""
    if "" in (written or [expected]):
        raise ProofreaderError(_EMPTY_PATTERN)
    expressions = [_expression(pattern) for pattern in written if translated(pattern)]
    # Longest first, so that ハードウエア does not leave the ー of ハードウエアー behind.
    literals = sorted((pattern for pattern in written if not translated(pattern)), key=len, reverse=True)
    sources = [*expressions, *map(re.escape, literals)] or [any_width_and_case(expected)]
    clues = [clues_in(pattern) for pattern in written] or [[expected]]
    pattern = _joined(sources, expected, own_numbers)
    return HouseRule(
        pattern=_NOT_MID_WORD + pattern + _NOT_MID_WORD if word_boundary else pattern,
        expected=expected,
        literals=tuple(literals) if written else (expected,),
        clues=tuple(chain.from_iterable(clues)) if all(clues) else (),
        word_boundary=word_boundary,
        written=tuple(written),
    )


def _expression(written: str) -> str:
    source = translated(written) or ""
    if unrolled_size(source) > _MOST_COPIES:
        raise ProofreaderError(_BAD_PATTERN.format(pattern=written, cause=_TOO_MANY))
    try:
        compiled(source)
    except (regex.error, RecursionError, OverflowError, ValueError) as error:
        raise ProofreaderError(_BAD_PATTERN.format(pattern=written, cause=getattr(error, "msg", error))) from error
    return source


def has_width_or_case(expected: str) -> bool:
    """Whether a rule without patterns could find anything."""
    return re.search(f"[{LATIN}{DIGIT}]", expected) is not None


def any_width_and_case(expected: str) -> str:
    def spread(character: str) -> str:
        narrow = to_half_width(character)
        if not (narrow.isascii() and narrow.isalnum()):
            return re.escape(character)
        cases = "".join(dict.fromkeys(narrow.upper() + narrow.lower()))
        return f"[{cases}{to_full_width(cases)}]"

    return "".join(map(spread, expected))


def _joined(sources: list[str], expected: str, own_numbers: bool) -> str:
    """prh numbers groups right through a rule's patterns. Where each has its own $1, that would drop text."""
    if len(sources) == 1:
        return sources[0]
    highest = max(map(int, GROUP_REFERENCE.findall(expected)), default=0)
    own_numbers = own_numbers and (not highest or all(compiled(source).groups >= highest for source in sources))
    return f"(?{'|' if own_numbers else ':'}{'|'.join(sources)})"
