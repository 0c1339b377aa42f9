"""Applying suggestions to text."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.core.messages import Message, ProofreaderError

_STALE = Message(
    "line {line} no longer holds “{text}” at that place", "{line}行目のその位置に「{text}」はもうありません"
)


class Edit(NamedTuple):
    finding: Finding
    suggestion: Suggestion


def shared_ends(before: str, after: str) -> tuple[int, int]:
    """How many characters the two texts share at the head, and then at the tail."""
    limit = min(len(before), len(after))
    head = next((i for i in range(limit) if before[i] != after[i]), limit)
    tail = next((i for i in range(limit - head) if before[-1 - i] != after[-1 - i]), limit - head)
    return head, tail


def without_overlaps(edits: Iterable[Edit]) -> list[Edit]:
    """In text order. Of two that overlap, the earlier, then the longer, stays."""
    kept: list[Edit] = []
    for edit in sorted(edits, key=lambda e: (e.finding.line, e.finding.start, -e.finding.end)):
        if not kept or not kept[-1].finding.overlaps(edit.finding):
            kept.append(edit)
    return kept


def safe_edits(findings: Iterable[Finding]) -> list[Edit]:
    """The best suggestion of each finding, where it is safe."""
    return without_overlaps(Edit(f, f.suggestions[0]) for f in findings if f.suggestions and f.suggestions[0].safe)


def apply_edits(lines: Sequence[str], edits: Iterable[Edit]) -> list[str]:
    """The lines with the edits made. Raises ProofreaderError if a finding no longer matches its line."""
    edited = list(lines)
    for finding, suggestion in reversed(without_overlaps(edits)):
        line = edited[finding.line - 1] if 0 < finding.line <= len(edited) else ""
        if line[finding.start : finding.end] != finding.text:
            raise ProofreaderError(_STALE.format(line=finding.line, text=finding.text))
        edited[finding.line - 1] = line[: finding.start] + suggestion.text + line[finding.end :]
    return edited
