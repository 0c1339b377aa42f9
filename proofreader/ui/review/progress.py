"""How far a review has got, so that accept-and-next leaves no finding out."""

from collections.abc import Iterable

from proofreader.ui.checking.live import Mark
from proofreader.ui.page.places import Place


class Progress:
    """Every mark from where the review began is due until the user steps past it.

    Going by the caret alone would miss the marks that appear behind it: from the deep check, from the review of the
    whole text, or because a fix uncovered them.
    """

    def __init__(self) -> None:
        self._origin = Place(0, 0)
        self._passed: set[tuple[Place, str]] = set()

    def begin(self, place: Place) -> None:
        self._origin, self._passed = place, set()

    def step_past(self, place: Place, mark: Mark) -> None:
        self._passed.add((place, mark.finding.rule))

    def go_back_to(self, place: Place) -> None:
        self._origin = min(self._origin, place)
        self._passed = {passed for passed in self._passed if passed[0] < place}

    def edit_at(self, place: Place) -> None:
        """The marks after it on its line may move, and another could then take the place of one that was passed."""
        self._passed = {(at, rule) for at, rule in self._passed if at.line != place.line or at <= place}

    def next_due(self, marks: Iterable[tuple[Place, Mark]]) -> Mark | None:
        due = (mark for at, mark in marks if at >= self._origin and (at, mark.finding.rule) not in self._passed)
        return next(due, None)
