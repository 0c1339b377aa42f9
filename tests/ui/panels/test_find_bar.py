import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QLabel

from proofreader.ui.page.places import Place

TEXT = "𠮷田の猫。Cat.\n猫と猫。cat?"


def selection(user):
    return user.buffer.place(user.editor.textCursor().selectionStart()), user.editor.textCursor().selectedText()


def test_find_goes_round_in_both_directions(user):
    user.open(TEXT)
    user.press("Ctrl+F")
    user.type("猫")
    assert user.parts.find_bar.count.text() == "Matches: 3"
    assert selection(user) == (Place(0, 3), "猫")
    user.press("Return")
    assert selection(user) == (Place(1, 0), "猫")
    user.click("Previous")
    user.click("Previous")
    assert selection(user) == (Place(1, 2), "猫")
    user.press("Esc")
    assert user.parts.find_bar.isHidden()
    assert user.focus() is user.editor


def test_replace_one_then_all_as_one_step(user):
    user.open(TEXT)
    user.press("Ctrl+F")
    user.type("猫")
    user.press("Tab")
    user.type("子猫\\1")
    user.press("Return")
    once = user.text
    assert once == TEXT.replace("猫", "子猫\\1", 1)
    user.will("Apply (3)")
    user.click("Replace all")
    assert user.text == once.replace("猫", "子猫\\1")
    user.press("Esc", "Ctrl+Z")
    assert user.text == once


def test_the_search_is_literal_and_can_match_case(user):
    user.open(TEXT)
    user.press("Ctrl+F")
    user.type("cat.")
    assert user.parts.find_bar.count.text() == "Matches: 1"
    user.click("Match case")
    assert user.parts.find_bar.count.text() == "Matches: 0"


@pytest.mark.parametrize("keys", [["Ctrl+V"], ["Ctrl+X"], ["Ctrl+A", "Ctrl+V"]])
def test_the_clipboard_keys_leave_the_manuscript_alone_from_a_button(user, keys):
    user.open(TEXT)
    QGuiApplication.clipboard().setText("犬")
    user.press("Ctrl+F")
    user.type("猫")
    user.click("Next")
    user.press(*keys)
    assert (user.text, selection(user)[1]) == (TEXT, "猫")
    QGuiApplication.clipboard().clear()


def test_the_menus_paste_goes_to_the_field_with_the_focus(user):
    user.open(TEXT)
    QGuiApplication.clipboard().setText("猫")
    user.press("Ctrl+F")
    user.menu("Paste")
    assert (user.text, user.parts.find_bar.wanted.text()) == (TEXT, "猫")
    QGuiApplication.clipboard().clear()


def test_replace_all_leaves_locked_segments_out_and_asks_the_format_once(user, monkeypatch):
    def read(dialog):
        assert "left out: 20, from line 1." in dialog.findChild(QLabel).text()
        assert dialog.table.rows.index(0, 1).data(Qt.ItemDataRole.AccessibleTextRole) == "1匹の猫犬がいる。"
        user.click("Apply (20)", dialog)

    unit = '<trans-unit id="{0}" translate="{1}"><source>Cats</source><target>{0}匹の猫がいる。</target></trans-unit>'
    units = "".join(unit.format(number, "yes" if number % 2 else "no") for number in range(40))
    file = f'<file source-language="en" target-language="ja"><body>{units}</body></file>'
    user.open(f'<xliff version="1.2">{file}</xliff>', "job.xlf")
    asked, admit = [], user.buffer.document.admit
    monkeypatch.setattr(user.parts.autosave._timer, "_work", lambda: None)
    monkeypatch.setattr(user.buffer.document, "admit", lambda *edit: asked.append(edit) or admit(*edit))
    user.press("Ctrl+F")
    user.type("猫")
    user.press("Tab")
    user.type("犬")
    user.will(read)
    user.click("Replace all")
    assert user.buffer.lines == [f"{number}匹の{'犬' if number % 2 else '猫'}がいる。" for number in range(40)]
    assert len(asked) == 1
