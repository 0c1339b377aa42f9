import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.formats import read_document


@pytest.mark.parametrize(
    ("source", "read"),
    [
        ("## 旅の**準備**と_心得_", "旅の準備と心得"),
        ("> 1. [x] ~~古い~~切符", "古い切符"),
        ("`ls をを` と ``a`b`` を打つ", "□ と □ を打つ"),
        ('[時刻表](https://example.com/駅_(東) "題")を見る', "時刻表を見る"),
        ("[時刻表][1]と注[^a]", "時刻表と注"),
        ("![駅舎の写真](a.png)です", "□駅舎の写真□です"),
        ("詳細はhttps://example.com/a_b?c=1を、<mailto:a@example.com>へ", "詳細は□を、□へ"),
        ("<ruby>鰆<rt>さわら</rt></ruby>と{鰤|ぶり}<!-- 要確認 -->", "鰆と鰤"),
        (r"2 * 3 と snake_case と \*星\*", "2 * 3 と snake_case と *星*"),
        ("式 $a_1$ は$5と$6", "式 □ は$5と$6"),
        ("---\ntitle: 下書きき\n---\n本文", "\n\n\n本文"),
        ("---\n区切りの後の文。\n---", "\n区切りの後の文。\n"),
        ("````md\n```\n中\n````\n外", "\n□\n□\n□\n外"),
        ("- 手順\n\n  ~~~\n  中\n  ~~~\n\n    続きの文", "手順\n\n\n□\n□\n\n続きの文"),
        ("文\n\n    コード\n\n　字下げの文", "文\n\n□\n\n　字下げの文"),
        ("<!--\nメモ\n-->後\n<pre>\n図\n</pre>", "\n\n後\n□\n□\n□"),
        ("<!-- 閉じ忘れ\n本文", "<!-- 閉じ忘れ\n本文"),
        ("|品|値|\n|:-|-:|\n[1]: https://example.com\n[注]: これは本文", "|品|値|\n\n\n□: これは本文"),
    ],
)
def test_only_prose_is_read(prose, source, read):
    assert prose(read_document(source.encode(), "a.md")) == read.split("\n")


def test_passages_follow_the_edited_lines():
    document = read_document("文\n中身".encode(), "a.md")
    assert document.passages(["```", "中身"])[1].opaque == ((0, 2),)


MARKUP = [
    *"あ字 \n`*_[]()!<>{}|\\$#-~｜《》※［＃］",
    "```",
    "](",
    "<b>",
    "<!--",
    "-->",
    "［＃",
    "《あ》",
    "http://a",
    "    ",
    "> ",
    "- ",
    "[a]: ",
    "[a]",
    "[^a]: ",
    "!!! a",
    "a.txt",
]


@given(st.lists(st.sampled_from(MARKUP), max_size=30), st.sampled_from(["a.md", "a.txt"]))
def test_spans_lie_within_the_line_and_do_not_overlap(pieces, name):
    document = read_document("".join(pieces).encode(), name)
    for line, passage in zip(document.lines, document.passages(document.lines), strict=True):
        edges = [0, *(edge for span in sorted(passage.hidden + passage.opaque) for edge in span), len(line)]
        assert (passage.text, edges) == (line, sorted(edges))


@pytest.mark.parametrize(
    ("source", "read"),
    [
        ("~~~md\n1. 例\n    ~~~\n    中\n~~~\n外の文", "\n□\n□\n□\n□\n外の文"),
        ("> ~~~\n> 中\n\n外の文", "\n□\n\n外の文"),
        ("$$\ny = 2x $$\n\n外の文", "□\n□\n\n外の文"),
        ("$$\n\n外の文\n\n$$ y $$", "$$\n\n外の文\n\n□"),
        ("---\n\n## 序\n\n本文です。\n\n---", "\n\n序\n\n本文です。\n\n"),
        ("- 例\n\n      中\n\n外", "例\n\n□\n\n外"),
        ("まず `ｱｲ\nｳｴ` を打つ", "まず □\n□ を打つ"),
        ("[ｶﾞｲﾄﾞ]と[ｶﾞｲﾄﾞ][]と[別]\n\n[ｶﾞｲﾄﾞ]:\n  ./ｶﾞｲﾄﾞ", "□と□と[別]\n\n\n"),
        ('<a title="a>ｱ"\n  href="ｲ">案内</a>', "\n案内"),
        ("[案内](\nｶﾞｲﾄﾞ)と[[ﾒﾓ]]と<kbd>ｶﾅ</kbd>", "案内\nと□と□"),
        ("**https://example.com/町_ｶﾞｲﾄﾞ** へ", "□ へ"),
        ("<!-- 閉じ忘れ\n\n```\n中\n```", "<!-- 閉じ忘れ\n\n\n□\n□"),
        ("[司会]: では始めます。", "□: では始めます。"),
        ("注[^1]\n\n[^1]: 一つ目\n\n    二つ目", "注\n\n一つ目\n\n二つ目"),
        ('!!! note "題"\n    中の文', ' "題"\n中の文'),
    ],
)
def test_structure_is_commonmarks(prose, source, read):
    assert prose(read_document(source.encode(), "a.md")) == read.split("\n")


def test_roles_and_breaks():
    expected = [
        ("# 題", "heading", "hard"),
        ("雨の日は", "body", "hard"),
        ("傘を差す。  ", "body", "soft"),
        ("晴れの日は\\", "body", "hard"),
        ("帽子。", "body", "hard"),
        ("- 一つ目の", "list", "hard"),
        ("  続き", "list", "soft"),
        ("- 二つ目", "list", "hard"),
        ("> 引用の", "quotation", "hard"),
        ("> 続き", "quotation", "soft"),
        ("", "body", "hard"),
        ("|品|値|", "table", "hard"),
        ("|-|-|", "body", "hard"),
        ("|傘|千円|", "table", "hard"),
    ]
    passages = read_document(b"", "a.md").passages([line for line, *_ in expected])
    assert [(p.text, p.role, p.break_before) for p in passages] == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("文\n\n```\n続きの文\n", [("unclosed-fence", 3)]),
        ("文\n\n```\n続きの文", [("unclosed-fence", 3)]),
        ("文\n\n<pre>\n続きの文\n", [("unclosed-fence", 3)]),
        ("文\n\n```\n中\n```", []),
        ("文\n\n\t字下げした文です。", [("indented-code", 3)]),
        ("文\n\n    x = 1", []),
    ],
)
def test_prose_that_is_read_as_code_is_noticed(source, expected):
    document = read_document(source.encode(), "a.md")
    assert [(notice.code, notice.line) for notice in document.notices(document.lines)] == expected
