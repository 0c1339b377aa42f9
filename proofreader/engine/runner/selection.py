"""Which raw findings reach the user, and in what shape."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import filterfalse
from typing import NamedTuple

from proofreader.engine.checks import Mention
from proofreader.engine.core.findings import Finding, Kind, Severity, Suggestion
from proofreader.engine.core.passages import Span
from proofreader.engine.core.settings import Ignored, Profile, Settings
from proofreader.engine.japanese.name_spans import name_spans
from proofreader.engine.japanese.normalise import View
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.transcript import protected_spans
from proofreader.engine.rules.catalogue import all_rules

# A fragment wrecks the words around it, so a repair explains what would otherwise be a typo; a slip is never
# passed off as colloquial; and only what nothing else explains is unknown.
_YIELDS_TO = {
    Kind.FILLER: {Kind.REPAIR},
    Kind.TYPO: {Kind.REPAIR, Kind.FILLER},
    Kind.COLLOQUIAL: {Kind.REPAIR, Kind.FILLER, Kind.TYPO},
    Kind.UNKNOWN: {Kind.REPAIR, Kind.FILLER, Kind.TYPO, Kind.COLLOQUIAL},
    Kind.VERBOSE: {Kind.REPAIR, Kind.TYPO},
}
_VOICE = {Kind.COLLOQUIAL, Kind.VERBOSE, Kind.FILLER}
_ABOUT_WORDS = {Kind.COLLOQUIAL, Kind.TYPO}
_CONTEXT = 8


class Surroundings(NamedTuple):
    """What of a line decides how its findings are shown."""

    view: View
    quotations: tuple[Span, ...]
    labels: tuple[Span, ...]  # speakers and time stamps, which are never marked

    @classmethod
    def of(cls, paragraph: Paragraph) -> "Surroundings":
        return cls(paragraph.view, paragraph.quotations, protected_spans(paragraph.text))


def _covers(spans: Sequence[Span], start: int, end: int) -> bool:
    """Whether any of the sorted spans overlaps `start:end`."""
    index = bisect_left(spans, (end,))
    return index > 0 and start < spans[index - 1][1]


def without_explained(findings: Iterable[Finding]) -> list[Finding]:
    """The findings of one line, less those whose text a stronger kind explains."""
    strength = [Kind.REPAIR, *_YIELDS_TO, Kind.STYLE]
    covered: dict[Kind, set[int]] = {kind: set() for kind in Kind}
    kept = []
    for finding in sorted(findings, key=lambda f: strength.index(f.kind)):
        span = range(finding.start, finding.end)
        if all(covered[kind].isdisjoint(span) for kind in _YIELDS_TO.get(finding.kind, ())):
            covered[finding.kind].update(span)
            kept.append(finding)
    return kept


def apart_from_slips(mentions: Sequence[Mention], findings: Iterable[Finding]) -> Sequence[Mention]:
    """The mentions of one line that no typo touches. A slip is not one of the document's spellings."""
    slips = {at for f in findings if f.kind is Kind.TYPO for at in range(f.start, f.end)}
    return [m for m in mentions if slips.isdisjoint(range(m.start, m.end))] if slips else mentions


def merged(findings: Sequence[Finding], reviewed: Sequence[Finding]) -> list[Finding]:
    """The findings of the paragraphs with those of the whole document, less what a slip among the latter explains."""
    slips = {(f.line, at) for f in reviewed if f.kind is Kind.TYPO for at in range(f.start, f.end)}

    def is_explained(f: Finding) -> bool:
        yields = Kind.TYPO in _YIELDS_TO.get(f.kind, ())
        return yields and any((f.line, at) in slips for at in range(f.start, f.end))

    return [*(filterfalse(is_explained, findings) if slips else findings), *reviewed]


def outside_names(findings: Sequence[Finding], paragraph: Paragraph) -> list[Finding]:
    """The findings less those that would tear a company's name apart (くるまやラーメン)."""
    if not any(finding.kind in _ABOUT_WORDS for finding in findings):
        return list(findings)
    names = [name for name in name_spans(paragraph.text, paragraph.words) if name.certain]
    owner = {at: name for name in names for at in range(name.start, name.end)}

    def tears(finding: Finding) -> bool:
        name = owner.get(finding.start)
        # A sure slip stays: 株式会社コンピユーター may be one too.
        return name is not None and finding.end <= name.end and finding.severity is not Severity.ERROR

    return [finding for finding in findings if finding.kind not in _ABOUT_WORDS or not tears(finding)]


def presented(finding: Finding, around: Surroundings, settings: Settings) -> Finding | None:
    """The finding in the offsets of the line as typed; None if the profile or a switch keeps it quiet."""
    if finding.rule in settings.disabled_rules or settings.profile not in all_rules()[finding.rule].profiles:
        return None
    view, quoted = around.view, _covers(around.quotations, finding.start, finding.start + 1)
    if _covers(around.labels, finding.start, finding.end):
        return None
    if quoted and finding.kind in _VOICE and settings.profile is Profile.EDITOR:
        return None
    start, end = view.source_span(finding.start, finding.end)
    suggestions = []
    for suggestion in finding.suggestions:
        text = view.source_replacement(finding.start, finding.end, suggestion.text)
        if text is not None:
            suggestions.append(Suggestion(text, suggestion.safe and not quoted))
    return replace(
        finding,
        start=start,
        end=end,
        text=view.source[start:end],
        suggestions=tuple(suggestions),
        related=finding.related and view.source_span(*finding.related),
        context=(view.source[max(0, start - _CONTEXT) : start], view.source[end : end + _CONTEXT]),
    )


def is_ignored(finding: Finding, settings: Settings) -> bool:
    ignored = settings.ignored
    return bool(ignored) and (Ignored.always(finding) in ignored or Ignored.once(finding) in ignored)


def counted(findings: Sequence[Finding]) -> list[Finding]:
    """Each finding of a group with the size of its group."""
    sizes = Counter(finding.group for finding in findings)
    return [f if f.group is None or sizes[f.group] == 1 else replace(f, count=sizes[f.group]) for f in findings]
