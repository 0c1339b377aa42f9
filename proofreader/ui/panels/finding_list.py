"""The list of findings. It is a one-column table, since Qt's list view measures every row at each change."""

from collections.abc import Callable, Hashable, Sequence
from itertools import groupby
from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QHeaderView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from proofreader.engine.core.findings import Finding
from proofreader.tools.excerpts import shortened
from proofreader.ui.checking.live import Mark
from proofreader.ui.labels import family_name, kind_name, rule_title, suggestion_name
from proofreader.ui.language import say
from proofreader.ui.markup import plain
from proofreader.ui.panels.finding_row import INDENT, RowText, heading_height, paint_heading, paint_row
from proofreader.ui.review.folding import Entry, fold_key
from proofreader.ui.table import ROOT, Index, TableView
from proofreader.ui.theme import current_theme

_LONGEST_TEXT = 60
_COUNT_EMS = 6  # at the right of a folded row, where a click unfolds it


class FindingModel(QAbstractListModel):
    def __init__(self, context: Callable[[Mark], tuple[str, str]]) -> None:
        super().__init__()
        self.context = context
        self.rows: list[Entry] = []
        # All by row.
        self.headings: dict[int, str] = {}  # above the first row of each group
        self.folds: dict[int, Sequence[Entry]] = {}  # where there are several findings, the row of the first has all
        self.unfolded: set[int] = set()  # the rows of the others, where they are shown

    def replace(self, rows: list[Entry]) -> None:
        """Without a reset, which would lose the scroll position."""
        if len(rows) > len(self.rows):
            self.beginInsertRows(ROOT, len(self.rows), len(rows) - 1)
            self.rows = rows
            self.endInsertRows()
        elif len(rows) < len(self.rows):
            self.beginRemoveRows(ROOT, len(rows), len(self.rows) - 1)
            self.rows = rows
            self.endRemoveRows()
        self.rows = rows

    def hidden_in(self, row: int) -> Sequence[Entry]:
        """The findings that a folded row stands for."""
        return () if row + 1 in self.unfolded else self.folds.get(row, ())

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        mark = self.rows[index.row()][1]
        finding = mark.finding
        if role == Qt.ItemDataRole.AccessibleTextRole:
            times = f" ×{len(fold)}" if (fold := self.hidden_in(index.row())) else ""
            sentence = finding.whole_text.join(self.context(mark))
            return f"{kind_name(finding.kind)}: {self.headline(finding)}{times}. {say(finding.message)} {sentence}"
        return plain(shortened(say(finding.message), 300)) if role == Qt.ItemDataRole.ToolTipRole else None

    def headline(self, finding: Finding) -> str:
        return f"{shortened(finding.whole_text, _LONGEST_TEXT)} {_fix(finding)}".rstrip()


def _fix(finding: Finding) -> str:
    return f"→ {suggestion_name(finding.suggestions[0], _LONGEST_TEXT)}" if finding.suggestions else ""


class _Row(QStyledItemDelegate):
    def __init__(self, parent: "FindingList") -> None:
        super().__init__(parent)
        self._list, self._model = parent, parent.findings

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        row, rect, theme = index.row(), option.rect, current_theme()
        painter.save()
        if heading := self._model.headings.get(row):
            rect = paint_heading(painter, rect, heading)
        if option.state & (QStyle.StateFlag.State_Selected | QStyle.StateFlag.State_MouseOver):
            is_selected = option.state & QStyle.StateFlag.State_Selected
            painter.fillRect(rect, QColor(theme.selection if is_selected else theme.hover))
        paint_row(painter, rect.adjusted(INDENT * (row in self._model.unfolded), 0, 0, 0), self._text(row))
        painter.restore()

    def _text(self, row: int) -> RowText:
        line, mark = self._list.shown_in(row)
        place = self.tr("Line {line}").format(line=line + 1)
        if fold := self._model.folds.get(row):
            place = f"×{len(fold):,} {'▸' if self._model.hidden_in(row) else '▾'}"
        return RowText(mark.finding, *self._model.context(mark), _fix(mark.finding), self._caption(mark.finding), place)

    def _caption(self, finding: Finding) -> str:
        if self._list.by_rule:
            return rule_title(finding.rule)
        kind, family = kind_name(finding.kind), family_name(finding.family)
        return kind if not finding.family else family if family.startswith(kind) else f"{kind} · {family}"


