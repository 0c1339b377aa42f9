import json
from datetime import datetime

import pytest

from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats import read_document, restore_document

SIGNED = 'w:id="50" w:author="先輩"'


def listed(at_work):
    return [(one.kind, at_work.text_of(one.range), one.deleted) for one in at_work.shown.changes]


def mark(kind):
    return f"<w:rPr><w:{kind} {SIGNED}/></w:rPr>"


def moved(word, way, text):
    start, end = f'<w:move{way}RangeStart w:id="60" w:name="move1"/>', f'<w:move{way}RangeEnd w:id="60"/>'
    return start + word.revision(f"move{way}", text) + end


def row(word, text, kind=None):
    flag, content = (f"<w:trPr><w:{kind} {SIGNED}/></w:trPr>", word.revision(kind, text)) if kind else ("", text)
    return f"<w:tr>{flag}<w:tc>{word.p(content)}</w:tc></w:tr>"


def cases(word):
    """A body; its changes; its text when they are accepted, and when they are rejected."""
    ins, gone = word.revision("ins", "新"), word.revision("del", "旧")
    cell = f"<w:tcPr><w:cellDel {SIGNED}/></w:tcPr>{word.p('右')}"
    return {
        "replacement": (word.p("甲", gone, ins), [("deletion", "", "旧"), ("insertion", "新", "")], "甲新", "甲旧"),
        "new paragraph": (
            word.p("甲", ins, properties=mark("ins")) + word.p(ins, "乙"),
            [("insertion", "新\n新", "")],
            "甲新\n新乙",
            "甲乙",
        ),
        "deleted mark": (
            word.p("甲", gone, properties=mark("del")) + word.p(gone, "乙"),
            [("deletion", "", "旧\n旧")],
            "甲乙",
            "甲旧\n旧乙",
        ),
        "move": (
            word.p(moved(word, "From", "移"), "甲") + word.p("乙", moved(word, "To", "移")),
            [("moved away", "", "移"), ("moved here", "移", "")],
            "甲\n乙移",
            "移甲\n乙",
        ),
        "deleted row": (
            f"<w:tbl>{row(word, '旧', 'del')}{row(word, '甲')}</w:tbl>",
            [("deletion", "", "旧")],
            "甲",
            "旧\n甲",
        ),
        "new table": (
            f"<w:tbl>{row(word, '新', 'ins')}</w:tbl>{word.p('甲')}",
            [("insertion", "新\n", "")],
            "新\n甲",
            "甲",
        ),
        "deleted cell": (word.table(word.p("左"), cell), [("deletion", "", "右")], "左", "左\n右"),
        "text box": (word.p("甲", word.text_box(word.p(ins, "枠"))), [("insertion", "新", "")], "甲\n新枠", "甲\n枠"),
    }


@pytest.mark.parametrize("accept", [True, False])
def test_each_kind_of_change_is_listed_and_can_be_decided(word, desk, accept):
    for name, (body, changes, accepted, rejected) in cases(word).items():
        at_work = desk(source := word.file(body))
        assert listed(at_work) == changes, name
        at_work.decide(at_work.shown.changes, accept)
        assert "\n".join(at_work.lines) == (accepted if accept else rejected), name
        assert list(read_document(at_work.saved, "a.docx").lines) == at_work.lines, name
        assert not word.find(at_work.saved, "//*[@w:author] | //w:delText | //*[contains(name(), 'Range')]"), name
        assert (at_work.undo(), at_work.saved) == (None, source), name


def test_one_end_decides_a_move_and_leaves_other_changes(word, desk):
    at_work = desk(
        word.file(word.p(moved(word, "From", "移"), "甲", moved(word, "To", "移"), word.revision("ins", "新")))
    )
    at_work.decide(at_work.shown.changes[:1], False)
    assert (at_work.lines, listed(at_work)) == (["移甲新"], [("insertion", "新", "")])


@pytest.mark.parametrize(("accept", "expected"), [(True, ["center", "b"]), (False, ["right", "i"])])
def test_formatting_changes(word, desk, accept, expected):
    layout = f'<w:jc w:val="center"/><w:pPrChange {SIGNED}><w:pPr><w:jc w:val="right"/></w:pPr></w:pPrChange>'
    bold = f"<w:b/><w:rPrChange {SIGNED}><w:rPr><w:i/></w:rPr></w:rPrChange>"
    at_work = desk(word.file(word.p("甲", word.run("太", bold), word.run("字", bold), properties=layout)))
    assert listed(at_work) == [("formatting", "甲太字", ""), ("formatting", "太字", "")]
    at_work.decide(at_work.shown.changes, accept)
    assert [word.find(at_work.saved, path) for path in ("string(//w:jc/@w:val)", "local-name(//w:rPr/*)")] == expected
    assert not at_work.shown.changes


def test_a_note_and_a_comment_go_with_a_rejected_insertion(word, desk):
    inserted = word.commented(3, "新") + '<w:r><w:footnoteReference w:id="1"/></w:r>'
    source = word.file(
        word.p("甲", f"<w:ins {SIGNED}>{inserted}</w:ins>"),
        footnotes=f'<w:footnote w:id="1">{word.p("注")}</w:footnote>',
        comments=word.comment(3, "足しました"),
    )
    at_work = desk(source)
    at_work.decide(at_work.shown.changes, False)
    assert at_work.lines == ["甲"]
    assert not word.find(at_work.saved, "*", "comments") + word.find(at_work.saved, "//w:commentRangeStart")


def test_edits_are_kept_through_a_verdict_and_through_a_crash(word, desk):
    source = word.file(
        word.p("朝", word.revision("del", "早く"), "に", word.revision("ins", "急いで"), "たつ"), word.p("昼")
    )
    at_work = desk(source)
    at_work.replace("いで", "い、で")
    at_work.replace("昼", "昼\n夜")
    at_work.decide([change for change in at_work.shown.changes if change.id], False)
    assert at_work.lines == ["朝早くに、たつ", "昼", "夜"]
    state = json.loads(json.dumps(at_work.document.recovery_state(at_work.lines)))
    at_work.document, at_work.lines = restore_document(source, state)
    assert word.find(at_work.saved, "//w:ins//text()") == ["、", "夜"]


def test_ones_own_edits_are_shown_as_they_are_made_and_on_reopening(word, desk):
    at_work = desk(word.file(word.p("青い", word.revision("ins", "広い"), "海")))
    at_work.replace("海", "空")
    theirs, *ours = at_work.shown.changes
    assert (theirs.author, theirs.date, theirs.own) == ("先輩", datetime(2024, 4, 1), False)
    assert [(one.id, one.own, one.deleted) for one in ours] == [(None, True, "海"), (None, True, "")]
    reopened = desk(at_work.saved)
    reopened.decide([change for change in reopened.shown.changes if change.own], False)
    assert reopened.lines == ["青い広い海"]


def test_enforced_tracking_allows_no_verdict(word, desk):
    settings = '<w:documentProtection w:edit="trackedChanges" w:enforcement="1"/>'
    at_work = desk(word.file(word.p(word.revision("ins", "新")), settings=settings))
    with pytest.raises(ProofreaderError, match="protected"):
        at_work.decide(at_work.shown.changes, True)
