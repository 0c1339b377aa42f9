from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel

from proofreader.engine.rules.catalogue import families

TEXT = "えーと、明日は休みです。\n古いコンピユーターを使います。\nえーと、今日は晴れです。"


def offered(user):
    user.wait()
    choices = user.parts.findings.families.choices
    return [choices.itemText(index) for index in range(choices.count())]


def test_one_family_narrows_the_list_and_the_stepping(user):
    user.open(TEXT)
    assert offered(user) == ["All families  3", f"{families()['katakana'].en}  1", f"{families()['filler'].en}  2"]
    QTest.keyClick(user.parts.findings.families.choices, Qt.Key.Key_Down)
    assert user.listed() == ["コンピユーター"]
    user.press("F8", "Return")
    user.until(lambda: any("Other marks: 2" in label.text() for label in user.card.findChildren(QLabel)))
    assert user.text == TEXT.replace("ピユ", "ピュ")
    assert user.listed() == []
    user.will("Discard")
    user.open(TEXT, "next.txt")
    assert len(user.listed()) == 2


def test_grouping_puts_errors_first_under_headings_in_the_users_language(new_user, monkeypatch):
    monkeypatch.setenv("PROOFREADER_LANGUAGE", "ja")
    user = new_user()
    user.open(TEXT)
    user.click("分類順")
    table = user.parts.findings.list
    assert user.listed() == ["コンピユーター", "えーと、"]
    assert table.findings.headings == {0: f"{families()['katakana'].ja}  1", 1: f"{families()['filler'].ja}  2"}
    user.click_row(table, 0)
    assert user.current() == "コンピユーター"
    user.click("分類順")
    assert table.findings.headings[0] == "エラー  1"
