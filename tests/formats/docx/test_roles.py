import pytest

from proofreader.engine.core.passages import Break, Role
from proofreader.formats import read_document


def roles(document, lines=None):
    return [passage.role for passage in document.passages(lines or document.lines)]


@pytest.mark.parametrize(
    ("role", "names"),
    [
        (Role.HEADING, ["heading 2", "Title", "Subtitle", "見出し １", "小見出し", "表題"]),
        (Role.CAPTION, ["caption", "図表番号", "写真キャプション", "Figure Title"]),
        (Role.LIST, ["List Bullet 2", "箇条書き", "toc 1"]),
        (Role.QUOTATION, ["Quote", "Intense Quote", "引用文"]),
        (Role.NOTE, ["footnote text", "脚注文字列", "注記"]),
        (Role.BODY, ["Normal", "Body Text", "本文", "リード"]),
    ],
)
def test_a_style_is_known_by_its_name_or_by_that_of_its_base(word, role, names):
    for name in names:
        styles = (
            f'<w:style w:styleId="a1"><w:name w:val="{name}"/><w:basedOn w:val="a2"/></w:style>'
            '<w:style w:styleId="a2"><w:name w:val="特集用"/><w:basedOn w:val="a1"/></w:style>'
        )
        paragraphs = (word.p("文", properties=f'<w:pStyle w:val="{style}"/>') for style in ("a1", "a2"))
        assert roles(read_document(word.file(*paragraphs, styles=styles), "a.docx")) == [role] * 2, name


def test_structure_gives_a_role_where_no_style_does(word):
    numbered = '<w:numPr><w:numId w:val="{}"/></w:numPr>'
    layouts = ['<w:outlineLvl w:val="1"/>', '<w:outlineLvl w:val="9"/>', numbered.format(3), numbered.format(0)]
    source = word.file(
        *(word.p("文", properties=layout) for layout in layouts),
        word.table(word.p("升")),
        footnotes=f'<w:footnote w:id="1">{word.p("注")}</w:footnote>',
        header=word.p("柱"),
    )
    document = read_document(source, "a.docx")
    assert roles(document) == ["heading", "body", "list", "body", "table", "note", "caption"]
    assert {passage.break_before for passage in document.passages(document.lines)} == {Break.HARD}


def test_roles_follow_the_lines_through_edits(word, typist):
    source = word.file(word.p("前書き"), word.p("章の題", properties='<w:outlineLvl w:val="0"/>'), word.p("本文"))
    editing = typist(read_document(source, "a.docx"))
    editing.replace("前書き", "前\n書\nき")
    editing.replace("題\n本", "題名\n新しい本")
    assert roles(editing.document, editing.lines) == ["body", "body", "body", "heading", "body"]


@pytest.mark.parametrize(
    ("text", "look", "role"),
    [
        ("１．道具をそろえる", "<w:b/>", "heading"),
        ("山の歩き方", '<w:sz w:val="36"/>', "heading"),
        ("山の歩き方", '<w:sz w:val="24"/>', "body"),
        ("道具は早めにそろえたい。", "<w:b/>", "body"),
        ("――最初の山は？", "<w:b/>", "body"),
    ],
)
def test_a_heading_that_was_made_by_hand_is_known_by_its_look(word, text, look, role):
    document = read_document(word.file(word.p(word.run(text, look)), word.p(word.run("太字", look), "の話")), "a.docx")
    assert [passage.role for passage in document.passages(document.lines)] == [role, "body"]
