import pytest

from proofreader.engine.core.findings import Finding, Kind, Severity, Suggestion
from proofreader.engine.core.messages import Message
from proofreader.formats import read_document

BEGIN, SEPARATE, END = (f'<w:r><w:fldChar w:fldCharType="{k}"/></w:r>' for k in ("begin", "separate", "end"))
HIDING_STYLES = (
    '<w:style w:styleId="a"><w:rPr><w:vanish/></w:rPr></w:style><w:style w:styleId="b"><w:basedOn w:val="a"/></w:style>'
)
APART = ["<w:vanish/>", "<w:strike/>", '<w:dstrike w:val="true"/>', '<w:rStyle w:val="b"/>']


def code(instruction):
    return f"<w:r><w:instrText>{instruction}</w:instrText></w:r>"


def protected(kind, enforcement="1"):
    return f'<w:documentProtection w:edit="{kind}" w:enforcement="{enforcement}"/>'


@pytest.fixture
def opened(typist):
    return lambda source: typist(read_document(source, "a.docx"))


@pytest.mark.parametrize("apart", APART)
def test_hidden_and_struck_text_is_read_through(word, prose, apart):
    shown = word.run("読む", '<w:vanish w:val="0"/>')
    document = read_document(word.file(word.p("本を", word.run("を", apart), shown), styles=HIDING_STYLES), "a.docx")
    assert (document.lines, prose(document)) == (("本をを読む",), ["本を読む"])


@pytest.mark.parametrize("apart", APART)
@pytest.mark.parametrize(
    ("old", "new", "visible"),
    [("控え", "控えの", "朝の晩"), ("控え晩", "夜", "朝夜"), ("控え", "控ええ", "朝え晩"), ("控", "備", "朝晩")],
)
def test_new_text_is_hidden_only_inside_hidden_text(word, edited, prose, apart, old, new, visible):
    source = word.file(word.p("朝", word.run("控え", apart), "晩"), styles=HIDING_STYLES)
    assert prose(read_document(edited(source, (old, new)), "a.docx")) == [visible]


def test_of_a_doubled_character_the_visible_one_is_deleted(word, edited):
    saved = edited(word.file(word.p("絵がが", word.run("が", "<w:vanish/>"), "ある")), ("がが", "が"))
    assert word.find(saved, "//w:r[w:rPr/w:vanish]//text()") == ["が"]


def test_hidden_text_is_followed_through_lines_that_were_never_admitted(word):
    document = read_document(word.file(word.p("一"), word.p("二", word.run("伏", "<w:vanish/>"))), "a.docx")
    assert [p.hidden for p in document.passages(["零", "一", "二十二伏"])] == [(), (), ((3, 4),)]


def test_no_fix_crosses_the_edge_of_hidden_text(word):
    document = read_document(word.file(word.p("甲", word.run("乙", "<w:strike/>"), "丙")), "a.docx")
    across, beside = (
        Finding(Kind.TYPO, "r", Severity.ERROR, at, 3, "甲乙丙"[at:], Message("", ""), (Suggestion("丁", True),))
        for at in (1, 2)
    )
    assert document.fixable(document.lines, [across]) + document.fixable(document.lines, [beside]) == [beside]


def test_an_instruction_of_several_paragraphs_is_not_read_and_takes_no_text(word, opened):
    source = word.file(word.p("前", BEGIN, code("IF"), "甲"), word.p("乙"), word.p("丙", SEPARATE, END, "後"))
    editing = opened(source)
    assert editing.lines == ["前", "", "後"]
    assert all("instruction" in editing.edit(*edit).en for edit in [(2, 2, "字"), (1, 1, "\n"), (1, 2, "")])
    assert editing.replace("前", "以前は") is None
    assert read_document(editing.document.to_bytes(editing.lines), "a.docx").lines == ("以前は", "", "後")


