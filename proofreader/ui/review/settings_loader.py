"""Gives the check its settings: the user's choices, words, ignores and house style, as they now are on disk."""

from collections.abc import Hashable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.settings import Profile, Settings
from proofreader.engine.rules.house.built_in import rules_of
from proofreader.ui.language import say
from proofreader.ui.page.history import Action
from proofreader.ui.workspace import Workspace
from proofreader.workspace.loading import load_settings, settings_stamp
from proofreader.workspace.stores import Store

_Item = TypeVar("_Item")
# Another window, the command line or a colleague may change the files.
_POLL_MS = 2000


class SettingsLoader(QObject):
    loaded = Signal(Settings)

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.window)
        self._workspace = workspace
        self._loaded: Hashable = None
        timer = QTimer(self, interval=_POLL_MS)
        timer.timeout.connect(self.refresh)
        timer.start()
        workspace.preferences.changed.connect(self.refresh)
        workspace.buffer.loaded.connect(self.refresh)

    def reload(self) -> None:
        self._loaded = None
        self.refresh()

    def change_store(self, store: Store[_Item], removed: list[_Item], added: list[_Item]) -> None:
        """As an undo step."""

        def change(old: list[_Item], new: list[_Item]) -> None:
            store.change(old, new)
            self.reload()

        do, undo = partial(change, removed, added), partial(change, added, removed)
        self._workspace.buffer.perform(Action(do, undo, self._workspace.editor.caret))

    def refresh(self) -> None:
        choices, path = self._workspace.preferences.now, self._workspace.buffer.document.path
        base = Settings(Profile(choices.profile), frozenset(choices.disabled_rules), choices.repair_rate)
        base = replace(base, enabled_rules=rules_of(choices.built_in_styles).union(choices.enabled_rules))
        base = replace(base, deep=choices.deep_check, careful=choices.deep_check and choices.careful_reading)
        base = replace(base, sentence_limit=choices.sentence_limit)
        styles = [Path(name) for name in choices.style_files]
        terms = [Path(name) for name in choices.term_files]
        stamp = (base, settings_stamp(path, styles, terms))
        if stamp == self._loaded:
            return
        errors: list[ProofreaderError] = []
        self.loaded.emit(load_settings(path, base, styles, errors.append, terms))
        self._loaded = (base, settings_stamp(path, styles, terms))  # A style's imports are known only now.
        if errors:
            causes = "\n".join(say(error.message) for error in errors)
            self._workspace.notices.post("vocabulary", self.tr("Checking goes on without this file: ") + causes)
        else:
            self._workspace.notices.dismiss("vocabulary")
