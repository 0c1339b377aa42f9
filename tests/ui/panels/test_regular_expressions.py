import pytest
from PySide6.QtTest import QTest

TEXT = "開演は7時30分、終演は9時15分です。\n受付は6時45分から。"


def search(user, pattern, replacement=""):
    bar = user.parts.find_bar
    user.press("Ctrl+F")
    if not bar.is_expression.isChecked():
        user.press("Alt+X")
        user.until(bar.is_expression.isChecked)
    bar.wanted.setFocus()
    user.type(pattern)
    user.press("Tab")
    user.type(replacement)
    return bar


@pytest.mark.parametrize("replacement", ["$1:$2", r"\1:${m}"])
def test_groups_are_filled_in_one_by_one_and_all_at_once(user, replacement):
    user.open(TEXT)
    bar = search(user, r"(\d+)時(?<m>\d+)分", replacement)
    assert bar.count.text() == "Matches: 3"
    user.press("Return")
    assert user.editor.textCursor().selectedText() == "9時15分"
    user.will("Apply (2)")
    user.click("Replace all")
    assert user.text == "開演は7:30、終演は9:15です。\n受付は6:45から。"


def test_a_match_without_width_inserts(user):
    user.open(TEXT)
    search(user, "^(?!　)", "　")
    user.click("Next")
    assert user.editor.caret == (1, 0)
    user.will("Apply (2)")
    user.click("Replace all")
    assert user.buffer.lines == ["　" + line for line in TEXT.split("\n")]


@pytest.mark.parametrize(
    ("pattern", "replacement", "problem"),
    [
        ("(開演", "", "Not a valid pattern"),
        ("(あ|ああ)+$", "", "takes too long"),
        ("((あ{999}){999}){999}", "", "takes too long"),
        ("(開)演", "$2", "no group 2"),
    ],
)
def test_a_bad_pattern_gets_a_message_and_changes_nothing(user, pattern, replacement, problem):
    text = TEXT + "あ" * 80 + "。"
    user.open(text)
    bar = search(user, pattern, replacement)
    user.click("Replace all")
    assert (problem in bar.problem.text(), bar.problem.isVisible(), user.text) == (True, True, text)
    bar.wanted.selectAll()
    QTest.keyClicks(bar.wanted, "45")
    assert (bar.problem.isVisible(), bar.count.text()) == (False, "Matches: 1")
