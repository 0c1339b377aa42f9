"""The table of an issue's spellings and names, and the preview of settling on one."""

from collections.abc import Callable, Sequence
from pathlib import PurePath
from typing import NamedTuple

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QCheckBox, QDialogButtonBox, QWidget

from proofreader.engine.core.edits import shared_ends
from proofreader.engine.core.headwords import Headword, Spelling
from proofreader.ui.dialogs.base import Dialog, TickDialog
from proofreader.ui.dialogs.preview import change_in_context
from proofreader.ui.labels import rule_title
from proofreader.ui.language import current_language
from proofreader.ui.markup import muted, plain
from proofreader.ui.review.plan import Proposal
from proofreader.ui.table import Rich, Table
from proofreader.ui.widgets import button, label, row

_HEADING_CHARACTERS = 3
_ARTICLE_EMS = 3
_MOST_NAMED = 6
_SIZE = QSize(1140, 680)


class Row(NamedTuple):
    headword: Headword
    spelling: Spelling


class Replacing(NamedTuple):
    article: int
    name: str
    lines: Sequence[str]
    proposal: Proposal


class SpellingsDialog(Dialog):
    def __init__(
        self, parent: QWidget, names: Sequence[str], settle: Callable[[Row], None], search: Callable[[str], None]
    ) -> None:
        super().__init__(parent, self.tr("Spellings and Names"), self.tr("Use This Spelling Everywhere…"))
        self._settle, self._search = settle, search
        self._headwords: Sequence[Headword] = ()
        self._names = names
        columns = {self.tr("Spelling"): 18, self.tr("Total"): 4}
        columns |= {f"{number}\n{_heading(name)}": _ARTICLE_EMS for number, name in enumerate(names, 1)}
        self.table = Table(self.windowTitle(), columns, self._cells)
        self.table.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.table.setAlternatingRowColors(False)
        self.table.setHorizontalScrollMode(Table.ScrollMode.ScrollPerPixel)
        self.table.when_empty = self.tr("No word or name was found in more than one spelling.")
        self.where = label(style="muted")
        self.where.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        self.where.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.all_names = QCheckBox(self.tr("&List every proper name"))
        self._find = button("", self._show_places)
        self._find.setText(self.tr("&Show the Places"))
        explanation = self.tr("How often each article has each spelling. Choose the one that the issue should use.")
        self.message = label(explanation)
        self._buttons.button(QDialogButtonBox.StandardButton.Cancel).setText(self.tr("Close"))
        self.arrange(self.message, self.table, self.where, row(self.all_names, None, self._find))
        self.resize(_SIZE.boundedTo(self.screen().availableSize()))
        self.all_names.toggled.connect(self._list_names)
        self.table.selectionModel().selectionChanged.connect(self._follow_choice)
        self.table.doubleClicked.connect(self.main_button.click)
        self.table.setFocus()

    def show_headwords(self, headwords: Sequence[Headword]) -> None:
        self._headwords = headwords
        self._fill()

    def accept(self) -> None:
        """It stays open, for the next word."""
        for chosen in self.table.selected():
            self._settle(chosen)

    def _list_names(self) -> None:
        self._fill()
        first = next((index for index, one in enumerate(self.table.rows.items) if not one.headword.rule), None)
        if first is not None:
            self.table.selectRow(first)
            self.table.scrollTo(self.table.currentIndex(), Table.ScrollHint.PositionAtTop)
        self.table.setFocus()

    def _fill(self) -> None:
        earlier = self.table.selected()
        place = (
            self.table.currentIndex().row() - earlier[0].headword.spellings.index(earlier[0].spelling) if earlier else 0
        )
        headwords = (headword for headword in self._headwords if headword.rule or self.all_names.isChecked())
        rows = [Row(headword, spelling) for headword in headwords for spelling in headword.spellings]
        self.table.fill(rows)
        self.table.selectRow(min(place, len(rows) - 1))
        self._follow_choice()

    def _cells(self, shown: Row) -> tuple[str, ...]:
        headword, spelling = shown
        is_first = spelling is headword.spellings[0]
        text = plain(spelling.label(current_language()))
        text = f"<b>{text}</b>" if is_first and headword.rule else text
        counts = (str(count or "") for count in spelling.counts)
        return Rich(text if is_first else muted("└ ") + text), str(sum(spelling.counts)), *counts

    def _follow_choice(self) -> None:
        chosen = self.table.selected()
        self.main_button.setEnabled(any(any(one.spelling.edits) for one in chosen))
        self._find.setEnabled(any(_stem_of(one.spelling) for one in chosen))
        counts = zip(self._names, chosen[0].spelling.counts, strict=True) if chosen else ()
        kinds = [rule_title(one.headword.rule) for one in chosen if one.headword.rule]
        where = [f"{name} ×{count}" for name, count in counts if count]
        self.where.setText("\n".join([*kinds, "　".join(where[:_MOST_NAMED]) + "　…" * bool(where[_MOST_NAMED:])]))

    def _show_places(self) -> None:
        for chosen in self.table.selected():
            self.reject()
            self._search(_stem_of(chosen.spelling))


class SettlingDialog(TickDialog):
    def __init__(self, parent: QWidget, explanation: str, places: Sequence[Replacing], can_keep: bool) -> None:
        super().__init__(parent, self.tr("Use This Spelling Everywhere"), self.tr("Apply ({count})"))
        columns = {self.tr("Article"): 18, self.tr("Line"): 4, self.tr("Change"): 0}
        self.table = Table(self.windowTitle(), columns, _cells_of, tickable=True)
        self.table.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.table.fill(places, ticked=True)
        self.keep = QCheckBox(self.tr("&Keep as a house rule for this folder"))
        self.offer(explanation, self.table, self.keep)
        self.keep.setVisible(can_keep)


def _cells_of(place: Replacing) -> tuple[str, ...]:
    return place.name, str(place.proposal.splices[0].line + 1), change_in_context(place.lines, place.proposal)


def _stem_of(spelling: Spelling) -> str:
    """What all its forms start with."""
    first, last = min(spelling.forms), max(spelling.forms)
    return first[: shared_ends(first, last)[0]]


def _heading(name: str) -> str:
    return PurePath(name).stem.lstrip("0123456789０１２３４５６７８９ _-.")[:_HEADING_CHARACTERS]
