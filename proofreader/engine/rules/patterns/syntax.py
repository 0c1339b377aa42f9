"""Reads a pattern's source. A fault raises ValueError."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from proofreader.engine.japanese.kana import to_katakana
from proofreader.engine.rules.patterns.elements import (
    ATTRIBUTES,
    BY_PREFIX,
    GAP,
    Edge,
    Element,
    Inflected,
    Slot,
    Text,
    WordTest,
)
from proofreader.engine.rules.patterns.qualifiers import is_qualifier
from proofreader.engine.rules.patterns.slots import SLOTS
from proofreader.engine.rules.patterns.tables import predicate_named
from proofreader.engine.rules.patterns.tails import openings_of

_REGEX = r"/(?:\\.|[^/\\])*/"
SLOT = rf"<(?:={_REGEX}|[^>])*>"
_ATOM = rf"\\.|{SLOT}"
_CHOICE = re.compile(rf"({SLOT})\?|{_ATOM}|\(((?:{_ATOM}|[^()<\\])*)\)")
_ALTERNATIVE = re.compile(rf"((?:{_ATOM}|[^|])*)\|")
_SPECIAL = r"\\<>()|~^$⟦⟧?\s"
_TOKEN = re.compile(
    rf"(?P<slot>{SLOT})|~(?P<lemma>[^{_SPECIAL}+!*]+)(?P<mode>[+!*]?)|(?P<edge>[\^$⟦⟧])"
    rf"|(?P<text>(?:\\.|[^{_SPECIAL}])+)|(?P<stray>\S)"
)
_SLOT_PARTS = re.compile(rf"<(([a-z]+)(?:#\w+)?)((?:[+-][a-z_]+)*)((?: +!?[a-z]+=(?:{_REGEX}|[^ />][^ >]*))*)>")
_QUALIFIER = re.compile("([+-])([a-z_]+)")
_TEST = re.compile(rf"(!?)([a-z]+)=({_REGEX}|\S+)")
_is_plain = re.compile(f"[^{_SPECIAL}]+").fullmatch

# The places that a match notes: the ends of the marked text, and where its fixed wording starts.
START, END, BODY = "⟦", "⟧", "body"
# A clue of one character is found so often that a word's lemma is the better key.
_GOOD_CLUE = 2


class Pattern(NamedTuple):
    """A pattern with one alternative taken from each choice. It is matched outwards from the place of a clue."""

    left: tuple[Element, ...]  # nearest first
    right: tuple[Element, ...]
    choices: tuple[str, ...] = ()

    @property
    def elements(self) -> tuple[Element, ...]:
        return (*reversed(self.left), *self.right)

    @property
    def clues(self) -> set[tuple[str, str]]:
        """What every match has where `right` starts: text, under the attribute "", or a word's attribute."""
        return _clues(self.right)


@lru_cache(maxsize=2000)
def parse(source: str) -> tuple[Pattern, ...]:
    if _is_plain(source):
        return (Pattern((), (Text(source),)),)
    patterns = []
    for wording, choices in _expanded(source):
        elements = _marked(list(_elements(wording)))
        pivot = _pivot(elements)
        patterns.append(Pattern(tuple(reversed(elements[:pivot])), tuple(elements[pivot:]), choices))
    return tuple(patterns)


def escaped(text: str) -> str:
    """A pattern or a rewrite that stands for exactly this text."""
    return re.sub(f"[{_SPECIAL}]", r"\\\g<0>", text)


@lru_cache(maxsize=2000)
def parse_slot(source: str) -> Slot:
    parts = _SLOT_PARTS.fullmatch(source)
    if not parts or (parts[2] not in SLOTS and parts[2] != GAP):
        raise ValueError(f"{source} is no slot")
    qualifiers = tuple((name, sign == "+") for sign, name in _QUALIFIER.findall(parts[3]))
    for name, _ in qualifiers:
        if not is_qualifier(name):
            raise ValueError(f"{name} in {source} is neither a word list nor a test")
    tests = _TEST.findall(parts[4])
    slot = Slot(parts[2], parts[1], qualifiers, tuple(_test(*test) for test in tests if test[1] != "max"))
    return next((replace(slot, most=int(value)) for _, name, value in tests if name == "max"), slot)


