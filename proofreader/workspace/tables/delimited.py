"""Tables in text files, whatever separates their cells."""

import csv
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from proofreader.engine.core.atomic import write_atomically
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats.spreadsheet import csv_bytes
from proofreader.workspace.tables.rows import Row, Sheet, trimmed
from proofreader.workspace.textfile import error_at

# Of two that split as many rows, the earlier is less likely to be a part of the text.
_SEPARATORS = "\t,;，|；"
# Also the lines that Excel, input methods and Markdown add. A row as long as MeCab's is never a comment.
_COMMENT = re.compile(r"(?!(?:[^,]*,){10})\s*(?:#[\s#]|[#!][^,\t]*[,;\t]*$|sep=.$|```|\|[-:| ]+$)")
# A spreadsheet would run such a cell as a formula, or this reader would take it for a comment.
_NEEDS_GUARD = re.compile("'*[-=+@#!`]")
_BAD_CSV = Message("not valid CSV: a quotation mark is unmatched", "CSV として読めません。引用符の対応が取れていません")


def delimited_sheet(path: Path, text: str) -> Sheet:
    lines = text.split("\n")

    def rows_split_by(separator: str) -> int:
        count = 0
        with suppress(ProofreaderError):
            for row in _rows(path, lines, separator, strict=False):
                count += len(row.cells) > 1
        return count

    present = [separator for separator in _SEPARATORS if separator in text]
    separator = max(present, key=rows_split_by, default=",")
    return Sheet(list(_rows(path, lines, separator, strict=True)), separator=separator)


def write_rows(path: Path, rows: Iterable[Sequence[str]]) -> None:
    """For Excel: with commas if the name ends in .csv, otherwise with tabs. Raises ProofreaderError."""
    guarded = (["'" * _needs_guard(cell) + cell for cell in row] for row in rows)
    write_atomically(path, csv_bytes(guarded, "," if path.suffix.lower() == ".csv" else "\t"))


def unguarded(cell: str) -> str:
    """Without the apostrophe that `write_rows` may have put in front."""
    return cell.removeprefix("'") if _needs_guard(cell) else cell


def _needs_guard(cell: str) -> bool:
    return _NEEDS_GUARD.match(unicodedata.normalize("NFKC", cell)) is not None


def _rows(path: Path, lines: Sequence[str], separator: str, strict: bool) -> Iterator[Row]:
    first = 1  # the line on which the next row starts

    def without_comments() -> Iterator[str]:
        for number, line in enumerate(lines, 1):
            # Spaces after a closing quotation mark would make the row invalid.
            yield "" if number == first and _COMMENT.match(line) else line.rstrip(" 　\t") + "\n"

    reader = csv.reader(without_comments(), delimiter=separator, skipinitialspace=True, strict=strict)
    try:
        for row in reader:
            if cells := trimmed(row):
                yield Row(f"{path}:{first}", cells)
            first = reader.line_num + 1
    except csv.Error as error:
        raise error_at(path, first, _BAD_CSV) from error
