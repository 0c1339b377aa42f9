"""Whole predicates: a verb, adjective or copula with its tense, polarity, politeness and link to what follows.

One table serves both ways: `conjugate` writes an ending, and `forms_of` lets a caller read one.
"""

from enum import StrEnum
from functools import cache
from itertools import product
from typing import NamedTuple

from proofreader.engine.japanese.conjugation import ADJECTIVE, Form, inflect
from proofreader.engine.japanese.tags import Paradigm, Pos

# The two types of the copula. Their lemma is the bare noun or stem, which may be empty.
NOUN = Pos.NOUN
NA_ADJECTIVE = "形容動詞"


class Politeness(StrEnum):
    PLAIN = "plain"
    WRITTEN = "written"  # である; the same as PLAIN for verbs and adjectives
    POLITE = "polite"


class Link(StrEnum):
    """How a predicate links to what follows. The first four differ only for the copula."""

    FINAL = "final"  # 読む。 雨だ。
    ATTRIBUTIVE = "attributive"  # 読む人, 雨の日
    NOMINAL = "nominal"  # 読むので, 雨なので
    EMBEDDED = "embedded"  # 読むこと, 雨であること
    CONJECTURE = "conjecture"  # 読むだろう
    SUPPOSING = "supposing"  # 読むなら
    TE = "te"  # 読んで, 読まなくて
    AUXILIARY = "auxiliary"  # 読んで(ください), 読まないで(ください)
    PAUSE = "pause"  # 読み、 読まず、
    STEM = "stem"  # 読み(たい), 読まなく(なる)
    WITHOUT = "without"  # 読まずに
    IF = "if"  # 読めば
    WHEN = "when"  # 読んだら
    LISTING = "listing"  # 読んだり
    VOLITIONAL = "volitional"  # 読もう


class Predicate(NamedTuple):
    lemma: str
    conjugation: str

    @property
    def is_copula(self) -> bool:
        return self.conjugation in (NOUN, NA_ADJECTIVE)

    @property
    def is_adjective(self) -> bool:
        return self.conjugation.startswith((Paradigm.ANY_ADJECTIVE, Paradigm.ANY_AUXILIARY))

    @property
    def is_verb(self) -> bool:
        return not self.is_copula and not self.is_adjective

    def inflected(self, form: Form) -> str:
        return inflect(self.lemma, self.conjugation, form) or ""


class Ending(NamedTuple):
    link: Link = Link.FINAL
    negative: bool = False
    past: bool = False
    politeness: Politeness = Politeness.PLAIN


FINITE = (Link.FINAL, Link.ATTRIBUTIVE, Link.NOMINAL, Link.EMBEDDED)
_TENSED = (*FINITE, Link.CONJECTURE, Link.SUPPOSING)
_PAST_BASED = {Link.WHEN: "ら", Link.LISTING: "り"}


def conjugate(predicate: Predicate, ending: Ending) -> str | None:
    """The usual spelling; None where Japanese has no such form (a past て form, the volitional of a noun)."""
    return next(iter(spellings(predicate, ending)), None)


def spellings(predicate: Predicate, ending: Ending) -> list[str]:
    """Every way to write the ending, the usual one first."""
    link = ending.link
    if (ending.past and link not in _TENSED) or not (predicate.is_copula or predicate.inflected(Form.PLAIN)):
        return []
    if link in (Link.CONJECTURE, Link.SUPPOSING):
        return _modal(predicate, ending)
    if ending.politeness is Politeness.POLITE and (polite := _polite(predicate, ending)):
        return polite
    if ending.negative:
        return _negative(predicate, ending)
    if link in _PAST_BASED:
        return [past + _PAST_BASED[link] for past in spellings(predicate, Ending(past=True))]
    if predicate.is_copula:
        return [predicate.lemma + copula for copula in _copula(predicate, ending)]
    return _affirmative(predicate, ending)


@cache
def forms_of(predicate: Predicate) -> dict[str, Ending]:
    """Each spelling with its ending. Of endings that are spelled alike, the plainest and earliest link is given."""
    forms: dict[str, Ending] = {}
    for politeness, link, negative, past in product(Politeness, Link, (False, True), (False, True)):
        if (past and link not in _TENSED) or (politeness is Politeness.WRITTEN and not predicate.is_copula):
            continue
        if link not in (Link.ATTRIBUTIVE, Link.EMBEDDED):
            ending = Ending(link, negative, past, politeness)
            for text in spellings(predicate, ending):
                forms.setdefault(text, ending)
    return forms


