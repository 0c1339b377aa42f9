"""Finding a table's header, and reading each row below it by the columns' meanings."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from proofreader.engine.core.locations import read_toml
from proofreader.engine.core.messages import Message
from proofreader.workspace.tables.delimited import unguarded
from proofreader.workspace.tables.rows import Row, Sheet

_MOST_TITLE_ROWS = 20
DITTO_MARKS = ("〃", "同上")
_REMARK = re.compile(r"(?<=.)\(.*\)$")
_DECORATION = re.compile(r"^[○◯〇×✕✖*]|[\d*]+$|[-_:.【】\[\]<>]")
_ABOUT_THE_TABLE = re.compile("表紙|目次|凡例|説明|使い方|はじめに|履歴|メモ|read ?me|cover|notes|legend|history", re.I)
_NO_HEADER = Message(
    "no row names the columns; put a row such as “{example}” above the table",
    "列の見出しがありません。表の上に「{example}」のような行を入れてください",
)
_NO_HEADER_ON_SHEET = Message(
    "no row of this sheet names the columns; put a row such as “{example}” above the table, or hide the sheet",
    "このシートには列の見出しがありません。表の上に「{example}」のような行を入れるか、シートを非表示にしてください",
)
_ABOVE_NOTHING = Message("“{mark}” has no value above it", "「{mark}」の上に値がありません")

# Where each column stands. One row may hold several entries side by side, each with a layout of its own.
_Layout = dict[str, list[int]]


class Columns:
    """The columns of one kind of table, each with the headings that people give it."""

    def __init__(self, headings: Mapping[str, Sequence[str]], required: Sequence[str]) -> None:
        self.required = frozenset(required)
        self.example = ", ".join(headings[column][0] for column in required)
        self._column_of = {_folded(heading): column for column, names in headings.items() for heading in names}

    @classmethod
    @cache
    def of(cls, kind: str) -> "Columns":
        """As resources/vocabulary/columns.toml describes them."""
        described = read_toml("vocabulary/columns.toml")[kind]
        return cls(described["headings"], described["required"])

    def named(self, cell: str) -> str | None:
        """The column that a heading stands for. A remark or a number may follow it, as in NG表記2（旧）."""
        heading = _folded(cell)
        bare = _REMARK.sub("", heading)
        spellings = (heading, bare, _DECORATION.sub("", bare))
        return next((self._column_of[spelling] for spelling in spellings if spelling in self._column_of), None)


class Record(NamedTuple):
    row: Row
    cells: Mapping[str, Sequence[str]]

    def values(self, column: str) -> Sequence[str]:
        """The cells that hold something, under all of the column's headings."""
        return self.cells.get(column, ())

    def value(self, column: str) -> str:
        return next(iter(self.values(column)), "")


def has_header(sheet: Sheet, columns: Columns) -> bool:
    return _header_index(sheet, columns) is not None


def records_in(sheets: Sequence[Sheet], columns: Columns) -> list[Record]:
    """The rows below each sheet's header. Raises ProofreaderError for a table without one, but skips a cover sheet."""
    headers = [_header_index(sheet, columns) for sheet in sheets]
    records: list[Record] = []
    for sheet, header in zip(sheets, headers, strict=True):
        if header is not None:
            records += _records(sheet.rows[header:], columns)
        elif set(headers) == {None} or not _is_about_the_table(sheet):
            advice = _NO_HEADER_ON_SHEET if len(sheets) > 1 else _NO_HEADER
            raise sheet.rows[0].error(advice.format(example=columns.example))
    return records


def _is_about_the_table(sheet: Sheet) -> bool:
    return bool(_ABOUT_THE_TABLE.search(sheet.name)) or all(sum(map(bool, row.cells)) < 2 for row in sheet.rows)


def _folded(heading: str) -> str:
    return "".join(unicodedata.normalize("NFKC", heading).casefold().split())


def _header_index(sheet: Sheet, columns: Columns) -> int | None:
    headers = [
        (len({column for layout in layouts for column in layout}), index)
        for index, row in enumerate(sheet.rows[: _MOST_TITLE_ROWS + 1])
        if (layouts := _layouts(row, columns))
    ]
    # A lone heading may be an entry of a list that has no header, or a title.
    several = (index for count, index in headers if count > 1)
    return next(several, 0 if (1, 0) in headers else None)


def _layouts(row: Row, columns: Columns) -> list[_Layout]:
    """Empty unless the row is a header."""
    named = [(at, column) for at, cell in enumerate(row.cells) if (column := columns.named(cell))]
    layouts: list[_Layout] = [{}]
    for index, (at, column) in enumerate(named):
        rest = {later for _, later in named[index:]}
        starts_again = column == named[0][1] != named[index - 1][1] and columns.required <= rest
        if starts_again and columns.required <= layouts[-1].keys():
            layouts.append({})
        layouts[-1].setdefault(column, []).append(at)
    return layouts if columns.required <= layouts[0].keys() else []


def _records(rows: Sequence[Row], columns: Columns) -> Iterator[Record]:
    header, *body = rows
    layouts = _layouts(header, columns)
    above: dict[int, str] = {}
    for row in body:
        # A long table repeats its header, and a sheet may hold several tables.
        if row.cells == header.cells or (len(columns.required) > 1 and _layouts(row, columns)):
            layouts = _layouts(row, columns)
            continue
        cells = dict(_without_dittos(row, above, {at for layout in layouts for ats in layout.values() for at in ats}))
        above |= cells
        for layout in layouts:
            found = {
                column: tuple(dict.fromkeys(cells[at] for at in ats if at in cells)) for column, ats in layout.items()
            }
            if any(found.values()):
                yield Record(row, found)


def _without_dittos(row: Row, above: Mapping[int, str], wanted: Iterable[int]) -> Iterator[tuple[int, str]]:
    for at in wanted:
        cell = row.cells[at] if at < len(row.cells) else ""
        if cell in DITTO_MARKS and at not in above:
            raise row.error(_ABOVE_NOTHING.format(mark=cell))
        if cell:
            yield at, above[at] if cell in DITTO_MARKS else unguarded(cell)
