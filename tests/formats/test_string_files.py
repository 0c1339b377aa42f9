"""PO, JSON and TMX."""

import json

import polib
import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.cli import main
from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats import SaveOptions, read_document

PO = r"""# ｶﾒﾗの訳
msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\n"

msgctxt "ｶﾒﾗ"
msgid "Open the camera"
msgstr ""
"\"前\"のｶﾒﾗを\n"
"開く"

msgid "One file"
msgid_plural "%d files"
msgstr[0] "%d件"

msgid "Quit"
msgstr ""

#~ msgid "Old"
#~ msgstr "ｶﾒﾗ"
"""
JSON = {"ｶﾒﾗ": {"label": 'ｶﾒﾗを"開く"\n𠮷', "itemId": "ｶﾒﾗ", "tags": ["屋外", "out", 1]}}
TMX = """<?xml version="1.0" encoding="UTF-16"?><!DOCTYPE tmx SYSTEM "tmx14.dtd"><tmx><body><tu tuid="ｶﾒﾗ">
<note>ｶﾒﾗ</note><tuv xml:lang="en"><seg>Open it</seg></tuv>
<tuv xml:lang="JA-JP"><seg><bpt i="1">&lt;b></bpt>ｶﾒﾗ<ept i="1">&lt;/b></ept>を<ph>1</ph>開く</seg></tuv>
</tu></body></tmx>"""


def test_a_catalogue_shows_its_translations():
    document = read_document(PO.encode(), "-")
    assert document.lines == ('"前"のｶﾒﾗを\u2028開く', "%d件", "")
    assert [document.counterpart(line) for line in range(3)] == ["Open the camera", "One file", "Quit"]
    assert [(notice.code, notice.line) for notice in document.notices(document.lines)] == [("untranslated", 3)]
    assert "charset=EUC-JP" in document.to_bytes(document.lines, SaveOptions(encoding="euc-jp")).decode("euc_jp")


def test_japanese_ids_are_checked_but_never_changed(prose):
    document = read_document('msgid "ｶﾒﾗを開く"\nmsgstr "Open"\n'.encode(), "a.po")
    assert prose(document) == ["カメラを開く"]
    assert "msgid" in document.admit(["カメラを開く"]).en


def test_json_shows_its_japanese_values():
    document = read_document(json.dumps(JSON).encode(), "-")
    assert document.lines == ('ｶﾒﾗを"開く"\u2028𠮷', "ｶﾒﾗ", "屋外")
    assert document.location(2) == "ｶﾒﾗ.tags"
    assert document.to_bytes([*document.lines[:2], "屋内"]).isascii()


def test_a_memory_shows_its_japanese_side():
    document = read_document(TMX.encode("utf-16"), "-")
    assert (document.lines, document.counterpart(0)) == (("ｶﾒﾗを▣開く",), "Open it")


@pytest.mark.parametrize(
    ("name", "text", "codec", "mended"),
    [
        ("a.po", PO, "utf-8", "ｶﾒﾗを"),
        ("a.json", json.dumps(JSON, ensure_ascii=False, indent=1), "utf-8", "ｶﾒﾗを"),
        ("a.tmx", TMX, "utf-16", "ｶﾒﾗ<ept"),
    ],
)
def test_fix_changes_no_id_key_or_comment(tmp_path, name, text, codec, mended):
    (path := tmp_path / name).write_bytes(text.encode(codec))
    assert main(["fix", str(path), "-o", str(path)]) == 0
    assert path.read_bytes() == text.replace(mended, mended.replace("ｶﾒﾗ", "カメラ")).encode(codec)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.po", 'msgid "a"\nmsgstr "閉じ忘れ\n', "PO file at line 2"),
        ("a.json", '{\n// 注\n"a": "文"}', "JSON at line 2"),
        ("a.json", "[" * 100_000, "nested too deeply"),
        ("a.tmx", "<tmx><tu>", "damaged XML"),
        ("a.tmx", "ただの文", "not TMX"),
    ],
    ids=range(5),
)
def test_damage_is_named(name, text, cause):
    with pytest.raises(ProofreaderError, match=cause):
        read_document(text.encode(), name)


TYPED = '字n"\\\t\u2028\n'


@given(st.data())
def test_edits_of_a_catalogue_are_read_back_by_another_reader(typist, data):
    document = read_document(PO.encode(), "a.po")
    lines = typist(document).scribble(data, TYPED)
    entries = [entry for entry in polib.pofile(document.to_bytes(lines).decode()) if not entry.obsolete]
    assert [e.msgstr_plural.get(0, e.msgstr) for e in entries] == [line.replace("\u2028", "\n") for line in lines]


@given(st.data(), st.booleans())
def test_edits_of_json_are_read_back_by_another_reader(typist, data, in_ascii):
    document = read_document(json.dumps(JSON, ensure_ascii=in_ascii).encode(), "a.json")
    lines = typist(document).scribble(data, TYPED)
    label, _, tag = (line.replace("\u2028", "\n") for line in lines)
    assert json.loads(document.to_bytes(lines)) == {"ｶﾒﾗ": {"label": label, "itemId": "ｶﾒﾗ", "tags": [tag, "out", 1]}}