def _modal(predicate: Predicate, ending: Ending) -> list[str]:
    bare = predicate.is_copula and not ending.negative and not ending.past
    plain = [predicate.lemma] if bare else spellings(predicate, Ending(Link.FINAL, ending.negative, ending.past))
    conjecture = {Politeness.PLAIN: "だろう", Politeness.WRITTEN: "であろう", Politeness.POLITE: "でしょう"}
    return [text + ("なら" if ending.link is Link.SUPPOSING else conjecture[ending.politeness]) for text in plain]


def _polite(predicate: Predicate, ending: Ending) -> list[str]:
    """Empty where the link has no polite form of its own."""
    link, negative, past, _ = ending
    if link in FINITE:
        masu = ("ませんでした" if past else "ません") if negative else "ました" if past else "ます"
        with_desu = [text + "です" for text in spellings(predicate, Ending(Link.FINAL, negative, past))]
        if predicate.is_copula and not negative:
            return [
                predicate.lemma + text for text in ("でした" if past else "です", f"であり{masu}", f"でござい{masu}")
            ]
        if predicate.is_copula:
            return [predicate.lemma + suffix + masu for suffix in ("ではあり", "じゃあり", "ではござい")] + with_desu
        stem = predicate.inflected(Form.CONTINUATIVE)
        if predicate.is_adjective:
            return [f"{stem}あり{masu}", *with_desu] if negative else with_desu
        return [stem + masu, *with_desu] if negative else [stem + masu]
    if negative or predicate.is_adjective:
        return []
    if predicate.is_copula:
        suffix = {Link.TE: "でして", Link.WHEN: "でしたら"}.get(link)
        return [predicate.lemma + suffix] if suffix else []
    suffix = {Link.TE: "まして", Link.WHEN: "ましたら", Link.VOLITIONAL: "ましょう"}.get(link)
    return [predicate.inflected(Form.CONTINUATIVE) + suffix] if suffix else []


def _negative(predicate: Predicate, ending: Ending) -> list[str]:
    link, lemma = ending.link, predicate.lemma
    if predicate.is_copula:
        suffixes = ("でない", "じゃない") if link is Link.IF else ("ではない", "じゃない", "でない", "では無い")
        negatives = [lemma + suffix for suffix in suffixes]
    elif predicate.is_verb and lemma.endswith(("ある", "有る", "在る")):
        negatives = [lemma[:-2] + "ない", lemma[:-2] + "無い"]
    else:
        stem = predicate.inflected(Form.NEGATIVE_STEM)
        negatives = [stem + "ない"]
        if predicate.is_verb:
            classical = stem[:-1] + "せ" if lemma.endswith("する") and stem.endswith("し") else stem
            classical = stem[:-1] + "おら" if _is_progressive(lemma) else classical
            special = {
                Link.PAUSE: [classical + "ず"],
                Link.WITHOUT: [classical + "ずに"],
                Link.AUXILIARY: [stem + "ないで"],
                Link.STEM: [stem + "なく"],
            }
            if link in special:
                return special[link]
    affirmed = ending._replace(negative=False, politeness=Politeness.PLAIN)
    return [text for negative in negatives for text in spellings(Predicate(negative, ADJECTIVE), affirmed)]


def _copula(predicate: Predicate, ending: Ending) -> list[str]:
    written = ending.politeness is Politeness.WRITTEN
    if ending.past:
        return ["であった" if written else "だった"]
    suffixes = {
        Link.FINAL: "である" if written else "だ",
        Link.ATTRIBUTIVE: "の" if predicate.conjugation == NOUN else "な",
        Link.NOMINAL: "な",
        Link.EMBEDDED: "である",
        Link.TE: "であって" if written else "で",
        Link.PAUSE: "であり" if written else "で",
        Link.IF: "であれば",
    }
    return [suffixes[ending.link]] if ending.link in suffixes else []


def _affirmative(predicate: Predicate, ending: Ending) -> list[str]:
    link = ending.link
    if link in FINITE:
        return [predicate.inflected(Form.PAST if ending.past else Form.PLAIN)]
    if link is Link.PAUSE and _is_progressive(predicate.lemma):
        return [predicate.lemma[:-2] + "おり"]
    forms = {Link.TE: Form.TE, Link.PAUSE: Form.CONTINUATIVE, Link.IF: Form.CONDITIONAL}
    if predicate.is_verb:
        forms |= {Link.AUXILIARY: Form.TE, Link.STEM: Form.CONTINUATIVE, Link.VOLITIONAL: Form.VOLITIONAL}
    return [predicate.inflected(forms[link])] if link in forms else []


def _is_progressive(lemma: str) -> bool:
    """いる borrows from おる where its own stem would be a bare い: しており, しておらず."""
    return lemma == "いる" or lemma.endswith(("ている", "でいる"))
