import pytest

from proofreader.engine.core.findings import Finding, Kind, Severity, Suggestion
from proofreader.engine.core.messages import Message
from proofreader.formats import Reason, SaveOptions, read_document

TRACKED = SaveOptions(track_changes=True, author="校閲<1>")
MINE = "[@w:author='校閲<1>']"


def test_only_the_edited_characters_change(word, edited):
    def source(first, second):
        return word.file(word.p(first, word.run(second, "<w:b/>")), word.p("別の段落"), header=word.p("柱"))

    saved = edited(source("青い空を見上", "げることができた。"), ("青い", "赤い"), ("ることができ", "られ"))
    assert word.rejected(saved, "") == word.rejected(source("赤い空を見上", "げられた。"), "")
    assert word.find(saved, "count(//w:r)") == 3
    before, after = word.parts(source("", "")), word.parts(saved)
    assert [name for name in after if before[name] != after[name]] == ["word/document.xml"]


def test_a_tracked_change_across_runs_is_signed_and_keeps_formatting(word, edited):
    saved = edited(word.file(word.p(word.run("山の頂", "<w:i/>"), "上に立つ")), ("頂上", "ふもと"), options=TRACKED)
    assert word.find(saved, f"//w:del{MINE}[@w:date][@w:id]//w:delText/text()") == ["頂", "上"]
    assert word.find(saved, f"//w:ins{MINE}/w:r[w:rPr/w:i]/w:t/text()") == ["ふもと"]


def test_an_edit_inside_another_insertion_leaves_each_change_to_its_author(word, edited):
    saved = edited(word.file(word.p(word.revision("ins", "とても寒い朝"))), ("寒", "暑"), options=TRACKED)
    assert word.find(saved, "//w:ins[@w:author='先輩']/w:r/w:t/text()") == ["とても", "い朝"]
    assert word.find(saved, f"//w:ins[@w:author='先輩']/w:del{MINE}//text()") == ["寒"]
    assert word.find(saved, f"//w:p/w:ins{MINE}//text()") == ["暑"]


def test_deleting_ones_own_earlier_insertion_takes_it_back(word, edited):
    first = edited(word.file(word.p("朝")), ("朝", "寒い朝"), options=TRACKED)
    second = edited(first, ("寒", "暑"), options=TRACKED)
    assert (word.find(second, "//w:ins//text()"), word.find(second, "//w:del")) == (["暑", "い"], [])


def test_splits_and_joins_are_tracked_on_the_paragraph_marks(word, edited):
    source = word.file(word.p("一二", properties='<w:jc w:val="center"/><w:sectPr/>'), word.p("三"), word.p("四"))
    saved = edited(source, ("一", "一\n"), ("三\n", "三"), options=TRACKED)
    assert word.find(saved, f"//w:p[w:pPr[w:jc][not(w:sectPr)]/w:rPr/w:ins{MINE}]//text()") == ["一"]
    assert word.find(saved, f"//w:p[w:pPr/w:rPr/w:del{MINE}]//text()") == ["三"]


@pytest.mark.parametrize(("old", "headings"), [("\n", ["題", "本文"]), ("題\n", [])])
def test_a_joined_paragraph_looks_like_the_first_unless_that_is_gone(word, edited, old, headings):
    saved = edited(word.file(word.p("題", properties='<w:pStyle w:val="1"/>'), word.p("本文")), (old, ""))
    assert word.find(saved, "//w:p[w:pPr/w:pStyle]//text()") == headings


def test_a_note_reference_stays_with_its_sentence(word, edited):
    note = '<w:r><w:footnoteReference w:id="1"/></w:r>'
    saved = edited(word.file(word.p("前。", note, "後。")), ("前。", "前。\n"))
    assert word.find(saved, "//w:p[.//w:footnoteReference]//text()") == ["前。"]


def test_text_typed_beside_ruby_or_a_link_stays_outside(word, edited):
    source = word.file(word.p(word.ruby("菫", "すみれ"), "の", word.link("図鑑")))
    saved = edited(source, ("菫", "白菫色"), ("図鑑", "図鑑へ"))
    assert word.find(saved, "//w:p/w:r[not(w:rPr/w:u)]/w:t/text()") == ["白", "色", "の", "へ"]
    assert word.find(saved, "//w:ruby//text() | //w:hyperlink//text()") == ["すみれ", "菫", "図鑑"]


def test_ruby_stays_when_its_base_is_corrected_and_goes_with_its_base(word, edited):
    source = word.file(word.p(word.ruby("紫陽化", "あじさい"), "だ"))
    assert word.find(edited(source, ("化", "花")), "//w:ruby//text()") == ["あじさい", "紫陽花"]
    assert word.find(edited(source, ("紫陽化", "")), "//text()") == ["だ"]


