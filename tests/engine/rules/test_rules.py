"""Runs the examples that every rule carries."""

import re
from functools import cache

import pytest

from proofreader.engine.core.edits import Edit, apply_edits, safe_edits
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Profile, Settings
from proofreader.engine.rules.catalogue import all_rules
from proofreader.engine.runner.checker import Checker

RULES = list(all_rules().values())


@cache
def checker_with(rule):
    return Checker(Settings(Profile.TRANSLATOR, enabled_rules=frozenset([rule.id])))


@pytest.fixture
def check(check, rule):
    """A rule that is off by default is switched on, alone."""
    return check if rule.enabled else lambda text: checker_with(rule).check(map(Passage, text.split("\n")))


def each(field):
    return [pytest.param(r, case, id=f"{r.id}-{n}") for r in RULES for n, case in enumerate(getattr(r, field))]


@pytest.mark.parametrize(("rule", "example"), each("examples"))
def test_an_example_is_found_and_its_fix_settles_it(check, rule, example):
    marked, *fix = example
    before, rest = marked.split("⟦")
    span, after = rest.split("⟧")
    text = before + span + after
    line, start = before.count("\n") + 1, len(before.rpartition("\n")[2])
    found = [
        f for f in check(text) if (f.rule, f.line) == (rule.id, line) and f.start < start + len(span) and start < f.end
    ]
    assert found, check(text)
    if fix:
        fixed = "\n".join(apply_edits(text.split("\n"), [Edit(found[0], found[0].suggestions[0])]))
        assert fixed == before + fix[0] + after
        assert rule.id not in [f.rule for f in check(fixed)]


@pytest.mark.parametrize(("rule", "text"), each("counterexamples"))
def test_a_counterexample_is_left_alone(check, rule, text):
    assert rule.id not in [f.rule for f in check(text)]


@pytest.mark.parametrize(("rule", "text"), each("unsafe_examples"))
def test_an_unsafe_example_is_not_rewritten_unasked(check, rule, text):
    assert safe_edits(check(text)) == []


@pytest.mark.parametrize("rule", [rule for rule in RULES if rule.safe], ids=lambda rule: rule.id)
def test_a_rule_that_claims_to_be_safe_is_applied_to_its_first_example(check, rule):
    assert [edit.finding.rule for edit in safe_edits(check(re.sub("[⟦⟧]", "", rule.examples[0][0])))] == [rule.id]
