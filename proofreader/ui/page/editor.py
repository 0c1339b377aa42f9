"""The page that the user types on."""

from pathlib import Path

from PySide6.QtCore import QEvent, QMimeData, QPoint, QPointF, QRect, Qt, Signal
from PySide6.QtGui import (
    QDragLeaveEvent,
    QDropEvent,
    QGuiApplication,
    QHelpEvent,
    QInputMethodEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QTextCursor,
)

from proofreader.ui.page.buffer import Buffer
from proofreader.ui.page.places import Extent, Place
from proofreader.ui.page.view import EXACT_TEXT, MARGIN, PageView

_NEW_LINE_KEYS = (QKeySequence.StandardKey.InsertParagraphSeparator, QKeySequence.StandardKey.InsertLineSeparator)
# NUL would make the file look binary, and Qt keeps the other two for its frames.
_UNPASTABLE = dict.fromkeys([0, 0xFDD0, 0xFDD1])


def dropped_files(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]


class Editor(PageView):
    clicked = Signal(object)  # a Place, or None away from the text
    double_clicked = Signal(QPoint)
    hovered = Signal(object, QPoint)  # the same, and where on the screen
    files_dropped = Signal(list)
    escaped = Signal()
    composing = Signal()
    finishing = Signal()  # A command is about to act on the text, so whatever is half written must be stored.

    def __init__(self, buffer: Buffer) -> None:
        super().__init__()
        self._buffer = buffer
        self.setAccessibleName(self.tr("Manuscript"))
        self.setPlaceholderText(self.tr("Type or paste Japanese text here, or drop a file."))
        buffer.loaded.connect(self._show_buffer)
        buffer.about_to_edit.connect(self.finish_composing)

    @property
    def caret(self) -> Place:
        return self._buffer.place(self.textCursor().position())

    @property
    def selection(self) -> Extent:
        cursor = self.textCursor()
        return Extent(self._buffer.place(cursor.selectionStart()), self._buffer.place(cursor.selectionEnd()))

    def rect_at(self, place: Place) -> QRect:
        """Where the caret would be, in the viewport."""
        cursor = self.textCursor()
        cursor.setPosition(self._buffer.position(place))
        return self.cursorRect(cursor)

    def select(self, start: Place, end: Place | None = None) -> None:
        """Move the caret to `start`, or select up to `end`, and scroll there."""
        cursor = self.textCursor()
        cursor.setPosition(self._buffer.position(start))
        if end:
            cursor.setPosition(self._buffer.position(end), QTextCursor.MoveMode.KeepAnchor)
        self._move_to(cursor)

    def undo(self) -> None:
        self._move_after_edit(self._buffer.undo())

    def redo(self) -> None:
        self._move_after_edit(self._buffer.redo())

    def composed_text(self) -> str:
        """What the input method is still composing."""
        return self.textCursor().block().layout().preeditAreaText()

    def finish_composing(self) -> None:
        """Make composed text part of the document, so that saving or editing around it cannot lose it."""
        self.finishing.emit()
        if self.composed_text():
            QGuiApplication.inputMethod().commit()
        if text := self.composed_text():  # Not every input method obliges.
            event = QInputMethodEvent()
            event.setCommitString(text)
            self.inputMethodEvent(event)
            QGuiApplication.inputMethod().reset()

    def place_at(self, point: QPoint) -> Place | None:
        """The character under a point of the viewport."""
        line, offset = self._buffer.place(self.cursor_at(point).position())
        geometry = self.geometry_of(line)
        for start in (offset - 1, offset):
            if start >= 0 and any(
                box.adjusted(0, -3, 0, 5).contains(QPointF(point)) for box in geometry.boxes(start, start + 1)
            ):
                return Place(line, start)
        return None

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            self.hovered.emit(self.place_at(event.pos()), event.globalPos())
            return True
        return super().viewportEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        position = self.textCursor().position()
        if event.key() == Qt.Key.Key_Escape:
            self.escaped.emit()
        elif event.matches(QKeySequence.StandardKey.Undo):
            self.undo()
        elif event.matches(QKeySequence.StandardKey.Redo):
            self.redo()
        elif event.matches(QKeySequence.StandardKey.InsertLineSeparator) and self._buffer.document.format.breaks_lines:
            self.insertPlainText("\u2028")  # A line break within a paragraph or segment.
        elif any(map(event.matches, _NEW_LINE_KEYS)):
            # Qt's own would strip the spacing from an empty line in place of adding one.
            self.insertPlainText("\n")
        else:
            super().keyPressEvent(event)
        if self.textCursor().position() != position:
            self._keep_room_around_caret()

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        history = self._buffer.history
        last = history.done[-1:]
        super().inputMethodEvent(event)
        history.is_held_open = bool(event.preeditString()) and (history.is_held_open or history.done[-1:] != last)
        if event.preeditString():
            self.composing.emit()
        if event.preeditString() or event.commitString():
            self._keep_room_around_caret()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.finish_composing()
        super().mousePressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        super().mouseDoubleClickEvent(event)  # It also waits for a third click, which selects the paragraph.
        if event.button() == Qt.MouseButton.LeftButton:
            self.double_clicked.emit(event.position().toPoint())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if event.button() == Qt.MouseButton.LeftButton:
            selecting = self.textCursor().hasSelection()
            self.clicked.emit(None if selecting else self.place_at(event.position().toPoint()))

    def canInsertFromMimeData(self, source: QMimeData) -> bool:
        return source.hasText() or bool(dropped_files(source))

    def insertFromMimeData(self, source: QMimeData) -> None:
        text = source.text()
        if source.hasFormat(EXACT_TEXT) and self._buffer.document.format.breaks_lines:
            text = bytes(source.data(EXACT_TEXT).data()).decode(errors="replace")
        self.insertPlainText(text.translate(_UNPASTABLE))
        self.ensureCursorVisible()

    def dropEvent(self, event: QDropEvent) -> None:
        if files := dropped_files(event.mimeData()):
            event.acceptProposedAction()
            self.dragLeaveEvent(QDragLeaveEvent())  # Clears the caret that showed where text would land.
            self.files_dropped.emit(files)
        else:
            super().dropEvent(event)

    def _keep_room_around_caret(self) -> None:
        """Qt scrolls only until the caret touches the edge."""
        caret, scroll = self.cursorRect(), self.verticalScrollBar()
        above, below = caret.top() - MARGIN, caret.bottom() + MARGIN - self.viewport().height()
        scroll.setValue(scroll.value() + min(above, max(0, below)))

    def _show_buffer(self) -> None:
        self.show_text(self._buffer.text)

    def _move_after_edit(self, position: int | None) -> None:
        if position is not None:
            cursor = self.textCursor()
            cursor.setPosition(position)
            self._move_to(cursor)

    def _move_to(self, cursor: QTextCursor) -> None:
        """A place out of sight comes a third of the way down, with room around it to read."""
        top, height = self.cursorRect(cursor).top(), self.viewport().height()
        scroll = self.verticalScrollBar()
        wanted = scroll.value() + top - height // 3
        self.setTextCursor(cursor)
        if not 0 <= top < height - self.cursorRect().height():
            scroll.setValue(wanted)
