import pytest

from proofreader.formats.annotations import JoinedLines
from proofreader.formats.review import Review
from proofreader.ui.files.query_file import Kept, read_queries, said_in, write_queries

LINES = ["創業は大正八年だという。"]


class Editor:
    def __init__(self, path):
        self.path, self.opened = path, read_queries(path, LINES).review
        self.query, self.known = self.opened.comments[0].id, said_in(self.opened)

    def save(self, review):
        write_queries(self.path, LINES, Kept(review), self.known)
        self.known |= said_in(review)
        return list(said_in(read_queries(self.path, LINES).review).values())


@pytest.fixture
def editors(tmp_path):
    path = tmp_path / "a.txt"
    write_queries(path, LINES, Kept(Review().with_comment(JoinedLines(LINES).range(3, 7), "出典は？", "校閲")), {})
    return Editor(path), Editor(path)


def test_saving_keeps_what_a_colleague_reworded_and_resolved(editors):
    me, colleague = editors
    colleague.save(colleague.opened.with_wording(me.query, "社史では九年です").with_done(me.query))
    for _ in range(2):
        assert me.save(me.opened) == [("社史では九年です", True)]
    assert me.save(me.opened.with_wording(me.query, "八年で確定")) == [("八年で確定", True)]
    assert me.save(me.opened) == [("出典は？", True)]


def test_deleting_a_query_does_not_delete_an_answer_that_was_never_seen(editors):
    me, colleague = editors
    colleague.save(colleague.opened.with_reply(me.query, "登記簿です", "筆者"))
    for review in (me.opened.without_comment(me.query), Review()):
        assert me.save(review) == [("出典は？", False), ("登記簿です", False)]
