"""A window's panels and commands, wired together and laid out."""

from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from proofreader.ui.files.autosave import Autosave
from proofreader.ui.files.exports import Exports
from proofreader.ui.files.opening import Opening
from proofreader.ui.files.saving import Saving
from proofreader.ui.page.dependency_view import DependencyView
from proofreader.ui.page.layers import Backdrop, LineNumbers, Marks, Repainter
from proofreader.ui.page.word_moves import WordMoves
from proofreader.ui.panels.check_status import CheckStatus
from proofreader.ui.panels.depth import DepthBar
from proofreader.ui.panels.find_bar import FindBar
from proofreader.ui.panels.findings import FindingsPanel
from proofreader.ui.panels.glossary import GlossaryPanel
from proofreader.ui.panels.layout_preview import LayoutPreview
from proofreader.ui.panels.length import LengthButton
from proofreader.ui.panels.segment import SegmentBar
from proofreader.ui.panels.side import SidePanel
from proofreader.ui.panels.unread import UnreadNotice
from proofreader.ui.redline.commands import RedlineCommands
from proofreader.ui.review.alike import Alike
from proofreader.ui.review.bulk import BulkEdits
from proofreader.ui.review.decisions import Decisions
from proofreader.ui.review.deep_check import DeepCheck
from proofreader.ui.review.fitting import Fitting
from proofreader.ui.review.ignores import Ignores
from proofreader.ui.review.navigator import Navigator
from proofreader.ui.review.settings_loader import SettingsLoader
from proofreader.ui.review.styling import Styling
from proofreader.ui.review.teaching import Teaching
from proofreader.ui.review.transcript import TranscriptCleanUp
from proofreader.ui.review.word_tips import WordTips
from proofreader.ui.window.pages import Pages
from proofreader.ui.workspace import Workspace


class Parts:
    def __init__(self, workspace: Workspace) -> None:
        editor, live, preferences = workspace.editor, workspace.live, workspace.preferences
        backdrop = Backdrop(workspace.buffer, live, preferences)
        editor.under_text += [LineNumbers(), backdrop]
        editor.over_text.append(Marks(workspace.buffer, live, preferences))
        editor.lines_shown.connect(live.look_at)
        self.repainter = Repainter(workspace.buffer, live, editor)

        self.saving = Saving(workspace)
        self.opening = Opening(workspace, self.saving)
        self.autosave = Autosave(workspace, self.saving)

        self.loader = SettingsLoader(workspace)
        self.saving.saved.connect(self.loader.refresh)  # Another folder may have another dictionary.
        self.ignores = Ignores(workspace, self.loader)
        self.saving.saved.connect(self.ignores.store_moved)
        self.word_moves = WordMoves(workspace)
        self.navigator = Navigator(workspace, backdrop)
        self.redline = RedlineCommands(workspace, self.navigator, self.word_moves)
        self.bulk = BulkEdits(workspace)
        self.transcript = TranscriptCleanUp(workspace, self.opening)
        self.decisions = Decisions(workspace, self.navigator, self.ignores, self.bulk)
        self.teaching = Teaching(workspace, self.navigator, self.loader)
        self.styling = Styling(workspace, self.navigator, self.loader)
        self.exports = Exports(workspace, self.saving)
        self.dependencies = DependencyView(workspace)
        self.word_tips = WordTips(workspace)
        self.deep_check = DeepCheck(workspace)

        self.pages = Pages(workspace)
        self.find_bar = FindBar(workspace)
        self.find_bar.replacing_all.connect(self.bulk.replace_all)
        self.depth = DepthBar(workspace, self.deep_check)
        self.findings = FindingsPanel(workspace.buffer, live, preferences, self.depth)
        self.findings.list.chosen.connect(self.navigator.open)
        self.findings.list.entered_card.connect(self.navigator.card.take_keyboard)
        self.findings.list.escaped.connect(editor.setFocus)
        self.findings.families.chosen.connect(self.navigator.keep_to)
        self.navigator.moved.connect(self.findings.point_at)
        self.alike = Alike(workspace, self.navigator, self.ignores, self.bulk, self.findings.alike)
        self.findings.fold_bar.accepting.connect(self.alike.accept)
        self.findings.fold_bar.ignoring.connect(self.alike.ignore)
        self.glossary = GlossaryPanel(workspace, self.exports.glossary)
        self.side = SidePanel(preferences, self.findings, self.redline.panel, self.glossary)
        self.pages.room_wanted.connect(self.side.give_way)
        self.segment = SegmentBar(workspace)
        self.status = CheckStatus(workspace)
        self.unread = UnreadNotice(workspace)
        self.fitting = Fitting(workspace, self.saving, self.bulk)
        self.layout_preview = LayoutPreview(workspace, self.fitting)
        self.length = LengthButton(workspace, self.fitting)
        self.length.clicked.connect(self.layout_preview.toggle)
        self._lay_out(workspace)

    def _lay_out(self, workspace: Workspace) -> None:
        main = QWidget()
        column = QVBoxLayout(main)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(workspace.notices)
        column.addWidget(self.layout_preview.below(self.pages), 1)
        column.addWidget(self.segment)
        column.addWidget(self.find_bar)
        whole = QSplitter(childrenCollapsible=False, handleWidth=1)
        whole.addWidget(main)
        whole.addWidget(self.side)
        whole.setStretchFactor(0, 1)
        whole.setSizes([1, workspace.preferences.now.side_width])  # The page stretches over the rest.
        workspace.window.setCentralWidget(whole)
        workspace.window.statusBar().addPermanentWidget(self.status)
        workspace.window.statusBar().addPermanentWidget(self.length)
