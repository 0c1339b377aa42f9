"""Double-clicking selects a word, and the word keys move, select and delete by bunsetsu."""

from bisect import bisect_left, bisect_right

from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QMouseEvent, QTextCursor

from proofreader.service.protocol import Layers
from proofreader.ui.page.places import Extent, Place
from proofreader.ui.page.words import bunsetsu_stops, word_stops
from proofreader.ui.workspace import Workspace

_Key = QKeySequence.StandardKey
_FORWARD = (_Key.MoveToNextWord, _Key.SelectNextWord, _Key.DeleteEndOfWord)
_BACKWARD = (_Key.MoveToPreviousWord, _Key.SelectPreviousWord, _Key.DeleteStartOfWord)
_MOVING = (_Key.MoveToNextWord, _Key.MoveToPreviousWord)
_DELETING = (_Key.DeleteEndOfWord, _Key.DeleteStartOfWord)


class WordMoves(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.window)
        self._buffer, self._editor, self._live = workspace.buffer, workspace.editor, workspace.live
        self._held: Extent | None = None  # the word that was double-clicked, while the button is down
        self._editor.installEventFilter(self)
        self._editor.viewport().installEventFilter(self)
        self._editor.double_clicked.connect(self._hold_word)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent):
            return self._obey(event)
        if event.type() == QEvent.Type.MouseButtonPress:
            self._held = None
        elif self._held and event.type() == QEvent.Type.MouseMove and isinstance(event, QMouseEvent):
            if event.buttons() & Qt.MouseButton.LeftButton:
                self._drag(self._held, self._word_under(event.position().toPoint()))
                return True
            self._held = None
        return False

    def _obey(self, event: QKeyEvent) -> bool:
        key = next((key for key in (*_FORWARD, *_BACKWARD) if event.matches(key)), None)
        if key is None:
            return False
        self._editor.finish_composing()
        cursor = self._editor.textCursor()
        if not (key in _DELETING and cursor.hasSelection()):
            mode = QTextCursor.MoveMode.MoveAnchor if key in _MOVING else QTextCursor.MoveMode.KeepAnchor
            cursor.setPosition(self._buffer.position(self._next_stop(key in _FORWARD)), mode)
        self._editor.setTextCursor(cursor)
        if key in _DELETING:
            self._editor.insertPlainText("")
        return True

    def _next_stop(self, forward: bool) -> Place:
        (line, offset), lines = self._editor.caret, self._buffer.lines
        stops = bunsetsu_stops(lines[line], self._layers(line).bunsetsu)
        if forward and offset < len(lines[line]):
            return Place(line, stops[bisect_right(stops, offset)])
        if forward:
            return Place(line + 1, 0) if line + 1 < len(lines) else Place(line, offset)
        if offset:
            return Place(line, stops[bisect_left(stops, offset) - 1])
        return Place(line - 1, len(lines[line - 1])) if line else Place(0, 0)

    def _hold_word(self, point: QPoint) -> None:
        self._held = self._word_under(point)
        self._editor.select(*self._held)

    def _drag(self, held: Extent, word: Extent) -> None:
        self._editor.select(*((held.end, word.start) if word.start < held.start else (held.start, word.end)))

    def _word_under(self, point: QPoint) -> Extent:
        editor = self._editor
        return self.word_at(editor.place_at(point) or self._buffer.place(editor.cursor_at(point).position()))

    def word_at(self, place: Place) -> Extent:
        line, offset = place
        stops = word_stops(self._buffer.lines[line], self._layers(line).words)
        end = min(bisect_right(stops, offset), len(stops) - 1)
        return Extent(Place(line, stops[max(0, end - 1)]), Place(line, stops[end]))

    def _layers(self, line: int) -> Layers:
        return self._live.layers.get(self._buffer.ids[line], Layers())
