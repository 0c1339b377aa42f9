"""Which characters of an edited text are the old ones: in their place, or moved by cut and paste."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from itertools import accumulate, islice
from typing import NamedTuple

from proofreader.engine.core.passages import Span, overlaps
from proofreader.formats.changes import SENTENCE_ENDS, new_starts
from proofreader.formats.differences import Replacement, replacements
from proofreader.formats.docx.guards import Guard, refusal

# So many characters in a row do not agree by chance.
_SURE_LENGTH = 6
# Beside text that surely moved, so many are enough.
_LIKELY_LENGTH = 2
# And so many around ruby or a comment.
_SHORTEST_SENTENCE = 4
# Text that is mostly in its place already has not moved.
_MOVED_SHARE = 0.25
# The longest opening or ending that sentences are expected to share.
_STOCK_PHRASE = 12
_REACH = 100
_MOST_CANDIDATES = 8
_CHANGED, _UNSURE, _SETTLED = range(3)
_UNSETTLED = re.compile(b"[%c%c]{%d,}" % (_CHANGED, _UNSURE, _SURE_LENGTH))


class Block(NamedTuple):
    """Characters that the old and the new text share."""

    start: int
    new_start: int
    size: int


class Comparison(NamedTuple):
    old: str
    new: str
    changes: list[Replacement]
    guards: Sequence[Guard] = ()
    # Ruby and comments, which are worth following however short their text is.
    annotated: Sequence[Span] = ()


class Move(NamedTuple):
    """A block that left the comparison with index `source` and arrived in `target`."""

    source: int
    target: int
    block: Block


def kept_blocks(length: int, changes: Sequence[Replacement]) -> list[Block]:
    """What the changes leave of a text of this length."""
    blocks, at, new_at = [], 0, 0
    for start, end, text in [*changes, Replacement(length, length, "")]:
        if at < start:
            blocks.append(Block(at, new_at, start - at))
        at, new_at = end, new_at + start - at + len(text)
    return blocks


def with_moves(comparisons: Sequence[Comparison]) -> tuple[list[list[Replacement]], list[Move]]:
    """The moves, and each comparison's changes such that moved text is deleted and inserted whole."""
    moves = _MoveFinder(comparisons).moves()
    involved = defaultdict(list)
    for move in moves:
        for index in {move.source, move.target}:
            involved[index].append(move)
    changes = [comparison.changes for comparison in comparisons]
    void: set[Move] = set()
    for index, own in involved.items():
        blocks, stayed = _blocks_around(comparisons[index], index, own)
        rebuilt = _changes_around(comparisons[index], blocks)
        if refusal(comparisons[index].guards, rebuilt):
            void.update(own)
        else:
            changes[index] = rebuilt
            void.update(stayed)
    return changes, [move for move in moves if move not in void]


def _graded_blocks(comparison: Comparison) -> Iterator[tuple[Block, bool]]:
    """The kept text, and whether it surely stayed. Two sentences often start or end alike."""
    old = comparison.old
    for start, new_start, size in kept_blocks(len(old), comparison.changes):
        edges = [at for at in range(size + 1) if old[start + at - 1 : start + at] in SENTENCE_ENDS]
        edges += [size] if start + size == len(old) else []
        head = edges[0] if edges and edges[0] <= _STOCK_PHRASE else 0
        tail = edges[-1] if edges and size - edges[-1] <= _STOCK_PHRASE else size
        for low, high, sure in ((0, head, False), (head, tail, size >= _SURE_LENGTH), (tail, size, False)):
            if low < high:
                yield Block(start + low, new_start + low, high - low), sure


def _blocks_around(comparison: Comparison, index: int, moves: Sequence[Move]) -> tuple[list[Block], list[Move]]:
    """The kept blocks without what moved, and the moves that prove to be in their place after all."""
    left = sorted((b.start, b.start + b.size) for source, _, b in moves if source == index)
    arrived = sorted((b.new_start, b.new_start + b.size) for _, target, b in moves if target == index)
    blocks: list[Block] = []
    for block, sure in _graded_blocks(comparison):
        single = (Block(block.start + at, block.new_start + at, 1) for at in range(block.size))
        blocks += [
            one
            for one in ([block] if sure else single)
            if not overlaps(left, one.start, one.start + 1) and not overlaps(arrived, one.new_start, one.new_start + 1)
        ]
    stayed = []
    for move in sorted((move for move in moves if move.source == move.target), key=lambda move: -move.block.size):
        at = bisect_left(blocks, move.block)
        if at == bisect_left(blocks, move.block.new_start, key=lambda block: block.new_start):
            blocks.insert(at, move.block)
            stayed.append(move)
    return blocks, stayed


