"""The deep check's part of the Review menu."""

from functools import partial

from PySide6.QtWidgets import QMenu

from proofreader.engine.models.verifier import store
from proofreader.ui.review.deep_check import DeepCheck
from proofreader.ui.window.actions import Actions
from proofreader.ui.workspace import Workspace


class DeepMenu(QMenu):
    def __init__(self, workspace: Workspace, deep_check: DeepCheck, actions: Actions) -> None:
        super().__init__(workspace.window)
        self.setTitle(self.tr("Deep Check"))
        self._preferences, self._deep_check = workspace.preferences, deep_check
        add = partial(actions.command, self)
        self._switch = add(self.tr("Use the Deep Check"), self._toggle)
        self._switch.setCheckable(True)
        self._careful = actions.switch(self, self.tr("Careful Reading (Less Certain Places Too)"), "careful_reading")
        self.addSeparator()
        add(self.tr("Install the Model from a Folder…"), deep_check.install_from_folder)
        self._remove = add(self.tr("Remove the Model…"), deep_check.remove_model)
        self.aboutToShow.connect(self._refresh)

    def _toggle(self) -> None:
        self._deep_check.switch_off() if self._preferences.now.deep_check else self._deep_check.switch_on()

    def _refresh(self) -> None:
        self._switch.setChecked(self._preferences.now.deep_check)
        self._careful.setEnabled(self._preferences.now.deep_check)
        self._remove.setEnabled(store.installed_folder().exists())
