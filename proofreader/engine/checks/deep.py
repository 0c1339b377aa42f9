"""The deep check: a second pass that puts proposed edits to a pretrained model, to add, vet and re-rank findings."""

from collections.abc import Sequence
from dataclasses import replace

from proofreader.engine.checks.typo.unlikely import finding_for
from proofreader.engine.core.findings import Finding, Severity
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.kana import has_japanese
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.models.proposals import WIDE
from proofreader.engine.models.reranker import by_place, reranker
from proofreader.engine.models.verification import verified, worth_verifying
from proofreader.engine.models.verifier.scoring import Verifier

# The combiner's log-odds from which a place is an alarm, and how far below that careful reading gives a hint.
_LEAST_ODDS = -1.4
_HINT_MARGIN = 1.6


def revise(paragraph: Paragraph, found: Sequence[Finding], settings: Settings, verifier: Verifier) -> list[Finding]:
    """The paragraph's findings, given those of the quick check. Overlaps are settled afterwards."""
    # The quick check's uncertain marks are among the candidates, and are judged afresh.
    findings = [finding for finding in found if not finding.oddity]
    (candidates,) = reranker().candidates([paragraph], WIDE) if has_japanese(paragraph.text) else ([],)
    for rivals in by_place(verified(paragraph, worth_verifying(candidates), verifier)):
        lead = rivals[0].score - _LEAST_ODDS
        if lead > (-_HINT_MARGIN if settings.careful else 0) and (finding := finding_for(paragraph, rivals)):
            findings.append(finding if lead > 0 else replace(finding, severity=Severity.HINT))
    return findings
