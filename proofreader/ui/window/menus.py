"""The menu bar and the toolbar."""

from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QComboBox, QMenu, QSizePolicy, QToolBar, QWidget

from proofreader import __version__
from proofreader.engine.core.settings import Profile
from proofreader.ui.dialogs.guide import Guide
from proofreader.ui.dialogs.prompts import inform, run
from proofreader.ui.dialogs.rules import RulesDialog
from proofreader.ui.preferences import FONT_SIZES, Choices
from proofreader.ui.window.actions import Actions, Key
from proofreader.ui.window.context_menu import ContextMenu
from proofreader.ui.window.deep_menu import DeepMenu
from proofreader.ui.window.edit_menu import EditMenu
from proofreader.ui.window.file_menu import FileMenu
from proofreader.ui.window.parts import Parts
from proofreader.ui.window.redline_menu import RedlineMenu
from proofreader.ui.workspace import Workspace


class Menus(QObject):
    def __init__(self, workspace: Workspace, parts: Parts) -> None:
        super().__init__(workspace.window)
        self._window, self._preferences, self._parts = workspace.window, workspace.preferences, parts
        self._actions = Actions(workspace.window, workspace.preferences)
        self.file = FileMenu(workspace, parts, self._actions)
        self.edit = EditMenu(workspace, parts, self._actions)
        self.deep = DeepMenu(workspace, parts.deep_check, self._actions)
        self._on_mark: list[QAction] = []
        self._on_word: list[QAction] = []
        self.profile = QComboBox()
        self._profiles = QActionGroup(self)
        self._bar = self._window.menuBar()
        self._bar.addMenu(self.file)
        self._bar.addMenu(self.edit)
        views, reviews = self._add_view_menu(), self._add_review_menu()
        self.side_by_side = views[-1]
        self.redline = RedlineMenu(workspace, parts.redline, self._actions)
        self._bar.addMenu(self.redline)
        self._on_word += self.redline.on_text
        self._add_vocabulary_menu()
        self._add_help_menu()
        self._add_toolbar(reviews, views)
        self.context = ContextMenu(workspace, parts, self._on_mark, [*self.edit.basics, *self._on_word])
        workspace.editor.zoom_requested.connect(self._zoom)
        self._preferences.changed.connect(self._follow_profile)
        self._follow_profile()

    def _add_view_menu(self) -> list[QAction]:
        menu = self._bar.addMenu(self.tr("&View"))
        add, switch = partial(self._actions.command, menu), partial(self._actions.switch, menu)
        bunsetsu = switch(self.tr("Bunsetsu"), "show_bunsetsu", "Ctrl+1")
        bunsetsu.setToolTip(self.tr("Shade every other bunsetsu (phrase)"))
        expressions = switch(self.tr("Expressions"), "show_expressions", "Ctrl+2")
        expressions.setToolTip(self.tr("Bracket and list the verbal compound expressions"))
        beside: QAction = add(
            self.tr("Side by Side"), lambda: self._parts.pages.show_original(beside.isChecked()), "Ctrl+3"
        )
        beside.setCheckable(True)
        beside.setToolTip(self.tr("Show the original beside the edited text"))
        dependencies = switch(self.tr("Dependencies"), "show_dependencies", "Ctrl+4")
        dependencies.setToolTip(self.tr("Show what the bunsetsu at the cursor modifies, and what modifies it"))
        preview = add(self.tr("Layout Preview"), self._parts.layout_preview.toggle, "Ctrl+L")
        preview.setCheckable(True)
        self._parts.layout_preview.toggled.connect(preview.setChecked)
        self._parts.pages.comparing.connect(beside.setChecked)
        self._add_compare_menu(menu.addMenu(self.tr("Compare")))
        menu.addSeparator()
        self._on_word.append(add(self.tr("About This Word"), self._parts.word_tips.show_at_caret, "F2"))
        switch(self.tr("Side Panel"), "show_side_panel", "F9")
        add(self.tr("Go to the List of Findings"), partial(self._parts.side.go_to, self._parts.findings.list), "F6")
        switch(self.tr("Fold the List by Rule"), "fold_by_rule")
        menu.addSeparator()
        add(self.tr("Zoom In"), partial(self._zoom, 1), Key.ZoomIn, "Ctrl+=", "Ctrl+;")
        add(self.tr("Zoom Out"), partial(self._zoom, -1), Key.ZoomOut)
        add(self.tr("Standard Size"), lambda: self._preferences.update(font_size=Choices.font_size), "Ctrl+0")
        return [bunsetsu, expressions, beside]

    def _add_compare_menu(self, menu: QMenu) -> None:
        add, pages = partial(self._actions.command, menu), self._parts.pages
        add(self.tr("Compare with an Earlier Version…"), pages.compare_with_file, "Ctrl+Shift+E")
        add(self.tr("Check a Proof Against the Corrections…"), pages.check_proof, "Ctrl+Shift+K")
        menu.addSeparator()
        add(self.tr("Next Change"), partial(pages.step, 1), "F4")
        add(self.tr("Previous Change"), partial(pages.step, -1), "Shift+F4")

    def _add_review_menu(self) -> list[QAction]:
        menu = self._bar.addMenu(self.tr("&Review"))
        add, parts = partial(self._actions.command, menu), self._parts
        add(self.tr("Next Finding"), partial(parts.navigator.step, 1), "F8", "Ctrl+]")
        add(self.tr("Previous Finding"), partial(parts.navigator.step, -1), "Shift+F8", "Ctrl+[")
        menu.addSeparator()
        add(self.tr("Accept"), parts.decisions.accept, "Ctrl+Return", "Ctrl+Enter")
        self._on_mark += [
            add(self.tr("Ignore Once"), partial(parts.decisions.ignore, always=False), "Ctrl+I"),
            add(self.tr("Ignore Always"), partial(parts.decisions.ignore, always=True), "Ctrl+Shift+I"),
            add(self.tr("Switch This Rule Off"), parts.decisions.switch_off_rule),
            add(self.tr("Accept All Like This…"), parts.alike.accept, "Ctrl+Alt+Return"),
            add(self.tr("Ignore All Like This…"), parts.alike.ignore, "Ctrl+Alt+I"),
        ]
        menu.addSeparator()
        safe = add(self.tr("Accept All Safe…"), parts.bulk.accept_all_safe, "Ctrl+Shift+Return")
        safe.setToolTip(self.tr("Preview and apply every suggestion that cannot change the meaning"))
        clean = add(self.tr("Clean Up Transcript…"), parts.transcript.run, "Ctrl+Shift+T")
        clean.setToolTip(self.tr("Turn a transcript into copy: fillers, self-repairs, punctuation and paragraphs"))
        menu.addSeparator()
        titles = {Profile.EDITOR: self.tr("For Editors"), Profile.TRANSLATOR: self.tr("For Translators")}
        for profile in Profile:
            action = add(titles[profile], partial(self._preferences.update, profile=profile.value))
            action.setCheckable(True)
            self._profiles.addAction(action)
            self.profile.addItem(titles[profile])
        menu.addSeparator()
        menu.addMenu(self.deep)
        add(self.tr("Target Length…"), parts.fitting.choose_target)
        add(self.tr("Cut to Fit…"), parts.fitting.offer_cuts)
        add(self.tr("Rules…"), lambda: run(RulesDialog(self._window, self._preferences)))
        return [safe, clean]

    def _add_vocabulary_menu(self) -> None:
        menu = self._bar.addMenu(self.tr("V&ocabulary"))
        add, teaching = partial(self._actions.command, menu), self._parts.teaching
        self._on_word.append(add(self.tr("Add to Dictionary…"), teaching.add_word, "Ctrl+Shift+D"))
        add(self.tr("Dictionary and Ignore List…"), teaching.manage)
        menu.addSeparator()
        add(self.tr("House Style…"), self._parts.styling.manage)
        self._on_mark.append(add(self.tr("Save as a Rule…"), self._parts.styling.save_as_rule))
        add(self.tr("Learn the Style from Back Issues…"), self._parts.styling.learn)
        add(self.tr("Term Lists…"), teaching.choose_term_lists)
        menu.addSeparator()
        add(self.tr("Export Candidate Terms…"), self._parts.exports.terms)
        add(self.tr("Find New Words in This Text…"), teaching.mine_text)
        add(self.tr("Find New Words in Files…"), teaching.mine_files)
        add(self.tr("Find New Words in a Folder…"), teaching.mine_folder)

    def _add_help_menu(self) -> None:
        add = partial(self._actions.command, self._bar.addMenu(self.tr("&Help")))
        add(self.tr("User Guide"), partial(Guide.open_for, self._window), "F1", Key.HelpContents)
        self.sample = add(self.tr("Open the Sample Article"), self._parts.opening.open_sample)
        about = self.tr(
            "Proofreader {version}\nAn offline proofreader for Japanese text. Your text never leaves this computer.\n\n"
            "Built on Qt (PySide6), janome with IPADIC, and Sudachi."
        )
        action = add(self.tr("About Proofreader"), lambda: inform(self._window, about.format(version=__version__)))
        action.setMenuRole(QAction.MenuRole.AboutRole)

    def _add_toolbar(self, reviews: list[QAction], views: list[QAction]) -> None:
        toolbar = QToolBar(self.tr("Toolbar"), movable=False)
        self._window.addToolBar(toolbar)
        self.profile.setAccessibleName(self.tr("Profile"))
        self.profile.setToolTip(
            self.tr("For editors, a speaker's voice inside 「」 is left alone. For translators, everything is marked.")
        )
        self.profile.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # After a click, typing goes on in the text.
        self.profile.activated.connect(lambda index: self._profiles.actions()[index].trigger())
        spacer = QWidget()
        spacer.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        toolbar.addActions([self.file.open, self.file.save])
        toolbar.addSeparator()
        toolbar.addActions(reviews)
        toolbar.addWidget(spacer)
        toolbar.addActions(views)
        toolbar.addSeparator()
        toolbar.addWidget(self.profile)
        for action in (self.file.open, self.file.save, *reviews, *views):
            action.setIconText(action.text().removesuffix("…"))
            action.setToolTip(
                f"{action.toolTip()} ({action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)})"
            )

    def _zoom(self, steps: int) -> None:
        size = self._preferences.now.font_size + steps
        self._preferences.update(font_size=max(FONT_SIZES[0], min(size, FONT_SIZES[-1])))

    def _follow_profile(self) -> None:
        index = list(Profile).index(Profile(self._preferences.now.profile))
        self.profile.setCurrentIndex(index)
        self._profiles.actions()[index].setChecked(True)
