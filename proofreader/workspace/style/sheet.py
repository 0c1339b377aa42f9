"""Every house rule of a manuscript as one table that can be edited. Changes go to the user's own rules."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.settings import HouseRule
from proofreader.workspace.loading import styles_for
from proofreader.workspace.stores import team_folder
from proofreader.workspace.style.files import load_style
from proofreader.workspace.style.own_rules import OwnRule, key_of, style_store
from proofreader.workspace.style.table import StyleEntry, write_style_table

_HAS_OPTIONS = Message(
    "This rule uses prh options that a table cannot hold. Edit it in {source}, or remove it here and add another.",
    "表では表せない prh のオプションがあります。{source} で編集するか、ここで外して追加し直してください。",
)
_TWICE = Message("There is already a rule for “{form}”.", "「{form}」のルールはすでにあります。")
_IN_USE = Message(
    "{path} is a house style in use, and may hold more than this table does. Choose another name.",
    "{path} は使用中の表記ルールで、この表にない内容を含むことがあります。別の名前を付けてください。",
)


class SheetRow(NamedTuple):
    original: HouseRule | None = None  # as its file has it
    file: Path | None = None
    own: OwnRule | None = None
    folder: Path | None = None  # whose store has `own`; None for the personal one

    @property
    def entry(self) -> StyleEntry | None:
        """None only in a row that is still to be typed."""
        return (self.own and self.own.entry) or (self.original and StyleEntry.of(self.original))

    @property
    def is_off(self) -> bool:
        return self.own is not None and self.own.entry is None

    @property
    def fits_a_table(self) -> bool:
        rule = None if self.own else self.original
        return rule is None or (not rule.word_boundary and rule.must_be_empty is None)


def sheet_rows(manuscript: Path | None, style_files: Sequence[Path]) -> list[SheetRow]:
    """The user's own rules, newest first, then each file's. A file that cannot be read adds none."""
    own = list(_own_rows(manuscript))
    replacing = {row.own.replaces: row for row in reversed(own) if row.own and row.own.replaces}
    from_files = []
    for path in styles_for(manuscript, style_files):
        with suppress(ProofreaderError):
            for rule in load_style(path):
                from_files.append(replacing.get(key_of(rule), SheetRow())._replace(original=rule, file=path))
    shown = {row.own for row in from_files}
    return [row for row in own if row.own not in shown and row.entry] + from_files


def change_row(row: SheetRow, entry: StyleEntry, folder: Path | None) -> SheetRow:
    """`folder` takes the rule unless the row is stored already. Raises ProofreaderError."""
    if row.original and not row.fits_a_table:
        raise ProofreaderError(_HAS_OPTIONS.format(source=row.original.source))
    folder = row.folder if row.own else folder
    replaces = key_of(row.original) if row.original else row.own and row.own.replaces
    new, store = OwnRule(entry._replace(source=""), replaces), style_store(folder)
    if any(other != row.own and store.are_rivals(other, new) for other in store.read()):
        raise ProofreaderError(_TWICE.format(form="、".join(entry.wrong) or entry.right))
    store.change([row.own] if row.own else [], [new])
    return row._replace(own=new, folder=folder)


def remove_rows(rows: Iterable[SheetRow], folder: Path | None) -> None:
    """A row of a file is only switched off."""
    rows = list(rows)
    restore_rows(rows)
    if switched_off := [OwnRule(None, key_of(row.original)) for row in rows if row.original]:
        style_store(folder).add(switched_off)


def restore_rows(rows: Sequence[SheetRow]) -> None:
    """Takes back all that the user did to them."""
    for folder in {row.folder for row in rows if row.own}:
        style_store(folder).remove(row.own for row in rows if row.own and row.folder == folder)


def export_rows(rows: Sequence[SheetRow], path: Path, in_use: Iterable[Path]) -> int:
    """Writes the rules in force, and returns how many a table could not hold. Raises ProofreaderError."""
    if path.exists() and any(other.exists() and path.samefile(other) for other in in_use):
        raise ProofreaderError(_IN_USE.format(path=path))
    in_force = [row for row in rows if not row.is_off]
    write_style_table([row.entry for row in in_force if row.entry and row.fits_a_table], path)
    return sum(not row.fits_a_table for row in in_force)


def _own_rows(manuscript: Path | None) -> Iterator[SheetRow]:
    for folder in [team_folder(manuscript), None] if manuscript else [None]:
        with suppress(ProofreaderError):
            yield from (SheetRow(own=rule, folder=folder) for rule in reversed(style_store(folder).read()))