def _changes_around(comparison: Comparison, blocks: Sequence[Block]) -> list[Replacement]:
    changes, at, new_at = [], 0, 0
    for start, new_start, size in [*blocks, Block(len(comparison.old), len(comparison.new), 0)]:
        if at < start or new_at < new_start:
            changes.append(Replacement(at, start, comparison.new[new_at:new_start]))
        at, new_at = start + size, new_start + size
    return changes


class _Side:
    """The old or the new texts end to end, and how far each character is accounted for."""

    def __init__(self, texts: Sequence[str]) -> None:
        self.text = "".join(f"{text}\0" for text in texts)
        self.starts = [0, *accumulate(len(text) + 1 for text in texts)]
        self.states = bytearray(len(self.text))
        # Where each uncertain character stands on the other side.
        self.partners: dict[int, int] = {}
        for start in self.starts[1:]:
            self.set(start - 1, 1, _SETTLED)

    def set(self, start: int, size: int, state: int) -> None:
        self.states[start : start + size] = bytes([state]) * size

    def changed(self, start: int, size: int) -> int:
        return self.states.count(_CHANGED, start, start + size)

    def seeds(self) -> Iterator[tuple[int, str]]:
        for match in _UNSETTLED.finditer(bytes(self.states)):
            for at in range(match.start(), match.end() - _SURE_LENGTH + 1):
                if self.states[at] != _SETTLED:
                    yield at, self.text[at : at + _SURE_LENGTH]

    def rest_of_sentence(self, at: int, step: int) -> Span:
        """The changed characters from `at` to the sentence's end, or back to its start."""
        edge = at
        while abs(edge - at) < _REACH and self.states[edge - (step < 0)] == _CHANGED:
            if self.text[edge - 1] in SENTENCE_ENDS:
                break
            edge += step
        return min(at, edge), max(at, edge)

    def located(self, at: int) -> tuple[int, int]:
        index = bisect_right(self.starts, at) - 1
        return index, at - self.starts[index]


