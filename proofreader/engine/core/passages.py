"""A line of a document as the engine receives it."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from enum import StrEnum
from typing import NamedTuple

Span = tuple[int, int]


class Role(StrEnum):
    """What a line is in its document."""

    BODY = "body"
    HEADING = "heading"
    CAPTION = "caption"
    LIST = "list"
    TABLE = "table"
    QUOTATION = "quotation"
    NOTE = "note"


class Break(StrEnum):
    """What a format knows of the break before a line."""

    UNKNOWN = "unknown"  # plain text, where only the layout and the wording can tell
    SOFT = "soft"  # inside one Markdown paragraph or one cue
    HARD = "hard"  # a new paragraph, cell, segment or list item


def joined_spans(spans: Iterable[Span]) -> list[Span]:
    """In order, with those that touch or overlap made one."""
    joined: list[Span] = []
    for start, end in sorted(spans):
        if joined and start <= joined[-1][1]:
            joined[-1] = (joined[-1][0], max(end, joined[-1][1]))
        else:
            joined.append((start, end))
    return joined


def overlaps(spans: Sequence[Span], start: int, end: int) -> bool:
    """Whether `start:end` shares a character with one of the ordered spans or, if empty, lies inside one."""
    index = bisect_right(spans, start, key=lambda span: span[1])
    return index < len(spans) and spans[index][0] < end


class RubySpan(NamedTuple):
    """Ruby over `start:end` of a line."""

    start: int
    end: int
    reading: str
    # Whether it is spelt out in the line itself, in Aozora Bunko's notation.
    is_typed: bool = False


class Passage(NamedTuple):
    """One line of a document, with the spans of its markup. The spans do not overlap."""

    text: str
    # Read through, as if absent: ruby, inline tags, emphasis marks.
    hidden: tuple[Span, ...] = ()
    # Read as one noun and never checked: code, link targets, placeholders.
    opaque: tuple[Span, ...] = ()
    role: Role = Role.BODY
    break_before: Break = Break.UNKNOWN
    rubies: tuple[RubySpan, ...] = ()
