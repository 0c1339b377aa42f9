"""Turning an edit of shown text into edits of the file's own text, around its tags and escapes."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from proofreader.formats.differences import Replacement, replacements
from proofreader.formats.structured import OBJECT_MARK

LINE_BREAK = "\u2028"
# Spells shown text as the file needs it at one place.
Escape = Callable[[str], str]

_ENDS_LINE = re.compile("[\n\r\u2029]")
_UNSHOWABLE = re.compile("[\0\ud800-\udfff\ufdd0\ufdd1]")


class Chunk(NamedTuple):
    """Shown text and its place in the file: literal text, or one character that an escape or a tag stands for.

    A chunk without text is a gap: what is typed at its place goes there, and not into a neighbour.
    """

    text: str
    start: int
    end: int
    escape: Escape


Run = tuple[Chunk, ...]


def shown(text: str) -> str:
    """With one character for each of `text`, and none that would end a line."""
    return _UNSHOWABLE.sub("\ufffd", _ENDS_LINE.sub(LINE_BREAK, text))


def text_of(run: Iterable[Chunk]) -> str:
    return "".join(chunk.text for chunk in run)


def characters_of(run: Iterable[Chunk]) -> Iterator[Chunk]:
    for chunk in run:
        if len(chunk.text) == 1:
            yield chunk
        else:
            yield from (Chunk(one, at, at + 1, chunk.escape) for at, one in enumerate(chunk.text, chunk.start))


def with_locks_as_marks(chunks: Iterable[tuple[Chunk, bool]], escape: Escape) -> Iterator[Chunk]:
    """Each stretch of locked chunks, with its tags, becomes one object mark."""
    for is_locked, group in groupby(chunks, key=lambda pair: pair[1]):
        stretch = [chunk for chunk, _ in group]
        yield from [Chunk(OBJECT_MARK, stretch[0].start, stretch[-1].end, escape)] if is_locked else stretch


class Notation(NamedTuple):
    """How a format spells text: what its escapes look like, how to read one, and how to write text."""

    escapes: re.Pattern[str]
    unescape: Callable[[str], str]
    escape: Escape

    def chunks(self, source: str, start: int, end: int) -> Iterator[Chunk]:
        for match in self.escapes.finditer(source, start, end):
            read = self.unescape(match[0])
            if read != match[0]:
                if start < match.start():
                    yield Chunk(shown(source[start : match.start()]), start, match.start(), self.escape)
                yield Chunk(shown(read) if len(read) == 1 else OBJECT_MARK, *match.span(), self.escape)
                start = match.end()
        if start < end:
            yield Chunk(shown(source[start:end]), start, end, self.escape)


def run_edits(run: Run, text: str) -> Iterator[Replacement]:
    """How the shown text changes to become `text`, which has as many object marks. No change crosses one."""
    at = 0
    for before, after in zip(text_of(run).split(OBJECT_MARK), text.split(OBJECT_MARK), strict=True):
        yield from (Replacement(at + start, at + end, new) for start, end, new in replacements(before, after))
        at += len(before) + 1


def splices(run: Run, text: str, fragile: str = "") -> Iterator[Replacement]:
    """What to change in the file so that `run` reads `text`.

    `fragile` characters are escaped even where they stay, since the edit could make markup of them.
    """
    places = list(characters_of(run))
    gaps, offset = {}, 0
    for chunk in run:
        if not chunk.text:
            gaps[offset] = chunk
        offset += len(chunk.text)
    deleted: set[int] = set()
    for start, end, typed in run_edits(run, text):
        deleted.update(range(start, end))
        if not typed:
            continue
        # New text joins what it replaces, or else what it follows.
        if start == end and start in gaps:
            yield Replacement(gaps[start].start, gaps[start].end, gaps[start].escape(typed))
        elif start < end or not start:
            yield Replacement(places[start].start, places[start].start, places[start].escape(typed))
        else:
            yield Replacement(places[start - 1].end, places[start - 1].end, places[start - 1].escape(typed))
    for index, place in enumerate(places):
        if index in deleted:
            yield Replacement(place.start, place.end, "")
        elif place.text in fragile and place.end - place.start == 1:
            yield Replacement(place.start, place.end, place.escape(place.text))


def spliced(source: str, edits: Iterable[Replacement], start: int = 0, end: int | None = None) -> str:
    """`source[start:end]` with the edits made."""
    pieces = []
    for edit in sorted(edits, key=lambda edit: edit[:2]):
        pieces += [source[start : edit.start], edit.text]
        start = edit.end
    return "".join(pieces) + source[start:end]
