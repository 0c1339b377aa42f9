"""Which concise rewrites would make a text shorter in lines, and not only in characters."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from proofreader.engine.core.edits import Edit, without_overlaps
from proofreader.engine.core.findings import Finding, Kind
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.engine.rules.catalogue import all_rules
from proofreader.tools.length.counting import Paragraph, paragraphs_of, set_paragraph
from proofreader.tools.length.target import Target

# Dropping a hedge or a double negative would save room by changing the claim.
_FAMILIES = ("wordy", "tautology")


class Cuts(NamedTuple):
    edits: list[Edit]  # in order and apart
    characters: int
    lines: int


def with_concise_rules(settings: Settings) -> Settings:
    """Also the rewrites that the editor's profile keeps quiet. Quotations, and rules switched off, stay as they are."""
    concise = (rule.id for rule in all_rules().values() if rule.enabled and rule.family in _FAMILIES)
    return replace(settings, enabled_rules=settings.enabled_rules.union(concise))


def cuts_for(passages: Sequence[Passage], findings: Iterable[Finding], target: Target) -> Cuts:
    """Against a number of characters, every rewrite that is shorter; otherwise only those that a saved line needs."""
    concise = (f for f in findings if f.kind is Kind.VERBOSE and f.family in _FAMILIES and f.suggestions)
    edits = (Edit(finding, finding.suggestions[0]) for finding in concise)
    by_line: dict[int, list[Edit]] = {}
    for edit in without_overlaps(edit for edit in edits if _saved(edit) > 0 and _spares_markup(edit, passages)):
        by_line.setdefault(edit.finding.line - 1, []).append(edit)
    chosen, lines = [], 0
    for paragraph in paragraphs_of(passages, target):
        indices = range(paragraph.first, paragraph.first + len(paragraph.lines))
        own = [e for at in indices for e in by_line.get(at, ()) if all(r.line - 1 in indices for r in e.replacements)]
        if own:
            needed = own if target.characters else _needed(paragraph, own, target)
            chosen += needed
            lines += _rows(paragraph, [], target) - _rows(paragraph, needed, target)
    return Cuts(chosen, sum(map(_saved, chosen)), lines)


def _needed(paragraph: Paragraph, edits: list[Edit], target: Target) -> list[Edit]:
    """Each is dropped if the others save as many lines without it: the unsafe before the safe, the small first."""
    fewest = _rows(paragraph, edits, target)
    if fewest >= _rows(paragraph, [], target):
        return []
    for edit in sorted(edits, key=lambda edit: (edit.suggestion.whole_is_safe, _saved(edit))):
        others = [other for other in edits if other is not edit]
        if _rows(paragraph, others, target) <= fewest:
            edits = others
    return edits


def _rows(paragraph: Paragraph, edits: Sequence[Edit], target: Target) -> int:
    lines = list(paragraph.lines)
    for number, start, end, old, new in reversed([change for edit in edits for change in edit.replacements]):
        passage, shift = lines[index := number - 1 - paragraph.first], len(new) - len(old)
        hidden = tuple(
            (first + shift, last + shift) if first >= end else (first, last) for first, last in passage.hidden
        )
        lines[index] = Passage(passage.text[:start] + new + passage.text[end:], hidden)
    return len(set_paragraph(lines, target))


def _saved(edit: Edit) -> int:
    return sum(len(change.old) - len(change.new) for change in edit.replacements)


def _spares_markup(edit: Edit, passages: Sequence[Passage]) -> bool:
    return not any(
        first < change.end and change.start < last
        for change in edit.replacements
        for first, last in passages[change.line - 1].hidden
    )
