"""The checks that need code. `registry.py` lists them.

Offsets are in a paragraph's normalised text. The runner applies switches, settles overlaps and maps offsets back.
"""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph


class Mention(NamedTuple):
    """What a paragraph contributes to a question about the whole document. It is cached and pickled."""

    key: Hashable
    start: int
    end: int
    text: str


class Scope(Enum):
    """How much text is reviewed together when a folder is checked."""

    DOCUMENT = auto()
    ISSUE = auto()


@dataclass(frozen=True)
class Check:
    name: str
    # The files of resources/rules that describe what it finds; with none named, every file.
    # It does not run if all their rules are off.
    rule_files: tuple[str, ...]
    # A quick test of the paragraph's text, without which there is nothing to find.
    trigger: Callable[[str], object] = field(default=bool, kw_only=True)


@dataclass(frozen=True)
class ParagraphCheck(Check):
    find: Callable[[Paragraph, Settings], Iterable[Finding]]

    def find_in_each(self, paragraphs: Sequence[Paragraph], settings: Settings) -> Iterable[Iterable[Finding]]:
        return (self.find(paragraph, settings) for paragraph in paragraphs)


@dataclass(frozen=True)
class BatchCheck(Check):
    """A check that is faster on many paragraphs at once. What it finds in one must not depend on the others."""

    find_in_each: Callable[[Sequence[Paragraph], Settings], Iterable[Iterable[Finding]]]


@dataclass(frozen=True)
class DocumentCheck(Check):
    collect: Callable[[Paragraph, Settings], Sequence[Mention]]
    # Gets every mention with the number of its paragraph's first line, and sets that as the `line` of what it finds.
    review: Callable[[Sequence[tuple[int, Mention]], Settings], Iterable[Finding]]
    scope: Scope = Scope.DOCUMENT
