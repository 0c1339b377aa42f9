"""Morphological analysis of one line."""

from collections.abc import Iterable

from proofreader.engine.core.settings import UserWord
from proofreader.engine.japanese.lattice import Lattice
from proofreader.engine.japanese.paradigms import user_entries, without_splits
from proofreader.engine.japanese.respelling import respellings
from proofreader.engine.japanese.supplement import spoken_entries
from proofreader.engine.japanese.words import Origin, Word


class Analyser:
    def __init__(self, user_words: Iterable[UserWord] = ()) -> None:
        added = [entry for word in user_words for entry in user_entries(*word)]
        self._plain = Lattice(spoken_entries())
        self._lattice = Lattice([*spoken_entries(), *added]) if added else self._plain

    def words(self, text: str, *, respell: bool = True) -> list[Word]:
        """The words of normalised text. With `respell` off, only standard spellings are looked up."""
        extra = respellings(text) if respell else {}
        words = self._lattice.best_path(text, extra)[1]
        if self._lattice is not self._plain and any(word.origin is Origin.USER for word in words):
            return without_splits(words, self._plain.best_path(text, extra)[1])
        return words

    def cost(self, text: str) -> int:
        """The cost of the best path without respelling. The lower, the more the text reads as Japanese."""
        return self._lattice.search(text, {})[0]
