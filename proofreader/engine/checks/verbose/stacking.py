"""Reduces stacked expressions in one finding, by rewriting and reading the result again."""

from typing import NamedTuple

from proofreader.engine.checks.verbose.steps import Step, patterns, steps_in
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.catalogue import Rule

_MOST_STEPS = 6
# The text that is read again on each side of a rewrite, in characters.
_BEFORE, _AFTER = 40, 30
# How far from a rewrite the anchor of the next one may start: the length of 〜ということに.
_ANCHOR_REACH = 7


class Reduction(NamedTuple):
    start: int
    end: int
    rules: tuple[Rule, ...]
    rewrites: tuple[str, ...]  # the shortest first, then other ways and the stages on the way


def reduced(paragraph: Paragraph, step: Step, limit: int, settings: Settings) -> Reduction:
    """The step with all that can follow from it. The result does not reach back before `limit`."""
    reduction = Reduction(step.start, step.match.end, (step.rule,), step.rewrites)
    while reduction.rewrites and len(reduction.rules) < _MOST_STEPS:
        longer = _next(paragraph, reduction, limit, settings)
        if longer is None:
            break
        reduction = longer
    return reduction


def _next(paragraph: Paragraph, done: Reduction, limit: int, settings: Settings) -> Reduction | None:
    text, best = paragraph.text, done.rewrites[0]
    origin = max(text.rfind("。", max(0, done.start - _BEFORE), done.start) + 1, done.start - _BEFORE, 0)
    stop = text.find("。", done.end, done.end + _AFTER) + 1 or done.end + _AFTER
    window = text[origin : done.start] + best + text[done.end : stop]
    first = done.start - origin
    last = first + len(best)
    if not patterns().may_match(window, max(0, first - _ANCHOR_REACH), last + _ANCHOR_REACH):
        return None
    for step in steps_in(Paragraph(Passage(window), paragraph.analyser), settings):
        match = step.match
        touches = match.start < last and first < match.end
        # What a rule itself wrote is its last word, unless going on costs nothing.
        own_output = first <= match.body and match.end <= last and step.rule.caveat
        joins = touches and not own_output and not step.rule.alone
        if step.rewrites and joins and origin + match.start >= limit:
            head, tail = window[match.start : first], window[last : match.end]
            rewrites = [window[first : match.start] + new + window[match.end : last] for new in step.rewrites]
            rewrites.append(head + best + tail)
            return Reduction(done.start - len(head), done.end + len(tail), (*done.rules, step.rule), tuple(rewrites))
    return None
