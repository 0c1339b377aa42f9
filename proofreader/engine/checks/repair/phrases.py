"""Phrases, each split into its content words and the particles or endings after them."""

from collections.abc import Iterable
from typing import NamedTuple

from proofreader.engine.japanese.words import Word

NOUN = "名詞"
PREDICATES = ("動詞", "形容詞")
_FUNCTION = frozenset(["助詞", "助動詞"])
_BOUND = frozenset(["非自立", "接尾"])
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


def phrases_of(text: str, words: Iterable[Word]) -> list[Phrase]:
    """Punctuation belongs to no phrase. A particle with nothing to attach to is a phrase of its own."""
    phrases: list[Phrase] = []
    held: list[Word] = []
    core: Word | None = None
    for word in words:
        pos = word.pos
        if core and pos in _FUNCTION:
            held.append(word)
            continue
        if word.subpos == "アルファベット":
            word = word._replace(pos=(pos := NOUN))
        if core and pos != "記号":
            if word.subpos in _BOUND and _is_ending(word, held[-1] is core):
                held.append(word)
                continue
            if held[-1] is core and _compounds(core, word):
                held.append(core := word)
                continue
        if core:
            phrases.append(_phrase(text, held, core))
        held, core = ([], None) if pos == "記号" else ([word], word)
    return [*phrases, _phrase(text, held, core)] if core else phrases


def _is_ending(word: Word, follows_head: bool) -> bool:
    if word.pos != NOUN or word.text in ("ん", "の", "そう"):
        return True
    return word.subpos == "接尾" and not follows_head


def _compounds(core: Word, word: Word) -> bool:
    if core.pos == "接頭詞" or word.subpos == "接尾":
        return True
    if core.pos != NOUN:
        return False
    if word.pos == NOUN:
        return core.subpos not in ("副詞可能", "代名詞", "非自立") and word.subpos != "代名詞"
    return core.subpos == "サ変接続" and word.base in _LIGHT_VERBS


def _phrase(text: str, words: list[Word], core: Word) -> Phrase:
    start, end = words[0].start, words[-1].end
    return tuple.__new__(Phrase, (start, end, text[start : core.end], text[core.end : end], core, words))
