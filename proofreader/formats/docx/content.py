"""The text of consecutive lines as it reads with every tracked change accepted, and where each character lies."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from proofreader.engine.core.passages import Span, joined_spans
from proofreader.formats.docx import fields
from proofreader.formats.docx.guards import CONTROLS, Holding, holding_of_control
from proofreader.formats.docx.names import (
    ALTERNATIVES,
    DELETIONS,
    FALLBACK,
    PARAGRAPH,
    REFERENCES,
    RUN,
    TEXT,
    Element,
    is_live,
    local_name,
    onward,
    parent_of,
    w,
)
from proofreader.formats.docx.paragraphs import Line
from proofreader.formats.docx.styles import Styles
from proofreader.formats.structured import OBJECT_MARK

_CHARACTERS = {
    "tab": "\t",
    "ptab": "\t",
    "br": "\u2028",
    "cr": "\u2028",
    "noBreakHyphen": "\u2011",
    "softHyphen": "\u00ad",
    "sym": OBJECT_MARK,
}
_SHOWN = str.maketrans("\n\r\u2029\ufdd0\ufdd1", "   \ufffd\ufffd")
_WRAPPERS = {"hyperlink", "fldSimple", "sdt", "smartTag", "customXml", "dir", "bdo"}
_LAYOUT_ONLY = {"rPr", "lastRenderedPageBreak", "proofErr"}


class Atom(NamedTuple):
    """A child of a run that gives text, or a paragraph for its mark (LF)."""

    start: int
    text: str
    element: Element

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def run(self) -> Element:
        return self.element if self.element.tag == RUN else parent_of(self.element)


class Enclosure(NamedTuple):
    """A span that an element, or the runs from `first` to `last`, hold together."""

    start: int
    end: int
    holding: Holding
    first: Element
    last: Element
    # Of ruby, in either of its forms.
    reading: str = ""

    @property
    def is_ruby(self) -> bool:
        return self.holding is Holding.RUBY or bool(self.reading)

    def runs(self) -> Iterator[Element]:
        """Its outermost runs that are not yet deleted, without the references to notes and comments."""
        runs = list(self.first.iter(RUN) if self.first is self.last else _runs_between(self.first, self.last))
        chosen = set(runs)
        outermost = (run for run in runs if is_live(run) and next(run.iterancestors(RUN), None) not in chosen)
        return (run for run in outermost if next(run.iterchildren(*REFERENCES), None) is None)


@dataclass
class Content:
    atoms: list[Atom] = field(default_factory=list)
    # Inner ones come before the ones around them.
    enclosures: list[Enclosure] = field(default_factory=list)
    # Where the things stand that have no character: pictures, references, the ends of comments, deletions.
    marks: list[tuple[int, Element]] = field(default_factory=list)
    # What can be edited in spite of protection.
    permitted: list[Span] = field(default_factory=list)
    form_fields: list[Span] = field(default_factory=list)
    length: int = 0

    @cached_property
    def text(self) -> str:
        return "".join(atom.text for atom in self.atoms)

    @cached_property
    def around(self) -> dict[int, list[Enclosure]]:
        """The enclosures of each atom, by its index, inner first."""
        around = defaultdict(list)
        for enclosure in self.enclosures:
            for index in self.indices(enclosure.start, enclosure.end):
                around[index].append(enclosure)
        return around

    def indices(self, start: int, end: int) -> range:
        """Of the atoms that start in the span."""
        return range(bisect_left(self._starts, start), bisect_left(self._starts, end))

    def index_at(self, offset: int) -> int:
        return bisect_right(self._starts, offset) - 1

    def set_apart(self, styles: Styles) -> list[Span]:
        """The text that is hidden or struck through."""
        return joined_spans((a.start, a.end) for a in self.atoms if a.text != "\n" and styles.setting_apart(a.run))

    @cached_property
    def _starts(self) -> list[int]:
        return [atom.start for atom in self.atoms]


def content_of(lines: Sequence[Line]) -> Content:
    """Each line ends in LF, the last one too."""
    content = Content()
    for line in lines:
        _Reader(content, line).read_line()
    return content


@dataclass
class _OpenField:
    start: int
    first: Element | None  # None if it began in an earlier line
    instruction: str = ""
    in_result: bool = False


class _Reader:
    """Adds a line to a content. An enclosure that reaches over an end of the line forbids typing at that end too."""

    def __init__(self, content: Content, line: Line) -> None:
        self._content, self._paragraphs, self._start = content, line.paragraphs, content.length
        self._fields = [_OpenField(self._start - 1, None, *carried) for carried in line.opening.fields]
        self._permissions, self._permitted_from = line.opening.permissions, self._start - 1

    def read_line(self) -> None:
        holders = list(self._paragraphs[0].iterancestors(w("sdt"), w("tc")))
        deleted = any(holder.find(f"{w('tcPr')}/{w('cellDel')}") is not None for holder in holders)
        for paragraph in () if deleted else self._paragraphs:
            self._read(paragraph)
            if paragraph is not self._paragraphs[-1]:
                self._content.marks.append((self._content.length, paragraph))
        self._add("\n", self._paragraphs[-1])
        self._leave_open()
        if deleted:
            self._enclose(self._start - 1, Holding.DELETED, self._paragraphs[0])
        for holding in (holding_of_control(holder) for holder in holders if holder.tag == w("sdt")):
            self._content.form_fields.append((self._start - 1, self._content.length))
            if holding is not Holding.CONTROL:
                self._enclose(self._start - 1, holding, self._paragraphs[0])

    def _leave_open(self) -> None:
        mark, end = self._paragraphs[-1], self._content.length
        if self._permissions:
            self._content.permitted.append((self._permitted_from, end))
        if self._in_instruction():
            # An empty line has no text before the field for new text to join.
            self._enclose(end - 1 - (end - 1 == self._start), Holding.CODE, mark)
        for opened in self._fields:
            if opened.in_result and fields.is_computed(opened.instruction):
                empty = opened.start == self._start == end - 1
                self._enclose(opened.start - empty, Holding.GENERATED, mark, opened.first)

    def _in_instruction(self) -> bool:
        return not all(opened.in_result for opened in self._fields)

    def _add(self, text: str, element: Element) -> None:
        if text:
            self._content.atoms.append(Atom(self._content.length, text, element))
            self._content.length += len(text)

    def _mark(self, element: Element) -> None:
        if local_name(element) not in _LAYOUT_ONLY:
            self._content.marks.append((self._content.length, element))

    def _enclose(
        self, start: int, holding: Holding, last: Element, first: Element | None = None, reading: str = ""
    ) -> None:
        if start < (end := self._content.length):
            self._content.enclosures.append(
                Enclosure(start, end, holding, last if first is None else first, last, reading)
            )

    def _read(self, container: Element) -> None:
        for child in container:
            if child.tag == RUN:
                self._read_run(child)
            elif not (name := local_name(child)).endswith("Pr"):
                self._read_other(child, name)

    def _read_other(self, element: Element, name: str) -> None:
        start = self._content.length
        if name in ("oMath", "oMathPara"):
            self._add(OBJECT_MARK, element)
            self._enclose(start, Holding.FIXED, element)
        elif element.tag == ALTERNATIVES and len(element):
            self._read(element[0])
            self._enclose(start, Holding.FIXED, element)
        elif element.tag in (fields.PERMISSION_START, fields.PERMISSION_END):
            if self._permissions:
                self._content.permitted.append((self._permitted_from, start))
            self._permissions, self._permitted_from = fields.permissions_after(element, self._permissions), start
        elif element.tag in DELETIONS or not len(element):
            self._mark(element)
        else:
            self._read(element)
            if name in _WRAPPERS:
                self._enclose(start, holding := _holding(element), element)
                if holding in CONTROLS:
                    self._content.form_fields.append((start, self._content.length))

    def _read_run(self, run: Element) -> None:
        for child in run:
            start, name = self._content.length, local_name(child)
            if name == "fldChar":
                self._mark(child)
                self._read_field_mark(child.get(w("fldCharType")), run)
            elif self._fields and self._in_instruction():
                self._fields[-1].instruction += (child.text or "") if name in ("instrText", "t") else ""
            elif child.tag == TEXT:
                self._add((child.text or "").translate(_SHOWN), child)
            elif name in _CHARACTERS:
                self._add("\f" if child.get(w("type")) in ("page", "column") else _CHARACTERS[name], child)
            elif name == "ruby" and (base := child.find(w("rubyBase"))) is not None:
                self._read(base)
                reading = "".join(text.text or "" for text in child.iterfind(f"{w('rt')}//{TEXT}") if is_live(text))
                self._enclose(start, Holding.RUBY, run, reading=reading)
            elif child.tag == ALTERNATIVES and (emoji := child.findtext(f"*/{TEXT}")):
                self._add(emoji.translate(_SHOWN), child)
                self._enclose(start, Holding.COMPUTED, run)
            else:
                self._mark(child)

    def _read_field_mark(self, kind: str | None, run: Element) -> None:
        if kind == "begin":
            self._fields.append(_OpenField(self._content.length, run))
        elif self._fields and kind == "separate":
            self._fields[-1].in_result = True
        elif self._fields and kind == "end":
            self._close(self._fields.pop(), run)

    def _close(self, opened: _OpenField, run: Element) -> None:
        computed = fields.is_computed(opened.instruction)
        if fields.is_form_field(opened.instruction):
            self._content.form_fields.append((opened.start, self._content.length))
        if opened.first is None:
            if computed:
                self._enclose(opened.start, Holding.GENERATED, run)
            return
        base, reading = fields.overstruck(opened.instruction) if opened.start == self._content.length else ("", "")
        self._add(base.translate(_SHOWN), run)
        self._enclose(opened.start, Holding.COMPUTED if computed else Holding.FIELD, run, opened.first, reading)


def _holding(wrapper: Element) -> Holding:
    if wrapper.tag == w("sdt"):
        return holding_of_control(wrapper)
    computed = wrapper.tag == w("fldSimple") and fields.is_computed(wrapper.get(w("instr"), ""))
    return Holding.COMPUTED if computed else Holding.FIELD


def deleted_text(element: Element) -> str:
    """Of a tracked deletion, a row or a cell. A tab stands between paragraphs."""
    texts: list[str] = []
    for child in element.iter(TEXT, w("delText"), PARAGRAPH, *map(w, _CHARACTERS)):
        if next(child.iterancestors(w("rt"), w("tabs"), FALLBACK), None) is None:
            shown = _CHARACTERS.get(local_name(child), child.text or "")
            texts.append("\t" * bool(texts) if child.tag == PARAGRAPH else shown)
    return "".join(texts)


def _runs_between(first: Element, last: Element) -> Iterator[Element]:
    """Both included. They may lie at different depths, and in different paragraphs."""
    for run in onward(first, RUN):
        yield run
        if run is last:
            return
