"""The cells of one worksheet that hold text, and what in the sheet depends on them."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from proofreader.formats.notices import JAPANESE
from proofreader.formats.splicing import text_of
from proofreader.formats.xml_text import Node, elements

_REFERENCE = re.compile(r"\$?([A-Z]{1,3})\$?(\d{1,7})")
_LITERAL = re.compile('"((?:[^"]|"")+)"')
_FORMULAS = ("f", "formula", "formula1", "formula2")
_TRUE = ("1", "true")


class Address(NamedTuple):
    row: int
    column: int

    def __str__(self) -> str:
        letters, rest = "", self.column
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{letters}{self.row}"


class Cell(NamedTuple):
    address: Address
    style: str
    # Its own string (`is`), or the number of a shared one (`v`).
    value: Node


class Sheet:
    def __init__(self, xml: str) -> None:
        self.cells: list[Cell] = []
        # The strings that its formulas and drop-down lists spell out.
        self.literals: set[str] = set()
        self.is_protected = False
        self.computes_japanese = False
        row = 0
        for node in elements(xml, ("row", "sheetProtection", *_FORMULAS)):
            self._note_literals([node] if node.name in _FORMULAS else node.descendants("f"))
            if node.name == "sheetProtection":
                self.is_protected = node.get("sheet") in _TRUE
            elif node.name == "row":
                row = int(node.get("r")) if node.get("r").isdecimal() else row + 1
                self._read_row(node, row)

    def _read_row(self, node: Node, row: int) -> None:
        address = Address(row, 0)
        for cell in node.children("c"):
            address = next(addresses(cell.get("r")), None) or Address(row, address.column + 1)
            kind, value = cell.get("t"), cell.child("is") or cell.child("v")
            if value and (kind == "str" or cell.child("f")):
                self.computes_japanese |= bool(JAPANESE.search(text_of(value.chunks)))
            elif value and kind in ("s", "inlineStr"):
                self.cells.append(Cell(address, cell.get("s", "0"), value))

    def _note_literals(self, formulas: Iterable[Node]) -> None:
        for formula in formulas:
            for literal in _LITERAL.findall(text_of(formula.chunks)):
                self.literals.update([literal.replace('""', '"'), *literal.split(",")])


def addresses(reference: str) -> Iterator[Address]:
    for letters, row in _REFERENCE.findall(reference):
        yield Address(int(row), sum((ord(one) - ord("A") + 1) * 26**at for at, one in enumerate(reversed(letters))))


def table_labels(xml: str) -> Iterator[Address]:
    """The cells of a table's header and totals, whose text the table's own part repeats."""
    for columns in elements(xml, ("tableColumns",)):
        table = columns.parent or columns
        if len(corners := list(addresses(table.get("ref")))) == 2:
            first, last = corners
            counts = {first.row: table.get("headerRowCount", "1"), last.row: table.get("totalsRowCount", "0")}
            for row in (row for row, count in counts.items() if count != "0"):
                yield from (Address(row, column) for column in range(first.column, last.column + 1))


def unlocked_styles(xml: str) -> set[str]:
    """The styles of the cells that can be edited in a protected sheet."""
    formats = (style for group in elements(xml, ("cellXfs",)) for style in group.children("xf"))
    return {
        str(number)
        for number, style in enumerate(formats)
        if any(protection.get("locked", "1") not in _TRUE for protection in style.children("protection"))
    }