class FindingList(TableView):
    chosen = Signal(object)  # a Mark
    entered_card = Signal()
    escaped = Signal()

    def __init__(self, context: Callable[[Mark], tuple[str, str]]) -> None:
        """`context` gives the text before and after a mark."""
        super().__init__()
        self.findings = FindingModel(context)
        self.by_rule = False
        self._folds: Sequence[Sequence[Entry]] = ()
        self._heading: Callable[[Finding], str] = lambda _: ""
        self._open: set[Hashable] = set()
        self._current: Mark | None = None
        self.setObjectName("findings")
        self.setAccessibleName(self.tr("Findings"))
        self.setModel(self.findings)
        self.setItemDelegate(_Row(self))
        self.setMouseTracking(True)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().height() + 12)
        self.clicked.connect(self._choose)

    def show_folds(self, folds: Sequence[Sequence[Entry]], by_rule: bool, heading: Callable[[Finding], str]) -> None:
        """Neighbours with the same heading stand under it."""
        self._folds, self.by_rule, self._heading = folds, by_rule, heading
        self._lay_out()

    def shown_in(self, row: int) -> Entry:
        """A folded row shows its first finding, or the one that is open."""
        fold = self.findings.hidden_in(row) if self._current else ()
        return next((entry for entry in fold if entry[1] == self._current), self.findings.rows[row])

    def point_at(self, mark: Mark | None, scroll: bool) -> None:
        self._current = mark
        rows = range(len(self.findings.rows)) if mark else ()
        row = next((row for row in rows if self.shown_in(row)[1] == mark), None)
        if row is None:
            self.clearSelection()
        else:
            self.setAutoScroll(scroll)
            self.setCurrentIndex(self.findings.index(row))
            self.setAutoScroll(True)
            self.update(self.currentIndex())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        before = self.currentIndex()
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space) and before.isValid():
            self._choose(before)
            self.entered_card.emit()
        elif event.key() in (Qt.Key.Key_Right, Qt.Key.Key_Left) and before.isValid():
            self._unfold(before.row(), event.key() == Qt.Key.Key_Right)
        elif event.key() == Qt.Key.Key_Escape:
            self.escaped.emit()
        else:
            super().keyPressEvent(event)
            if self.currentIndex() != before:
                self._choose(self.currentIndex())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        point = event.position().toPoint()
        row = self.indexAt(point).row()
        super().mouseReleaseEvent(event)
        if (
            row in self.findings.folds
            and point.x() > self.viewport().width() - _COUNT_EMS * self.fontInfo().pixelSize()
        ):
            self._unfold(row, bool(self.findings.hidden_in(row)))

    def _unfold(self, row: int, is_open: bool) -> None:
        mark = self.shown_in(row)[1]
        key = fold_key(mark.finding, self.by_rule)
        self._open.add(key) if is_open else self._open.discard(key)
        self._lay_out()
        self.chosen.emit(mark)

    def _lay_out(self) -> None:
        model, earlier = self.findings, self.findings.headings
        rows: list[Entry] = []
        model.headings, model.folds, model.unfolded = {}, {}, set()
        for heading, neighbours in groupby(self._folds, key=lambda fold: self._heading(fold[0][1].finding)):
            folds = list(neighbours)
            model.headings[len(rows)] = f"{heading}  {sum(map(len, folds)):,}"
            for fold in folds:
                shown = fold if self._open and fold_key(fold[0][1].finding, self.by_rule) in self._open else fold[:1]
                if len(fold) > 1:
                    model.folds[len(rows)] = fold
                    model.unfolded.update(range(len(rows) + 1, len(rows) + len(shown)))
                rows += shown
        model.replace(rows)
        for row in earlier.keys() ^ model.headings.keys():
            extra = heading_height(self.fontMetrics()) if row in model.headings else 0
            self.setRowHeight(row, self.verticalHeader().defaultSectionSize() + extra)
        self.viewport().update()

    def _choose(self, index: QModelIndex) -> None:
        self.chosen.emit(self.shown_in(index.row())[1])
