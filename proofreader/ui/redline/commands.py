"""Puts the redline's parts together, and decides what a command or a click is about."""

from functools import partial

from PySide6.QtCore import QObject

from proofreader.formats.annotations import Comment
from proofreader.ui.dialogs.prompts import showing_errors
from proofreader.ui.markup import plain
from proofreader.ui.page.frames import Frames
from proofreader.ui.page.looks import Looks
from proofreader.ui.page.places import Extent, Place
from proofreader.ui.page.red_ink import RedInk
from proofreader.ui.page.word_moves import WordMoves
from proofreader.ui.redline.changes import Changes
from proofreader.ui.redline.comments import Comments
from proofreader.ui.redline.panel import Remark, RemarkPanel
from proofreader.ui.redline.popup import Popup
from proofreader.ui.redline.rubies import Rubies
from proofreader.ui.review.navigator import Navigator, start_of
from proofreader.ui.workspace import Workspace


class RedlineCommands(QObject):
    def __init__(self, workspace: Workspace, navigator: Navigator, words: WordMoves) -> None:
        super().__init__(workspace.window)
        self._workspace, self._navigator, self._words = workspace, navigator, words
        self._buffer, self._editor = buffer, editor = workspace.buffer, workspace.editor
        self.looks, ink = Looks(buffer, editor), RedInk(buffer, editor, workspace.preferences)
        editor.under_text += [Frames(buffer, editor), ink]
        self.popup = Popup(workspace, ink)
        self.comments, self.changes = Comments(workspace, self.popup), Changes(workspace, self.popup)
        self.rubies = Rubies(workspace, self.popup)
        self.panel = RemarkPanel(workspace, self.changes)
        self._opened: Remark | None = None
        self.panel.chosen.connect(self.open)
        editor.clicked.connect(self._open_at)
        navigator.card.query_requested.connect(self.query)
        navigator.card.ruby_requested.connect(self._edit_ruby_from_card)
        navigator.moved.connect(lambda mark: self.popup.leave() if mark else None)

    def query(self) -> None:
        """On the open finding, or else the selection, or else the word at the caret."""
        self._editor.finish_composing()
        navigator, selected = self._navigator, self._editor.selection
        if (marked := self._marked()) and navigator.current:
            mark, keyboard = navigator.current, navigator.card.has_keyboard()
            navigator.close()
            self.comments.ask(
                marked, self.comments.wording_for(mark.finding), partial(navigator.advance_past, mark, keyboard)
            )
        else:
            extent = selected if selected.start < selected.end else self._words.word_at(selected.start)
            self._editor.ensureCursorVisible()
            self.comments.ask(extent)

    def edit_ruby(self) -> None:
        self._editor.finish_composing()
        marked, navigator = self._marked(), self._navigator
        selected, then = marked or self._editor.selection, None
        if marked:
            then = partial(navigator.advance_from, marked.end, navigator.card.has_keyboard())
        navigator.close()
        self._editor.ensureCursorVisible()
        self.rubies.edit(selected, self._words.word_at(selected.start), then)

    def step(self, direction: int) -> None:
        """To the next or the previous comment or correction, going round at the end."""
        opened = self._opened if self.popup.extent else None
        self._editor.finish_composing()
        if not (remarks := self._remarks()):
            self._workspace.tell(self.tr("There are no comments or changes to go to."))
            return
        at = next((at for at, remark in enumerate(remarks) if _is_same(remark, opened)), None)
        if at is None:
            at = sum(remark.range.start < self._editor.caret for remark in remarks) - (direction > 0)
        self.open(remarks[(at + direction) % len(remarks)], keyboard=True)

    def open(self, remark: Remark, keyboard: bool) -> None:
        self._navigator.close()
        self._editor.select(remark.range.start)
        self._present(remark)
        if keyboard:
            self.popup.take_focus()

    def _remarks(self) -> list[Remark]:
        redline = self._buffer.redline
        redline.settle()
        edits = [*redline.edits, *redline.ruby_edits] if self._workspace.preferences.now.show_edits else []
        remarks: list[Remark] = [*redline.comments, *redline.tracked, *edits]
        return sorted(remarks, key=lambda remark: remark.range)

    def _present(self, remark: Remark) -> None:
        if isinstance(remark, Comment):
            self.comments.show(remark)
        else:
            self.changes.show(remark, partial(self._go_on, remark))
        self._opened = remark

    def _go_on(self, decided: Remark) -> None:
        """To what follows a correction, without going round."""
        remarks, start = self._remarks(), decided.range.start
        at = remarks.index(decided) + 1 if decided in remarks else sum(one.range.start < start for one in remarks)
        if at < len(remarks):
            self.open(remarks[at], keyboard=True)
            return
        # A card stays, so that one Enter too many does not break a line of the text.
        caret, self._opened = self._editor.caret, None
        self.popup.present(
            Extent(caret, caret), plain(self.tr("That was the last comment or change.")), [], self.tr("Esc close")
        )
        self.popup.take_focus()

    def _marked(self) -> Extent | None:
        if not self._navigator.current or not (target := self._navigator.target()):
            return None
        line, (_, finding) = target
        last = finding.pieces[-1]
        return Extent(start_of(line, finding), Place(line + last.lines_away, last.end))

    def _edit_ruby_from_card(self) -> None:
        with showing_errors(self._workspace.window):
            self.edit_ruby()

    def _open_at(self, place: Place | None) -> None:
        """A finding's card comes first. A click in one's own edit is for typing on."""
        here = self._buffer.redline.on_line(place.line) if place and not self._navigator.current else None
        remarks: list[Remark] = [*here.comments, *(one for one in here.corrections if one.ids)] if here else []
        under = [one for one in remarks if place and _holds(one.range, place)]
        self._present(under[0]) if under else self.popup.leave()


def _holds(extent: Extent, place: Place) -> bool:
    """An empty extent is reached from the character after it."""
    return extent.start <= place < extent.end or place == extent.start


def _is_same(one: Remark, other: Remark | None) -> bool:
    """A comment may have been answered meanwhile."""
    return one.id == other.id if isinstance(one, Comment) and isinstance(other, Comment) else one == other
