import json

import pytest

import proofreader
from proofreader.cli import main
from proofreader.formats import read_document

SENTENCE = "あしたはデータをまとめておきます。"


def notices(text, name="a.txt"):
    document = read_document(text.encode(), name)
    return [(notice.code, notice.line) for notice in document.notices(document.lines)]


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("utf-8", "cp1252"),
        ("utf-8", "latin-1"),
        ("utf-8", "cp932"),
        ("cp932", "cp1252"),
        ("euc-jp", "cp1252"),
        ("euc-jp", "cp932"),
        ("iso-2022-jp", "ascii"),
    ],
)
def test_text_decoded_in_the_wrong_encoding_is_noticed(written, read):
    garbled = SENTENCE.encode(written).decode(read, "replace")
    assert notices(f"{SENTENCE}\n{garbled}\n{garbled}") == [("mojibake", 2)]


@pytest.mark.parametrize("text", ["", " \n", SENTENCE, "繧繝縁の畳", "ﾊｲ､ｿｳﾃﾞｽ､ﾃﾞﾊ､ﾏﾀ｡", "crème brûlée を¥500で"])
def test_sound_text_has_no_notice(text):
    assert notices(text) == []


def test_lost_characters_and_other_languages_are_noticed():
    assert notices("一行目\n森\ufffd外") == [("lost-characters", 2)]
    assert [(n.code, n.line) for n in proofreader.notices("Only English here.")] == [("no-japanese", None)]


def test_fix_leaves_garbled_lines_as_they_are(tmp_path):
    path = tmp_path / "a.txt"
    path.write_text(text := "縺薙ｌ縺ｯ ﾃｽﾄ 縺ｧ縺吶", encoding="utf-8")
    assert main(["fix", str(path), "-o", str(path)]) == 0
    assert path.read_text(encoding="utf-8") == text


@pytest.mark.parametrize(("verb", "output"), [("check", None), ("fix", "b.xlf"), ("report", "b.html")])
def test_the_verbs_tell_of_notices(tmp_path, capsys, verb, output):
    path = tmp_path / "a.xlf"
    unit = "<trans-unit><source>Rain</source></trans-unit>"
    path.write_text(f'<xliff><file target-language="ja">{unit * 2}</file></xliff>')
    more = ["-o", str(tmp_path / output)] if output else []
    assert main([verb, str(path), "--format", "json", "--language", "en", *more]) == 0
    out, err = capsys.readouterr()
    (notice,) = json.loads(out).get("files", [json.loads(out)])[0]["notices"]
    assert (notice["code"], notice["line"]) == ("untranslated", 1)
    assert notice["message"].endswith("(2 lines)")
    assert f"a.xlf:1: {notice['message']}" in err
