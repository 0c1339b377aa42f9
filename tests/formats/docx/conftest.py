import pytest
from hypothesis import strategies as st

from proofreader.formats import SaveOptions, read_document
from proofreader.formats.annotations import JoinedLines
from proofreader.formats.review import Review

TYPED = "あ字𠮷 <&…\n\n\t\u2028\f"


@pytest.fixture(scope="session")
def edited(typist):
    def save(source, *edits, options=None):
        editing = typist(read_document(source, "a.docx"))
        for old, new in edits:
            assert editing.replace(old, new) is None
        return editing.document.to_bytes(editing.lines, options)

    return save


@pytest.fixture(scope="session")
def rework():
    """Random typing, with cutting and pasting before it."""

    def edit(editing, data):
        for _ in range(data.draw(st.integers(0, 2))):
            text = "\n".join(editing.lines)
            start = data.draw(st.integers(0, len(text)))
            cut = text[start : start + data.draw(st.sampled_from([3, 7, 10, 16]))]
            if editing.edit(start, start + len(cut), "") is None:
                at = data.draw(st.integers(0, len(text) - len(cut)))
                editing.edit(at, at, cut)
        return editing.scribble(data, TYPED)

    return edit


@pytest.fixture(scope="session")
def documents(word):
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{k}"/></w:r>' for k in ("begin", "separate", "end"))
    inline = st.sampled_from(
        [
            "春の川",
            "ボートで下った。",
            " a b ",
            word.run("太字", "<w:b/>"),
            word.run("伏せ字", "<w:vanish/>"),
            word.run("書式", '<w:i/><w:rPrChange w:id="7" w:author="先輩"><w:rPr/></w:rPrChange>'),
            '<w:r><w:t>前</w:t><w:tab/><w:t>後</w:t><w:br/><w:drawing/><w:t>絵</w:t><w:sym w:char="F0E0"/></w:r>',
            word.ruby("紫陽花", "あじさい"),
            word.revision("ins", "加えた"),
            word.revision("del", "消した"),
            word.revision("moveTo", "移した"),
            word.revision("moveFrom", "移した"),
            f'<w:ins w:id="5" w:author="先輩">{word.ruby("百合", "ゆり")}{word.field("REF a", "図一")}</w:ins>',
            word.link("案内板"),
            word.field("HYPERLINK x", "参照先"),
            word.field("PAGE", "12"),
            word.field(r"EQ \o\ad(\s\up 9(つばき),海石榴)"),
            f'<w:fldSimple w:instr="SEQ 図">{word.run("34")}</w:fldSimple>',
            word.control("記入欄"),
            word.control("一行欄", "<w:text/>"),
            word.control("入力待ち", "<w:showingPlcHdr/>"),
            word.control("題名", "<w:dataBinding/>"),
            "<m:oMath><m:r><m:t>x</m:t></m:r></m:oMath>",
            '<w:r><w:footnoteReference w:id="2"/></w:r>',
            '<w:bookmarkStart w:id="3" w:name="top"/><w:bookmarkEnd w:id="3"/>',
            word.text_box(word.p("枠の中") + word.p("二行目")),
        ]
    )
    marks = [f'<w:rPr><w:{kind} w:id="8" w:author="先輩"/></w:rPr>' for kind in ("ins", "del")]
    layout = st.sampled_from(["", "", '<w:jc w:val="center"/>', "<w:sectPr/>", *marks])
    paragraph = st.builds(lambda pieces, given: word.p(*pieces, properties=given), st.lists(inline, max_size=4), layout)
    cell = st.lists(paragraph, max_size=1).map(lambda first: "".join(first) + word.p("升"))
    long_field = st.builds(
        lambda before, code, after: (
            word.p(before, begin, f"<w:r><w:instrText>{code}</w:instrText></w:r>")
            + word.p(separate, "結果")
            + word.p("続き", end, after)
        ),
        st.sampled_from(["", "頭"]),
        st.sampled_from(["IF", "HYPERLINK"]),
        st.sampled_from(["", "尾"]),
    )
    block = st.one_of(*[paragraph] * 5, st.builds(word.table, cell, cell), long_field)
    last = word.p("これで", word.commented(40, "全部"), "終わりです。")
    blocks = st.lists(block, min_size=1, max_size=4)
    return blocks.map(lambda drawn: word.file(*drawn, last, comments=word.comment(40, "本当に？")))


class Desk:
    """Works on a document as the window does, with lines and a review that undo restores together."""

    def __init__(self, source, tracked=True):
        self.document, self.tracked = read_document(source, "a.docx"), tracked
        self.lines, self.review = list(self.document.lines), Review()
        self.history = []

    @property
    def options(self):
        return SaveOptions(self.tracked, "校閲", review=self.review)

    @property
    def shown(self):
        return self.document.annotations(self.lines, self.options)

    @property
    def saved(self):
        return self.document.to_bytes(self.lines, self.options)

    def range_of(self, text):
        joined = JoinedLines(self.lines)
        return joined.range(joined.text.index(text), joined.text.index(text) + len(text))

    def text_of(self, span):
        joined = JoinedLines(self.lines)
        return joined.text[slice(*map(joined.offset, span))]

    def edit(self, start, end, typed):
        joined = JoinedLines(self.lines)
        lines, line = (joined.text[:start] + typed + joined.text[end:]).split("\n"), joined.place(start).line
        refusal = self.document.admit(lines, line)
        return refusal or self._step(lines, self.review, line)

    def replace(self, old, new):
        start = "\n".join(self.lines).index(old)
        assert self.edit(start, start + len(old), new) is None

    def take(self, review):
        return self.document.review_refusal(self.lines, review) or self._step(self.lines, review)

    def decide(self, changes, accept):
        review = self.review.with_verdict([change.id for change in changes], accept)
        self._step(self.document.decide(self.lines, review), review)

    def undo(self):
        lines, self.review, line = self.history.pop()
        self.document.decide(self.lines, self.review)
        self.lines = lines
        return self.document.admit(lines, line)

    def _step(self, lines, review, line=None):
        self.history.append((self.lines, self.review, line))
        self.lines, self.review = lines, review.after_edit(0, self.lines, lines)


@pytest.fixture(scope="session")
def desk():
    return Desk
