from datetime import datetime

import pytest

from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats.docx.names import EXTENSIONS

OLD_RUBY = r"EQ \* jc2 \o\ad(\s\up 9(あざみ),薊)"


def threads(at_work):
    return [
        (at_work.text_of(one.range), one.done, [(said.author, said.text) for said in (one, *one.replies)])
        for one in at_work.shown.comments
    ]


def rubies(at_work):
    return {at_work.text_of(ruby.base): ruby.reading for ruby in at_work.shown.rubies}


@pytest.fixture
def discussed(word):
    body = word.p("開業は", word.commented(1, "明治"), "の", word.commented(2, "末"), "だ。")
    return word.file(body, word.p("次の段"), comments=word.comment(1, "大正かも") + word.comment(2, "削れる"))


def test_lines_have_a_part_and_a_level_and_pictures_a_place(word, desk):
    picture = '<w:r><w:drawing><wp:inline><wp:docPr name="図 1" descr="港の写真"/></wp:inline></w:drawing></w:r>'
    source = word.file(
        word.p("題", properties='<w:pStyle w:val="Heading2"/>'),
        word.p("文", picture, '<w:r><w:footnoteReference w:id="5"/></w:r>', word.text_box(word.p("枠"))),
        word.table(word.p(word.run("升", "<w:vanish/>"))),
        footnotes=f'<w:footnote w:id="5">{word.p("注")}</w:footnote>',
        footer=word.p("柱"),
    )
    at_work = desk(source)
    at_work.replace("文", "本\n文章")
    shown = at_work.shown
    assert [(style.level, style.part) for style in shown.styles] == [
        (2, "body"),
        *((0, part) for part in ("body", "body", "text box", "table cell", "footnote", "page footer")),
    ]
    assert shown.placeholders == [
        ((2, 2), "picture", "港の写真", None),
        ((2, 2), "note reference", "1", 5),
        ((2, 2), "text box", "", 3),
    ]
    assert list(map(at_work.text_of, shown.set_apart)) == ["升"]


def test_comments_are_answered_resolved_reworded_and_removed(word, desk, discussed):
    at_work = desk(discussed)
    first, second = at_work.shown.comments
    assert first[1:4] == ("筆者", datetime(2024, 4, 2, 9, 30), "大正かも")
    at_work.take(at_work.review.with_reply(first.id, "確認<済>\n明治です", "校閲").with_done(first.id))
    at_work.take(at_work.review.without_comment(second.id).with_wording(first.id, "大正では"))
    expected = [("明治", True, [("筆者", "大正では"), ("校閲", "確認<済>\n明治です")])]
    reopened = desk(at_work.saved)
    assert threads(at_work) == threads(reopened) == expected
    assert word.find(at_work.saved, "count(//w:commentReference)") == 2

    (thread,) = reopened.shown.comments
    reopened.take(reopened.review.without_comment(thread.replies[0].id).with_done(thread.id, False))
    assert threads(desk(reopened.saved)) == [("明治", False, [("筆者", "大正では")])]
    reopened.take(reopened.review.without_comment(thread.id))
    assert not word.find(reopened.saved, "*", "comments") + word.find(reopened.saved, "*", "commentsExtended")
    assert not word.find(reopened.saved, "//*[contains(name(), 'comment')]")


@pytest.mark.parametrize("tracked", [True, False])
def test_a_new_comment_lies_on_any_span_and_follows_edits(word, desk, discussed, tracked):
    at_work = desk(discussed, tracked)
    at_work.take(at_work.review.with_comment(at_work.range_of("だ。\n次"), "つながる？", "校閲"))
    at_work.replace("開業", "鉄道の開通")
    at_work.take(at_work.review.with_comment(at_work.range_of("道の"), "私鉄？", "校閲"))
    at_work.take(at_work.review.with_reply(at_work.review.comments[-1].id, "官営", "筆者"))
    assert [text for text, *_ in threads(at_work)] == ["道の", "明治", "末", "だ。\n次"]
    assert threads(desk(at_work.saved)) == threads(at_work)


def test_a_comment_alone_changes_no_other_part_and_is_quoted_outside_the_body(word, desk):
    at_work = desk(source := word.file(word.p("本文"), header=word.p("春の号"), footer=word.p("柱")))
    at_work.take(at_work.review.with_comment(at_work.range_of("春"), "夏では", "校閲"))
    assert threads(desk(at_work.saved)) == [("", False, [("校閲", "「春」 夏では")])]
    before, after = word.parts(source), word.parts(at_work.saved)
    assert all(before[name] == after[name] for name in ("word/header.xml", "word/footer.xml"))


