"""While the card has the keyboard: which keys are its own, and which replace the marked text."""

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QGuiApplication, QInputMethodEvent, QKeyEvent, QKeySequence

from proofreader.ui.page.editor import Editor
from proofreader.ui.panels.card import MOST_SUGGESTIONS, Card

_ERASING = (Qt.Key.Key_Backspace, Qt.Key.Key_Delete)


class CardKeys(QObject):
    about_to_type = Signal()

    def __init__(self, card: Card, editor: Editor) -> None:
        super().__init__(card)
        self._card = card
        # Keys that the card's buttons do not use come up to the page too.
        editor.installEventFilter(self)
        editor.viewport().installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not self._card.has_keyboard():
            return False
        if event.type() == QEvent.Type.MouseButtonPress:
            self._card.release_keyboard()
        elif event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent):
            return self._obey(event)
        elif isinstance(event, QInputMethodEvent) and (text := event.preeditString() or event.commitString()):
            if self._choose(text):  # An input method that is switched on takes the digits too.
                QGuiApplication.inputMethod().reset()
                return True
            self.about_to_type.emit()
        return False

    def _obey(self, event: QKeyEvent) -> bool:
        """Whether the key was the card's."""
        key, card = event.key(), self._card
        if key in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab):
            card.focusNextPrevChild(key == Qt.Key.Key_Tab)
        elif key == Qt.Key.Key_Escape:
            card.dismissed.emit()
        elif key in (Qt.Key.Key_Down, Qt.Key.Key_Up):
            if not card.is_held():
                card.stepped.emit(1 if key == Qt.Key.Key_Down else -1)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            # A key held down would accept one suggestion after another, unread.
            if not card.is_held() and not event.isAutoRepeat():
                card.press()
        elif not (event.isAutoRepeat() and event.text().isdecimal()) and not self._choose(event.text()):
            if _edits(event):
                self.about_to_type.emit()
            return False
        return True

    def _choose(self, text: str) -> bool:
        """Whether it is the number of a suggestion, or one too many after the last was accepted."""
        finding = self._card.finding
        if len(text) != 1 or not text.isdecimal():
            return False
        if finding is None or self._card.is_held():
            return True
        if is_choice := 0 < int(text) <= min(len(finding.suggestions), MOST_SUGGESTIONS):
            self._card.accepted.emit(int(text) - 1)
        return is_choice


def _edits(event: QKeyEvent) -> bool:
    modifiers = event.modifiers() & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier)
    is_command = modifiers == Qt.KeyboardModifier.ControlModifier  # With Alt, it is AltGr.
    is_text = bool(event.text()) and (event.text().isprintable() or event.text() == "\u3000") and not is_command
    return is_text or event.key() in _ERASING or event.matches(QKeySequence.StandardKey.Paste)
