import pytest
from PySide6.QtCore import QMimeData, QPoint, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from proofreader.ui.page.places import Place
from proofreader.ui.page.view import MARGIN

TEXT = "𠮷野の海をずーっと見ていた。"


def test_typed_text_is_marked(user):
    user.type("海をずーっと見ていた。")
    assert user.marked() == ["ずーっと"]


def test_composed_text_is_not_marked_and_moves_marks_only_on_screen(user):
    user.open(TEXT)
    before = user.point("ずーっと")
    user.editor.select(Place(0, 3))
    user.compose("ずーっと😀")
    assert user.text == TEXT
    assert not user.window.isWindowModified()
    assert user.marked() == ["ずーっと"]
    assert user.editor.composed_text() == "ずーっと😀"
    assert user.point("ずーっと").x() - before.x() > 4 * user.editor.fontMetrics().horizontalAdvance("あ")
    user.type("青い")
    user.wait()
    user.click_text("ずーっと")
    user.click("Accept", user.card)
    assert user.text == "𠮷野の青い海をずっと見ていた。"


def test_saving_in_mid_composition_keeps_the_composed_text(user):
    path = user.open(TEXT)
    user.compose("むかし")
    user.menu("Save")
    assert path.read_text(encoding="utf-8") == "むかし" + TEXT


def test_closing_in_mid_composition_asks_first(user):
    user.compose("むかし")
    user.will("Cancel")
    assert not user.window.close()
    assert user.text == "むかし"


def test_a_run_of_keystrokes_is_one_undo_step_and_a_new_line_another(user):
    QTest.keyClicks(user.editor, "abc")
    user.press("Return", "Return", "Shift+Return")
    assert user.text == "abc\n\n\n"
    user.press("Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    assert user.text == "abc"
    user.press("Ctrl+Z")
    assert user.text == ""
    assert not user.window.isWindowModified()


def test_typing_after_a_save_can_be_undone_back_to_it(user):
    user.open("")
    QTest.keyClicks(user.editor, "ab")
    user.press("Ctrl+S")
    QTest.keyClicks(user.editor, "cd")
    user.press("Ctrl+Z")
    assert (user.text, user.window.isWindowModified()) == ("ab", False)


def test_cut_and_paste_keep_no_break_spaces(user):
    user.open("a\u00a0b\nc")
    user.press("Ctrl+A", "Ctrl+X")
    assert QGuiApplication.clipboard().text() == "a\u00a0b\nc"
    user.press("Ctrl+V")
    assert user.text == "a\u00a0b\nc"
    QGuiApplication.clipboard().clear()


def test_pasting_takes_plain_text_with_any_line_ends(user):
    data = QMimeData()
    data.setHtml("<table><tr><td>表</td></tr></table>")
    data.setText("一\r\n二\r三\u2029四\0")
    user.editor.insertFromMimeData(data)
    assert user.text == "一\n二\n三\n四"


def test_bunsetsu_are_shaded_until_switched_off(user):
    user.open("私は本を読んでいる。")
    user.until(lambda: user.live.layers)
    assert [layers.bunsetsu for layers in user.live.layers.values()] == [(0, 2, 4)]
    shaded = user.editor.viewport().grab().toImage()
    user.press("Ctrl+1")
    assert user.editor.viewport().grab().toImage() != shaded
    assert user.text == "私は本を読んでいる。"


def test_lines_with_text_are_numbered_in_the_margin(user):
    user.open("一行目\n\n三行目")
    image = user.editor.viewport().grab().toImage()

    def is_numbered(line):
        rect = user.editor.line_rect(line).toRect()
        return len({image.pixel(x, y) for x in range(MARGIN - 4) for y in range(rect.top(), rect.bottom())}) > 1

    assert [is_numbered(line) for line in range(3)] == [True, False, True]


def test_the_caret_keeps_clear_of_the_edges(user):
    user.open("雨が降る。\n" * 100)
    user.press(*["Down"] * 40)
    assert user.editor.viewport().height() - user.editor.cursorRect().bottom() >= MARGIN
    user.press("Ctrl+Home")
    assert user.editor.verticalScrollBar().value() == 0


def test_a_repair_is_struck_through_and_its_replacement_underlined(user):
    user.open("来月、じゃなくて再来月から始めます。")
    ((_, (_, repair)),) = user.live.marks()
    image, geometry = user.editor.viewport().grab().toImage(), user.editor.geometry_of(0)
    struck, kept = next(geometry.boxes(repair.start, repair.end)), next(geometry.boxes(*repair.related))

    def is_ruled(box, y):
        return all(
            image.pixelColor(x, int(y)).hsvSaturation() > 60 for x in range(int(box.left()) + 3, int(box.right()) - 3)
        )

    assert is_ruled(struck, struck.center().y())
    assert is_ruled(kept, round(kept.bottom()))
    assert not is_ruled(kept, kept.center().y())


@pytest.mark.parametrize(("keys", "size"), [(["Ctrl+=", "Ctrl+="], 15), (["Ctrl+-"], 12), (["Ctrl+=", "Ctrl+0"], 13)])
def test_zoom_is_no_edit(user, keys, size):
    user.open(TEXT)
    user.press(*keys)
    assert user.editor.document().defaultFont().pointSize() == size
    assert not user.window.isWindowModified()
    QTest.mouseClick(user.editor.viewport(), Qt.MouseButton.LeftButton, pos=user.point("ずーっと"))
    assert user.current() == "ずーっと"


@pytest.mark.parametrize("commits", [["青い空"], ["青い", "空"]])
def test_composing_over_a_selection_is_one_undo_step(user, commits):
    user.open(TEXT)
    user.editor.select(Place(0, 3), Place(0, 4))
    user.compose("あおいそら")
    for at, committed in enumerate(commits, 1):
        user.type(committed, still_composing="".join(commits[at:]))
    user.compose("と")
    user.type("と海")
    user.press("Ctrl+Z")
    assert user.text == TEXT.replace("海", "青い空")
    user.press("Ctrl+Z")
    assert (user.text, user.window.isWindowModified()) == (TEXT, False)


@pytest.mark.parametrize("below", [-16, 16])
def test_a_click_between_rows_lands_in_the_nearer_row_at_that_column(user, below):
    user.open("雨が降る。" * 12 + "虹が出た。" + "風が吹く。" * 12)
    QTest.mouseClick(user.editor.viewport(), Qt.MouseButton.LeftButton, pos=user.point("虹") + QPoint(-4, below))
    assert user.editor.caret == user.place("虹")
