"""Numbers that count something."""

from collections.abc import Iterator

from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.japanese.counters import counts_in
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.schema import Rule


def kanji_counts(rule: Rule, paragraph: Paragraph) -> Iterator[Finding]:
    for count in counts_in(paragraph):
        if count.is_kanji:
            yield rule.finding(paragraph.text, count.start, count.end, [Suggestion(count.in_digits)])


def ungrouped(rule: Rule, paragraph: Paragraph) -> Iterator[Finding]:
    for count in counts_in(paragraph):
        if count.may_be_grouped and not count.is_kanji and "," not in count.in_digits:
            yield rule.finding(paragraph.text, count.start, count.end, [Suggestion(f"{int(count.in_digits):,}")])
