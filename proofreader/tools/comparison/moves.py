"""Which sentences of two texts are the same ones: in their place, or moved."""

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from proofreader.formats.differences import Stretch

Pair = tuple[int, int]  # the indices of an old sentence and a new one

# A shorter clause or sentence may recur by chance.
_CLAUSE = re.compile(r"\w{6,}")
_SHORTEST_MOVE = 10
_ALIKE = 60  # per cent
_LONGEST_SENTENCE = 5000
# So many sentences may be added to a moved passage, or taken out of it, in one place.
_GAP = 2


def paired(old: Sequence[str], new: Sequence[str]) -> tuple[list[Pair], list[Stretch]]:
    """Sentences that stayed in their order, though perhaps edited, and the runs of sentences that moved."""
    pairs = _pairs(old, new)
    stayed = _longest_chain(pairs)
    taken = ({one for one, _ in pairs}, {other for _, other in pairs})
    runs: list[Stretch] = []
    for one, other in sorted(set(pairs) - set(stayed)):
        run = _grown(Stretch(one, one + 1, other, other + 1), old, new, taken)
        earlier = runs.pop() if runs and _continues(runs[-1], run, taken) else None
        taken[0].update(range(earlier.end if earlier else run.start, run.end))
        taken[1].update(range(earlier.new_end if earlier else run.new_start, run.new_end))
        runs.append(run._replace(start=earlier.start, new_start=earlier.new_start) if earlier else run)
    return stayed, [run for run in runs if sum(map(len, old[run.start : run.end])) >= _SHORTEST_MOVE]


def _pairs(old: Sequence[str], new: Sequence[str]) -> list[Pair]:
    """Those that are equal and occur once on each side, then those that are alike and share such a clause."""
    equal = dict(_unique_pairs(([text] for text in old), ([text] for text in new)))
    taken, pairs = set(equal.values()), dict(equal)
    votes = Counter(_unique_pairs(map(_CLAUSE.findall, old), map(_CLAUSE.findall, new)))
    for (one, other), _ in votes.most_common():
        if one not in pairs and other not in taken and _are_alike(old[one], new[other]):
            pairs[one] = other
            taken.add(other)
    return sorted(pairs.items())


def _unique_pairs(old: Iterable[list[str]], new: Iterable[list[str]]) -> list[Pair]:
    places: defaultdict[str, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    for side, sentences in enumerate((old, new)):
        for index, keys in enumerate(sentences):
            for key in keys:
                places[key][side].append(index)
    return [(ones[0], others[0]) for ones, others in places.values() if len(ones) == len(others) == 1]


def _are_alike(one: str, other: str) -> bool:
    from rapidfuzz.fuzz import ratio

    return one == other or (max(len(one), len(other)) <= _LONGEST_SENTENCE and ratio(one, other) >= _ALIKE)


def _longest_chain(pairs: Sequence[Pair]) -> list[Pair]:
    """The most pairs that are in order on both sides, by patience sorting."""
    tails: list[Pair] = []
    before: dict[Pair, Pair | None] = {}
    for pair in pairs:
        length = bisect_left(tails, pair[1], key=lambda tail: tail[1])
        before[pair] = tails[length - 1] if length else None
        tails[length : length + 1] = [pair]
    chain, last = [], tails[-1] if tails else None
    while last:
        chain.append(last)
        last = before[last]
    return chain[::-1]


def _grown(run: Stretch, old: Sequence[str], new: Sequence[str], taken: tuple[set[int], set[int]]) -> Stretch:
    """With the neighbours that moved along, but recur or were edited too much to be paired by themselves."""

    def joins(one: int, other: int) -> bool:
        is_free = 0 <= one < len(old) and 0 <= other < len(new) and one not in taken[0] and other not in taken[1]
        return is_free and _are_alike(old[one], new[other])

    start, end, new_start, new_end = run
    while joins(start - 1, new_start - 1):
        start, new_start = start - 1, new_start - 1
    while joins(end, new_end):
        end, new_end = end + 1, new_end + 1
    return Stretch(start, end, new_start, new_end)


def _continues(run: Stretch, following: Stretch, taken: tuple[set[int], set[int]]) -> bool:
    gaps = (range(run.end, following.start), range(run.new_end, following.new_start))
    return run.new_end <= following.new_start and all(
        len(gap) <= _GAP and side.isdisjoint(gap) for gap, side in zip(gaps, taken, strict=True)
    )
