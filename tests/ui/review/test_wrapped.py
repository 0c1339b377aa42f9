import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from proofreader.ui.page.buffer import Splice
from proofreader.ui.page.places import Place

TEXT = "- 会員は書庫を利用すること\n  が可能です。"
WHOLE = "利用することが可能です"


def opened(user):
    user.open(TEXT, "guide.md")
    assert user.marked() == [WHOLE]


def read_through(user):
    return user.text.replace("\n  ", "")


def test_every_piece_is_marked(user):
    opened(user)
    marked = user.editor.viewport().grab().toImage()
    user.preferences.update(hidden_kinds=("verbose",))
    bare = user.editor.viewport().grab().toImage()
    for line in (0, 1):
        row = user.editor.line_rect(line).toRect()
        assert marked.copy(row) != bare.copy(row)


@pytest.mark.parametrize("piece", ["すること", "可能"])
def test_any_piece_opens_the_whole_finding_which_is_accepted_as_one_step(user, piece):
    opened(user)
    assert user.parts.findings.list.findings.headline(next(user.live.marks())[1].finding) == f"{WHOLE} → 利用できます"
    user.click_text(piece)
    assert user.current() == WHOLE
    assert "Characters saved: 5" in " ".join(label.text() for label in user.card.findChildren(QLabel))
    assert user.card.y() > user.point("可能").y()
    user.click("Accept", user.card)
    assert (read_through(user), len(user.buffer.lines)) == ("- 会員は書庫を利用できます。", 2)
    user.press("Ctrl+Z")
    assert user.text == TEXT


@pytest.mark.parametrize("splice", [Splice(0, 14, 14, "も"), Splice(1, 2, 3, "は"), Splice(1, 0, 0, "\n")])
def test_it_is_refused_once_any_of_its_lines_has_changed(user, splice):
    opened(user)
    _, mark = next(user.live.marks())
    user.buffer.splice([splice])
    edited = user.text
    user.parts.navigator.open(mark)
    for place in (user.place("すること"), user.place("可能")):
        user.editor.select(place)
        user.parts.decisions.accept()
    assert user.text == edited


def test_the_preview_shows_it_as_one_change(user):
    def read(dialog):
        shown = dialog.table.rows.index(0, 1).data(Qt.ItemDataRole.AccessibleTextRole)
        assert shown == f"- 会員は書庫を{WHOLE}利用できます。"
        user.click("Apply (1)", dialog)

    opened(user)
    user.will(read)
    user.click("Accept All Safe")
    assert read_through(user) == "- 会員は書庫を利用できます。"


def test_typing_replaces_all_of_it(user):
    opened(user)
    user.press("F8")
    assert user.editor.caret == Place(0, 8)
    user.type("使えます")
    assert user.text == "- 会員は書庫を使えます。"


def test_if_the_format_refuses_one_piece_none_is_made(user):
    user.open("1\n00:00:01,000 --> 00:00:02,000\n上の段\n下の段\n", "film.srt")
    assert not user.buffer.splice([Splice(0, 0, 1, "次", reach=1), Splice(1, 3, 3, "\n00:00:05,000 --> 00:00:06,000")])
    assert user.text == "上の段\n下の段"
