"""A switch for each rule, by kind and family."""

import re
from collections.abc import Callable

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtWidgets import QHeaderView, QLineEdit, QTreeWidget, QTreeWidgetItem, QWidget

from proofreader.engine.core.findings import Kind
from proofreader.engine.core.settings import Profile
from proofreader.engine.rules.catalogue import Rule, all_rules
from proofreader.engine.rules.house.built_in import built_in_styles, rules_of
from proofreader.tools.excerpts import shortened, surroundings
from proofreader.ui.dialogs.base import Dialog
from proofreader.ui.labels import family_name, family_rank, kind_name
from proofreader.ui.language import say
from proofreader.ui.markup import plain
from proofreader.ui.page.strokes import kind_icon
from proofreader.ui.preferences import Choices, Preferences
from proofreader.ui.widgets import button, row

_LONGEST_EXAMPLE = 30
_CONTEXT = 8


class RulesDialog(Dialog):
    def __init__(self, parent: QWidget, preferences: Preferences) -> None:
        super().__init__(parent, self.tr("Rules"), self.tr("OK"))
        self._preferences = preferences
        self.switches: dict[str, QTreeWidgetItem] = {}
        self._kinds: list[tuple[QTreeWidgetItem, list[QTreeWidgetItem]]] = []  # each with its families
        self._families: list[tuple[QTreeWidgetItem, list[QTreeWidgetItem]]] = []  # each with its switches
        self.search = QLineEdit(placeholderText=self.tr("Search"), clearButtonEnabled=True)
        self.search.setAccessibleName(self.tr("Search"))
        self.search.textChanged.connect(self._filter)
        self.tree = QTreeWidget()
        self.tree.setAccessibleName(self.tr("Rules"))
        self.tree.setHeaderLabels([self.tr("Rule"), self.tr("Example")])
        self.tree.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.tree.selectionModel().currentColumnChanged.connect(self._stay_on_switch)
        for kind in Kind:
            if rules := [rule for rule in all_rules().values() if rule.kind is kind]:
                group = _group(self.tree.invisibleRootItem(), kind_name(kind))
                group.setIcon(0, kind_icon(kind))
                families = sorted({rule.family for rule in rules}, key=family_rank)
                self._kinds.append((group, [self._family(family, rules, group) for family in families]))
        self._tick(lambda rule: _is_chosen(rule, preferences.now))
        self.tree.expandToDepth(0)
        self.arrange(row(self.search, button(self.tr("Switch all on"), self._switch_all_on)), self.tree)
        self.resize(940, 600)

    def accept(self) -> None:
        on = {rule for rule, switch in self.switches.items() if switch.checkState(0) == Qt.CheckState.Checked}
        usual = {rule.id: _is_usually_on(rule, self._preferences.now) for rule in all_rules().values()}
        self._preferences.update(
            disabled_rules=tuple(rule for rule in usual if usual[rule] and rule not in on),
            enabled_rules=tuple(rule for rule in usual if not usual[rule] and rule in on),
        )
        super().accept()

    def _switch_all_on(self) -> None:
        """The built-in styles contradict one another, so those that are not chosen stay off."""
        choices = self._preferences.now
        of_styles = {rule for style in built_in_styles().values() for rule in style.rules}
        self._tick(lambda rule: rule.id not in of_styles or _is_usually_on(rule, choices) or _is_chosen(rule, choices))

    def _family(self, family: str, of_kind: list[Rule], parent: QTreeWidgetItem) -> QTreeWidgetItem:
        rules = [rule for rule in of_kind if rule.family == family]
        group = _group(parent, f"{family_name(family)} ({len(rules)})")
        group.setText(1, self._example(rules[0]))
        self.switches |= {rule.id: self._switch(rule, group) for rule in rules}
        self._families.append((group, [self.switches[rule.id] for rule in rules]))
        return group

    def _switch(self, rule: Rule, group: QTreeWidgetItem) -> QTreeWidgetItem:
        title = say(rule.title)
        if Profile.EDITOR not in rule.profiles:
            title = self.tr("{title} (for translators)").format(title=title)
        switch = QTreeWidgetItem(group, [title, self._example(rule)])
        for column in (0, 1):
            switch.setToolTip(column, plain(switch.text(column)))
        return switch

    def _example(self, rule: Rule) -> str:
        if not rule.examples:
            return ""
        text, *fix = rule.examples[0]
        before, marked, after = re.split("[⟦⟧]", text.replace("\n", " "))
        shown = f"［{shortened(marked, _LONGEST_EXAMPLE)}］".join(surroundings(before, after, _CONTEXT))
        return f"{shown} → {shortened(fix[0], _LONGEST_EXAMPLE)}" if any(fix) else shown

    def _stay_on_switch(self, current: QModelIndex) -> None:
        """Space ticks only in the first column."""
        self.tree.setCurrentIndex(current.siblingAtColumn(0))

    def _tick(self, is_on: Callable[[Rule], bool]) -> None:
        for rule, switch in self.switches.items():
            switch.setCheckState(0, Qt.CheckState.Checked if is_on(all_rules()[rule]) else Qt.CheckState.Unchecked)

    def _filter(self, wanted: str) -> None:
        for family, switches in self._families:
            for switch in switches:
                searched = f"{family.text(0)} {switch.text(0)} {switch.text(1)}"
                switch.setHidden(wanted.casefold() not in searched.casefold())
            family.setExpanded(bool(wanted))
        for group, members in (*self._families, *self._kinds):
            group.setHidden(all(member.isHidden() for member in members))


def _group(parent: QTreeWidgetItem, title: str) -> QTreeWidgetItem:
    """Its tick switches everything under it."""
    group = QTreeWidgetItem(parent, [title])
    group.setFlags(group.flags() | Qt.ItemFlag.ItemIsAutoTristate)
    return group


def _is_chosen(rule: Rule, choices: Choices) -> bool:
    """Stored choices may know the rule by an earlier id."""
    names = set(rule.names)
    is_wanted = _is_usually_on(rule, choices) or not names.isdisjoint(choices.enabled_rules)
    return is_wanted and names.isdisjoint(choices.disabled_rules)


def _is_usually_on(rule: Rule, choices: Choices) -> bool:
    return rule.enabled or rule.id in rules_of(choices.built_in_styles)
