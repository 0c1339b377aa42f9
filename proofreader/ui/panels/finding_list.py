"""The list of findings. It is a one-column table, since Qt's list view measures every row at each change."""

from itertools import groupby
from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFontMetrics, QKeyEvent, QPainter
from PySide6.QtWidgets import QHeaderView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from proofreader.engine.core.findings import Finding
from proofreader.ui.checking.live import Mark
from proofreader.ui.labels import family_name, kind_name, suggestion_name
from proofreader.ui.language import say
from proofreader.ui.markup import plain, shortened
from proofreader.ui.page.strokes import draw_mark
from proofreader.ui.table import ROOT, Index, TableView
from proofreader.ui.theme import current_theme

_LONGEST_TEXT = 60


class FindingModel(QAbstractListModel):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[tuple[int, Mark]] = []  # each after the index of its line
        self.headings: dict[int, str] = {}  # above the first row of each group

    def replace(self, rows: list[tuple[int, Mark]]) -> None:
        """Without a reset, which would lose the scroll position."""
        if rows == self.rows:
            return
        if len(rows) > len(self.rows):
            self.beginInsertRows(ROOT, len(self.rows), len(rows) - 1)
            self.rows = rows
            self.endInsertRows()
        elif len(rows) < len(self.rows):
            self.beginRemoveRows(ROOT, len(rows), len(self.rows) - 1)
            self.rows = rows
            self.endRemoveRows()
        self.rows = rows
        if rows:
            self.dataChanged.emit(self.index(0), self.index(len(rows) - 1))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        finding = self.rows[index.row()][1].finding
        if role == Qt.ItemDataRole.AccessibleTextRole:
            return f"{kind_name(finding.kind)}: {self.headline(finding)}. {say(finding.message)}"
        return plain(shortened(say(finding.message), 300)) if role == Qt.ItemDataRole.ToolTipRole else None

    def headline(self, finding: Finding) -> str:
        text = shortened(finding.whole_text, _LONGEST_TEXT)
        if not finding.suggestions:
            return text
        return f"{text} → {suggestion_name(finding.suggestions[0], _LONGEST_TEXT)}"


class _Row(QStyledItemDelegate):
    def __init__(self, model: FindingModel, parent: QTableView) -> None:
        super().__init__(parent)
        self._model = model

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        line, (_, finding) = self._model.rows[index.row()]
        theme, metrics = current_theme(), option.fontMetrics
        painter.save()
        option = QStyleOptionViewItem(option)
        if heading := self._model.headings.get(index.row()):
            option.rect = self._paint_heading(painter, option, heading)
        if option.state & (QStyle.StateFlag.State_Selected | QStyle.StateFlag.State_MouseOver):
            is_selected = option.state & QStyle.StateFlag.State_Selected
            painter.fillRect(option.rect, QColor(theme.selection if is_selected else theme.hover))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        top = QRect(option.rect.left() + 14, option.rect.top() + 5, option.rect.width() - 22, metrics.height())
        headline = metrics.elidedText(self._model.headline(finding), Qt.TextElideMode.ElideRight, top.width())
        painter.setPen(QColor(theme.text))
        painter.drawText(top, Qt.TextFlag.TextSingleLine, headline)
        marked = min(metrics.horizontalAdvance(shortened(finding.whole_text, _LONGEST_TEXT)), top.width())
        box = QRectF(top.left() - 1, top.top() + 1, marked + 2, top.height() - 1)
        draw_mark(painter, finding.kind, box, theme.colour(finding.kind))
        font = painter.font()
        font.setPointSizeF(font.pointSizeF() * 0.86)
        painter.setFont(font)
        bottom = top.translated(0, top.height() + 4)
        painter.setPen(theme.colour(finding.kind))
        times = f"  ×{finding.count:,}" if finding.count > 1 else ""
        painter.drawText(bottom, Qt.AlignmentFlag.AlignLeft, self._caption(finding) + times)
        painter.setPen(QColor(theme.muted))
        painter.drawText(bottom, Qt.AlignmentFlag.AlignRight, self.tr("Line {line}").format(line=line + 1))
        painter.restore()

    def _caption(self, finding: Finding) -> str:
        kind, family = kind_name(finding.kind), family_name(finding.family)
        if self._model.headings or not finding.family:
            return kind
        return family if family.startswith(kind) else f"{kind}  ·  {family}"

    def _paint_heading(self, painter: QPainter, option: QStyleOptionViewItem, heading: str) -> QRect:
        """Returns the room that is left below it."""
        theme, height = current_theme(), _heading_height(option.fontMetrics)
        band = QRect(option.rect.left(), option.rect.top(), option.rect.width(), height)
        painter.fillRect(band, QColor(theme.hover))
        painter.setPen(QColor(theme.muted))
        painter.drawText(band.adjusted(14, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, heading)
        return option.rect.adjusted(0, height, 0, 0)


def _heading_height(metrics: QFontMetrics) -> int:
    return metrics.height() + 8


class FindingList(TableView):
    chosen = Signal(object)  # a Mark
    entered_card = Signal()
    escaped = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.findings = FindingModel()
        self.setObjectName("findings")
        self.setAccessibleName(self.tr("Findings"))
        self.setModel(self.findings)
        self.setItemDelegate(_Row(self.findings, self))
        self.setMouseTracking(True)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().height() + 12)
        self.clicked.connect(self._choose)

    def show_rows(self, rows: list[tuple[int, Mark]], grouped: bool) -> None:
        headings, first = {}, 0
        for family, group in groupby(rows if grouped else (), key=lambda entry: entry[1].finding.family):
            size = len(list(group))
            headings[first] = f"{family_name(family)}  {size:,}"
            first += size
        earlier, self.findings.headings = self.findings.headings, headings
        self.findings.replace(rows)
        for row in earlier.keys() ^ headings.keys():
            extra = _heading_height(self.fontMetrics()) if row in headings else 0
            self.setRowHeight(row, self.verticalHeader().defaultSectionSize() + extra)

    def point_at(self, mark: Mark | None, scroll: bool) -> None:
        row = (
            next((row for row, (_, listed) in enumerate(self.findings.rows) if listed == mark), None) if mark else None
        )
        if row is None:
            self.clearSelection()
        else:
            self.setAutoScroll(scroll)
            self.setCurrentIndex(self.findings.index(row))
            self.setAutoScroll(True)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        before = self.currentIndex()
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space) and before.isValid():
            self._choose(before)
            self.entered_card.emit()
            return
        if event.key() == Qt.Key.Key_Escape:
            self.escaped.emit()
            return
        super().keyPressEvent(event)
        if self.currentIndex() != before:
            self._choose(self.currentIndex())

    def _choose(self, index: QModelIndex) -> None:
        self.chosen.emit(self.findings.rows[index.row()][1])