class _MoveFinder:
    def __init__(self, comparisons: Sequence[Comparison]) -> None:
        self._comparisons = comparisons
        self._old, self._new = _Side([one.old for one in comparisons]), _Side([one.new for one in comparisons])
        self._found: list[Block] = []
        for index, comparison in enumerate(comparisons):
            for (start, new_start, size), sure in _graded_blocks(comparison):
                state = _SETTLED if sure else _UNSURE
                at, new_at = self._old.starts[index] + start, self._new.starts[index] + new_start
                for side, own, other in ((self._old, at, new_at), (self._new, new_at, at)):
                    side.set(own, size, state)
                    side.partners |= {own + step: other + step for step in range(0 if sure else size)}

    def moves(self) -> list[Move]:
        self._find_long()
        for start, new_start, size in list(self._found):
            self._find_beside(start, new_start, -1)
            self._find_beside(start + size, new_start + size, 1)
        self._find_annotated()
        for index in range(len(self._comparisons)):
            self._find_reordered(index)
        moves = []
        for block in sorted(self._found):
            (source, start), (target, new_start) = self._old.located(block.start), self._new.located(block.new_start)
            moves.append(Move(source, target, Block(start, new_start, block.size)))
        return moves

    def _take(self, block: Block) -> None:
        self._found.append(block)
        for side, other, start in ((self._old, self._new, block.start), (self._new, self._old, block.new_start)):
            side.set(start, block.size, _SETTLED)
            for at in range(start, start + block.size):
                if (partner := side.partners.get(at)) is not None and other.states[partner] == _UNSURE:
                    other.states[partner] = _CHANGED

    def _find_long(self) -> None:
        sources: dict[str, deque[int]] = defaultdict(deque)
        for at, seed in self._old.seeds():
            sources[seed].append(at)
        reached = 0
        for at, seed in self._new.seeds():
            if at < reached or not (candidates := sources.get(seed)):
                continue
            while len(candidates) > 1 and self._old.states[candidates[0]] == _SETTLED:
                candidates.popleft()
            blocks = (self._grown(start, at) for start in islice(candidates, _MOST_CANDIDATES))
            start, new_start, size = block = self._trimmed(max(blocks, key=lambda block: block.size))
            changed = min(self._old.changed(start, size), self._new.changed(new_start, size))
            if size >= _SURE_LENGTH and changed >= max(_LIKELY_LENGTH, _MOVED_SHARE * size):
                self._take(block)
            reached = at + size // 2

    def _grown(self, start: int, new_start: int) -> Block:
        old, new, size = self._old, self._new, 0
        while _SETTLED not in (old.states[start + size], new.states[new_start + size]):
            if old.text[start + size] != new.text[new_start + size]:
                break
            size += 1
        return Block(start, new_start, size)

    def _trimmed(self, block: Block) -> Block:
        """Without the ends of the neighbouring sentences, where they agree by chance and have not moved."""
        start, new_start, size = block

        def stayed(low: int, high: int) -> bool:
            return not self._old.changed(start + low, high - low) + self._new.changed(new_start + low, high - low)

        edges = [at for at in range(1, size) if self._old.text[start + at - 1] in SENTENCE_ENDS]
        head = max((at for at in edges if at < _SURE_LENGTH and stayed(0, at)), default=0)
        tail = min((at for at in edges if at > max(head, size - _SURE_LENGTH) and stayed(at, size)), default=size)
        return Block(start + head, new_start + head, tail - head)

    def _find_beside(self, at: int, new_at: int, step: int) -> None:
        """The rest of a sentence that was moved and also corrected."""
        start, end = self._old.rest_of_sentence(at, step)
        new_start, new_end = self._new.rest_of_sentence(new_at, step)
        changes = replacements(self._old.text[start:end], self._new.text[new_start:new_end])
        for block in kept_blocks(end - start, changes):
            if block.size >= _LIKELY_LENGTH:
                self._take(Block(start + block.start, new_start + block.new_start, block.size))

    def _find_annotated(self) -> None:
        """Short text with ruby or a comment that was deleted in one place and inserted, just so, in another."""
        deleted: dict[str, list[int]] = defaultdict(list)
        for comparison, offset in zip(self._comparisons, self._old.starts, strict=False):
            for start, end, text in comparison.changes if comparison.annotated else ():
                unclaimed = not text and self._old.changed(offset + start, end - start) == end - start
                if unclaimed and overlaps(comparison.annotated, start, end):
                    deleted[comparison.old[start:end]].append(offset + start)
        for comparison, offset in zip(self._comparisons, self._new.starts, strict=False) if deleted else ():
            for (_, _, text), at in zip(comparison.changes, new_starts(comparison.changes), strict=True):
                if deleted.get(text) and self._new.changed(offset + at, len(text)) == len(text):
                    self._take(Block(deleted[text].pop(0), offset + at, len(text)))

    def _find_reordered(self, index: int) -> None:
        """Deleted text with ruby or a comment, where a few characters around it are found again."""
        old, new = self._old, self._new
        for low, high in self._comparisons[index].annotated:
            start, size = old.starts[index] + low, high - low
            if not size or old.changed(start, size) < size:
                continue
            first, last = old.rest_of_sentence(start, -1)[0], old.rest_of_sentence(start + size - 1, 1)[1]
            whole = max(last, start + size) - first
            if whole >= _SHORTEST_SENTENCE and self._take_where_new(first, whole, 0, len(new.text)):
                continue
            self._take_where_new(start, size, new.starts[index], new.starts[index + 1], following=1)

    def _take_where_new(self, start: int, size: int, low: int, high: int, following: int = 0) -> bool:
        """At the first place in `low:high` where the old text is new, and so many characters after it agree too."""
        wanted = self._old.text[start : start + size + following]
        while (at := self._new.text.find(wanted, low, high)) >= 0:
            if self._new.changed(at, size) == size:
                self._take(Block(start, at, size))
                return True
            low = at + 1
        return False
