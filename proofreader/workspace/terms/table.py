"""A term list kept as a table: a row for each term, or for each form with its status."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from proofreader.engine.core.locations import read_toml
from proofreader.engine.japanese.kana import JAPANESE
from proofreader.engine.rules.house.matching import folded
from proofreader.workspace.style.table import alternatives_in, forms_listed_in
from proofreader.workspace.tables import Columns, Record, Sheet, has_header, read_sheets, records_in
from proofreader.workspace.terms.concepts import Concept, Status, status_named

# The columns that can hold the two sides, the likelier Japanese one first.
_SIDES = (
    ("japanese", "english"),
    ("japanese", "source"),
    ("japanese", "target"),
    ("source", "english"),
    ("target", "english"),
    ("source", "target"),
    ("japanese", "forbidden"),
    ("source", "forbidden"),
)
_has_japanese = re.compile(f"[{JAPANESE}ｦ-ﾝ]").search
_has_english = re.compile("[A-Za-z]{2}(?![-_]?[0-9])").search
# Some tools have a column that says whether the row's own term is forbidden.
_YES = re.compile("true|yes|はい|[1○◯〇×✓]", re.IGNORECASE).fullmatch
_NO = re.compile("false|no|いいえ|0", re.IGNORECASE).fullmatch
_BARE_COLUMNS = ("source", "target", "note")


def read_term_table(path: Path) -> list[Concept]:
    """Raises ProofreaderError, naming the row."""
    sheets = read_sheets(path)
    entries: dict[str, list[tuple[Record, list[tuple[str, Status]]]]] = {}
    for record in _records(sheets) if sheets else ():
        if forms := _forms(record):
            # Where each form has a row and a status, the rows of one concept share an id or their English.
            has_status = record.value("status") or _YES(record.value("forbidden")) or _NO(record.value("forbidden"))
            key = record.value("id") or folded(record.value("english")).rstrip(".")
            entries.setdefault(key if has_status and key else f"{record.row.place} {forms}", []).append((record, forms))
    return [_concept(rows) for rows in entries.values()]


def _concept(rows: Sequence[tuple[Record, list[tuple[str, Status]]]]) -> Concept:
    english, note = (next(filter(None, (record.value(name) for record, _ in rows)), "") for name in ("english", "note"))
    return Concept.of((form for _, forms in rows for form in forms), english, note, rows[0][0].row.place)


def _records(sheets: Sequence[Sheet]) -> Iterator[Record]:
    """With the Japanese side under "japanese" and the other under "english"."""
    headings = read_toml("vocabulary/columns.toml")["terms"]["headings"]
    named = (sides for sides in _SIDES if any(has_header(sheet, Columns(headings, sides)) for sheet in sheets))
    sides = next(named, None)
    if sides is None and all(map(_is_bare, sheets)):
        rows = (row for sheet in sheets for row in sheet.rows)
        records = [
            Record(row, {name: [cell] for name, cell in zip(_BARE_COLUMNS, row.cells, strict=False)}) for row in rows
        ]
    else:
        records = records_in(sheets, Columns(headings, sides or _SIDES[0]))
    japanese, english = sides or ("source", "target")
    if english == "forbidden":
        english = "english"
    elif "japanese" not in (japanese, english):
        japanese, english = sorted(
            (japanese, english), key=lambda side: -sum(bool(_has_japanese(r.value(side))) for r in records)
        )
    for record in records:
        yield Record(
            record.row, {**record.cells, "japanese": record.values(japanese), "english": record.values(english)}
        )


def _is_bare(sheet: Sheet) -> bool:
    """Whether it starts straight away with a term and its translation, as OmegaT's glossaries do."""
    first = sheet.rows[0].cells[:2]
    others = [cell for cell in first if not _has_japanese(cell)]
    is_pair = len(first) == 2 and len(others) == 1 and _has_english(others[0]) is not None
    return is_pair and not Columns.of("terms").named(others[0]) and others[0].casefold() not in ("no", "no.")


def _forms(record: Record) -> list[tuple[str, Status]]:
    status = status_named(record.value("status"), record.row.place) if record.value("status") else Status.PREFERRED
    if _YES(record.value("forbidden")):
        status = Status.DEPRECATED
    forbidden = forms_listed_in([cell for cell in record.values("forbidden") if not _YES(cell) and not _NO(cell)])
    forms = [(form, status) for form in alternatives_in(record.values("japanese"))]
    forms += [(form, Status.ADMITTED) for form in forms_listed_in(record.values("admitted"))]
    return forms + [(form, Status.DEPRECATED) for form in forbidden]
