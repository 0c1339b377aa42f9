"""The changes to a transcript, by step and group, each in its context, with the copy that they would make."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QHeaderView, QPlainTextEdit, QSplitter, QTabWidget, QTreeWidget, QTreeWidgetItem, QWidget

from proofreader.tools.excerpts import shortened, surroundings
from proofreader.tools.transcript.draft import Change, Draft, Group, Step
from proofreader.ui.dialogs.base import Dialog
from proofreader.ui.language import say
from proofreader.ui.markup import added, plain, removed
from proofreader.ui.table import Rich, Table
from proofreader.ui.widgets import label

_CONTEXT = 14
_LONGEST = 40
_NUMBERS = Qt.ItemDataRole.UserRole
_VISIBLE = str.maketrans({"\n": "↵", "\u2028": "↵"})


class TranscriptDialog(Dialog):
    """Rows and tree items hold numbers of the draft's changes."""

    def __init__(self, parent: QWidget, draft: Draft, note: str) -> None:
        super().__init__(parent, self.tr("Clean Up Transcript"), self.tr("Apply ({count})"))
        self._draft, self._apply = draft, self.main_button.text()
        self._ticks = [change.sure for change in draft.changes]
        self._items: list[QTreeWidgetItem] = []
        self.steps = self._tree()
        self.table = Table(
            self.tr("Changes"), {self.tr("Line"): 6, self.tr("Change"): 0, self.tr("Note"): 7}, self._cells, True
        )
        self.copy = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.copy.setAccessibleName(self.tr("Result"))
        self.views = QTabWidget()
        self.views.addTab(self.table, self.tr("Changes"))
        self.views.addTab(self.copy, self.tr("Result"))
        sides = QSplitter(childrenCollapsible=False)
        sides.addWidget(self.steps)
        sides.addWidget(self.views)
        sides.setStretchFactor(1, 1)
        sides.setSizes([420, 680])
        advice = self.tr(
            "Sure changes are ticked. Guesses, and the forms that carry a speaker's voice, are left to you."
        )
        self.arrange(label(f"{advice}\n{note}".strip()), sides)
        sides.setSizePolicy(self.table.sizePolicy())
        self.resize(1120, 640)

        self.steps.itemChanged.connect(self._tick_item)
        self.steps.currentItemChanged.connect(self._list)
        self.table.rows.dataChanged.connect(self._take_ticks)
        self.views.currentChanged.connect(self._show_copy)
        self._recount()
        self.steps.setCurrentItem(self._items[0])
        self.steps.setFocus()

    def chosen(self) -> list[Change]:
        return [change for change, is_ticked in zip(self._draft.changes, self._ticks, strict=True) if is_ticked]

    def _tree(self) -> QTreeWidget:
        titles = {
            Step.FILLERS: self.tr("Remove fillers"),
            Step.REPAIRS: self.tr("Remove self-repairs"),
            Step.BACKCHANNELS: self.tr("Remove a listener's responses"),
            Step.COLLOQUIAL: self.tr("Rewrite spoken forms"),
            Step.PUNCTUATION: self.tr("Add punctuation"),
            Step.PARAGRAPHS: self.tr("Make paragraphs"),
        }
        groups: dict[Group, list[int]] = {}
        for number, change in enumerate(self._draft.changes):
            groups.setdefault(change.group, []).append(number)
        tree = QTreeWidget(columnCount=2)
        tree.setIndentation(16)
        tree.setAccessibleName(self.tr("Steps"))
        tree.setHeaderLabels([self.tr("Steps"), self.tr("Ticked")])
        for step, title in titles.items():
            own = {group: numbers for group, numbers in groups.items() if group.step is step}
            if own:
                top = self._item(tree, title, sorted(number for numbers in own.values() for number in numbers))
                font = top.font(0)
                font.setBold(True)
                top.setFont(0, font)
                for group in sorted(own, key=lambda group: -len(groups[group])):
                    self._item(top, say(group.title), own[group])
                top.setExpanded(step is Step.COLLOQUIAL)  # Its groups are the choice; and every step stays in sight.
        tree.header().setStretchLastSection(False)
        tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        tree.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        return tree

    def _item(self, parent: QTreeWidget | QTreeWidgetItem, title: str, numbers: Sequence[int]) -> QTreeWidgetItem:
        item = QTreeWidgetItem(parent, [title])
        item.setToolTip(0, plain(title))
        item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        item.setData(0, _NUMBERS, numbers)
        self._items.append(item)
        return item

    def _cells(self, number: int) -> tuple[str, ...]:
        change, text = self._draft.changes[number], self._draft.text
        # Labels, tags and spaces are one change for the whole text, which its first place stands for.
        is_scattered = change.group.step is Step.PARAGRAPHS and len(change.edits) > 1
        edits = change.edits[:1] if is_scattered else change.edits
        start, end = edits[0].start, edits[-1].end
        around = text[max(0, start - _CONTEXT - 1) : start], text[end : end + _CONTEXT + 1]
        before, after = (plain(side.translate(_VISIBLE)) for side in surroundings(*around, _CONTEXT))
        old, new = shortened(text[start:end], _LONGEST), "".join(edit.text for edit in edits)
        shown = Rich(before + removed(old.translate(_VISIBLE)) + added(new.translate(_VISIBLE)) + after)
        note = "" if change.sure else self.tr("Voice") if change.group.step is Step.COLLOQUIAL else self.tr("A guess")
        places = self.tr("{count} places").format(count=len(change.edits))
        return str(self._draft.line_of(start) + 1), shown, places if is_scattered else note

    def _list(self, item: QTreeWidgetItem) -> None:
        # What needs a decision comes first.
        self.table.fill(sorted(item.data(0, _NUMBERS), key=lambda number: self._draft.changes[number].sure))
        self._show_ticks()

    def _show_ticks(self) -> None:
        self.table.rows.ticks = [self._ticks[number] for number in self.table.rows.items]
        self.table.viewport().update()

    def _tick_item(self, item: QTreeWidgetItem) -> None:
        for number in item.data(0, _NUMBERS):
            self._ticks[number] = item.checkState(0) is Qt.CheckState.Checked
        self.steps.setCurrentItem(item)
        self._show_ticks()
        self._recount()

    def _take_ticks(self) -> None:
        for number, is_ticked in zip(self.table.rows.items, self.table.rows.ticks, strict=True):
            self._ticks[number] = is_ticked
        self._recount()

    def _recount(self) -> None:
        states = Qt.CheckState.Unchecked, Qt.CheckState.PartiallyChecked, Qt.CheckState.Checked
        with QSignalBlocker(self.steps):
            for item in self._items:
                ticks = [self._ticks[number] for number in item.data(0, _NUMBERS)]
                item.setCheckState(0, states[any(ticks) + all(ticks)])
                item.setText(1, f"{sum(ticks)} / {len(ticks)}")
        self.main_button.setText(self._apply.format(count=sum(self._ticks)))
        self.main_button.setEnabled(any(self._ticks))
        self._show_copy()

    def _show_copy(self) -> None:
        if self.views.currentWidget() is self.copy:
            position = self.copy.verticalScrollBar().value()
            self.copy.setPlainText("\n".join(self._draft.lines(self.chosen())))
            self.copy.verticalScrollBar().setValue(position)
