from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.locations import read_table
from proofreader.engine.core.passages import Passage
from proofreader.engine.rules.expressions import find_expressions, glossary, glossary_table


@pytest.fixture(scope="session")
def expressions(checker):
    return lambda text, **markup: find_expressions(checker.read(Passage(text, **markup)))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("水質に関しては不明。", ("に関しては", "particle", "about", "に関して")),
        ("店によって値段が違う。", ("によって", "particle", "by; depending on", "によって")),
        ("京都について本を書いた。", ("について", "particle", "about", "について")),
        ("中止せざるを得ませんでした。", ("せざるを得ませんでした", "idiom", "cannot help ~ing", "せざるを得ない")),
        ("窓を開けておきます。", ("ておきます", "aspect", None, "ておく")),
        # Whether 行っ is 行く or 行う does not matter here.
        ("議論も行っており、", ("ており", "aspect", None, "ている")),
        ("毎週通っています。", ("ています", "aspect", None, "ている")),
        ("つい忘れてしまいがち。", ("てしまいがち", "aspect", None, "てしまう")),
        ("初の客船でもあった。", ("でもあった", "other", None, "でもある")),
        ("値は上がる傾向にある。", ("傾向にある", "idiom", "tend to", "傾向がある")),
        ("客が増える一方で、店は減る。", ("一方で", "particle", "while", "一方で")),
        ("春から夏にかけて咲く。", ("にかけて", "particle", "through to", "にかけて")),
        ("監督が新作について「満足」と笑う。", ("について", "particle", "about", "について")),
        ("泳ぐことができた。", ("ことができた", "verbose", "can", "ことができる")),
        ("庭に池がある。", ("がある", "other", None, "がある")),
        # Adjacent and overlapping parts are one expression.
        ("待っていたにもかかわらず、来ず。", ("ていたにもかかわらず", "particle", "despite", "にもかかわらず")),
    ],
)
def test_an_expression_has_its_class_and_gloss(expressions, text, expected):
    assert [(e.text, e.category, e.gloss, e.headword) for e in expressions(text)] == [expected]


@pytest.mark.parametrize(
    "text",
    [
        "現場について、すぐ作業を始めた。",
        "墨が障子について困る。",
        "郵便局によって切手を買った。",
        "鍵を引き出しにおいて、外へ出た。",
        "雑誌を手にとって眺めた。",
        "海外にわたり、店を開いた。",
        "石が頭にあたって血が出た。",
        "父は陶芸をはじめ、個展も開いた。",
        "肉に火を通して食べる。",
        "塩をスープに加えて混ぜる。",
        "すりおろしてパスタにかけて食べる。",
        "各社の工房をめぐります。",
        "島々をめぐる船旅。",
        "かなり前のことしか、しかも少し。",
    ],
)
def test_a_literal_verb_or_a_chance_substring_is_no_expression(expressions, text):
    assert expressions(text) == []


def test_offsets_are_those_of_the_line_as_typed(expressions):
    (found,) = expressions("𠮷のｶﾞｽに関**して**聞く。", hidden=((7, 9), (11, 13)))
    assert (found.start, found.end, found.text) == (5, 11, "に関**して")


def test_every_particle_and_idiom_has_a_gloss():
    rows = read_table("expressions/expressions.tsv")
    assert [row[0] for row in rows if row[1] in ("particle", "idiom") and row[2] == "-"] == []


def test_the_glossary_counts_forms_under_their_headword(expressions):
    rows = glossary(expressions("税に関して調べている。昨日も調べていた。"))
    assert glossary_table(rows) == [
        ["expression", "class", "gloss", "count", "forms"],
        ["ている", "aspect", "", 2, "ている / ていた"],
        ["に関して", "particle", "about", 1, "に関して"],
    ]


@given(
    st.lists(st.sampled_from("について ている である こと が できる 読ん で 、 𠮷 ｶﾞ と いう ない".split()), max_size=10)
)
def test_expressions_are_exact_and_apart(expressions, pieces):
    text = "".join(pieces)
    found = expressions(text)
    assert all(e.text and e.text == text[e.start : e.end] for e in found)
    assert all(a.end < b.start for a, b in pairwise(found))
