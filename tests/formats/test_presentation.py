import io

import pptx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pptx.chart.data import CategoryChartData
from pptx.enum.chart import XL_CHART_TYPE

from proofreader.formats import read_document

BOX = (0, 0, 999_999, 999_999)
LINES = [
    ("売上の推移", "caption", "#1"),
    ("秋の新作", "heading", "#2"),
    ("軽いﾊﾞｯｸﾞ\u2028全三色", "list", "#2"),
    ('色の"一覧"', "caption", "#2"),
    ("紺と白", "table", "#2"),
    ("ここで見本を回す。", "note", "#2"),
]


@pytest.fixture(scope="module")
def deck():
    deck = pptx.Presentation()
    slide = deck.slides.add_slide(deck.slide_layouts[1])
    slide.shapes.title.text = "秋の新作"
    paragraph = slide.placeholders[1].text_frame.paragraphs[0]
    paragraph.add_run().text = "軽い"
    bold = paragraph.add_run()
    bold.text, bold.font.bold = "ﾊﾞｯｸﾞ", True
    paragraph.add_line_break()
    paragraph.add_run().text = "全三色"
    table = slide.shapes.add_table(1, 2, *BOX)
    table.table.cell(0, 0).text = "紺と白"
    table.element.xpath(".//p:cNvPr")[0].set("descr", '色の"一覧"')
    slide.notes_slide.notes_text_frame.text = "ここで見本を回す。"
    figures = CategoryChartData()
    figures.categories = ["春"]
    figures.add_series("売上", [1])
    chart = deck.slides.add_slide(deck.slide_layouts[6]).shapes.add_chart(XL_CHART_TYPE.PIE, *BOX, figures).chart
    chart.chart_title.text_frame.text = "売上の推移"
    order = deck.element.sldIdLst
    order.insert(0, order[1])
    deck.save(output := io.BytesIO())
    return output.getvalue()


def test_slides_are_read_in_the_order_shown(deck):
    document = read_document(deck, "-")
    passages = document.passages(document.lines)
    assert [(p.text, p.role, document.location(line)) for line, p in enumerate(passages)] == LINES
    (notice,) = document.notices(document.lines)
    assert (notice.code, notice.message.en[-2:]) == ("embedded", "#1")


def test_an_edit_keeps_its_run_and_every_other_byte(deck, typist, word):
    editing = typist(read_document(deck, "a.pptx"))
    assert editing.replace("ﾊﾞｯｸﾞ", "バッグ") is None
    expected = {name: part.replace("ﾊﾞｯｸﾞ".encode(), "バッグ".encode()) for name, part in word.parts(deck).items()}
    assert word.parts(editing.document.to_bytes(editing.lines)) == expected


def test_a_line_break_cuts_its_run_and_both_halves_keep_the_formatting(deck, typist):
    editing = typist(read_document(deck, "a.pptx"))
    editing.replace("ﾊﾞｯ", "ﾊﾞｯ\u2028")
    slide = pptx.Presentation(io.BytesIO(editing.document.to_bytes(editing.lines))).slides[1]
    runs = slide.placeholders[1].text_frame.paragraphs[0].runs
    assert [(run.text, run.font.bold) for run in runs] == [("軽い", None), ("ﾊﾞｯ", True), ("ｸﾞ", True), ("全三色", None)]


@given(st.data())
def test_edits_are_read_back_by_another_reader(deck, typist, data):
    document = read_document(deck, "a.pptx")
    lines = typist(document).scribble(data, '字 <&"\u2028\n')
    first, slide = pptx.Presentation(io.BytesIO(document.to_bytes(lines))).slides
    title, body, table = slide.shapes
    texts = [
        first.shapes[0].chart.chart_title.text_frame.text,
        title.text,
        body.text,
        table.element.xpath(".//p:cNvPr/@descr")[0].replace("\n", "\v"),
        table.table.cell(0, 0).text,
        slide.notes_slide.notes_text_frame.text,
    ]
    assert texts == [line.replace("\u2028", "\v") for line in lines]
