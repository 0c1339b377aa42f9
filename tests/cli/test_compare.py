import json

import pytest

from proofreader.cli import main
from proofreader.formats import SaveOptions, read_document
from tests.ui.files.test_saving import word_file

ORIGINAL = ["港の朝は早く、競りの声が倉庫に響く。", "坂の上のパン屋は、祖母の代から続いている。", "夜は提灯がともる。"]
CORRECTED = [ORIGINAL[0].replace("倉庫", "市場"), ORIGINAL[1].replace("祖母", "祖父"), ORIGINAL[2]]
PROOF = "港の朝は早く、競りの声が市\n場に響く。\n坂の上のパン屋は、祖母の代\nから続いている。\n夜は電灯がともる。\n"


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {"first": "\n".join(ORIGINAL), "edited": "\n".join(CORRECTED), "proof": PROOF}.items():
        (tmp_path / f"{name}.txt").write_text(text, encoding="utf-8")
    return lambda *arguments: (main(["compare", *arguments]), *capsys.readouterr())


def test_changes_have_their_line_in_the_new_version(run):
    status, out, _ = run("first.txt", "proof.txt", "--format", "json")
    assert (status, list(json.loads(out))) == (0, ["changes"])
    listed = [(change["line"], change["old"], change["new"]) for change in json.loads(out)["changes"]]
    assert listed == [(1, "倉庫", "市場"), (5, "提灯", "電灯")]


def test_three_files_say_which_corrections_were_made(run):
    assert run("edited.txt", "proof.txt", "--original", "first.txt")[1].splitlines() == [
        "proof.txt:1:13: Made: 港の朝は早く、競りの声が⟦倉庫 → 市場⟧に響く。坂の上のパン屋は、祖",
        "proof.txt:3:10: Not made: 場に響く。坂の上のパン屋は、⟦祖母 → 祖父⟧の代から続いている。夜は電灯",
        "proof.txt:5:3: Changed: 祖母の代から続いている。夜は⟦提灯 → 電灯⟧がともる。",
        "Corrections made: 1 of 2. Not made: 1. Made differently: 0. Other changes: 1.",
    ]


def test_tracked_changes_are_the_corrections(run, tmp_path):
    word = read_document(word_file(*ORIGINAL), "a.docx")
    word.save(tmp_path / "red.docx", [*CORRECTED[:2], "行を足した。", CORRECTED[2]], SaveOptions(track_changes=True))
    result = json.loads(run("red.docx", "proof.txt", "--format", "json")[1])
    assert [(c["old"], c["new"], c["verdict"]) for c in result["corrections"]] == [
        ("倉庫", "市場", "made"),
        ("祖母", "祖父", "not-made"),
        ("", "行を足した。", "not-made"),
    ]
    assert [change["new"] for change in result["other_changes"]] == ["電灯"]


def test_hidden_text_in_a_word_file_is_no_correction(run, tmp_path):
    hidden = "</w:t></w:r><w:r><w:rPr><w:vanish/></w:rPr><w:t>要確認"
    word = read_document(word_file(*ORIGINAL[:2], ORIGINAL[2] + hidden), "a.docx")
    lines = [CORRECTED[0], "行を足した。", *word.lines[1:]]
    word.save(tmp_path / "red.docx", lines, SaveOptions(track_changes=True))
    result = json.loads(run("red.docx", "proof.txt", "--format", "json")[1])
    assert [correction["new"] for correction in result["corrections"]] == ["市場", "行を足した。"]


def test_a_missing_version_is_named(run):
    assert run("first.txt", "gone.txt") == (2, "", "proofreader: gone.txt: no such file\n")
