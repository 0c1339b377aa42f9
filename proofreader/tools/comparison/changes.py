"""What changed between two texts: whole words, moved passages and paragraph breaks."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from enum import StrEnum
from itertools import accumulate, pairwise, zip_longest
from typing import NamedTuple

from proofreader.engine.core.passages import Span, joined_spans
from proofreader.engine.japanese import lexicon
from proofreader.formats.differences import Replacement, Stretch, changed_stretches, readable
from proofreader.tools.comparison.moves import Pair, paired
from proofreader.tools.comparison.prose import Prose

# Between sentences that are the same, more than this many are compared in parts, to keep the time linear.
_MOST_SENTENCES = 40
# The dictionary would cut a misspelt loanword or a number to pieces.
_ONE_WORD = re.compile("[ァ-ヺー]{2}|[A-Za-zＡ-Ｚａ-ｚ]{2}|[0-9０-９]{2}")
_STOPS = "。、！？」』）"
_SURROGATE = re.compile("[\ud800-\udfff]")


class Kind(StrEnum):
    REPLACED = "replaced"
    INSERTED = "inserted"
    DELETED = "deleted"
    MOVED = "moved"
    SPLIT = "split"  # a paragraph
    JOINED = "joined"


OF_PARAGRAPHS = (Kind.SPLIT, Kind.JOINED)


class Change(NamedTuple):
    """Its spans are in the two texts. What changed inside a moved passage is a change of its own."""

    kind: Kind
    old: Span
    new: Span


class Alignment:
    def __init__(self, old: Prose, new: Prose) -> None:
        self.old, self.new = old, new
        self._sentences = (old.sentences(), new.sentences())
        self._texts = [[p.text[slice(*span)] for span in s] for p, s in zip((old, new), self._sentences, strict=True)]
        stayed, moves = paired(*self._texts)
        # What corresponds character for character: (start, end, the other side's start), for each side.
        self._kept: tuple[list[tuple[int, int, int]], ...] = ([], [])
        self._found: list[Change] = []
        self._align_around(stayed, moves)
        for move in moves:
            self._align(range(move.start, move.end), range(move.new_start, move.new_end))
            self._found.append(Change(Kind.MOVED, self._span(0, *move[:2]), self._span(1, *move[2:])))
        for blocks in self._kept:
            blocks.sort()
        changes = [*(change for change in self._found if not self._is_wrapping(change)), *self._paragraph_changes()]
        self.changes = sorted(changes, key=lambda c: (c.new[0], c.kind is not Kind.MOVED, c.new[1], c.old))

    def texts(self, change: Change) -> tuple[str, str]:
        if change.kind in OF_PARAGRAPHS:
            return ("", "\n") if change.kind is Kind.SPLIT else ("\n", "")
        return self.old.text[slice(*change.old)], self.new.text[slice(*change.new)]

    def to_new(self, offset: int, is_end: bool = False) -> int:
        return _across(self._kept[0], offset, is_end)

    def to_old(self, offset: int) -> int:
        return _across(self._kept[1], offset, is_end=False)

    def _span(self, side: int, start: int, end: int) -> Span:
        return self._sentences[side][start][0], self._sentences[side][end - 1][1]

    def _align_around(self, stayed: Sequence[Pair], moves: Sequence[Stretch]) -> None:
        gone = {index for move in moves for index in range(move.start, move.end)}
        come = {index for move in moves for index in range(move.new_start, move.new_end)}
        old, new = self._texts
        cuts = [(0, 0)]
        for one, other in stayed:
            # An edited sentence may have been split or joined, so it is compared along with its neighbours.
            if old[one] == new[other]:
                cuts += [(one, other), (one + 1, other + 1)]
            elif one - cuts[-1][0] > _MOST_SENTENCES:
                cuts.append((one, other))
        for (one, other), (end, new_end) in pairwise([*cuts, (len(old), len(new))]):
            ones = [index for index in range(one, end) if index not in gone]
            self._align(ones, [index for index in range(other, new_end) if index not in come], (one, other))

    def _align(self, ones: Sequence[int], others: Sequence[int], first: Pair | None = None) -> None:
        """Compares these old sentences with these new ones. `first` says where a side without any stands."""
        first = first or (ones[0], others[0])
        old, new = (self._extract(side, indices, first[side]) for side, indices in enumerate((ones, others)))
        at = new_at = 0
        for start, end, new_start, new_end in _word_stretches(old.sentences, new.sentences):
            self._keep(old, new, at, new_at, start - at)
            pieces = zip_longest(old.spans(start, end), new.spans(new_start, new_end))
            for one, other in pieces:
                kind = Kind.REPLACED if one and other else Kind.DELETED if one else Kind.INSERTED
                self._found.append(Change(kind, one or old.point(end), other or new.point(new_end)))
            at, new_at = end, new_end
        self._keep(old, new, at, new_at, old.starts[-1] - at)

    def _extract(self, side: int, indices: Sequence[int], first: int) -> "_Extract":
        spans, texts = self._sentences[side], self._texts[side]
        start = spans[first - 1][1] if first else 0
        return _Extract([texts[index] for index in indices], [spans[index] for index in indices] or [(start, start)])

    def _keep(self, old: "_Extract", new: "_Extract", at: int, new_at: int, size: int) -> None:
        for start, end in old.spans(at, at + size):
            for low, high in new.spans(new_at, new_at + end - start):
                self._kept[0].append((start, start + high - low, low))
                self._kept[1].append((low, high, start))
                start, new_at = start + high - low, new_at + high - low

    def _is_wrapping(self, change: Change) -> bool:
        """A line was wrapped at a space, which only the other version then has."""
        old, new = self.texts(change)
        if change.kind is Kind.MOVED or "".join(old.split()) != "".join(new.split()):
            return False
        shorter, (start, end) = (self.old, change.old) if len(old) < len(new) else (self.new, change.new)
        is_indent = "　" in old + new and change.old[0] in self.old.breaks and change.new[0] in self.new.breaks
        is_at_break = any(at in shorter.breaks for at in range(start, end + 1))
        return len(old) != len(new) and is_at_break and not is_indent

    def _paragraph_changes(self) -> Iterator[Change]:
        """Only where the text on both sides of the break is unchanged, since otherwise that change says it."""
        for side, (here, there) in enumerate([(self.old, self.new), (self.new, self.old)]):
            for offset in here.paragraphs:
                other = _across(self._kept[side], offset, is_end=False)
                if other not in there.breaks and _is_inside(self._kept[side], offset):
                    points = ((offset, offset), (other, other))
                    yield Change(Kind.SPLIT, *points[::-1]) if side else Change(Kind.JOINED, *points)


class _Extract:
    """Some sentences end to end, without the moved ones between them."""

    def __init__(self, sentences: list[str], spans: Sequence[Span]) -> None:
        self.sentences = sentences
        self._pieces = joined_spans(spans)
        self.starts = list(accumulate((end - start for start, end in self._pieces), initial=0))

    def spans(self, start: int, end: int) -> Iterator[Span]:
        """Where `start:end` of the extract stands in the whole text."""
        for index in range(bisect_right(self.starts, start) - 1, bisect_left(self.starts, end)) if start < end else ():
            shift = self._pieces[index][0] - self.starts[index]
            yield max(start, self.starts[index]) + shift, min(end, self.starts[index + 1]) + shift

    def point(self, offset: int) -> Span:
        index = max(0, bisect_left(self.starts, offset) - 1)
        return (self._pieces[index][0] + offset - self.starts[index],) * 2


def _across(kept: Sequence[tuple[int, int, int]], offset: int, is_end: bool) -> int:
    """An offset on the other side. Inside a change, it is where the change starts."""
    index = bisect_left(kept, (offset + (not is_end),)) - 1
    if index < 0:
        return 0
    start, end, other = kept[index]
    return other + min(offset, end) - start


def _is_inside(kept: Sequence[tuple[int, int, int]], offset: int) -> bool:
    """Whether the characters on each side of the offset are kept, and are still neighbours."""
    index = bisect_left(kept, (offset + 1,)) - 1
    if index < 0 or offset >= kept[index][1]:
        return False
    start, _, other = kept[index]
    return start < offset or (index > 0 and kept[index - 1][1:] == (start, other - start + kept[index - 1][0]))


def _word_stretches(old: Sequence[str], new: Sequence[str]) -> Iterator[Stretch]:
    """In characters. Only sentences that differ are split into words."""
    if "".join(old) == "".join(new):
        return
    starts, new_starts = (list(accumulate(map(len, side), initial=0)) for side in (old, new))
    for start, end, new_start, new_end in changed_stretches(old, new):
        growth = new_starts[new_start]
        for low, high, text in _replacements(old[start:end], new[new_start:new_end]):
            yield Stretch(starts[start] + low, starts[start] + high, growth + low, growth + low + len(text))
            growth += len(text) - (high - low)


def _replacements(old: Sequence[str], new: Sequence[str]) -> list[Replacement]:
    text = "".join(old)
    if not old or not new:
        return [Replacement(0, len(text), "".join(new))]
    words, new_words = ([word for sentence in side for word in _words(sentence)] for side in (old, new))
    starts = list(accumulate(map(len, words), initial=0))
    found = [
        Replacement(starts[start], starts[end], "".join(new_words[new_start:new_end]))
        for start, end, new_start, new_end in changed_stretches(words, new_words)
    ]
    # The same characters can be cut into other words.
    found = readable(text, [change for change in found if text[change.start : change.end] != change.text])
    found = _joined_over_spaces(text, found)
    limits = [*(change.start for change in found[1:]), len(text)]
    return [_as_sentence(text, change, limit) for change, limit in zip(found, limits, strict=False)]


def _joined_over_spaces(old: str, changes: Sequence[Replacement]) -> list[Replacement]:
    """One space is much like another, so that two versions share one says nothing."""
    joined: list[Replacement] = []
    for change in changes:
        if joined and (gap := old[joined[-1].end : change.start]).isspace():
            joined[-1] = Replacement(joined[-1].start, change.end, joined[-1].text + gap + change.text)
        else:
            joined.append(change)
    return joined


def _as_sentence(old: str, change: Replacement, limit: int) -> Replacement:
    """A sentence that came or went takes its own full stop, not that of the one before it."""
    start, end, text = change
    while end < limit and old[end] in _STOPS and (old[start:end] or text)[0] == old[end] and not (text and start < end):
        start, end, text = start + 1, end + 1, text[1:] + text[:1]
    return Replacement(start, end, text)


def _words(sentence: str) -> list[str]:
    lengths = (len(lexeme.text) for lexeme in lexicon.split(_SURROGATE.sub("〓", sentence), "B"))
    ends = (end for end in accumulate(lengths) if not _ONE_WORD.match(sentence, end - 1))
    return [sentence[start:end] for start, end in pairwise([0, *ends])]
