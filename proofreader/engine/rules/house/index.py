"""Picks, from a style of a thousand rules, the few that could match a line."""

from collections.abc import Sequence

from proofreader.engine.core.settings import HouseRule
from proofreader.engine.rules.house.matching import folded

_KEPT = 8
# By identity, because hashing a large style for every line would cost more than the search.
_indexes: dict[int, "StyleIndex"] = {}


class StyleIndex:
    def __init__(self, rules: Sequence[HouseRule]) -> None:
        self.rules = rules
        self._always = [number for number, rule in enumerate(rules) if not rule.clues]
        self._by_initial: dict[str, list[tuple[str, int]]] = {}
        for number, rule in enumerate(rules):
            for clue in map(folded, rule.clues):
                self._by_initial.setdefault(clue[0], []).append((clue, number))

    def numbers_for(self, text: str) -> list[int]:
        """The positions of the rules worth trying, in order."""
        text = folded(text)
        initials = self._by_initial.keys() & set(text)
        hinted = {number for initial in initials for clue, number in self._by_initial[initial] if clue in text}
        return sorted(hinted.union(self._always))


def index_of(rules: Sequence[HouseRule]) -> StyleIndex:
    if id(rules) not in _indexes:
        if len(_indexes) >= _KEPT:
            _indexes.clear()
        _indexes[id(rules)] = StyleIndex(rules)
    return _indexes[id(rules)]
