"""What a check reports. Offsets count code points within one line, end exclusive."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from proofreader.engine.core.messages import Message

CONTEXT = 8


class Kind(StrEnum):
    TYPO = "typo"
    UNKNOWN = "unknown"
    COLLOQUIAL = "colloquial"
    VERBOSE = "verbose"
    REPAIR = "repair"
    FILLER = "filler"
    STYLE = "style"


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    HINT = "hint"


class Piece(NamedTuple):
    """The part of a finding that stands on one line."""

    lines_away: int  # from the finding's own line, so that it holds wherever the paragraph moves
    start: int
    end: int
    text: str


class WholeSuggestion(NamedTuple):
    """A suggestion for a finding that runs over a wrapped line."""

    texts: tuple[str, ...]  # one for each of the finding's pieces
    safe: bool


@dataclass(frozen=True, slots=True)
class Suggestion:
    """Text that replaces the finding's span. `safe` means it cannot change meaning, nuance or voice."""

    text: str
    safe: bool = False
    # Where the change needs other lines too, `text` is the span unchanged: half a change would break the sentence.
    whole: WholeSuggestion | None = None

    @property
    def whole_text(self) -> str:
        return "".join(self.whole.texts) if self.whole else self.text

    @property
    def whole_is_safe(self) -> bool:
        return self.whole.safe if self.whole else self.safe


@dataclass(frozen=True, slots=True)
class Finding:
    kind: Kind
    rule: str
    severity: Severity
    start: int
    end: int
    text: str
    message: Message
    suggestions: tuple[Suggestion, ...] = ()
    line: int = 1
    # For a repair: the span on the same line that replaces the abandoned part.
    related: tuple[int, int] | None = None
    # Findings that share a group are one matter (one unknown word, one pair of spellings).
    group: str | None = None
    # How many findings of the document share the group.
    count: int = 1
    # A few characters on each side, so that an ignored finding is known again after edits elsewhere.
    context: tuple[str, str] = ("", "")
    # Says more than `kind` does: conversion, particle, bracket, date.
    family: str = ""
    # What of the finding stands on other lines of a wrapped sentence.
    rest: tuple[Piece, ...] = ()
    # For a finding that rests on rarity alone: the rare text. If the document keeps to it, the finding is only a hint.
    oddity: str = ""

    @property
    def pieces(self) -> list[Piece]:
        """The span and the rest, in text order."""
        return sorted([Piece(0, self.start, self.end, self.text), *self.rest])

    @property
    def whole_text(self) -> str:
        return "".join(piece.text for piece in self.pieces) if self.rest else self.text

    def around(self, lines: Sequence[str]) -> tuple[str, str]:
        """The text before it on its first line, and after it on its last."""
        first, last = self.pieces[0], self.pieces[-1]
        top, bottom = (lines[self.line + piece.lines_away - 1] for piece in (first, last))
        return top[: first.start], bottom[last.end :]

    def overlaps(self, other: "Finding") -> bool:
        return any(
            self.line + one.lines_away == other.line + two.lines_away and one.start < two.end and two.start < one.end
            for one in self.pieces
            for two in other.pieces
        )


def text_order(finding: Finding) -> tuple[int, int, int, str]:
    return finding.line, finding.start, finding.end, finding.rule


def context_at(line: str, start: int, end: int) -> tuple[str, str]:
    """`Finding.context` for a span of a line."""
    return line[max(0, start - CONTEXT) : start], line[end : end + CONTEXT]


def listed_once(findings: Iterable[Finding]) -> list[Finding]:
    """For lists: only the first occurrence of each unknown word, which carries the count."""
    seen: set[str] = set()
    listed = []
    for finding in findings:
        if finding.kind is Kind.UNKNOWN and finding.group is not None:
            if finding.group in seen:
                continue
            seen.add(finding.group)
        listed.append(finding)
    return listed
