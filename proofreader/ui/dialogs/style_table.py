"""The house rules as a table to type in."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QFont
from PySide6.QtWidgets import QHeaderView, QTableView

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.ui.markup import plain
from proofreader.ui.table import Index, Rows, TableView
from proofreader.ui.theme import current_theme
from proofreader.workspace.style.sheet import SheetRow, change_row
from proofreader.workspace.style.table import StyleEntry

_Role = Qt.ItemDataRole
_BETWEEN_FORMS = "、"
_WRONG, _RIGHT, _NOTE, _EXCEPTIONS, _ORIGIN = range(5)
_EMS = {_WRONG: 13, _RIGHT: 11, _EXCEPTIONS: 11, _ORIGIN: 15}


class StyleRows(Rows[SheetRow]):
    """A cell is stored as soon as it has been typed."""

    stored = Signal()
    refused = Signal(Message)

    def __init__(self, folder: Callable[[], Path | None]) -> None:
        """`folder` says where a new rule is kept."""
        super().__init__()
        self._folder = folder
        self._headers = [
            self.tr("Do not write"),
            self.tr("Write"),
            self.tr("Note"),
            self.tr("Exceptions"),
            self.tr("From"),
        ]

    def fill(self, rows: list[SheetRow]) -> None:
        self.beginResetModel()
        self.items = rows
        self.endResetModel()

    def flags(self, index: Index) -> Qt.ItemFlag:
        editable = index.column() != _ORIGIN and not self.items[index.row()].is_off
        return super().flags(index) | (Qt.ItemFlag.ItemIsEditable if editable else Qt.ItemFlag.NoItemFlags)

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        row, column = self.items[index.row()], index.column()
        if role == _Role.ForegroundRole and (row.is_off or column == _ORIGIN):
            return QColor(current_theme().muted)
        if role == _Role.FontRole and row.is_off and column != _ORIGIN:
            font = QFont()
            font.setStrikeOut(True)
            return font
        if role not in (_Role.DisplayRole, _Role.EditRole, _Role.ToolTipRole):
            return None
        cell = self._origin(row) if column == _ORIGIN else cells_of(row)[column]
        if role == _Role.ToolTipRole:
            return plain(row.original.source if column == _ORIGIN and row.original else cell) if cell else None
        return cell

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        row = self.items[index.row()]
        if value == cells_of(row)[index.column()]:
            return False
        try:
            self.items[index.row()] = change_row(row, _with_cell(row, index.column(), value), self._folder())
        except ProofreaderError as error:
            self.refused.emit(error.message)
            return False
        self.dataChanged.emit(self.index(index.row(), _WRONG), self.index(index.row(), _ORIGIN))
        self.stored.emit()
        return True

    def _origin(self, row: SheetRow) -> str:
        if row.file is None:
            return "" if row.own is None else self.tr("Shared in the folder") if row.folder else self.tr("My own rules")
        if row.own is None:
            return row.file.name
        state = self.tr("Removed: {file}") if row.is_off else self.tr("Changed: {file}")
        return state.format(file=row.file.name)


class StyleTable(TableView):
    def __init__(self, rows: StyleRows) -> None:
        super().__init__()
        self.rows = rows
        self.setModel(rows)
        self.setAccessibleName(self.tr("Rules"))
        self.use_compact_rows()
        self.setShowGrid(True)
        triggers = QTableView.EditTrigger
        self.setEditTriggers(triggers.DoubleClicked | triggers.EditKeyPressed)
        header = self.horizontalHeader()
        header.setSectionResizeMode(_NOTE, QHeaderView.ResizeMode.Stretch)
        for column, ems in _EMS.items():
            header.resizeSection(column, ems * self.fontInfo().pixelSize())

    def selected(self) -> list[SheetRow]:
        return [self.rows.items[row] for row in sorted({index.row() for index in self.selectedIndexes()})]

    def show_first_of(self, files: list[Path]) -> None:
        first = next((number for number, row in enumerate(self.rows.items) if row.file in files), 0)
        self.scrollTo(self.rows.index(first, _WRONG), QTableView.ScrollHint.PositionAtTop)

    def start_new_row(self) -> None:
        self.rows.fill([SheetRow(), *(row for row in self.rows.items if row.entry)])
        first = self.rows.index(0, _WRONG)
        self.setCurrentIndex(first)
        self.setFocus()
        self.edit(first)


def cells_of(row: SheetRow) -> tuple[str, ...]:
    return row.entry.cells(_BETWEEN_FORMS) if row.entry else ("",) * _ORIGIN


def _with_cell(row: SheetRow, column: int, text: str) -> StyleEntry:
    """The other cells keep their values, which need not survive being read again as text."""
    cells = list(cells_of(row))
    cells[column] = text
    typed, old = StyleEntry.typed(*cells), row.entry
    return typed._replace(wrong=old.wrong) if old and column != _WRONG else typed
