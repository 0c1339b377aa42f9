"""A house style kept as a table: wrong forms, the right form, a note and exceptions."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.settings import HouseRule
from proofreader.formats.document import naming
from proofreader.workspace.style.javascript import translated
from proofreader.workspace.style.patterns import has_width_or_case, house_rule
from proofreader.workspace.tables import DITTO_MARKS, Columns, Record, has_header, read_sheets, records_in, write_rows
from proofreader.workspace.tables.rows import Row

_HEADER = ("使わない表記", "使う表記", "備考", "例外")
_DELETE = "（削除）"
_DELETION = re.compile(r"[(（](?:削除|トル|delete)[)）]|トルツメ", re.IGNORECASE)
_FORBIDDEN = "（使わない）"
_BAN = re.compile(
    r"[(（]?(?:使用禁止|使用不可|禁止|要言い換え|×|forbidden|do not use)[)）]?|[(（](?:使わない|使用しない)[)）]", re.I
)
_NO_FORM = "なし"
_NONE = re.compile("[-－―—‐]|なし")
_HEADING = re.compile(r"[ぁ-ヶA-Z]行|[【■●◆▼※＜].+")
_QUOTED = re.compile("「(.+)」")
_BETWEEN_QUOTED = re.compile(r"」[\s、,，／/]*「")
# A half-width mark between letters or digits belongs to the form: 1,000 and I/O.
_ALTERNATIVES = r"／|(?<![!-~])/|/(?![!-~])"
_LIST = rf"{_ALTERNATIVES}|[、，；｜]|(?<![!-~])[,;|]|[,;|](?![!-~])"
_PUNCTUATION = re.compile("[、，,；;]")
_REMARK = re.compile(r"(.+?)\s*[(（]([^()（）]{2,})[)）]")
_PLACEHOLDER = re.compile("^[〜～](?=.)|(?<=[ぁ-ん一-龠])[〜～]$")
_NO_RIGHT_FORM = Message(
    "“{wrong}” has no right form; give one, 〃 for the one above, （削除） to delete it, or （使わない） to forbid it",
    "「{wrong}」に対する使う表記がありません。表記か、上と同じなら「〃」、削除するなら「（削除）」、禁止するなら「（使わない）」を入れてください",
)
_NO_WRONG_FORMS = Message(
    "{path}: no row has a wrong form, so nothing would be marked",
    "{path}: 使わない表記が1つもないため、何も検出しません",
)
_EMPTY_ENTRY = Message("give a wrong form, a right form, or both", "使わない表記か使う表記を入力してください")
_NO_RULES = Message("{path}: holds no rules", "{path}: ルールがありません")


class StyleEntry(NamedTuple):
    wrong: tuple[str, ...]  # plain text or /regular expressions/; with none, `right` is approved as it is
    right: str  # empty deletes, unless the entry is `forbidden`
    note: str = ""
    exceptions: tuple[str, ...] = ()
    source: str = ""
    forbidden: bool = False

    @classmethod
    def of(cls, rule: HouseRule) -> "StyleEntry":
        """Less any options of prh's that a table has no column for."""
        return cls(rule.written, rule.expected, rule.note, rule.exceptions, rule.source, rule.forbidden)

    @classmethod
    def typed(cls, wrong: str, right: str, note: str = "", exceptions: str = "") -> "StyleEntry":
        """From the cells of a row as `cells` gives them. An empty `right` forbids. Raises ProofreaderError."""
        cells = {"wrong": wrong, "right": right.strip() or _FORBIDDEN, "note": note, "exceptions": exceptions}
        entry = _entry(Record(Row("", ()), {column: [cell.strip()] for column, cell in cells.items() if cell.strip()}))
        if entry is None:
            raise ProofreaderError(_EMPTY_ENTRY)
        house_rule(entry.wrong, entry.right)
        return entry

    def cells(self, separator: str = "\n") -> tuple[str, str, str, str]:
        """Wrong forms, right form, note and exceptions."""
        right = _cell([self.right]) if self.right else _FORBIDDEN if self.forbidden else _DELETE
        return _cell(self.wrong, separator), right, self.note, _cell(self.exceptions, separator)

    def rule(self) -> HouseRule:
        """Raises ProofreaderError for a bad pattern."""
        with naming(self.source):
            rule = house_rule(self.wrong, self.right)
        return rule._replace(note=self.note, exceptions=self.exceptions, source=self.source, forbidden=self.forbidden)


def load_table(path: Path) -> tuple[HouseRule, ...]:
    """Raises ProofreaderError, naming the row."""
    records = _records(path)
    entries = list(filter(None, map(_entry, records)))
    names_wrong_forms = any(record.values("wrong") for record in records)
    if entries and not names_wrong_forms and not any(has_width_or_case(entry.right) for entry in entries):
        raise ProofreaderError(_NO_WRONG_FORMS.format(path=path))
    return tuple(entry.rule() for entry in entries)


