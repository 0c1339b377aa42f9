"""Another version beside the text: the one that was opened, an earlier one, or a proof."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QHideEvent, QPainter, QPen, QShowEvent, QTextCursor, QTextDocument

from proofreader.engine.core.messages import Message
from proofreader.engine.core.passages import Span
from proofreader.formats.annotations import Place, Range
from proofreader.service.protocol import Compare
from proofreader.tools.comparison import Comparison, Difference, Kind, Version
from proofreader.ui.page.geometry import LineGeometry
from proofreader.ui.page.layers import LineNumbers, fill
from proofreader.ui.page.offsets import to_units
from proofreader.ui.page.view import PageView
from proofreader.ui.theme import current_theme, tinted
from proofreader.ui.workspace import Workspace

_COMPARE_MS = 150
_NARROWEST = 240


class Other(NamedTuple):
    version: Version
    # Given for a proof, which comes after the text in the window: that text before its corrections.
    original: Version | None = None


class _Side:
    """One side's differences, and the layer that tints them."""

    def __init__(self, view: PageView, is_own: bool) -> None:
        self.view = view
        self._is_own = is_own
        self.is_old = False
        self.spans: dict[int, list[Span]] = {}
        self.counterparts: Sequence[int] = ()  # for each line, the other side's
        self._moved: dict[int, list[Span]] = {}
        self._current: dict[int, list[Span]] = {}
        view.under_text.append(self)

    def range_of(self, difference: Difference) -> Range:
        return difference.old_range if self.is_old else difference.new_range

    def set_differences(self, differences: Sequence[Difference]) -> None:
        self.spans = self._by_line(d for d in differences if d.kind is not Kind.MOVED)
        self._moved = self._by_line(d for d in differences if d.kind is Kind.MOVED)
        self.point_at(None)

    def point_at(self, difference: Difference | None) -> None:
        self._current = self._by_line([difference] if difference else [])
        self.view.viewport().update()

    def paint(self, painter: QPainter, line: int, geometry: LineGeometry) -> None:
        theme = current_theme()
        # Not by age: a proof is the newer version, but where it differs it is the wrong one.
        colour = QColor(theme.added if self._is_own else theme.removed)
        for spans, tint in ((self._moved, tinted(QColor(theme.accent), 0.12)), (self.spans, tinted(colour, 0.25))):
            for start, end in spans.get(line, ()):
                fill(painter, _boxes(geometry, start, end), tint if start < end else colour)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(QPen(QColor(theme.text), 1.5))
        for start, end in self._current.get(line, ()):
            for box in _boxes(geometry, start, end):
                painter.drawRoundedRect(box.adjusted(-1, -1, 1, 1), 3, 3)

    def _by_line(self, differences: Iterable[Difference]) -> dict[int, list[Span]]:
        spans = defaultdict(list)
        for start, end in map(self.range_of, differences):
            for line in range(start.line, end.line + 1):
                length = len(self.view.document().findBlockByNumber(line).text())
                span = (start.offset if line == start.line else 0, end.offset if line == end.line else length)
                if span[0] < span[1] or start == end:
                    spans[line].append(span)
        return spans


def _boxes(geometry: LineGeometry, start: int, end: int) -> Iterator[QRectF]:
    """For an empty span, a bar between two characters: the other version has text there."""
    if start < end:
        return geometry.boxes(start, end)
    beside = geometry.boxes(max(0, start - 1), max(1, start))
    return (QRectF((box.right() if start else box.left()) - 1, box.top(), 2, box.height()) for box in beside)


