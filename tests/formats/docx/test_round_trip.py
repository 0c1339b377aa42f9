from contextlib import suppress

from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats import Reason, SaveOptions, read_document
from proofreader.formats.annotations import JoinedLines

ME = "校閲"


@given(st.data(), st.booleans())
def test_what_is_admitted_is_saved(word, typist, documents, rework, data, tracked):
    source = data.draw(documents)
    document = read_document(source, "a.docx")
    lines = rework(typist(document), data)
    saved = document.to_bytes(lines, SaveOptions(tracked, ME, (Reason("の", "", "理由"), Reason("字", "あ", "理由"))))
    reopened = read_document(saved, "a.docx")
    # A text box follows its anchor, so splitting the anchor's paragraph can change the order.
    arranged = sorted if word.find(source, "//w:txbxContent") else list
    assert arranged(p[:3] for p in reopened.passages(reopened.lines)) == arranged(
        p[:3] for p in document.passages(lines)
    )
    for kept in ("w:drawing", "w:footnoteReference", "w:bookmarkStart", "w:sectPr", "w:sdt", "m:oMath", "w:moveFrom"):
        assert len(word.find(saved, f"//{kept}")) == len(word.find(source, f"//{kept}"))
    assert len({len(word.find(saved, f"//w:fldChar[@w:fldCharType='{k}']")) for k in ("begin", "end")}) == 1
    assert not word.find(saved, "//*[namespace-uri()=''] | //w:p/w:p | //w:ins/w:ins | //w:del//w:t | //w:r/w:r")


@given(st.data())
def test_rejecting_every_change_gives_back_the_original(word, typist, documents, rework, data):
    source = data.draw(documents)
    document = read_document(source, "a.docx")
    saved = document.to_bytes(rework(typist(document), data), SaveOptions(track_changes=True, author=ME))
    assert word.rejected(saved, ME) == word.rejected(source, ME)
    ids = word.find(saved, "//*[@w:author]/@w:id")
    assert saved == source or len(ids) == len(set(ids))


@given(st.data())
def test_undoing_everything_is_allowed_and_gives_the_same_bytes(typist, documents, rework, data):
    source = data.draw(documents)
    editing = typist(read_document(source, "a.docx"))
    rework(editing, data)
    while len(editing.history) > 1:
        assert editing.undo() is None
    assert editing.document.to_bytes(editing.lines, SaveOptions(track_changes=True)) == source


def work_on(at_work, data, actions):
    for action in data.draw(st.lists(st.sampled_from(actions), min_size=1, max_size=5)):
        joined = JoinedLines(at_work.lines)
        start = data.draw(st.integers(0, len(joined.text)))
        end = min(len(joined.text), start + data.draw(st.sampled_from([0, 1, 2, 3, 8])))
        if action == "type":
            at_work.edit(start, end, data.draw(st.text("あ字\n\t", max_size=3)))
        elif action == "move" and at_work.edit(start, end, "") is None:
            at = data.draw(st.integers(0, len(joined.text) - (end - start)))
            at_work.edit(at, at, joined.text[start:end])
        elif action == "ruby":
            at_work.take(at_work.review.with_ruby(joined.range(start, end), data.draw(st.sampled_from(["", "よみ"]))))
        elif action == "comment":
            at_work.take(at_work.review.with_comment(joined.range(start, end), "疑問", ME))
        elif action == "decide" and (changes := [change for change in at_work.shown.changes if change.id]):
            with suppress(ProofreaderError):  # An edit may be in the way.
                at_work.decide([data.draw(st.sampled_from(changes))], data.draw(st.booleans()))


@given(st.data())
def test_rejecting_our_changes_after_reopening_gives_back_the_original(word, desk, documents, data):
    at_work = desk(source := data.draw(documents))
    work_on(at_work, data, ["type", "move", "ruby"])
    assert word.rejected(at_work.saved, ME) == word.rejected(source, ME)
    reopened = desk(at_work.saved)
    reopened.decide([change for change in reopened.shown.changes if change.own], False)
    assert word.rejected(reopened.saved, "nobody") == word.rejected(source, "nobody")


@given(st.data(), st.booleans())
def test_a_review_is_saved_as_it_is_shown_and_can_be_undone(word, desk, documents, data, tracked):
    at_work = desk(source := data.draw(documents), tracked)
    work_on(at_work, data, ["type", "move", "ruby", "comment", "decide", "decide"])
    shown, reopened = at_work.shown, desk(at_work.saved)
    assert len(shown.styles) == len(at_work.lines)
    assert sorted(reopened.lines) == sorted(at_work.lines)
    assert sorted((reopened.text_of(base), reading) for base, reading in reopened.shown.rubies) == sorted(
        (at_work.text_of(base), reading) for base, reading in shown.rubies
    )
    assert len([one for one in reopened.shown.comments if one.author == ME]) == len(at_work.review.comments)
    assert not word.find(at_work.saved, "//*[namespace-uri()=''] | //@proofreader-key | //w:r/w:r | //w:ruby//w:ruby")
    while at_work.history:
        assert at_work.undo() is None
    assert at_work.saved == source
