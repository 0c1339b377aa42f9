"""A workbook as one line for each cell with text: sheet by sheet and row by row, then the sheet's notes and shapes."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from proofreader.engine.core.messages import Message, Notice
from proofreader.engine.core.passages import Role
from proofreader.formats.archive import Application
from proofreader.formats.catalogue import XLSX
from proofreader.formats.differences import Replacement
from proofreader.formats.office.cell_text import string_run, upkeep
from proofreader.formats.office.document import OfficeDocument
from proofreader.formats.office.sheet import Cell, Sheet, table_labels, unlocked_styles
from proofreader.formats.segmented import Segment
from proofreader.formats.splicing import Run, spliced, text_of
from proofreader.formats.xml_text import Node, elements

_LONGEST_CELL = 32_767  # UTF-16 units

_TOO_LONG = Message("A cell holds at most 32,767 characters.", "セルに入る文字は32,767文字までです。")
_TABLE_LABEL = Message(
    "Formulas know a table's column by this heading. Change it in Excel.",
    "テーブルの見出しは数式から参照されるため、Excel で変更してください。",
)
_LOOKED_FOR = Message(
    "A formula or a drop-down list spells out this text. Change both in Excel.",
    "数式か入力規則のリストに同じ文字列があるため、Excel で両方を変更してください。",
)
_PROTECTED = Message(
    "The sheet is protected. Unprotect it in Excel.", "シートが保護されています。Excel で保護を解除してください。"
)
_COMMENT = Message(
    "A comment in a thread can only be changed in Excel.", "スレッド形式のコメントは Excel で変更してください。"
)
_COMPUTED = Message("Text that formulas produce is not checked: {places}", "数式の結果は確認していません: {places}")


class _String(NamedTuple):
    part: str
    node: Node
    run: Run


class _Use(NamedTuple):
    """The string that a line shows."""

    string: _String
    # For a shared string: the sheet's part, and the element in it that holds the string's number.
    reference: tuple[str, Node] | None = None


class WorkbookDocument(OfficeDocument):
    format = XLSX
    application = Application("Excel", ".xlsx", "xl/workbook.xml")
    root_name = "workbook"

    def _read(self) -> Iterator[Segment]:
        self._uses: dict[int, _Use] = {}
        self._shared = [s for part in self._related(self._archive.main, "sharedStrings")[:1] for s in self._table(part)]
        sheets = {part: (name, Sheet(self._xml(part))) for part, name in self._sheet_names().items()}
        self._computing = [name for name, sheet in sheets.values() if sheet.computes_japanese]
        literals = {literal for _, sheet in sheets.values() for literal in sheet.literals}
        found = (
            pair
            for part, (name, sheet) in sheets.items()
            for pairs in (self._cells(part, name, sheet, literals), self._notes(part, name), self._shapes(part, name))
            for pair in pairs
        )
        for line, (segment, use) in enumerate(pair for pair in found if pair[0].text.strip()):
            if use:
                self._uses[line] = use
            yield segment

    def _sheet_names(self) -> dict[str, str]:
        """By part, in the order of the tabs."""
        targets = {link.id: link.target for link in self._archive.links(self._archive.main)}
        tabs = elements(self._xml(self._archive.main), ("sheet",))
        with self._archive.as_damage():
            return {targets[tab.prefixed("id")]: tab.get("name") for tab in tabs if tab.prefixed("id")}

    def _table(self, part: str) -> Iterator[_String]:
        xml = self._xml(part)
        return (_String(part, node, string_run(xml, node)) for node in elements(xml, ("si",)))

    def _cells(self, part: str, name: str, sheet: Sheet, literals: set[str]) -> Iterator[tuple[Segment, _Use]]:
        xml = self._xml(part)
        labels = {address for table in self._related(part, "table") for address in table_labels(self._xml(table))}
        styles = self._related(self._archive.main, "styles") if sheet.is_protected else []
        unlocked = {style for styles_part in styles for style in unlocked_styles(self._xml(styles_part))}
        for cell in sheet.cells:
            use = self._use(part, xml, cell)
            locks = {
                _PROTECTED: sheet.is_protected and cell.style not in unlocked,
                _TABLE_LABEL: cell.address in labels,
                _LOOKED_FOR: text_of(use.string.run) in literals,
            }
            lock = next((message for message, applies in locks.items() if applies), None)
            yield Segment((use.string.run,), lock, role=Role.TABLE, location=f"{name}!{cell.address}"), use

    def _use(self, part: str, xml: str, cell: Cell) -> _Use:
        if cell.value.name == "is":
            return _Use(_String(part, cell.value, string_run(xml, cell.value)))
        if not (number := text_of(cell.value.chunks).strip()):
            return _Use(_String(part, cell.value, ()))
        with self._archive.as_damage():
            return _Use(self._shared[int(number)], (part, cell.value))

    def _notes(self, sheet: str, name: str) -> Iterator[tuple[Segment, _Use | None]]:
        threaded = set()
        for part in self._related(sheet, "threadedComment"):
            for text in elements(self._xml(part), ("text",)):
                threaded.add(cell := (text.parent or text).get("ref"))
                yield Segment((text.chunks,), _COMMENT, role=Role.NOTE, location=f"{name}!{cell}", part=part), None
        for part in self._related(sheet, "comments"):
            xml = self._xml(part)
            for text in elements(xml, ("text",)):
                # A threaded comment has a note as its stand-in for older readers.
                if (cell := (text.parent or text).get("ref")) not in threaded:
                    string = _String(part, text, string_run(xml, text))
                    yield Segment((string.run,), role=Role.NOTE, location=f"{name}!{cell}"), _Use(string)

    def _shapes(self, sheet: str, name: str) -> Iterator[tuple[Segment, None]]:
        return ((segment, None) for part in self._related(sheet, "drawing") for segment in self._drawn(part, name))

    def _unread(self, lines: Sequence[str]) -> Iterator[Notice]:
        yield from super()._unread(lines)
        if self._computing:
            yield Notice("formulas", _COMPUTED.format(places=", ".join(self._computing)))

    def _refusal(self, start: int, end: int, lines: Sequence[str]) -> Message | None:
        refusal = super()._refusal(start, end, lines)
        return refusal or (_TOO_LONG if len(lines[0].encode("utf-16-le")) > 2 * _LONGEST_CELL else None)

    def _edits(self, texts: Mapping[int, str]) -> Iterator[tuple[str, Replacement]]:
        """An edit changes its own cell only, so a string that other cells still show is copied."""
        yield from super()._edits({line: text for line, text in texts.items() if line not in self._uses})
        xml_of = cache(self._xml)
        showing = Counter(use.string.node for use in self._uses.values())
        alike: dict[tuple[Node, str], list[int]] = defaultdict(list)
        for line in texts.keys() & self._uses.keys():
            alike[self._uses[line].string.node, texts[line]].append(line)
        copies: list[str] = []
        for (node, text), lines in sorted(alike.items(), key=lambda item: min(item[1])):
            part, _, run = self._uses[lines[0]].string
            edits = [*self._splices(self._segments[lines[0]], text), *upkeep(xml_of(part), node, run, text)]
            showing[node] -= len(lines)
            if not showing[node]:
                yield from ((part, edit) for edit in edits)
                continue
            for sheet, value in filter(None, (self._uses[line].reference for line in lines)):
                yield sheet, Replacement(value.content_start, value.content_end, str(len(self._shared) + len(copies)))
            copies.append(spliced(xml_of(part), edits, node.start, node.end))
        if copies:
            yield from self._appended(copies)

    def _appended(self, strings: Sequence[str]) -> Iterator[tuple[str, Replacement]]:
        part, last, _ = self._shared[-1]
        yield part, Replacement(last.end, last.end, "".join(strings))
        if last.parent and "uniqueCount" in last.parent.attributes:
            span = last.parent.attribute_span(self._xml(part), "uniqueCount")
            yield part, Replacement(*span, str(len(self._shared) + len(strings)))
