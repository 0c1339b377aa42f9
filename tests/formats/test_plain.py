import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.formats import SaveOptions, new_document, read_document

PIECES = ["雨", "のち", "｜晴《は》れ", "a", " ", "ｶﾞ", "\t", "\f", "\n", "\r\n", "\r"]


@given(
    st.data(),
    st.sampled_from(["utf-8", "utf-16-be", "cp932", "euc-jp", "iso-2022-jp"]),
    st.sampled_from(["a.txt", "a.md"]),
)
def test_edited_lines_are_read_back(typist, data, encoding, name):
    text = "".join(data.draw(st.lists(st.sampled_from(PIECES))))
    source = text.encode(encoding.replace("2022-jp", "2022-jp-ext"))
    document = read_document(source, name, encoding)
    assert document.to_bytes(document.lines) == source
    lines = typist(document).scribble(data, "あ字 \n")
    assert list(read_document(document.to_bytes(lines), name, encoding).lines) == lines


def test_mixed_line_ends_stay_with_their_lines():
    document = read_document("一\r\n二\n三\r\n四\r五".encode(), "a.txt")
    assert document.to_bytes(["零", "一", "二つ", "三", "四", "五"]) == "零\r\n一\r\n二つ\n三\r\n四\r五".encode()


def test_only_what_would_split_a_block_in_the_editor_ends_a_line():
    text = "一\u2028二\f三\xa0四\x85\v五\u2029六"
    document = read_document(text.encode(), "a.txt")
    assert document.lines == ("一\u2028二\f三\xa0四\x85\v五", "六")
    assert document.to_bytes([document.lines[0], "七"]) == text.replace("六", "七").encode()


@pytest.mark.parametrize(
    ("line", "read"),
    [
        ("蜻蛉《とんぼ》が飛ぶ", "蜻蛉が飛ぶ"),
        ("毎朝｜珈琲《コーヒー》を挽く", "毎朝珈琲を挽く"),
        ("あの|ひと《運命の人》だ", "あのひとだ"),
        ("［＃３字下げ］序［＃「序」は大見出し］", "序"),
        ("森※［＃「區＋鳥」、第3水準1-94-69］外", "森□外"),
        ("※［＃「木＋世」］《かじ》を取る", "□を取る"),
        ("字［＃「※［＃「木＋世」］」に傍点］だ", "字だ"),
        ("それは《《違う》》よ", "それは違うよ"),
        ("代表作《夜の港》を見た", "代表作《夜の港》を見た"),
        ("彼は《ありがとう》と書いた", "彼は《ありがとう》と書いた"),
        ("定価｜千円", "定価｜千円"),
    ],
)
def test_aozora_notation_is_seen_through(prose, line, read):
    assert prose(read_document(line.encode(), "a.txt")) == [read]


def test_the_legend_of_a_published_file_is_skipped(prose):
    text = "題\n-----\n【テキスト中に現れる記号について】\n《》：ルビ\n-----\n本文"
    assert prose(read_document(text.encode(), "a.txt")) == ["題", "-----", "", "", "-----", "本文"]


def test_dakuten_apart_and_half_width_katakana_read_as_the_word(prose):
    text = unicodedata.normalize("NFD", "硝子《がらす》のﾃﾞｻﾞｲﾝだ")
    assert prose(read_document(text.encode(), "a.txt")) == ["硝子のデザインだ"]


@pytest.mark.parametrize("text", ["雨\x01\n", "\x07\x08ok\n", "朝の雨\x1b\x02\x03\n夜\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "cp932", "utf-16-le-bom"])
def test_control_characters_that_are_saved_are_opened_again(text, encoding):
    saved = new_document().to_bytes(text.split("\n"), SaveOptions(encoding=encoding))
    assert "\n".join(read_document(saved, "a.txt").lines) == text


def test_a_nul_is_refused_as_it_is_typed():
    assert "U+0000" in new_document().admit(["雨\0"]).en
