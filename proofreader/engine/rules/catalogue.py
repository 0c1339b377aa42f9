"""The catalogue of rules, read from resources/rules/*.toml."""

from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from proofreader.engine.core.cache import cached_value
from proofreader.engine.core.locations import RESOURCES, read_table
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.rules.reading import invalid, rule_from
from proofreader.engine.rules.schema import Rule

__all__ = ["Rule", "all_rules", "caveats", "families", "read_rules", "rule_named", "rules_in"]

_UNREADABLE = Message("{source}: not a rule file: {problem}", "{source}: ルールのファイルとして読めません: {problem}")


@cache
def all_rules() -> dict[str, Rule]:
    """By id, in the order of the files' names and then of the rules in each."""
    return cached_value("rules", lambda: read_rules(sorted((RESOURCES / "rules").glob("*.toml"))))


@cache
def rules_in(name: str) -> dict[str, Rule]:
    """The rules of resources/rules/NAME.toml by id."""
    return {rule.id: rule for rule in all_rules().values() if rule.source == f"{name}.toml"}


def rule_named(name: str) -> Rule | None:
    """The rule with this id, or with this alias."""
    return all_rules().get(name) or next((rule for rule in all_rules().values() if name in rule.aliases), None)


@cache
def families() -> dict[str, Message]:
    """The name of each family, in the order in which to list them."""
    return {family: Message(en, ja) for family, en, ja in read_table("rules/families.tsv")}


@cache
def caveats() -> dict[str, Message]:
    """What a rewrite may cost, as a sentence to add to the message."""
    return {caveat: Message(en, ja) for caveat, en, ja in read_table("rules/caveats.tsv")}


def read_rules(paths: Iterable[Path]) -> dict[str, Rule]:
    """Raises ProofreaderError, which names the file and the rule at fault."""
    rules: dict[str, Rule] = {}
    owners: dict[str, Rule] = {}
    for rule in (rule for path in paths for rule in _rules_of(path)):
        if rule.family not in families():
            raise invalid(rule.source, rule.id, f"family: {rule.family!r} is not in families.tsv")
        if rule.caveat and rule.caveat not in caveats():
            raise invalid(rule.source, rule.id, f"caveat: {rule.caveat!r} is not in caveats.tsv")
        for name in rule.names:
            if owners.setdefault(name, rule) is not rule:
                raise invalid(rule.source, rule.id, f"{owners[name].source} already has a rule named {name}")
        rules[rule.id] = rule
    return rules


def _rules_of(path: Path) -> Iterator[Rule]:
    """The file's [defaults] table supplies the keys that a rule leaves out."""
    import tomllib  # slow to import, and the rules mostly come from the cache

    try:
        document = tomllib.loads(path.read_text(encoding="utf-8"))
        defaults = document.pop("defaults", {})
        tables = [{**defaults, **table} for table in document.pop("rule", ())]
        if document:
            raise ValueError(f"{next(iter(document))} is neither [defaults] nor [[rule]]")
    except (ValueError, TypeError) as error:
        raise ProofreaderError(_UNREADABLE.format(source=path.name, problem=error)) from error
    return (rule_from(table, path.name) for table in tables)
