"""The house style: its rules, the built-in styles, and the files that it is read from."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QLayout, QLineEdit, QPushButton, QTabWidget, QVBoxLayout, QWidget

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.rules.house.built_in import built_in_styles, in_force
from proofreader.formats import FileFilter
from proofreader.ui.dialogs.base import Dialog
from proofreader.ui.dialogs.prompts import choose, file_to_save, files_to_open, showing_errors
from proofreader.ui.dialogs.style_rule import RuleStoreChoice
from proofreader.ui.dialogs.style_table import StyleRows, StyleTable, cells_of
from proofreader.ui.dialogs.try_it import TryItLine
from proofreader.ui.language import say
from proofreader.ui.table import Table
from proofreader.ui.widgets import button, label, row, stack
from proofreader.ui.workspace import Workspace
from proofreader.workspace.loading import styles_for
from proofreader.workspace.style.files import TABLE_SUFFIXES, load_style
from proofreader.workspace.style.sheet import export_rows, remove_rows, restore_rows, sheet_rows

_STYLES = FileFilter(
    Message("Tables and prh rules", "表記ルールの表・prh ファイル"), (*TABLE_SUFFIXES, ".yml", ".yaml")
)
_EXPORTED = FileFilter(Message("Table for Excel", "Excel 用の表"), (".csv",))
_SUMMARY_INDENT = 22


class HouseStyleDialog(Dialog):
    """Each change is stored at once, and `reload` is called."""

    def __init__(self, workspace: Workspace, reload: Callable[[], None]) -> None:
        super().__init__(workspace.window, self.tr("House Style"))
        self._preferences, self._reload = workspace.preferences, reload
        self._manuscript = workspace.buffer.document.path
        self.store = RuleStoreChoice(self._manuscript)
        self.try_it = TryItLine(workspace)
        self.finished.connect(self.try_it.stop)
        self.outcome = label(style="muted")
        self.tabs = QTabWidget()
        self._add_tab(self.tr("Rules"), *self._rules_page())
        self._add_tab(self.tr("Built-in styles"), *self._styles_page())
        self._add_tab(self.tr("Files"), *self._files_page())
        self.arrange(self.tabs, self.try_it)
        self.resize(940, 620)
        self._refresh()

    def _add_tab(self, title: str, *items: QWidget | QLayout) -> None:
        page = QWidget()
        layout = QVBoxLayout(page)
        layout.setContentsMargins(0, 10, 0, 0)
        stack(layout, items)
        self.tabs.addTab(page, title)

    def _rules_page(self) -> list[QWidget | QLayout]:
        self.search = QLineEdit(placeholderText=self.tr("Search"), clearButtonEnabled=True)
        self.search.setAccessibleName(self.tr("Search"))
        self.search.textChanged.connect(self._refresh)
        self.table = StyleTable(StyleRows(self.store.folder))
        self.table.rows.stored.connect(self._apply)
        self.table.rows.refused.connect(lambda cause: self._tell(say(cause), "problem"))
        self.table.selectionModel().selectionChanged.connect(self._enable_buttons)
        self._remove = self._command(self.tr("Remove"), self._remove_rules)
        self._restore = self._command(self.tr("Restore"), lambda: restore_rows(self.table.selected()))
        self._export = self._command(self.tr("Export…"), self._export_rules)
        add = button(self.tr("Add a rule"), self.table.start_new_row)
        return [
            row(self.search, label(self.tr("Keep my changes in"), wrap=False), self.store),
            self.table,
            self.outcome,
            row(add, self._remove, self._restore, None, self._command(self.tr("Import…"), self._import), self._export),
        ]

    def _styles_page(self) -> list[QWidget | QLayout]:
        self.styles: dict[str, QCheckBox] = {}
        column = QVBoxLayout()
        for name, style in built_in_styles().items():
            self.styles[name] = box = QCheckBox(say(style.title))
            box.setChecked(name in self._preferences.now.built_in_styles)
            box.clicked.connect(partial(self._choose_style, name))
            summary = label(say(style.summary), "muted")
            summary.setContentsMargins(_SUMMARY_INDENT, 0, 0, 8)
            stack(column, [box, summary])
        column.addStretch()
        explanation = self.tr("Your own rules come before these. Review ▸ Rules has a switch for each of their parts.")
        return [column, label(explanation, "muted")]

    def _files_page(self) -> list[QWidget | QLayout]:
        columns = {self.tr("File"): 0, self.tr("Rules"): 8, self.tr("Loaded"): 12}
        self.files = Table(self.tr("Files"), columns, self._file_cells)
        self.files.setTextElideMode(Qt.TextElideMode.ElideLeft)
        self.files.when_empty = self.tr("No file is loaded.")
        self.files.selectionModel().selectionChanged.connect(self._enable_buttons)
        self._unload = self._command(self.tr("Stop using"), self._unload_files)
        explanation = self.tr(
            "These files are read again whenever they change, and never written. One called house-style or 表記ルール "
            "(.xlsx, .csv), or prh.yml, in the manuscript's folder or above it is loaded automatically."
        )
        return [
            label(explanation),
            self.files,
            row(self._command(self.tr("Import…"), self._import), self._unload, None),
        ]

    def _command(self, title: str, action: Callable[[], None]) -> QPushButton:
        def perform() -> None:
            self._apply()
            with showing_errors(self):
                action()
            self._reload()
            self._refresh()

        return button(title, perform)

    def _apply(self) -> None:
        self._tell(self.tr("Double-click a cell to edit it. With “Do not write” empty, a word is accepted as it is."))
        self._reload()
        self.try_it.refresh()
        self._enable_buttons()

    def _tell(self, text: str, style: str = "muted") -> None:
        self.outcome.setText(text)
        self.outcome.setObjectName(style)
        self.outcome.style().polish(self.outcome)

    def _refresh(self) -> None:
        wanted, rows = self.search.text().casefold(), sheet_rows(self._manuscript, self._chosen())
        self.table.rows.fill([rule for rule in rows if not wanted or wanted in " ".join(cells_of(rule)).casefold()])
        self.table.when_empty = (
            self.tr("No rule matches.")
            if rows
            else self.tr("There are no rules yet. Add one, import your team's spreadsheet, or pick a built-in style.")
        )
        self.files.fill(styles_for(self._manuscript, self._chosen()))
        self.try_it.refresh()
        self._enable_buttons()
        if not self.outcome.text():
            self._apply()

    def _enable_buttons(self) -> None:
        selected = self.table.selected()
        self._remove.setEnabled(any(not rule.is_off for rule in selected))
        self._restore.setEnabled(bool(selected) and all(rule.own and rule.original for rule in selected))
        self._export.setEnabled(bool(self.table.rows.items))
        self._unload.setEnabled(any(path in self._chosen() for path in self.files.selected()))

    def _remove_rules(self) -> None:
        selected = self.table.selected()
        if (typed := sum(bool(rule.own and rule.own.entry) for rule in selected)) > 1:
            choose(self, self.tr("Delete {count} of your own rules?").format(count=typed), self.tr("Delete"))
        remove_rows(selected, self.store.folder())

    def _export_rules(self) -> None:
        suggested = (self._manuscript or Path("manuscript")).with_name(self.tr("Exported style") + ".csv")
        path = file_to_save(self, self.tr("Export the House Style"), [_EXPORTED], suggested)
        left_out = export_rows(sheet_rows(self._manuscript, self._chosen()), path, self.files.rows.items)
        text = self.tr("Exported to {name}.").format(name=path.name)
        if left_out:
            text += " " + self.tr("Rules left out, as they need prh's options: {count}").format(count=left_out)
        self._tell(text)

    def _import(self) -> None:
        paths = files_to_open(self, self.tr("Import a House Style"), [_STYLES], self._manuscript)
        count = sum(len(load_style(path)) for path in paths)  # A bad file is refused now, with its cause.
        self._keep([*self._chosen(), *paths])
        self._refresh()
        self.table.show_first_of(paths)
        text = self.tr("Rules read: {count}. The file itself is never changed; your edits are kept apart from it.")
        self._tell(text.format(count=count))

    def _unload_files(self) -> None:
        self._keep([path for path in self._chosen() if path not in self.files.selected()])

    def _choose_style(self, name: str, _checked: bool = False) -> None:
        chosen = self.styles[name].isChecked()
        others = tuple(other for other in self._preferences.now.built_in_styles if other != name)
        self._preferences.update(built_in_styles=in_force((*others, name) if chosen else others))
        for other, box in self.styles.items():
            box.setChecked(other in self._preferences.now.built_in_styles)
        self.try_it.refresh()

    def _chosen(self) -> list[Path]:
        return [Path(name) for name in self._preferences.now.style_files]

    def _keep(self, paths: list[Path]) -> None:
        self._preferences.update(style_files=tuple(dict.fromkeys(map(str, paths))))

    def _file_cells(self, path: Path) -> tuple[str, ...]:
        try:
            size = f"{len(load_style(path)):,}"
        except ProofreaderError:
            size = self.tr("Unreadable")  # The window's notice gives the cause.
        return str(path), size, self.tr("By you") if path in self._chosen() else self.tr("Automatically")
