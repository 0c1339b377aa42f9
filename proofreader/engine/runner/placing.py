"""Putting a finding back on the lines as they were typed."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, groupby, pairwise

from proofreader.engine.core.edits import shared_ends
from proofreader.engine.core.findings import Finding, Piece, Suggestion, WholeSuggestion, context_at
from proofreader.engine.japanese.blocks import Block, Row

# Text that a line break may part anywhere: no Latin word, no markup, and no mark that combines with its neighbour.
_BREAKABLE = re.compile("[、-〕ぁ-ゖァ-ー一-鿿！-～]*")


def placed(finding: Finding, block: Block) -> Finding:
    """From the block's first line and offsets in its joined text, to the finding's own line and offsets in that."""
    rows = block.rows_in(finding.start, finding.end)
    if block.unsure_edges and any((row.line, at) in block.unsure_edges for row in rows for at in (row.start, row.end)):
        finding = replace(finding, suggestions=tuple(Suggestion(s.text) for s in finding.suggestions))
    first = finding.line
    if block.rows:
        finding = _over_lines(finding, rows, block)
    line = block.lines[finding.line - first].text
    return replace(finding, context=context_at(line, finding.start, finding.end))


def _over_lines(finding: Finding, rows: Sequence[Row], block: Block) -> Finding:
    lines = [list(of_line) for _, of_line in groupby(rows, key=lambda row: row.line)]
    pieces = [_piece(of_line, block) for of_line in lines]
    cut = [_by_line(_by_row(finding.text, s.text, rows), lines, block) for s in finding.suggestions]
    fills_line = [piece.text == block.lines[piece.lines_away].text.strip(" \t　>") for piece in pieces]
    offers = [_without_blank_lines(texts, fills_line) for texts in cut]
    # On the line that its best suggestion changes, a program that knows only the slice can still apply it.
    changed = [index for index, piece in enumerate(pieces) if offers and offers[0][index] != piece.text]
    own = changed[0] if changed else 0
    line = pieces[own].lines_away
    related = next((r for r in block.rows_in(*finding.related) if r.line == line), None) if finding.related else None
    return replace(
        finding,
        line=finding.line + line,
        start=pieces[own].start,
        end=pieces[own].end,
        text=pieces[own].text,
        suggestions=tuple(
            _suggestion(texts, suggestion.safe and not _empties_a_line(as_cut, fills_line), pieces, own)
            for suggestion, as_cut, texts in zip(finding.suggestions, cut, offers, strict=True)
        ),
        related=related and (related.start, related.end),
        rest=tuple(piece._replace(lines_away=piece.lines_away - line) for piece in pieces if piece is not pieces[own]),
    )


def _piece(rows: Sequence[Row], block: Block) -> Piece:
    line, start, end = rows[0].line, rows[0].start, rows[-1].end
    return Piece(line, start, end, block.lines[line].text[start:end])


def _by_row(old: str, new: str, rows: Sequence[Row]) -> list[str]:
    """`new`, cut where the rows cut `old`. A break inside the change keeps as many characters before it as it can."""
    head, tail = shared_ends(old, new)
    cuts = list(accumulate(row.end - row.start + row.space_after for row in rows[:-1]))
    moved = [
        min(cut, len(new) - tail) if cut <= max(head, len(old) - tail - 1) else cut + len(new) - len(old)
        for cut in cuts
    ]
    texts = [new[start:end] for start, end in pairwise([0, *accumulate(moved, max), len(new)])]
    return [text.removesuffix(" ") if row.space_after else text for row, text in zip(rows, texts, strict=True)]


def _by_line(texts: Sequence[str], lines: Sequence[Sequence[Row]], block: Block) -> list[str]:
    """The rows of one line, with the breaks that stand between them, are one slice."""
    remaining = iter(texts)
    slices = []
    for rows in lines:
        breaks = [block.lines[row.line].text[row.end : following.start] for row, following in pairwise(rows)]
        slices.append("".join(next(remaining) + between for between in [*breaks, ""]))
    return slices


def _empties_a_line(texts: Sequence[str], fills_line: Sequence[bool]) -> bool:
    """A blank line would end the paragraph or the cue."""
    return any(fills and not text for text, fills in zip(texts, fills_line, strict=True))


def _without_blank_lines(texts: list[str], fills_line: Sequence[bool]) -> list[str]:
    """A line that would be emptied takes a character of its neighbours' texts, if they have enough."""
    new = "".join(texts)
    if not _empties_a_line(texts, fills_line) or len(new) < sum(fills_line) or not _BREAKABLE.fullmatch(new):
        return texts
    cuts = [0]
    for index, end in enumerate(accumulate(map(len, texts))):
        cuts.append(min(max(end, cuts[-1] + fills_line[index]), len(new) - sum(fills_line[index + 1 :])))
    return [new[start:end] for start, end in pairwise(cuts)]


def _suggestion(texts: Sequence[str], safe: bool, pieces: Sequence[Piece], own: int) -> Suggestion:
    if len(pieces) == 1:
        return Suggestion(texts[0], safe)
    stands_alone = all(
        text == piece.text for text, piece in zip(texts, pieces, strict=True) if piece is not pieces[own]
    )
    whole = WholeSuggestion(tuple(texts), safe)
    return Suggestion(texts[own], safe, whole) if stands_alone else Suggestion(pieces[own].text, whole=whole)
