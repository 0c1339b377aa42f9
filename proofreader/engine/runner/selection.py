"""Which raw findings reach the user, and in what shape."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from proofreader.engine.checks import Mention
from proofreader.engine.core.findings import Finding, Kind, Severity, Suggestion
from proofreader.engine.core.passages import Role, Span, overlaps
from proofreader.engine.core.settings import Profile, Settings
from proofreader.engine.japanese.blocks import Block
from proofreader.engine.japanese.name_spans import name_spans
from proofreader.engine.japanese.normalise import View
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.transcript import protected_spans
from proofreader.engine.rules.catalogue import all_rules
from proofreader.engine.rules.safety import is_protected
from proofreader.engine.runner.placing import placed

_VOICE = {Kind.COLLOQUIAL, Kind.VERBOSE, Kind.FILLER}
_ABOUT_WORDS = {Kind.COLLOQUIAL, Kind.TYPO}
_RECURRING = 3


class Surroundings(NamedTuple):
    """What of a paragraph decides how its findings are shown."""

    block: Block
    view: View
    role: Role
    quotations: tuple[Span, ...]
    labels: tuple[Span, ...]  # speakers and time stamps, which are never marked

    @classmethod
    def of(cls, paragraph: Paragraph, block: Block) -> "Surroundings":
        return cls(block, paragraph.view, paragraph.role, paragraph.quotations, protected_spans(paragraph.text))


def apart_from_typos(mentions: Sequence[Mention], findings: Iterable[Finding]) -> Sequence[Mention]:
    """The mentions that no typo touches. A typo is not one of the document's spellings."""
    return apart_from(mentions, (finding for finding in findings if finding.kind is Kind.TYPO))


def apart_from(mentions: Sequence[Mention], findings: Iterable[Finding]) -> Sequence[Mention]:
    marked = {at for finding in findings for at in range(finding.start, finding.end)}
    return [m for m in mentions if marked.isdisjoint(range(m.start, m.end))] if marked else mentions


def outside_names(findings: Sequence[Finding], paragraph: Paragraph) -> list[Finding]:
    """The findings less those that would tear a company's name apart (くるまやラーメン)."""
    if not any(finding.kind in _ABOUT_WORDS for finding in findings):
        return list(findings)
    names = [name for name in name_spans(paragraph.text, paragraph.words) if name.certain]
    owner = {at: name for name in names for at in range(name.start, name.end)}

    def tears(finding: Finding) -> bool:
        name = owner.get(finding.start)
        # A sure typo stays (株式会社コンピユーター may be one too), and so does a mark on the name as such.
        is_sure = finding.severity is Severity.ERROR or finding.family == "name"
        return name is not None and finding.end <= name.end and not is_sure

    return [finding for finding in findings if finding.kind not in _ABOUT_WORDS or not tears(finding)]


def presented(finding: Finding, around: Surroundings, settings: Settings) -> Finding | None:
    """The finding on the lines as typed; None where a speaker's label or voice is left alone."""
    view, quoted = around.view, overlaps(around.quotations, finding.start, finding.start + 1)
    rule = all_rules()[finding.rule]
    if overlaps(around.labels, finding.start, finding.end) or not rule.covers(around.role, quoted):
        return None
    if quoted and finding.kind in _VOICE and settings.profile is Profile.EDITOR:
        return None
    start, end = view.source_span(finding.start, finding.end)
    safe = rule.safe and not quoted and not is_protected(view.text, around.role, finding)
    suggestions = []
    for suggestion in finding.suggestions:
        text = view.source_replacement(finding.start, finding.end, suggestion.text)
        if text is not None:
            suggestions.append(Suggestion(text, suggestion.safe and safe))
    finding = replace(
        finding,
        start=start,
        end=end,
        text=view.source[start:end],
        suggestions=tuple(suggestions),
        related=finding.related and view.source_span(*finding.related),
    )
    return placed(finding, around.block)


def with_recurring_as_hints(findings: Sequence[Finding], texts: Sequence[str]) -> list[Finding]:
    """An odd spelling that the document keeps to is more likely a name, or the author's choice, than a typo."""
    oddities = {finding.oddity for finding in findings if finding.oddity}
    document = "\n".join(texts) if oddities else ""
    recurring = {oddity for oddity in oddities if document.count(oddity) >= _RECURRING}
    return [replace(f, severity=Severity.HINT) if f.oddity in recurring else f for f in findings]


def with_wording_kept(finding: Finding) -> Finding:
    """A rewrite that is offered, but never applied unasked."""
    if finding.kind is not Kind.VERBOSE:
        return finding
    offered = (Suggestion(s.text, whole=s.whole and s.whole._replace(safe=False)) for s in finding.suggestions)
    return replace(finding, suggestions=tuple(offered))


def counted(findings: Sequence[Finding]) -> list[Finding]:
    """Each finding of a group with the size of its group."""
    sizes = Counter(finding.group for finding in findings)
    return [f if f.group is None or sizes[f.group] == 1 else replace(f, count=sizes[f.group]) for f in findings]
