"""Carrying replacements of text into the runs of a Word document."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from lxml import etree

from proofreader.engine.core.passages import Span
from proofreader.formats.changes import new_starts
from proofreader.formats.differences import Replacement
from proofreader.formats.docx.clips import LINKS, Clip
from proofreader.formats.docx.content import Content, Enclosure, content_of
from proofreader.formats.docx.guards import CONTROLS, Holding
from proofreader.formats.docx.names import (
    PARAGRAPH,
    PARAGRAPH_PROPERTIES,
    REFERENCES,
    RUN,
    RUN_PROPERTIES,
    TEXT,
    Element,
    child_of_paragraph,
    parent_of,
    w,
)
from proofreader.formats.docx.paragraphs import Line
from proofreader.formats.docx.revisions import Reviser, discard, leave_insertion, restyle
from proofreader.formats.docx.runs import cut_run, needs_font_hint, new_run, rejoin, set_property
from proofreader.formats.docx.styles import SET_APART, Styles
from proofreader.formats.notices import JAPANESE

_RANGE_ENDS = tuple(map(w, ("bookmarkEnd", "commentRangeEnd", "moveToRangeEnd")))


def stays_apart(set_apart: Sequence[Span], change: Replacement) -> bool:
    """New text is hidden or struck only when it is typed inside such text, or in place of nothing else."""
    margin = change.start == change.end
    index = bisect_left(set_apart, change.end + margin, key=lambda span: span[1])
    return index < len(set_apart) and set_apart[index][0] <= change.start - margin


class Editor:
    """Makes changes that `refusal` allows in consecutive lines. Offsets count the lines joined by LF."""

    def __init__(self, lines: Sequence[Line], changes: Sequence[Replacement], reviser: Reviser, styles: Styles) -> None:
        self._changes, self._reviser, self._styles = changes, reviser, styles
        self._cut_runs = cut_at(content_of(lines), (offset for change in changes for offset in change[:2]))
        self._families = {piece: family for family in self._cut_runs for piece in family}
        self._content = content_of(lines)
        self._atoms, self._indices = self._content.atoms, self._content.indices
        self._set_apart = self._content.set_apart(styles)
        self._in_japanese = any(map(JAPANESE.search, [self._content.text, *(change.text for change in changes)]))
        self._clips: dict[int, Clip] = {}
        # For each change, two empty elements that stand before and after it until `finish`.
        self.bounds: list[tuple[Element, Element]] = []

    def apply(self, clips: Iterable[Clip] = ()) -> None:
        """The clips stand for parts of the changes' texts."""
        self._clips = {clip.start: clip for clip in clips}
        # Every place is found before anything moves.
        carets = [self._caret(change) for change in self._changes]
        doomed = [list(dict.fromkeys(self._doomed_runs(change))) for change in self._changes]
        for runs, (caret, _) in zip(doomed, carets, strict=True):
            opening = etree.Element("opening")
            first = runs[0] if runs else caret
            child_of_paragraph(first).addprevious(opening)
            self.bounds.append((opening, caret))
        starts = new_starts(self._changes)
        for change, at, runs, (caret, model) in zip(self._changes, starts, doomed, carets, strict=True):
            if change.text:
                self._insert(change, at, caret, model)
            for run in runs:
                self._reviser.delete(run)
        for change in self._changes:
            for index in self._indices(change.start, change.end):
                if self._atoms[index].text == "\n":
                    self._reviser.join(self._atoms[index].element)

    def finish(self) -> None:
        for bound in (bound for pair in self.bounds for bound in pair):
            discard(bound)
        for family in self._cut_runs:
            rejoin(family)

    def _enclosures(self, index: int) -> list[Enclosure]:
        """Those around an atom that lie within its paragraph."""
        return [enclosure for enclosure in self._content.around[index] if enclosure.first.tag != PARAGRAPH]

    def _goes(self, enclosure: Enclosure, change: Replacement) -> bool:
        """Whether the change deletes the enclosure itself, and not only its text."""
        if not (change.start <= enclosure.start and enclosure.end <= change.end):
            return False
        retyped = change.text and "\n" not in change.text and change[:2] == enclosure[:2]
        return enclosure.holding not in CONTROLS and not (retyped and enclosure.holding is Holding.FIELD)

    def _doomed_runs(self, change: Replacement) -> Iterator[Element]:
        reached = change.start
        for index in self._indices(change.start, change.end):
            atom = self._atoms[index]
            if atom.start < reached or atom.text == "\n":
                continue
            if going := [enclosure for enclosure in self._enclosures(index) if self._goes(enclosure, change)]:
                reached = going[-1].end
                yield from going[-1].runs()
            else:
                yield atom.run

    def _caret(self, change: Replacement) -> tuple[Element, Element | None]:
        """Mark where the new text goes; with it, the element whose run properties it takes."""
        caret = etree.Element("caret")
        index, after = self._host(change)
        atom = self._atoms[index]
        if atom.text == "\n":
            atom.element.append(caret)
            return caret, atom.element.find(PARAGRAPH_PROPERTIES)
        replaced = self._atoms[self._indices(change.start, change.end).start]
        model: Element | None = (replaced if replaced.start <= atom.start else atom).run
        first = last = atom.run
        for enclosure in self._enclosures(index):
            at_edge = not change.start <= atom.start < change.end and change.start in enclosure[:2]
            stays_in = enclosure.holding in CONTROLS or not (at_edge or self._goes(enclosure, change))
            if "\n" in change.text or not stays_in:
                first, last = enclosure.first, enclosure.last
                after = after and change.end >= enclosure.end
                dressed = enclosure.holding in (Holding.FIELD, Holding.PROMPT)
                model = self._plain_neighbour(enclosure) if dressed else model
        if not after:
            first.addprevious(caret)
        elif change.text.startswith("\n") and self._atoms[index + 1].text == "\n":
            self._atoms[index + 1].element.append(caret)
        else:
            ends_sentence = change.text.startswith("\n") or (change.start == change.end and self._clips)
            while ends_sentence and (following := last.getnext()) is not None and _trails(following):
                last = following
            last.addnext(caret)
        return caret, model

    def _host(self, change: Replacement) -> tuple[int, bool]:
        """The atom that new text joins, and whether it goes after it: what it replaces, follows, or else precedes."""
        indices = self._indices(change.start, change.end)
        index = indices.start
        if indices and self._atoms[index].text != "\n":
            alike = self._enclosures(index)
            while index + 1 in indices and self._atoms[index + 1].text != "\n" and self._enclosures(index + 1) == alike:
                index += 1
            return index, True
        return (index - 1, True) if index and self._atoms[index - 1].text != "\n" else (index, False)

    def _plain_neighbour(self, enclosure: Enclosure) -> Element | None:
        """A run beside a link, so that text typed next to the link is not dressed as one."""
        inside = self._indices(enclosure.start, enclosure.end)
        beside = (index for index in (inside.start - 1, inside.stop) if index >= 0 and not self._enclosures(index))
        return next((self._atoms[index].run for index in beside if self._atoms[index].text != "\n"), None)

    def _insert(self, change: Replacement, new_start: int, caret: Element, model: Element | None) -> None:
        leave_insertion(caret)
        text, at = change.text, 0
        while at < len(text):
            clip = self._clips.get(new_start + at)
            end = at + 1
            if text[at] == "\n":
                head = self._reviser.split(caret)
                if clip and self._opens_line(change, at):
                    restyle(head, clip.elements[0])
            elif clip and clip.end - new_start <= len(text) and _fits(clip, caret):
                self._paste(clip, caret)
                end = clip.end - new_start
            else:
                while end < len(text) and text[end] != "\n" and new_start + end not in self._clips:
                    end += 1
                self._type(text[at:end], caret, model, stays_apart(self._set_apart, change))
            at = end

    def _opens_line(self, change: Replacement, at: int) -> bool:
        """Whether the line that ends at this offset of the change's text is all new."""
        return "\n" in change.text[:at] or self._content.text[change.start - 1] == "\n"

    def _paste(self, clip: Clip, caret: Element) -> None:
        for element in clip.elements:
            if element.tag in LINKS:
                runs = list(element)
                caret.addprevious(element)
                element[:] = [inner := etree.Element("caret")]
                self._paste(clip._replace(elements=runs), inner)
                discard(inner)
            else:
                self._reviser.insert(element, caret)

    def _type(self, text: str, caret: Element, model: Element | None, apart: bool) -> None:
        properties = None if model is None else model.find(RUN_PROPERTIES)
        self._reviser.insert(run := new_run(text, properties), caret)
        alike = properties is None or properties.find(w("rPrChange")) is None
        if not apart and self._styles.setting_apart(run):
            alike = False
            etree.strip_elements(run, *map(w, SET_APART))
            for name in self._styles.setting_apart(run):
                set_property(run, name, val="0")
        fonts = run.find(f"{RUN_PROPERTIES}/{w('rFonts')}")
        hinted = fonts is not None and fonts.get(w("hint")) == "eastAsia"
        if self._in_japanese and not hinted and needs_font_hint(text, self._text_around(model)):
            alike = False
            set_property(run, "rFonts", hint="eastAsia")
        if alike and model in self._families:
            self._families[model].append(run)

    def _text_around(self, model: Element | None) -> str:
        """Enough of the run that the model was cut from to tell its script."""
        pieces = [] if model is None else [model, *self._families.get(model, ())[:2]]
        return "".join(text.text or "" for piece in pieces for text in piece.iter(TEXT, w("delText")))


