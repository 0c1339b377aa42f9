import pytest

from proofreader.ui.page.places import Place
from proofreader.workspace.stores import ignore_store, word_store

TEXT = "弟はずーっとガンバッて泳いだ。"


def ignore_the_first(user):
    path = user.open(TEXT)
    user.press("F8", "Ctrl+I")
    user.until(lambda: user.current() == "ガンバッて")
    return path


@pytest.mark.parametrize("key", ["Ctrl+I", "Ctrl+Shift+I"])
def test_undo_takes_back_the_ignore_and_not_the_correction_before_it(user, key):
    user.open(TEXT)
    user.press("F8", "Return")
    user.until(lambda: user.current() == "ガンバッて")
    user.press(key)
    assert user.marked() == []
    user.press("Ctrl+Z")
    assert (user.text, user.marked()) == ("弟はずっとガンバッて泳いだ。", ["ガンバッて"])
    assert (user.editor.caret, ignore_store().read()) == (Place(0, 5), ())
    user.press("Ctrl+Shift+Z")
    assert user.marked() == []
    user.press("Ctrl+Z", "Ctrl+Z")
    assert user.text == TEXT


def test_ignoring_leaves_nothing_to_save(user):
    ignore_the_first(user)
    assert not user.window.isWindowModified()


def test_an_ignored_finding_stays_ignored_through_edits_beside_it_saving_and_reopening(new_user):
    user = new_user()
    path = ignore_the_first(user)
    user.press("Return")
    assert user.marked() == []
    user.press("Esc", "Home")
    user.type("小さな")
    assert user.marked() == []
    user.press("Ctrl+S")
    later = new_user()
    later.open(path.read_bytes())
    assert "ずーっと" in later.text
    assert later.marked() == []


def test_an_ignore_from_an_earlier_day_outlasts_its_neighbours_correction(new_user):
    ignore_the_first(new_user())
    later = new_user()
    later.open(TEXT + "\n兄はずーっと寝ていた。")
    later.press("F8", "Return")
    assert [line for line, _ in later.marked() and later.live.marks()] == [1]


def test_undoing_an_ignore_also_withdraws_what_saving_stored_for_it(user):
    ignore_the_first(user)
    user.press("Return", "Ctrl+S", "Ctrl+Z")
    assert user.marked() == ["ガンバッて"]
    user.press("Ctrl+Z")
    assert (user.marked(), ignore_store().read()) == (["ずーっと", "ガンバッて"], ())


def test_taking_an_entry_off_the_list_brings_the_moved_finding_back(user):
    ignore_the_first(user)
    user.press("Return")
    ignore_store().remove(ignore_store().read())
    user.parts.loader.reload()
    assert user.marked() == ["ずーっと"]


def test_an_undo_that_cannot_be_stored_says_why_and_can_be_tried_again(user):
    ignore_the_first(user)
    stored = ignore_store().path.read_bytes()
    ignore_store().path.write_text("damaged", encoding="utf-8")
    user.press("Ctrl+Z")
    assert "ignored.jsonl" in user.notices["refused"]
    ignore_store().path.write_bytes(stored)
    user.press("Ctrl+Z")
    assert user.marked() == ["ずーっと", "ガンバッて"]


def test_undo_switches_a_rule_back_on(user):
    user.open(TEXT)
    user.pick(user.context_menu("ーっと"), "Switch This Rule Off")
    user.press("Ctrl+Z")
    assert user.marked() == ["ずーっと", "ガンバッて"]


def test_undo_takes_a_word_out_of_the_dictionary_again(user):
    user.open("新作のポヨリンヌを買った。")
    user.will(lambda dialog: dialog.main_button.click())
    user.press("F8", "Return")
    assert user.marked() == []
    user.press("Ctrl+Z")
    assert (user.marked(), word_store().read()) == (["ポヨリンヌ"], ())
