"""A read-only table of items, with tick boxes if wanted. Cells are worked out only when they are shown."""

from collections.abc import Callable, Sequence
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, QPointF, Qt
from PySide6.QtGui import QAbstractTextDocumentLayout, QColor, QKeyEvent, QPainter, QPaintEvent, QTextDocument
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from proofreader.ui.markup import plain
from proofreader.ui.theme import current_theme

Index = QModelIndex | QPersistentModelIndex
Item = TypeVar("Item")
ROOT = QModelIndex()
_Role = Qt.ItemDataRole


class Rich(str):
    """A cell that is rich text."""


class Rows(QAbstractTableModel, Generic[Item]):
    """One item a row, under fixed headers."""

    def __init__(self) -> None:
        super().__init__()
        self.items: list[Item] = []
        self._headers: Sequence[str] = ()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.items)

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(self._headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        return self._headers[section] if (orientation, role) == (Qt.Orientation.Horizontal, _Role.DisplayRole) else None


class TableModel(Rows[Item]):
    def __init__(self, headers: Sequence[str], cells: Callable[[Item], Sequence[str]], tickable: bool) -> None:
        super().__init__()
        self.ticks: list[bool] = []
        self._headers, self._cells, self._tickable = headers, cells, tickable

    def cell(self, index: Index) -> str:
        return self._cells(self.items[index.row()])[index.column()]

    def tick(self, rows: Sequence[int], ticked: bool) -> None:
        for row in rows:
            self.ticks[row] = ticked
        if rows:
            self.dataChanged.emit(self.index(min(rows), 0), self.index(max(rows), 0))

    def flags(self, index: Index) -> Qt.ItemFlag:
        tickable = self._tickable and index.column() == 0
        return super().flags(index) | (Qt.ItemFlag.ItemIsUserCheckable if tickable else Qt.ItemFlag.NoItemFlags)

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.CheckStateRole and self._tickable and index.column() == 0:
            return Qt.CheckState.Checked if self.ticks[index.row()] else Qt.CheckState.Unchecked
        if role not in (_Role.DisplayRole, _Role.ToolTipRole, _Role.AccessibleTextRole):
            return None
        cell = self.cell(index)
        if role == _Role.ToolTipRole:
            return f"<span>{cell}</span>" if isinstance(cell, Rich) else cell and plain(cell)
        if isinstance(cell, Rich):
            return "" if role == _Role.DisplayRole else _laid_out(cell).toPlainText()
        return cell

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        self.tick([index.row()], Qt.CheckState(value) == Qt.CheckState.Checked)
        return True


class _RichCells(QStyledItemDelegate):
    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        model = index.model()
        if isinstance(model, TableModel) and isinstance(cell := model.cell(index), Rich):
            text = _laid_out(cell)
            text.setDefaultFont(option.font)
            painter.save()
            room = option.rect
            if text.idealWidth() > room.width():
                painter.setPen(QColor(current_theme().muted))
                painter.drawText(room, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, "… ")
                room = room.adjusted(0, 0, -option.fontMetrics.horizontalAdvance("… "), 0)
            painter.setClipRect(room)
            painter.translate(QPointF(option.rect.left(), option.rect.center().y() + 1 - text.size().height() / 2))
            text.documentLayout().draw(painter, QAbstractTextDocumentLayout.PaintContext())
            painter.restore()


class TableView(QTableView):
    """Plain rows, and a word of explanation when there are none."""

    def __init__(self) -> None:
        super().__init__()
        self.when_empty = ""
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()

    def use_compact_rows(self) -> None:
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 12)
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setHighlightSections(False)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.model().rowCount():
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(current_theme().muted))
                area = self.viewport().rect().adjusted(16, 32, -16, 0)
                painter.drawText(area, Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap, self.when_empty)


class Table(TableView, Generic[Item]):
    def __init__(
        self, name: str, columns: dict[str, int], cells: Callable[[Item], Sequence[str]], tickable: bool = False
    ) -> None:
        """`columns` gives each header its width in ems; 0 takes what is left."""
        super().__init__()
        self.rows = TableModel(list(columns), cells, tickable)
        self._tickable = tickable
        self.setModel(self.rows)
        self.setAccessibleName(name)
        self.setItemDelegate(_RichCells(self))
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.use_compact_rows()
        header = self.horizontalHeader()
        for column, ems in enumerate(columns.values()):
            if ems:
                header.resizeSection(column, max(ems * self.fontInfo().pixelSize(), header.sectionSizeHint(column)))
            else:
                header.setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)

    def fill(self, items: Sequence[Item], ticked: bool = False) -> None:
        self.rows.beginResetModel()
        self.rows.items, self.rows.ticks = list(items), [ticked] * len(items)
        self.rows.endResetModel()

    def tick_all(self, ticked: bool) -> None:
        self.rows.tick(range(len(self.rows.items)), ticked)

    def ticked(self) -> list[Item]:
        return [item for item, ticked in zip(self.rows.items, self.rows.ticks, strict=True) if ticked]

    def selected(self) -> list[Item]:
        return [self.rows.items[row] for row in self._selected_rows()]

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._tickable and event.key() == Qt.Key.Key_Space and self.currentIndex().isValid():
            current = self.currentIndex().row()
            self.rows.tick(self._selected_rows() or [current], not self.rows.ticks[current])
        else:
            super().keyPressEvent(event)

    def _selected_rows(self) -> list[int]:
        return sorted(index.row() for index in self.selectionModel().selectedRows())


def _laid_out(cell: Rich) -> QTextDocument:
    text = QTextDocument()
    text.setHtml(cell)
    return text
