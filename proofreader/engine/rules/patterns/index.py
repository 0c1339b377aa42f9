"""Finds the few patterns that could match a text, at a cost that does not grow with their number."""

from array import array
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate
from operator import attrgetter, itemgetter
from typing import NamedTuple

import ahocorasick

from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.patterns.matching import Match, match_at
from proofreader.engine.rules.patterns.syntax import Pattern, parse
from proofreader.engine.rules.schema import Boundary

_COMMONEST = "のいた、にるとしてはなをがで。かっすらうもれこまりー" + "".join(map(chr, range(ord("ぁ"), ord("ヺ"))))
_NO_GROUP = 0
_ENCODING = ("utf-8", "surrogatepass")


class Entry(NamedTuple):
    """A pattern, and what its owner wants back with a match. No field holds a tab or a line end."""

    source: str
    owner: str
    boundary: Boundary = Boundary.WORD
    cells: tuple[str, ...] = ()


class _Candidate(NamedTuple):
    order: int
    pattern: Pattern
    entry: Entry


class Index:
    """Its entries are one run of bytes, which unpickles fast. One is compiled when its clue is first met."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        rows: dict[tuple[str, str], list[str]] = {}
        variants = ((entry, *variant) for entry in entries for variant in enumerate(parse(entry.source)))
        for order, (entry, variant, pattern) in enumerate(variants):
            row = "\t".join((str(order), str(variant), *entry[:3], *entry.cells))
            for key in pattern.clues:
                rows.setdefault(key, []).append(row)
        # For each clue: itself, then a line for each pattern that has it.
        groups = [b"", *("\n".join((clue, *lines)).encode(*_ENCODING) for (_, clue), lines in rows.items())]
        self._groups = b"".join(groups)
        self._starts = array("I", accumulate(map(len, groups), initial=0))
        self.by_attribute: dict[str, dict[str, int]] = {}
        self.automaton = ahocorasick.Automaton(ahocorasick.STORE_INTS)
        # The automaton tries first characters in the order in which they were added, so the commonest go first.
        for character in _COMMONEST:
            self.automaton.add_word(character + "\0", _NO_GROUP)
        initials = Counter(clue[0] for _, clue in rows)
        for number, (attribute, clue) in sorted(enumerate(rows, 1), key=lambda row: -initials[row[1][1][0]]):
            if attribute:
                self.by_attribute.setdefault(attribute, {})[clue] = number
            else:
                self.automaton.add_word(clue, number)
        self.automaton.make_automaton()

    def group(self, number: int) -> list[str]:
        """A clue, and then the rows of its patterns."""
        return self._groups[self._starts[number] : self._starts[number + 1]].decode(*_ENCODING).split("\n")


class Matcher:
    """The patterns of an index whose owners are wanted. The others are never compiled or tried."""

    def __init__(self, index: Index, wanted: Callable[[str], bool] = lambda owner: True) -> None:
        self._index = index
        self._wanted = wanted
        self._groups: dict[int, tuple[int, list[_Candidate]]] = {}

    def matches(self, paragraph: Paragraph) -> Iterator[tuple[Match, Entry]]:
        """In the order of their clues, and then of the entries."""
        places = [*self._by_text(paragraph.text), *self._by_word(paragraph)]
        for at, (_, pattern, entry) in sorted(places, key=lambda place: (place[0], place[1].order)):
            if match := match_at(pattern, paragraph, at, entry.boundary):
                yield match, entry

    def may_match(self, text: str, start: int, end: int) -> bool:
        """Whether a clue starts in `text[start:end]`. It needs no analysis."""
        return any(start <= at < end for at in map(itemgetter(0), self._by_text(text)))

    def owners(self, text: str) -> set[str]:
        """Those with a clue in the text."""
        return {candidate.entry.owner for _, candidate in self._by_text(text)}

    def _by_text(self, text: str) -> Iterator[tuple[int, _Candidate]]:
        for last, number in self._index.automaton.iter(text):
            length, candidates = self._groups.get(number) or self._compiled(number)
            for candidate in candidates:
                yield last + 1 - length, candidate

    def _by_word(self, paragraph: Paragraph) -> Iterator[tuple[int, _Candidate]]:
        for attribute, numbers in self._index.by_attribute.items():
            for word, number in zip(
                paragraph.words, map(numbers.get, map(attrgetter(attribute), paragraph.words)), strict=True
            ):
                if number is not None:
                    _, candidates = self._groups.get(number) or self._compiled(number)
                    yield from ((word.start, candidate) for candidate in candidates)

    def _compiled(self, number: int) -> tuple[int, list[_Candidate]]:
        clue, *rows = self._index.group(number)
        candidates = [
            _Candidate(int(order), parse(source)[int(variant)], Entry(source, owner, Boundary(boundary), tuple(cells)))
            for order, variant, source, owner, boundary, *cells in (row.split("\t") for row in rows)
            if self._wanted(owner)
        ]
        self._groups[number] = len(clue), candidates
        return self._groups[number]
