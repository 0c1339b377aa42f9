"""The bilingual term lists in use."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import FileFilter
from proofreader.ui.dialogs.base import Dialog
from proofreader.ui.dialogs.prompts import files_to_open, showing_errors
from proofreader.ui.preferences import Preferences
from proofreader.ui.table import Table
from proofreader.ui.widgets import button, label, row
from proofreader.workspace.style.files import TABLE_SUFFIXES
from proofreader.workspace.terms import TBX_SUFFIXES, read_terms

_LISTS = FileFilter(Message("Term lists", "用語集"), (*TABLE_SUFFIXES, *TBX_SUFFIXES))


class TermListsDialog(Dialog):
    def __init__(self, parent: QWidget, preferences: Preferences, manuscript: Path | None) -> None:
        super().__init__(parent, self.tr("Term Lists"))
        self._preferences, self._manuscript = preferences, manuscript
        columns = {self.tr("File"): 0, self.tr("Folder"): 0, self.tr("Terms"): 9}
        self.table: Table[tuple[Path, str]] = Table(
            self.windowTitle(), columns, lambda item: (item[0].name, str(item[0].parent), item[1])
        )
        self.table.when_empty = self.tr("No term list is loaded.")
        self._remove = button(self.tr("Remove"), self._remove_selected)
        explanation = self.tr(
            "Load a table (CSV, TSV, Excel) with the columns 日本語 and English, or a TBX file. "
            "Other spellings and forbidden forms of its terms are marked, and pointing at a term shows its English."
        )
        load = button(self.tr("Load a file…"), self._add)
        self.arrange(label(explanation), self.table, row(load, self._remove, None))
        self.resize(640, 340)
        self.table.selectionModel().selectionChanged.connect(self._enable_remove)
        self._refresh()
        load.setFocus()

    def _chosen(self) -> list[Path]:
        return [Path(name) for name in self._preferences.now.term_files]

    def _refresh(self) -> None:
        self.table.fill([(path, self._size_of(path)) for path in self._chosen()])
        self._enable_remove()

    def _size_of(self, path: Path) -> str:
        try:
            return f"{len(read_terms(path)):,}"
        except ProofreaderError:
            return self.tr("Unreadable")  # The window's notice gives the cause.

    def _enable_remove(self) -> None:
        self._remove.setEnabled(bool(self.table.selected()))

    def _add(self) -> None:
        with showing_errors(self):
            paths = files_to_open(self, self.tr("Load a Term List"), [_LISTS], self._manuscript)
            for path in paths:
                read_terms(path)  # A bad file is refused now, with its cause.
            self._keep([*self._chosen(), *paths])

    def _remove_selected(self) -> None:
        self._keep([path for path in self._chosen() if path not in dict(self.table.selected())])

    def _keep(self, paths: list[Path]) -> None:
        self._preferences.update(term_files=tuple(dict.fromkeys(map(str, paths))))
        self._refresh()
