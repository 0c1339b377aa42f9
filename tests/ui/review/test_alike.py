from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

TEXT = "えーと、明日は休みです。\n海をずーっと見ていた。\n"
TEXT += "えーと、今日は晴れです。\n古いコンピユーターを使います。\nえーと、帰ります。"


def untick_second(user, action):
    def answer(dialog):
        assert len(dialog.table.rows.items) == 3
        user.click_row(dialog.table, 1)
        user.press("Space")
        user.click(f"{action} (2)", dialog)

    return answer


def test_errors_come_first_with_their_context_and_repeats_share_a_row(user):
    user.open(TEXT)
    table = user.parts.findings.list
    assert user.listed()[0] == "コンピユーター"
    assert sorted(user.listed()[1:]) == ["えーと、", "ずーっと"]
    assert table.findings.headings[0] == "Error  1"
    assert "古いコンピユーターを使います。" in table.model().index(0).data(Qt.ItemDataRole.AccessibleTextRole)
    assert [len(fold) for fold in table.findings.folds.values()] == [3]


def test_a_row_unfolds_by_key_and_by_click(user):
    user.open(TEXT)
    table, row = user.parts.findings.list, user.listed().index("えーと、")
    user.press("F6")
    user.click_row(table, row)
    user.press("Right", "Down")
    assert (user.listed().count("えーと、"), user.editor.caret) == (3, (2, 0))
    user.press("Left")
    assert (user.listed().count("えーと、"), table.currentIndex().row(), table.shown_in(row)[0]) == (1, row, 2)
    count = table.visualRect(table.model().index(row)).bottomRight() - QPoint(16, 12)
    QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=count)
    assert user.listed().count("えーと、") == 3


def test_a_row_is_accepted_together_after_a_preview_and_undone_at_once(user):
    user.open(TEXT)
    user.click_text("えーと")
    user.will(untick_second(user, "Apply"))
    user.click("Accept all")
    assert [line.startswith("えーと") for line in user.buffer.lines] == [False, False, True, False, False]
    user.press("Ctrl+Z")
    assert user.text == TEXT


def test_a_row_is_ignored_together_from_the_keyboard_and_undone_at_once(user):
    user.open(TEXT)
    user.will(untick_second(user, "Ignore"))
    user.press("F8", "Ctrl+Alt+I")
    assert (user.marked("filler"), user.text) == (["えーと、"], TEXT)
    user.press("Escape", "Ctrl+Z")
    assert len(user.marked("filler")) == 3


def test_the_list_folds_by_rule_if_asked(user):
    user.open("海をずーっと見ていた。\n空がとーっても青い。")
    assert len(user.listed()) == 2
    user.menu("Fold the List by Rule")
    assert user.listed() == ["ずーっと"]
    user.will("Apply")
    user.press("F8", "Ctrl+Alt+Return")
    assert user.text == "海をずっと見ていた。\n空がとても青い。"
