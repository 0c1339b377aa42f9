import shutil
from collections import Counter

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QAction, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

from proofreader.formats import open_document
from proofreader.ui.checking.live import State
from tests.ui.files.test_saving import word_file

ARTICLES = {
    "1.txt": "サーバーを止めた。\n海をずーっと見て、サーバーを替えた。".encode(),
    "2.docx": word_file("古いサーバを捨てた。", "渡辺真理さんがWebの担当だ。"),
    "10.docx": word_file("写真は渡邊真理さんが撮った。", "サーバーも写っている。", "渡辺真理さんはＷＥＢに強い。"),
}


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "june").mkdir()
    for name, content in ARTICLES.items():
        (tmp_path / "june" / name).write_bytes(content)
    return tmp_path / "june"


@pytest.fixture
def user(launch, folder):
    return opened(launch(folder))


def opened(user):
    user.until(lambda: len(user.window.articles.open) >= len(ARTICLES))
    return user


def shown(user):
    user.turn_to(user.window.current())
    return user.parts.saving.display_name()


def texts(user):
    return ["\n".join(article.workspace.buffer.lines) for article in user.window.articles]


def cells(table):
    model, role = table.model(), Qt.ItemDataRole.AccessibleTextRole
    return [[model.index(r, c).data(role) for c in range(model.columnCount())] for r in range(model.rowCount())]


def edit_all(user):
    for _ in ARTICLES:
        user.type("新")
        user.press("Ctrl+PgDown")


def test_a_folder_opens_in_one_window_with_its_counts(user):
    user.until(lambda: all(article.workspace.live.state is State.DONE for article in user.window.articles))
    user.window.contents.refresh()
    assert {article.window() for article in user.windows.open} == {user.window}
    listed = cells(user.window.contents.list)
    assert [row[0] for row in listed] == ["1.txt", "2.docx", "10.docx"]
    assert "ずーっと" in user.marked()
    assert listed[0][1:] == ["27", str(len(user.marked()))]
    assert user.preferences.now.recent_files == (str(user.window.articles.folder),)


@pytest.mark.parametrize("by_menu", [True, False])
def test_the_menu_and_a_drop_open_a_folder_in_place_of_an_empty_window(launch, folder, by_menu):
    user = launch()
    if by_menu:
        user.will(folder)
        user.menu("Open a Folder as an Issue…")
    else:
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(folder))])
        rest = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(user.window, QDragEnterEvent(QPointF(5, 5), *rest))
        QApplication.sendEvent(user.window, QDropEvent(QPointF(5, 5), *rest))
    user.until(lambda: len(user.windows.open) == len(ARTICLES) and user.windows.issues)
    assert {article.window() for article in user.windows.open} == set(user.windows.issues)


def test_each_article_keeps_its_edits_and_its_undo_history(user):
    user.type("一")
    user.compose("に")
    user.press("Ctrl+PgDown")
    assert shown(user) == "2.docx"
    user.type("三")
    user.click_row(user.window.contents.list, 2)
    assert (shown(user), user.focus()) == ("10.docx", user.editor)
    user.press("Ctrl+F6", "Up", "Return")
    user.menu("Undo")
    assert [text[:3] for text in texts(user)] == ["一にサ", "古いサ", "写真は"]
    assert user.window.isWindowModified()


def test_the_keys_work_on_the_article_that_is_shown_and_none_has_two_meanings(user):
    user.press("Ctrl+PgUp", "Ctrl+PgDown")
    user.wait()
    user.press("F8", "Return")
    assert "海をずっと見て" in user.text
    menus = [action.menu() for action in user.window.menuBar().actions()]
    keys = Counter(key.toString() for menu in menus for a in menu.findChildren(QAction) for key in a.shortcuts())
    assert [key for key, uses in keys.items() if uses > 1] == []


def test_save_all_asks_once_how_to_save_word_files(user, folder):
    edit_all(user)
    user.will(lambda _: user.press("Return"))
    user.press("Ctrl+Alt+S")
    assert [open_document(folder / name).lines[0][0] for name in ARTICLES] == ["新"] * 3
    assert (shown(user), user.window.isWindowModified()) == ("1.txt", False)


def test_an_article_that_cannot_be_saved_keeps_the_window_open_and_the_rest_is_saved(user, folder):
    edit_all(user)
    (folder / "1.txt").unlink()
    (folder / "1.txt").mkdir()
    user.will("Save All", "Overwrite", lambda _: user.press("Return"), "OK")
    user.press("Ctrl+W")
    assert "1.txt" in user.asked[-1]
    assert user.window.isVisible()
    assert [article.parts.saving.display_name() for article in user.window.articles.unsaved()] == ["1.txt"]


def test_closing_asks_once_and_can_be_cancelled(user, folder, data_folder):
    edit_all(user)
    user.will("Cancel")
    user.press("Ctrl+W")
    assert user.asked[0].endswith("1.txt\n2.docx\n10.docx")
    assert [text[0] for text in texts(user)] == ["新"] * 3
    user.will("Discard All")
    user.press("Ctrl+W")
    assert (user.windows.open, user.windows.issues, list(data_folder.glob("recovery/*/state.json"))) == ([], [], [])
    assert {name: (folder / name).read_bytes() for name in ARTICLES} == ARTICLES


