import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.japanese.sentences import one_sentence_a_line


@pytest.mark.parametrize(
    "expected",
    [
        ["雨だ。", "傘はあるか？", "ない！"],
        ["母は「寒い。窓を閉めて。」と言った。", "閉めた。"],
        ["「寒い。」", "「そうだね。」", "二人は黙った。"],
        ["駅（改札は二つ。北が近い）で待つ。", "ところで、昼は？"],
        ["すごい！と叫んだ。", "円周率は３．１４だ。"],
        ["Yahoo!ニュースとhttps://example.com/?q=1を見た。"],
        ["彼は言う。", "「続きは次の段落だ。まだ続く。"],
        ["前の段落から続く。ここまで」と結んだ。", "終わり。"],
        ["1) 洗う。", "2) 干す。"],
    ],
)
def test_a_line_is_split_outside_quotations(expected):
    assert one_sentence_a_line(["".join(expected)]) == expected


def test_blank_lines_stay_and_spaces_between_sentences_go():
    assert one_sentence_a_line(["　朝だ！　起きる。", "", "夜"]) == ["朝だ！", "起きる。", "", "夜"]


@given(st.lists(st.text("あと。！?「」（）𠮷 ", max_size=20), max_size=3))
def test_nothing_but_spaces_is_lost(lines):
    assert "".join(one_sentence_a_line(lines)).replace(" ", "") == "".join(lines).replace(" ", "")
