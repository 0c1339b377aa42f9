"""The Viterbi search over dictionary words, guesses, and any extra candidates, which MeCab cannot be given."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from proofreader.engine.japanese import shapes
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.words import Entry, Word

# Extra words by start offset: the length of each in the text, and its entry.
Candidates = Mapping[int, Sequence[tuple[int, Entry]]]
# Left id, the connection costs onward, cost, and the entry or its number in the dictionary.
_Link = tuple[int, Sequence[int], int, Entry | int]
# The length of a word in the text, and the ways to read it.
_Option = tuple[int, list[_Link]]
# The cost so far, the connection costs onward, the node before, the start offset, and the entry or its number.
_Node = tuple[int, Sequence[int], Any, int, Any]

_LONGEST_WORD = 32
# A path this far behind the best one at the same offset practically never wins.
_BEAM = 9000
_UNREACHED = 1 << 62


@lru_cache(maxsize=5000)
def _links(entries: tuple[Entry, ...]) -> list[_Link]:
    return [(entry.left, dictionary().connections[entry.right], entry.cost, entry) for entry in entries]


@lru_cache(maxsize=100_000)
def _listed(surface: str) -> _Option:
    rows = dictionary().connections
    return len(surface), [(left, rows[right], cost, n) for cost, n, left, right in dictionary().links(surface)]


class Lattice:
    def __init__(self, added: Iterable[Entry] = ()) -> None:
        """`added` entries, of which there should be few, are looked up as if the dictionary had them."""
        self._dictionary = dictionary()
        self._added: dict[str, list[Entry]] = {}
        for entry in added:
            self._added.setdefault(entry.standard[0], []).append(entry)

    def best_path(
        self, text: str, extra: Candidates, before: Word | None = None, after: Word | None = None
    ) -> tuple[int, list[Word]]:
        """The cost of the cheapest reading of `text`, or of the part between two words, and the words that cover it."""
        first, last = before.end if before else 0, after.start if after else len(text)
        if before or after:
            extra = {at - first: extra[at] for at in range(first, last) if at in extra}
        cost, node = self.search(text[first:last], extra, before.right if before else 0, after.left if after else 0)
        words: list[Word] = []
        while last > first:
            _, _, node, at, found = node
            typed = text[first + at : last]
            entry = self._dictionary.entry(found) if type(found) is int else found
            words.append(Word(typed, first + at, last, *(entry if entry.standard else shapes.named(entry, typed))))
            last = first + at
        return cost, words[::-1]

    def search(self, text: str, extra: Candidates, right_id: int = 0, left_id: int = 0) -> tuple[int, _Node]:
        """The least cost and its last node. The ids are those of the words on either side; 0 is the edge."""
        atoms = shapes.atoms_in(text)
        # At each offset, the nodes that end there, and the cost from which another is not worth keeping.
        ends: list[list[_Node]] = [[] for _ in range(len(text) + 1)]
        limits = [_BEAM] + [_UNREACHED] * len(text)
        ends[0].append((0, self._dictionary.connections[right_id], None, 0, None))
        for at in range(len(text)):
            if not ends[at]:
                continue
            first, *others = [node for node in ends[at] if node[0] < limits[at]]
            ends[at].clear()
            first_cost, first_onward = first[:2]
            options = [(atoms[at], _links((shapes.ATOM,)))] if at in atoms else self._options(text, at, extra)
            for length, links in options:
                rivals, limit = ends[at + length], limits[at + length]
                for left, onward, cost, found in links:
                    best, least = first, first_cost + first_onward[left]
                    for node in others:
                        total = node[0] + node[1][left]
                        if total < least:
                            best, least = node, total
                    least += cost
                    if least < limit:
                        rivals.append((least, onward, best, at, found))
                        if least + _BEAM < limit:
                            limit = limits[at + length] = least + _BEAM
        last = min(ends[-1], key=lambda node: node[0] + node[1][left_id])
        return last[0] + last[1][left_id], last

    def _options(self, text: str, at: int, extra: Candidates) -> list[_Option]:
        options = list(map(_listed, self._dictionary.prefixes(text[at : at + _LONGEST_WORD])))
        if not options or shapes.always_guessed(text[at]):
            options += [(length, _links(entries)) for length, entries in shapes.guesses_at(text, at)]
        for entry in self._added.get(text[at], ()):
            if text.startswith(entry.standard, at):
                options.append((len(entry.standard), _links((entry,))))
        for length, entry in extra.get(at, ()):
            if at + length <= len(text):
                options.append((length, _links((entry,))))
        return options
