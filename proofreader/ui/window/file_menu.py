"""The File menu, and the status bar's button for the encoding."""

from functools import partial
from pathlib import Path

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QMenu, QToolButton

from proofreader.formats import ENCODINGS
from proofreader.ui.language import say
from proofreader.ui.markup import without_mnemonics
from proofreader.ui.redline.report import show_report
from proofreader.ui.window.actions import Actions, Key
from proofreader.ui.window.parts import Parts
from proofreader.ui.workspace import Workspace


class FileMenu(QMenu):
    def __init__(self, workspace: Workspace, parts: Parts, actions: Actions) -> None:
        super().__init__(workspace.window)
        self.setTitle(self.tr("&File"))
        self._workspace, self._parts, self._actions = workspace, parts, actions
        add, opening, saving = partial(actions.command, self), parts.opening, parts.saving
        add(self.tr("New"), opening.new, Key.New)
        add(self.tr("New Window"), lambda: opening.window_requested.emit([]), "Ctrl+Shift+N")
        self.open = add(self.tr("Open…"), opening.choose_files, Key.Open)
        add(self.tr("Open a Folder as an Issue…"), opening.choose_folder, "Ctrl+Shift+O")
        self.recent = self.addMenu(self.tr("Open Recent"))
        self.recent.aboutToShow.connect(self._list_recent)
        self.addSeparator()
        self.save = add(self.tr("Save"), saving.save, Key.Save)
        add(self.tr("Save As…"), saving.save_as, Key.SaveAs, "Ctrl+Shift+S")
        self._encodings = self.addMenu(self.tr("Encoding"))
        self._reopen_as = self._encodings.addMenu(self.tr("Reopen With"))
        save_as = self._encodings.addMenu(self.tr("Save With"))
        for key, title in ENCODINGS.items():
            actions.command(self._reopen_as, title, partial(opening.reopen, key))
            actions.command(save_as, title, partial(saving.save, key))
        self.addSeparator()
        report = partial(show_report, workspace, parts.exports)
        add(self.tr("Report for the Author…"), lambda: report(saving.display_name()), Key.Print)
        add(self.tr("Export the Remaining Marks…"), parts.exports.report)
        add(self.tr("Export One Sentence a Line…"), parts.exports.sentences)
        add(self.tr("Export a Glossary of Expressions…"), parts.exports.glossary)
        self.addSeparator()
        add(self.tr("Close Window"), lambda: workspace.window.window().close(), "Ctrl+W", Key.Close)
        add(self.tr("Quit"), QApplication.closeAllWindows, "Ctrl+Q").setMenuRole(QAction.MenuRole.QuitRole)

        self.encoding_button = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self.encoding_button.setMenu(self._encodings)
        self.encoding_button.setAccessibleName(self.tr("Encoding"))
        workspace.window.statusBar().addPermanentWidget(self.encoding_button)
        workspace.buffer.loaded.connect(self._follow_document)
        saving.saved.connect(self._follow_document)

    def _follow_document(self) -> None:
        document = self._workspace.buffer.document
        self.encoding_button.setText(ENCODINGS[document.encoding] if document.encoding else say(document.format.title))
        self.encoding_button.setEnabled(document.encoding is not None)
        self._encodings.setEnabled(document.encoding is not None)
        self._reopen_as.setEnabled(document.path is not None)

    def _list_recent(self) -> None:
        self.recent.clear()
        preferences = self._workspace.preferences
        for path in map(Path, preferences.now.recent_files):
            title = without_mnemonics(f"{path.name}  —  {path.parent}")
            self._actions.command(self.recent, title, partial(self._parts.opening.open, path))
        self.recent.addSeparator()
        clear = self._actions.command(
            self.recent, self.tr("Clear the List"), lambda: preferences.update(recent_files=())
        )
        clear.setEnabled(bool(preferences.now.recent_files))