def test_a_field_that_never_ends_does_not_swallow_the_document(word, opened):
    editing = opened(word.file(word.p(BEGIN, code("IF")), word.p("本文")))
    assert editing.lines == ["", "本文"]
    assert "instruction" in editing.edit(0, 0, "字").en


def test_a_table_of_contents_is_left_to_word(word, opened):
    contents = word.p(BEGIN, code("TOC"), SEPARATE, "序章") + word.p(word.link("中章")) + word.p("終章", END, "外")
    editing = opened(word.file(contents))
    assert all("table of contents" in editing.replace(old, "別").en for old in "序中終")
    assert editing.replace("外", "別") is None


@pytest.mark.parametrize("instruction", ["REF _Ref7 \\h", "SEQ 表", "MERGEFIELD 宛名", "DOCPROPERTY Title"])
def test_a_result_that_word_rewrites_can_only_be_deleted_whole(word, opened, instruction):
    simple = f'<w:fldSimple w:instr="{instruction}">{word.run("丙丁")}</w:fldSimple>'
    editing = opened(word.file(word.p(word.field(instruction, "甲乙"), "と", simple)))
    assert all("cross-reference" in editing.replace(old, "戊").en for old in "甲丁")
    assert editing.replace("甲乙", "") is None


@pytest.mark.parametrize("block", [False, True])
@pytest.mark.parametrize(
    ("properties", "typed", "cause"),
    [
        ("<w:showingPlcHdr/>", "字", "prompt"),
        ("<w:dropDownList/>", "字", "list"),
        ("<w:date/>", "字", "list"),
        ("<w:text/>", "\n", "split"),
        ("<w:text/>", "\u2028", "single line"),
    ],
)
def test_a_control_takes_only_what_word_would_let_it(word, opened, block, properties, typed, cause):
    control = word.control(word.p("項目"), properties) if block else word.p(word.control("項目", properties))
    assert cause in opened(word.file(control)).edit(1, 1, typed).en


def test_a_prompt_is_not_checked_and_text_beside_it_is_not_dressed_as_one(word, edited, prose):
    source = word.file(word.p("宛先は", word.control(word.run("入力", "<w:i/>"), "<w:showingPlcHdr/>")))
    saved = edited(source, ("入力", "入力です"))
    assert prose(read_document(saved, "a.docx")) == ["宛先は□です"]
    assert word.find(saved, "//w:r[w:rPr/w:i]//text()") == ["入力"]


def test_a_deleted_cell_reads_as_empty_and_takes_no_text(word, opened):
    deleted = '<w:tcPr><w:cellDel w:id="1" w:author="先輩"/></w:tcPr>'
    editing = opened(word.file(word.table(word.p("左"), deleted + word.p("右"))))
    assert editing.lines == ["左", ""]
    assert "deleted" in editing.edit(2, 2, "字").en


@pytest.mark.parametrize(("enforcement", "tracked"), [("1", ["雨"]), ("0", [])])
def test_enforced_tracking_is_obeyed(word, edited, enforcement, tracked):
    saved = edited(word.file(word.p("晴"), settings=protected("trackedChanges", enforcement)), ("晴", "雨"))
    assert word.find(saved, "//w:ins//text()") == tracked


@pytest.mark.parametrize(("kind", "editable"), [("readOnly", "乙丙"), ("comments", "乙丙"), ("forms", "戊己")])
def test_protection_leaves_only_what_the_owner_allows(word, opened, kind, editable):
    source = word.file(
        word.p("甲", '<w:permStart w:id="1" w:edGrp="everyone"/>', "乙"),
        word.p("丙", '<w:permEnd w:id="1"/><w:permStart w:id="2" w:ed="某"/>', "丁", '<w:permEnd w:id="2"/>'),
        word.p(word.control("戊"), "、", word.field("FORMTEXT", "己"), "庚"),
        settings=protected(kind),
    )
    assert "".join(old for old in "甲乙丙丁戊己庚" if opened(source).replace(old, "字") is None) == editable
    assert "protected" in opened(source).edit(0, 0, "字").en
