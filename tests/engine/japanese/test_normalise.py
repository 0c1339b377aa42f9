import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.normalise import PLACEHOLDER, view_of


@pytest.mark.parametrize(
    ("source", "read"),
    [
        ("ｶﾞｲﾄﾞﾌﾞｯｸ", "ガイドブック"),
        (unicodedata.normalize("NFD", "ながぐつとパン"), "ながぐつとパン"),
        ("葛\U000e0100城", "葛城"),
        ("\ufeff見\u200b本", "見本"),
        ("a\ud800b\0", "a\ufffdb\ufffd"),
        ("ＡＢＣ①", "ＡＢＣ①"),
    ],
)
def test_what_the_checks_read(source, read):
    assert view_of(Passage(source)).text == read


def test_markup_is_read_through_or_as_one_noun():
    view = view_of(Passage("峠《とうげ》で`x`を", hidden=((1, 6),), opaque=((7, 10),)))
    assert view.text == f"峠で{PLACEHOLDER}を"
    assert view.source_span(1, 3) == (6, 10)


def test_a_replacement_keeps_markup_outside_the_changed_part():
    view = view_of(Passage("読《よ》んでる", hidden=((1, 4),)))
    assert view.source_replacement(0, 4, "読んでいる") == "読《よ》んでいる"


def test_a_replacement_that_would_lose_markup_is_withheld():
    assert view_of(Passage("以《い》外に", hidden=((1, 4),))).source_replacement(0, 2, "案の定") is None
    assert view_of(Passage("`x`をを", opaque=((0, 3),))).source_replacement(0, 3, "を") is None


def test_a_half_width_word_is_never_left_in_two_widths():
    assert view_of(Passage("ｻｰﾊﾞ")).source_replacement(0, 3, "サーバー") == "サーバー"
    assert view_of(Passage("ｺﾋﾟｰを行う")).source_replacement(0, 6, "コピーする") == "ｺﾋﾟｰする"


@given(st.text("かがカｶﾊﾞﾟ\u3099漢𠮷\u200b\ufe0fa", max_size=12), st.text("あ漢カ", max_size=3), st.data())
def test_a_mapped_replacement_reads_as_the_replacement(source, replacement, data):
    view = view_of(Passage(source))
    start = data.draw(st.integers(0, len(view.text)))
    end = data.draw(st.integers(start, len(view.text)))
    typed = view.source_replacement(start, end, replacement)
    # A loose sound mark would join whatever is put before it.
    if typed is not None and start < end and not set(view.text) & set("ﾞﾟ\u3099"):
        first, last = view.source_span(start, end)
        edited = view_of(Passage(source[:first] + typed + source[last:]))
        assert edited.text == view.text[:start] + replacement + view.text[end:]
