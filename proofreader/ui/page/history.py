"""Undo and redo.

Qt's own history cannot refuse an edit without remembering it, nor keep the reason for one.
"""

import time
from collections.abc import Callable, Sequence
from typing import NamedTuple

from proofreader.formats import Reason
from proofreader.formats.review import Review
from proofreader.ui.page.anchors import Extents
from proofreader.ui.page.places import Delta, Place

_TYPING_PAUSE = 1.5  # seconds that end a run of keystrokes


class Change(NamedTuple):
    """The lines `old`, from index `first`, became `new`."""

    first: int
    old: list[str]
    new: list[str]
    deltas: Sequence[Delta]  # exactly where, in the order of making

    def inverse(self) -> "Change":
        return Change(self.first, self.new, self.old, [delta.inverse() for delta in reversed(self.deltas)])


class Action(NamedTuple):
    """What the user did that is not an edit, such as ignoring a finding. Either half may raise ProofreaderError."""

    do: Callable[[], object]
    undo: Callable[[], object]
    place: Place  # where the caret goes to show it


class Standing(NamedTuple):
    """What goes with one state of the text."""

    anchored: Extents
    review: Review


class Step(NamedTuple):
    changes: Sequence[Change]  # in the order in which they are made
    standing: Standing  # on the other side of the step
    reasons: Sequence[Reason] = ()
    action: Action | None = None
    place: Place | None = None  # of a change to the review, which is saved as an edit is


class History:
    def __init__(self, saved: bool = True) -> None:
        self.done: list[Step] = []
        self.undone: list[Step] = []
        # While set, typing joins the last step: an input method deletes the selection long before it commits.
        self.is_held_open = False
        self._edits = 0  # the steps in `done` that changed what is saved
        self._saved_at = 0 if saved else -1
        self._typed_at: float | None = None

    @property
    def is_saved(self) -> bool:
        return self._edits == self._saved_at

    def mark_saved(self) -> None:
        self._saved_at = self._edits
        self._end_typing()

    def mark_unsaved(self) -> None:
        self._saved_at = -1

    def add(self, step: Step) -> None:
        if self._saved_at > self._edits:
            self.mark_unsaved()
        self.done.append(step)
        self._edits += not step.action
        self.undone.clear()
        self._end_typing()

    def add_typed(self, change: Change, standing: Standing) -> None:
        """A run of single characters, typed or deleted on one line, is one step."""
        now, (delta,) = time.monotonic(), change.deltas
        is_keystroke = len(change.old) == len(change.new) == 1 and len(delta.new or delta.old) == 1
        is_in_run = is_keystroke and self._typed_at is not None and now - self._typed_at < _TYPING_PAUSE
        if self.is_held_open:
            self.done[-1] = self.done[-1]._replace(changes=[*self.done[-1].changes, change])
        elif is_in_run and _continues(last := self.done[-1].changes[-1], change):
            run = Change(last.first, last.old, change.new, [*last.deltas, delta])
            self.done[-1] = self.done[-1]._replace(changes=[*self.done[-1].changes[:-1], run])
        else:
            self.add(Step([change], standing))
        self._typed_at = now if is_keystroke else None

    def step_back(self, standing: Standing) -> None:
        self.undone.append(self.done.pop()._replace(standing=standing))
        self._edits -= not self.undone[-1].action
        self._end_typing()

    def step_forward(self, standing: Standing) -> None:
        self.done.append(self.undone.pop()._replace(standing=standing))
        self._edits += not self.done[-1].action

    def amend_reviews(self, amend: Callable[[Review], Review]) -> None:
        """For a change that undo and redo must not take back."""
        for steps in (self.done, self.undone):
            steps[:] = [
                one._replace(standing=one.standing._replace(review=amend(one.standing.review))) for one in steps
            ]

    def reasons(self) -> list[Reason]:
        return [reason for step in self.done for reason in step.reasons]

    def _end_typing(self) -> None:
        self._typed_at, self.is_held_open = None, False


def _continues(last: Change, change: Change) -> bool:
    """Whether both type, or both delete, on one line."""
    (delta,) = change.deltas
    return last.first == change.first and not (delta.old and delta.new) and bool(last.deltas[-1].new) == bool(delta.new)
