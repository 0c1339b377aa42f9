"""The word lists and the predicates that patterns refer to by name."""

from functools import cache
from typing import NamedTuple

from proofreader.engine.core.locations import read_lists, read_table
from proofreader.engine.japanese.conjugation import SURU
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.endings import NA_ADJECTIVE, NOUN, Predicate
from proofreader.engine.japanese.tags import Inflection, Pos, Sub


class WordList(NamedTuple):
    words: frozenset[str]
    suffixes: tuple[str, ...]

    def holds(self, word: str) -> bool:
        return word in self.words or word.endswith(self.suffixes)


@cache
def word_lists() -> dict[str, WordList]:
    """`*駅` stands for every word that ends in 駅."""
    return {
        name: WordList(frozenset(words), tuple(word[1:] for word in words if word[0] == "*"))
        for name, words in read_lists("expressions/words.tsv").items()
    }


@cache
def _listed_predicates() -> dict[str, tuple[Predicate, ...]]:
    """Each predicate in all its spellings, by the first of them."""
    table = {}
    for conjugation, entries in read_table("expressions/predicates.tsv"):
        for entry in entries.split():
            lemmas = entry.split("/")
            table[lemmas[0]] = tuple(Predicate(lemma.removesuffix("だ"), conjugation) for lemma in lemmas)
    return table


@cache
def predicate_named(lemma: str) -> tuple[Predicate, ...]:
    """A listed predicate in all its spellings, or any other as the dictionary inflects it. Raises ValueError."""
    if lemma in _listed_predicates():
        return _listed_predicates()[lemma]
    if lemma.endswith("だ"):
        takes_na = any(entry.subpos == Sub.NA_STEM for entry in dictionary().lookup(lemma[:-1]))
        return (Predicate(lemma[:-1], NA_ADJECTIVE if takes_na else NOUN),)
    # A compound inflects as its last part does.
    for last in (lemma[at:] for at in range(len(lemma) - 1)):
        entries = sorted(dictionary().lookup(last), key=lambda entry: entry.cost)
        types = [e.conjugation for e in entries if e.pos in (Pos.VERB, Pos.ADJECTIVE) and e.form == Inflection.PLAIN]
        if types:
            return tuple(Predicate(lemma, kind) for kind in dict.fromkeys([SURU] if last == "する" else types))
    raise ValueError(f"{lemma} is no verb or adjective")
