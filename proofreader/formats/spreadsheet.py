"""CSV that Excel opens rightly."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterable, Sequence

from proofreader.formats.encodings import encode

_FORMULA = re.compile(r"[\t\r\n]|\s*[=+\-@]")


def csv_bytes(rows: Iterable[Sequence[str | int]], separator: str = ",") -> bytes:
    """UTF-8 with a byte-order mark and CRLF. Text that a spreadsheet would run as a formula gets a leading `'`."""
    table = io.StringIO()
    writer = csv.writer(table, delimiter=separator)
    writer.writerows([_as_text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return encode(table.getvalue(), "utf-8-bom")


def _as_text(cell: str) -> str:
    # Japanese Excel takes the full-width signs for formulas too.
    return f"'{cell}" if _FORMULA.match(unicodedata.normalize("NFKC", cell)) else cell
