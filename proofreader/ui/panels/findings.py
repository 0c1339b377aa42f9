"""The legend and the list, kept in step with the check."""

from collections import Counter
from dataclasses import replace

from PySide6.QtWidgets import QVBoxLayout, QWidget

from proofreader.engine.core.findings import Finding, listed_once
from proofreader.tools.report.labels import SEVERITIES
from proofreader.ui.checking.live import LiveCheck, Mark, State
from proofreader.ui.labels import family_name
from proofreader.ui.language import say
from proofreader.ui.pacing import Paced
from proofreader.ui.page.buffer import Buffer
from proofreader.ui.panels.family_filter import FamilyFilter
from proofreader.ui.panels.finding_list import FindingList
from proofreader.ui.panels.fold_bar import FoldBar
from proofreader.ui.panels.legend import Legend
from proofreader.ui.preferences import Preferences
from proofreader.ui.review.folding import Entry, fold_key, folded
from proofreader.ui.widgets import stack

# The list waits for a pause in the typing, so that it does not jump while an edited line's findings are away.
_REFRESH_MS = 250
_CONTEXT = 30


class FindingsPanel(QWidget):
    def __init__(self, buffer: Buffer, live: LiveCheck, preferences: Preferences, depth: QWidget) -> None:
        super().__init__()
        self.legend = Legend(preferences)
        self.families = FamilyFilter(preferences)
        self.list = FindingList(self._context)
        self.fold_bar = FoldBar()
        self._buffer, self._live, self._preferences = buffer, live, preferences
        self._lines: list[str] = []  # as they were when the list was filled
        self._line_of: dict[int, int] = {}
        self._folds: list[list[Entry]] = []
        self._current: Mark | None = None
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        stack(layout, [depth, self.legend, self.families, self.list, self.fold_bar])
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
        self._offer_fold()

    def alike(self, mark: Mark) -> list[Finding]:
        """The findings that share its row, each with its line."""
        self.refresh()
        return [replace(each.finding, line=line + 1) for line, each in self._fold_of(mark)]

    def refresh(self) -> None:
        self._timer.now()

    def _fill(self) -> None:
        marks, choices = list(self._live.marks()), self._preferences.now
        self._lines, self._line_of = list(self._buffer.lines), {mark.line_id: line for line, mark in marks}
        matters = listed_once(mark.finding for _, mark in marks)
        self.legend.show_counts(Counter(finding.kind for finding in matters))
        self.families.show_counts(Counter(finding.family for finding in matters if choices.shows(finding)))
        family = self.families.family
        shown = (
            entry for entry in marks if choices.shows(entry[1].finding) and family in (None, entry[1].finding.family)
        )
        self._folds = folded(shown, choices.fold_by_rule, choices.group_by_family)
        self.list.show_folds(self._folds, choices.fold_by_rule, self._heading)
        self.list.point_at(self._current, scroll=False)
        self._offer_fold()
        self.list.when_empty = self.tr("The remaining findings are hidden.") if marks else self._without_findings()

    def _heading(self, finding: Finding) -> str:
        by_family = self._preferences.now.group_by_family
        return family_name(finding.family) if by_family else say(SEVERITIES[finding.severity])

    def _context(self, mark: Mark) -> tuple[str, str]:
        before, after = replace(mark.finding, line=self._line_of[mark.line_id] + 1).around(self._lines)
        return " ".join(before[-_CONTEXT:].splitlines()).lstrip(), " ".join(after[:_CONTEXT].splitlines())

    def _fold_of(self, mark: Mark) -> list[Entry]:
        by_rule = self._preferences.now.fold_by_rule
        key = fold_key(mark.finding, by_rule)
        return next((fold for fold in self._folds if fold_key(fold[0][1].finding, by_rule) == key), [])

    def _offer_fold(self) -> None:
        fold = self._fold_of(self._current) if self._current else []
        self.fold_bar.offer(len(fold), any(mark.finding.suggestions for _, mark in fold))

    def _without_findings(self) -> str:
        if self._live.state is State.FAILED or self._live.failures or self._live.unread:
            return self.tr("The text has not been fully checked.")
        if self._live.is_deeply_checked:
            return self.tr("The deep check found nothing. It cannot find every error.")
        return self.tr("The quick check found nothing.") if self._live.state is State.DONE else self.tr("Checking…")
