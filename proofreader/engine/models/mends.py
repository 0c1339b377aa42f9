"""The edits that the tagger chooses among."""

from typing import NamedTuple

from proofreader.engine.core.edits import shared_ends

# Edits that cannot be spelt out in advance. Neither is a character of any edit's text.
SWAP = "<swap>"
RECONVERT = "<reconvert>"


class Mend(NamedTuple):
    """At some offset, take out `removed` characters and put in `inserted`."""

    removed: int
    inserted: str


def mend_between(wrong: str, right: str) -> tuple[int, Mend]:
    """The offset in `wrong` and the smallest edit there that gives `right`."""
    head, tail = shared_ends(wrong, right)
    removed, inserted = wrong[head : len(wrong) - tail], right[head : len(right) - tail]
    return head, Mend(len(removed), SWAP if len(removed) == 2 and removed == inserted[::-1] else inserted)
