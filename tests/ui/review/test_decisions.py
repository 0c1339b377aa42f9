import re

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel

from proofreader.ui.page.places import Place

TEXT = "　海をずーっと見ていた。\n弟はガンバッて泳いだ。\n"


def card_text(user):
    return " ".join(label.text() for label in user.card.findChildren(QLabel) if label.isVisible())


def test_open_click_accept_undo_and_save(user):
    path = user.open(TEXT)
    assert user.listed() == ["ずーっと", "ガンバッて"]
    user.click_text("ずーっと")
    assert "“ずっと”" in card_text(user)
    assert "Characters saved: 1" in card_text(user)
    user.click("Accept", user.card)
    assert user.text == TEXT.replace("ずーっと", "ずっと")
    assert user.window.isWindowModified()
    user.press("Ctrl+Z")
    assert user.text == TEXT
    assert not user.window.isWindowModified()
    user.press("Ctrl+Shift+Z", "Ctrl+S")
    assert path.read_text(encoding="utf-8") == TEXT.replace("ずーっと", "ずっと")
    assert not user.window.isWindowModified()


def test_the_keyboard_accepts_and_moves_on(user):
    user.open(TEXT)
    user.press("F8")
    assert user.current() == "ずーっと"
    user.press("Return")
    user.until(lambda: user.current() == "ガンバッて")
    second = user.parts.navigator.current.finding.suggestions[1].text
    user.press("2")
    user.until(lambda: "No marks are left." in card_text(user))
    user.press("Return", "1", "Esc")
    assert user.text == f"　海をずっと見ていた。\n弟は{second}泳いだ。\n"
    assert user.focus() is user.editor


def test_after_the_last_finding_the_card_leads_back_to_the_first(user):
    user.open(TEXT)
    user.press("Shift+F8", "Return")
    user.until(lambda: "Marks left above: 1" in card_text(user))
    user.press("Down")
    assert user.current() == "ずーっと"


def test_a_held_enter_accepts_nothing(user):
    user.open(TEXT)
    user.press("F8")
    held = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_Return, Qt.KeyboardModifier.NoModifier, autorep=True)
    QApplication.sendEvent(user.card, held)
    assert user.text == TEXT


def test_the_card_names_the_keys_that_work(user):
    user.open(TEXT)
    user.click_text("ずーっと")
    assert user.card.keys.text().endswith("Enter accept     F8 next     Esc close")
    user.press("Ctrl+Return")
    user.until(lambda: user.current() == "ガンバッて")
    assert user.text == TEXT.replace("ずーっと", "ずっと")
    user.press("F8")
    assert user.card.keys.text().startswith("Enter accept     ↑ ↓")


def test_the_card_stays_under_its_mark_when_the_text_is_zoomed(user):
    user.open("\n\n" + TEXT)
    user.press("F8", *["Ctrl+="] * 6)

    def gap():
        box = next(user.editor.geometry_of(2).boxes(3, 7))
        return user.card.y() - box.toRect().bottom()

    user.until(lambda: gap() == 8)


def test_in_a_small_window_the_card_is_whole_and_clear_of_its_mark(user):
    user.open("雨が降る。\n" * 3 + "古いコンピユーターを使う。" + "\n雨が降る。" * 20)
    user.window.resize(500, 420)
    user.until(lambda: user.window.height() == 420)
    user.press("F8")
    assert user.editor.rect().contains(user.card.geometry())
    assert 0 <= user.point("コンピ").y() < user.card.y()


def test_the_card_picks_out_only_what_differs(user):
    user.open("古いコンピユーターを使う。")
    user.click_text("コンピユーター")
    assert re.findall(r"background-color[^>]*>(.*?)<", card_text(user)) == ["ユ", "ュ"]


def test_accepting_away_from_a_mark_says_so(user):
    user.open(TEXT)
    user.press("Ctrl+Return")
    assert "no mark at the cursor" in user.window.statusBar().currentMessage()
    assert user.text == TEXT


