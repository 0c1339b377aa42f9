import random

import pytest

from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats import read_document
from proofreader.formats.docx.names import MAIN


def lines_of(data):
    return list(read_document(data, "a.docx").lines)


def test_every_story_is_read_once_in_order(word):
    rule = f'<w:footnote w:type="separator" w:id="0">{word.p()}</w:footnote>'
    source = word.file(
        word.p("本", word.text_box(word.p("囲み")), "文"),
        word.table(word.p("左"), word.table(word.p("入れ子")) + word.p("右")),
        word.control(word.p("表紙")),
        footnotes=f'{rule}<w:footnote w:id="1">{word.p("脚注")}</w:footnote>',
        endnotes=f'<w:endnote w:id="1">{word.p("後注")}</w:endnote>',
        header=word.p("柱"),
        footer=word.p("下の柱"),
        comments=f'<w:comment w:id="1">{word.p("申し送り")}</w:comment>',
    )
    assert lines_of(source) == ["本文", "囲み", "左", "入れ子", "右", "表紙", "脚注", "後注", "柱", "下の柱"]


def test_ruby_gives_its_base_and_fields_their_result(word):
    old_ruby = word.field(r'EQ \* jc2 \* "Font:明朝" \o\ad(\s\up 9(つばき),椿)')
    paragraph = word.p(word.ruby("菫", "すみれ"), "と", old_ruby, word.field("XE 索引"), word.field("REF a", "（図1）"))
    assert lines_of(word.file(paragraph)) == ["菫と椿（図1）"]


def test_the_text_is_read_as_if_every_change_were_accepted(word):
    deleted_mark = '<w:rPr><w:del w:id="1" w:author="先輩"/></w:rPr>'
    changes = [
        word.revision(*change) for change in [("del", "旧"), ("ins", "新"), ("moveFrom", "元"), ("moveTo", "先")]
    ]
    deleted_row = f"<w:tbl><w:tr><w:trPr><w:del/></w:trPr><w:tc>{word.p()}</w:tc></w:tr></w:tbl>"
    assert lines_of(word.file(word.p(*changes, properties=deleted_mark), word.p("続き"), deleted_row)) == ["新先続き"]


def test_breaks_tabs_and_formulas_have_characters(word, prose):
    breaks = '<w:r><w:tab/><w:br/><w:br w:type="page"/><w:t>a\nb</w:t></w:r>'
    tab_stops = '<w:tabs><w:tab w:val="left" w:pos="1"/></w:tabs>'
    document = read_document(word.file(word.p(breaks, "<m:oMath/>", "を", properties=tab_stops)), "a.docx")
    assert prose(document) == ["\t\u2028\fa b□を"]


def test_strict_documents_stay_strict(word):
    strict = b"http://purl.oclc.org/ooxml/wordprocessingml/main"
    parts = word.parts(word.file(word.p("厳格")))
    parts["word/document.xml"] = parts["word/document.xml"].replace(
        b"http://schemas.openxmlformats.org/wordprocessingml/2006/main", strict
    )
    saved = read_document(word.zipped(parts), "a.docx").to_bytes(["厳密"])
    assert lines_of(saved) == ["厳密"]
    assert b"wordprocessingml/2006/main" not in word.parts(saved)["word/document.xml"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b'<!DOCTYPE d [<!ENTITY a "x"><!ENTITY b "&a;&a;">]><d>&b;</d>', "entities"),
        ('<!DOCTYPE d [<!ENTITY a SYSTEM "other.txt">]><d>&a;</d>'.encode("utf-16"), "entities"),
        (b"<w:document", "damaged"),
        (b"", "damaged"),
        (b"<workbook/>", "not a Word document"),
        (f'<document xmlns="{MAIN}">{"<a>" * 1500}{"</a>" * 1500}</document>'.encode(), "damaged"),
    ],
    ids=range(6),
)
def test_a_bad_main_part_is_refused(word, content, cause):
    with pytest.raises(ProofreaderError, match=cause):
        lines_of(word.zipped(word.parts(word.file()) | {"word/document.xml": content}))


def test_text_that_would_go_unchecked_is_not_passed_over(word):
    source = word.file(
        '<w:altChunk r:id="page"/>',
        word.p("見える", word.run("伏せた", "<w:vanish/>")),
        word.p("<m:oMath/>"),
        word.p("<w:r><w:object/></w:r>"),
        word.p('<w:r><w:drawing><c:chart xmlns:c="urn:chart"/></w:drawing></w:r>'),
        word.p("<w:r><w:drawing/></w:r>"),
        settings='<w:documentProtection w:edit="readOnly" w:enforcement="1"/>',
    )
    document = read_document(source, "a.docx")
    notices = document.notices(document.lines)
    assert [(notice.code, notice.line) for notice in notices] == [
        ("protected", None),
        ("imported-text", None),
        ("hidden-text", 1),
        ("equation", 2),
        ("embedded-object", 3),
    ]
    assert "2 lines" in notices[-1].message.en


def test_typed_ruby_notation_is_seen_through(word, prose):
    assert prose(read_document(word.file(word.p("撫子《なで", "しこ》が咲く")), "a.docx")) == ["撫子が咲く"]


def test_another_zip_is_refused(word):
    with pytest.raises(ProofreaderError, match="not a Word document"):
        lines_of(word.zipped({"content.xml": "<a/>"}))


def test_damage_anywhere_is_either_refused_on_opening_or_harmless(word):
    source, chance = word.file(word.p("無事")), random.Random(7)
    refused = 0
    for _ in range(300):
        damaged = bytearray(source)
        damaged[chance.randrange(4, len(source))] = chance.randrange(256)
        try:
            document = read_document(bytes(damaged), "a.docx")
        except ProofreaderError as error:
            refused += "\n" not in str(error)
        else:
            assert lines_of(document.to_bytes(["無傷"])) == ["無傷"]
    assert refused > 100
