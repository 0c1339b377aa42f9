"""The lines of one paragraph, read as one text, and the way back from that text to the lines."""

from bisect import bisect_right
from itertools import accumulate, pairwise
from typing import NamedTuple

from proofreader.engine.core.passages import Passage, RubySpan, Span


class Row(NamedTuple):
    """A stretch of one line that is read without a break."""

    line: int  # from 0, within the block
    start: int
    end: int
    # Wrapping took away the space between two Latin words.
    space_after: bool = False


class Block(NamedTuple):
    """All that a paragraph's findings depend on, besides the settings."""

    lines: tuple[Passage, ...]
    rows: tuple[Row, ...] = ()  # empty for one line that is read whole
    # How many quotations were opened on earlier lines, and are still open.
    open_quotations: int = 0
    # Each line and offset at a break over which a sentence may or may not go on.
    unsure_edges: tuple[tuple[int, int], ...] = ()

    def joined(self) -> Passage:
        """The rows as one line, without the breaks and indentation between them."""
        if not self.rows:
            return self.lines[0]
        hidden: list[Span] = []
        opaque: list[Span] = []
        rubies: list[RubySpan] = []
        texts = []
        for row, offset in zip(self.rows, self._offsets(), strict=False):
            line = self.lines[row.line]
            texts.append(line.text[row.start : row.end] + " " * row.space_after)
            hidden += _moved(line.hidden, row, offset)
            opaque += _moved(line.opaque, row, offset)
            shift, whole = offset - row.start, (r for r in line.rubies if row.start <= r.start and r.end <= row.end)
            rubies += (ruby._replace(start=ruby.start + shift, end=ruby.end + shift) for ruby in whole)
        text = "".join(texts)
        return self.lines[0]._replace(text=text, hidden=tuple(hidden), opaque=tuple(opaque), rubies=tuple(rubies))

    def rows_in(self, start: int, end: int) -> list[Row]:
        """Where `start:end` of the joined text stands in the lines. There is always at least one row."""
        if not self.rows:
            return [Row(0, start, end)]
        offsets = self._offsets()
        first = min(bisect_right(offsets, start), len(self.rows)) - 1
        found = []
        for row, (offset, after) in zip(self.rows[first:], pairwise(offsets[first:]), strict=True):
            shift = row.start - offset
            inside = min(max(start, offset) + shift, row.end), min(end + shift, row.end)
            found.append(Row(row.line, *inside, row.space_after and end >= after))
            if end <= after:
                break
        return found

    def _offsets(self) -> list[int]:
        return list(accumulate((row.end - row.start + row.space_after for row in self.rows), initial=0))


def _moved(spans: tuple[Span, ...], row: Row, offset: int) -> list[Span]:
    shift = offset - row.start
    clipped = ((max(start, row.start), min(end, row.end)) for start, end in spans)
    return [(start + shift, end + shift) for start, end in clipped if start < end]
