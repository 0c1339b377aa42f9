"""The styles that come with the product. Each is a name for some rules that are otherwise off."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from proofreader.engine.core.locations import read_toml
from proofreader.engine.core.messages import Message


class BuiltInStyle(NamedTuple):
    title: Message
    summary: Message
    rules: frozenset[str]
    is_whole: bool


@cache
def built_in_styles() -> dict[str, BuiltInStyle]:
    return {
        name: BuiltInStyle(
            Message(**style["title"]),
            Message(**style["summary"]),
            frozenset(style["rules"].split()),
            style.get("is_whole", False),
        )
        for name, style in read_toml("style/styles.toml").items()
    }


def in_force(names: Iterable[str]) -> tuple[str, ...]:
    """The options, and the last of the whole styles. A name from a later release is passed over."""
    known = [name for name in names if name in built_in_styles()]
    whole = [name for name in known if built_in_styles()[name].is_whole]
    return (*whole[-1:], *(name for name in known if name not in whole))


def rules_of(names: Iterable[str]) -> frozenset[str]:
    """The ids of the rules that these styles switch on."""
    return frozenset(rule for name in in_force(names) for rule in built_in_styles()[name].rules)
