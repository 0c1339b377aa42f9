"""Teaching the dictionary: one word at a time, or by mining."""

from pathlib import Path

from PySide6.QtCore import QObject

from proofreader.engine.core.settings import UserWord
from proofreader.formats import open_filters
from proofreader.service.protocol import Mine, ProposeEntry
from proofreader.ui.dialogs.dictionary import DictionaryDialog
from proofreader.ui.dialogs.mining import MiningDialog
from proofreader.ui.dialogs.prompts import (
    confirm,
    files_to_open,
    folder_to_open,
    inform,
    run,
    showing_errors,
    tell_unread,
)
from proofreader.ui.dialogs.term_lists import TermListsDialog
from proofreader.ui.dialogs.word_entry import StoreChoice, WordDialog
from proofreader.ui.review.navigator import Navigator
from proofreader.ui.review.settings_loader import SettingsLoader
from proofreader.ui.workspace import Workspace
from proofreader.workspace.stores import word_store


class Teaching(QObject):
    def __init__(self, workspace: Workspace, navigator: Navigator, loader: SettingsLoader) -> None:
        super().__init__(workspace.window)
        self._workspace, self._navigator, self._loader = workspace, navigator, loader
        self._window, self._buffer = workspace.window, workspace.buffer
        navigator.card.add_requested.connect(self._add_from_card)

    @property
    def _manuscript(self) -> Path | None:
        return self._buffer.document.path

    def add_word(self) -> None:
        """The selected text, or else the finding at hand."""
        query, from_card = self._word_at_hand(), self._navigator.current is not None
        keyboard = self._navigator.card.has_keyboard()
        proposals = self._workspace.queries.wait_for(query, self.tr("Looking the word up…")) if query else []
        store = StoreChoice(self._manuscript)
        confirm(dialog := WordDialog(self._window, proposals, store))
        self._add([dialog.word()], store.folder())
        self._workspace.tell(self.tr("“{word}” was added to the dictionary.").format(word=dialog.word().lemma))
        if from_card:
            self._navigator.advance_from(self._workspace.editor.caret, keyboard)

    def manage(self) -> None:
        run(DictionaryDialog(self._window, self._manuscript))
        self._loader.reload()

    def choose_term_lists(self) -> None:
        run(TermListsDialog(self._window, self._workspace.preferences, self._manuscript))

    def mine_text(self) -> None:
        self._mine(Mine(self._buffer.passages(), []))

    def mine_files(self) -> None:
        self._mine(Mine([], files_to_open(self._window, self.tr("Find New Words"), open_filters(), self._manuscript)))

    def mine_folder(self) -> None:
        self._mine(Mine([], [folder_to_open(self._window, self.tr("Find New Words"), self._manuscript)]))

    def _add(self, words: list[UserWord], folder: Path | None) -> int:
        """As an undo step. Returns how many were new or changed."""
        store = word_store(folder)
        before = set(store.read())
        store.add(words)
        after = store.read()
        added, replaced = [word for word in after if word not in before], list(before.difference(after))
        self._loader.change_store(store, replaced, added)
        return len(added)

    def _word_at_hand(self) -> ProposeEntry | None:
        target, cursor = self._navigator.target(), self._workspace.editor.textCursor()
        start, end = map(self._buffer.place, (cursor.selectionStart(), cursor.selectionEnd()))
        if start != end and start.line == end.line:
            return ProposeEntry(self._buffer.lines[start.line], start.offset, end.offset)
        if target:
            line, (_, finding) = target
            return ProposeEntry(self._buffer.lines[line], finding.start, finding.end)
        return None

    def _add_from_card(self) -> None:
        with showing_errors(self._window):
            self.add_word()

    def _mine(self, query: Mine) -> None:
        mined = self._workspace.queries.wait_for(query, self.tr("Looking for new words…"))
        tell_unread(self._window, mined.unread)
        if not mined.candidates:
            inform(self._window, self.tr("No new words were found. A word must be used at least twice."))
            return
        confirm(dialog := MiningDialog(self._window, mined, self._manuscript))
        count = self._add([candidate.word for candidate in dialog.table.ticked()], dialog.store.folder())
        self._workspace.tell(self.tr("Words added to the dictionary: {count}").format(count=count))
