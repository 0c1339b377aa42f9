"""Building a typo finding."""

from collections.abc import Iterable

from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.models.exemptions import has_ruby, is_exempt
from proofreader.engine.rules.catalogue import rules_in

# Whoever gave the reading chose the spelling, and another spelling would no longer fit the reading.
_SETTLED_BY_RUBY = ("okurigana", "wrong-homophone", "wrong-compound", "unlikely-kana", "unlikely-conversion")


def stands(finding: Finding, paragraph: Paragraph) -> bool:
    span = (paragraph, finding.start, finding.end)
    return not (is_exempt(*span) or (finding.rule in _SETTLED_BY_RUBY and has_ruby(*span)))


def mark(
    rule: str, paragraph: Paragraph, start: int, end: int, fixes: Iterable[str], safe: bool = False, **fields: object
) -> Finding:
    suggestions = [Suggestion(fix, safe) for fix in fixes]
    return rules_in("typo")[rule].finding(paragraph.text, start, end, suggestions, **fields)
