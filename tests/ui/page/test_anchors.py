import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QObject
from PySide6.QtGui import QGuiApplication, QTextCursor

from proofreader.formats import read_document
from proofreader.ui.page.anchors import Anchor, Anchors
from proofreader.ui.page.buffer import Buffer, Splice
from proofreader.ui.page.offsets import to_units
from proofreader.ui.page.places import Extent, Place

TEXTS = st.text("のあ𠮷\n", max_size=8)
SPAN = "甲\n乙"


def anchor_on(anchors, lines, part):
    text = "\n".join(lines)
    start = Place(0, 0).after(text[: text.index(part)])
    anchors.add(anchor := Anchor("comment", {"text": "要確認"}), Extent(start, start.after(part)))
    return anchor


def covered(anchors, lines):
    ((start, end),) = anchors.extents.values()
    text = "\n".join([*lines[start.line : end.line], lines[end.line][: end.offset]])
    return text[start.offset :]


@given(TEXTS, TEXTS, st.lists(st.tuples(st.integers(0, 20), st.integers(0, 4), TEXTS), max_size=6))
def test_an_anchor_stays_on_its_text_and_every_undo_and_redo_puts_it_back(qapp, before, after, edits):
    owner = QObject()
    buffer = Buffer(owner)
    buffer.load(read_document((before + SPAN + after).encode(), "a.txt", "utf-8"))
    anchor = anchor_on(buffer.anchors, buffer.lines, SPAN)
    states, is_untouched = {0: buffer.anchors.extents[anchor]}, True
    for start, length, inserted in edits:
        text = "\n".join(buffer.lines)
        is_untouched = is_untouched and not text.index(SPAN) - length < start < text.index(SPAN) + len(SPAN)
        cursor = QTextCursor(buffer.text)
        cursor.setPosition(to_units(text, len(text[:start])))
        cursor.setPosition(to_units(text, len(text[: start + length])), QTextCursor.MoveMode.KeepAnchor)
        cursor.insertText(inserted)
        states[len(buffer.history.done)] = buffer.anchors.extents[anchor]
        assert covered(buffer.anchors, buffer.lines) == SPAN or not is_untouched
    for step in (buffer.undo, buffer.redo):
        while step() is not None:
            assert buffer.anchors.extents[anchor] == states[len(buffer.history.done)]


@pytest.mark.parametrize(
    ("splices", "left"),
    [
        ([Splice(0, 0, 1, "昨\n日の"), Splice(0, 6, 7, "")], "青い海"),
        ([Splice(0, 2, 2, "深く"), Splice(0, 5, 5, "原")], "青い海"),
        ([Splice(0, 3, 4, "々とした")], "青々とした海"),
        ([Splice(0, 2, 5, "山")], "山"),
        ([Splice(0, 1, 6, "")], ""),
    ],
)
def test_splices_move_an_anchor_exactly(qapp, splices, left):
    owner = QObject()
    buffer = Buffer(owner)
    buffer.load(read_document("朝、青い海を見た。".encode(), "a.txt"))
    anchor_on(buffer.anchors, buffer.lines, "青い海")
    buffer.splice(splices)
    assert covered(buffer.anchors, buffer.lines) == left
    buffer.undo()
    assert covered(buffer.anchors, buffer.lines) == "青い海"


def test_an_anchor_moves_with_text_that_is_cut_and_pasted(user):
    user.open("青い海を見た。船に乗った。\n港に着いた。")
    anchor = anchor_on(user.buffer.anchors, user.buffer.lines, "海")
    user.editor.select(Place(0, 0), Place(0, 7))
    user.press("Ctrl+X", "Ctrl+End", "Ctrl+V")
    QGuiApplication.clipboard().clear()
    assert user.buffer.anchors.extents[anchor] == (Place(1, 8), Place(1, 9))
    user.press("Ctrl+Z", "Ctrl+Z")
    assert user.buffer.anchors.extents[anchor] == (Place(0, 2), Place(0, 3))


@pytest.mark.parametrize(
    ("later", "extent"),
    [
        (["猫が寝る。", "庭で猫が鳴く。"], (Place(1, 2), Place(1, 3))),
        (["前書き。", "", "黒い猫が寝る。庭で猫が鳴いた。"], (Place(2, 9), Place(2, 10))),
        (["朝。", "犬が寝る。", "庭で犬が鳴く。"], (Place(2, 3), Place(2, 3))),
    ],
)
def test_a_stored_anchor_is_found_again_in_text_that_changed_meanwhile(later, extent):
    anchors = Anchors()
    anchors.add(Anchor("comment", ["要確認"]), Extent(Place(1, 2), Place(1, 3)))
    stored = json.loads(json.dumps(anchors.stored(["猫が寝る。", "庭で猫が鳴く。"])))
    ((anchor, found),) = Anchors.restored(stored, later).on("comment")
    assert (anchor.note, found) == (["要確認"], extent)
