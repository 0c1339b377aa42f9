"""Dictionary look-up through a text in which some stretches may be deleted or replaced."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from proofreader.engine.japanese.kana import vowel_of
from proofreader.engine.japanese.words import Entry, Origin

Candidate = tuple[int, int, Entry]


class Change(NamedTuple):
    start: int
    end: int
    text: str
    rule: str
    penalty: int


class Spelling(NamedTuple):
    end: int
    text: str
    changes: tuple[Change, ...]


# The paper's vowel rule: what a length mark can stand for after each vowel.
_LONG_VOWELS = {"あ": "あ", "い": "い", "う": "う", "え": "いえ", "お": "うお"}
_MOST_CHANGES = 3
_new = tuple.__new__  # half the cost of a named tuple's own constructor


def long_vowels(kana: str) -> str:
    return _LONG_VOWELS.get(vowel_of(kana), "")


def spellings(
    text: str, start: int, changes: Mapping[int, Sequence[Change]], begins_word: Callable[[str], bool]
) -> Iterator[Spelling]:
    """Every way to read on from `start`, with or without the changes, that a dictionary word begins with."""
    pending = [Spelling(start, "", ())]
    while pending:
        at, spelled, made = spelling = pending.pop()
        if spelled:
            if not begins_word(spelled):
                continue
            yield spelling
        if at < len(text):
            pending.append(_new(Spelling, (at + 1, spelled + text[at], made)))
        for change in changes.get(at, ()) if len(made) < _MOST_CHANGES else ():
            if spelled or change.text:
                pending.append(Spelling(change.end, spelled + change.text, (*made, change)))


def respelled(entry: Entry, rule: str, penalty: int) -> Entry:
    return entry._replace(cost=entry.cost + penalty, origin=Origin.RESPELLED, respelling=rule)
