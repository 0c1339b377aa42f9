import pytest
from PySide6.QtCore import QRectF, Qt
from PySide6.QtTest import QTest

from proofreader.workspace.commissions import FILE_NAME

TEXT = "# 窓口の案内\n\n予約を変更することができます。\n\n朝の港には船が並び、海鳥が低く飛んでいた。"


def set_target(user, text, *switches):
    def answer(dialog):
        QTest.keyClicks(dialog.target, text)
        for switch in switches:
            user.click(switch, dialog)
        user.press("Return")

    user.will(answer)
    user.menu("Target Length…")


def shows(user, text):
    user.until(lambda: text in user.parts.length.text())


def test_the_body_or_the_selection_is_counted(user):
    user.open(TEXT, "a.md")
    shows(user, "Body: 36 characters")
    user.press("Shift+End")
    shows(user, "Selected: 5 characters")
    user.press("Shift+Down", "Shift+Down", "Shift+End")
    shows(user, "Selected: 15 characters")


def test_a_bad_target_is_explained(user):
    def answer(dialog):
        QTest.keyClicks(dialog.target, "many")
        user.press("Return")
        assert "not a length" in dialog.problem.text()
        user.press("Escape")

    user.will(answer)
    user.menu("Target Length…")
    assert user.parts.fitting.target.lines is None


def test_each_article_keeps_its_target_also_under_a_new_name(new_user, data_folder):
    (data_folder / "editor.json").write_text('{"version": 1, "length_target": "16x120"}', encoding="utf-8")
    user = new_user()
    user.open(TEXT, "a.md")
    set_target(user, "12x3", "Vertical")
    shows(user, "12 × 4 lines (target 3: 1 over)")
    user.will(user.folder / "再校.md")
    user.menu("Save As…")
    user.open(TEXT, "b.md")
    shows(user, "(target 120:")
    for name in ("a.md", "再校.md"):
        later = new_user()
        later.open(TEXT, name)
        assert (later.parts.fitting.target.lines, later.parts.fitting.target.vertical) == (3, True)


def test_a_target_that_cannot_be_stored_still_applies_and_the_file_is_left_alone(user):
    (user.folder / FILE_NAME).write_text("# proofreader lengths 2\n", encoding="utf-8")
    user.open(TEXT, "a.md")
    set_target(user, "30")
    shows(user, "6 over")
    assert "newer" in user.notices["target"]
    assert (user.folder / FILE_NAME).read_text(encoding="utf-8") == "# proofreader lengths 2\n"


@pytest.mark.parametrize("switches", [(), ("Vertical",)])
def test_the_preview_shows_the_trouble_and_leads_back_to_the_text(user, switches):
    user.open(TEXT, "a.md")
    set_target(user, "12x3", *switches)
    user.press("Ctrl+L")
    preview = user.parts.layout_preview
    galley = preview.galley
    assert preview.summary.text() == "12 × 4 lines  ·  Lines over: 1  ·  Short last lines: 1"
    user.press("Space")
    assert user.editor.caret == user.place("ます。")
    user.press("Space", "Return")
    assert (user.editor.caret, user.editor.hasFocus()) == (user.place("が低く"), True)
    QTest.mouseClick(galley.viewport(), Qt.MouseButton.LeftButton, pos=galley.row_box(2).center().toPoint())
    assert user.editor.caret in (user.place("船が"), user.place("が並び"))
    user.type("あ" * 12)
    user.until(lambda: "Lines over: 2" in preview.summary.text())
    user.press("Ctrl+L")
    assert not preview.isVisible()


def test_rewrites_that_save_a_line_are_previewed_and_undone_at_once(user):
    user.open(TEXT, "a.md")
    set_target(user, "12x3")
    user.press("Ctrl+L")
    user.until(lambda: user.parts.layout_preview.galley.height() > 100)
    user.will("Apply (1)", "OK")
    user.click("Cut to fit")
    shows(user, "exact")
    assert user.buffer.lines[2] == "予約を変更できます。"
    user.click("Cut to fit")
    assert "No concise rewrite" in user.asked[-1]
    user.menu("Undo")
    assert user.text == TEXT


def inked(galley, area):
    picture, area = galley.viewport().grab().toImage(), area.toRect()
    points = ((x, y) for x in range(area.left(), area.right()) for y in range(area.top(), area.bottom()))
    return any(picture.pixelColor(*point).lightness() < 150 for point in points)


def test_vertical_text_has_ruby_on_its_right_and_a_hanging_stop_at_the_top_right(user):
    if not user.editor.fontMetrics().inFontUcs4(ord("港")):
        pytest.skip("no Japanese font is installed")
    user.open("朝の港《みなと》です。")
    set_target(user, "5x", "Vertical")
    user.press("Ctrl+L")
    galley = user.parts.layout_preview.galley
    user.until(lambda: galley.height() > 200)
    row = galley.row_box(0)
    em, half = row.width(), row.width() / 2
    beside = [QRectF(row.right() + 2, row.top() + place * em + 2, half, em - 4) for place in (0, 2)]
    below = [QRectF(left, row.bottom() + 1, half - 1, half) for left in (row.left(), row.center().x())]
    assert [inked(galley, area) for area in (*beside, *below)] == [False, True, False, True]
