from itertools import permutations

import pytest

from proofreader.formats import SaveOptions, read_document

TRACKED = SaveOptions(track_changes=True, author="校閲")
LIVE = "[not(ancestor::w:del)]"
SENTENCE = "峠の茶屋で草餅を二つ食べた。"


@pytest.fixture
def source(word):
    sentence = word.runs(word.ruby("峠", "とうげ"), "の", word.link("茶屋"), "で", word.run("草餅", "<w:b/>"), "を")
    return word.file(
        word.p("朝に宿を出た。", sentence, word.commented(7, "二つ"), "食べた。峠の向こうで日が暮れた。"),
        word.p("次の段落。"),
        word.table(word.p("升の中。")),
        comments=word.comment(7, "三つでは？"),
    )


@pytest.mark.parametrize("options", [None, TRACKED])
@pytest.mark.parametrize("before", ["朝に", "\n次", "次の", "升の"])
@pytest.mark.parametrize("correction", [("", ""), ("食べた", "頬張った")])
def test_a_pasted_sentence_keeps_its_ruby_link_formatting_and_comment(
    word, typist, source, options, before, correction
):
    editing = typist(read_document(source, "a.docx"))
    assert editing.move(SENTENCE, before) is None
    editing.replace(*correction)
    saved = editing.document.to_bytes(editing.lines, options)
    assert list(read_document(saved, "a.docx").lines) == editing.lines
    assert word.find(saved, f"//w:rt//w:t{LIVE}/text()") == ["とうげ"]
    assert word.find(saved, f"(//w:ruby{LIVE}/following::w:t)[position() < 3]/text()") == ["の", "茶屋"]
    assert word.find(saved, "//w:hyperlink//w:t/text() | //w:r[w:rPr/w:b]/w:t/text()") == ["茶屋", "草餅"]
    (number,) = word.find(saved, f"//w:commentReference{LIVE}/@w:id")
    assert word.find(saved, f"//w:commentRangeStart[@w:id={number}]/following::w:t[1]/text()") == ["二つ"]
    assert word.find(saved, f"w:comment[@w:id={number}]//text()", "comments") == ["三つでは？"]
    assert not options or word.rejected(saved, "校閲") == word.rejected(source, "校閲")


def test_two_like_sentences_can_change_places(word, edited):
    source = word.file(
        word.p(word.ruby("鶫", "つぐみ"), "が庭に来ました。", word.ruby("鶸", "ひわ"), "が森に居ました。")
    )
    saved = edited(source, ("鶫が庭に来ました。鶸が森に居ました。", "鶸が森に居ました。鶫が庭に来ました。"))
    assert word.find(saved, "//w:ruby//text()") == ["ひわ", "鶸", "つぐみ", "鶫"]


def test_a_single_word_takes_its_ruby_along(word, typist):
    editing = typist(read_document(word.file(word.p("庭の", word.ruby("楓", "かえで")), word.p("と松")), "a.docx"))
    editing.move("楓", "と松")
    assert word.find(editing.document.to_bytes(editing.lines), "//w:p[2]//text()") == ["かえで", "楓", "と松"]


@pytest.mark.parametrize("options", [None, TRACKED])
def test_a_pasted_paragraph_keeps_its_style(word, typist, options):
    heading = word.p("旅の終わりに思う", properties='<w:outlineLvl w:val="0"/>')
    editing = typist(read_document(word.file(word.p("一"), word.p("二"), heading, word.p("三")), "a.docx"))
    editing.move("旅の終わりに思う\n", "一")
    saved = read_document(editing.document.to_bytes(editing.lines, options), "a.docx")
    for document in (editing.document, saved):
        assert [passage.role for passage in document.passages(editing.lines)] == ["heading", "body", "body", "body"]


def test_a_note_reference_moves_with_its_sentence(word, typist):
    source = word.file(
        word.p("諸説があるという。", '<w:r><w:footnoteReference w:id="1"/></w:r>', "残る文。"), word.p("先。")
    )
    editing = typist(read_document(source, "a.docx"))
    editing.move("諸説があるという。", "先")
    saved = editing.document.to_bytes(editing.lines)
    assert word.find(saved, "//w:p[2]//w:footnoteReference/preceding::w:t[1]/text()") == ["諸説があるという。"]


def test_a_word_that_is_deleted_here_and_typed_there_has_not_moved(word, edited):
    saved = edited(
        word.file(word.p("甲", word.run("とても", "<w:b/>")), word.p("乙")), ("とても", ""), ("乙", "乙とても")
    )
    assert not word.find(saved, "//w:b")


def test_ruby_stays_on_its_sentence_however_the_sentences_are_shuffled(word, desk):
    sentences = [
        *("雨が降った。", "雨の日は家で本を読んでいた。", "私は雨の音が好きだ。", "私の弟は外で遊んでいた。"),
        *(
            "夕方には晴れたということだ。",
            "弟は泥だらけで帰ったということだ。",
            "母は笑った。",
            "それで私も本を閉じた。",
        ),
    ]
    pieces = [word.runs(word.ruby(text[0], str(number)), text[1:]) for number, text in enumerate(sentences)]
    source = word.file(word.p(*pieces[:4]), word.p(*pieces[4:]))
    for moved, after in permutations(sentences, 2):
        at_work = desk(source)
        at_work.replace(moved, "")
        at_work.replace(after, after + moved)
        starts = {at_work.range_of(text).start: str(number) for number, text in enumerate(sentences)}
        assert {ruby.base.start: ruby.reading for ruby in at_work.shown.rubies} == starts, (moved, after)
