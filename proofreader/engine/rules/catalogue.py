"""The catalogue of rules, read from resources/rules/*.toml."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from proofreader.engine.core.findings import Finding, Kind, Severity, Suggestion
from proofreader.engine.core.locations import RESOURCES, read_toml
from proofreader.engine.core.messages import Message
from proofreader.engine.core.settings import Profile


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    kind: Kind
    severity: Severity
    title: Message
    message: Message
    profiles: frozenset[Profile]
    # Each is a text with one ⟦span⟧, then the best replacement if the rule offers one.
    examples: tuple[tuple[str, ...], ...]
    counterexamples: tuple[str, ...]
    # The rule's whole table, for keys that only its own check understands.
    data: Mapping[str, Any]

    def finding(
        self, line: str, start: int, end: int, suggestions: Iterable[Suggestion] = (), /, **fields: object
    ) -> Finding:
        """A finding on `line[start:end]`. The message may use {text}, {fix} and any of `fields`."""
        text = line[start:end]
        offered = tuple({s.text: s for s in suggestions if s.text != text}.values())
        message = self.message.format(**{"text": text, "fix": offered[0].text if offered else "", **fields})
        return Finding(self.kind, self.id, self.severity, start, end, text, message, offered)


@cache
def rules_in(name: str) -> dict[str, Rule]:
    """The rules of resources/rules/NAME.toml by id. Its [defaults] table supplies keys that a rule leaves out."""
    document = read_toml(f"rules/{name}.toml")
    tables = [{**document.get("defaults", {}), **table} for table in document["rule"]]
    return {table["id"]: _rule(table) for table in tables}


@cache
def all_rules() -> dict[str, Rule]:
    names = sorted(path.stem for path in (RESOURCES / "rules").glob("*.toml"))
    return {rule_id: rule for name in names for rule_id, rule in rules_in(name).items()}


def _rule(table: dict[str, Any]) -> Rule:
    return Rule(
        id=table["id"],
        kind=Kind(table["kind"]),
        severity=Severity(table["severity"]),
        title=Message(**table["title"]),
        message=Message(**table["message"]),
        profiles=frozenset(map(Profile, table.get("profiles", Profile))),
        examples=tuple(map(tuple, table["examples"])),
        counterexamples=tuple(table.get("counterexamples", ())),
        data=table,
    )