@pytest.mark.parametrize("options", [None, TRACKED])
def test_both_copies_of_a_text_box_are_kept_in_step(word, edited, options):
    saved = edited(word.file(word.p(word.text_box(word.p("古い囲み")))), ("古い", "新\nしい"), options=options)
    assert [box.xpath("string()") for box in word.find(saved, "//w:txbxContent")] == [
        "古新しい囲み" if options else "新しい囲み"
    ] * 2


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("左\n右", "左右", "table cell"),
        ("紫", "紫\n", "inside ruby"),
        ("12", "13", "page number"),
        ("▣", "", "formula"),
        ("右", "右▣", "copied"),
        ("題名", "題目", "locked"),
        ("左", "\x01", "U+0001"),
    ],
)
def test_what_word_cannot_hold_is_refused_when_it_is_typed(word, typist, old, new, cause):
    source = word.file(
        word.table(word.p("左"), word.p("右")),
        word.p(word.ruby("紫陽花", "あじさい"), word.field("PAGE", "12"), "<m:oMath/>"),
        word.control(word.p("題名"), "<w:dataBinding/>"),
    )
    editing = typist(read_document(source, "a.docx"))
    assert cause in editing.replace(old, new).en
    assert editing.document.to_bytes(editing.lines) == source


def test_a_fix_in_locked_content_is_left_out(word):
    document = read_document(word.file(word.p(word.control("甲", "<w:dataBinding/>"), "乙")), "a.docx")
    locked, free = (
        Finding(Kind.TYPO, "r", Severity.ERROR, at, at + 1, text, Message("", ""), (Suggestion("丙", True),))
        for at, text in enumerate("甲乙")
    )
    assert document.fixable(document.lines, [locked, free]) == [free]


def test_lines_given_without_their_edits_are_aligned(word):
    source = word.file(word.p("一"), word.p("半"), word.table(word.p("二") + word.p("三"), word.p("四")), word.p("五"))
    saved = read_document(source, "a.docx").to_bytes(["一", "一の続き", "半", "三", "四", "五", "六"])
    assert word.find(saved, "//w:tc//text()") == ["三", "四"]


def test_saving_twice_tracks_each_change_once(word, tmp_path):
    document = read_document(word.file(word.p("甲と乙")), "a.docx")
    document.save(tmp_path / "a.docx", ["丙と乙"], TRACKED)
    document.save(tmp_path / "a.docx", ["丙と丁"], TRACKED)
    assert word.find((tmp_path / "a.docx").read_bytes(), "//w:ins//text()") == ["丙", "丁"]


def test_a_reason_becomes_a_comment_only_where_its_change_was_made(word, edited):
    reasons = (Reason("をを", "を", "助詞が<重複>"), Reason("犬", "猫", "取り消した修正"))
    source = word.file(word.p("犬をを見た。をを"), comments=f'<w:comment w:id="1">{word.p("前から")}</w:comment>')
    saved = edited(source, ("をを", "を"), options=SaveOptions(True, "校閲", reasons))
    assert word.find(saved, "//text()", "comments") == ["前から", "助詞が<重複>"]
    number = word.find(saved, "//w:comment/@w:id", "comments")[1]
    assert number != "1"
    assert (
        word.find(saved, "//w:commentRangeStart/@w:id | //w:commentRangeEnd/@w:id | //w:commentReference/@w:id")
        == [number] * 3
    )
    assert word.find(saved, "//w:commentRangeStart/following-sibling::*[1]/self::w:del//text()") == ["を"]


def test_reasons_from_outside_the_body_are_commented_in_it(word, edited):
    source = word.file(
        word.p("本文", word.text_box(word.p("囲み甲"))),
        word.p('<w:r><w:footnoteReference w:id="4"/></w:r>'),
        footnotes=f'<w:footnote w:id="4">{word.p("注甲")}</w:footnote>',
        header=word.p("柱甲"),
    )
    saved = edited(source, *[("甲", "乙")] * 3, options=SaveOptions(True, "校閲", (Reason("甲", "乙", "理由"),)))
    assert word.find(saved, "//text()", "comments") == ["「甲」→「乙」 理由"] * 3
    assert [word.find(saved, f"count(w:body/w:p[{at}]/w:r/w:commentReference)") for at in (1, 2)] == [2, 1]
    parts = word.parts(saved)
    assert b"comments+xml" in parts["[Content_Types].xml"]
    assert b'Target="comments.xml"' in parts["word/_rels/document.xml.rels"]


def test_a_run_that_holds_a_line_break_and_text_can_be_deleted(word, edited):
    source = word.file("<w:p><w:r><w:t>森</w:t></w:r><w:r><w:br/><w:t>はい</w:t></w:r><w:r><w:t>次</w:t></w:r></w:p>")
    assert read_document(edited(source, ("\u2028はい", "")), "a.docx").lines == ("森次",)