def test_the_context_menu_offers_suggestions_only_on_a_mark(user):
    user.open(TEXT)
    assert user.context_menu("海").actions()[0].text() == "Undo"
    user.window.menus.context.close()
    user.pick(user.context_menu("ーっと"), "→ ずっと")
    assert user.text == TEXT.replace("ずーっと", "ずっと")


def test_a_rule_is_switched_off_from_its_mark(user):
    user.open(TEXT)
    user.pick(user.context_menu("ーっと"), "Switch This Rule Off")
    assert user.marked() == ["ガンバッて"]
    assert user.preferences.now.disabled_rules == ("stretched-vowel",)


def test_stepping_goes_round_in_both_directions(user):
    user.open(TEXT)
    seen = []
    for key in ("Shift+F8", "F8", "Down", "Up"):
        user.press(key)
        seen.append(user.current())
    assert seen == ["ガンバッて", "ずーっと", "ガンバッて", "ずーっと"]
    user.press("Esc")
    assert user.card.isHidden()
    assert user.focus() is user.editor


def test_a_hasty_second_enter_changes_nothing(user):
    user.open(TEXT)
    user.press("F8", "Return", "Return")
    assert user.text == TEXT.replace("ずーっと", "ずっと")


def test_tab_reaches_the_cards_other_buttons(user):
    user.open(TEXT)
    user.press("F8", "Tab", "Tab")
    assert user.focus().text() == "Ignore once"
    user.press("Return")
    assert user.marked() == ["ガンバッて"]
    assert user.text == TEXT


@pytest.mark.parametrize("lead", ["𠮷田さんは😀", "　　", "👨‍👩‍👧と\u00a0", "か\u3099っこうで"])
def test_wide_and_joined_characters_shift_neither_mark_nor_fix(user, lead):
    user.open(f"{lead}海をずーっと見ていた。")
    user.click_text("を")
    assert user.card.isHidden()
    user.click_text("ずーっと")
    user.click("Accept", user.card)
    assert user.text == f"{lead}海をずっと見ていた。"


def test_a_stale_mark_is_neither_kept_nor_applied(user):
    user.open(TEXT)
    _, stale = next(user.live.marks())
    user.click_text("ずーっと")
    user.editor.select(Place(0, 0))
    user.type("青い")
    assert [mark.finding.text for _, mark in user.live.marks()] == ["ガンバッて"]
    user.parts.navigator.open(stale)
    user.parts.decisions.accept()
    assert user.card.isHidden()
    assert user.text == "青い" + TEXT


def test_ignore_once_keeps_the_other_and_always_lasts(new_user):
    text = "海をずーっと見ていた。\n夜もずーっと雨だった。\n駅でずーっと待った。"
    user = new_user()
    user.open(text)
    user.click_text("ずーっと")
    user.click("Ignore once")
    assert user.marked() == ["ずーっと", "ずーっと"]
    assert user.editor.caret == Place(1, 2)
    user.click("Ignore always")
    assert user.marked() == []
    user.window.close()
    later = new_user()
    later.open(text)
    assert later.marked() == []


def test_the_list_opens_the_card_by_mouse_and_by_keyboard(user):
    user.open(TEXT)
    user.click_row(user.parts.findings.list, 1)
    assert user.current() == "ガンバッて"
    user.press("F6", "Esc")
    assert user.focus() is user.editor
    user.press("F6", "Up", "Return", "Return")
    assert user.text == TEXT.replace("ずーっと", "ずっと")


def test_the_legend_counts_and_filters(user):
    user.open(TEXT + "えーと、明日は休みです。")
    user.click("Colloquial  2")
    assert user.listed() == ["えーと、"]
    assert user.focus() is user.editor
    user.click_text("ずーっと")
    assert user.card.isHidden()
    user.press("F8")
    assert user.current() == "えーと、"


def test_the_profile_decides_whether_speech_is_marked(user):
    user.open("「海をずーっと見ていた」と話す。")
    assert user.marked() == []
    QTest.keyClick(user.window.menus.profile, Qt.Key.Key_Down)
    assert user.marked() == ["ずーっと"]
