"""prh's `prh:disable` and `prh:disable:PATTERN` comments, which hold between the blank lines around them."""

import re
from collections.abc import Sequence
from itertools import groupby

from proofreader.engine.core.findings import Finding

_RULE = "house-style"
_MARK = "prh:disable"
# The pattern ends at a space, or where its comment closes.
_PRAGMA = re.compile(rf"{_MARK}(?::((?:(?!-->)\S)*))?")


def without_disabled(findings: list[Finding], lines: Sequence[str]) -> list[Finding]:
    """The findings less the house-style ones that a comment in `lines`, the document as typed, switches off."""
    if not any(_MARK in line for line in lines):
        return findings
    pragmas: dict[int, list[tuple[int, re.Match[str]]]] = {}
    for _, numbered in groupby(enumerate(lines, 1), key=lambda pair: bool(pair[1].strip())):
        block = dict(numbered)
        in_block = [(number, pragma) for number, line in block.items() for pragma in _PRAGMA.finditer(line)]
        pragmas |= dict.fromkeys(block, in_block)
    return [f for f in findings if f.rule != _RULE or not any(_disables(*pragma, f) for pragma in pragmas[f.line])]


def _disables(line: int, pragma: re.Match[str], finding: Finding) -> bool:
    from proofreader.engine.rules.house.matching import occurs_in  # `regex` is slow to import

    in_comment = finding.line == line and pragma.start() < finding.end and finding.start < pragma.end()
    return in_comment or occurs_in(pragma[1] or "", finding.text)
