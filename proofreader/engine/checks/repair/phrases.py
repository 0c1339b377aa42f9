"""Phrases, each split into its content words and the particles or endings after them."""

from collections.abc import Container, Iterable
from typing import NamedTuple

from proofreader.engine.japanese.tags import BOUND_CLASSES, FUNCTION_WORDS, Inflection, Pos, Sub
from proofreader.engine.japanese.words import Word

PREDICATES = (Pos.VERB, Pos.ADJECTIVE)
_NEGATIONS = ("ない", "ん", "ぬ")
_LIGHT_VERBS = ("する", "できる", "いたす")


class Phrase(NamedTuple):
    start: int
    end: int
    head: str  # 提出し
    tail: str  # てください
    core: Word  # the last word of the head
    words: list[Word]

    @property
    def lemma(self) -> str:
        return self.head.removesuffix(self.core.text) + (self.core.base or self.core.text)

    @property
    def text(self) -> str:
        return self.head + self.tail

    @property
    def is_quantity(self) -> bool:
        return self.head[0].isdecimal() or any(word.subpos == Sub.NUMBER for word in self.words)

    @property
    def is_item(self) -> bool:
        """Whether it is a bare noun of the sort that lists are made of."""
        return (
            not self.tail
            and self.core.pos == Pos.NOUN
            and self.core.subpos not in (Sub.ADVERBIAL, Sub.PRONOUN, Sub.DEPENDENT)
        )

    @property
    def is_finite(self) -> bool:
        return self.words[-1].form == Inflection.PLAIN

    @property
    def is_negative(self) -> bool:
        return any(word.base in _NEGATIONS and word.pos == Pos.AUXILIARY for word in self.words)

    @property
    def modifies_noun(self) -> bool:
        is_adjective = self.core.pos == Pos.ADJECTIVE and not self.tail
        return is_adjective or self.core.pos == Pos.ADNOMINAL or self.tail in ("の", "な")

    def has_any(self, lemmas: Container[str]) -> bool:
        return any(word.base in lemmas for word in self.words)


def phrases_of(text: str, words: Iterable[Word]) -> list[Phrase]:
    """Punctuation belongs to no phrase. A particle with nothing to attach to is a phrase of its own."""
    phrases: list[Phrase] = []
    held: list[Word] = []
    core: Word | None = None
    for word in words:
        pos = word.pos
        if core and pos in FUNCTION_WORDS:
            held.append(word)
            continue
        if word.subpos == Sub.ALPHABET:
            word = word._replace(pos=(pos := Pos.NOUN))
        if core and pos != Pos.SYMBOL:
            if word.subpos in BOUND_CLASSES and _is_ending(word, held[-1] is core):
                held.append(word)
                continue
            if held[-1] is core and _compounds(core, word):
                held.append(core := word)
                continue
        if core:
            phrases.append(_phrase(text, held, core))
        held, core = ([], None) if pos == Pos.SYMBOL else ([word], word)
    return [*phrases, _phrase(text, held, core)] if core else phrases


def _is_ending(word: Word, follows_head: bool) -> bool:
    if word.pos != Pos.NOUN or word.text in ("ん", "の", "そう"):
        return True
    return word.subpos == Sub.SUFFIX and not follows_head


def _compounds(core: Word, word: Word) -> bool:
    if core.pos == Pos.PREFIX or word.subpos == Sub.SUFFIX:
        return True
    if core.pos != Pos.NOUN:
        return False
    if word.pos == Pos.NOUN:
        return core.subpos not in (Sub.ADVERBIAL, Sub.PRONOUN, Sub.DEPENDENT) and word.subpos != Sub.PRONOUN
    return core.subpos == Sub.SURU_NOUN and word.base in _LIGHT_VERBS


def _phrase(text: str, words: list[Word], core: Word) -> Phrase:
    start, end = words[0].start, words[-1].end
    return tuple.__new__(Phrase, (start, end, text[start : core.end], text[core.end : end], core, words))
