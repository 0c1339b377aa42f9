"""Applying every safe suggestion."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from proofreader.engine.core.edits import Edit, apply_edits, safe_edits
from proofreader.engine.core.findings import Finding

# One fix can uncover another. Each shortens or normalises, so real text settles in two or three rounds.
_MOST_ROUNDS = 8


class Fixed(NamedTuple):
    lines: list[str]
    edits: list[Edit]  # each in the offsets of the round that made it


def fix_safely(lines: Sequence[str], findings_of: Callable[[Sequence[str]], Sequence[Finding]]) -> Fixed:
    """Repeats until nothing safe is left, so that a second run changes nothing."""
    fixed = Fixed(list(lines), [])
    for _ in range(_MOST_ROUNDS):
        edits = safe_edits(findings_of(fixed.lines))
        if not edits:
            break
        fixed = Fixed(apply_edits(fixed.lines, edits), fixed.edits + edits)
    return fixed
