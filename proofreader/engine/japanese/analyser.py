"""Morphological analysis of one line: MeCab reads it, and the lattice reads again where more words are possible."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable
from operator import attrgetter

import marisa_trie

from proofreader.engine.core.passages import Span, joined_spans
from proofreader.engine.core.settings import UserWord
from proofreader.engine.japanese.lattice import Candidates, Lattice
from proofreader.engine.japanese.mecab import mecab
from proofreader.engine.japanese.paradigms import user_entries, without_splits
from proofreader.engine.japanese.respelling import respellings
from proofreader.engine.japanese.supplement import spoken_entries
from proofreader.engine.japanese.words import Entry, Origin, Word

# How many words on each side of a new candidate may be read differently because of it.
_MARGIN = 3
_start = attrgetter("start")


class Analyser:
    def __init__(self, user_words: Iterable[UserWord] = ()) -> None:
        self._mecab = mecab()
        self._lattice = Lattice(spoken_entries())
        self._user_entries: defaultdict[str, list[Entry]] = defaultdict(list)
        for word in user_words:
            for entry in user_entries(*word):
                self._user_entries[entry.standard].append(entry)
        self._user_surfaces = marisa_trie.Trie(self._user_entries)
        self._longest = max(map(len, self._user_entries), default=0)

    def words(self, text: str, *, respell: bool = True) -> list[Word]:
        """The words of normalised text. With `respell` off, only standard spellings are looked up."""
        extra = respellings(text) if respell else {}
        if self._mecab:
            words, unsure = self._mecab.best_path(text)
            plain = self._read_again(text, words, extra, unsure + _spans(extra)) if extra or unsure else words
        else:
            plain = self._lattice.best_path(text, extra)[1]
        if not (own := self._user_candidates(text)):
            return plain
        both = {at: [*own.get(at, ()), *extra.get(at, ())] for at in {*own, *extra}}
        words = self._read_again(text, plain, both, _spans(own))
        return without_splits(words, plain) if any(word.origin is Origin.USER for word in words) else words

    def cost(self, text: str) -> int:
        """The cost of the best path without respelling. The lower, the more the text reads as Japanese."""
        own = self._user_candidates(text)
        cost = self._mecab.cost(text) if self._mecab and not own else None
        return self._lattice.search(text, own)[0] if cost is None else cost

    def _user_candidates(self, text: str) -> Candidates:
        if not self._user_entries:
            return {}
        found = ((at, self._user_surfaces.prefixes(text[at : at + self._longest])) for at in range(len(text)))
        return {
            at: [(len(surface), entry) for surface in surfaces for entry in self._user_entries[surface]]
            for at, surfaces in found
            if surfaces
        }

    def _read_again(self, text: str, words: list[Word], extra: Candidates, spans: list[Span]) -> list[Word]:
        """`words`, with those in and around `spans` replaced by the lattice's."""
        windows = [
            (
                max(0, bisect_right(words, start, key=_start) - 1 - _MARGIN),
                min(len(words), bisect_right(words, end - 1, key=_start) + _MARGIN),
            )
            for start, end in spans
        ]
        read: list[Word] = []
        done = 0
        for first, last in joined_spans(windows):
            before, after = words[first - 1] if first else None, words[last] if last < len(words) else None
            read += words[done:first] + self._lattice.best_path(text, extra, before, after)[1]
            done = last
        return read + words[done:]


def _spans(candidates: Candidates) -> list[Span]:
    return [(at, at + length) for at, found in candidates.items() for length, _ in found]
