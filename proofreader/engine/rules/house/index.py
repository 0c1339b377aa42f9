"""Picks, from a style of a thousand rules, the few that could match a line."""

from collections.abc import Sequence

from proofreader.engine.core.settings import HouseRule
from proofreader.engine.rules.house.lemmas import may_inflect
from proofreader.engine.rules.house.matching import folded
from proofreader.engine.rules.patterns.index import Entry, Index, Matcher
from proofreader.engine.rules.patterns.syntax import escaped

_KEPT = 8
# By identity, because hashing a large style for every line would cost more than the search.
_indexes: dict[int, "StyleIndex"] = {}


class StyleIndex:
    def __init__(self, rules: Sequence[HouseRule]) -> None:
        self.rules = rules
        self.approved = {form for rule in rules for form in (rule.expected, *rule.exceptions)}
        clues = [[folded(clue[:-1] if may_inflect(clue) else clue) for clue in rule.clues] for rule in rules]
        indexed = {number for number, own in enumerate(clues) if own and all(map(str.isprintable, own))}
        self._always = set(range(len(rules))) - indexed
        self._matcher = Matcher(Index(Entry(escaped(clue), str(n)) for n in indexed for clue in clues[n]))

    def numbers_for(self, text: str) -> list[int]:
        """The positions of the rules worth trying, in order."""
        return sorted(self._always.union(map(int, self._matcher.owners(folded(text)))))


def index_of(rules: Sequence[HouseRule]) -> StyleIndex:
    if id(rules) not in _indexes:
        if len(_indexes) >= _KEPT:
            _indexes.clear()
        _indexes[id(rules)] = StyleIndex(rules)
    return _indexes[id(rules)]
