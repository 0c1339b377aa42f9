"""The words and names of an issue, with how often each article has each spelling."""

from collections.abc import Sequence
from typing import NamedTuple

from proofreader.engine.core.edits import Edit


class Spelling(NamedTuple):
    text: str  # as `unifying.Choice` has it
    counts: tuple[int, ...]  # for each article
    # For each article, the edits that make this the only spelling.
    edits: tuple[Sequence[Edit], ...] = ()


class Term(NamedTuple):
    """One word or name, with its spellings, the one to prefer first."""

    rule: str | None  # None for a name that has only one spelling
    spellings: tuple[Spelling, ...]
