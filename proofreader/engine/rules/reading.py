"""Reads a rule from a TOML table, and refuses one that does not fit the schema."""

import re
from collections.abc import Mapping
from dataclasses import MISSING, fields
from enum import StrEnum
from typing import Any, get_args, get_origin

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.rules.schema import Regex, Rule, WordSet

_INVALID = Message("{source}: rule {rule}: {problem}", "{source}: ルール {rule} に誤りがあります: {problem}")
_MARKED = re.compile("[^⟦⟧]*⟦[^⟦⟧]*⟧[^⟦⟧]*").fullmatch


def invalid(source: str, rule_id: object, problem: object) -> ProofreaderError:
    return ProofreaderError(_INVALID.format(source=source, rule=rule_id, problem=problem))


def rule_from(table: Mapping[str, Any], source: str) -> Rule:
    """Raises ProofreaderError, which names the file, the rule and the key at fault."""
    try:
        rule = Rule(source=source, **_values(table))
        _check_claims(rule)
    except ValueError as error:
        raise invalid(source, table.get("id", "?"), error) from error
    return rule


def _values(table: Mapping[str, Any]) -> dict[str, Any]:
    keys = {key.name: key for key in fields(Rule) if key.name != "source"}
    for name, key in keys.items():
        if name not in table and key.default is MISSING and key.default_factory is MISSING:
            raise ValueError(f"the key {name} is missing")
    values = {}
    for name, value in table.items():
        if name not in keys:
            raise ValueError(f"{name} is no key of a rule")
        try:
            values[name] = _converted(value, keys[name].type)
        except (ValueError, TypeError, re.error) as error:
            raise ValueError(f"{name}: {error}") from error
    return values


def _converted(value: Any, wanted: Any) -> Any:
    origin, arguments = get_origin(wanted), get_args(wanted)
    if origin in (tuple, frozenset):
        items = [value] if isinstance(value, str) else _expect(value, list)
        return origin(_converted(item, arguments[0]) for item in items)
    if origin is Mapping:
        return {name: _converted(item, arguments[1]) for name, item in _expect(value, dict).items()}
    if arguments:  # optional
        return _converted(value, arguments[0])
    if wanted is Message:
        return _message(value)
    if wanted is Regex:
        return re.compile(_expect(value, str)).pattern
    if wanted is WordSet:
        return _converted(value.split() if isinstance(value, str) else value, frozenset[str])
    if issubclass(wanted, StrEnum) and value not in list(wanted):
        raise ValueError(f"{value!r} is not one of {', '.join(wanted)}")
    return wanted(value) if issubclass(wanted, StrEnum) else _expect(value, wanted)


def _expect(value: Any, wanted: type) -> Any:
    if type(value) is not wanted:
        raise ValueError(f"{value!r} is not of type {wanted.__name__}")
    return value


def _message(value: Any) -> Message:
    if sorted(_expect(value, dict)) != ["en", "ja"]:
        raise ValueError("it needs the keys en and ja, and no others")
    return Message(_expect(value["en"], str), _expect(value["ja"], str))


def _check_claims(rule: Rule) -> None:
    if not rule.examples and not rule.user_defined:
        raise ValueError("it has no examples")
    for example in rule.examples:
        if len(example) not in (1, 2) or not _MARKED(example[0]):
            raise ValueError(f"the example {list(example)} is not a text with one ⟦span⟧ and, optionally, its fix")
    if rule.safe and not rule.unsafe_examples:
        raise ValueError("it claims to be safe, but has no unsafe_examples")
    if rule.safe and rule.caveat:
        raise ValueError("a rule with a caveat cannot be safe")
