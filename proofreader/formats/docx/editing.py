"""Carrying replacements of text into the runs of a Word document."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence

from lxml import etree

from proofreader.engine.core.messages import Message
from proofreader.formats.differences import Replacement
from proofreader.formats.docx.content import Atom, Enclosure, Holding, content_of, run_of
from proofreader.formats.docx.names import (
    PARAGRAPH,
    PARAGRAPH_PROPERTIES,
    RUN,
    RUN_PROPERTIES,
    Element,
    child_of_paragraph,
    parent_of,
    w,
)
from proofreader.formats.docx.paragraphs import Line
from proofreader.formats.docx.revisions import Reviser, discard, is_live_run, leave_insertion
from proofreader.formats.docx.runs import cut_run, new_run, rejoin

Guard = tuple[int, int, Holding]

# What belongs to the text before it, and so stays in the first half of a split paragraph.
_TRAILERS = tuple(map(w, ("footnoteReference", "endnoteReference", "commentReference")))
_RANGE_ENDS = tuple(map(w, ("bookmarkEnd", "commentRangeEnd", "moveToRangeEnd")))

_FIXED = Message(
    "This formula or locked content can only be changed in Word.",
    "この数式やロックされた部分は、Word でしか変更できません。",
)
_COMPUTED = Message(
    "This text comes from a field, such as a page number or old-style ruby. Delete it whole, or change it in Word.",
    "この文字はフィールド（ページ番号や旧形式のルビなど）です。まとめて削除するか、Word で変更してください。",
)
_UNSPLITTABLE = Message(
    "A paragraph cannot be split inside ruby, a link, a field or a content control.",
    "ルビ、リンク、フィールド、コンテンツコントロールの途中では、段落を分けられません。",
)


def refusal(guards: Sequence[Guard], changes: Sequence[Replacement]) -> Message | None:
    """Why the changes cannot be made, given the enclosures of the same text."""
    for low, high, holding in guards:
        for start, end, text in changes[bisect_right(changes, low, key=lambda change: change.end) :]:
            if start >= high:
                break
            if holding is Holding.FIXED:
                return _FIXED
            if holding is Holding.COMPUTED and not (start <= low and high <= end):
                return _COMPUTED
            if "\n" in text and low < start and end < high:
                return _UNSPLITTABLE
    return None


class Editor:
    """Makes changes that `refusal` allows in consecutive lines. Offsets count the lines joined by LF."""

    def __init__(self, lines: Sequence[Line], changes: Sequence[Replacement], reviser: Reviser) -> None:
        self._changes, self._reviser = changes, reviser
        self._cut_runs = _cut_at_changes(lines, changes)
        self._families = {piece: family for family in self._cut_runs for piece in family}
        content = content_of(lines)
        self._atoms = content.atoms
        self._starts = [atom.start for atom in content.atoms]
        self._enclosures: dict[int, list[Enclosure]] = defaultdict(list)  # by atom, inner first
        for enclosure in content.enclosures:
            for index in self._indices(enclosure.start, enclosure.end):
                self._enclosures[index].append(enclosure)
        # For each change, two empty elements that stand before and after it until `finish`.
        self.bounds: list[tuple[Element, Element]] = []

    def apply(self) -> None:
        # Every place is found before anything moves.
        carets = [self._caret(change) for change in self._changes]
        doomed = [list(self._doomed_runs(change)) for change in self._changes]
        for runs, (caret, _) in zip(doomed, carets, strict=True):
            opening = etree.Element("opening")
            first = runs[0] if runs else caret
            child_of_paragraph(first).addprevious(opening)
            self.bounds.append((opening, caret))
        for change, runs, (caret, model) in zip(self._changes, doomed, carets, strict=True):
            self._insert(change.text, caret, model)
            for run in runs:
                self._reviser.delete(run)
        for change in self._changes:
            for atom in self._atoms_in(change):
                if atom.text == "\n":
                    self._reviser.join(atom.element)

    def finish(self) -> None:
        for bound in (bound for pair in self.bounds for bound in pair):
            discard(bound)
        for family in self._cut_runs:
            rejoin(family)

    def _indices(self, start: int, end: int) -> range:
        return range(bisect_left(self._starts, start), bisect_left(self._starts, end))

    def _atoms_in(self, change: Replacement) -> list[Atom]:
        return [self._atoms[index] for index in self._indices(change.start, change.end)]

    def _goes(self, enclosure: Enclosure, change: Replacement) -> bool:
        """Whether the change deletes the enclosure itself, and not only its text."""
        if not (change.start <= enclosure.start and enclosure.end <= change.end):
            return False
        retyped = change.text and "\n" not in change.text and change[:2] == enclosure[:2]
        return enclosure.holding is not Holding.CONTROL and not (retyped and enclosure.holding is Holding.FIELD)

    def _doomed_runs(self, change: Replacement) -> Iterator[Element]:
        reached = change.start
        for index in self._indices(change.start, change.end):
            atom = self._atoms[index]
            if atom.start < reached or atom.text == "\n":
                continue
            if going := [enclosure for enclosure in self._enclosures[index] if self._goes(enclosure, change)]:
                reached = going[-1].end
                yield from _runs_of(going[-1])
            else:
                yield run_of(atom)

    def _caret(self, change: Replacement) -> tuple[Element, Element | None]:
        """Mark where the new text goes; with it, the element whose run properties it takes."""
        caret = etree.Element("caret")
        index, after = self._host(change)
        atom = self._atoms[index]
        if atom.text == "\n":
            atom.element.append(caret)
            return caret, atom.element.find(PARAGRAPH_PROPERTIES)
        replaced = self._atoms[self._indices(change.start, change.end).start]
        model: Element | None = run_of(replaced if replaced.start <= atom.start else atom)
        first = last = run_of(atom)
        for enclosure in self._enclosures[index]:
            at_edge = not change.start <= atom.start < change.end and change.start in enclosure[:2]
            stays_in = enclosure.holding is Holding.CONTROL or not (at_edge or self._goes(enclosure, change))
            if "\n" in change.text or not stays_in:
                first, last = enclosure.first, enclosure.last
                after = after and change.end >= enclosure.end
                model = self._plain_neighbour(enclosure) if enclosure.holding is Holding.FIELD else model
        if not after:
            first.addprevious(caret)
        elif change.text.startswith("\n") and self._atoms[index + 1].text == "\n":
            self._atoms[index + 1].element.append(caret)
        else:
            while change.text.startswith("\n") and (following := last.getnext()) is not None and _trails(following):
                last = following
            last.addnext(caret)
        return caret, model

    def _host(self, change: Replacement) -> tuple[int, bool]:
        """The atom that new text joins, and whether it goes after it: what it replaces, follows, or else precedes."""
        indices = self._indices(change.start, change.end)
        index = indices.start
        if indices and self._atoms[index].text != "\n":
            alike = self._enclosures[index]
            while index + 1 in indices and self._atoms[index + 1].text != "\n" and self._enclosures[index + 1] == alike:
                index += 1
            return index, True
        return (index - 1, True) if index and self._atoms[index - 1].text != "\n" else (index, False)

    def _plain_neighbour(self, enclosure: Enclosure) -> Element | None:
        """A run beside a link, so that text typed next to the link is not dressed as one."""
        inside = self._indices(enclosure.start, enclosure.end)
        beside = (index for index in (inside.start - 1, inside.stop) if index >= 0 and not self._enclosures[index])
        return next((run_of(self._atoms[index]) for index in beside if self._atoms[index].text != "\n"), None)

    def _insert(self, text: str, caret: Element, model: Element | None) -> None:
        if not text:
            return
        properties = None if model is None else model.find(RUN_PROPERTIES)
        leave_insertion(caret)
        for control in caret.iterancestors(w("sdt")):
            for flag in control.findall(f"{w('sdtPr')}/{w('showingPlcHdr')}"):
                parent_of(flag).remove(flag)  # Word would go on treating the text as a prompt.
        for index, line in enumerate(text.split("\n")):
            if index:
                self._reviser.split(caret)
            if line:
                self._reviser.insert(run := new_run(line, properties), caret)
                if model in self._families and (properties is None or properties.find(w("rPrChange")) is None):
                    self._families[model].append(run)


def _cut_at_changes(lines: Sequence[Line], changes: Sequence[Replacement]) -> list[list[Element]]:
    """Cut runs so that every change starts and ends between two. Gives the pieces of each, its family."""
    content = content_of(lines)
    ends = [atom.end for atom in content.atoms]
    cuts: dict[Element, list[int]] = defaultdict(list)
    touched: dict[Element, None] = {}
    for change in changes:
        for atom in content.atoms[bisect_left(ends, change.start) : bisect_right(ends, change.end) + 1]:
            inside = sorted({at - atom.start for at in change[:2] if atom.start < at < atom.end})
            cuts[atom.element] += inside
            touched[run_of(atom) if atom.text != "\n" else atom.element] = None
    # Ruby and field marks may share a run with text.
    touched |= dict.fromkeys(edge for enclosure in content.enclosures for edge in enclosure[3:])
    return [cut_run(run, cuts) for run in touched if run.tag == RUN]


def _runs_of(enclosure: Enclosure) -> Iterator[Element]:
    """Its outermost runs that are not yet deleted."""
    paragraph = next(enclosure.first.iterancestors(PARAGRAPH))
    if enclosure.first is enclosure.last:
        runs = list(enclosure.first.iter(RUN))
    else:
        runs = list(paragraph.iter(RUN))
        runs = runs[runs.index(enclosure.first) : runs.index(enclosure.last) + 1]
    chosen = set(runs)
    return (run for run in runs if is_live_run(run) and next(run.iterancestors(RUN), None) not in chosen)


def _trails(element: Element) -> bool:
    return element.tag in _RANGE_ENDS or any(child.tag in _TRAILERS for child in element)
