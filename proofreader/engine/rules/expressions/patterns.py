"""The pattern language: slots, text with alternatives, and one inflecting predicate. See docs/rewrites.md."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import product
from typing import Generic, NamedTuple, TypeVar

from proofreader.engine.japanese.conjugation import Form
from proofreader.engine.japanese.endings import Predicate
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.expressions.qualifiers import qualifies
from proofreader.engine.rules.expressions.slots import SLOTS, Capture
from proofreader.engine.rules.expressions.tables import predicates
from proofreader.engine.rules.expressions.tails import Tail, read_tail

T = TypeVar("T")
SLOT = re.compile("<([^>]*)>")
_CHOICE = re.compile(r"\(([^)]*)\)")
_QUALIFIER = re.compile("([+-])([a-z_]+)")


class Pattern(NamedTuple):
    """A pattern with one alternative taken from each choice."""

    lead: tuple[str, ...]  # text and slots in turn, starting with text
    anchor: str  # the text after the last slot; it starts a word
    tails: tuple[Predicate, ...]  # the spellings of the closing predicate
    polarity: str  # "+" affirmative only, "!" negative only, "" either
    choices: tuple[str, ...]


class Match(NamedTuple):
    pattern: Pattern
    start: int
    body: int  # where the fixed wording starts, after a leading slot
    end: int
    captures: dict[str, Capture]
    tail: Tail | None


def parse(source: str) -> Iterator[Pattern]:
    pieces = _CHOICE.split(source)
    fixed = pieces[::2]
    for choices in product(*(piece.split("|") for piece in pieces[1::2])):
        wording, _, tail = "".join(a + b for a, b in zip(fixed, (*choices, ""), strict=True)).partition("~")
        *lead, anchor = SLOT.split(wording)
        name = tail.rstrip("+!")
        yield Pattern(tuple(lead), anchor, predicates()[name] if name else (), tail[len(name) :], choices)


class PatternSet(Generic[T]):
    """Patterns, each with a value, indexed by the first two characters of their anchor."""

    def __init__(self, entries: Iterable[tuple[str, T]]) -> None:
        self._by_cue: dict[str, list[tuple[Pattern, T]]] = {}
        for source, value in entries:
            for pattern in parse(source):
                if not (cues := _cues(pattern)):
                    raise ValueError(f"the pattern {source} needs two characters after its last slot")
                for cue in cues:
                    self._by_cue.setdefault(cue, []).append((pattern, value))

    def matches(
        self, paragraph: Paragraph, wanted: Callable[[T], bool] = lambda value: True
    ) -> Iterator[tuple[Match, T]]:
        """In the order of their anchors, and then of the entries."""
        text, by_cue = paragraph.text, self._by_cue
        for index, word in enumerate(paragraph.words):
            at = word.start
            for pattern, value in by_cue.get(text[at : at + 2], ()):
                if (
                    text.startswith(pattern.anchor, at)
                    and wanted(value)
                    and (match := _match(pattern, paragraph, index))
                ):
                    yield match, value

    def may_match(self, text: str, start: int, end: int) -> bool:
        """Whether an anchor could start in `text[start:end]`. It needs no analysis."""
        return any(
            text.startswith(pattern.anchor, at)
            for at in range(start, end)
            for pattern, _ in self._by_cue.get(text[at : at + 2], ())
        )


def _cues(pattern: Pattern) -> set[str]:
    if len(pattern.anchor) > 1:
        return {pattern.anchor[:2]}
    forms = {tail.lemma if tail.is_copula else tail.inflected(form) for tail in pattern.tails for form in Form}
    irregular = {"する": ["せ"], "ある": ["な"], "いる": ["お"], "": ["だ", "で", "な", "じ"]}
    forms.update(start for tail in pattern.tails for start in irregular.get(tail.lemma, ()))
    return {cue for form in forms if len(cue := (pattern.anchor + form)[:2]) > 1}


def _match(pattern: Pattern, paragraph: Paragraph, index: int) -> Match | None:
    words = paragraph.words
    start = body = words[index].start
    end = start + len(pattern.anchor)
    tail = None
    if pattern.tails:
        tail = next(filter(None, (read_tail(paragraph, end, predicate) for predicate in pattern.tails)), None)
        if tail is None or pattern.polarity == ("+" if tail.ending.negative else "!"):
            return None
        end = tail.end
    elif paragraph.word_at(end - 1).end != end:
        return None
    captures = {}
    for wording, slot in zip(pattern.lead[-2::-2], pattern.lead[::-2], strict=True):
        name = _QUALIFIER.sub("", slot)
        capture = SLOTS[name](words, index - 1) if index else None
        if capture is None:
            return None
        if any(qualifies(test, words, capture) != (sign == "+") for sign, test in _QUALIFIER.findall(slot)):
            return None
        captures[name] = capture
        start = words[capture.first].start - len(wording)
        if start < 0 or not paragraph.text.startswith(wording, start):
            return None
        index = paragraph.word_index(start)
        if words[index].start != start:
            return None
        body = start if wording else body
    return Match(pattern, start, body, end, captures, tail)
