import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from proofreader.ui.page.places import Place
from proofreader.ui.page.words import bunsetsu_stops, word_stops

TEXT = "𠮷田さんは図書館で古い地図を調べた。\n翌朝、出発した。"
LEFT = Qt.MouseButton.LeftButton


def opened(user):
    user.open(TEXT)
    user.until(lambda: len(user.live.layers) == 2)


def selected(user):
    return user.editor.textCursor().selectedText()


@pytest.mark.parametrize(("under", "word"), [("書館", "図書館"), ("地図", "地図"), ("を", "を")])
def test_a_double_click_selects_a_word(user, under, word):
    opened(user)
    QTest.mouseDClick(user.editor.viewport(), LEFT, pos=user.point(under))
    assert selected(user) == word


def test_dragging_on_from_a_double_click_goes_by_words(user):
    opened(user)
    QTest.mouseDClick(user.editor.viewport(), LEFT, pos=user.point("書館"))
    user.drag_to(user.point("地図"))
    assert selected(user) == "図書館で古い地図"


def test_the_arrows_move_and_select_by_bunsetsu_and_cross_lines(user):
    opened(user)
    user.editor.select(user.place("図書館"))
    user.press("Ctrl+Right", "Ctrl+Shift+Right", "Ctrl+Shift+Right")
    assert selected(user) == "古い地図を"
    user.press("Ctrl+Right", "Ctrl+Right")
    assert user.editor.caret == Place(1, 0)
    user.press("Ctrl+Left", "Ctrl+Left")
    assert user.editor.caret == user.place("調べた")


def test_the_delete_keys_take_a_bunsetsu_even_before_the_line_is_checked_again(user):
    opened(user)
    user.press("End", "Ctrl+Backspace", "Ctrl+Backspace")
    assert user.buffer.lines[0] == "𠮷田さんは図書館で古い"
    user.press("Home", "Ctrl+Del")
    assert user.buffer.lines[0] == "図書館で古い"
    user.press("Ctrl+Z")
    assert user.buffer.lines[0] == "𠮷田さんは図書館で古い"


@given(st.lists(st.sampled_from(["か\u3099", "👨‍👩‍👧", "葛\U000e0100", "ア", "a", " ", "。", "「"]), max_size=8))
def test_no_stop_falls_inside_a_character(characters):
    line = "".join(characters)
    edges = {len("".join(characters[:count])) for count in range(len(characters) + 1)}
    for stops in (word_stops(line), bunsetsu_stops(line), word_stops(line, range(len(line)))):
        assert {0, len(line)} <= set(stops) <= edges
