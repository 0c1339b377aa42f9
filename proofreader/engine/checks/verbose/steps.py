"""Single rewrites: the rules that match a line, with their conditions checked and their rewrites filled."""

import re
from functools import cache
from typing import NamedTuple

from proofreader.engine.checks.verbose.template import filled
from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.endings import Register
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.catalogue import Rule, rules_in
from proofreader.engine.rules.expressions.patterns import Match, PatternSet

# How much of the sentence on each side a condition sees, in characters.
_CONTEXT = 60
_SENTENCE_END = re.compile("[。！？!?]")
# ではないか and じゃないの affirm, though they look negative.
_RHETORICAL = re.compile("か(?!ら)|[？?]|の(?![でだに])")


class Step(NamedTuple):
    rule: Rule
    match: Match
    rewrites: tuple[str, ...]  # best first; empty if the rule only points the expression out

    @property
    def start(self) -> int:
        return self.match.start


@cache
def verbose_rules() -> list[Rule]:
    names = sorted(path.stem for path in (RESOURCES / "rules").glob("verbose-*.toml"))
    return [rule for name in names for rule in rules_in(name).values()]


@cache
def patterns() -> PatternSet[Rule]:
    return PatternSet((pattern, rule) for rule in verbose_rules() for pattern in rule.pattern)


def steps_in(paragraph: Paragraph, settings: Settings) -> list[Step]:
    """Leftmost wording first, then the longest, then in the order of the rules."""

    def is_on(rule: Rule) -> bool:
        return settings.profile in rule.profiles and rule.id not in settings.disabled_rules

    steps = []
    for match, rule in patterns().matches(paragraph, is_on):
        if _ending_fits(rule, match, paragraph.text) and _context_fits(rule, match, paragraph.text):
            rewrites = [filled(t, match, paragraph, rule.new_link) for t in rule.rewrite]
            if not rewrites or rewrites[0] is not None:
                steps.append(Step(rule, match, tuple(text for text in rewrites if text is not None)))
    return sorted(steps, key=lambda step: (step.match.body, -step.match.end))


def _ending_fits(rule: Rule, match: Match, text: str) -> bool:
    if match.tail is None:
        return True
    end, predicate, ending = match.tail
    denies = ending.negative and (predicate.is_copula or predicate.lemma == "ある")
    if denies and _RHETORICAL.match(text, end):
        return False
    if rule.present and ending.past:
        return False
    if rule.polite and ending.register is not Register.POLITE:
        return False
    return ending.role in rule.links


def _context_fits(rule: Rule, match: Match, text: str) -> bool:
    before = _SENTENCE_END.split(text[max(0, match.start - _CONTEXT) : match.start])[-1]
    after = text[match.end : match.end + _CONTEXT]
    tests = (
        ("after", re.search, before, True),
        ("unless_after", re.search, before, False),
        ("followed_by", re.match, after, True),
        ("unless_followed_by", re.match, after, False),
    )
    return all(
        bool(test(getattr(rule, key), side)) == wanted for key, test, side, wanted in tests if getattr(rule, key)
    )
