"""Which finding is open: moving between marks, and keeping the card beside the current one."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, QRectF, QTimer, Signal

from proofreader.engine.core.findings import Finding
from proofreader.service.protocol import ListSpellings
from proofreader.ui.checking.live import Mark, State
from proofreader.ui.language import say
from proofreader.ui.page.layers import Backdrop
from proofreader.ui.page.places import Place
from proofreader.ui.panels.card import ROOM_FOR_CARD, Card
from proofreader.ui.review.card_keys import CardKeys
from proofreader.ui.review.progress import Progress
from proofreader.ui.workspace import Workspace


def start_of(line: int, finding: Finding) -> Place:
    first = finding.pieces[0]
    return Place(line + first.lines_away, first.start)


class Navigator(QObject):
    moved = Signal(object)  # to a Mark, or None

    def __init__(self, workspace: Workspace, backdrop: Backdrop) -> None:
        super().__init__(workspace.window)
        self._workspace, self._backdrop = workspace, backdrop
        self._buffer, self._editor, self._live = workspace.buffer, workspace.editor, workspace.live
        self._resume_from: Place | None = None
        self._progress = Progress()
        self._family: str | None = None
        self.card = Card(self._editor)
        self._editor.setMinimumWidth(ROOM_FOR_CARD)
        self.card.setFont(workspace.window.font())
        self.card.stepped.connect(self.step)
        self.card.dismissed.connect(self.close)
        CardKeys(self.card, self._editor).about_to_type.connect(self._select_for_typing)
        self._editor.clicked.connect(self._open_at)
        for signal in (self._editor.escaped, self._editor.composing, self._editor.cursorPositionChanged):
            signal.connect(self.close)
        self._editor.verticalScrollBar().valueChanged.connect(self._place_card)
        self._editor.viewport().installEventFilter(self)
        self._buffer.changed.connect(self.close)
        self._live.marks_changed.connect(self._revalidate)
        self._live.state_changed.connect(self._resume)
        workspace.preferences.changed.connect(self._redraw)

    @property
    def current(self) -> Mark | None:
        return self._backdrop.current

    def target(self) -> tuple[int, Mark] | None:
        """The open mark, or else the one at the caret, after the index of its line. Never a stale one."""
        self._editor.finish_composing()
        if self._resume_from:
            return None
        line, offset = self._editor.caret
        mark = self.current or self._mark_at(line, offset) or self._mark_at(line, offset - 1)
        own = self._line_of(mark) if mark else None
        if mark is None or own is None:
            return None
        if not self.current:
            self._begin_at(mark)
        return own, mark

    def open(self, mark: Mark) -> None:
        """The user has chosen it, so the review goes on from there."""
        self._begin_at(mark)
        self._go_to(mark)

    def _begin_at(self, mark: Mark) -> None:
        if (line := self._line_of(mark)) is not None:
            self._progress.begin(start_of(line, mark.finding))

    def _go_to(self, mark: Mark) -> None:
        self._editor.finish_composing()
        if (line := self._line_of(mark)) is not None:
            had_keyboard = self.card.has_keyboard()
            self._editor.select(start_of(line, mark.finding))
            self._present(mark)
            caret, scroll = self._editor.cursorRect(), self._editor.verticalScrollBar()
            if self.card.y() < caret.bottom() and caret.top() < self.card.geometry().bottom():
                scroll.setValue(scroll.value() + caret.top())  # In a low window it fits only below the top row.
            if had_keyboard:
                self.card.take_keyboard()

    def step(self, direction: int) -> None:
        """Open the next or the previous mark, going round at the end, and give the card the keyboard."""
        marks = self._route()
        if not marks:
            is_early = self._live.state in (State.PREPARING, State.CHECKING) or self._awaits_deep_check
            early = self.tr("There are no findings so far. The check is still under way.")
            self._workspace.tell(early if is_early else self.tr("There are no findings to go to."))
            return
        at = next((at for at, (_, mark) in enumerate(marks) if mark == self.current), None)
        if at is None:
            at = sum(place < self._editor.caret for place, _ in marks) - (direction > 0)
            self._progress.begin(self._editor.caret)
        elif direction > 0:
            self._progress.step_past(*marks[at])
        place, mark = marks[(at + direction) % len(marks)]
        if not 0 <= at + direction < len(marks):
            self._progress.begin(place)
        elif direction < 0:
            self._progress.go_back_to(place)
        self._go_to(mark)
        self.card.take_keyboard()

    def advance_from(self, place: Place, keyboard: bool) -> None:
        """Put the caret there, and open the next mark that is due once the check has caught up with the change."""
        self._progress.edit_at(place)
        self._editor.select(place)
        self._backdrop.current, self._resume_from = None, place
        self._live.hurry()
        self.card.hold()
        if keyboard:
            self.card.show()
            self.card.take_keyboard()
        self._resume()

    def advance_past(self, mark: Mark, keyboard: bool) -> None:
        """For a mark that stays, but has been dealt with."""
        if (line := self._line_of(mark)) is not None:
            self._progress.step_past(start_of(line, mark.finding), mark)
        self.advance_from(self._editor.caret, keyboard)

    def keep_to(self, family: str | None) -> None:
        """Step through only this family, or with None through all."""
        self._family = family

    def close(self) -> None:
        if self.current or not self.card.isHidden():
            self.card.release_keyboard()
            self.card.hide()
            self._set_current(None)
        self._resume_from = None

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._place_card_after_layout()
        return False

    def _line_of(self, mark: Mark) -> int | None:
        """None if any piece of it is stale."""
        line = self._buffer.index_of(mark.line_id)
        is_current = line is not None and mark.finding in self._live.findings.get(mark.line_id, ())
        return line if line is not None and is_current and self._live.is_whole(line, mark.finding) else None

    def _select_for_typing(self) -> None:
        mark = self.current
        self.close()
        if mark and (line := self._line_of(mark)) is not None:
            last = mark.finding.pieces[-1]
            self._editor.select(start_of(line, mark.finding), Place(line + last.lines_away, last.end))

    def _shown(self) -> list[tuple[Place, Mark]]:
        shows = self._workspace.preferences.now.shows
        shown = [(start_of(line, mark.finding), mark) for line, mark in self._live.marks() if shows(mark.finding)]
        return sorted(shown, key=lambda entry: entry[0])

    def _route(self) -> list[tuple[Place, Mark]]:
        return [(place, mark) for place, mark in self._shown() if self._family in (None, mark.finding.family)]

    def _mark_at(self, line: int, offset: int) -> Mark | None:
        """Of marks that overlap, the shortest, since the longer can be reached elsewhere."""
        shows = self._workspace.preferences.now.shows
        pieces = self._live.pieces_on(line, offset, offset + 1)
        here = (mark for mark, piece in pieces if piece.start <= offset < piece.end and shows(mark.finding))
        return min(here, key=lambda mark: len(mark.finding.whole_text), default=None)

    def _open_at(self, place: Place | None) -> None:
        mark = self._mark_at(*place) if place else None
        if mark:
            self._begin_at(mark)
        self._present(mark) if mark else self.close()

    def _present(self, mark: Mark) -> None:
        self._resume_from = None
        self.card.present(mark.finding, {})
        self._set_current(mark)
        self._place_card()
        if mark.finding.group and mark.finding.suggestions:
            then, tell = partial(self._offer_spellings, mark), self._workspace.tell
            self._workspace.queries.ask(ListSpellings(mark.finding), then, lambda error: tell(say(error)))

    def _offer_spellings(self, mark: Mark, spellings: dict[str, int]) -> None:
        if spellings and mark == self.current:
            self.card.present(mark.finding, spellings)
            self._place_card()

    def _set_current(self, mark: Mark | None) -> None:
        self._backdrop.current = mark
        self._editor.viewport().update()
        self.moved.emit(mark)

    def _place_card_after_layout(self) -> None:
        QTimer.singleShot(0, self, self._place_card)

    def _place_card(self) -> None:
        if not self.current and (self.card.isHidden() or self._resume_from):
            return
        area, viewport = QRectF(self._editor.cursorRect()), self._editor.viewport().geometry()
        if self.current and (line := self._line_of(self.current)) is not None:
            area = QRectF()
            for piece in self.current.finding.pieces:
                for box in self._editor.geometry_of(line + piece.lines_away).boxes(piece.start, piece.end):
                    area |= box
        if area.intersects(QRectF(self._editor.viewport().rect())):
            within = self._editor.rect().adjusted(0, 0, -self._editor.verticalScrollBar().width(), 0)
            self.card.place_by(area.toRect().translated(viewport.topLeft()), within)
        else:
            self.close()

    def _revalidate(self) -> None:
        if self.current and self.current.finding not in (found := self._live.findings.get(self.current.line_id, ())):
            was = self.current.finding  # Perhaps only its count has changed.
            same = next((f for f in found if (f.rule, f.start, f.end) == (was.rule, was.start, was.end)), None)
            if same:
                self._present(Mark(self.current.line_id, same))
            elif self.card.has_keyboard():
                self.advance_from(self._editor.caret, keyboard=True)
            else:
                self.close()

    def _redraw(self) -> None:
        if self.current:
            self._present(self.current) if self._workspace.preferences.now.shows(self.current.finding) else self.close()
            self._place_card_after_layout()  # A new size or theme wraps the text again.
        self._editor.viewport().update()

    def _resume(self) -> None:
        if self._resume_from and (self._live.has_caught_up or self._live.state is State.FAILED):
            following = self._progress.next_due(self._route())
            self._go_to(following) if following else self._conclude()

    def _conclude(self) -> None:
        if self._live.state is State.CHECKING:
            return  # A mark may yet come.
        if self._live.state is State.FAILED or self._live.failures:  # It must not sound like clean text.
            self.close()
            return
        text = self._conclusion()
        if self.card.has_keyboard():
            place, self._resume_from = self._resume_from, None
            if self.card.finding or self.card.is_held() or self.card.accessibleName() != text:
                self.card.conclude(text)
                self._set_current(None)
                self._place_card()
            if self._awaits_deep_check and self.card.has_keyboard():
                self._resume_from = place
        else:
            self.close()
            self._workspace.tell(text)

    @property
    def _awaits_deep_check(self) -> bool:
        deep = self._live.deep
        return deep is not None and deep.share_done < 1 and deep.failure is None

    def _conclusion(self) -> str:
        if self._awaits_deep_check:
            return self.tr("That is all so far. The deep check is still reading, and may find more.")
        if above := len(self._route()):
            return self.tr("That was the last finding. Marks left above: {count}").format(count=above)
        if others := len(self._shown()):
            return self.tr("None of this family is left. Other marks: {count}").format(count=others)
        if self._live.unread:
            return self.tr("No marks are left, but part of the text was not checked.")
        return self.tr("No marks are left.")
