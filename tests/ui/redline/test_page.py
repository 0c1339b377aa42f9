import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QFont
from PySide6.QtTest import QTest

from proofreader.ui.theme import apply_theme


def is_bold(user, text):
    user.buffer.redline.settle()
    block = user.buffer.text.findBlockByNumber(user.place(text).line)
    return all(stretch.format.fontWeight() == QFont.Weight.Bold for stretch in block.textFormats())


def ink_above(user, text):
    """How many colours there are in the space over a character."""
    line, offset = user.place(text)
    box = next(user.editor.geometry_of(line).boxes(offset, offset + 1))
    area = box.translated(0, -9).toRect().adjusted(0, 0, 0, 7 - round(box.height()))
    image = user.editor.viewport().grab(area).toImage()
    return len({image.pixel(x, y) for x in range(image.width()) for y in range(image.height())})


def test_a_heading_is_set_apart_and_loading_it_is_no_edit(user, article):
    user.open(article, "article.docx")
    assert is_bold(user, "港の朝市")
    assert not is_bold(user, "市は")
    assert user.buffer.history.is_saved
    assert not user.buffer.history.done


def test_a_markdown_line_looks_like_a_heading_only_while_it_is_one(user, desk):
    user.open("# 旅の支度\n\n鞄を出す。\n", "trip.md")
    assert is_bold(user, "旅の支度")
    user.press("End", "Return")
    user.type("地図も要る。")
    assert not is_bold(user, "地図")
    desk.select("# ")
    user.press("Delete")
    assert not is_bold(user, "旅の支度")
    user.press("Ctrl+Z")
    assert is_bold(user, "旅の支度")


def test_short_cells_stand_side_by_side_and_each_takes_a_click(user, desk, article):
    user.open(article, "article.docx")
    points = [user.point(text) for text in ("干物", "五百円", "一枚")]
    assert len({point.y() for point in points}) == 1
    desk.click_at(points[2] + QPoint(90, 0))
    user.type("から")
    assert "一枚から" in user.buffer.lines
    QTest.mousePress(user.editor.viewport(), Qt.MouseButton.LeftButton, pos=points[1] - QPoint(6, 0))
    user.drag_to(user.point("円") - QPoint(6, 0))
    assert user.editor.textCursor().selectedText() == "五百"


def test_a_cell_that_outgrows_its_column_does_not_run_into_the_next_row(user, desk, article):
    user.open(article, "article.docx")
    desk.select("干物")
    user.type("朝に揚がった鯵を開いて一晩だけ潮風に当てて干したもの")
    desk.redline.settle()
    assert user.point("干したもの").y() < user.point("五百円").y() < user.point("帰りは").y()


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_ruby_and_deleted_text_are_drawn_above_the_line(user, desk, article, qapp, theme):
    apply_theme(qapp, theme)
    user.preferences.update(show_bunsetsu=False)
    user.open(article, "article.docx")
    assert ink_above(user, "陽") > 2
    assert ink_above(user, "九") > 2
    assert ink_above(user, "見て") == 1
    desk.select("見て")
    user.type("眺めて")
    desk.redline.settle()
    assert ink_above(user, "めて") > 2
    user.menu("Show My Edits")
    assert ink_above(user, "めて") == 1


def test_own_edits_show_as_they_are_made_and_again_on_reopening(user, desk, word, article):
    path = user.open(article, "article.docx")
    user.click_text("ずーっと")
    user.press("Ctrl+Return")
    user.until(lambda: desk.redline.edits)
    assert desk.pairs("edits") == [("ー", "")]
    user.will(lambda dialog: user.press("Return"))
    user.press("Ctrl+S")
    assert [one for one in word.rejected(path.read_bytes(), "校閲") if one[0] != "commentReference"] == [
        one for one in word.rejected(article, "校閲") if one[0] != "commentReference"
    ]
    user.window.open_files([path])
    (own,) = (one for one in desk.redline.tracked if one.author == "校閲")
    assert "ー" in own.deleted
    assert own.reason
    assert desk.threads() == [("明治", "大正かもしれません")]


def test_an_own_edit_can_be_taken_back_from_its_card(user, desk):
    user.open("朝の港を歩く。\n昼の市場を見る。\n")
    desk.select("市場")
    user.type("魚屋")
    user.press("Ctrl+Home", "F7", "Tab", "Return", "Return")
    assert user.text == "朝の港を歩く。\n昼の市場を見る。\n"


def test_a_text_that_began_empty_shows_no_edits(user, desk):
    user.type("書き始める。")
    assert desk.pairs("edits") == []


def test_tracked_changes_are_decided_from_the_keyboard_and_undone(user, desk, article):
    path = user.open(article, "article.docx")
    assert desk.pairs("tracked") == [("七", "九"), ("", "船で")]
    user.press("F7", "F7")
    assert "先輩" in desk.popup.accessibleName()
    user.press("Tab", "Return", "Return", "Return")
    assert "露店は七軒" in user.text
    assert "帰りは船で戻る。\n旅の特集" in user.text
    assert desk.pairs("tracked") == desk.pairs("edits") == []
    user.press("Escape", "Ctrl+S")
    user.press("Ctrl+Z", "Ctrl+Z")
    assert desk.pairs("tracked") == [("七", "九"), ("", "船で")]
    assert not user.buffer.history.is_saved
    user.press("Ctrl+Shift+Z")
    assert "露店は七軒" in user.text
    user.window.parts.saving.save()
    user.window.open_files([path])
    assert desk.pairs("tracked") == [("", "船で")]


def test_all_changes_are_rejected_after_a_preview_and_own_edits_stay(user, desk, article):
    user.open(article, "article.docx")
    desk.select("戻る")
    user.type("帰る")
    user.will("Reject (2)")
    user.menu("Reject Tracked Changes…")
    assert "露店は七軒" in user.text
    assert "帰りは帰る。" in user.text
    user.press("Ctrl+Z")
    assert "帰りは船で帰る。" in user.text


def test_the_list_appears_only_when_there_is_something_and_leads_to_the_text(user, desk, article):
    panel = user.parts.redline.panel
    user.open("何もない。")
    panel.refresh()
    assert not panel.isVisible()
    user.open(article, "article.docx")
    user.until(panel.isVisible)
    user.press("Shift+F6", "Down", "Down", "Return")
    assert user.editor.caret == user.place("船で")
    assert desk.popup.has_focus()
