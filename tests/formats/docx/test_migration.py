import pytest

from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats import SaveOptions, read_document, restore_document

BEGIN, END = (f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "end"))


def recovered(source, lines, owners=None):
    """From a state as version 1 wrote it."""
    state = {"version": 1, "format": "docx", "name": "a.docx", "lines": lines, "admitted": None}
    state |= dict.fromkeys(("path", "source_encoding", "encoding", "disk_digest"))
    return restore_document(source, state | {"owners": owners or list(range(len(lines)))})


@pytest.fixture
def deleted_cell(word):
    mark = '<w:tcPr><w:cellDel w:id="4" w:author="先輩"/></w:tcPr>'
    return word.file(word.table(word.p("定価"), mark + word.p("旧価格")), word.p("以上"))


@pytest.mark.parametrize("tracked", [False, True])
def test_the_text_of_a_deleted_cell_is_not_saved_as_an_insertion(word, deleted_cell, tracked):
    document, lines = recovered(deleted_cell, ["新定価", "税込み", "旧価格", "以上です"], [0, 0, 1, 2])
    assert lines == ["新定価", "税込み", "", "以上です"]
    saved = document.to_bytes(lines, SaveOptions(tracked))
    assert list(read_document(saved, "a.docx").lines) == lines
    assert word.find(saved, "string(//w:tc[2])") == "旧価格"


@pytest.mark.parametrize("tracked", [False, True])
def test_an_instruction_of_several_paragraphs_is_not_saved_as_an_insertion(word, tracked):
    opening = word.p("前略", BEGIN, "<w:r><w:instrText>IF 1 = 1</w:instrText></w:r>")
    source = word.file(opening, word.p("会員向け", END, "草々"))
    document, lines = recovered(source, ["前略", "会員向け草々。"])
    assert lines == ["前略", "草々。"]
    saved = document.to_bytes(lines, SaveOptions(tracked))
    assert list(read_document(saved, "a.docx").lines) == lines
    assert word.find(saved, "string(//w:p[2])") == "会員向け草々。"


def test_text_typed_where_word_would_not_show_it_is_recovered_and_must_be_moved(deleted_cell):
    document, lines = recovered(deleted_cell, ["定価", "旧価格は千円", "以上"])
    assert lines == ["定価", "は千円", "以上"]
    with pytest.raises(ProofreaderError, match="line 2: This table cell has been deleted"):
        document.to_bytes(lines)
    moved = ["定価は千円", "", "以上"]
    assert list(read_document(document.to_bytes(moved), "a.docx").lines) == moved


def test_an_edit_that_is_refused_today_is_saved_if_the_file_then_shows_it(word):
    document, lines = recovered(word.file(word.p(word.field("REF a", "第一章"), "を見よ")), ["第二章を見よ"])
    assert read_document(document.to_bytes(lines), "a.docx").lines == ("第二章を見よ",)
