"""The Viterbi search over dictionary words, guesses, and any extra candidates."""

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
# Plain tuples, because this loop is most of the engine's running time.
_Node = tuple[int, Sequence[int], Any, int, Any]

_LONGEST_WORD = 32
# A path this far behind the best one at the same offset practically never wins.
_BEAM = 9000
_UNREACHED = 1 << 62


@lru_cache(maxsize=5000)
def _links(entries: tuple[Entry, ...]) -> list[_Link]:
    return [(entry.left, dictionary().connections[entry.right], entry.cost, entry) for entry in entries]


class Lattice:
    def __init__(self, added: Iterable[Entry] = ()) -> None:
        """`added` entries are looked up as if the dictionary had them."""
        self._dictionary = dictionary()
        self._options: dict[str, _Option] = {}
        # By first character, then length, then spelling.
        self._added: dict[str, dict[int, dict[str, list[_Link]]]] = {}
        for entry in added:
            words = self._added.setdefault(entry.standard[0], {}).setdefault(len(entry.standard), {})
            words.setdefault(entry.standard, []).extend(_links((entry,)))

    def best_path(self, text: str, extra: Candidates) -> tuple[int, list[Word]]:
        """The cost of the cheapest reading of `text`, and its words, which cover the text exactly."""
        cost, node = self.search(text, extra)
        words: list[Word] = []
        end, entry_of, new = len(text), self._dictionary.entry, tuple.__new__
        while end:
            _, _, node, start, found = node
            typed = text[start:end]
            entry = entry_of(found) if type(found) is int else found
            if not entry.standard:
                entry = shapes.named(entry, typed)
            words.append(new(Word, (typed, start, end, *entry)))
            end = start
        words.reverse()
        return cost, words

    def search(self, text: str, extra: Candidates) -> tuple[int, _Node]:
        connections, prefixes, known = self._dictionary.connections, self._dictionary.prefixes, self._options
        added, always_guessed = self._added, shapes.always_guessed
        atoms = shapes.atoms_in(text)
        # At each offset, the nodes that end there, and the cost from which another is not worth keeping.
        ends: list[list[_Node] | None] = [None] * (len(text) + 1)
        limits = [_UNREACHED] * (len(text) + 1)
        ends[0], limits[0] = [(0, connections[0], None, 0, None)], _BEAM
        for at, character in enumerate(text):
            before = ends[at]
            if not before:
                continue
            ends[at] = None
            limit = limits[at]
            if at in atoms:
                options = [(atoms[at], _links((shapes.ATOM,)))]
            else:
                options = []
                for surface in prefixes(text[at : at + _LONGEST_WORD]):
                    options.append(known.get(surface) or self._read(surface))
                if not options or always_guessed(character):
                    for length, entries in shapes.guesses_at(text, at):
                        options.append((length, _links(entries)))
                if character in added:
                    options += self._added_at(text, at)
                if at in extra:
                    options += [(length, _links((entry,))) for length, entry in extra[at]]
            first, *others = before
            if others:
                first, *others = [node for node in before if node[0] < limit]
            first_cost, first_onward = first[:2]
            for length, links in options:
                end = at + length
                rivals = ends[end]
                if rivals is None:
                    rivals = ends[end] = []
                limit = limits[end]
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
                            limit = limits[end] = least + _BEAM
        last = min(ends[-1] or (), key=lambda node: node[0] + node[1][0])
        return last[0] + last[1][0], last

    def _added_at(self, text: str, at: int) -> list[_Option]:
        by_length = self._added[text[at]].items()
        return [(length, links) for length, words in by_length if (links := words.get(text[at : at + length]))]

    def _read(self, surface: str) -> _Option:
        connections = self._dictionary.connections
        cheapest: dict[tuple[int, int], _Link] = {}
        for cost, number, left, right in sorted(self._dictionary.links(surface)):
            cheapest.setdefault((left, right), (left, connections[right], cost, number))
        option = self._options[surface] = (len(surface), list(cheapest.values()))
        return option
