"""Cues and lines into paragraphs, each under its speaker's name."""

import html
import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from proofreader.engine.core.messages import Message
from proofreader.engine.core.passages import joined_spans
from proofreader.engine.japanese.hesitation import sign
from proofreader.engine.japanese.sentences import sentence_spans
from proofreader.tools.transcript.draft import Change, Edit, Group, Row, Step
from proofreader.tools.transcript.speech import ADDED, Speech
from proofreader.tools.transcript.turns import Source, Turn

_JOINS = Group(Step.PARAGRAPHS, "joins", Message("Lines joined", "行をつなぐ"))
_BREAKS = Group(Step.PARAGRAPHS, "breaks", Message("Long turns divided", "長い発言を段落に分ける"))
_LABELS = Group(Step.PARAGRAPHS, "labels", Message("Speaker labels, times and tags", "話者名・時刻・タグ"))
_SPACES = Group(Step.PARAGRAPHS, "spaces", Message("Spaces between words", "語の間の空白"))
_GOES_ON = sign("goes_on")
_SPACE = re.compile("(?<=[^\\s!-~])[ 　]+(?=[^\\s!-~])")
_ENTITY = re.compile(r"&#?\w{2,8};")
# In characters: a paragraph ends with the first sentence after so many, sooner if a line ends there too.
_FULL, _FULL_AT_LINE_END = 240, 140
_SHORTEST_LAST = 50


def layout(source: Source, turn: Turn, speech: Speech, all_rows: Sequence[Row]) -> Iterator[Change]:
    """`speech` is the turn as the other steps leave it."""
    line_ends = {row.said[-1] for row in turn.rows}
    breaks = set(_paragraph_ends(speech, line_ends, by_question=not turn.speaker))
    for at in sorted(breaks - line_ends):
        if at + 1 not in source.hidden:
            yield Change(_BREAKS, (Edit(at + 1, at + 1, "\n"),))
    for row, following in pairwise(turn.rows):
        if row.said[-1] not in breaks:
            yield _join(source.text, row, following, all_rows)


def _paragraph_ends(speech: Speech, line_ends: set[int], by_question: bool) -> Iterator[int]:
    """The offset of each one's last character. Without labels, a line that ends in a question ends a turn."""
    start = 0
    for _, end in sentence_spans(speech.text)[:-1]:
        if _GOES_ON.match(speech.text, end):
            continue
        last = next((at for at in reversed(speech.places[max(0, end - 2) : end]) if at != ADDED), ADDED)
        ends_line = last in line_ends
        is_full = (
            end - start >= (_FULL_AT_LINE_END if ends_line else _FULL) and len(speech.text) - end >= _SHORTEST_LAST
        )
        if last != ADDED and (
            is_full or (by_question and ends_line and speech.text[:end].endswith(("？", "?", "か。")))
        ):
            start = end
            yield last


def _join(text: str, row: Row, following: Row, all_rows: Sequence[Row]) -> Change:
    first, last = (bisect_left(all_rows, at, key=lambda other: other.start) for at in (row.end, following.start))
    start = row.said[-1] + 1 if text[row.said[-1] + 1 : row.end].isspace() else row.end
    pair = text[row.said[-1]] + text[following.said[0]]
    edit = Edit(start, following.head_end, " " if pair.isascii() else "")
    return Change(_JOINS, (edit,), across=tuple(at for other in all_rows[first:last] for at in other.said))


def tidying(source: Source, strips_markup: bool) -> Iterator[Change]:
    """One change for each speaker's labels, and one each for times, tags and spaces."""
    text = source.text
    heads: defaultdict[str, list[Edit]] = defaultdict(list)
    spaces: list[Edit] = []
    in_heads: set[int] = set()
    for row, label in (pair for turn in source.turns for pair in zip(turn.rows, turn.labels, strict=True)):
        head = range(row.start, row.head_end)
        is_free = strips_markup or source.hidden.isdisjoint(head)
        if is_free and text[row.start : row.head_end].strip() not in ("", label.strip()):
            heads[label].append(Edit(row.start, row.head_end, html.unescape(label) if strips_markup else label))
            in_heads.update(head)
        found = _SPACE.finditer(source.readable, row.said[0], row.said[-1] + 1)
        spaces += [Edit(*space.span()) for space in found if space.start() not in source.hidden]
    heads[""] += [Edit(*span) for span in source.stamps]
    yield from (Change(_LABELS, tuple(edits)) for edits in heads.values() if edits)
    if strips_markup:
        tags = [Edit(*span) for span in joined_spans((at, at + 1) for at in source.hidden - in_heads)]
        entities = (e for e in _ENTITY.finditer(text) if e.start() not in source.hidden and e.start() not in in_heads)
        if markup := tags + [Edit(*entity.span(), html.unescape(entity[0])) for entity in entities]:
            yield Change(_LABELS, tuple(markup))
    if spaces:
        yield Change(_SPACES, tuple(spaces))
