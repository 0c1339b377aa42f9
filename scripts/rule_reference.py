"""Writes docs/rules.md from the rule data: python -m scripts.rule_reference"""

from pathlib import Path

from proofreader.engine.core.findings import Kind
from proofreader.engine.core.settings import Profile
from proofreader.engine.rules.catalogue import Rule, all_rules

PAGE = Path(__file__).resolve().parents[1] / "docs" / "rules.md"
INTRODUCTION = """# Rules

Written by `python -m scripts.rule_reference` from `resources/rules/`; change the data, not this page.

Each rule has a switch in the editor's settings, and `--disable ID` on the command line. ⟦ ⟧ shows the marked text.
A rule marked T is reported only in the translator profile.
"""


def cell(text: str) -> str:
    return text.replace("|", "\\|").replace("<", "&lt;").replace("*", "\\*").replace("\n", " ⏎ ")


def row(rule: Rule) -> str:
    marked, *fix = rule.examples[0] if rule.examples else ("",)
    example = f"{marked} → {fix[0] or '(delete)'}" if fix else marked
    severity = rule.severity + ("" if Profile.EDITOR in rule.profiles else ", T")
    return "| " + " | ".join([f"`{rule.id}`", *map(cell, (rule.title.en, rule.title.ja, severity, example))]) + " |\n"


def page() -> str:
    text = INTRODUCTION
    for kind in Kind:
        text += f"\n## {kind}\n\n| Id | Rule | 名前 | Severity | Example |\n|---|---|---|---|---|\n"
        text += "".join(row(rule) for rule in all_rules().values() if rule.kind is kind)
    return text


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
