"""Queries to the author, and answers to the comments that are there."""

from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QBoxLayout, QLabel, QLineEdit, QScrollArea, QVBoxLayout, QWidget

from proofreader.engine.core.findings import Finding
from proofreader.formats import SaveOptions
from proofreader.formats.annotations import Comment
from proofreader.formats.review import Review
from proofreader.tools.excerpts import shortened
from proofreader.ui.dialogs.prompts import showing_errors
from proofreader.ui.language import say
from proofreader.ui.markup import muted, strong
from proofreader.ui.page.places import Extent
from proofreader.ui.redline.popup import Popup, TextBox
from proofreader.ui.widgets import button, label, row, stack
from proofreader.ui.workspace import Workspace

_LONGEST_QUOTATION = 60
_LONGEST_UNSCROLLED = 400  # characters of a thread
_SCROLLED_HEIGHT = 200


def byline(author: str, date: datetime | None) -> str:
    """Rich text."""
    return f"{strong(author)}&nbsp;&nbsp;{muted(f'{date:%Y-%m-%d %H:%M}' if date else '')}"


class Comments(QObject):
    def __init__(self, workspace: Workspace, popup: Popup) -> None:
        super().__init__(workspace.window)
        self._workspace, self._buffer, self._popup = workspace, workspace.buffer, popup
        self._unsigned: set[str] = set()  # Only those written here: one from a file may be someone else's.
        workspace.preferences.changed.connect(self._sign_earlier)

    def ask(self, extent: Extent, wording: str = "", then: Callable[[], object] | None = None) -> None:
        """Let the user write a query. `then` follows if they confirm it."""
        box, name = TextBox(wording, self.tr("Your question to the author")), self._name_field()

        def add() -> bool:
            return bool(box.text()) and self._take(
                self._signed(name, lambda review, author: review.with_comment(extent, box.text(), author)), extent
            )

        def confirm() -> None:
            if add():
                self._workspace.tell(self.tr("The query was added. Undo takes it back."))
                if then:
                    then()

        actions = row(button(self.tr("Add query"), confirm, "primary"), None)
        title = strong(self.tr("Query to the author"))
        self._popup.present(extent, title, [box, *filter(None, [name]), actions], self._keys(), add)
        self._popup.take_focus()

    def wording_for(self, finding: Finding) -> str:
        """A question that the user can reword."""
        text = shortened(finding.whole_text, _LONGEST_QUOTATION)
        if not finding.suggestions:
            return self.tr("Please check “{text}”. {reason}").format(text=text, reason=say(finding.message))
        if fix := finding.suggestions[0].whole_text:
            return self.tr("Should “{text}” be “{fix}”?").format(text=text, fix=fix)
        return self.tr("May “{text}” be deleted?").format(text=text)

    def show(self, thread: Comment) -> None:
        review, box, name = self._buffer.review, TextBox("", self.tr("Reply")), self._name_field()

        def replied() -> Review:
            if not box.text():
                return self._buffer.review
            return self._signed(name, lambda review, author: review.with_reply(thread.id, box.text(), author))

        def take(change: Callable[[Review], Review] = lambda review: review) -> None:
            if (changed := change(replied())) != self._buffer.review:
                self._take(changed, thread.range)

        def answer(change: Callable[[Review], Review] = lambda review: review) -> None:
            """The thread stays open, to show the answer."""
            take(change)
            self._popup.dismiss()
            self.show(next(one for one in self._buffer.redline.comments if one.id == thread.id))
            self._popup.take_focus()

        def remove() -> None:
            self._take(self._buffer.review.without_comment(thread.id), thread.range)

        settle = self.tr("Reopen") if thread.done else self.tr("Resolve")
        actions = row(
            button(self.tr("Reply"), answer, "primary"),
            button(settle, partial(answer, lambda review: review.with_done(thread.id, not thread.done))),
            None,
        )
        if own := [one for one in (thread, *thread.replies) if self._is_own(one)]:
            actions.addWidget(button(self.tr("Edit"), partial(self._reword, own[-1]), "quiet"))
        actions.addWidget(button(self.tr("Delete"), remove, "quiet"))
        parts: list[QWidget | QBoxLayout] = [self._said(thread), box, *filter(None, [name]), actions]
        if gone := review.deleted_under(thread.id):
            text = self.tr("Its text is no longer there: {text}").format(text=shortened(gone, _LONGEST_QUOTATION))
            parts.insert(0, label(text, "muted"))
        keys = self.tr("Enter reply     Tab buttons     F7 next     Esc close")
        state = "&nbsp;&nbsp;" + muted(self.tr("Resolved")) if thread.done else ""
        self._popup.present(thread.range, byline(thread.author, thread.date) + state, parts, keys, take)

    def _reword(self, comment: Comment) -> None:
        box = TextBox(comment.text, self.tr("Your question to the author"))

        def reword() -> None:
            if not box.text():
                self._take(self._buffer.review.without_comment(comment.id), comment.range)
            elif box.is_written_in():
                self._take(self._buffer.review.with_wording(comment.id, box.text()), comment.range)
            self._popup.dismiss()

        parts: list[QWidget | QBoxLayout] = [box, row(button(self.tr("Save wording"), reword, "primary"), None)]
        self._popup.present(comment.range, byline(comment.author, comment.date), parts, self._keys(), reword)
        self._popup.take_focus()

    def _said(self, thread: Comment) -> QWidget:
        said, labels = QWidget(), [label(thread.text)]
        for reply in thread.replies:
            labels += [QLabel(byline(reply.author, reply.date), textFormat=Qt.TextFormat.RichText), label(reply.text)]
        layout = QVBoxLayout(said)
        layout.setContentsMargins(0, 0, 0, 0)
        stack(layout, labels)
        if sum(len(one.text()) + 30 * one.text().count("\n") for one in labels) <= _LONGEST_UNSCROLLED:
            return said
        scrolled = QScrollArea(widgetResizable=True)
        scrolled.setWidget(said)
        scrolled.setFixedHeight(_SCROLLED_HEIGHT)
        return scrolled

    def _is_own(self, comment: Comment) -> bool:
        is_new = any(one.id == comment.id for one in self._buffer.review.comments)
        return is_new or comment.author == self._workspace.preferences.now.author

    def _name_field(self) -> QLineEdit | None:
        """Only until the user has given a name."""
        if self._workspace.preferences.now.author:
            return None
        field = QLineEdit(placeholderText=self.tr("Your name, which the author will see"))
        field.setAccessibleName(field.placeholderText())
        return field

    def _signed(self, field: QLineEdit | None, add: Callable[[Review, str], Review]) -> Review:
        """The review with the comment that `add` makes under the user's name."""
        preferences = self._workspace.preferences
        if field and (name := field.text().strip()):
            preferences.update(author=name)
        review = add(self._buffer.review, preferences.now.author or SaveOptions.author)
        if not preferences.now.author:
            self._unsigned.add(review.comments[-1].id)
        return review

    def _sign_earlier(self) -> None:
        """What was written without a name takes the first that the user gives."""
        name, unsigned = self._workspace.preferences.now.author, self._unsigned

        def signed(review: Review) -> Review:
            comments = (one._replace(author=name) if one.id in unsigned else one for one in review.comments)
            return replace(review, comments=tuple(comments))

        if name and unsigned:
            self._unsigned = set()
            self._buffer.amend_review(signed)

    def _keys(self) -> str:
        return self.tr("Enter confirm     Shift+Enter new line     Tab buttons     Esc cancel")

    def _take(self, review: Review, extent: Extent) -> bool:
        with showing_errors(self._workspace.window):
            self._buffer.revise(review, extent.start)
            return True
        return False
