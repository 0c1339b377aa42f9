"""The Redline menu."""

from functools import partial

from PySide6.QtWidgets import QMenu

from proofreader.ui.redline.commands import RedlineCommands
from proofreader.ui.window.actions import Actions
from proofreader.ui.workspace import Workspace


class RedlineMenu(QMenu):
    def __init__(self, workspace: Workspace, redline: RedlineCommands, actions: Actions) -> None:
        super().__init__(workspace.window)
        self.setTitle(self.tr("Red&line"))
        add = partial(actions.command, self)
        self.on_text = [
            add(self.tr("Query the Author…"), redline.query, "Ctrl+Alt+M"),
            add(self.tr("Ruby…"), redline.edit_ruby, "Ctrl+Shift+R"),
        ]
        self.addSeparator()
        add(self.tr("Next Comment or Change"), partial(redline.step, 1), "F7")
        add(self.tr("Previous Comment or Change"), partial(redline.step, -1), "Shift+F7")
        add(self.tr("Go to the List of Comments"), redline.panel.enter, "Shift+F6")
        self.addSeparator()
        add(self.tr("Accept Tracked Changes…"), partial(redline.changes.decide_all, accept=True))
        add(self.tr("Reject Tracked Changes…"), partial(redline.changes.decide_all, accept=False))
        actions.switch(self, self.tr("Show My Edits"), "show_edits")
