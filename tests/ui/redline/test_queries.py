import json
import shutil

import pytest
from PySide6.QtWidgets import QLineEdit

from proofreader.formats import open_document
from proofreader.formats.annotations import Range
from proofreader.formats.review import Review
from proofreader.ui.files.query_file import Kept, query_file_of, write_queries
from proofreader.ui.files.recovery import RecoverySlot
from proofreader.ui.redline.report import letter_for

TEXT = "島へは朝の便で渡る。\n宿は港から歩いて五分の所にある。\n"


def test_a_query_on_a_selection_is_saved_as_a_word_comment(user, desk, article):
    path = user.open(article, "article.docx")
    desk.ask("波止場", "桟橋では？ <b>&")
    assert not user.buffer.history.is_saved
    user.press("Ctrl+S")
    assert desk.threads(path) == [("明治", "大正かもしれません"), ("波止場", "桟橋では？ <b>&")]


def test_a_comment_is_answered_reworded_resolved_and_deleted(user, desk, article):
    path = user.open(article, "article.docx")
    user.click_text("明治")
    assert "筆者" in desk.popup.accessibleName()
    desk.popup.take_focus()
    user.type("市史で")
    user.press("Return")
    user.click("Edit", desk.popup)
    user.type("確かめました")
    user.press("Return", "F7")
    user.click("Resolve")
    user.press("Ctrl+S")
    assert desk.threads(path) == [("明治", "大正かもしれません", "市史で確かめました")]
    assert desk.redline.comments[0].done
    user.click("Delete", desk.popup)
    assert desk.threads() == []
    user.press("Ctrl+Z")
    assert len(desk.threads()) == 1


def test_a_finding_is_left_as_a_query_in_words_that_can_be_changed(user, desk):
    user.open("海をずーっと見ていた。空をぼーっと見ていた。えーと、雨だ。")
    user.press("F8")
    user.click("Leave as a query…")
    user.type(" Or keep it?")
    user.press("Return")
    assert desk.threads() == [("ずーっと", "Should “ずーっと” be “ずっと”? Or keep it?")]
    user.until(lambda: user.current() not in (None, "ずーっと"))
    assert user.card.has_keyboard()


def test_the_name_is_asked_for_once(user, desk):
    user.preferences.update(author="")
    user.open(TEXT)
    user.press("Ctrl+Alt+M")
    user.type("どの島？")
    user.press("Tab")
    user.type("森")
    user.press("Return", "Ctrl+Alt+M")
    assert desk.redline.comments[0].author == "森"
    assert not [field for field in desk.popup.findChildren(QLineEdit) if field.isVisible()]


def test_a_name_given_on_saving_signs_the_earlier_queries(user, desk, article):
    def give_name(dialog):
        dialog.author.setText("森")
        dialog.accept()

    user.preferences.update(author="")
    path = user.open(article, "article.docx")
    desk.ask("波止場", "桟橋では？")
    desk.select("帰り")
    user.type("復路")
    user.will(give_name)
    user.press("Ctrl+S")
    saved = open_document(path)
    assert [one.author for one in saved.annotations(saved.lines).comments] == ["筆者", "森"]
    assert [one.thread.author for one in letter_for(user.buffer, "", "森", False).queries] == ["森"]
    assert user.buffer.history.is_saved
    user.press("Ctrl+Z")
    assert [one.author for one in desk.redline.comments] == ["筆者", "森"]


def test_a_name_given_on_a_card_signs_only_what_was_written_here(user, desk):
    user.preferences.update(author="")
    path = user.open(TEXT)
    start = user.place("島")
    theirs = Review().with_comment(Range(start, start.after("島")), "どの島？", "Proofreader")
    write_queries(path, user.buffer.lines, Kept(theirs), {})
    user.parts.opening.open(path)
    desk.ask("宿", "名前は？")
    desk.select("五分")
    user.press("Ctrl+Alt+M")
    user.type("十分では？")
    user.press("Tab")
    user.type("森")
    user.press("Return")
    assert [one.author for one in desk.redline.comments] == ["Proofreader", "森", "森"]


@pytest.mark.parametrize("leave", ["click", "save", "escape"])
def test_only_escape_drops_what_was_typed(user, desk, leave):
    user.open(TEXT)
    desk.select("五分")
    user.press("Ctrl+Alt+M")
    user.type("実測", still_composing="ですか")
    user.click_text("島") if leave == "click" else user.press({"save": "Ctrl+S", "escape": "Escape"}[leave])
    assert desk.threads() == ([] if leave == "escape" else [("五分", "実測ですか")])
    assert user.text == TEXT


