import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats import SaveOptions, read_document, restore_document


def version_1(*units, source="en", target="ja-JP", prolog='<?xml version="1.0" encoding="UTF-8"?>\r\n'):
    body = "\r\n".join(f"<trans-unit id='{at}' >{unit}</trans-unit>" for at, unit in enumerate(units))
    return (
        f'{prolog}<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">'
        f'<file source-language="{source}" target-language="{target}"><body>{body}</body></file></xliff>'
    )


VERSION_2 = """<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="ja" trgLang="de">
<file id="f"><unit id="u"><notes><note>訳者へのメモ</note></notes>
<m:matches xmlns:m="urn:oasis:names:tc:xliff:matches:2.0"><m:match><source>似た文</source></m:match></m:matches>
<segment><source><pc id="1">蓋</pc>を<ph id="2"/>で<sc id="3"/>開ける<ec startRef="3"/></source>
<target>Auf</target></segment>
<ignorable><source> </source></ignorable><segment><source>{name}さん、%1$s件です</source></segment></unit>
<group id="g" translate="no"><unit id="v"><segment><source>商標です</source></segment></unit></group></file></xliff>"""


def opened(xml):
    return read_document(xml.encode(), "a.xlf")


def test_the_japanese_target_is_read_through_its_tags(prose):
    document = opened(
        version_1(
            '<source>a</source><target><bpt id="1">&lt;b></bpt>赤<ept id="1">&lt;/b></ept>い<ph id="2">{0}</ph>'
            "</target><alt-trans><target>別案です</target></alt-trans>",
            "<source>untranslated</source>",
            '<source>b</source><target><g id="1">甲&amp;乙</g>\r\nの<![CDATA[<b>丙</b>]]></target>',
        )
    )
    assert document.lines == ("赤い▣", "", "甲&乙\u2028の<b>丙</b>")
    assert prose(document) == ["赤い□", "", "甲&乙\u2028の丙"]


def test_the_japanese_source_of_version_2_is_read(prose):
    assert prose(read_document(VERSION_2.encode(), "-")) == ["蓋を□で開ける", "□さん、□件です", "□"]


def test_undeclared_languages_are_told_by_the_text():
    assert opened(version_1("<source>こんにちは</source><target>Hello</target>", source="", target="")).lines == (
        "こんにちは",
    )


def test_only_the_edited_characters_change(typist):
    editing = typist(opened(VERSION_2))
    assert editing.replace("蓋を▣で開ける", "扉を<▣>で閉める") is None
    expected = VERSION_2.replace("蓋", "扉").replace('<ph id="2"/>', '&lt;<ph id="2"/>&gt;').replace("開け", "閉め")
    assert editing.document.to_bytes(editing.lines).decode() == expected


@pytest.mark.parametrize("target", ["]あ]>", "<![CDATA[]あ]>]]>", "]]あ<![CDATA[>]]>"])
def test_a_deletion_cannot_spell_the_end_of_cdata(target):
    saved = opened(version_1(f"<target>{target}</target>")).to_bytes(["]]>"])
    assert read_document(saved, "a.xlf").lines == ("]]>",)


def test_a_segmented_source_is_kept_in_step():
    xml = version_1(
        "<source>雨だ。傘だ。</source><seg-source><mrk>雨だ。</mrk><mrk>傘だ。</mrk></seg-source>",
        source="ja",
        target="en",
    )
    assert opened(xml).to_bytes(["雪だ。傘だ。"]).decode() == xml.replace("雨", "雪")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("▣", "", "inline tag"),
        ("蓋", "▣", "inline tag"),
        ("蓋", "蓋\n", "one segment"),
        ("\n", "", "one segment"),
        ("商標", "標", "locked"),
        ("蓋", "\x07", "U+0007"),
    ],
)
def test_what_xliff_cannot_hold_is_refused(typist, old, new, cause):
    assert cause in typist(opened(VERSION_2)).replace(old, new).en


