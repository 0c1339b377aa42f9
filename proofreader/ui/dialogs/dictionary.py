"""Searching, editing, importing and exporting the user's words and ignored findings."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QPushButton, QTabWidget, QVBoxLayout, QWidget

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.settings import Ignored, UserWord
from proofreader.engine.japanese.kana import to_katakana
from proofreader.formats import FileFilter
from proofreader.ui.dialogs.base import Dialog
from proofreader.ui.dialogs.prompts import choose, confirm, file_to_save, files_to_open, showing_errors
from proofreader.ui.dialogs.word_entry import StoreChoice, WordDialog
from proofreader.ui.labels import rule_title
from proofreader.ui.language import say
from proofreader.ui.table import Table
from proofreader.ui.widgets import button, label, row, stack
from proofreader.workspace.entries import CLASS_NAMES
from proofreader.workspace.exchange import Layout, export_words, import_words
from proofreader.workspace.stores import ignore_store, word_store

_IMPORTED = FileFilter(Message("Word lists and MeCab CSV", "単語リスト・MeCab CSV"), (".csv", ".tsv", ".txt", ".xlsx"))
_EXPORTED = {
    Layout.LIST: FileFilter(Message("Word list for Excel", "Excel 用の単語リスト"), (".csv",)),
    Layout.MECAB: FileFilter(Message("MeCab and janome CSV", "MeCab・janome 用 CSV"), (".csv",)),
}


class DictionaryDialog(Dialog):
    """Each change is stored at once."""

    def __init__(self, parent: QWidget, manuscript: Path | None) -> None:
        super().__init__(parent, self.tr("Dictionary and Ignore List"))
        self._manuscript = manuscript
        self.store = StoreChoice(manuscript)
        self.search = QLineEdit(placeholderText=self.tr("Search"), clearButtonEnabled=True)
        self.search.setAccessibleName(self.tr("Search"))
        word_columns = {self.tr("Word"): 0, self.tr("Word class"): 13, self.tr("Reading"): 16}
        self.words = Table(self.tr("Words"), word_columns, self._word_cells)
        ignored_columns = {self.tr("Text"): 12, self.tr("Rule"): 17, self.tr("Where"): 0}
        self.ignored = Table(self.tr("Ignored findings"), ignored_columns, self._ignored_cells)
        self.outcome = label(style="muted")
        self._edit = self._command(self.tr("Edit…"), self._edit_word)
        self._delete = self._command(self.tr("Delete"), self._delete_words)
        self._restore = self._command(self.tr("Stop ignoring"), self._restore_findings)
        word_buttons = (
            self._command(self.tr("Add…"), self._add_word),
            self._edit,
            self._delete,
            None,
            self._command(self.tr("Import…"), self._import),
            self._command(self.tr("Export list…"), partial(self._export, Layout.LIST)),
            self._command(self.tr("Export for MeCab…"), partial(self._export, Layout.MECAB)),
        )
        self.tabs = QTabWidget()
        for table, buttons in ((self.words, word_buttons), (self.ignored, (self._restore, None))):
            page = QWidget()
            layout = QVBoxLayout(page)
            layout.setContentsMargins(0, 8, 0, 0)
            stack(layout, [table, row(*buttons)])
            self.tabs.addTab(page, table.accessibleName())
            table.selectionModel().selectionChanged.connect(self._enable_buttons)
        self.arrange(row(self.search, self.store), self.tabs, self.outcome)
        self.resize(720, 520)
        self.words.doubleClicked.connect(self._edit.click)
        self.search.textChanged.connect(self._refresh)
        self.store.currentIndexChanged.connect(self._refresh)
        self._refresh()

    def _command(self, title: str, action: Callable[[], None]) -> QPushButton:
        def perform() -> None:
            with showing_errors(self):
                action()
                self._refresh()

        return button(title, perform)

    def _word_cells(self, word: UserWord) -> tuple[str, ...]:
        return word.lemma, say(CLASS_NAMES[word.word_class]), word.reading

    def _ignored_cells(self, ignored: Ignored) -> tuple[str, ...]:
        where = ignored.text.join(ignored.context) if ignored.context else self.tr("Everywhere")
        return ignored.text, rule_title(ignored.rule), where

    def _refresh(self) -> None:
        wanted, folder = _folded(self.search.text().strip()), self.store.folder()
        unmatched = self.tr("Nothing matches the search.") if wanted else ""
        self.words.when_empty = unmatched or self.tr("No words yet. Add one here, or from an unknown word's card.")
        self.ignored.when_empty = unmatched or self.tr("Nothing has been ignored.")
        self.words.fill([])
        self.ignored.fill([])
        try:
            self.words.fill(
                [w for w in word_store(folder).read()[::-1] if wanted in _folded(w.lemma + " " + w.reading)]
            )
            self.ignored.fill([item for item in ignore_store(folder).read()[::-1] if wanted in _folded(item.text)])
        except ProofreaderError as error:
            self.outcome.setText(say(error.message))
        self._enable_buttons()

    def _enable_buttons(self) -> None:
        self._edit.setEnabled(len(self.words.selected()) == 1)
        self._delete.setEnabled(bool(self.words.selected()))
        self._restore.setEnabled(bool(self.ignored.selected()))

    def _add_word(self) -> None:
        confirm(dialog := WordDialog(self, ()))
        word_store(self.store.folder()).add([dialog.word()])

    def _edit_word(self) -> None:
        (word,) = self.words.selected()
        confirm(dialog := WordDialog(self, [word]))
        word_store(self.store.folder()).replace(word, dialog.word())

    def _delete_words(self) -> None:
        words = self.words.selected()
        if len(words) > 1:
            choose(self, self.tr("Delete these {count} words?").format(count=len(words)), self.tr("Delete"))
        word_store(self.store.folder()).remove(words)

    def _restore_findings(self) -> None:
        ignore_store(self.store.folder()).remove(self.ignored.selected())

    def _import(self) -> None:
        paths = files_to_open(self, self.tr("Import Words"), [_IMPORTED], self._manuscript)
        count = word_store(self.store.folder()).add([word for path in paths for word in import_words(path)])
        self.outcome.setText(self.tr("Words imported: {count}").format(count=count))

    def _export(self, layout: Layout) -> None:
        words = word_store(self.store.folder()).read()
        path = file_to_save(self, self.tr("Export Words"), [_EXPORTED[layout]], Path("words.csv"))
        export_words(words, path, layout)
        self.outcome.setText(self.tr("Words exported: {count}").format(count=len(words)))


def _folded(text: str) -> str:
    return to_katakana(text).casefold()