def test_after_a_crash_the_issue_comes_back_with_every_edit(user, launch, data_folder, tmp_path):
    edit_all(user)
    before = texts(user)
    user.until(lambda: len(list(data_folder.glob("recovery/*/state.json"))) == len(ARTICLES))
    shutil.copytree(data_folder / "recovery", tmp_path / "left", ignore=shutil.ignore_patterns("*.lock"))
    user.will("Discard All")
    user.press("Ctrl+W")
    shutil.copytree(tmp_path / "left", data_folder / "recovery", dirs_exist_ok=True)
    again = opened(launch())
    assert texts(again) == before
    assert {article.window() for article in again.windows.open} == {again.window}
    assert len(again.window.articles.unsaved()) == len(ARTICLES)


def test_a_file_that_is_open_already_joins_the_issue_with_its_history(launch, folder):
    alone = launch(folder / "2.docx")
    alone.type("新")
    alone.window.open_files([folder])
    user = opened(launch(windows=alone.windows))
    assert texts(user)[1].startswith("新古い")
    user.press("Ctrl+PgDown", "Ctrl+Z")
    assert texts(user)[1].startswith("古い")


def test_new_and_open_never_replace_an_article(user, folder):
    user.will(folder / "10.docx")
    user.press("Ctrl+O")
    assert shown(user) == "10.docx"
    user.press("Ctrl+N")
    assert (len(user.windows.open), len(list(user.window.articles))) == (4, 3)
    assert texts(user)[2].startswith("写真")


def test_an_unreadable_file_is_named_and_opens_once_it_is_mended(launch, folder):
    (folder / "3.docx").write_bytes(b"PK\x03\x04broken")
    user = opened(launch(folder))
    assert "3.docx" in user.window.notices.texts["unread"]
    user.press("Ctrl+N")
    user.until(lambda: not user.window.isActiveWindow())
    (folder / "3.docx").write_bytes(word_file("届いた。"))
    user.activate()
    assert (texts(user)[2], user.window.notices.texts) == ("届いた。", {})


def test_a_folder_without_manuscripts_says_so(launch, tmp_path):
    user = launch()
    user.will(tmp_path, "OK")
    user.press("Ctrl+Shift+O")
    assert user.asked[-1].endswith("holds no manuscripts")
    assert user.window.isVisible()


def test_search_goes_across_the_articles_in_either_width(user):
    user.press("Ctrl+Shift+F")
    user.type("web")
    assert user.window.contents.total.text() == "Matches: 2. Articles: 2."
    user.press("Return")
    assert (shown(user), user.editor.textCursor().selectedText()) == ("2.docx", "Web")
    user.press("Down", "Down", "Return")
    assert (shown(user), user.editor.textCursor().selectedText(), user.focus()) == ("10.docx", "ＷＥＢ", user.editor)
    user.type("写真")
    user.until(lambda: user.window.contents.total.text() == "Matches: 1. Articles: 1.")
    assert shown(user) == "10.docx"
    user.press("Ctrl+F6", "Esc")
    assert user.window.contents.list.isVisible()


def test_a_spelling_is_settled_from_the_table_and_kept_as_a_rule(user):
    before = texts(user)

    def preview(dialog):
        assert [row[:2] for row in cells(dialog.table)] == [["1.txt", "1"], ["1.txt", "2"], ["10.docx", "2"]]
        assert cells(dialog.table)[2][2] == "サーバーサーバも写っている。"
        user.click("Keep as a house rule", dialog)
        user.press("Return")

    def table(dialog):
        counts = {row[0].removeprefix("└ "): row[1:] for row in cells(dialog.table)}
        assert (counts["サーバー"], counts["サーバ"]) == (["3", "2", "", "1"], ["1", "", "1", ""])
        user.click_row(dialog.table, list(counts).index("サーバ"))
        user.press("Return")
        assert not any("サーバ" in row[0] for row in cells(dialog.table))
        user.press("Esc")

    user.will(table, preview)
    user.press("Ctrl+Shift+U")
    assert texts(user) == [text.replace("サーバー", "サーバ") for text in before]
    user.press("Ctrl+Z")
    assert texts(user) == [before[0], before[1], before[2].replace("サーバー", "サーバ")]
    assert user.marked("style") == ["サーバー", "サーバー"]


def test_every_proper_name_can_be_listed(user):
    def table(dialog):
        user.press("Alt+L")
        user.until(dialog.all_names.isChecked)
        assert ["佐藤健一", "1", "1", "", ""] in cells(dialog.table)[dialog.table.currentIndex().row() :]
        assert not dialog.main_button.isEnabled()
        user.press("Esc")

    user.type("佐藤健一さんが")
    user.will(table)
    user.press("Ctrl+Shift+U")


def test_a_name_can_be_settled_on_its_rarer_spelling_but_for_an_unticked_place(user):
    def preview(_):
        user.press("Down", "Up", "Space", "Return")

    def table(dialog):
        assert [row[0] for row in cells(dialog.table)][:2] == ["渡辺真理", "└ 渡邊真理"]
        user.press("Down", "Return", "Alt+S")

    user.will(table, preview)
    user.press("Ctrl+Shift+U")
    assert [text.count("渡邊真理") for text in texts(user)] == [0, 0, 2]
    assert user.window.contents.total.text() == "Matches: 2. Articles: 1."
