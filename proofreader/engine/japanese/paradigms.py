"""Dictionary entries for a new word in all its forms, modelled on a regular word of its class."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise

from proofreader.engine.core.settings import WordClass
from proofreader.engine.japanese.conjugation import conjugation_type, potential
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import is_hiragana, is_katakana, to_katakana
from proofreader.engine.japanese.tags import Inflection, Paradigm, Sub
from proofreader.engine.japanese.words import Entry, Origin, Word

_MODELS = {
    Paradigm.GODAN_U: "歌う",
    Paradigm.GODAN_KU: "描く",
    Paradigm.GODAN_GU: "泳ぐ",
    Paradigm.GODAN_SU: "話す",
    Paradigm.GODAN_TSU: "勝つ",
    Paradigm.GODAN_NU: "死ぬ",
    Paradigm.GODAN_BU: "遊ぶ",
    Paradigm.GODAN_MU: "読む",
    Paradigm.GODAN_RU: "走る",
    Paradigm.ICHIDAN: "食べる",
    Paradigm.ADJECTIVE: "寒い",
}
_NOUN_MODELS = {
    WordClass.NOUN: ("机", Sub.GENERAL),
    WordClass.SURU_NOUN: ("研究", Sub.SURU_NOUN),
    WordClass.NA_ADJECTIVE: ("静か", Sub.NA_STEM),
}
# Bare stems and slurred forms would match inside other words.
_RARE_FORMS = (Inflection.SPECIAL_ATTRIBUTIVE, Inflection.ANY_CLASSICAL, Inflection.BEFORE_GOZAI)
# That of a common word: cheap enough to beat a run of fragments, too dear to split a longer word.
_USER_COST = 3500
# By length: short words turn up by chance all through ordinary sentences.
_HIRAGANA_COSTS = {1: 9000, 2: 6500, 3: 5000}
_OTHER_COSTS = {1: 7000, 2: 4500}
_POTENTIAL_EXTRA = 1500
# The third tag of a potential verb that stands for no entry of its own.
POTENTIAL = "可能"


def user_entries(lemma: str, word_class: WordClass, reading: str) -> list[Entry]:
    """Every form of a word in the user dictionary, with the potential verb that a godan verb implies."""
    cost = (_HIRAGANA_COSTS if is_hiragana(lemma) else _OTHER_COSTS).get(len(lemma), _USER_COST)
    entries = entries_for(lemma, word_class, reading, cost, Origin.USER)
    conjugation = conjugation_type(lemma, word_class)
    if conjugation and word_class is WordClass.GODAN and (able := potential(lemma, conjugation)):
        able_reading = reading and reading[:-1] + to_katakana(able[-2:])
        forms = entries_for(able, WordClass.ICHIDAN, able_reading, cost + _POTENTIAL_EXTRA, Origin.USER)
        entries += [entry._replace(detail=POTENTIAL) for entry in forms]
    return entries


def without_splits(words: Sequence[Word], plain: Sequence[Word]) -> list[Word]:
    """`words`, but with the analysis made without user words (`plain`) wherever one splits a dictionary word."""
    shared = {word.end for word in words} & {word.end for word in plain}
    kept: list[Word] = []
    for ours, theirs in zip(_stretches(words, shared), _stretches(plain, shared), strict=True):
        added = [word for word in ours if word.origin is Origin.USER]
        longer = [word for word in theirs if word.origin is Origin.DICTIONARY] if len(ours) > 1 else []
        splits = any(w.start <= part.start and part.end <= w.end for part in added for w in longer)
        kept += theirs if splits else ours
    return kept


def _stretches(words: Sequence[Word], ends: set[int]) -> list[Sequence[Word]]:
    cuts = [0, *(index for index, word in enumerate(words, 1) if word.end in ends)]
    return [words[start:end] for start, end in pairwise(cuts)]


def entries_for(lemma: str, word_class: WordClass, reading: str, cost: int, origin: Origin) -> list[Entry]:
    """A lemma that cannot inflect in its class is taken as a noun."""
    if not reading and is_katakana(to_katakana(lemma)):
        reading = to_katakana(lemma)
    conjugation = conjugation_type(lemma, word_class)
    if conjugation is None:
        surface, subpos = _NOUN_MODELS.get(word_class, _NOUN_MODELS[WordClass.NOUN])
        model = next(entry for entry in dictionary().lookup(surface) if entry.subpos == subpos)
        return [model._replace(standard=lemma, base=lemma, reading=reading, cost=cost, origin=origin)]
    return [
        model._replace(
            standard=lemma[:-1] + ending,
            base=lemma,
            reading=reading and reading[:-1] + to_katakana(ending),
            cost=cost,
            origin=origin,
        )
        for ending, model in endings_of(conjugation)
    ]


@cache
def endings_of(conjugation: str) -> tuple[tuple[str, Entry], ...]:
    """Each ending that replaces the last character of a lemma, with a model entry in that form."""
    lemma = _MODELS[conjugation]
    forms = {
        (entry.standard[len(lemma) - 1 :], entry.form): entry
        for surface in sorted(dictionary().completions(lemma[:-1]))
        for entry in dictionary().lookup(surface)
        if (entry.base, entry.conjugation, entry.subpos) == (lemma, conjugation, Sub.INDEPENDENT)
        and not entry.form.startswith(_RARE_FORMS)
    }
    return tuple((ending, entry) for (ending, _), entry in forms.items())
