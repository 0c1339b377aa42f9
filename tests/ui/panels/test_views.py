import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QFontInfo
from PySide6.QtTest import QTest

from proofreader.ui.dialogs.guide import Guide


def test_the_side_panel_hides_and_comes_back_as_wide_as_it_was(new_user):
    user = new_user()
    width, page = user.parts.side.width(), user.editor.width()
    user.press("F9")
    user.until(lambda: user.editor.width() > page)
    user.window.close()
    later = new_user()
    assert not later.parts.findings.isVisible()
    later.press("F6")
    assert (later.parts.findings.list.hasFocus(), later.parts.side.width()) == (True, width)


def test_the_page_takes_the_chosen_font_and_the_text_stays_saved(user):
    def choose(dialog):
        if dialog.font_family.count() < 2:
            pytest.skip("no fonts are installed")
        QTest.keyClick(dialog.font_family, Qt.Key.Key_End)
        user.click("OK", dialog)

    user.open("朝の港は静かだ。")
    standard = QFontInfo(user.editor.document().defaultFont()).family()
    user.will(choose)
    user.press("Ctrl+,")
    assert QFontInfo(user.editor.document().defaultFont()).family() == user.preferences.now.font_family
    user.preferences.update(font_family='Gone"; }')
    assert QFontInfo(user.editor.document().defaultFont()).family() == standard
    assert (user.text, user.buffer.history.is_saved) == ("朝の港は静かだ。", True)


@pytest.mark.parametrize(("language", "page"), [("ja", "guide.ja.md"), ("en", "editor.md")])
def test_help_opens_the_guide_and_its_links_work_by_keyboard(new_user, monkeypatch, language, page):
    monkeypatch.setenv("PROOFREADER_LANGUAGE", language)
    user = new_user()
    user.press("F1")
    guide = user.window.findChild(Guide)
    assert (guide.isVisible(), guide.page.name, "F8" in guide.browser.toPlainText()) == (True, page, True)
    QTest.keyClick(guide.browser, Qt.Key.Key_Tab)
    QTest.keyClick(guide.browser, Qt.Key.Key_Return)
    assert guide.page.name != page or guide.browser.verticalScrollBar().value() > 0
    user.click("戻る" if language == "ja" else "Back", guide)
    assert guide.page.name == page


def test_a_bilingual_file_shows_the_other_side_of_the_line_as_text(user):
    unit = '<trans-unit id="{}"><source>{}</source><target>{}</target></trans-unit>'
    units = unit.format("lid", "Open the lid.", "蓋を開けます。") + unit.format("cup", "&lt;b&gt;Pour", "注ぎます。")
    user.open(f'<xliff><file source-language="en" target-language="ja">{units}</file></xliff>', "a.xlf")
    bar = user.parts.segment
    assert (bar.counterpart.toPlainText(), bar.location.text()) == ("Open the lid.", "lid")
    user.press("Down")
    assert (bar.counterpart.toPlainText(), bar.location.text()) == ("<b>Pour", "cup")
    user.open("ただの文です。")
    assert not bar.isVisible()


def test_a_workbook_shows_the_cell(user, tmp_path):
    import openpyxl

    book = openpyxl.Workbook()
    book.active["A1"], book.active["C4"] = "品名です。", "数量です。"
    book.save(tmp_path / "made.xlsx")
    user.open((tmp_path / "made.xlsx").read_bytes(), "a.xlsx")
    user.click_text("数量")
    assert (user.parts.segment.location.text(), user.parts.segment.counterpart.isVisible()) == ("Sheet!C4", False)
