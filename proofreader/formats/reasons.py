"""Finding the changes that each reason explains."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from proofreader.formats.changes import new_starts
from proofreader.formats.differences import Replacement
from proofreader.formats.document import Reason


class Explanation(NamedTuple):
    # The indices of the first and the last change.
    first: int
    last: int
    reason: Reason


class Reasons:
    """Indexed by their text, so that the work grows with the text and not with changes × reasons."""

    def __init__(self, reasons: Sequence[Reason]) -> None:
        self._by_text: dict[str, list[Reason]] = defaultdict(list)
        self._lengths: dict[str, set[int]] = defaultdict(set)  # by first character
        for reason in dict.fromkeys(reasons):
            if text := reason.before or reason.after:
                self._by_text[text].append(reason)
                self._lengths[text[0]].add(len(text))

    def explaining(self, old: str, new: str, changes: Sequence[Replacement]) -> list[Explanation]:
        """Each reason that the texts bear out, once for each place."""
        if not self._by_text:
            return []
        spans = [(change.start, change.end) for change in changes]
        new_spans = [(at, at + len(change.text)) for at, change in zip(new_starts(changes), changes, strict=True)]
        found: dict[tuple[int, Reason], int] = {}
        for reason, indices in self._places(old, spans):
            if borne_out := [i for i in indices if reason.before and _stands_over(new, reason.after, *new_spans[i])]:
                found.setdefault((borne_out[0], reason), borne_out[-1])
        for reason, indices in self._places(new, new_spans):
            if not reason.before:
                found.setdefault((indices[0], reason), indices[-1])
        return _outermost(sorted(Explanation(first, last, reason) for (first, reason), last in found.items()))

    def _places(self, text: str, spans: Sequence[tuple[int, int]]) -> Iterator[tuple[Reason, list[int]]]:
        """Wherever a reason's text stands, the spans that it overlaps, or touches if they are empty."""
        for start, character in enumerate(text):
            for end in (start + length for length in self._lengths.get(character, ())):
                if end <= len(text) and (reasons := self._by_text.get(text[start:end])):
                    low = bisect_left(spans, start, key=lambda span: span[1])
                    near = range(low, bisect_right(spans, end, key=lambda span: span[0]))
                    over = [index for index in near if _meets(spans[index], start, end)]
                    yield from ((reason, over) for reason in reasons if over)


def _outermost(explanations: Sequence[Explanation]) -> list[Explanation]:
    """The reason for correcting a word elsewhere does not explain a longer word that holds it."""
    by_change = defaultdict(list)
    for first, last, reason in explanations:
        for index in range(first, last + 1):
            by_change[index].append(reason)
    return [one for one in explanations if not any(_holds(other, one.reason) for other in by_change[one.first])]


def _holds(outer: Reason, inner: Reason) -> bool:
    return outer.before != inner.before and inner.before in outer.before and inner.after in outer.after


def _meets(span: tuple[int, int], start: int, end: int) -> bool:
    return span[0] == span[1] or (span[0] < end and start < span[1])


def _stands_over(text: str, wanted: str, start: int, end: int) -> bool:
    """Whether `wanted` overlaps `start:end`, or touches it if that is empty."""
    reach = len(wanted) - (start < end) if wanted else 0
    return text.find(wanted, max(0, start - reach), end + reach) >= 0
