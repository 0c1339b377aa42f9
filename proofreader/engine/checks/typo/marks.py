"""Building a typo finding."""

from collections.abc import Iterable

from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.catalogue import rules_in


def mark(
    rule: str, paragraph: Paragraph, start: int, end: int, fixes: Iterable[str], safe: bool = False, **fields: object
) -> Finding:
    suggestions = [Suggestion(fix, safe) for fix in fixes]
    return rules_in("typo")[rule].finding(paragraph.text, start, end, suggestions, **fields)
