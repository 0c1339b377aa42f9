"""Writes docs/rules.md from the rule data: python -m scripts.rule_reference"""

from pathlib import Path

from proofreader.engine.core.findings import Kind
from proofreader.engine.core.settings import Profile
from proofreader.engine.rules.catalogue import Rule, all_rules

PAGE = Path(__file__).resolve().parents[1] / "docs" / "rules.md"
INTRODUCTION = """# Rules

Written by `python -m scripts.rule_reference` from `resources/rules/`; change the data, not this page.

Each rule has a switch in Review ▸ Rules, and `--disable ID` on the command line. ⟦ ⟧ shows the marked text.
A rule marked T is reported only in the translator profile, one marked *off* only when it is switched on, and one marked
*safe* may be [applied unasked](writing-rules.md#safe).
"""


def cell(text: str) -> str:
    return text.replace("|", "\\|").replace("<", "&lt;").replace("*", "\\*").replace("\n", " ⏎ ")


def row(rule: Rule) -> str:
    marked, *fix = rule.examples[0] if rule.examples else ("",)
    example = f"{marked} → {fix[0] or '(delete)'}" if fix else marked
    marks = {
        rule.severity.value: True,
        "T": Profile.EDITOR not in rule.profiles,
        "off": not rule.enabled,
        "safe": rule.safe,
    }
    severity = ", ".join(mark for mark, holds in marks.items() if holds)
    return (
        "| "
        + " | ".join([f"`{rule.id}`", *map(cell, (rule.title.en, rule.title.ja, rule.family, severity, example))])
        + " |\n"
    )


def page() -> str:
    text = INTRODUCTION
    for kind in Kind:
        text += f"\n## {kind}\n\n| Id | Rule | 名前 | Family | Severity | Example |\n|---|---|---|---|---|---|\n"
        text += "".join(row(rule) for rule in all_rules().values() if rule.kind is kind)
    return text


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
