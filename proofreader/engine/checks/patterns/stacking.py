"""Reduces stacked wordy expressions in one finding, by rewriting and reading the result again."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from proofreader.engine.core.findings import Kind
from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.hits import Hit, RuleSet

_MOST_STEPS = 6
# The text that is read again on each side of a rewrite, in characters.
_BEFORE, _AFTER = 40, 30
# How far from a rewrite the clue of the next one may start: the length of 〜ということに.
_CLUE_REACH = 7


class Reduction(NamedTuple):
    start: int
    end: int
    hits: tuple[Hit, ...]
    rewrites: tuple[str, ...]  # the shortest first, then other ways and the stages on the way

    @classmethod
    def of(cls, hit: Hit) -> "Reduction":
        return cls(hit.match.start, hit.match.end, (hit,), hit.rewrites)


def reductions(paragraph: Paragraph, hits: Iterable[Hit], rules: RuleSet) -> Iterator[Reduction]:
    """Each hit with all that can follow from it, unless an earlier one has taken in its text."""
    limit = 0
    for hit in hits:
        if (hit.match.start if hit.rewrites else hit.match.body) >= limit:
            reduction = Reduction.of(hit)
            while reduction.rewrites and (longer := _next(paragraph, reduction, limit, rules)):
                reduction = longer
            limit = reduction.end
            yield reduction


def _next(paragraph: Paragraph, done: Reduction, limit: int, rules: RuleSet) -> Reduction | None:
    text, best = paragraph.text, done.rewrites[0]
    origin = max(text.rfind("。", max(0, done.start - _BEFORE), done.start) + 1, done.start - _BEFORE, 0)
    stop = text.find("。", done.end, done.end + _AFTER) + 1 or done.end + _AFTER
    window = text[origin : done.start] + best + text[done.end : stop]
    first = done.start - origin
    last = first + len(best)
    if len(done.hits) == _MOST_STEPS or not rules.matcher.may_match(window, first - _CLUE_REACH, last + _CLUE_REACH):
        return None
    for hit in rules.hits(Paragraph(Passage(window, role=paragraph.role), paragraph.analyser)):
        match = hit.match
        touches = match.start < last and first < match.end
        # What a rule itself wrote is its last word, unless going on costs nothing.
        own_output = first <= match.body and match.end <= last and hit.rule.caveat
        joins = touches and hit.rule.kind is Kind.VERBOSE and not own_output and not hit.rule.alone
        if hit.rewrites and joins and origin + match.start >= limit:
            head, tail = window[match.start : first], window[last : match.end]
            rewrites = [window[first : match.start] + new + window[match.end : last] for new in hit.rewrites]
            rewrites.append(head + best + tail)
            return Reduction(done.start - len(head), done.end + len(tail), (*done.hits, hit), tuple(rewrites))
    return None
