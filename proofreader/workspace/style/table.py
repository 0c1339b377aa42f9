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
from proofreader.workspace.tables import DITTO_MARKS, Columns, Record, read_sheets, records_in, write_rows

_HEADER = ("使わない表記", "使う表記", "備考", "例外")
_DELETE = "（削除）"
_DELETION = re.compile(r"[(（](?:削除|トル|delete)[)）]|トルツメ", re.IGNORECASE)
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
    "“{wrong}” has no right form; give one, 〃 for the one above, or （削除） to delete it",
    "「{wrong}」に対する使う表記がありません。表記か、上と同じなら「〃」、削除するなら「（削除）」を入れてください",
)
_NO_WRONG_FORMS = Message(
    "{path}: no row has a wrong form, so nothing would be marked",
    "{path}: 使わない表記が1つもないため、何も検出しません",
)
_NO_RULES = Message("{path}: holds no rules", "{path}: ルールがありません")


class StyleEntry(NamedTuple):
    wrong: tuple[str, ...]  # plain text or /regular expressions/; none means `right` in another width or case
    right: str  # empty deletes
    note: str = ""
    exceptions: tuple[str, ...] = ()
    source: str = ""

    def rule(self) -> HouseRule:
        """Raises ProofreaderError for a bad pattern."""
        with naming(self.source):
            rule = house_rule(self.wrong, self.right)
        return rule._replace(note=self.note, exceptions=self.exceptions, source=self.source)


def load_table(path: Path) -> tuple[HouseRule, ...]:
    """Raises ProofreaderError, naming the row."""
    entries = read_style_table(path)
    if entries and not any(entry.wrong or has_width_or_case(entry.right) for entry in entries):
        raise ProofreaderError(_NO_WRONG_FORMS.format(path=path))
    return tuple(entry.rule() for entry in entries)


def read_style_table(path: Path) -> list[StyleEntry]:
    """Raises ProofreaderError, naming the row."""
    sheets = read_sheets(path)
    if not sheets:
        raise ProofreaderError(_NO_RULES.format(path=path))
    return [entry for record in records_in(sheets, Columns.of("style")) if (entry := _entry(record))]


def write_style_table(entries: Iterable[StyleEntry], path: Path) -> None:
    """Write CSV or TSV that Excel opens, and that `read_style_table` gives back. Raises ProofreaderError."""
    rows = [(_cell(e.wrong), _cell([e.right]) if e.right else _DELETE, e.note, _cell(e.exceptions)) for e in entries]
    write_rows(path, [_HEADER, *rows])


def _entry(record: Record) -> StyleEntry | None:
    """None for a heading or a remark between the rules."""
    right_cells = record.values("right")
    deletes = bool(_DELETION.fullmatch(record.value("right")))
    rights, right_remarks = ([""], []) if deletes else _forms(right_cells, _ALTERNATIVES)
    # Where the right form has a comma, one in the wrong form is a part of it too.
    has_commas = any(_PUNCTUATION.search(cell) for cell in right_cells)
    wrong, remarks = _forms(record.values("wrong"), _ALTERNATIVES if has_commas else _LIST)
    if not rights:
        if not wrong or (sum(map(bool, record.row.cells)) == 1 and _HEADING.fullmatch(wrong[0])):
            return None
        raise record.row.error(_NO_RIGHT_FORM.format(wrong=wrong[0]))
    notes = [*record.values("note"), *remarks, *right_remarks, " / ".join(rights) if rights[1:] else ""]
    exceptions, _ = _forms(record.values("exceptions"), _LIST)
    return StyleEntry(tuple(wrong), rights[0], " ".join(" ".join(notes).split()), tuple(exceptions), record.row.place)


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


def _cell(forms: Sequence[str]) -> str:
    def reads_back(form: str) -> bool:
        return _forms([form], _LIST)[0] == [form] and not _DELETION.fullmatch(form) and form not in DITTO_MARKS

    # A rule between two headings, such as NG → OK, must not look like a header.
    columns = Columns.of("style")
    return "\n".join(form if reads_back(form) and not columns.named(form) else f"「{form}」" for form in forms)
