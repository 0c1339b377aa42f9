"""IPADIC, as janome ships it, read from the mapped index."""

import math
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

import marisa_trie

from proofreader.engine.core.cache import mapped
from proofreader.engine.japanese.index import ensure_index
from proofreader.engine.japanese.words import Entry, Origin


class _Table:
    """Entry numbers by key."""

    def __init__(self, folder: Path, name: str) -> None:
        # marisa cannot map a path with Japanese in it on Windows.
        self.trie = marisa_trie.Trie().frombytes((folder / f"{name}.trie").read_bytes())
        self._starts = mapped(folder / f"{name}.starts").cast("I")
        self._entries = mapped(folder / f"{name}.entries").cast("I")

    def has_prefix(self, prefix: str) -> bool:
        return next(self.trie.iterkeys(prefix), None) is not None

    def numbers(self, key: str) -> list[int]:
        key_id = self.trie.get(key)
        return [] if key_id is None else self._entries[self._starts[key_id] : self._starts[key_id + 1]].tolist()


class Dictionary:
    def __init__(self, folder: Path) -> None:
        self._surfaces = _Table(folder, "surfaces")
        self._readings = _Table(folder, "readings")
        self._details = mapped(folder / "details")
        self._starts = mapped(folder / "details.starts").cast("I")
        self._links = mapped(folder / "links").cast("h")
        # The entry with a number in `range(len(self))`.
        self.entry: Callable[[int], Entry] = cache(self._read_entry)
        costs = mapped(folder / "connections").cast("h")
        size = math.isqrt(len(costs))
        # connections[right id of a word][left id of the next]; id 0 is the edge of the text.
        self.connections = [costs[row * size : (row + 1) * size] for row in range(size)]
        # Whether any surface, or any katakana reading, starts with a text.
        self.begins_surface = self._surfaces.has_prefix
        self.begins_reading = self._readings.has_prefix
        # The surfaces that a text starts with, shortest first.
        self.prefixes: Callable[[str], list[str]] = self._surfaces.trie.prefixes

    def __len__(self) -> int:
        return len(self._starts) - 1

    def __contains__(self, surface: str) -> bool:
        return surface in self._surfaces.trie

    def lookup(self, surface: str) -> list[Entry]:
        return [*map(self.entry, self._surfaces.numbers(surface))]

    def lookup_reading(self, katakana: str) -> list[Entry]:
        return [*map(self.entry, self._readings.numbers(katakana))]

    def completions(self, prefix: str) -> list[str]:
        """Every surface that starts with `prefix`."""
        return list(self._surfaces.trie.iterkeys(prefix))

    def links(self, surface: str) -> list[tuple[int, int, int, int]]:
        """Cost, number, left id and right id of each entry that can win: the cheapest of those that link alike."""
        links = self._links
        found = [(links[3 * n + 2], n, links[3 * n], links[3 * n + 1]) for n in self._surfaces.numbers(surface)]
        cheapest: dict[tuple[int, int], tuple[int, int, int, int]] = {}
        for link in sorted(found):
            cheapest.setdefault(link[2:], link)
        return list(cheapest.values())

    def _read_entry(self, number: int) -> Entry:
        details = str(self._details[self._starts[number] : self._starts[number + 1]], "utf-8").split("\t")
        details[1:6] = map(sys.intern, details[1:6])  # Tags are compared and hashed far more often than read.
        links = self._links[3 * number : 3 * number + 3].tolist()
        return tuple.__new__(Entry, (*details, *links, Origin.DICTIONARY, ""))


@cache
def dictionary() -> Dictionary:
    return Dictionary(ensure_index())
