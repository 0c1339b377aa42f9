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


@cache
def built_in_styles() -> dict[str, BuiltInStyle]:
    return {
        name: BuiltInStyle(Message(**style["title"]), Message(**style["summary"]), frozenset(style["rules"].split()))
        for name, style in read_toml("style/styles.toml").items()
    }


def rules_of(names: Iterable[str]) -> frozenset[str]:
    """The ids of the rules that these styles switch on. A name from a later release is passed over."""
    return frozenset(rule for name in names if name in built_in_styles() for rule in built_in_styles()[name].rules)