def test_a_missing_target_is_refused_and_an_empty_one_is_filled():
    xml = version_1("<source>a</source>", "<source>b</source><target state='new'/>")
    assert "no translation" in opened(xml).admit(["甲", ""]).en
    assert opened(xml).to_bytes(["", "乙"]).decode() == xml.replace("'new'/>", "'new'>乙</target>")


@pytest.mark.parametrize(("declared", "codec"), [("Shift_JIS", "cp932"), ("UTF-16", "utf-16"), ("EUC-JP", "euc_jp")])
def test_the_encoding_is_kept_and_its_declaration_stays_true(declared, codec):
    xml = version_1("<source>a</source><target>雨です</target>")
    document = read_document(xml.replace("UTF-8", declared).encode(codec), "a.xlf")
    assert document.to_bytes(["雪です"]) == xml.replace("UTF-8", declared).replace("雨", "雪").encode(codec)
    assert document.to_bytes(["雨です"], SaveOptions(encoding="utf-8")) == xml.encode()


@pytest.mark.parametrize(
    ("xml", "cause"),
    [
        (version_1("<target>&b;</target>", prolog='<!DOCTYPE x [<!ENTITY a "あ"><!ENTITY b "&a;&a;">]>'), "entities"),
        (version_1("<target>&a;</target>", prolog='<!DOCTYPE x [<!ENTITY a SYSTEM "other.txt">]>'), "entities"),
        (version_1("<target>&a;</target>", prolog='<!DOCTYPE x SYSTEM "other.dtd">'), "entities"),
        (version_1("<target>あ</target>")[:-9], "damaged XML"),
        ("<html>あ</html>", "not XLIFF"),
        (version_1("<source>a</source><target>b</target>", target="fr"), "no Japanese side"),
    ],
)
def test_bad_files_are_refused_with_their_cause(xml, cause):
    with pytest.raises(ProofreaderError, match=cause):
        opened(xml)


INLINE = [
    *[
        "あい",
        "𠮷é",
        "]",
        "] >",
        "&amp;",
        "&#x3042;",
        "&#13;",
        "\r\n",
        "▣",
        "<!-- c -->",
        "<![CDATA[a&]]]>",
        "<![CDATA[>]]>",
    ],
    *['<g id="1">う</g>', '<x id="2" equiv-text="a>b"/>', "<ph>{0}<sub>え</sub></ph>", "<bpt>b</bpt>", "<g/>"],
]


@given(st.data(), st.lists(st.lists(st.sampled_from(INLINE), max_size=6).map("".join), min_size=1, max_size=3))
def test_edits_are_read_back_and_every_tag_stays(typist, data, targets):
    xml = version_1(*(f"<source>s</source><target>{target}</target>" for target in targets))
    document = opened(xml)
    assert document.to_bytes(document.lines) == xml.encode()
    lines = typist(document).scribble(data, "字<&]]>\u2028\n▣")
    saved = document.to_bytes(lines)
    assert list(read_document(saved, "a.xlf").lines) == lines
    before, after = ([(e.tag, e.items()) for e in etree.fromstring(file).iter()] for file in (xml.encode(), saved))
    assert before == after


def marked(*texts):
    return " ".join(f'<mrk mtype="seg" mid="{mid}">{text}</mrk>' for mid, text in enumerate(texts, 1))


def notices(document):
    return [(notice.code, notice.line) for notice in document.notices(document.lines)]


@pytest.mark.parametrize(
    ("deleted", "added"),
    [('mtype="x-sdl-deleted"', 'mtype="x-sdl-added"'), ('mq:tctype="del"', 'mq:tctype="ins"')],
)
def test_tracked_changes_are_read_as_accepted_and_stay(deleted, added):
    xml = version_1(f"<target>{marked(f'<mrk {deleted}>ﾃﾚﾋﾞ</mrk><mrk {added}>ﾗｼﾞｵ</mrk>を消す')}</target>")
    document = opened(xml)
    assert document.lines == ("ﾗｼﾞｵを消す",)
    assert document.to_bytes(["ラジオを消す"]).decode() == xml.replace("ﾗｼﾞｵ", "ラジオ")