def test_a_query_follows_its_text_through_edits_cutting_and_undo(user, desk):
    user.open(TEXT)
    desk.ask("五分", "実測ですか")
    user.press("Ctrl+Home", "Return")
    desk.select("歩いて五分の")
    user.press("Ctrl+X")
    assert desk.threads() == [("", "実測ですか")]
    user.press("Ctrl+Home", "Ctrl+V")
    assert (desk.threads(), desk.redline.comments[0].range.start) == ([("五分", "実測ですか")], (0, 3))
    user.press("Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    assert (desk.threads(), desk.redline.comments[0].range.start) == ([("五分", "実測ですか")], (1, 8))
    user.press("Ctrl+Z")
    assert desk.threads() == []
    assert user.buffer.history.is_saved


@pytest.mark.parametrize("loses_source", [False, True])
def test_queries_and_verdicts_outlast_a_crash(user, desk, new_user, desk_of, article, data_folder, loses_source):
    path = user.open(article, "article.docx")
    user.press("F7")
    user.type("確認します")
    user.press("Return", "F7", "Tab", "Return", "Escape")
    desk.ask("波止場", "桟橋では？")
    user.parts.autosave.store()

    def states():
        return [one for one in data_folder.glob("recovery/*/state.json") if b"\\u685f" in one.read_bytes()]

    user.until(states)
    slot = RecoverySlot(user.folder / "left behind")  # The first window goes on writing to its own.
    slot.folder.mkdir()
    shutil.copy(states()[0], slot.folder)
    if loses_source:
        path.write_bytes(b"replaced")
    after = desk_of(new_user())
    after.user.parts.autosave.resume(slot, slot.read())
    first = ("", "確認します") if loses_source else ("明治", "大正かもしれません", "確認します")
    assert after.threads() == [first, ("波止場", "桟橋では？")]
    assert "露店は七軒" in after.user.text


def saved_with_a_query(user, desk):
    path = user.open(TEXT)
    desk.ask("五分", "実測ですか")
    user.press("Ctrl+S")
    return path


def test_beside_plain_text_a_file_keeps_the_queries_and_the_edits(user, desk):
    path = saved_with_a_query(user, desk)
    desk.select("朝")
    user.type("昼")
    user.press("Ctrl+S")
    assert path.read_text(encoding="utf-8") == TEXT.replace("朝", "昼")
    assert json.loads(query_file_of(path).read_bytes())["version"] == 1
    user.window.open_files([path])
    assert (desk.threads(), desk.pairs("edits")) == ([("五分", "実測ですか")], [("朝", "昼")])
    user.click_text("五分")
    user.click("Delete", desk.popup)
    user.press("Ctrl+S")
    assert not query_file_of(path).exists()


@pytest.mark.parametrize(
    ("elsewhere", "found"),
    [
        ("前書きは五分で読める。\n" + TEXT, "五分"),
        (TEXT.replace("五分", "十数分") + "五分咲き。", "十数分"),
        ("まるで別の話。", ""),
        ("", ""),
    ],
)
def test_a_query_is_found_again_in_text_that_was_changed_elsewhere(user, desk, elsewhere, found):
    path = saved_with_a_query(user, desk)
    for _ in range(2):
        user.open(elsewhere, path.name)
        assert desk.threads() == [(found, "実測ですか")]
        assert desk.pairs("edits") == []
        user.press("F7")
        assert ("no longer there: 五分" in desk.popup.accessibleName()) == (not found)
        assert not found or user.buffer.lines[user.editor.caret.line].startswith("宿は")
        user.press("Escape", "Ctrl+S")


def test_saving_keeps_a_query_that_another_window_added_but_not_one_that_was_undone(user, desk, new_user, desk_of):
    path = saved_with_a_query(user, desk)
    other = desk_of(new_user())
    other.user.window.open_files([path])
    other.ask("朝の便", "何時ですか")
    other.user.press("Ctrl+S")
    user.press("Ctrl+Z", "Ctrl+S")
    user.window.open_files([path])
    assert desk.threads() == [("朝の便", "何時ですか")]


@pytest.mark.parametrize("stored", ["{", '{"version": 2}', '{"version": 1, "reasons": [], "queries": []}'])
def test_a_file_of_queries_that_cannot_be_read_is_reported_and_kept(user, desk, stored):
    query_file_of(user.folder / "draft.txt").write_text(stored, encoding="utf-8")
    user.open(TEXT)
    assert "cannot be read" in user.notices["queries"]
    desk.ask("五分", "実測ですか")
    user.press("Ctrl+S")
    assert (user.folder / "draft.txt.queries.1.json").read_text(encoding="utf-8") == stored
