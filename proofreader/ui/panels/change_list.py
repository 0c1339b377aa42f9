"""The changes between two versions, or a proof's corrections, to go through one by one."""

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QFrame, QVBoxLayout

from proofreader.tools.comparison import Comparison, Difference, Kind, Verdict
from proofreader.tools.excerpts import shortened, surroundings
from proofreader.ui.language import say
from proofreader.ui.markup import added, muted, plain, removed, wrong
from proofreader.ui.table import Rich, Table
from proofreader.ui.theme import current_theme
from proofreader.ui.widgets import button, label, row, stack

_LONGEST = 30
_CONTEXT = 12  # less than a Difference carries, so that a cut can be told from the end of the text
_SIGNS = {Verdict.MADE: "✓", Verdict.NOT_MADE: "✗", Verdict.DIFFERENT: "≠", None: "•"}


class ChangeList(QFrame):
    chosen = Signal(object)  # a Difference
    entered = Signal()  # The user wants to be in the text there.
    dismissed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("bar")
        self._comparison: Comparison | None = None
        self._is_filling = False
        self.summary = label()
        self.hide_made = QCheckBox(self.tr("Hide those that were made"))
        close = button("×", self.dismissed.emit, "quiet")
        close.setAccessibleName(self.tr("Close"))
        columns = {self.tr("Result"): 11, self.tr("Line"): 4, self.tr("Change"): 0}
        self.table = Table(self.tr("Changes"), columns, self._cells)
        self.table.setSelectionMode(Table.SelectionMode.SingleSelection)
        heading = row(self.summary, self.hide_made, close)
        heading.setStretch(0, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 4, 8, 8)
        layout.setSpacing(4)
        stack(layout, [heading, self.table])
        self.hide_made.toggled.connect(self._fill)
        self.table.selectionModel().currentRowChanged.connect(self._choose)
        self.table.clicked.connect(self._choose)
        self.table.doubleClicked.connect(self.entered)

    @property
    def current(self) -> Difference | None:
        return next(iter(self.table.selected()), None)

    def show_message(self, text: str) -> None:
        """In place of a comparison."""
        self._comparison = None
        self.summary.setText(text)
        self._fill()

    def show_comparison(self, comparison: Comparison) -> None:
        self._comparison = comparison
        self.summary.setText(say(comparison.summary()))
        self._fill()

    def step(self, step: int) -> None:
        if count := len(self.table.rows.items):
            at = self.table.currentIndex().row() if self.current else min(-step, 0)
            self.table.selectRow((at + step) % count)
            self._choose(self.table.currentIndex())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismissed.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.entered.emit()
        else:
            super().keyPressEvent(event)

    def _fill(self) -> None:
        """The user keeps their place in the list, and their caret."""
        comparison, earlier, at = self._comparison, self.current, self.table.currentIndex().row()
        hidden = Verdict.MADE if self.hide_made.isChecked() else ""
        rows = [difference for difference in comparison.to_read() if difference.verdict != hidden] if comparison else []
        self.hide_made.setVisible(bool(comparison and comparison.corrections))
        self.table.when_empty = self.tr("Nothing is left to look at.") if comparison else ""
        self._is_filling = True
        self.table.fill(rows)
        if earlier:
            same = (index for index, one in enumerate(rows) if (one[:3], one.around) == (earlier[:3], earlier.around))
            self.table.selectRow(next(same, min(at, len(rows)) - 1))
        self._is_filling = False

    def _choose(self, index: QModelIndex) -> None:
        if index.isValid() and not self._is_filling:
            self.chosen.emit(self.table.rows.items[index.row()])

    def _marked_up(self, old: str, new: str, verdict: Verdict | None) -> str:
        """Where a proof changed what nobody asked for, the old text is the right one."""
        if verdict is None and self._comparison and self._comparison.corrections is not None:
            return muted("［") + added(old) + muted("→") + wrong(new) + muted("］")
        return removed(old) + added(new)

    def _cells(self, difference: Difference) -> tuple[str, ...]:
        old, new, found = (
            shortened(t.replace("\n", "¶"), _LONGEST) for t in (difference.old, difference.new, difference.found)
        )
        if difference.kind is Kind.MOVED:
            source = self.tr("from line {line}").format(line=difference.old_range.start.line + 1)
            change = plain(new) + ("" if difference.verdict else muted(f"　{source}"))
        else:
            before, after = surroundings(*difference.around, _CONTEXT)
            change = plain(before) + self._marked_up(old, new, difference.verdict) + plain(after)
        if difference.verdict is Verdict.DIFFERENT:
            instead = self.tr("The proof has “{text}”.").format(text=found)
            change = f"<b>{plain(instead)}</b>　{change}"
        title = plain(f"{_SIGNS[difference.verdict]} {say(difference.title)}")
        if difference.verdict in (Verdict.NOT_MADE, Verdict.DIFFERENT):
            title = f'<b style="color: {current_theme().removed}">{title}</b>'
        return Rich(title), str(difference.new_range.start.line + 1), Rich(change)
