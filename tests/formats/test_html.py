import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import html

from proofreader.cli import main
from proofreader.formats import SaveOptions, read_document


def opened(page):
    return read_document(page.encode(), "a.html")


@pytest.mark.parametrize(
    ("page", "lines"),
    [
        ("<p><code>a</code>\n<code>b</code>\nを打つ", ["▣ ▣ を打つ"]),
        ("<h1>朝の<em>散</em>歩</h1><p>一<p>二", ["朝の散歩", "一", "二"]),
        ("<p>\n  川沿いを歩\n  く。 A\n  walk <b> now</b>\n</p>", ["川沿いを歩く。 A walk now"]),
        ("<p>甲&amp;乙&#x3042;&nbsp;R&D 1 < 2<br>\n次", ["甲&乙あ\xa0R&D 1 < 2\u2028次"]),
        ("<ruby>鰆<rp>(<rt>さわら<rp>)</ruby>を<del>煮る</del><ins>焼く</ins>", ["鰆を焼く"]),
        ("<script>a='<p>ｱ</p>'</script><style>/*ｲ*/</style><!--ｳ--><pre>ｴ<div>ｵ</div></pre>文", ["文"]),
        ("<p><code>ｱ<b>ｲ</b></code>と<span translate=no>ｳ</span>と<i class='notranslate'>ｴ</i>", ["▣と▣と▣"]),
        ("<p title=題>図<img src='ｱ.png' alt=\"a>写真\">の次</p>", ["図▣の次", "題", "a>写真"]),
        ('<meta name="description" content="概要"><meta name="author" content="ｱ"><title>題</title>', ["概要", "題"]),
        ('<p>名は<?php echo "ｱ>"; ?>と{{ ｲ }}です<a href="<?= "ｳ" ?>">先</a>', ["名は▣と▣です先"]),
    ],
)
def test_text_is_read_as_a_browser_shows_it(page, lines):
    assert list(opened(page).lines) == lines


def test_roles_and_what_is_not_to_be_translated(prose):
    document = opened("<h2>題</h2><ul><li translate=no>商標<li>項目</ul><blockquote><p>引用</blockquote><td>升")
    assert [p.role for p in document.passages(document.lines)] == ["heading", "list", "list", "quotation", "table"]
    assert prose(document)[:3] == ["題", "□", "項目"]
    assert [(notice.code, notice.line) for notice in document.notices(document.lines)] == [("locked", 2)]


@pytest.mark.parametrize("opening", ["<!-- 閉じ忘れ", "<pre>", "<script>", "<code>"])
def test_what_swallows_the_rest_of_the_page_is_noticed(opening):
    document = opened(f"<p>前</p>\n{opening}\n<p>後</p>")
    assert document.lines == ("前",)
    assert "line 2" in document.notices(document.lines)[0].message.en


def test_fix_changes_text_and_descriptions_only(tmp_path):
    page = '<a href="/ｶﾞｲﾄﾞ" id=ｶﾞｲﾄﾞ title="{0}">{0}&#x3092;<b>読む</b></a>\r\n<script>"ｶﾞｲﾄﾞ"</script>'
    (path := tmp_path / "a.html").write_bytes(page.format("ｶﾞｲﾄﾞ").encode("cp932"))
    assert main(["fix", str(path), "-o", str(path)]) == 0
    assert path.read_bytes() == page.format("ガイド").encode("cp932")


@pytest.mark.parametrize(
    ("page", "line", "expected"),
    [
        ("<a><ruby>鰆<rt>さわら</ruby></a>", "生鰆だ", "生<a><ruby>鰆<rt>さわら</ruby></a>だ"),
        ("<img alt=海>", '海 "と" 空', "<img alt=海&#32;&#34;と&#34;&#32;空>"),
        ("甲 < b", "甲 <b", "甲 &lt;b"),
        ("甲<code>a</code>", "甲▣\u2028<i>", "甲<code>a</code><br>&lt;i&gt;"),
    ],
)
def test_typed_text_is_text_and_stays_outside_links_ruby_and_code(page, line, expected):
    assert opened(page).to_bytes([line]).decode() == expected


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ('<meta charset="Shift_JIS">', '<meta charset="UTF-8">'),
        ('<meta content="text/html; charset=x-sjis">', '<meta content="text/html; charset=UTF-8">'),
        ("<!DOCTYPE html><head>", '<!DOCTYPE html><head><meta charset="UTF-8" />'),
    ],
)
def test_the_declared_encoding_follows_the_saved_one(before, after):
    document = read_document(f"{before}<p>雨が降る。".encode("cp932"), "a.htm")
    assert document.to_bytes(document.lines, SaveOptions(encoding="utf-8")).decode() == f"{after}<p>雨が降る。"


PIECES = ["あい", "&amp;", "&#x3046;", "<b>え</b>", "<a href='x'>お</a>", "<code>c</code>", "<!--c-->", "<img>", "\n"]


@given(st.data(), st.lists(st.lists(st.sampled_from(PIECES), max_size=5).map("".join), min_size=1, max_size=3))
def test_edits_are_read_back_and_every_tag_stays(typist, data, paragraphs):
    page = "".join(f"<p>文{paragraph}</p>\n" for paragraph in paragraphs)
    document = opened(page)
    assert document.to_bytes(document.lines) == page.encode()
    lines = typist(document).scribble(data, "字a<&;>\n")
    saved = document.to_bytes(lines).decode()
    before, after = (html.fragment_fromstring(text, "div") for text in (page, saved))
    assert [(e.tag, e.items()) for e in before.iter()] == [(e.tag, e.items()) for e in after.iter()]
    read = ["".join("".join(p.xpath(".//text()[not(parent::code)]")).split()) for p in after]
    assert read == [line.replace("▣", "").replace(" ", "") for line in lines]
