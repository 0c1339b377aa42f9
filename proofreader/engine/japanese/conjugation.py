"""Inflection of verbs and adjectives. Conjugation types carry IPADIC's names (五段・カ行イ音便, 一段 …)."""

from enum import StrEnum

from proofreader.engine.core.settings import WordClass
from proofreader.engine.japanese.kana import with_vowel
from proofreader.engine.japanese.tags import Paradigm, Pos


class Form(StrEnum):
    PLAIN = "plain"  # 読む, 高い
    NEGATIVE_STEM = "negative stem"  # before ない: 読ま, 高く
    CONTINUATIVE = "continuative"  # before ます: 読み, 高く
    TE = "te"  # 読んで, 高くて
    PAST = "past"  # 読んだ, 高かった
    CONDITIONAL = "conditional"  # 読めば, 高ければ
    VOLITIONAL = "volitional"  # 読もう, 高かろう
    IMPERATIVE = "imperative"  # 読め, 高かれ


ICHIDAN = Paradigm.ICHIDAN
ADJECTIVE = Paradigm.ADJECTIVE
SURU = Paradigm.SURU

_GODAN_TYPES = {
    "う": Paradigm.GODAN_U,
    "く": Paradigm.GODAN_KU,
    "ぐ": Paradigm.GODAN_GU,
    "す": Paradigm.GODAN_SU,
    "つ": Paradigm.GODAN_TSU,
    "ぬ": Paradigm.GODAN_NU,
    "ぶ": Paradigm.GODAN_BU,
    "む": Paradigm.GODAN_MU,
    "る": Paradigm.GODAN_RU,
}
# する verbs that have gone over to godan in part: 愛さない, 愛せる.
_GODAN_SURU = ("愛する", "訳する", "略する", "託する", "課する", "辞する")
_GODAN_TE = {"く": "いて", "ぐ": "いで", "す": "して", "ぬ": "んで", "ぶ": "んで", "む": "んで"}
_COLUMNS = {form: column for column, form in enumerate(Form)}
# How many characters of the lemma go, and the endings in the order of Form.
_REGULAR = {
    Paradigm.ICHIDAN: (1, "る,,,て,た,れば,よう,ろ"),
    Paradigm.ANY_ADJECTIVE: (1, "い,く,く,くて,かった,ければ,かろう,かれ"),
    "いい": (2, "いい,よく,よく,よくて,よかった,よければ,よかろう,よかれ"),
    "する": (2, "する,し,し,して,した,すれば,しよう,しろ"),
    "ずる": (2, "ずる,じ,じ,じて,じた,ずれば,じよう,じろ"),
    "くる": (2, "くる,こ,き,きて,きた,くれば,こよう,こい"),
    "来る": (1, "る,,,て,た,れば,よう,い"),
}


def conjugation_type(lemma: str, word_class: WordClass) -> str | None:
    """The type of a new word; None if the class does not inflect or the lemma cannot belong to it."""
    if len(lemma) < 2:
        return None
    if word_class is WordClass.GODAN:
        return _GODAN_TYPES.get(lemma[-1])
    if word_class is WordClass.ICHIDAN and lemma.endswith("る"):
        return ICHIDAN
    return ADJECTIVE if word_class is WordClass.I_ADJECTIVE and lemma.endswith("い") else None


def inflect(lemma: str, conjugation: str, form: Form) -> str | None:
    """`lemma` in `form`; None for classical and other types that have no modern paradigm."""
    if form is Form.NEGATIVE_STEM and conjugation != SURU and lemma.endswith(_GODAN_SURU):
        return lemma[:-2] + "さ"
    if conjugation.startswith(Paradigm.ANY_GODAN):
        return lemma[:-1] + _godan_ending(lemma, conjugation, form)
    family = _family(lemma, conjugation)
    if family is None:
        return None
    if form is Form.IMPERATIVE and conjugation == Paradigm.KURERU:
        return lemma[:-1]
    cut, endings = _REGULAR[family]
    return lemma[:-cut] + endings.split(",")[_COLUMNS[form]]


def potential(lemma: str, conjugation: str) -> str | None:
    """The potential verb, which is ichidan and never ら抜き: 読める, 見られる, 来られる, できる."""
    if conjugation != SURU and lemma.endswith(_GODAN_SURU):
        return lemma[:-2] + "せる"
    if conjugation == SURU:
        return lemma[:-2] + "できる"
    if conjugation.startswith(Paradigm.ANY_GODAN):
        return lemma[:-1] + with_vowel(lemma[-1], "え") + "る"
    if _family(lemma, conjugation) in (Paradigm.ICHIDAN, "くる", "来る", "ずる"):
        return f"{inflect(lemma, conjugation, Form.NEGATIVE_STEM)}られる"
    return None


def _family(lemma: str, conjugation: str) -> str | None:
    if conjugation.startswith(Paradigm.ICHIDAN):
        return Paradigm.ICHIDAN
    if conjugation in (Paradigm.II, Paradigm.UNINFLECTED):
        return "いい" if lemma.endswith("いい") else None
    if conjugation.startswith(Paradigm.ANY_ADJECTIVE) or conjugation in (Paradigm.NAI, Paradigm.TAI):
        return Pos.ADJECTIVE
    return (
        lemma[-2:]
        if conjugation.startswith((Paradigm.ANY_SURU, Paradigm.ANY_KURU)) and lemma[-2:] in _REGULAR
        else None
    )


def _godan_ending(lemma: str, conjugation: str, form: Form) -> str:
    last = lemma[-1]
    honorific = conjugation == Paradigm.GODAN_ARU
    match form:
        case Form.PLAIN:
            return last
        case Form.NEGATIVE_STEM:
            return "わ" if last == "う" else with_vowel(last, "あ")
        case Form.CONTINUATIVE:
            return "い" if honorific else with_vowel(last, "い")
        case Form.CONDITIONAL:
            return with_vowel(last, "え") + "ば"
        case Form.VOLITIONAL:
            return with_vowel(last, "お") + "う"
        case Form.IMPERATIVE:
            return "い" if honorific else with_vowel(last, "え")
    if lemma.endswith(("問う", "乞う", "請う")):
        te = "うて"
    else:
        te = "って" if "促音便" in conjugation else _GODAN_TE.get(last, "って")
    return te if form is Form.TE else te[:-1] + with_vowel(te[-1], "あ")
