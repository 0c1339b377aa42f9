"""Comparing two versions of a manuscript, in any formats, and checking a proof against the corrections asked for."""

from collections.abc import Sequence
from typing import NamedTuple

from proofreader.engine.core.messages import Message
from proofreader.formats.annotations import Range
from proofreader.formats.document import Document
from proofreader.tools.comparison.changes import Alignment, Change, Kind
from proofreader.tools.comparison.corrections import Correction, Verdict, judged, original_lines
from proofreader.tools.comparison.prose import Version, prose_of

__all__ = ["Comparison", "Difference", "Kind", "Verdict", "Version", "compare", "original_of", "version_of"]

_CONTEXT = 14
_KINDS = {
    Kind.REPLACED: Message("Changed", "変更"),
    Kind.INSERTED: Message("Added", "追加"),
    Kind.DELETED: Message("Deleted", "削除"),
    Kind.MOVED: Message("Moved", "移動"),
    Kind.SPLIT: Message("New paragraph", "改行"),
    Kind.JOINED: Message("Run on", "追い込み"),
}
_VERDICTS = {
    Verdict.MADE: Message("Made", "反映済み"),
    Verdict.NOT_MADE: Message("Not made", "未反映"),
    Verdict.DIFFERENT: Message("Made differently", "指示と相違"),
}
_CHANGES = Message("Changes: {count}.", "変更は{count}か所です。")
_CORRECTIONS = Message(
    "Corrections made: {made} of {asked}. Not made: {missed}. Made differently: {different}. Other changes: {others}.",
    "赤字{asked}件のうち、反映済み{made}件、未反映{missed}件、指示と相違{different}件。ほかの変更は{others}か所です。",
)


class Difference(NamedTuple):
    """A change between the versions or, with a verdict, a correction: `old` and `new` then say what was asked."""

    kind: Kind
    old: str
    new: str
    old_range: Range
    new_range: Range
    around: tuple[str, str]  # a little of the new version on each side
    verdict: Verdict | None = None
    found: str = ""  # what the proof has in a correction's place

    @property
    def title(self) -> Message:
        return _VERDICTS[self.verdict] if self.verdict else _KINDS[self.kind]


class Comparison(NamedTuple):
    changes: list[Difference]  # in the order of the new version
    # Only where an original was given: the corrections, and the changes that none of them accounts for.
    corrections: list[Difference] | None
    others: list[Difference]
    # For each line of the old version, the line where its text now starts; and the same from the new one.
    counterparts: tuple[list[int], list[int]]

    def to_read(self) -> list[Difference]:
        if self.corrections is None:
            return self.changes
        return sorted([*self.corrections, *self.others], key=lambda difference: difference.new_range)

    def summary(self) -> Message:
        if self.corrections is None:
            return _CHANGES.format(count=len(self.changes))
        made, missed, different = (sum(c.verdict is verdict for c in self.corrections) for verdict in Verdict)
        asked, others = len(self.corrections), len(self.others)
        return _CORRECTIONS.format(asked=asked, made=made, missed=missed, different=different, others=others)


def version_of(document: Document) -> Version:
    return Version(document.passages(document.lines), document.format.name)


def original_of(document: Document, earlier: Sequence[str] | None = None) -> Version:
    """The document as it was opened, and before its tracked changes; or with the `earlier` lines, if given."""
    lines = original_lines(document) if earlier is None else earlier
    return Version(document.passages(lines), document.format.name)


def compare(old: Version, new: Version, original: Version | None = None) -> Comparison:
    """With an original, `old` is that with the editor's corrections, and `new` is the proof."""
    before, after, *first = prose_of(old, new, *filter(None, [original]))
    alignment = Alignment(before, after)
    changes = {change: _difference(alignment, change) for change in alignment.changes}
    counterparts = (
        [after.line_at(alignment.to_new(offset)) for offset in before.line_starts()],
        [before.line_at(alignment.to_old(offset)) for offset in after.line_starts()],
    )
    if not first:
        return Comparison(list(changes.values()), None, [], counterparts)
    asked = Alignment(first[0], before)
    corrections, others = judged(asked, alignment, Alignment(first[0], after))
    listed = [_correction(asked, alignment, correction) for correction in corrections]
    return Comparison(list(changes.values()), listed, [changes[change] for change in others], counterparts)


def _difference(alignment: Alignment, change: Change) -> Difference:
    (old, new), text, (start, end) = alignment.texts(change), alignment.new.text, change.new
    around = (text[max(0, start - _CONTEXT) : start], text[end : end + _CONTEXT])
    old_range = alignment.old.range(*change.old, opens_line=start in alignment.new.breaks)
    new_range = alignment.new.range(start, end, opens_line=change.old[0] in alignment.old.breaks)
    return Difference(change.kind, old, new, old_range, new_range, around)


def _correction(asked: Alignment, left: Alignment, correction: Correction) -> Difference:
    placed = _difference(left, Change(Kind.REPLACED, correction.asked.new, correction.found))
    old, new = asked.texts(correction.asked)
    return placed._replace(kind=correction.asked.kind, old=old, new=new, verdict=correction.verdict, found=placed.new)
