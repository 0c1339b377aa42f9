import openpyxl
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLineEdit

from proofreader.workspace.style.own_rules import style_store
from proofreader.workspace.style.table import read_style_table


def spreadsheet(path):
    book = openpyxl.Workbook()
    rows = [["編集部の表記表"], [], ["担当", "正", "誤"], ["森", "たまご", "玉子"], ["林", "できる", "出来る"]]
    for row in rows:
        book.active.append(row)
    book.save(path)
    return path


def type_cell(user, dialog, text, row=None, column=None):
    if row is not None:
        point = dialog.table.visualRect(dialog.table.rows.index(row, column)).center()
        QTest.mouseClick(dialog.table.viewport(), Qt.MouseButton.LeftButton, pos=point)
        QTest.mouseDClick(dialog.table.viewport(), Qt.MouseButton.LeftButton, pos=point)
    user.activate()
    editor = user.focus()
    assert isinstance(editor, QLineEdit)
    user.type(text)
    user.press("Return")
    user.until(lambda: user.focus() is not editor)


def fixes(user):
    user.wait()
    return {mark.finding.text: [fix.text for fix in mark.finding.suggestions] for _, mark in user.live.marks()}


def test_a_spreadsheet_is_imported_and_edited_and_stays_as_it_was(user):
    def work(dialog):
        user.click("Import", dialog)
        assert fixes(user) == {"玉子": ["たまご"], "出来": ["でき"]}
        type_cell(user, dialog, "卵", 0, 1)
        assert fixes(user) == {"玉子": ["卵"], "出来": ["でき"]}
        user.click_row(dialog.table, 1)
        user.click("Remove", dialog)
        assert fixes(user) == {"玉子": ["卵"]}
        user.click("Export", dialog)
        user.click_row(dialog.table, 0)
        user.click("Restore", dialog)
        user.click("Close", dialog)

    path = spreadsheet(user.folder / "表.xlsx")
    before = path.read_bytes()
    user.open("朝は玉子の料理が出来ます。")
    assert fixes(user) == {}
    user.will(work, path, user.folder / "out.csv")
    user.menu("House Style…")
    assert fixes(user) == {"玉子": ["たまご"]}
    assert [entry[:2] for entry in read_style_table(user.folder / "out.csv")] == [(("玉子",), "卵")]
    assert path.read_bytes() == before


def test_a_rule_is_typed_and_tried_and_a_bad_one_refused(user):
    def work(dialog):
        user.click("Add a rule", dialog)
        type_cell(user, dialog, "激安")
        assert fixes(user) == {"激安": []}
        type_cell(user, dialog, "格安", 0, 1)
        type_cell(user, dialog, "/(/", 0, 0)
        assert "not valid" in dialog.outcome.text()
        dialog.try_it.line.setText("<b>激安</b>の宿")
        user.until(lambda: "格安" in dialog.try_it.outcome.text())
        assert "&lt;b&gt;" in dialog.try_it.outcome.text()
        user.click("Close", dialog)

    user.open("激安の宿に泊まる。")
    user.will(work)
    user.menu("House Style…")
    assert fixes(user) == {"激安": ["格安"]}


def test_a_built_in_style_is_picked_and_one_of_its_rules_switched_off(user):
    def pick(dialog):
        dialog.tabs.setCurrentIndex(1)
        user.click("General magazines", dialog)
        user.click("Close", dialog)

    def switch_off(dialog):
        assert dialog.switches["non-joyo-kanji"].checkState(0) == Qt.CheckState.Checked
        dialog.switches["non-joyo-kanji"].setCheckState(0, Qt.CheckState.Unchecked)
        user.click("OK", dialog)

    user.open("庭に薔薇が沢山咲いた。")
    user.will(pick, switch_off)
    user.menu("House Style…")
    assert user.marked() == ["薔薇", "沢山"]
    user.menu("Rules…")
    assert user.marked() == ["沢山"]
    assert user.preferences.now.enabled_rules == ()


def test_a_cards_choice_becomes_a_rule_that_undo_takes_back(user):
    def keep(dialog):
        dialog.choice.setCurrentIndex(dialog.choice.findText("Accept “カンタン” as it is"))
        user.click("Save", dialog)

    user.open("使い方はカンタンです。\n準備もカンタンです。")
    user.click_text("カンタン")
    user.will(keep)
    user.click("Save as rule", user.card)
    assert user.marked() == []
    user.press("Ctrl+Z")
    assert user.marked() == ["カンタン", "カンタン"]
    assert style_store().read() == ()


def test_the_style_is_learnt_from_back_issues(user):
    def tick(dialog):
        assert [proposal.entry.right for proposal in dialog.table.ticked()] == ["カンタン", "プリンター"]
        user.click("Add to house style (2)", dialog)

    (issues := user.folder / "issues").mkdir()
    for number in range(3):
        (issues / f"{number}.txt").write_text("設定はカンタンです。プリンターを選びます。", "utf-8")
    (issues / "3.txt").write_text("プリンタを選びます。", "utf-8")
    user.open("プリンタの掃除はカンタンです。")
    assert user.marked() == ["カンタン"]
    user.will(issues, tick)
    user.menu("Learn the Style from Back Issues…")
    assert fixes(user) == {"プリンタ": ["プリンター"]}
