"""Reading the inflected predicate that closes a pattern."""

import re
from functools import cache
from typing import NamedTuple

from proofreader.engine.japanese.conjugation import Form, potential
from proofreader.engine.japanese.endings import Ending, Link, Politeness, Predicate, forms_of
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.register import is_polite_around
from proofreader.engine.japanese.tags import BOUND_CLASSES, FUNCTION_WORDS, Pos, Sub
from proofreader.engine.japanese.words import Word

_CLOSES = "。．！？!?」』）)…♪"
_NOTES = re.compile(r"(?: ?[（(【［\[][^（(【［\[。]*[）)】］\]])+")
_AFTER_FINAL = frozenset(
    {"が", "から", "けど", "けれど", "けれども", "し", "と", "よ", "ね", "な", "ぞ", "そう", "って"}
)
_AFTER_NOMINAL = frozenset({"の", "ん", "ので", "のに", "んで", "わけ"})
_AFTER_TE = ("から", "ます", "まし")
_AFTER_STEM = ("たい", "たく", "たかっ", "そう", "ながら", "つつ", "やす", "にく", "がち", "次第", "ちゃ", "なさ")
_PLAIN_FORMS = (Form.PLAIN, Form.TE, Form.PAST, Form.CONDITIONAL, Form.VOLITIONAL, Form.IMPERATIVE, Form.CONTINUATIVE)


class Tail(NamedTuple):
    end: int
    predicate: Predicate
    ending: Ending
    form: int | None = None  # its place among `stem_forms`, if it was read by its stem alone
    spare: int = 0  # how many of its characters then follow the stem
    rest: str = ""  # and what is left of the last word after that form


def read_tail(paragraph: Paragraph, at: int, predicate: Predicate) -> Tail | None:
    """The longest form of `predicate` that starts at `at`, with the link that the next word gives it."""
    text, words = paragraph.text, paragraph.words
    if not text.startswith(_stem(predicate), at):
        return None
    forms, longest = _forms(predicate)
    first = paragraph.word_index(at) if at < len(text) else len(words)
    for index in reversed(range(first, paragraph.word_index(at + longest - 1) + 1)):
        end = words[index].end
        if ending := forms.get(text[at:end]):
            link = _link(predicate, ending, _word_after(paragraph, end))
            return Tail(end, predicate, ending._replace(link=link)) if link else None
    return _without_copula(text, at, predicate) if predicate.is_copula and predicate.lemma else None


def _word_after(paragraph: Paragraph, end: int) -> Word | None:
    """The next word of the sentence itself, past any notes in parentheses."""
    notes = _NOTES.match(paragraph.text, end)
    end = notes.end() if notes else end
    return paragraph.word_at(end) if end < len(paragraph.text) else None


def read_stem(paragraph: Paragraph, at: int, predicate: Predicate) -> Tail | None:
    """`predicate` in any form or voice at `at`, with as much of its ending as shows which form that is."""
    forms = stem_forms(predicate)
    fitting = [number for number, form in enumerate(forms) if form and paragraph.text.startswith(form, at)]
    if not fitting:
        return None
    number = max(fitting, key=lambda number: len(forms[number]))
    end, stem = at + len(forms[number]), len(_stem(predicate))
    word = paragraph.word_at(end - 1)
    # A bare continuative may be a noun, or the start of one: 出来がよい, 出来事.
    if number == len(forms) - 1 and (word.end != end or not word.conjugation):
        return None
    return Tail(word.end, predicate, Ending(), number, word.end - at - stem, paragraph.text[end : word.end])


@cache
def stem_forms(predicate: Predicate) -> tuple[str, ...]:
    """The same forms, in the same order, for every verb; and likewise for every adjective."""
    plain = [predicate.inflected(form) for form in _PLAIN_FORMS]
    lemma, negative = predicate.lemma, predicate.inflected(Form.NEGATIVE_STEM)
    if not predicate.is_verb:
        return (*(negative and negative[:-1] + ending for ending in ("さ", "そう", "すぎ", "げ")), *plain)
    if lemma.endswith("する") and negative.endswith("し"):
        voices, classical = (lemma[:-2] + "され", lemma[:-2] + "させ"), lemma[:-2] + "せ"
    else:
        godan = negative[-1:] in "かがさたなばまらわ" and negative != lemma[:-1]
        voices, classical = (negative + ("れ" if godan else "られ"), negative + ("せ" if godan else "させ")), negative
    able = (potential(*predicate) or "")[:-1]
    return (
        *(voice and voice + ending for voice in (*voices, able) for ending in "るなまたてずれ"),
        *voices,
        *(negative + ending for ending in ("ない", "なかっ", "なく", "なけれ", "なさそう", "なさすぎ")),
        *(classical + ending for ending in ("ず", "ぬ", "ざる", "ねば")),
        *(plain[-1] + ending for ending in ("たい", "たく", "たかっ", "たけれ", "たがる", "ます", "まし", "ませ")),
        *plain,
    )


