"""Edits in bulk. One fix can uncover another, so several rounds are folded into proposals on the text as it is."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from proofreader.engine.core.edits import Edit, Replacement, apply_edits
from proofreader.formats import Reason
from proofreader.ui.language import say
from proofreader.ui.page.buffer import Splice

_MOST_ROUNDS = 8


class Proposal(NamedTuple):
    """What can be taken or left on its own: one splice, or one for each line of a wrapped sentence."""

    splices: tuple[Splice, ...]
    rules: tuple[str, ...] = ()


class _Part(NamedTuple):
    """`text` in place of `start:end` of one line."""

    start: int
    end: int
    text: str
    edits: tuple[Edit, ...]


def plan(lines: Sequence[str], edits_for: Callable[[Sequence[str]], Sequence[Edit]]) -> list[Proposal]:
    """Asks for edits, which must be in order and apart, until there are none left."""
    rounds: list[Sequence[Edit]] = []
    while len(rounds) < _MOST_ROUNDS and (edits := edits_for(lines)):
        rounds.append(edits)
        lines = apply_edits(lines, edits)
    return proposals_for(*rounds)


def proposals_for(*rounds: Sequence[Edit]) -> list[Proposal]:
    """Each round's offsets are in the text as the rounds before it leave it."""
    by_line: defaultdict[int, list[_Part]] = defaultdict(list)
    for edits in rounds:
        for edit in reversed(edits):  # From the end, so that the offsets of the others hold.
            for change in edit.replacements:
                by_line[change.line - 1] = _folded(by_line[change.line - 1], change, edit)
    parts = [(line, part) for line in sorted(by_line) for part in by_line[line]]
    last_use = {id(edit): at for at, (_, part) in enumerate(parts) for edit in part.edits}
    proposals, first, last = [], 0, 0
    for at, (_, part) in enumerate(parts):
        last = max(last, *(last_use[id(edit)] for edit in part.edits))
        if at == last:
            proposals.append(_proposal(parts[first : at + 1]))
            first = at + 1
    return proposals


def _proposal(parts: Sequence[tuple[int, _Part]]) -> Proposal:
    splices = (
        Splice(line, start, end, text, _reasons(line, edits), parts[-1][0] - line)
        for line, (start, end, text, edits) in parts
    )
    return Proposal(tuple(splices), tuple(dict.fromkeys(edit.finding.rule for _, part in parts for edit in part.edits)))


def _reasons(line: int, edits: Iterable[Edit]) -> tuple[Reason, ...]:
    return tuple(
        Reason(change.old, change.new, say(edit.finding.message), edit.finding.rule)
        for edit in edits
        for change in edit.replacements
        if change.line == line + 1
    )


def _folded(parts: list[_Part], change: Replacement, edit: Edit) -> list[_Part]:
    """A line's parts with one more change, whose offsets are in the line as they leave it."""
    start, end, text = change.start, change.end, change.new
    first = last = growth = 0  # The parts first:last overlap the change.
    for part in parts:
        begins = part.start + growth
        ends = begins + len(part.text)
        if begins >= change.end:
            break
        growth += len(part.text) - (part.end - part.start)
        last += 1
        if ends <= change.start:
            first, start, end = last, change.start - growth, change.end - growth
            continue
        if begins < change.start:
            start, text = part.start, part.text[: change.start - begins] + text
        end = max(change.end, ends) - growth
        text += part.text[change.end - begins :]
    edits = (*(earlier for part in parts[first:last] for earlier in part.edits), edit)
    return [*parts[:first], _Part(start, end, text, edits), *parts[last:]]