def _test(negation: str, attribute: str, value: str) -> WordTest:
    if attribute not in ATTRIBUTES:
        raise ValueError(f"{attribute} is not one of {', '.join(ATTRIBUTES)}")
    if value.startswith("/"):
        return WordTest(attribute, not negation, regex=re.compile(value[1:-1]))
    return WordTest(
        attribute, not negation, tuple((to_katakana(value) if attribute == "reading" else value).split("|"))
    )


def _expanded(source: str) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Each wording that the choices and the optional slots allow, with the alternatives taken."""
    pieces: list[list[str]] = []
    numbered = []
    at = 0
    for match in _CHOICE.finditer(source):
        if match.lastindex:
            options = [match[1], ""] if match[1] else _ALTERNATIVE.findall(match[2] + "|")
            pieces += [[source[at : match.start()]], options]
            numbered += [] if match[1] else [len(pieces) - 1]
            at = match.end()
    for taken in product(*pieces, [source[at:]]):
        yield "".join(taken), tuple(_unescaped(taken[number]) for number in numbered)


def _unescaped(text: str) -> str:
    return re.sub(r"\\(.)", r"\1", text)


def _elements(wording: str) -> Iterator[Element]:
    for token in _TOKEN.finditer(wording):
        if token["stray"]:
            raise ValueError(f"{token[0]} is out of place; write \\{token[0]} for the character itself")
        if token["slot"]:
            yield parse_slot(token[0])
        elif token["lemma"]:
            yield Inflected(predicate_named(token["lemma"]), token["mode"])
        else:
            yield Edge(token[0]) if token["edge"] else Text(_unescaped(token[0]))


def _marked(elements: list[Element]) -> list[Element]:
    """With the place where the wording starts. Only a predicate inside the mark gives its ending to a rewrite."""
    marks = [element.key for element in elements if element.key in (START, END)]
    if marks not in ([], [START, END]):
        raise ValueError("it needs one ⟦ and then one ⟧, or neither")
    first, last = (elements.index(Edge(START)) + 1, elements.index(Edge(END))) if marks else (0, len(elements))
    if sum(isinstance(element, Inflected) for element in elements[first:last]) > 1:
        raise ValueError("only one ~ may stand in the marked text")
    elements = [
        replace(element, key="") if isinstance(element, Inflected) and not first <= at < last else element
        for at, element in enumerate(elements)
    ]
    body = next((at for at in range(first, last) if not isinstance(elements[at], Slot)), first)
    return [*elements[:body], Edge(BODY), *elements[body:]] if body > first else elements


def _pivot(elements: Sequence[Element]) -> int:
    """The element to index by. Slots read best leftwards, so of the good clues it is the last."""

    def worth(at: int) -> tuple[float, int]:
        clues = _clues(elements[at:])
        follows_text = at > 0 and isinstance(elements[at], Inflected) and isinstance(elements[at - 1], Text)
        sizes = [0.5 if key == "pos" else _GOOD_CLUE - 0.5 if key else len(clue) for key, clue in clues]
        return (0 if follows_text else min(_GOOD_CLUE, min(sizes, default=0))), at

    best, at = max(map(worth, range(len(elements))), default=(0, 0))
    if not best:
        raise ValueError("it needs some text, a predicate, or a <word> with a lemma, text, reading or tag")
    return at


def _clues(elements: Sequence[Element]) -> set[tuple[str, str]]:
    match elements:
        case [Text(text), Inflected(spellings), *_]:
            return {("", text + opening) for predicate in spellings for opening in openings_of(predicate)}
        case [Text(text), *_]:
            return {("", text)}
        case [Inflected(spellings), *_]:
            return {("", opening) for predicate in spellings for opening in openings_of(predicate)}
        case [Slot("word", tests=tests), *_]:
            exact = [test for test in tests if test.wanted and test.values]
            for test in exact:
                if test.attribute not in BY_PREFIX:
                    return {("base" if test.attribute == "lemma" else test.attribute, value) for value in test.values}
            return {("pos", value.split(",")[0]) for test in exact if test.attribute == "tag" for value in test.values}
    return set()
