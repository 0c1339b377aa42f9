"""The word lists that the rules carry in resources/rules/repair.toml."""

from functools import cache

from proofreader.engine.rules.catalogue import rules_in


@cache
def listed(rule: str, key: str) -> frozenset[str]:
    return rules_in("repair")[rule].words[key]
