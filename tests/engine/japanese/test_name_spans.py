import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.name_spans import name_spans
from proofreader.tools.names.in_text import find_names


def certain_names(checker, text):
    paragraph = checker.read(Passage(text))
    return [text[start:end] for start, end, certain in name_spans(text, paragraph.words) if certain]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("国道沿いのくるまやラーメンで待つ。", "くるまやラーメン"),
        ("昼はまるしんうどん店に行く。", "まるしんうどん店"),
        ("そば屋とはっちゃん食堂が並ぶ。", "はっちゃん食堂"),
        ("株式会社ぴよりすは新作を出した。", "株式会社ぴよりす"),
        ("昨年ザクロン商事が買った。", "ザクロン商事"),
        ("トヨタ自動車株式会社社長に聞く。", "トヨタ自動車株式会社"),
        ("（株）ミナト代表の話。", "（株）ミナト"),
        ("居酒屋ひょうたんで飲む。", "居酒屋ひょうたん"),
    ],
)
def test_a_name_is_found_with_its_exact_edges(checker, text, name):
    assert certain_names(checker, text) == [name]


@pytest.mark.parametrize(
    "text",
    [
        "コンピユーター店に寄る。",
        "スマートフオン社の製品。",
        "ひまわりコンピユーター店に寄る。",
        "おいししラーメンを食べた。",
        "うまーいラーメンだ。",
        "うどんやラーメンが好きだ。",
        "うちではお寿司を作る。",
        "ホテルみたいな部屋だ。",
        "このカフェいいですね。",
        "昨日焼肉しました。",
        "株式会社を作る。",
    ],
)
def test_typos_and_ordinary_phrases_are_never_certain_names(checker, text):
    assert certain_names(checker, text) == []


def test_names_come_with_their_parts(checker):
    names = find_names(checker.read(Passage("くるまやラーメンの隣は三菱商事だ。")))
    assert [(name.start, name.end, name.marked) for name in names] == [
        (0, 8, "くるま|や+ラーメン"),
        (11, 15, "三菱+商事"),
    ]


@given(
    st.lists(
        st.sampled_from(["株式会社", "山田", "ひばり", "や", "店", "カフェ", "の", "「", "」", "・", "商事", "亭"])
    )
)
def test_spans_are_in_order_and_inside_the_line(checker, pieces):
    text = "".join(pieces)
    edges = [edge for span in name_spans(text, checker.read(Passage(text)).words) for edge in span[:2]]
    assert [0, *edges, len(text)] == sorted([0, *edges, len(text)])
