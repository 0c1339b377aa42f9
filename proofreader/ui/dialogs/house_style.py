"""The prh files that hold the house style."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import FileFilter
from proofreader.ui.dialogs.base import Dialog
from proofreader.ui.dialogs.prompts import files_to_open, showing_errors
from proofreader.ui.preferences import Preferences
from proofreader.ui.table import Table
from proofreader.ui.widgets import button, label, row
from proofreader.workspace.loading import styles_for
from proofreader.workspace.style.files import TABLE_SUFFIXES, load_style

_STYLES = FileFilter(
    Message("Tables and prh rules", "表記ルールの表・prh ファイル"), (*TABLE_SUFFIXES, ".yml", ".yaml")
)


class HouseStyleDialog(Dialog):
    def __init__(self, parent: QWidget, preferences: Preferences, manuscript: Path | None) -> None:
        super().__init__(parent, self.tr("House Style"))
        self._preferences, self._manuscript = preferences, manuscript
        self._sizes: dict[Path, str] = {}
        columns = {self.tr("File"): 0, self.tr("Rules"): 8, self.tr("Loaded"): 12}
        self.table = Table(self.tr("House Style"), columns, self._cells)
        self.table.setTextElideMode(Qt.TextElideMode.ElideLeft)
        self.table.when_empty = self.tr("No house style is loaded.")
        self._remove = button(self.tr("Remove"), self._remove_selected)
        explanation = self.tr(
            "Spelling rules in prh YAML are checked as you type. "
            "A prh.yml in the manuscript's folder, or in a folder above it, is loaded automatically."
        )
        self.arrange(
            label(explanation), self.table, row(button(self.tr("Load a file…"), self._add), self._remove, None)
        )
        self.resize(640, 340)
        self.table.selectionModel().selectionChanged.connect(self._enable_remove)
        self._refresh()

    def _chosen(self) -> list[Path]:
        return [Path(name) for name in self._preferences.now.style_files]

    def _cells(self, path: Path) -> tuple[str, ...]:
        return str(path), self._sizes[path], self.tr("By you") if path in self._chosen() else self.tr("Automatically")

    def _refresh(self) -> None:
        self._sizes = {path: self._size_of(path) for path in styles_for(self._manuscript, self._chosen())}
        self.table.fill(list(self._sizes))
        self._enable_remove()

    def _size_of(self, path: Path) -> str:
        try:
            return f"{_count_rules(path):,}"
        except ProofreaderError:
            return self.tr("Unreadable")  # The window's notice gives the cause.

    def _enable_remove(self) -> None:
        self._remove.setEnabled(any(path in self._chosen() for path in self.table.selected()))

    def _add(self) -> None:
        with showing_errors(self):
            paths = files_to_open(self, self.tr("Load a House Style"), [_STYLES], self._manuscript)
            for path in paths:
                _count_rules(path)  # A bad file is refused now, with its cause.
            self._keep([*self._chosen(), *paths])

    def _remove_selected(self) -> None:
        self._keep([path for path in self._chosen() if path not in self.table.selected()])

    def _keep(self, paths: list[Path]) -> None:
        self._preferences.update(style_files=tuple(dict.fromkeys(map(str, paths))))
        self._refresh()


def _count_rules(path: Path) -> int:
    return len(load_style(path))
