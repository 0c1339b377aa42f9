"""Carrying what is known of the lines as they were opened over to the lines as they are now."""

import re
from bisect import bisect_right
from collections.abc import Sequence

from proofreader.formats.annotations import JoinedLines
from proofreader.formats.changes import new_starts
from proofreader.formats.differences import Stretch
from proofreader.formats.docx.alignment import Block, Comparison, Move, kept_blocks, with_moves
from proofreader.formats.docx.editing import stays_apart
from proofreader.formats.docx.guards import Guard, Holding
from proofreader.formats.docx.reading import Origin, Reading

_SET_APART, _PROMPT = b"\1", b"\2"


def followed(reading: Reading, owners: Sequence[int], pieces: Sequence[Stretch], lines: Sequence[str]) -> list[Origin]:
    """An origin for each of the current lines. In the edited pieces, the only guards are those of prompts."""
    origins = [reading.origins[owner] for owner in owners]
    if not any(_has_flags(origin) for piece in pieces for origin in reading.origins[piece.start : piece.end]):
        pieces = [piece for piece in pieces if piece.end - piece.start != 1 or piece.new_end - piece.new_start != 1]
    comparisons = [reading.compared(piece.start, piece.end, lines[piece.new_start : piece.new_end]) for piece in pieces]
    changes, moves = with_moves(comparisons)
    comparisons = [comparison._replace(changes=own) for comparison, own in zip(comparisons, changes, strict=True)]
    arrivals: list[list[Move]] = [[] for _ in pieces]
    for move in moves:
        arrivals[move.target].append(move)
    olds = [JoinedLines(reading.lines[piece.start : piece.end], piece.start) for piece in pieces]
    flags = [_flags(reading, piece, comparison) for piece, comparison in zip(pieces, comparisons, strict=True)]
    for index, (piece, comparison) in enumerate(zip(pieces, comparisons, strict=True)):
        kept = kept_blocks(len(comparison.old), comparison.changes)
        new_flags = _typed_flags(reading, piece, comparison)
        for source, (start, new_start, size) in [*((index, b) for b in kept), *(m[::2] for m in arrivals[index])]:
            new_flags[new_start : new_start + size] = flags[source][start : start + size]
        at = 0
        for number in range(piece.new_start, piece.new_end):
            end = at + len(lines[number])
            source, offset = _model(index, at, end, kept, arrivals[index])
            origin = reading.origins[olds[source].place(offset).line]
            style = origin.style._replace(part=reading.origins[piece.start].style.part)
            origins[number], at = _flagged(origin._replace(style=style), new_flags[at:end]), end + 1
    return origins


def _has_flags(origin: Origin) -> bool:
    return bool(origin.set_apart) or any(guard.holding is Holding.PROMPT for guard in origin.guards)


def _flags(reading: Reading, piece: Stretch, comparison: Comparison) -> bytearray:
    """A byte for each old character."""
    flags = bytearray(len(comparison.old))
    prompts = [(max(0, start), end, _PROMPT) for start, end, holding in comparison.guards if holding is Holding.PROMPT]
    for start, end, flag in [*prompts, *((*span, _SET_APART) for span in reading.set_apart(piece.start, piece.end))]:
        flags[start:end] = flag * len(flags[start:end])
    return flags


def _typed_flags(reading: Reading, piece: Stretch, comparison: Comparison) -> bytearray:
    flags, set_apart = bytearray(len(comparison.new)), reading.set_apart(piece.start, piece.end)
    for change, at in zip(comparison.changes, new_starts(comparison.changes), strict=True):
        if stays_apart(set_apart, change):
            flags[at : at + len(change.text)] = _SET_APART * len(change.text)
    return flags


def _model(index: int, start: int, end: int, kept: Sequence[Block], arrivals: Sequence[Move]) -> tuple[int, int]:
    """The piece and the old offset of the paragraph whose look the new line `start:end` has."""
    at = bisect_right(kept, start, key=lambda block: block.new_start + block.size)
    if at < len(kept) and kept[at].new_start <= end:
        return index, kept[at].start + max(0, start - kept[at].new_start)
    for source, _, moved in arrivals:
        if moved.new_start <= end < moved.new_start + moved.size:
            return source, moved.start + end - moved.new_start
    return index, kept[at - 1].start + kept[at - 1].size if at else 0


def _flagged(origin: Origin, flags: bytearray) -> Origin:
    set_apart, prompts = ([m.span() for m in re.finditer(flag + b"+", flags)] for flag in (_SET_APART, _PROMPT))
    return origin._replace(set_apart=tuple(set_apart), guards=tuple(Guard(*span, Holding.PROMPT) for span in prompts))
