"""The deep check: a second pass that puts proposed edits to a pretrained model, to add, vet and re-rank findings."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from proofreader.engine.checks.typo.unlikely import finding_for
from proofreader.engine.core.findings import Finding, Severity
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.models.exemptions import has_ruby, is_exempt
from proofreader.engine.models.judge import confidence
from proofreader.engine.models.proposals import proposals
from proofreader.engine.models.verifier.scoring import Candidate, Verifier
from proofreader.engine.rules.catalogue import rules_in

# The rules whose findings rest on statistics alone.
_DOUBTFUL = ("unlikely-kana", "unlikely-particle", "unlikely-conversion")
# The verifier's gain that keeps a doubtful mark; and, with the judge's log-odds added, that makes a hint or an alarm.
_LEAST_TO_KEEP, _LEAST_FOR_HINT, _LEAST_FOR_ALARM = 2.0, 7.0, 11.0
# A log-probability for each token. Text below it stays marked even if no suggestion is right.
_READS_WELL = -4.0


def revise(paragraph: Paragraph, found: Sequence[Finding], settings: Settings, verifier: Verifier) -> list[Finding]:
    """The paragraph's findings, given those of the quick check. Overlaps are settled afterwards."""
    vetted = (_vetted(f, paragraph, verifier) if f.rule in _DOUBTFUL else f for f in found)
    return [*filter(None, vetted), *_verified(paragraph, settings, verifier)]


def _vetted(finding: Finding, paragraph: Paragraph, verifier: Verifier) -> Finding | None:
    candidates = [Candidate(finding.start, finding.end, suggestion.text) for suggestion in finding.suggestions]
    scores = verifier.score(paragraph.text, candidates)
    ranked = sorted(zip(scores, finding.suggestions, strict=True), key=lambda pair: -pair[0].gain)
    best = ranked[0][0]
    if best.gain < _LEAST_TO_KEEP and best.typed > _READS_WELL * best.typed_tokens:
        return None
    rule = rules_in("typo")[finding.rule]
    return rule.finding(paragraph.text, finding.start, finding.end, [suggestion for _, suggestion in ranked])


def _verified(paragraph: Paragraph, settings: Settings, verifier: Verifier) -> Iterator[Finding]:
    least = _LEAST_FOR_HINT if settings.careful else _LEAST_FOR_ALARM
    for rivals in proposals(paragraph):
        scores = verifier.score(paragraph.text, [Candidate(p.start, p.end, p.replacement) for p in rivals])
        odds = confidence([proposal.evidence for proposal in rivals])[:, 1].tolist()
        merits = [score.gain + prior for score, prior in zip(scores, odds, strict=True)]
        ranked = [p for _, p in sorted(zip(merits, rivals, strict=True), key=lambda pair: -pair[0])]
        finding = finding_for(paragraph, ranked) if max(merits) >= least else None
        if finding and not any(test(paragraph, finding.start, finding.end) for test in (is_exempt, has_ruby)):
            yield finding if max(merits) >= _LEAST_FOR_ALARM else replace(finding, severity=Severity.HINT)
