from contextlib import suppress

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from PySide6.QtCore import QObject
from PySide6.QtGui import QTextCursor

from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats import SaveOptions, read_document
from proofreader.formats.annotations import JoinedLines
from proofreader.formats.review import Review
from proofreader.ui.page.buffer import Buffer


def act(buffer, data):
    joined, review = JoinedLines(buffer.lines), buffer.review
    start = data.draw(st.integers(0, len(joined.text)))
    span = joined.range(start, min(len(joined.text), start + data.draw(st.integers(0, 5))))
    kind = data.draw(st.sampled_from(["type", "type", "query", "ruby", "decide", "undo", "redo"]))
    if kind == "type":
        cursor = QTextCursor(buffer.text)
        cursor.setPosition(buffer.position(span.start))
        cursor.setPosition(buffer.position(span.end), QTextCursor.MoveMode.KeepAnchor)
        cursor.insertText(data.draw(st.text("あ字𠮷\n", max_size=3)))
    elif kind == "query":
        buffer.revise(review.with_comment(span, "なぜ", "校閲"), span.start)
    elif kind == "ruby":
        buffer.revise(review.with_ruby(span, "よみ"), span.start)
    elif kind == "decide" and buffer.redline.tracked:
        ids = data.draw(st.sampled_from(buffer.redline.tracked)).ids
        buffer.revise(review.with_verdict(ids, data.draw(st.booleans())), span.start)
    elif kind in ("undo", "redo"):
        getattr(buffer, kind)()


@settings(max_examples=30, suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow])
@given(st.data())
def test_whatever_is_done_can_be_shown_saved_and_undone(qapp, article, data):
    owner = QObject()
    buffer = Buffer(owner)
    buffer.load(read_document(article, "a.docx"))
    original = list(buffer.lines)
    for _ in range(data.draw(st.integers(1, 8))):
        buffer.redline.on_line(0)
        with suppress(ProofreaderError):
            act(buffer, data)
        redline, lines = buffer.redline, buffer.lines
        assert len(redline.styles) == len(lines)
        for one in (*redline.comments, *redline.tracked, *redline.edits):
            assert all(line < len(lines) and offset <= len(lines[line]) for line, offset in one.range)
    saved = read_document(buffer.document.to_bytes(lines, SaveOptions(True, review=buffer.review)), "a.docx")
    assert list(saved.lines) == lines
    while buffer.history.done:
        assert buffer.undo() is not None
    assert (buffer.lines, buffer.review) == (original, Review())
    assert buffer.document.to_bytes(buffer.lines) == article
