"""Finds the words of a text that no dictionary has, with their class and their dictionary form."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import UserWord

DEFAULT_LEAST = 2


class Example(NamedTuple):
    """One use of a word, with a little of its sentence on each side."""

    before: str
    text: str
    after: str


class Candidate(NamedTuple):
    word: UserWord  # ready for the user dictionary
    count: int  # type: ignore[assignment]
    forms: tuple[str, ...]  # as found, commonest first
    score: float
    examples: tuple[Example, ...]


def mine(
    passages: Iterable[Passage],
    known: Iterable[UserWord] = (),
    progress: Callable[[float], None] = lambda done: None,
    least: int = DEFAULT_LEAST,
) -> list[Candidate]:
    """The new words that are used in at least `least` different contexts and are not `known`, best first.

    `passages` is read once, into a temporary file. `progress` is called often with the share of the work that is
    done (0 while reading); an exception that it raises cancels the work and reaches the caller.
    """
    from proofreader.tools.mining.miner import mined  # loads both dictionaries

    return mined(passages, tuple(known), progress, max(least, DEFAULT_LEAST))
