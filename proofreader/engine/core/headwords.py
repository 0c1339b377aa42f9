"""The words and names of an issue, with how often each article has each spelling."""

from collections.abc import Sequence
from typing import NamedTuple

from proofreader.engine.core.edits import Edit
from proofreader.engine.core.messages import Message

_EXAMPLES = 2


class Spelling(NamedTuple):
    name: Message  # a dictionary form, or for widths and numbers a name such as 全角
    forms: tuple[str, ...]  # as the articles have it
    counts: tuple[int, ...]  # for each article
    # For each article, the edits that make this the only spelling.
    edits: tuple[Sequence[Edit], ...] = ()

    @property
    def is_word(self) -> bool:
        return self.name.en == self.name.ja

    def label(self, language: str) -> str:
        return self.name.text(language) + ("" if self.is_word else f" ({', '.join(self.forms[:_EXAMPLES])})")


class Headword(NamedTuple):
    """One word or name, with its spellings, the one to prefer first."""

    rule: str | None  # None for a name that has only one spelling
    spellings: tuple[Spelling, ...]
