"""The text as it was opened, beside the text as it is now."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from itertools import accumulate

from PySide6.QtCore import QTimer
from PySide6.QtGui import QColor, QHideEvent, QPainter, QShowEvent, QTextDocument

from proofreader.engine.core.passages import Span
from proofreader.formats.differences import replacements
from proofreader.ui.page.geometry import LineGeometry
from proofreader.ui.page.layers import LineNumbers, fill
from proofreader.ui.page.view import PageView
from proofreader.ui.theme import current_theme, tinted
from proofreader.ui.workspace import Workspace

_COMPARE_MS = 150
_NARROWEST = 280


class _Side:
    """One side's differences, and the layer that tints them."""

    def __init__(self, view: PageView, is_original: bool) -> None:
        self.view = view
        self.spans: dict[int, list[Span]] = {}
        self._is_original = is_original
        self._starts = [0]
        # Offsets in the whole text that correspond, one for one, to the other side's.
        self.anchors = [0]
        view.under_text.append(self)

    def set_differences(self, lines: Sequence[str], spans: Sequence[Span]) -> None:
        self._starts = [0, *accumulate(len(line) + 1 for line in lines)]
        self.anchors = [0, *(at for span in spans for at in span), self._starts[-1]]
        self.spans = defaultdict(list)
        for start, end in spans:
            for line in range(self.line_at(start), self.line_at(end) + 1) if start < end else ():
                self.spans[line].append((max(0, start - self._starts[line]), end - self._starts[line]))
        self.view.viewport().update()

    def line_at(self, offset: int) -> int:
        return min(bisect_right(self._starts, offset), len(self._starts) - 1) - 1

    def counterpart(self, line: int, other: "_Side") -> int:
        offset = self._starts[line]
        index = bisect_right(self.anchors, offset) - 1
        return other.line_at(min(other.anchors[index] + offset - self.anchors[index], other.anchors[index + 1]))

    def paint(self, painter: QPainter, line: int, geometry: LineGeometry) -> None:
        theme = current_theme()
        for span in self.spans.get(line, ()):
            fill(
                painter,
                geometry.boxes(*span),
                tinted(QColor(theme.removed if self._is_original else theme.added), 0.25),
            )


class OriginalView(PageView):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._buffer, self._preferences = workspace.buffer, workspace.preferences
        self.setReadOnly(True)
        self.setMinimumWidth(_NARROWEST)
        self.under_text.append(LineNumbers())
        self.setAccessibleName(self.tr("Original"))
        self.before, self.after = _Side(self, is_original=True), _Side(workspace.editor, is_original=False)
        self._shown_lines: Sequence[str] | None = None
        self._is_current = self._is_following = False
        self._timer = QTimer(self, singleShot=True, interval=_COMPARE_MS)
        self._timer.timeout.connect(self._compare)
        self._buffer.changed.connect(self._outdate)
        self._preferences.changed.connect(self._follow_font)
        self.verticalScrollBar().valueChanged.connect(self._lead_scroll)
        workspace.editor.verticalScrollBar().valueChanged.connect(self._follow_scroll)
        self._follow_font()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._timer.start()

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self._outdate()

    def _outdate(self) -> None:
        self.after.spans, self._is_current = {}, False
        if self.isVisible():
            self._timer.start()

    def _compare(self) -> None:
        if not self.isVisible():
            return
        old, new = self._buffer.document.lines, self._buffer.lines
        if old is not self._shown_lines:
            self._shown_lines, previous = old, self.document()
            text = QTextDocument(self, undoRedoEnabled=False)
            text.setPlainText("\n".join(old))
            if previous.parent() is self:
                previous.deleteLater()
            self.show_text(text)
        removed, added, growth = [], [], 0
        for start, end, inserted in replacements("\n".join(old), "\n".join(new)):
            removed.append((start, end))
            added.append((start + growth, start + growth + len(inserted)))
            growth += len(inserted) - (end - start)
        self.before.set_differences(old, removed)
        self.after.set_differences(new, added)
        self._is_current = True
        self._follow_scroll()

    def _follow_font(self) -> None:
        self.set_font(self._preferences.now.font_family, self._preferences.now.font_size)

    def _follow_scroll(self) -> None:
        self._align(self.after, self.before)

    def _lead_scroll(self) -> None:
        self._align(self.before, self.after)

    def _align(self, leader: _Side, follower: _Side) -> None:
        """Scroll so that the same paragraph is at the top of both, by the same share of its height."""
        if not self._is_current or self._is_following:
            return
        line = leader.view.visible_lines().start
        here, there = leader.view.line_rect(line), follower.view.line_rect(leader.counterpart(line, follower))
        scroll = follower.view.verticalScrollBar()
        self._is_following = True
        above = here.top() if here.top() > 0 else here.top() / max(1, here.height()) * there.height()
        scroll.setValue(round(scroll.value() + there.top() - above))
        self._is_following = False