def test_each_segment_mark_is_a_line_with_its_source():
    source = f"<source>Sit. Wait. Go.</source><seg-source>{marked('Sit.', 'Wait.', 'Go.')}</seg-source>"
    xml = version_1(f'{source}<target>{marked("座る。", "待つ。")}<mrk mtype="seg" mid="3"/></target>', source)
    document = opened(xml)
    assert document.lines == ("座る。", "待つ。", "", "", "", "")
    assert [document.counterpart(line) for line in range(6)] == ["Sit.", "Wait.", "Go."] * 2
    assert notices(document) == [("untranslated", 3)]
    saved = document.to_bytes(["座る。", "少し待つ。", "行く。", "", "", ""]).decode()
    assert saved == xml.replace("待つ", "少し待つ").replace('"3"/>', '"3">行く。</mrk>')


def test_text_outside_the_segment_marks_is_checked_too():
    assert opened(version_1(f"<target>前置き{marked('本文', '結び')}</target>")).lines == ("前置き", "本文", "結び")


def test_the_segments_of_a_source_are_kept_in_step():
    unit = f"<source>雨だ。 <g>傘</g>だ。</source><seg-source>{marked('雨だ。', '傘だ。')}</seg-source>"
    xml = version_1(unit, source="ja", target="en")
    assert opened(xml).to_bytes(["雨だ。", "日傘だ。"]).decode() == xml.replace("傘", "日傘")


def test_locked_segments_are_left_alone_and_noticed(prose):
    definitions = '<sdl:seg-defs><sdl:seg id="1"/><sdl:seg id="2" locked="true"/></sdl:seg-defs>'
    xml = version_1(f"<target>{marked('開く', '閉じる')}</target>{definitions}", "<target>止める</target>")
    document = opened(xml.replace("id='1' ", 'mq:locked="locked"'))
    assert prose(document) == ["開く", "□", "□"]
    assert notices(document) == [("locked", 2)]
    assert [document.holds(line, ["別"]) for line in range(3)] == [True, False, False]


@pytest.mark.parametrize(
    ("unit", "lines"),
    [
        ('><segment><source>名は<sm id="a" translate="no"/>ｱｲ<em startRef="a"/>だ</source></segment>', ["名は▣だ"]),
        (
            '><segment><source>名は<sm id="a" translate="no"/>ｱ</source></segment>'
            '<segment><source>ｲ<em startRef="a"/>だ</source></segment>',
            ["名は▣", "▣だ"],
        ),
        (' translate="no"><segment><source>ｱｲ<mrk translate="yes">の名</mrk></source></segment>', ["▣の名"]),
    ],
)
def test_what_is_not_to_be_translated_is_one_mark(unit, lines):
    document = opened(f'<xliff srcLang="ja"><file><unit{unit}</unit></file></xliff>')
    assert list(document.lines) == lines
    edited = [*lines[:-1], lines[-1].replace("▣", "▣など")]
    assert list(read_document(document.to_bytes(edited), "a.xlf").lines) == edited


@pytest.mark.parametrize(
    ("stored", "recovered"),
    [
        ("すぐ開く。 旧閉じる。 止める。", ["すぐ開く。", "閉じる。", "止める。"]),
        # Edits in deleted text, between segments and in a locked one have no place in today's lines.
        ("開く。 新閉じる。 止める。", None),
        ("開く。 と旧閉じる。 止める。", None),
        ("開く。 旧閉じる。 止めた。", None),
    ],
)
def test_recovery_data_with_a_line_for_each_unit_is_recovered_whole(stored, recovered):
    target = marked("開く。", '<mrk mtype="x-sdl-deleted">旧</mrk>閉じる。', "止める。")
    xml = version_1(f'<target>{target}</target><sdl:seg-defs><sdl:seg id="3" locked="true"/></sdl:seg-defs>')
    state = opened(xml).recovery_state(opened(xml).lines) | {"lines": [stored], "owners": [0]}
    del state["layout"]
    document, lines = restore_document(xml.encode(), state)
    assert lines == (recovered or [stored])
    again, same = restore_document(xml.encode(), document.recovery_state(lines))
    assert (same, again.to_bytes(same)) == (lines, document.to_bytes(lines))
