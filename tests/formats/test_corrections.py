from hypothesis import given
from hypothesis import strategies as st

from proofreader.formats.annotations import JoinedLines, text_in
from proofreader.formats.corrections import corrections_between

texts = st.text("あいの漢字カナ1𠮷。\n", max_size=24)


@given(texts, texts)
def test_taking_back_every_correction_gives_the_old_text(old, new):
    joined = JoinedLines(new.split("\n"))
    for correction in reversed(corrections_between(old.split("\n"), new.split("\n"))):
        start, end = map(joined.offset, correction.range)
        new = new[:start] + correction.deleted + new[end:]
    assert new == old


def test_a_correction_takes_whole_words():
    new = ["最新のコミュニケーションを保証する。"]
    found = corrections_between(["最新のコミニュケーションを保障する。"], new)
    assert [(one.deleted, text_in(new, one.range)) for one in found] == [
        ("コミニュケーション", "コミュニケーション"),
        ("保障", "保証"),
    ]
