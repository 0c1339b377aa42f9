"""Applying suggestions to text."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.core.messages import Message, ProofreaderError

_STALE = Message(
    "line {line} no longer holds “{text}” at that place", "{line}行目のその位置に「{text}」はもうありません"
)


class Replacement(NamedTuple):
    line: int
    start: int
    end: int
    old: str
    new: str


class Edit(NamedTuple):
    finding: Finding
    suggestion: Suggestion

    @property
    def replacements(self) -> list[Replacement]:
        """In text order: one, or one for each line of a finding that runs over a wrapped line."""
        finding, whole = self.finding, self.suggestion.whole
        if whole is None:
            return [Replacement(finding.line, finding.start, finding.end, finding.text, self.suggestion.text)]
        return [
            Replacement(finding.line + piece.lines_away, piece.start, piece.end, piece.text, new)
            for piece, new in zip(finding.pieces, whole.texts, strict=True)
        ]


def shared_ends(before: Sequence[object], after: Sequence[object]) -> tuple[int, int]:
    """How many characters (or tokens) the two texts share at the head, and then at the tail."""
    limit = min(len(before), len(after))
    head = next((i for i in range(limit) if before[i] != after[i]), limit)
    tail = next((i for i in range(limit - head) if before[-1 - i] != after[-1 - i]), limit - head)
    return head, tail


def without_overlaps(edits: Iterable[Edit]) -> list[Edit]:
    """In text order. Of two that overlap, the earlier, then the longer, stays."""
    kept: list[Edit] = []
    for edit in sorted(edits, key=lambda e: (*e.replacements[0][:2], -len(e.finding.whole_text))):
        if not kept or not kept[-1].finding.overlaps(edit.finding):
            kept.append(edit)
    return kept


def safe_edits(findings: Iterable[Finding]) -> list[Edit]:
    """The best suggestion of each finding, where it is safe."""
    best = (Edit(finding, finding.suggestions[0]) for finding in findings if finding.suggestions)
    return without_overlaps(edit for edit in best if edit.suggestion.whole_is_safe)


def apply_edits(lines: Sequence[str], edits: Iterable[Edit]) -> list[str]:
    """The lines with the edits made. Raises ProofreaderError if a finding no longer matches its line."""
    edited = list(lines)
    replacements = [replacement for edit in without_overlaps(edits) for replacement in edit.replacements]
    for number, start, end, old, new in reversed(replacements):
        line = edited[number - 1] if 0 < number <= len(edited) else ""
        if line[start:end] != old:
            raise ProofreaderError(_STALE.format(line=number, text=old))
        edited[number - 1] = line[:start] + new + line[end:]
    return edited
