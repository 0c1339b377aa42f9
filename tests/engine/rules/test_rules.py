"""Runs the examples that every rule carries."""

import pytest

from proofreader.engine.core.edits import Edit, apply_edits
from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.rules.catalogue import all_rules, rules_in

RULES = list(all_rules().values())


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


def test_ids_are_unique_across_files():
    ids = [rule_id for path in (RESOURCES / "rules").glob("*.toml") for rule_id in rules_in(path.stem)]
    assert sorted(ids) == sorted(set(ids))


def test_every_rule_shows_an_example_unless_the_user_supplies_its_patterns():
    assert [rule.id for rule in RULES if not rule.examples and not rule.user_defined] == []
