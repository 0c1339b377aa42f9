import json

from proofreader.cli import main
from proofreader.cli.verbs import mine
from proofreader.engine.core.settings import UserWord
from proofreader.workspace.stores import word_store


def lemmas(capsys):
    return [(word["lemma"], word["count"]) for word in json.loads(capsys.readouterr().out)["words"]]


def test_a_folder_is_mined_across_its_files_and_formats(tmp_path, capsys):
    (tmp_path / "sub").mkdir()
    (tmp_path / "a.txt").write_text("閉店でタピロスになった。\n", encoding="cp932")
    (tmp_path / "sub" / "b.md").write_text("妹の**タピロス**が深刻だ。\n", encoding="utf-8")
    (tmp_path / "photo.png").write_bytes(b"\x89PNG\0")
    assert main(["report", str(tmp_path / "a.txt"), "-o", str(tmp_path / "marks.html")]) == 0
    capsys.readouterr()
    assert main(["mine", str(tmp_path), "--format", "json"]) == 0
    assert lemmas(capsys) == [("タピロス", 2)]
    assert main(["mine", str(tmp_path)]) == 0
    assert capsys.readouterr().out == "タピロス  (noun, ×2)  閉店で【タピロス】になった。\nNew words found: 1.\n"
    word_store(tmp_path).add([UserWord("タピロス")])
    assert main(["mine", str(tmp_path), "--format", "json"]) == 0
    assert lemmas(capsys) == []


def test_a_large_file_is_read_in_blocks_and_a_bad_one_stops_nothing(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(mine, "_BLOCK_BYTES", 101)
    (tmp_path / "a.txt").write_text("閉店でタピロスになった。\n妹のタピロスが深刻だ。\n" * 9, encoding="utf-8")
    assert main(["mine", str(tmp_path / "gone.txt"), str(tmp_path / "a.txt"), "--format", "json"]) == 2
    output = capsys.readouterr()
    assert json.loads(output.out)["words"][0]["count"] == 18
    assert output.err.endswith("gone.txt: no such file\n")
