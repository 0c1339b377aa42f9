"""Wordy verbal compound expressions, with concise rewrites. See docs/rewrites.md."""

from collections.abc import Iterator
from dataclasses import replace

from proofreader.engine.checks.verbose.caveats import with_caveats
from proofreader.engine.checks.verbose.stacking import Reduction, reduced
from proofreader.engine.checks.verbose.steps import steps_in
from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    taken = 0
    for step in steps_in(paragraph, settings):
        if step.match.body >= taken and (not step.rewrites or step.start >= taken):
            reduction = reduced(paragraph, step, taken, settings)
            taken = reduction.end
            yield _finding(paragraph.text, reduction)


def _finding(text: str, reduction: Reduction) -> Finding:
    start, end, rules, rewrites = reduction
    caveats = [rule.caveat for rule in rules if rule.caveat]
    suggestions = [Suggestion(rewrite, safe=not caveats and not n) for n, rewrite in enumerate(rewrites)]
    finding = rules[0].finding(text, start, end, suggestions)
    return replace(finding, message=with_caveats(finding.message, caveats))
