from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from proofreader.ui.page.places import Place


def test_the_status_bar_follows_the_caret_and_forgets_when_switched_off(user):
    user.open("😀祖母たちは図書館の古い地図を調べた。")
    preferences, said = user.window.workspace.preferences, user.window.statusBar().currentMessage
    user.editor.select(Place(0, 13), Place(0, 13))
    preferences.update(show_dependencies=True)
    user.until(lambda: said() == "“地図を” modifies “調べた”.  Modified by: 図書館の ／ 古い")
    QTest.keyClick(user.editor, Qt.Key.Key_End)
    user.until(lambda: said() == "“調べた” ends the sentence.  Modified by: 😀祖母たちは ／ 地図を")
    preferences.update(show_dependencies=False)
    assert said() == ""