def test_a_thread_that_is_answered_and_moved_is_shown_once(word, desk, discussed):
    at_work = desk(discussed)
    at_work.take(at_work.review.with_reply(at_work.shown.comments[0].id, "はい", "校閲"))
    before = threads(at_work)
    at_work.replace("開業は明治の末だ。", "")
    at_work.replace("段", "段開業は明治の末だ。")
    assert threads(at_work) == before
    for accept, line in ((True, 1), (False, 0)):
        reopened = desk(at_work.saved)
        reopened.decide(reopened.shown.changes, accept)
        assert (threads(reopened), reopened.shown.comments[0].range.start.line) == (before, line)


@pytest.mark.parametrize("tracked", [True, False])
@pytest.mark.parametrize(
    ("base", "reading", "expected"),
    [
        ("菫", "スミレ", {"菫": "スミレ", "薊": "あざみ"}),
        ("菫", "", {"薊": "あざみ"}),
        ("薊", "アザミ", {"菫": "すみれ", "薊": "アザミ"}),
        ("菫と薊", "", {}),
        ("野原", "のはら", {"野原": "のはら", "菫": "すみれ", "薊": "あざみ"}),
        ("の菫", "のすみれ", {"の菫": "のすみれ", "薊": "あざみ"}),
    ],
)
def test_ruby_is_added_changed_and_removed(word, desk, tracked, base, reading, expected):
    source = word.file(word.p("野", word.run("原の", "<w:b/>"), word.ruby("菫", "すみれ"), "と", word.field(OLD_RUBY)))
    at_work = desk(source, tracked)
    assert rubies(at_work) == {"菫": "すみれ", "薊": "あざみ"}
    assert at_work.take(at_work.review.with_ruby(at_work.range_of(base), reading)) is None
    reopened = desk(at_work.saved)
    assert (rubies(at_work), rubies(reopened), reopened.lines) == (expected, expected, ["野原の菫と薊"])
    assert "".join(word.find(at_work.saved, "//w:r[w:rPr/w:b]/w:t/text()")) == "原の"
    assert not tracked or word.rejected(at_work.saved, "校閲") == word.rejected(source, "校閲")


def test_new_ruby_is_sized_for_its_base(word, desk):
    at_work = desk(word.file(word.p(word.run("霰", '<w:sz w:val="28"/>'))))
    at_work.take(at_work.review.with_ruby(at_work.range_of("霰"), "あられ"))
    assert word.find(at_work.saved, "//w:rubyPr/*/@w:val")[1:4] == ["14", "26", "28"]


@pytest.mark.parametrize(
    ("base", "reading", "cause"),
    [("甲\n乙", "よみ", "one line"), ("乙丙", "よみ", "link"), ("1", "いち", "field"), ("甲", "よ\nみ", "break")],
)
def test_ruby_that_word_cannot_hold_is_refused(word, desk, base, reading, cause):
    at_work = desk(word.file(word.p("甲"), word.p("乙", word.link("丙丁"), word.field("PAGE", "1"))))
    assert cause in at_work.take(at_work.review.with_ruby(at_work.range_of(base), reading)).en


@pytest.mark.parametrize(("kind", "takes_comments"), [("comments", True), ("readOnly", False)])
def test_protection_covers_comments_and_ruby(word, desk, kind, takes_comments):
    at_work = desk(word.file(word.p("甲"), settings=f'<w:documentProtection w:edit="{kind}" w:enforcement="1"/>'))
    assert "protected" in at_work.take(at_work.review.with_ruby(at_work.range_of("甲"), "こう")).en
    assert (at_work.take(at_work.review.with_comment(at_work.range_of("甲"), "？", "校閲")) is None) == takes_comments


def test_a_review_of_other_lines_is_refused(word, desk, discussed):
    at_work = desk(word.file(word.p("甲")))
    at_work.review = at_work.review.with_comment(desk(discussed).range_of("段"), "？", "校閲")
    with pytest.raises(ProofreaderError, match="line 2"):
        at_work.document.to_bytes(at_work.lines, at_work.options)


def test_a_removed_comment_leaves_the_other_parts_that_list_it(word, desk):
    named = word.comment(1, "消す").replace("<w:p>", f'<w:p xmlns:x="{EXTENSIONS["w14"]}" x:paraId="0A">')
    source = word.file(
        word.p(word.commented(1, "甲")),
        comments=named,
        commentsIds='<w:id w:paraId="0A" w:durableId="0B"/><w:id w:paraId="0C" w:durableId="0D"/>',
        commentsExtensible='<w:more w:durableId="0B"/><w:more w:durableId="0D"/>',
    )
    at_work = desk(source)
    at_work.take(at_work.review.without_comment("1"))
    for part in ("commentsIds", "commentsExtensible"):
        assert word.find(at_work.saved, "*/@w:durableId", part) == ["0D"]
