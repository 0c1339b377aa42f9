"""The verbal compound expressions of the text, with their counts. Shown while their layer is on."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QModelIndex
from PySide6.QtWidgets import QVBoxLayout, QWidget

from proofreader.ui.dialogs.prompts import showing_errors
from proofreader.ui.labels import expression_class_name
from proofreader.ui.pacing import Paced
from proofreader.ui.page.places import Place
from proofreader.ui.table import Table
from proofreader.ui.widgets import button, label, row, stack
from proofreader.ui.workspace import Workspace

if TYPE_CHECKING:
    from proofreader.engine.rules.expressions import Expression, GlossaryRow

_REFRESH_MS = 400


class GlossaryPanel(QWidget):
    def __init__(self, workspace: Workspace, export: Callable[[], None]) -> None:
        super().__init__(workspace.window)
        self._workspace, self._export = workspace, export
        columns = {self.tr("Expression"): 9, self.tr("Count"): 3, self.tr("Meaning"): 0}
        self.table = Table(self.tr("Expressions"), columns, self._cells)
        self.table.setObjectName("glossary")
        self.table.clicked.connect(self._go_to_next_use)
        self.table.activated.connect(self._go_to_next_use)
        heading = row(
            label(self.tr("Expressions"), wrap=False), None, button(self.tr("Export CSV…"), self._save, "quiet")
        )
        heading.setContentsMargins(12, 4, 4, 4)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        stack(layout, [heading, self.table])
        self._timer = Paced(self, _REFRESH_MS, self._refresh)
        workspace.live.marks_changed.connect(self._refresh_soon)
        workspace.preferences.changed.connect(self._follow_preferences)
        self._follow_preferences()

    def _follow_preferences(self) -> None:
        shown = self._workspace.preferences.now.show_expressions
        self.setVisible(shown)
        self._workspace.live.want_expressions(shown)
        self._refresh_soon()

    def _refresh_soon(self) -> None:
        if not self.isHidden():
            self._timer.soon()

    def _uses(self) -> list[tuple[int, "Expression"]]:
        layers = map(self._workspace.live.layers.get, self._workspace.buffer.ids)
        return [(line, use) for line, found in enumerate(layers) if found for use in found.expressions]

    def _refresh(self) -> None:
        from proofreader.engine.rules.expressions import glossary  # The start should not wait for the analyser.

        rows = glossary(use for _, use in self._uses())
        if rows != self.table.rows.items:
            scrolled = self.table.verticalScrollBar().value()
            self.table.fill(rows)
            self.table.verticalScrollBar().setValue(scrolled)

    def _cells(self, entry: "GlossaryRow") -> tuple[str, ...]:
        return entry.headword, f"{entry.occurrences:,}", entry.gloss or f"({expression_class_name(entry.category)})"

    def _go_to_next_use(self, index: QModelIndex) -> None:
        editor, headword = self._workspace.editor, self.table.rows.items[index.row()].headword
        uses = [
            (Place(line, use.start), Place(line, use.end)) for line, use in self._uses() if use.headword == headword
        ]
        for start, end in ([use for use in uses if use[0] >= editor.caret] or uses)[:1]:
            editor.select(start, end)

    def _save(self) -> None:
        with showing_errors(self):
            self._export()
