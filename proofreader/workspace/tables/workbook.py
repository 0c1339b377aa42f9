"""Tables in Excel and OpenDocument workbooks. Formulas give their stored results, and are never run."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import limits
from proofreader.formats.document import naming
from proofreader.workspace.tables.rows import Row, Sheet, trimmed

_MOST_CELLS = 20_000_000
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^<>]*?\br="([A-Z]{1,3})(\d{1,9})"[^<>]*(?<!/)>')
_NOT_A_WORKBOOK = Message(
    "is damaged, password-protected or not a spreadsheet; save the table as .xlsx or CSV",
    "壊れているか、パスワード付きか、表計算のファイルではありません。.xlsx か CSV で保存し直してください",
)
_STRAY_CELL = Message(
    "a sheet reaches as far as {cell}; delete the stray cells outside the table",
    "シートが {cell} まで使われています。表の外にあるセルを削除してください",
)


def workbook_sheets(path: Path, data: bytes) -> list[Sheet]:
    with naming(path):
        try:
            if data.startswith(b"PK"):
                _check_size(data)
            with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
                return [
                    Sheet(list(_rows(path, book.get_sheet_by_name(sheet.name))), sheet.name)
                    for sheet in book.sheets_metadata
                    if sheet.visible == SheetVisibleEnum.Visible and sheet.typ == SheetTypeEnum.WorkSheet
                ]
        except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
            raise ProofreaderError(_NOT_A_WORKBOOK) from error


def _check_size(data: bytes) -> None:
    """The library allocates the whole rectangle around a sheet's cells, and aborts the process if it cannot."""
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        limits.check_size(sum(part.file_size for part in package.infolist()))
        for name in package.namelist():
            if name.startswith("xl/worksheets/") and (cells := _FILLED_CELL.findall(package.read(name))):
                letters = max((letters.decode() for letters, _ in cells), key=_column_number)
                height = max(int(row) for _, row in cells)
                if _column_number(letters) * height > _MOST_CELLS:
                    raise ProofreaderError(_STRAY_CELL.format(cell=f"{letters}{height}"))


def _column_number(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))


def _rows(path: Path, sheet: CalamineSheet) -> Iterator[Row]:
    grid = [[_shown(value) for value in row] for row in sheet.to_python(skip_empty_area=False)]
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        if top < len(grid) and left < len(grid[top]):
            # A title or a heading, merged across an otherwise empty row, stays one cell.
            is_alone = sum(map(bool, grid[top])) == 1
            for row in grid[top : bottom + 1]:
                for column in range(left, left + 1 if is_alone else min(right + 1, len(row))):
                    row[column] = grid[top][left]
    for number, row in enumerate(grid, 1):
        if any(row) and (cells := trimmed(row)):
            yield Row(f"{path}[{sheet.name}]:{number}", cells)


def _shown(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"
    return str(value).replace("\r\n", "\n")
