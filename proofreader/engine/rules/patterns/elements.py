"""The parts of a pattern. Each reads from an offset, forwards or backwards, and gives where it may stop."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from proofreader.engine.japanese.endings import NOUN, Predicate
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Sub
from proofreader.engine.japanese.words import Word
from proofreader.engine.rules.patterns.qualifiers import qualifies
from proofreader.engine.rules.patterns.slots import SLOTS, Capture, Words, text_of
from proofreader.engine.rules.patterns.tails import Tail, read_stem, read_tail

# An offset to go on from, and what was read on the way.
Step = tuple[int, Capture | Tail | int | None]

GAP = "gap"
# How many words a slot or an inflected predicate may span.
_LONGEST = 8
_STOPS = "。．！？!?"
_OPENERS = _STOPS + "「『（(“ 　"
_CLOSERS = _STOPS + "」』）)”"

ATTRIBUTES: dict[str, Callable[[Word], str]] = {
    "text": lambda word: word.text,
    "standard": lambda word: word.standard,
    "lemma": lambda word: word.base,
    "reading": lambda word: word.reading,
    "tag": lambda word: f"{word.pos},{word.subpos},{word.detail}",
    "form": lambda word: word.form,
    "conjugation": lambda word: word.conjugation,
}
# Tags go from the general to the particular, so their start is enough.
BY_PREFIX = frozenset({"tag", "form", "conjugation"})


class WordTest(NamedTuple):
    attribute: str
    wanted: bool
    values: tuple[str, ...] = ()
    regex: re.Pattern[str] | None = None

    def passes(self, word: Word) -> bool:
        value = ATTRIBUTES[self.attribute](word)
        if self.regex:
            return bool(self.regex.fullmatch(value)) == self.wanted
        return (value.startswith(self.values) if self.attribute in BY_PREFIX else value in self.values) == self.wanted


@dataclass(frozen=True, slots=True)
class Text:
    text: str
    key = ""

    def after(self, paragraph: Paragraph, at: int) -> Iterable[Step]:
        return [(at + len(self.text), None)] if paragraph.text.startswith(self.text, at) else ()

    def before(self, paragraph: Paragraph, at: int) -> Iterable[Step]:
        return [(at - len(self.text), None)] if paragraph.text.endswith(self.text, 0, at) else ()


@dataclass(frozen=True, slots=True)
class Edge:
    """A place with no width: an end of the sentence, or one that the match notes."""

    key: str

    def after(self, paragraph: Paragraph, at: int) -> Iterable[Step]:
        text = paragraph.text
        if self.key == "^" and at and text[at - 1] not in _OPENERS:
            return ()
        return () if self.key == "$" and text[at : at + 1].strip() not in _CLOSERS else [(at, at)]

    before = after


@dataclass(frozen=True, slots=True)
class Slot:
    kind: str
    key: str  # the name by which a rewrite refers to it
    qualifiers: tuple[tuple[str, bool], ...] = ()
    tests: tuple[WordTest, ...] = ()
    most: int = _LONGEST  # the words of a gap

    def accepts(self, words: Words, capture: Capture) -> bool:
        return all(test.passes(words[capture.core]) for test in self.tests) and all(
            qualifies(name, words, capture) == wanted for name, wanted in self.qualifiers
        )

    def after(self, paragraph: Paragraph, at: int) -> Iterator[Step]:
        words, first = paragraph.words, word_starting(paragraph, at)
        if first is None:
            return
        if self.kind == GAP:
            yield from self._gaps(words, at, range(first, len(words)))
            return
        for last in reversed(range(first, min(len(words), first + _LONGEST))):
            capture = SLOTS[self.kind](words, last)
            if capture and capture.first == first and self.accepts(words, capture):
                yield words[last].end, capture

    def before(self, paragraph: Paragraph, at: int) -> Iterator[Step]:
        words, following = paragraph.words, word_starting(paragraph, at)
        if following is not None and self.kind == GAP:
            yield from self._gaps(words, at, range(following - 1, -1, -1))
        elif following and (capture := SLOTS[self.kind](words, following - 1)) and self.accepts(words, capture):
            yield (words[capture.first].start if capture.first < following else at), capture

    def _gaps(self, words: Words, at: int, indices: range) -> Iterator[Step]:
        """The shortest first. Every word must pass the tests."""
        yield at, None
        for index in indices[: self.most]:
            word = words[index]
            alone = Capture(index, index, index, Predicate(word.text, NOUN))
            if word.subpos == Sub.FULL_STOP or word.text in _STOPS or not self.accepts(words, alone):
                return
            first, last = sorted((indices[0], index))
            capture = Capture(first, last, last, Predicate(text_of(words, first, last), NOUN))
            yield (word.end if indices.step > 0 else word.start), capture


@dataclass(frozen=True, slots=True)
class Inflected:
    spellings: tuple[Predicate, ...]
    mode: str  # "+" affirmative only, "!" negative only, "" either, "*" any form and voice
    key: str = "~"

    def after(self, paragraph: Paragraph, at: int) -> Iterable[Step]:
        for predicate in self.spellings:
            if tail := (read_stem if self.mode == "*" else read_tail)(paragraph, at, predicate):
                return () if self.mode == ("+" if tail.ending.negative else "!") else [(tail.end, tail)]
        return ()

    def before(self, paragraph: Paragraph, at: int) -> Iterator[Step]:
        last = paragraph.word_index(at - 1)
        for word in paragraph.words[max(0, last - _LONGEST) : last + 1]:
            yield from ((word.start, tail) for end, tail in self.after(paragraph, word.start) if end == at)


Element = Text | Edge | Slot | Inflected


def word_starting(paragraph: Paragraph, at: int) -> int | None:
    """The index of the word that starts at `at`, or past the last at the end of the text. None inside a word."""
    if at == len(paragraph.text):
        return len(paragraph.words)
    index = paragraph.word_index(at)
    return index if paragraph.words[index].start == at else None
