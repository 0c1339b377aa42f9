"""Whether the user has dismissed a finding, perhaps when its mark had another span or came from another rule."""

from collections.abc import Iterator
from functools import lru_cache

from proofreader.engine.core.findings import CONTEXT, Finding, Kind
from proofreader.engine.core.settings import Ignored, Settings
from proofreader.engine.rules.catalogue import Rule, all_rules, rule_named

# A place can bear several marks of these kinds. Of any other it bears one, whichever rule is surest.
_SIDE_BY_SIDE = (Kind.STYLE, Kind.VERBOSE)
# A shorter text, such as a particle, can be wrong in unrelated ways.
_SHORTEST_WORD = 4
# Newer rules that took over some of an older rule's places. It lives on, so its id cannot be their alias.
_HEIRS = {"firm-spelling": "miswritten-name", "dropped-ra": "added-re", "ni-oite-wa": "time-ni-oite-wa"}


def is_ignored(finding: Finding, settings: Settings) -> bool:
    if not settings.ignored:
        return False
    stored = _stored_keys(settings.ignored)
    own = (Ignored.always(finding), Ignored.once(finding))
    return any(key in stored for one in own for key in _keys(all_rules()[finding.rule], one))


@lru_cache(maxsize=8)
def _stored_keys(ignored: frozenset[Ignored]) -> frozenset[tuple[str, ...]]:
    stored = [*ignored, *(one._replace(rule=_HEIRS[one.rule]) for one in ignored if one.rule in _HEIRS)]
    rules = {name: rule_named(name) for name in {one.rule for one in stored}}
    return frozenset(key for one in stored if (rule := rules[one.rule]) for key in _keys(rule, one))


def _keys(rule: Rule, ignored: Ignored) -> Iterator[tuple[str, ...]]:
    """Two marks of one matter share a key. At a place, it is any marked character with the context on each side."""
    matter, text = ("rule", rule.id) if rule.kind in _SIDE_BY_SIDE else ("kind", rule.kind), ignored.text
    if ignored.context is None:
        yield "anywhere", *(matter if len(text) >= _SHORTEST_WORD else ("rule", rule.id)), text
        return
    before, after = ignored.context
    around = before.rjust(CONTEXT, "\n") + text + after.ljust(CONTEXT, "\n")
    for at in range(max(1, len(text))):
        yield "at", *matter, around[at : at + 2 * CONTEXT + 1]
