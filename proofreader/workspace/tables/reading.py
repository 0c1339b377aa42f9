"""Telling a workbook from a text file."""

from pathlib import Path

from proofreader.workspace.tables.delimited import delimited_sheet
from proofreader.workspace.tables.rows import Sheet
from proofreader.workspace.textfile import decoded_text, read_bytes

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_sheets(path: Path, encoding: str | None = None) -> list[Sheet]:
    """The visible sheets that hold something; a text file is one sheet. Raises ProofreaderError."""
    data = read_bytes(path)
    if data.startswith(_WORKBOOK_MARKS):
        from proofreader.workspace.tables.workbook import workbook_sheets  # loads a native library

        sheets = workbook_sheets(path, data)
    else:
        sheets = [delimited_sheet(path, decoded_text(path, data, encoding))]
    return [sheet for sheet in sheets if sheet.rows]
