"""Below the page: the article in 字数×行数, kept in step with the text and the caret."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QFrame, QSizePolicy, QSplitter, QVBoxLayout, QWidget

from proofreader.tools.length import set_text
from proofreader.ui.dialogs.prompts import showing_errors
from proofreader.ui.pacing import Paced
from proofreader.ui.page.places import Place
from proofreader.ui.panels.galley import Galley
from proofreader.ui.review.fitting import Fitting
from proofreader.ui.widgets import button, label, row, stack
from proofreader.ui.workspace import Workspace

_REFRESH_MS = 200
_FIRST_SHARES = (5000, 5500)  # of the height, for the page and the preview


class LayoutPreview(QFrame):
    toggled = Signal(bool)

    def __init__(self, workspace: Workspace, fitting: Fitting) -> None:
        super().__init__()
        self._workspace, self._editor, self._fitting = workspace, workspace.editor, fitting
        self.galley = Galley()
        self.galley.setToolTip(
            self.tr("Click to go to the text. Space goes to the next short line, or to the overflow.")
        )
        self.galley.chosen.connect(self._go_to)
        self.summary = label(style="muted", wrap=False)
        self.summary.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._vertical = QCheckBox(self.tr("Vertical"))
        self._vertical.clicked.connect(self._turn)
        close = button("×", self.toggle, "quiet")
        close.setAccessibleName(self.tr("Close"))
        target = button(self.tr("Target…"), lambda: self._run(fitting.choose_target), "quiet")
        cut = button(self.tr("Cut to fit…"), lambda: self._run(fitting.offer_cuts), "quiet")
        bar = row(self.summary, self._vertical, target, cut, close)
        bar.setStretch(0, 1)
        bar.setContentsMargins(16, 3, 8, 3)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        stack(layout, [bar, self.galley])
        self._timer = Paced(self, _REFRESH_MS, self._refresh)
        for signal in (
            workspace.buffer.changed,
            workspace.buffer.redline.rubies_changed,
            workspace.preferences.changed,
        ):
            signal.connect(self._refresh_soon)
        fitting.changed.connect(self._timer.now)
        self._editor.cursorPositionChanged.connect(self._follow_caret)
        self.hide()

    def below(self, page: QWidget) -> QSplitter:
        both = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        both.addWidget(page)
        both.addWidget(self)
        both.setSizes(_FIRST_SHARES)
        return both

    def toggle(self) -> None:
        self.setVisible(self.isHidden())
        self.toggled.emit(not self.isHidden())
        (self._editor if self.isHidden() else self.galley).setFocus()
        self._timer.now()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self.toggle() if event.key() == Qt.Key.Key_Escape else super().keyPressEvent(event)

    def _run(self, command: Callable[[], None]) -> None:
        with showing_errors(self._workspace.window):
            command()

    def _turn(self) -> None:
        self._fitting.adopt(self._fitting.commission._replace(vertical=self._vertical.isChecked()))

    def _refresh_soon(self) -> None:
        if not self.isHidden():
            self._timer.start()

    def _refresh(self) -> None:
        if self.isHidden():
            return
        target, galley = self._fitting.target, self.galley
        galley.show_rows(list(set_text(self._workspace.buffer.passages(), target)), target, self._editor.font())
        self._vertical.setChecked(target.vertical)
        facts = [self.tr("{width} × {lines} lines").format(width=target.width, lines=f"{len(galley.rows):,}")]
        if galley.overflow:
            facts.append(self.tr("Lines over: {count}").format(count=len(galley.rows) - galley.overflow[0]))
        facts.append(self.tr("Short last lines: {count}").format(count=sum(row.is_short for row in galley.rows)))
        self.summary.setText("  ·  ".join(facts))
        galley.point_at(self._editor.caret)

    def _follow_caret(self) -> None:
        if not self.isHidden() and not self._timer.isActive():
            self.galley.point_at(self._editor.caret)

    def _go_to(self, place: Place, with_keyboard: bool) -> None:
        if self._timer.isActive():  # The place is in text that has changed since.
            self._timer.now()
            return
        self._editor.select(place)
        self.galley.point_at(place)
        if with_keyboard:
            self._editor.setFocus()
