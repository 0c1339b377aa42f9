"""The word lists and the predicates that patterns refer to by name."""

from functools import cache
from typing import NamedTuple

from proofreader.engine.core.locations import read_table
from proofreader.engine.japanese.endings import Predicate


class WordList(NamedTuple):
    words: frozenset[str]
    suffixes: tuple[str, ...]

    def holds(self, word: str) -> bool:
        return word in self.words or word.endswith(self.suffixes)


@cache
def word_lists() -> dict[str, WordList]:
    """Rows that share a name are one list. `*駅` stands for every word that ends in 駅."""
    entries: dict[str, list[str]] = {}
    for name, words in read_table("expressions/words.tsv"):
        entries.setdefault(name, []).extend(words.split())
    return {
        name: WordList(frozenset(words), tuple(word[1:] for word in words if word[0] == "*"))
        for name, words in entries.items()
    }


@cache
def predicates() -> dict[str, tuple[Predicate, ...]]:
    """Each predicate in all its spellings, by the first of them."""
    table = {}
    for conjugation, entries in read_table("expressions/predicates.tsv"):
        for entry in entries.split():
            lemmas = entry.split("/")
            table[lemmas[0]] = tuple(Predicate(lemma.removesuffix("だ"), conjugation) for lemma in lemmas)
    return table
