from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QObject
from PySide6.QtGui import QTextCursor

from proofreader.formats import read_document
from proofreader.ui.page.buffer import Buffer, Splice
from proofreader.ui.page.offsets import to_offset, to_units
from proofreader.ui.page.places import Place

TEXTS = st.text("aあ𠮷😀\u00a0\n", max_size=12)
SUBTITLES = "1\n00:00:01,000 --> 00:00:02,000\nずーっと待った\n\n2\n00:00:03,000 --> 00:00:04,000\nやっと来た\n"


@given(TEXTS)
def test_offsets_agree_with_utf16(text):
    for offset in range(len(text) + 1):
        units = len(text[:offset].encode("utf-16-le")) // 2
        assert (to_units(text, offset), to_offset(text, units)) == (units, offset)


@given(TEXTS, st.lists(st.tuples(st.integers(0, 20), st.integers(0, 6), TEXTS), max_size=6))
def test_any_edits_are_mirrored_undone_and_redone(qapp, original, edits):
    owner = QObject()
    buffer = Buffer(owner)
    buffer.load(read_document(original.encode(), "a.txt", "utf-8"))
    text, texts_by_id = original, {}
    for start, length, inserted in edits:
        cursor = QTextCursor(buffer.text)
        cursor.setPosition(to_units(text, len(text[:start])))
        cursor.setPosition(to_units(text, len(text[: start + length])), QTextCursor.MoveMode.KeepAnchor)
        cursor.insertText(inserted)
        text = text[:start] + inserted + text[start + length :]
        assert buffer.lines == text.split("\n")
        assert len(set(buffer.ids)) == len(buffer.lines)
        assert all(texts_by_id.setdefault(i, line) == line for i, line in zip(buffer.ids, buffer.lines, strict=True))
    for step, expected in ((buffer.undo, original), (buffer.redo, text)):
        while step() is not None:
            pass
        assert buffer.text.toRawText().split("\u2029") == buffer.lines == expected.split("\n")


def test_an_edit_that_the_format_cannot_hold_is_taken_back_and_explained(user):
    user.open(SUBTITLES, "film.srt")
    user.editor.select(Place(1, 0))
    user.press("Backspace")
    assert user.text == "ずーっと待った\nやっと来た"
    assert user.notices["refused"].startswith("The edit was not made")
    assert not user.window.isWindowModified()
    assert user.editor.caret == Place(1, 0)
    user.type("今")
    assert user.text == "ずーっと待った\n今やっと来た"
    assert "refused" not in user.notices


def test_one_refused_splice_does_not_stop_the_others(user):
    user.open(SUBTITLES, "film.srt")
    assert user.buffer.splice([Splice(0, 0, 4, "ずっと"), Splice(1, 3, 3, "\n00:00:05,000 --> 00:00:06,000")]) == 1
    assert user.text == "ずっと待った\nやっと来た"
    assert "refused" in user.notices
