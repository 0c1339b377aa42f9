from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QAbstractItemView, QComboBox, QHeaderView, QLineEdit, QTextEdit

from proofreader.engine.rules.catalogue import all_rules
from proofreader.ui.labels import family_name
from proofreader.ui.preferences import Choices, Preferences
from proofreader.ui.theme import DARK, LIGHT, apply_theme, current_theme


def test_two_editors_keep_each_others_choices():
    one, other = Preferences(), Preferences()
    one.update(author="佐藤")
    other.update(recent_files=("a.txt",))
    assert Preferences().now == Choices(author="佐藤", recent_files=("a.txt",))


@pytest.mark.parametrize(
    "stored", ["{", "[]", '{"version": 2}', '{"version": 1, "font_size": 0}', '{"version": 1, "profile": "poet"}']
)
def test_a_damaged_or_newer_file_is_reported_and_left_alone(new_user, data_folder, stored):
    path = data_folder / "editor.json"
    path.write_text(stored, encoding="utf-8")
    user = new_user()
    user.press("Ctrl+=")
    assert user.editor.font().pointSize() == Choices.font_size + 1
    assert "editor.json" in user.notices["preferences"]
    assert path.read_text(encoding="utf-8") == stored


def test_settings_reach_the_check_and_are_remembered(user):
    def choose(dialog):
        dialog.language.setCurrentText("日本語")
        dialog.sensitivity.setCurrentIndex(2)
        user.click("OK", dialog)

    user.will(choose)
    user.menu("Settings…")
    assert user.live.settings.repair_rate == 0.5
    assert Preferences().now.language == "ja"


def test_the_width_of_the_list_is_remembered(new_user):
    user = new_user()
    assert user.parts.findings.width() == Choices.side_width
    handle = user.window.centralWidget().handle(1)
    QTest.mousePress(handle, Qt.MouseButton.LeftButton, pos=QPoint(0, 50))
    QTest.mouseMove(handle, QPoint(-100, 50))
    QTest.mouseRelease(handle, Qt.MouseButton.LeftButton, pos=QPoint(0, 50))
    dragged = user.parts.findings.width()
    user.window.close()
    assert new_user().parts.findings.width() == dragged > Choices.side_width


def test_every_rule_has_a_switch(user):
    def switch_off(dialog):
        assert dialog.switches.keys() == all_rules().keys()
        switch, tree = dialog.switches[rule], dialog.tree
        QTest.keyClicks(dialog.search, switch.text(0).encode("ascii", "ignore").decode()[:9])
        assert tree.topLevelItem(0).isHidden()
        QTest.mouseClick(tree.viewport(), Qt.MouseButton.LeftButton, pos=tree.visualItemRect(switch).center())
        user.press("Space")
        user.click("OK", dialog)

    user.open("海をずーっと見ていた。")
    rule = next(user.live.marks())[1].finding.rule
    user.will(switch_off)
    user.menu("Rules…")
    assert user.marked() == []
    assert Preferences().now.disabled_rules == (rule,)


def test_rules_are_folded_by_family_which_one_tick_switches_off(user):
    def switch_off(dialog):
        family = dialog.switches[rule.id].parent()
        assert family.text(0) == f"{family_name(rule.family)} ({len(members)})"
        assert (family.parent().isExpanded(), family.isExpanded()) == (True, False)
        dialog.search.setText(family_name(rule.family))
        assert family.isExpanded()
        assert not any(dialog.switches[one.id].isHidden() for one in members)
        dialog.tree.setCurrentItem(family)
        dialog.tree.setFocus()
        user.press("Space")
        user.click("OK", dialog)

    user.open("海をずーっと見ていた。")
    rule = all_rules()[next(user.live.marks())[1].finding.rule]
    members = [one for one in all_rules().values() if (one.kind, one.family) == (rule.kind, rule.family)]
    user.will(switch_off)
    user.menu("Rules…")
    assert set(user.preferences.now.disabled_rules) == {one.id for one in members if one.enabled} > {rule.id}


def test_the_page_follows_the_theme(user, qapp):
    for name, theme in (("dark", DARK), ("light", LIGHT)):
        apply_theme(qapp, name)
        assert current_theme() is theme
        assert user.editor.viewport().grab().toImage().pixelColor(2, 200).name() == theme.page


def test_every_control_has_a_name_and_no_shortcut_is_used_twice(user):
    for kind in (QAbstractItemView, QComboBox, QLineEdit, QTextEdit):
        widgets = [w for w in user.window.findChildren(kind) if w.window() is user.window]
        assert all(widget.accessibleName() for widget in widgets if not isinstance(widget, QHeaderView))
    assert all(b.text() or b.accessibleName() for b in user.window.findChildren(QAbstractButton) if b.isVisible())
    keys = [key.toString() for action in user.window.findChildren(QAction) for key in action.shortcuts()]
    assert len(keys) == len(set(keys))


def test_the_text_keeps_its_size_when_the_system_changes_theme(user, qapp):
    user.open("海をずーっと見ていた。")
    user.press("Ctrl+=", "Ctrl+3")
    for name in ("dark", "light"):
        apply_theme(qapp, name)
        qapp.processEvents()
        for page in (user.editor, user.parts.pages.original):
            assert page.font().pointSize() == page.document().defaultFont().pointSize() == Choices.font_size + 1


def test_the_switches_know_earlier_ids_and_rules_that_are_off_by_default(user, monkeypatch):
    def switch_on(dialog):
        assert [switch.checkState(0) for switch in dialog.switches.values()] == [Qt.CheckState.Unchecked] * 2
        user.click("Switch all on", dialog)
        user.click("OK", dialog)

    one, two = list(all_rules().values())[:2]
    rules = {one.id: replace(one, aliases=("earlier",)), two.id: replace(two, enabled=False)}
    monkeypatch.setattr("proofreader.ui.dialogs.rules.all_rules", lambda: rules)
    user.preferences.update(disabled_rules=("earlier",))
    user.will(switch_on)
    user.menu("Rules…")
    assert (user.live.settings.disabled_rules, user.live.settings.enabled_rules) == (set(), {two.id})
