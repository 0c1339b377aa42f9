import random
import unicodedata

import pytest

from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats import ENCODINGS, SaveOptions, UndecodableError, UnencodableError, read_document

PROSE = "　朝の市場は、思ったよりも静かだった。\nコーヒーを片手に、Mapを広げる。\n"
CODECS = {
    "utf-8": "utf-8",
    "utf-8-sig": "utf-8-bom",
    "utf-16": "utf-16-le-bom",
    "utf-16-le": "utf-16-le",
    "utf-16-be": "utf-16-be",
    "utf-32": "utf-32-le-bom",
    "cp932": "cp932",
    "euc_jp": "euc-jp",
    "iso2022_jp": "iso-2022-jp",
}


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(("codec", "key"), CODECS.items())
def test_every_encoding_is_detected_and_kept(codec, key, line_end):
    text = PROSE.replace("\n", line_end)
    document = read_document(text.encode(codec), "a.txt")
    assert (document.encoding, document.other_encodings) == (key, ())
    assert list(document.lines) == PROSE.split("\n")
    assert document.to_bytes(document.lines) == text.encode(codec)
    edited = PROSE.replace("静か", "\nにぎやか")
    assert document.to_bytes(edited.split("\n")) == edited.replace("\n", line_end).encode(codec)


@pytest.mark.parametrize("codec", CODECS)
@pytest.mark.parametrize("text", ["はい、そうです。", "サーバーを再起動", "会議は十時から", "README を読む"])
def test_one_short_line_is_enough(codec, text):
    assert read_document(text.encode(codec), "a.txt").lines == (text,)


def test_japanese_after_a_long_stretch_of_ascii_decides():
    assert read_document(("id,name\n" * 9000 + PROSE).encode("euc_jp"), "a.txt").encoding == "euc-jp"


def test_half_width_katakana_in_cp932():
    assert read_document("ｺﾝﾋﾞﾆでﾊﾟﾝを買う".encode("cp932"), "a.txt").lines == ("ｺﾝﾋﾞﾆでﾊﾟﾝを買う",)


def test_an_ambiguous_encoding_is_named_and_can_be_chosen():
    data = "東京".encode("euc_jp")
    document = read_document(b"\xb1\xb2\xb3\xb4", "a.txt")
    assert {document.encoding, *document.other_encodings} >= {"cp932", "euc-jp"}
    assert read_document(b"\xb1\xb2\xb3\xb4", "a.txt", "Shift_JIS").lines == ("ｱｲｳｴ",)
    assert read_document(data, "a.txt", "EUC-JP").lines == ("東京",)


def test_utf16_that_is_also_ascii_is_named_as_a_rival():
    assert read_document("おとなたち".encode("utf-16-le"), "a.txt").other_encodings == ("utf-16-le",)
    assert read_document(b"1000", "a.txt").other_encodings == ()


def test_a_damaged_file_is_refused_with_its_line_not_read_as_mojibake():
    with pytest.raises(UndecodableError, match=r"a\.txt: is not valid UTF-8 at line 3"):
        read_document(PROSE.encode() + b"\xe3\x81" + PROSE.encode(), "a.txt")


@pytest.mark.parametrize(
    "data",
    [
        bytes(64),
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)),
        random.Random(1).randbytes(2000),
        b"\x81\xff\x80\xfe\xfd",
        "Le café était déjà fermé, hélas.".encode("latin-1"),
        "Привет, как твои дела сегодня?".encode("cp1251"),
    ],
)
def test_what_is_not_japanese_text_is_refused(data):
    with pytest.raises(ProofreaderError, match=r"binary|cannot be decoded"):
        read_document(data, "a.txt")


@pytest.mark.parametrize("text", ["", "plain\n", "🍣", "한국어 문장", "café", "a\x1b[0m", "文\x1a"])
def test_any_valid_utf8_opens(text):
    assert read_document(text.encode(), "a.txt").lines == tuple(text.split("\n"))


def test_an_unknown_encoding_name_lists_the_known_ones():
    with pytest.raises(ProofreaderError, match="cp932"):
        read_document(b"a", "a.txt", "klingon")


@pytest.mark.parametrize("codec", ["cp932", "euc_jp", "iso2022_jp"])
@pytest.mark.parametrize("character", ["𠮷", "🍣", "한"])
def test_a_character_that_does_not_fit_asks_for_utf8(codec, character):
    document = read_document(PROSE.encode(codec), "a.txt")
    with pytest.raises(UnencodableError) as raised:
        document.to_bytes([f"野{character}家"])
    assert raised.value.character == character
    assert document.to_bytes([character], SaveOptions(encoding="utf-8")) == character.encode()


def test_a_yen_sign_is_not_quietly_turned_into_a_backslash():
    with pytest.raises(UnencodableError):
        read_document(PROSE.encode("euc_jp"), "a.txt").to_bytes(["¥100"])


@pytest.mark.parametrize(("codec", "wave"), [("cp932", b"\x81\x60"), ("euc_jp", b"\xa1\xc1")])
def test_either_wave_dash_is_saved_as_the_wave_dash(codec, wave):
    assert read_document(PROSE.encode(codec), "a.txt").to_bytes(["〜～"]) == wave * 2


def test_decomposed_dakuten_are_composed_only_where_they_must_be():
    apart = unicodedata.normalize("NFD", "がぱ")
    assert read_document(PROSE.encode("cp932"), "a.txt").to_bytes([apart]) == "がぱ".encode("cp932")
    assert read_document(PROSE.encode(), "a.txt").to_bytes([apart]) == apart.encode()


def test_duplicate_cp932_codes_survive_on_an_edited_line():
    def spelt(text):
        return b"\xfb\xfc" + text.encode("cp932") + b"\xee\xe0\x87\x9a\x81\xe6\xfa\x5b\r\n"

    document = read_document(spelt("橋さんが来た"), "a.txt")
    assert document.lines[0] == "髙橋さんが来た髙∵∵∵"
    assert document.to_bytes(["髙橋さんも帰った髙∵∵∵", ""]) == spelt("橋さんも帰った")


def test_untouched_lines_keep_their_own_shift_sequences():
    old_style = b"\x1b$@" + "手紙です".encode("iso2022_jp")[3:-3] + b"\x1b(J\n"
    document = read_document(old_style + "返事です".encode("iso2022_jp"), "a.txt")
    assert document.to_bytes(["手紙です", "返信です"]) == old_style + "返信です".encode("iso2022_jp")


@pytest.mark.parametrize(
    "data",
    ["①まず髪を洗う".encode("euc_jis_2004"), b"\x1b$B-!" + "まず髪を洗う".encode("iso2022_jp")[3:]],
)
def test_circled_numbers_from_windows_are_read_and_kept(data):
    document = read_document(data, "a.txt")
    assert document.lines == ("①まず髪を洗う",)
    assert document.to_bytes(["①まず髪を洗う", "次に手"]).startswith(data + b"\n")


@pytest.mark.parametrize("key", ENCODINGS)
def test_a_document_can_be_saved_in_any_listed_encoding(key):
    saved = read_document(PROSE.encode(), "a.txt").to_bytes(PROSE.split("\n"), SaveOptions(encoding=key))
    assert list(read_document(saved, "a.txt", key).lines) == PROSE.split("\n")
