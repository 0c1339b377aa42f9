from hypothesis import given
from hypothesis import strategies as st

from proofreader.formats import Reason, SaveOptions, read_document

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
