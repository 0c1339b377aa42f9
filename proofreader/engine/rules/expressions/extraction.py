"""Finds verbal compound expressions: a function word, a predicate, and the function words that follow."""

import re
from collections.abc import Iterator
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from proofreader.engine.core.cache import cached_value
from proofreader.engine.core.locations import read_table
from proofreader.engine.japanese.endings import Ending, conjugate
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import FUNCTION_WORDS, Pos, Sub
from proofreader.engine.japanese.words import Word
from proofreader.engine.rules.patterns.elements import Inflected, Text
from proofreader.engine.rules.patterns.index import Entry, Index, Matcher
from proofreader.engine.rules.patterns.syntax import parse
from proofreader.engine.rules.patterns.tables import word_lists


class Category(StrEnum):
    """In order of precedence: a merged expression takes the first class among its parts."""

    VERBOSE = "verbose"
    IDIOM = "idiom"
    PARTICLE = "particle"
    ASPECT = "aspect"
    OTHER = "other"


class Expression(NamedTuple):
    start: int
    end: int
    text: str
    category: Category
    gloss: str | None  # English; every particle and idiom has one
    headword: str  # the dictionary form of the part that gave the class: ている for ていました


class _Entry(NamedTuple):
    headword: str
    category: Category
    gloss: str | None = None


class _Part(NamedTuple):
    start: int
    end: int
    entry: _Entry


# Predicates that mean little by themselves, with the particles after which they are not meant literally.
_LIGHT = {
    "ある": ("が", "に", "は", "も", "で", "さえ", "の"),
    "ない": ("が", "は", "も", "で", "しか"),
    "する": ("を", "に", "と", "は", "も", "たり", "だり", "さえ"),
    "なる": ("に", "と", "ば", "も", "は"),
    "いう": ("と", "は", "も"),
}
_ABSTRACT_CLASSES = (Sub.DEPENDENT, Sub.SUFFIX, Sub.SPECIAL, Sub.ADVERBIAL)
_LOOKAHEAD = 60


def find_expressions(paragraph: Paragraph) -> list[Expression]:
    """The expressions of one line in text order, with offsets and text of the line as typed."""
    groups: list[list[_Part]] = []
    ends: list[int] = []
    for part in sorted([*_listed(paragraph), *_light(paragraph)], key=lambda part: (part.start, -part.end)):
        if not groups or part.start > ends[-1]:
            groups.append([])
            ends.append(0)
        # A part inside a longer one says nothing of its own: ことができる is no ができる.
        if not groups[-1] or part.end > groups[-1][-1].end:
            groups[-1].append(part)
        if part.end > ends[-1]:
            ends[-1] = _after_function_words(paragraph, part.end)
    found = []
    for parts, last in zip(groups, ends, strict=True):
        entry = min((part.entry for part in parts), key=lambda entry: list(Category).index(entry.category))
        start, end = paragraph.view.source_span(parts[0].start, last)
        found.append(
            Expression(start, end, paragraph.view.source[start:end], entry.category, entry.gloss, entry.headword)
        )
    return found


@cache
def _matcher() -> Matcher:
    def entries() -> Iterator[Entry]:
        for source, category, gloss, *followed_by in read_table("expressions/expressions.tsv"):
            yield Entry(source, category, cells=(gloss, "".join(followed_by)))

    return Matcher(cached_value("expression-index", lambda: Index(entries())))


def _listed(paragraph: Paragraph) -> Iterator[_Part]:
    for match, (source, category, _, (gloss, followed_by)) in _matcher().matches(paragraph):
        if re.match(followed_by, paragraph.text[match.end : match.end + _LOOKAHEAD]):
            entry = _Entry(_headword(source, match.choices), Category(category), None if gloss == "-" else gloss)
            yield _Part(match.body, match.end, entry)


@cache
def _headword(source: str, choices: tuple[str, ...]) -> str:
    """The wording with the first of each choice, and the dictionary form of the predicate that was met."""
    patterns = parse(source)
    wording = [part.text for part in patterns[0].right if isinstance(part, Text)]
    met = next(pattern for pattern in patterns if pattern.choices == choices)
    closing = (part for part in met.right if isinstance(part, Inflected))
    return "".join(
        [*wording, *(conjugate(part.spellings[0], Ending(negative=part.mode == "!")) or "" for part in closing)]
    )


def _light(paragraph: Paragraph) -> Iterator[_Part]:
    words = paragraph.words
    for index, word in enumerate(words[1:]):
        if word.base in _LIGHT and word.conjugation:
            before = words[index]
            if before.text in _LIGHT[word.base] and before.pos in FUNCTION_WORDS:
                yield _Part(before.start, word.end, _Entry(before.text + word.base, Category.OTHER))


def _after_function_words(paragraph: Paragraph, end: int) -> int:
    words = paragraph.words
    index = paragraph.word_index(end - 1)
    while index + 1 < len(words) and _is_function_word(words[index + 1]):
        index += 1
    return words[index].end


def _is_function_word(word: Word) -> bool:
    if word.pos == Pos.PARTICLE:
        return word.subpos != Sub.FINAL_PARTICLE and word.detail != Sub.COMPOUND
    if word.pos == Pos.NOUN:
        return word.text in word_lists()["abstract"].words and word.subpos in _ABSTRACT_CLASSES
    return word.pos == Pos.AUXILIARY or (word.pos == Pos.VERB and word.subpos == Sub.SUFFIX)
