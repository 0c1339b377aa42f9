import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

TEXT = "波がずーっと高い。\n兄はガンバッて漕いだ。"


def test_composing_after_f8_replaces_the_marked_text_as_one_step(user):
    user.open(TEXT)
    user.press("F8")
    assert user.focus().testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
    for composed in ("ｋ", "か", "かなり"):
        user.compose(composed)
    assert user.card.isHidden()
    user.type("かなり")
    assert user.text == TEXT.replace("ずーっと", "かなり")
    user.press("Ctrl+Z")
    assert user.text == TEXT


@pytest.mark.parametrize("first", [[], ["Tab"]])
def test_plain_keys_replace_it_too_and_enter_then_accepts_nothing(user, first):
    user.open(TEXT)
    user.press("F8", *first)
    for key in "abc":
        QTest.keyClick(user.focus(), key)
    user.press("Return")
    assert user.text == TEXT.replace("ずーっと", "abc\n")
    user.press("Ctrl+Z", "Ctrl+Z")
    assert user.text == TEXT


def test_delete_removes_the_marked_text(user):
    user.open(TEXT)
    user.press("F8", "Del")
    assert user.text == TEXT.replace("ずーっと", "")


def test_a_digit_chooses_a_suggestion_with_the_input_method_on(user):
    user.open(TEXT)
    user.press("Shift+F8")
    second = user.parts.navigator.current.finding.suggestions[1].text
    user.compose("２")
    assert (user.text, user.editor.composed_text()) == (TEXT.replace("ガンバッて", second), "")


def test_after_a_click_typing_goes_on_at_the_caret(user):
    user.open(TEXT)
    user.press("F8")
    user.click_text("ガンバッて")
    user.type("X")
    assert user.text.replace("X", "") == TEXT


def test_the_card_gives_the_keyboard_up_to_the_find_bar(user):
    user.open(TEXT)
    user.press("F8", "Ctrl+F", "Esc", "Return")
    assert user.text == TEXT.replace("ずーっと", "\nずーっと")
