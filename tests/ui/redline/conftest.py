import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from proofreader.formats import open_document
from proofreader.formats.annotations import text_in
from tests.formats.conftest import Word

PICTURE = '<w:r><w:drawing><wp:inline><wp:docPr name="図 1" descr="桟橋の写真"/></wp:inline></w:drawing></w:r>'


@pytest.fixture(scope="session")
def word():
    return Word()


@pytest.fixture
def article(word):
    replaced = word.revision("del", "七", 900) + word.revision("ins", "九", 901)
    return word.file(
        word.p("港の朝市", properties='<w:pStyle w:val="Heading1"/>'),
        word.p("市は", word.commented(1, "明治"), "の末に始まった。露店は", replaced, "軒ある。"),
        word.p(PICTURE),
        word.p("波止場の", word.ruby("紫陽花", "あじざい"), "をずーっと見ていた。"),
        word.table(word.p("干物"), word.p("五百円"), word.p("一枚")),
        word.p("帰りは", word.revision("ins", "船で", 902), "戻る。"),
        comments=word.comment(1, "大正かもしれません"),
        header=word.p("旅の特集"),
    )


class Desk:
    """What a user sees and does of the redline."""

    def __init__(self, user):
        self.user, self.popup, self.redline = user, user.parts.redline.popup, user.buffer.redline
        user.preferences.update(author="校閲")

    def select(self, text):
        start = self.user.place(text)
        self.user.editor.setFocus()
        self.user.editor.select(start, start.after(text))

    def ask(self, text, question):
        self.select(text)
        self.user.press("Ctrl+Alt+M")
        self.user.type(question)
        self.user.press("Return")

    def click_at(self, point):
        QTest.mouseClick(self.user.editor.viewport(), Qt.MouseButton.LeftButton, pos=point)

    def threads(self, path=None):
        """In the window, or in a Word file."""
        self.redline.settle()
        lines, comments = self.user.buffer.lines, self.redline.comments
        if path:
            lines = (document := open_document(path)).lines
            comments = document.annotations(lines).comments
        return [(text_in(lines, one.range), *(said.text for said in (one, *one.replies))) for one in comments]

    def pairs(self, name):
        self.redline.settle()
        return [(one.deleted, text_in(self.user.buffer.lines, one.range)) for one in getattr(self.redline, name)]

    def rubies(self):
        self.redline.settle()
        return {text_in(self.user.buffer.lines, base): reading for base, reading in self.redline.rubies}


@pytest.fixture
def desk(user):
    return Desk(user)


@pytest.fixture
def desk_of():
    return Desk
