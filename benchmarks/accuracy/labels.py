"""A labelled span, and how marks are compared with it."""

from collections.abc import Iterable
from typing import NamedTuple

from benchmarks.accuracy.product import Mark

# A mark this much longer than the label no longer shows where the error is.
_MOST_EXTRA_CHARACTERS = 12
_EXCERPT = 20


class Label(NamedTuple):
    text: str
    start: int
    end: int
    replacements: str = ""  # separated by |, and ∅ deletes

    @property
    def corrections(self) -> set[str]:
        """The whole text, with each accepted replacement."""
        fixes = filter(None, self.replacements.split("|"))
        return {self.text[: self.start] + fix.replace("∅", "") + self.text[self.end :] for fix in fixes}

    def is_overlapped_by(self, mark: Mark, margin: int = 0) -> bool:
        return mark.start < self.end + margin and self.start - margin < mark.end

    def is_pinpointed_by(self, mark: Mark) -> bool:
        return mark.end - mark.start <= self.end - self.start + _MOST_EXTRA_CHARACTERS

    def is_corrected_by(self, marks: Iterable[Mark]) -> bool:
        """With each mark's first suggestion. Of two that overlap, the later is taken."""
        head, tail = self.text, ""
        for mark in sorted(marks, key=lambda mark: -mark.start):
            if mark.fix is not None and mark.end <= len(head):
                head, tail = head[: mark.start], mark.fix + head[mark.end :] + tail
        return head + tail in self.corrections

    def shown(self, marks: Iterable[Mark]) -> str:
        before, after = self.text[: self.start][-_EXCERPT:], self.text[self.end :][:_EXCERPT]
        got = "".join(f"  [{mark.rule or mark.kind}: {mark.text} → {mark.fix}]" for mark in marks)
        return f"{before}⟦{self.text[self.start : self.end]}⟧{after}  {self.replacements}{got}"