def openings_of(predicate: Predicate) -> set[str]:
    """Texts of which every form starts with one."""
    return (
        {_stem(predicate)}
        if _stem(predicate)
        else {form[0] for form in (*forms_of(predicate), *stem_forms(predicate)) if form}
    )


def _without_copula(text: str, at: int, predicate: Predicate) -> Tail | None:
    """可能。 可能、 可能とのこと"""
    end = at + len(predicate.lemma)
    if text[end : end + 1] in "。！!♪":
        polite = is_polite_around(text, at, end)
        return Tail(end, predicate, Ending(politeness=Politeness.POLITE if polite else Politeness.PLAIN))
    if text.startswith(("との", "という"), end):
        return Tail(end, predicate, Ending())
    return Tail(end, predicate, Ending(Link.PAUSE)) if text[end] == "、" else None


@cache
def _stem(predicate: Predicate) -> str:
    """What every form starts with."""
    if predicate.is_copula:
        return predicate.lemma
    return predicate.lemma[: -2 if predicate.lemma.endswith(("する", "くる", "ある", "いる", "いい")) else -1]


@cache
def _forms(predicate: Predicate) -> tuple[dict[str, Ending], int]:
    """The endings by their spelling, and the length of the longest."""
    # The bare stem of a contraction (なってる) is another verb's て form.
    lookalike = predicate.lemma[:-1] if predicate.lemma.endswith("てる") else None
    forms = {form: ending for form, ending in forms_of(predicate).items() if form != lookalike}
    return forms, max(map(len, forms), default=0)


def _link(predicate: Predicate, ending: Ending, following: Word | None) -> Link | None:
    """None where the form only looks like this predicate's, or goes on in a way that no ending describes."""
    link = ending.link
    if following is None or following.text[0] in _CLOSES:
        return None if link in (Link.NOMINAL, Link.STEM) else link
    pauses = following.subpos == Sub.COMMA
    if link in (Link.FINAL, Link.NOMINAL) and ending.politeness is not Politeness.POLITE:
        linked = _finite_link(following)
        return None if link is Link.NOMINAL and linked is Link.FINAL else linked
    if link is Link.TE:
        helped = (following.pos != Pos.NOUN and following.subpos == Sub.DEPENDENT) or following.text in _AFTER_TE
        if predicate.is_copula and not ending.negative:
            # Unless a comma follows, で is as likely the particle, or the start of でもある.
            return Link.PAUSE if pauses else None
        return Link.AUXILIARY if helped or following.base in ("くださる", "下さる", "ほしい", "欲しい") else link
    if link in (Link.PAUSE, Link.STEM) and not pauses:
        if ending.negative:
            return None if following.pos in FUNCTION_WORDS else link
        if following.text.startswith(_AFTER_STEM):
            return Link.STEM
        return link if following.pos in (Pos.NOUN, Pos.ADVERB) and following.subpos not in BOUND_CLASSES else None
    return Link.PAUSE if link is Link.STEM else link


def _finite_link(following: Word) -> Link:
    if following.text in _AFTER_NOMINAL:
        return Link.NOMINAL
    if following.text in _AFTER_FINAL or following.subpos == Sub.SPACE:
        return Link.FINAL
    if following.text in ("よう", "ため", "はず"):
        return Link.ATTRIBUTIVE
    modified = following.pos in (Pos.NOUN, Pos.PREFIX, Pos.ADNOMINAL) or following.subpos == Sub.OPENING_BRACKET
    return Link.ATTRIBUTIVE if modified and following.subpos not in (Sub.DEPENDENT, Sub.ADVERBIAL) else Link.EMBEDDED
