"""Findings by rule id, for a span of a paragraph or for a mention."""

from collections.abc import Iterable
from dataclasses import replace

from proofreader.engine.checks import Mention
from proofreader.engine.core.findings import Finding, Severity, Suggestion
from proofreader.engine.core.passages import Span
from proofreader.engine.rules.catalogue import all_rules


def mark(rule: str, text: str, span: Span, fixes: Iterable[str] = (), /, **fields: object) -> Finding:
    return all_rules()[rule].finding(text, *span, map(Suggestion, fixes), **fields)


def mark_mention(
    rule: str, line: int, mention: Mention, fixes: Iterable[str] = (), /, group: str | None = None, **fields: object
) -> Finding:
    return at_mention(mark(rule, mention.text, (0, len(mention.text)), fixes, **fields), line, mention, group)


def at_mention(finding: Finding, line: int, mention: Mention, group: str | None = None) -> Finding:
    """From the offsets of the mention's text to its place in the document."""
    return replace(
        finding, line=line, start=mention.start + finding.start, end=mention.start + finding.end, group=group
    )


def as_hint(finding: Finding) -> Finding:
    """For a match on weaker evidence than its rule usually has."""
    return replace(finding, severity=Severity.HINT)


def words_of(rule: str, name: str) -> frozenset[str]:
    return all_rules()[rule].words[name]