def read_style_table(path: Path) -> list[StyleEntry]:
    """Raises ProofreaderError, naming the row."""
    return list(filter(None, map(_entry, _records(path))))


def write_style_table(entries: Iterable[StyleEntry], path: Path) -> None:
    """Write CSV or TSV that Excel opens, and that `read_style_table` gives back. Raises ProofreaderError."""
    rows = (entry.cells() for entry in entries)
    write_rows(path, [_HEADER, *((wrong or _NO_FORM, *rest) for wrong, *rest in rows)])


def _records(path: Path) -> list[Record]:
    """A sheet that only lists forbidden words needs no column of right forms."""
    sheets, columns, banned = read_sheets(path), Columns.of("style"), Columns.of("forbidden")
    if not sheets:
        raise ProofreaderError(_NO_RULES.format(path=path))
    lists = [sheet for sheet in sheets if not has_header(sheet, columns) and has_header(sheet, banned)]
    others = [sheet for sheet in sheets if sheet not in lists]
    if lists and not any(has_header(sheet, columns) for sheet in others):
        lists, others = sheets, []
    bans = (record._replace(cells={**record.cells, "right": [_FORBIDDEN]}) for record in records_in(lists, banned))
    return [*records_in(others, columns), *bans]


def alternatives_in(cells: Sequence[str]) -> list[str]:
    """The forms that slashes or line breaks separate, without remarks in brackets."""
    return _forms(cells, _ALTERNATIVES)[0]


def forms_listed_in(cells: Sequence[str]) -> list[str]:
    """Likewise, where commas separate forms too."""
    return _forms(cells, _LIST)[0]


def _entry(record: Record) -> StyleEntry | None:
    """None for a heading or a remark between the rules."""
    right_cells = record.values("right")
    # A dash, or a note beside an empty cell, also says that nothing takes the word's place.
    right = record.value("right")
    forbids = bool(_BAN.fullmatch(right) or _NONE.fullmatch(right) or (not right and record.values("note")))
    rights, right_remarks = ([""], []) if forbids or _DELETION.fullmatch(right) else _forms(right_cells, _ALTERNATIVES)
    # Where the right form has a comma, one in the wrong form is a part of it too.
    has_commas = any(_PUNCTUATION.search(cell) for cell in right_cells)
    wrong, remarks = _forms(record.values("wrong"), _ALTERNATIVES if has_commas else _LIST)
    if forbids and not wrong:
        return None
    if not rights:
        if not wrong or (sum(map(bool, record.row.cells)) == 1 and _HEADING.fullmatch(wrong[0])):
            return None
        raise record.row.error(_NO_RIGHT_FORM.format(wrong=wrong[0]))
    notes = [*record.values("note"), *remarks, *right_remarks, " / ".join(rights) if rights[1:] else ""]
    exceptions, _ = _forms(record.values("exceptions"), _LIST)
    note = " ".join(" ".join(notes).split())
    return StyleEntry(tuple(wrong), rights[0], note, tuple(exceptions), record.row.place, forbids)


def _forms(cells: Sequence[str], separators: str) -> tuple[list[str], list[str]]:
    """The forms that the cells list, and the remarks in brackets after them."""
    forms, remarks = [], []
    for line in (line.strip() for cell in cells for line in cell.split("\n")):
        if quoted := _QUOTED.fullmatch(line):
            forms += _BETWEEN_QUOTED.split(quoted[1])
        elif translated(line):
            forms.append(line)
        elif line and not _NONE.fullmatch(line):
            for piece in _pieces(line, separators):
                remarked = _REMARK.fullmatch(piece)
                forms.append(_PLACEHOLDER.sub("", remarked[1] if remarked else piece))
                remarks += [remarked[2]] if remarked else []
    return list(dict.fromkeys(forms)), remarks


def _pieces(line: str, separators: str) -> list[str]:
    """A mark at either end, or inside brackets, separates nothing."""
    pieces = [piece.strip() for piece in re.split(f"(?:{separators})(?![^(（]*[)）])", line)]
    return pieces if all(pieces) else [line]


def _cell(forms: Sequence[str], separator: str = "\n") -> str:
    def reads_back(form: str) -> bool:
        is_order = _DELETION.fullmatch(form) or _BAN.fullmatch(form) or form in DITTO_MARKS
        return _forms([form], _LIST)[0] == [form] and not is_order

    # A rule between two headings, such as NG → OK, must not look like a header.
    columns = Columns.of("style")
    cell = separator.join(form if reads_back(form) and not columns.named(form) else f"「{form}」" for form in forms)
    return cell if _forms([cell], _LIST)[0] == list(forms) else separator.join(f"「{form}」" for form in forms)
