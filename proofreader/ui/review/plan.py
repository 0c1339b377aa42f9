"""Edits in bulk. One fix can uncover another, so several rounds are folded into proposals on the text as it is."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from proofreader.engine.core.edits import Edit, apply_edits, without_overlaps
from proofreader.engine.core.findings import Finding, Kind

_MOST_ROUNDS = 8


class Proposal(NamedTuple):
    """`text` in place of `start:end` of the line with index `line`. It can be taken or left on its own."""

    line: int
    start: int
    end: int
    text: str
    edits: tuple[Edit, ...]


def transcript_edits(findings: Iterable[Finding]) -> list[Edit]:
    spoken = (f for f in findings if f.kind in (Kind.REPAIR, Kind.FILLER) and f.suggestions)
    return without_overlaps(Edit(finding, finding.suggestions[0]) for finding in spoken)


def plan(lines: Sequence[str], edits_for: Callable[[Sequence[str]], Sequence[Edit]]) -> list[Proposal]:
    """Asks for edits, which must be in order and apart, until there are none left."""
    by_line: defaultdict[int, list[Proposal]] = defaultdict(list)
    for _ in range(_MOST_ROUNDS):
        edits = edits_for(lines)
        if not edits:
            break
        for edit in reversed(edits):  # From the end, so that the offsets of the others hold.
            index = edit.finding.line - 1
            by_line[index] = _folded(by_line[index], edit)
        lines = apply_edits(lines, edits)
    return [proposal for index in sorted(by_line) for proposal in by_line[index]]


def _folded(proposals: list[Proposal], edit: Edit) -> list[Proposal]:
    """A line's proposals with one more edit, whose offsets are in the line as they leave it."""
    finding = edit.finding
    start, end, text = finding.start, finding.end, edit.suggestion.text
    first = last = growth = 0  # The proposals first:last overlap the edit.
    for proposal in proposals:
        begins = proposal.start + growth
        ends = begins + len(proposal.text)
        if begins >= finding.end:
            break
        growth += len(proposal.text) - (proposal.end - proposal.start)
        last += 1
        if ends <= finding.start:
            first, start, end = last, finding.start - growth, finding.end - growth
            continue
        if begins < finding.start:
            start, text = proposal.start, proposal.text[: finding.start - begins] + text
        end = max(finding.end, ends) - growth
        text += proposal.text[finding.end - begins :]
    edits = (*(earlier for proposal in proposals[first:last] for earlier in proposal.edits), edit)
    return [*proposals[:first], Proposal(finding.line - 1, start, end, text, edits), *proposals[last:]]
