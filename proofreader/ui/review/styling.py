"""Keeping the house style: in its table, from a card, or from back issues."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject

from proofreader.service.protocol import LearnStyle, ProposeRules
from proofreader.ui.dialogs.house_style import HouseStyleDialog
from proofreader.ui.dialogs.learnt_style import LearntStyleDialog
from proofreader.ui.dialogs.prompts import confirm, folder_to_open, inform, run, showing_errors, tell_unread
from proofreader.ui.dialogs.style_rule import RuleDialog
from proofreader.ui.review.navigator import Navigator
from proofreader.ui.review.settings_loader import SettingsLoader
from proofreader.ui.workspace import Workspace
from proofreader.workspace.style.own_rules import OwnRule, style_store
from proofreader.workspace.style.table import StyleEntry


class Styling(QObject):
    def __init__(self, workspace: Workspace, navigator: Navigator, loader: SettingsLoader) -> None:
        super().__init__(workspace.window)
        self._workspace, self._navigator, self._loader = workspace, navigator, loader
        self._window, self._buffer = workspace.window, workspace.buffer
        navigator.card.rule_requested.connect(self._save_from_card)

    @property
    def _manuscript(self) -> Path | None:
        return self._buffer.document.path

    def manage(self) -> None:
        run(HouseStyleDialog(self._workspace, self._loader.reload))

    def save_as_rule(self) -> None:
        if not (target := self._navigator.target()):
            self._workspace.tell(self.tr("There is no mark at the cursor. F8 goes to the next one."))
            return
        line, (_, finding) = target
        query = ProposeRules(finding, *replace(finding, line=line + 1).around(self._buffer.lines))
        proposals = self._workspace.queries.wait_for(query, self.tr("Looking the word up…"))
        confirm(dialog := RuleDialog(self._window, proposals, self._manuscript))
        self._add([dialog.entry()], dialog.store.folder())
        self._workspace.tell(self.tr("The rule was added to the house style. Undo takes it back."))

    def learn(self) -> None:
        folder = folder_to_open(self._window, self.tr("Choose the Folder of Back Issues"), self._manuscript)
        proposals, unread = self._workspace.queries.wait_for(LearnStyle(folder), self.tr("Reading the back issues…"))
        tell_unread(self._window, unread)
        if not proposals:
            inform(self._window, self.tr("No habits were found that the house style lacks. It takes several articles."))
            return
        confirm(dialog := LearntStyleDialog(self._window, proposals, self._manuscript))
        self._add([proposal.entry for proposal in reversed(dialog.table.ticked())], dialog.store.folder())
        self._workspace.tell(
            self.tr("Rules added to the house style: {count}").format(count=len(dialog.table.ticked()))
        )

    def _add(self, entries: Sequence[StyleEntry], folder: Path | None) -> None:
        """As an undo step."""
        store, added = style_store(folder), [OwnRule(entry) for entry in entries]
        replaced = [old for old in store.read() if any(store.are_rivals(old, new) for new in added)]
        self._loader.change_store(store, replaced, added)

    def _save_from_card(self) -> None:
        with showing_errors(self._window):
            self.save_as_rule()
