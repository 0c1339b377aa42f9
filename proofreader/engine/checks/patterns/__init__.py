"""The findings of every rule that is data, whatever its kind and file. See docs/writing-rules.md."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from proofreader.engine.checks.patterns.stacking import Reduction, reductions
from proofreader.engine.core.findings import Finding, Kind, Suggestion
from proofreader.engine.core.messages import Message
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.models.exemptions import is_exempt
from proofreader.engine.rules.catalogue import caveats
from proofreader.engine.rules.hits import Hit, RuleSet, rule_set


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    return findings_of(rule_set(settings), paragraph)


def findings_of(rules: RuleSet, paragraph: Paragraph) -> Iterator[Finding]:
    hits = rules.hits(paragraph)
    for reduction in reductions(paragraph, [hit for hit in hits if hit.rule.kind is Kind.VERBOSE], rules):
        yield _finding(paragraph.text, reduction)
    for hit in _once_each([hit for hit in hits if hit.rule.kind is not Kind.VERBOSE]):
        if hit.rule.kind is not Kind.TYPO or not is_exempt(paragraph, hit.match.start, hit.match.end):
            yield _finding(paragraph.text, Reduction.of(hit))


def _once_each(hits: Sequence[Hit]) -> Iterator[Hit]:
    """Several patterns of one rule may fit one place."""
    reached: dict[str, int] = {}
    for hit in hits:
        if hit.match.start >= reached.get(hit.rule.id, 0):
            reached[hit.rule.id] = hit.match.end
            yield hit


def _finding(text: str, reduction: Reduction) -> Finding:
    start, end, hits, rewrites = reduction
    safe = all(hit.safe for hit in hits)
    suggestions = [Suggestion(rewrite, safe and not rank) for rank, rewrite in enumerate(rewrites)]
    finding = hits[0].rule.finding(text, start, end, suggestions, note=hits[0].note)
    parts = [finding.message, *dict.fromkeys(caveats()[hit.rule.caveat] for hit in hits if hit.rule.caveat)]
    return replace(finding, message=Message(" ".join(part.en for part in parts), "".join(part.ja for part in parts)))