def cut_at(content: Content, offsets: Iterable[int]) -> list[list[Element]]:
    """Cut runs so that each offset lies between two. Gives the pieces of each, its family."""
    cuts: dict[Element, list[int]] = defaultdict(list)
    touched: dict[Element, None] = {}
    for offset in sorted(set(offsets)):
        index = content.index_at(offset)
        if (atom := content.atoms[index]).start < offset:
            cuts[atom.element].append(offset - atom.start)
        touched |= {one.run: None for one in content.atoms[max(0, index - 1) : index + 1] if one.text != "\n"}
    # Pictures, ruby and field marks may share a run with text.
    touched |= dict.fromkeys(parent_of(mark) for _, mark in content.marks)
    touched |= dict.fromkeys(edge for enclosure in content.enclosures for edge in (enclosure.first, enclosure.last))
    return [cut_run(run, cuts) for run in touched if run.tag == RUN]


def _fits(clip: Clip, caret: Element) -> bool:
    """Ruby holds only plain runs, and a link no other link."""
    if next(caret.iterancestors(w("ruby"), PARAGRAPH)).tag != PARAGRAPH:
        return all(element.tag == RUN and element.find(TEXT) is not None for element in clip.elements)
    return parent_of(caret).tag == PARAGRAPH or clip.elements[0].tag not in LINKS


def _trails(element: Element) -> bool:
    """Whether it belongs to the text before it, and so stays in the first half of a split paragraph."""
    return element.tag in _RANGE_ENDS or any(child.tag in REFERENCES for child in element)
