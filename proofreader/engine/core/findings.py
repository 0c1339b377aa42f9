"""What a check reports. Offsets count code points within one line, end exclusive."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from proofreader.engine.core.messages import Message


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


@dataclass(frozen=True, slots=True)
class Suggestion:
    """Text that replaces the finding's span. `safe` means it cannot change meaning, nuance or voice."""

    text: str
    safe: bool = False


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

    def overlaps(self, other: "Finding") -> bool:
        return self.line == other.line and self.start < other.end and other.start < self.end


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
