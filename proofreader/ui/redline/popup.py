"""The card on which a comment is read or written, a change is decided, or ruby is typed."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QObject, QRectF, Qt
from PySide6.QtGui import QInputMethodEvent, QKeyEvent, QMouseEvent, QTextDocumentFragment
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QFrame,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from proofreader.ui.page.places import Extent
from proofreader.ui.page.red_ink import RedInk
from proofreader.ui.widgets import button, label, place_by, row, stack
from proofreader.ui.workspace import Workspace

_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_ROWS_TO_WRITE_IN = 3


class TextBox(QPlainTextEdit):
    """Enter is left to the card, and Shift+Enter breaks the line."""

    def __init__(self, text: str, name: str) -> None:
        super().__init__(text, placeholderText=name, tabChangesFocus=True)
        self.setObjectName("wording")
        self.setAccessibleName(name)
        self.setFixedHeight(self.fontMetrics().lineSpacing() * _ROWS_TO_WRITE_IN + 18)
        self.moveCursor(self.textCursor().MoveOperation.End)
        self._given, self._composing = text, ""

    def text(self) -> str:
        return (self.toPlainText() + self._composing).strip()

    def is_written_in(self) -> bool:
        return self.text() not in ("", self._given)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        self._composing = event.preeditString()
        super().inputMethodEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _ENTER and not event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            event.ignore()
        else:
            super().keyPressEvent(event)


class Popup(QFrame):
    """Unlike a finding's card it takes the focus, since it is typed in. Only Esc drops what was typed."""

    def __init__(self, workspace: Workspace, ink: RedInk) -> None:
        super().__init__(workspace.editor)
        self._editor, self._ink = workspace.editor, ink
        self.setObjectName("card")
        self.setFont(workspace.window.font())
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(14, 8, 12, 6)
        self._body = QWidget(self)
        self.extent: Extent | None = None
        self._keep: Callable[[], object] | None = None
        self.hide()
        for signal in (self._editor.escaped, self._editor.composing, self._editor.cursorPositionChanged):
            signal.connect(self.leave)
        self._editor.finishing.connect(self._keep_typed)
        self._editor.verticalScrollBar().valueChanged.connect(self._place)
        self._editor.viewport().installEventFilter(self)
        workspace.buffer.changed.connect(self.dismiss)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow_focus)

    def present(
        self,
        extent: Extent,
        title: str,
        parts: Sequence[QWidget | QBoxLayout],
        keys: str,
        keep: Callable[[], object] | None = None,
    ) -> None:
        """`title` is rich text. `keep` stores what was typed, if the user turns to something else."""
        self.leave()
        self._body.hide()
        self._body.deleteLater()
        self._body, self.extent, self._keep = QWidget(), extent, keep
        close = button("×", self.dismiss, "quiet")
        close.setAccessibleName(self.tr("Close"))
        close.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        heading = row(QLabel(title, textFormat=Qt.TextFormat.RichText, wordWrap=True), close)
        heading.setStretch(0, 1)
        layout = QVBoxLayout(self._body)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(7)
        stack(layout, [heading, *parts, label(keys, "keys")])
        self._layout.addWidget(self._body)
        self._body.show()
        self.setAccessibleName(" ".join(_plain_text(one) for one in self._body.findChildren(QLabel)))
        self._ink.point_at(extent)
        self._place()

    def take_focus(self) -> None:
        (self._stops() or [self])[0].setFocus()

    def has_focus(self) -> bool:
        focus = self.window().focusWidget()
        return focus is not None and (focus is self or self.isAncestorOf(focus))

    def leave(self) -> None:
        self._keep_typed()
        self.dismiss()

    def dismiss(self) -> None:
        if self.extent:
            self.extent = self._keep = None
            if self.has_focus():
                self._editor.setFocus()
            self.hide()
            self._ink.point_at(None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """No key goes on to the page."""
        focus = self.window().focusWidget()
        chosen = focus if isinstance(focus, QPushButton) else self._body.findChild(QPushButton, "primary")
        if event.key() == Qt.Key.Key_Escape:
            self.dismiss()
        elif chosen and event.key() in _ENTER and not event.isAutoRepeat():
            chosen.click()

    def focusNextPrevChild(self, forward: bool) -> bool:
        stops, focus = self._stops() or [self], self.window().focusWidget()
        at = stops.index(focus) if focus in stops else -1
        stops[(at + (1 if forward else -1)) % len(stops)].setFocus(Qt.FocusReason.TabFocusReason)
        return True

    def mousePressEvent(self, event: QMouseEvent) -> None:
        event.accept()  # It must not reach the text underneath.

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._place()
        return False

    def _stops(self) -> list[QWidget]:
        """For Tab: where one types, then the main button, then the others."""
        kinds = (TextBox, QLineEdit, QPushButton)
        stops = [one for kind in kinds for one in self._body.findChildren(kind) if one.focusPolicy().value]
        return sorted(stops, key=lambda one: isinstance(one, QPushButton) + (one.objectName() == "quiet"))

    def _keep_typed(self) -> None:
        box = self._body.findChild(TextBox)
        if self._keep and box and box.is_written_in():
            keep, self._keep = self._keep, None
            keep()

    def _follow_focus(self) -> None:
        if self.extent and not self.has_focus():
            self._keep_typed()

    def _place(self) -> None:
        if not self.extent:
            return
        editor, (start, end) = self._editor, self.extent
        area = QRectF(editor.rect_at(start).united(editor.rect_at(end)))
        within = editor.rect().adjusted(0, 0, -editor.verticalScrollBar().width(), 0)
        place_by(self, area.toRect().translated(editor.viewport().geometry().topLeft()), within)


def _plain_text(widget: QLabel) -> str:
    is_rich = widget.textFormat() == Qt.TextFormat.RichText
    return QTextDocumentFragment.fromHtml(widget.text()).toPlainText() if is_rich else widget.text()
