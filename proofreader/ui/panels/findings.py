"""The legend and the list, kept in step with the check."""

from collections import Counter

from PySide6.QtWidgets import QVBoxLayout, QWidget

from proofreader.engine.core.findings import listed_once
from proofreader.ui.checking.live import LiveCheck, Mark, State
from proofreader.ui.labels import family_rank
from proofreader.ui.pacing import Paced
from proofreader.ui.page.buffer import Buffer
from proofreader.ui.panels.family_filter import FamilyFilter
from proofreader.ui.panels.finding_list import FindingList
from proofreader.ui.panels.legend import Legend
from proofreader.ui.preferences import Preferences
from proofreader.ui.widgets import stack

# The list waits for a pause in the typing, so that it does not jump while an edited line's findings are away.
_REFRESH_MS = 250


class FindingsPanel(QWidget):
    def __init__(self, buffer: Buffer, live: LiveCheck, preferences: Preferences, depth: QWidget) -> None:
        super().__init__()
        self.legend = Legend(preferences)
        self.families = FamilyFilter(preferences)
        self.list = FindingList()
        self._live, self._preferences = live, preferences
        self._current: Mark | None = None
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        stack(layout, [depth, self.legend, self.families, self.list])
        self._timer = Paced(self, _REFRESH_MS, self._fill)
        buffer.changed.connect(self._timer.start)
        live.state_changed.connect(self._timer.soon)
        preferences.changed.connect(self.refresh)
        self.families.chosen.connect(self.refresh)
        buffer.loaded.connect(lambda: self.families.choose(None))
        self.refresh()

    def point_at(self, mark: Mark | None) -> None:
        if mark and self._timer.isActive():
            self.refresh()
        self._current = mark
        self.list.point_at(mark, scroll=True)

    def refresh(self) -> None:
        self._timer.now()

    def _fill(self) -> None:
        marks = list(self._live.marks())
        listed = set(map(id, listed_once(mark.finding for _, mark in marks)))
        marks = [entry for entry in marks if id(entry[1].finding) in listed]
        self.legend.show_counts(Counter(mark.finding.kind for _, mark in marks))
        choices = self._preferences.now
        rows = [entry for entry in marks if choices.shows(entry[1].finding)]
        counts = Counter(mark.finding.family for _, mark in rows)
        self.families.show_counts(counts)
        rows = [entry for entry in rows if self.families.family in (None, entry[1].finding.family)]
        if choices.group_by_family:
            ranks = {family: family_rank(family) for family in counts}
            rows.sort(key=lambda entry: ranks[entry[1].finding.family])
        self.list.show_rows(rows, choices.group_by_family)
        self.list.point_at(self._current, scroll=False)
        self.list.when_empty = self.tr("The remaining findings are hidden.") if marks else self._without_findings()
        if not self.list.findings.rows:
            self.list.viewport().update()

    def _without_findings(self) -> str:
        if self._live.state is State.FAILED or self._live.failures or self._live.unread:
            return self.tr("The text has not been fully checked.")
        if self._live.is_deeply_checked:
            return self.tr("The deep check found nothing. It cannot find every error.")
        return self.tr("The quick check found nothing.") if self._live.state is State.DONE else self.tr("Checking…")
