"""Tracked changes as a person would make them: one for each decision, on whole words."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from unicodedata import normalize

from proofreader.engine.core.passages import Span, joined_spans, overlaps
from proofreader.formats.changes import SENTENCE_ENDS, new_starts, word_spans
from proofreader.formats.differences import Replacement, Stretch
from proofreader.formats.document import Reason
from proofreader.formats.docx.content import Content
from proofreader.formats.docx.names import INSERTIONS, RUN_PROPERTIES, TEXT, Element, parent_of, w
from proofreader.formats.reasons import Explanation

_SENTENCE_END = re.compile(f"[{SENTENCE_ENDS}]")
_BY_CHANCE = re.compile("[ぁ-ゖ、]{1,3}")
# A sentence counts as rewritten when so many changes take so much of it.
_REWRITING_CHANGES, _REWRITTEN_SHARE = 3, 0.5
_RESPELT_SIMILARITY = 0.7
_INVISIBLE_PROPERTIES = (w("lang"), w("noProof"))


def grouped(
    content: Content, new: str, changes: Sequence[Replacement], explained: Sequence[Explanation], spared: Sequence[Span]
) -> list[Replacement]:
    """The same edit in larger changes. Only plain text is retyped for it, and only within one formatting."""
    grouper = _Grouper(content, new, spared)
    stretches = [
        Stretch(start, end, at, at + len(text))
        for (start, end, text), at in zip(changes, new_starts(changes), strict=True)
    ]
    for first, last, reason in explained:
        if first == last and last + 1 < len(stretches):
            stretches[last : last + 2] = _as_decided(content.text, new, stretches[last], stretches[last + 1], reason)
    decisions = joined_spans((changes[first].start, changes[last].end) for first, last, _ in explained)
    stretches = grouper.by_wording(grouper.on_words(grouper.by_decision(stretches, decisions)), decisions)
    return [Replacement(start, end, new[new_start:new_end]) for start, end, new_start, new_end in stretches]


class _Grouper:
    def __init__(self, content: Content, new: str, spared: Sequence[Span]) -> None:
        self._old, self._new = content.text, new
        self._seams = sorted(_seams(content))
        special = (a for a in content.atoms if a.element.tag != TEXT or parent_of(a.run).tag in INSERTIONS)
        self._frozen = joined_spans([*spared, *((atom.start, atom.end) for atom in special)])
        self._words, self._new_words = word_spans(self._old), word_spans(new)

    def by_decision(self, stretches: Sequence[Stretch], decisions: Sequence[Span]) -> list[Stretch]:
        joined: list[Stretch] = []
        for stretch in stretches:
            same = joined and overlaps(decisions, joined[-1].end, stretch.start)
            joined += self._joined([joined.pop(), stretch]) if same else [stretch]
        return joined

    def on_words(self, stretches: Sequence[Stretch]) -> list[Stretch]:
        widened: list[Stretch] = []
        for index, stretch in enumerate(stretches):
            low = widened[-1].end if widened else 0
            high = stretches[index + 1].start if index + 1 < len(stretches) else len(self._old) - 1
            # Two changes may meet only where they can become one.
            low += bool(widened) and not self._can_retype(_spanning(widened[-1], stretch))
            high -= index + 1 < len(stretches) and not self._can_retype(_spanning(stretch, stretches[index + 1]))
            start, end, new_start, new_end = stretch
            while start > low and self._splits_word(start, new_start):
                start, new_start = start - 1, new_start - 1
            while end < high and self._splits_word(end, new_end):
                end, new_end = end + 1, new_end + 1
            wider = Stretch(start, end, new_start, new_end)
            chosen = wider if self._can_retype(wider) else stretch
            touches = widened and widened[-1].end == chosen.start
            widened.append(_spanning(widened.pop(), chosen) if touches else chosen)
        return widened

    def by_wording(self, stretches: Sequence[Stretch], decisions: Sequence[Span]) -> list[Stretch]:
        """What a rewritten phrase or sentence shares with the old one by chance does not break it up."""
        ends = [0, *(match.end() for match in _SENTENCE_END.finditer(self._old))]

        def sentence_of(stretch: Stretch) -> int | None:
            decided = overlaps(decisions, stretch.start - 1, stretch.end + 1)
            return None if decided else bisect_right(ends, stretch.start)

        joined: list[Stretch] = []
        for sentence, group in groupby(stretches, key=sentence_of):
            own = list(group)
            if sentence is None or len(own) == 1:
                joined += own
            elif self._rewrites(own, ends[sentence] - ends[sentence - 1]):
                joined += self._joined(own)
            else:
                joined += self._by_phrase(own)
        return joined

    def _rewrites(self, stretches: Sequence[Stretch], length: int) -> bool:
        sizes = [_size(stretch) for stretch in stretches if not self._respells(stretch)]
        return len(sizes) >= _REWRITING_CHANGES and sum(sizes) >= _REWRITTEN_SHARE * length

    def _by_phrase(self, stretches: Sequence[Stretch]) -> list[Stretch]:
        joined = [stretches[0]]
        for stretch in stretches[1:]:
            last = joined[-1]
            gap = self._old[last.end : stretch.start]
            by_chance = _BY_CHANCE.fullmatch(gap) and len(gap) < max(_size(last), _size(stretch))
            together = by_chance and not self._respells(last) and not self._respells(stretch)
            joined += self._joined([joined.pop(), stretch]) if together else [stretch]
        return joined

    def _respells(self, stretch: Stretch) -> bool:
        from rapidfuzz.distance import Indel

        before, after = self._old[stretch.start : stretch.end], self._new[stretch.new_start : stretch.new_end]
        return Indel.normalized_similarity(normalize("NFKC", before), normalize("NFKC", after)) >= _RESPELT_SIMILARITY

    def _joined(self, stretches: Sequence[Stretch]) -> list[Stretch]:
        """In as few as the formatting allows."""
        joined = [stretches[0]]
        for stretch in stretches[1:]:
            if self._can_retype(both := _spanning(joined[-1], stretch)):
                joined[-1] = both
            else:
                joined.append(stretch)
        return joined

    def _splits_word(self, at: int, new_at: int) -> bool:
        inside = overlaps(self._words, at, at) or overlaps(self._new_words, new_at, new_at)
        return inside and not self._has_seam(at - 1, at + 1)

    def _has_seam(self, start: int, end: int) -> bool:
        return bisect_right(self._seams, start) < bisect_right(self._seams, end - 1)

    def _can_retype(self, stretch: Stretch) -> bool:
        start, end, new_start, new_end = stretch
        plain = not overlaps(self._frozen, start, end) and not self._has_seam(start, end)
        return plain and self._new.find("\n", new_start, new_end) < 0


def _as_decided(old: str, new: str, one: Stretch, following: Stretch, reason: Reason) -> list[Stretch]:
    """Where a repeated character lets two changes share out their new text otherwise, the reason settles it."""
    new_end, gap = one.new_start + len(reason.after), old[one.end : following.start]
    fits = old[one.start : one.end] == reason.before and new.startswith(reason.after + gap, one.new_start)
    if fits and one.new_end < new_end and new_end + len(gap) < following.new_end:
        return [one._replace(new_end=new_end), following._replace(new_start=new_end + len(gap))]
    return [one, following]


def _spanning(first: Stretch, last: Stretch) -> Stretch:
    return Stretch(first.start, last.end, first.new_start, last.new_end)


def _size(stretch: Stretch) -> int:
    return max(stretch.end - stretch.start, stretch.new_end - stretch.new_start)


def _seams(content: Content) -> Iterator[int]:
    """Where the formatting changes, or something stands between two characters."""
    yield from (offset for offset, _ in content.marks)
    looks = [(atom.start, _look(atom.run)) for atom in content.atoms if atom.text != "\n"]
    yield from (start for (_, before), (start, look) in pairwise(looks) if before != look)


def _look(run: Element) -> list[object]:
    """The run's formatting, without what Word changes from one script to the next."""
    look: list[object] = []
    for setting in run.iterfind(f"{RUN_PROPERTIES}/*"):
        values = sorted(item for item in setting.items() if item[0] != w("hint"))
        if setting.tag not in _INVISIBLE_PROPERTIES and (values or setting.tag != w("rFonts")):
            look.append((setting.tag, values))
    return look