class OriginalView(PageView):
    compared = Signal(object)  # a Comparison
    failed = Signal(Message)

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._buffer = workspace, workspace.buffer
        self.setReadOnly(True)
        self.setMinimumWidth(_NARROWEST)
        self.under_text.append(LineNumbers())
        self.setAccessibleName(self.tr("Other version"))
        self.there, self.here = _Side(self, is_own=False), _Side(workspace.editor, is_own=True)
        self.is_current = self._is_following = self._is_asking = False
        self._other: Other | None = None
        self._shown_lines: Sequence[str] | None = None
        self._edits = 0
        self._timer = QTimer(self, singleShot=True, interval=_COMPARE_MS)
        self._timer.timeout.connect(self._compare)
        self._buffer.changed.connect(self._outdate)
        workspace.preferences.changed.connect(self._follow_font)
        self.verticalScrollBar().valueChanged.connect(self._lead_scroll)
        workspace.editor.verticalScrollBar().valueChanged.connect(self._follow_scroll)
        self._follow_font()

    def compare_with(self, other: Other | None) -> None:
        """None is the text as it was opened."""
        self._other, self._is_asking = other, False
        self._outdate()

    def go_to(self, difference: Difference) -> None:
        """Brings it to the same height on both sides, and puts the caret there."""
        if not self.is_current:
            return
        self._is_following = True
        self._workspace.editor.select(self.here.range_of(difference).start)
        for side in (self.there, self.here):
            side.point_at(difference)
            _scroll_to(side.view, side.range_of(difference).start)
        self._is_following = False

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._timer.start()

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self._outdate()

    def _outdate(self) -> None:
        self._edits += 1
        if self.is_current:
            self.is_current = False
            self.here.set_differences(())
        if self.isVisible():
            self._timer.start()

    def _compare(self) -> None:
        if not self.isVisible() or self._is_asking:
            return
        document = self._buffer.document
        own = Version(document.passages(self._buffer.lines), document.format.name)
        other, original = self._other or Other(own._replace(passages=document.passages(self._buffer.original)))
        self._show_lines([passage.text for passage in other.passages])
        self.here.is_old, self.there.is_old = original is not None, original is None
        query = Compare(own, other, original) if original else Compare(other, own, None)
        self._is_asking = True
        self._workspace.queries.ask(query, partial(self._receive, self._edits), self._fail)

    def _show_lines(self, lines: Sequence[str]) -> None:
        if lines != self._shown_lines:
            self._shown_lines, previous = lines, self.document()
            text = QTextDocument(self, undoRedoEnabled=False)
            text.setPlainText("\n".join(lines))
            if previous.parent() is self:
                previous.deleteLater()
            self.there.set_differences(())
            self.show_text(text)

    def _receive(self, edits: int, comparison: Comparison) -> None:
        self._is_asking = False
        if edits != self._edits:
            self._timer.start()
            return
        for side in (self.there, self.here):
            side.set_differences(comparison.changes)
            side.counterparts = comparison.counterparts[not side.is_old]
        self.is_current = True
        self._follow_scroll()
        self.compared.emit(comparison)

    def _fail(self, cause: Message) -> None:
        self._is_asking = False
        self.failed.emit(cause)

    def _follow_font(self) -> None:
        choices = self._workspace.preferences.now
        self.set_font(choices.font_family, choices.font_size)

    def _follow_scroll(self) -> None:
        self._align(self.here, self.there)

    def _lead_scroll(self) -> None:
        self._align(self.there, self.here)

    def _align(self, leader: _Side, follower: _Side) -> None:
        """Scroll so that the same paragraph is at the top of both, by the same share of its height."""
        if not self.is_current or self._is_following:
            return
        line = leader.view.visible_lines().start
        here, there = leader.view.line_rect(line), follower.view.line_rect(leader.counterparts[line])
        scroll = follower.view.verticalScrollBar()
        self._is_following = True
        above = here.top() if here.top() > 0 else here.top() / max(1, here.height()) * there.height()
        scroll.setValue(round(scroll.value() + there.top() - above))
        self._is_following = False


def _scroll_to(view: PageView, place: Place) -> None:
    """To a third of the way down."""
    block = view.document().findBlockByNumber(place.line)
    cursor, scroll = QTextCursor(block), view.verticalScrollBar()
    cursor.setPosition(block.position() + to_units(block.text(), place.offset))
    scroll.setValue(scroll.value() + view.cursorRect(cursor).top() - view.viewport().height() // 3)
