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


class Register(StrEnum):
    PLAIN = "plain"
    WRITTEN = "written"  # である; the same as PLAIN for verbs and adjectives
    POLITE = "polite"


class Role(StrEnum):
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
    role: Role = Role.FINAL
    negative: bool = False
    past: bool = False
    register: Register = Register.PLAIN


_FINITE = (Role.FINAL, Role.ATTRIBUTIVE, Role.NOMINAL, Role.EMBEDDED)
_TENSED = (*_FINITE, Role.CONJECTURE, Role.SUPPOSING)
_PAST_BASED = {Role.WHEN: "ら", Role.LISTING: "り"}


def conjugate(predicate: Predicate, ending: Ending) -> str | None:
    """The usual spelling; None where Japanese has no such form (a past て form, the volitional of a noun)."""
    return next(iter(spellings(predicate, ending)), None)


def spellings(predicate: Predicate, ending: Ending) -> list[str]:
    """Every way to write the ending, the usual one first."""
    role = ending.role
    if (ending.past and role not in _TENSED) or not (predicate.is_copula or predicate.inflected(Form.PLAIN)):
        return []
    if role in (Role.CONJECTURE, Role.SUPPOSING):
        return _modal(predicate, ending)
    if ending.register is Register.POLITE and (polite := _polite(predicate, ending)):
        return polite
    if ending.negative:
        return _negative(predicate, ending)
    if role in _PAST_BASED:
        return [past + _PAST_BASED[role] for past in spellings(predicate, Ending(past=True))]
    if predicate.is_copula:
        return [predicate.lemma + copula for copula in _copula(predicate, ending)]
    return _affirmative(predicate, ending)


@cache
def forms_of(predicate: Predicate) -> dict[str, Ending]:
    """Each spelling with its ending. Of endings that are spelled alike, the plainest and earliest role is given."""
    forms: dict[str, Ending] = {}
    for register, role, negative, past in product(Register, Role, (False, True), (False, True)):
        if (past and role not in _TENSED) or (register is Register.WRITTEN and not predicate.is_copula):
            continue
        if role not in (Role.ATTRIBUTIVE, Role.EMBEDDED):
            ending = Ending(role, negative, past, register)
            for text in spellings(predicate, ending):
                forms.setdefault(text, ending)
    return forms


def _modal(predicate: Predicate, ending: Ending) -> list[str]:
    bare = predicate.is_copula and not ending.negative and not ending.past
    plain = [predicate.lemma] if bare else spellings(predicate, Ending(Role.FINAL, ending.negative, ending.past))
    conjecture = {Register.PLAIN: "だろう", Register.WRITTEN: "であろう", Register.POLITE: "でしょう"}
    return [text + ("なら" if ending.role is Role.SUPPOSING else conjecture[ending.register]) for text in plain]


def _polite(predicate: Predicate, ending: Ending) -> list[str]:
    """Empty where the role has no polite form of its own."""
    role, negative, past, _ = ending
    if role in _FINITE:
        masu = ("ませんでした" if past else "ません") if negative else "ました" if past else "ます"
        with_desu = [text + "です" for text in spellings(predicate, Ending(Role.FINAL, negative, past))]
        if predicate.is_copula and not negative:
            return [
                predicate.lemma + text for text in ("でした" if past else "です", f"であり{masu}", f"でござい{masu}")
            ]
        if predicate.is_copula:
            return [predicate.lemma + link + masu for link in ("ではあり", "じゃあり", "ではござい")] + with_desu
        stem = predicate.inflected(Form.CONTINUATIVE)
        if predicate.is_adjective:
            return [f"{stem}あり{masu}", *with_desu] if negative else with_desu
        return [stem + masu, *with_desu] if negative else [stem + masu]
    if negative or predicate.is_adjective:
        return []
    if predicate.is_copula:
        link = {Role.TE: "でして", Role.WHEN: "でしたら"}.get(role)
        return [predicate.lemma + link] if link else []
    link = {Role.TE: "まして", Role.WHEN: "ましたら", Role.VOLITIONAL: "ましょう"}.get(role)
    return [predicate.inflected(Form.CONTINUATIVE) + link] if link else []


def _negative(predicate: Predicate, ending: Ending) -> list[str]:
    role, lemma = ending.role, predicate.lemma
    if predicate.is_copula:
        links = ("でない", "じゃない") if role is Role.IF else ("ではない", "じゃない", "でない", "では無い")
        negatives = [lemma + link for link in links]
    elif predicate.is_verb and lemma.endswith(("ある", "有る", "在る")):
        negatives = [lemma[:-2] + "ない", lemma[:-2] + "無い"]
    else:
        stem = predicate.inflected(Form.NEGATIVE_STEM)
        negatives = [stem + "ない"]
        if predicate.is_verb:
            classical = stem[:-1] + "せ" if lemma.endswith("する") and stem.endswith("し") else stem
            classical = stem[:-1] + "おら" if _is_progressive(lemma) else classical
            special = {
                Role.PAUSE: [classical + "ず"],
                Role.WITHOUT: [classical + "ずに"],
                Role.AUXILIARY: [stem + "ないで"],
                Role.STEM: [stem + "なく"],
            }
            if role in special:
                return special[role]
    affirmed = ending._replace(negative=False, register=Register.PLAIN)
    return [text for negative in negatives for text in spellings(Predicate(negative, ADJECTIVE), affirmed)]


def _copula(predicate: Predicate, ending: Ending) -> list[str]:
    written = ending.register is Register.WRITTEN
    if ending.past:
        return ["であった" if written else "だった"]
    links = {
        Role.FINAL: "である" if written else "だ",
        Role.ATTRIBUTIVE: "の" if predicate.conjugation == NOUN else "な",
        Role.NOMINAL: "な",
        Role.EMBEDDED: "である",
        Role.TE: "であって" if written else "で",
        Role.PAUSE: "であり" if written else "で",
        Role.IF: "であれば",
    }
    return [links[ending.role]] if ending.role in links else []


def _affirmative(predicate: Predicate, ending: Ending) -> list[str]:
    role = ending.role
    if role in _FINITE:
        return [predicate.inflected(Form.PAST if ending.past else Form.PLAIN)]
    if role is Role.PAUSE and _is_progressive(predicate.lemma):
        return [predicate.lemma[:-2] + "おり"]
    forms = {Role.TE: Form.TE, Role.PAUSE: Form.CONTINUATIVE, Role.IF: Form.CONDITIONAL}
    if predicate.is_verb:
        forms |= {Role.AUXILIARY: Form.TE, Role.STEM: Form.CONTINUATIVE, Role.VOLITIONAL: Form.VOLITIONAL}
    return [predicate.inflected(forms[role])] if role in forms else []


def _is_progressive(lemma: str) -> bool:
    """いる borrows from おる where its own stem would be a bare い: しており, しておらず."""
    return lemma == "いる" or lemma.endswith(("ている", "でいる"))
