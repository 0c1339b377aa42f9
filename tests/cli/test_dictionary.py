import pytest

from proofreader.cli import main
from proofreader.workspace.stores import word_store


def listed(capsys, *arguments):
    capsys.readouterr()
    assert main(["dictionary", "list", *arguments]) == 0
    return capsys.readouterr().out


def test_words_are_added_searched_shared_and_removed(tmp_path, capsys):
    assert main(["dictionary", "add", "ズモる", "--class", "godan"]) == 0
    assert main(["dictionary", "add", "眠債", "--reading", "みんさい"]) == 0
    assert listed(capsys, "みん") == "眠債\tnoun\tミンサイ\n"
    assert main(["dictionary", "export", str(tmp_path / "a.csv")]) == 0
    assert main(["dictionary", "import", str(tmp_path / "a.csv"), "--folder", str(tmp_path)]) == 0
    assert main(["dictionary", "remove", "眠債"]) == 0
    assert listed(capsys) == "ズモる\tgodan\tズモル\n"
    assert listed(capsys, "--folder", str(tmp_path)) == "ズモる\tgodan\tズモル\n眠債\tnoun\tミンサイ\n"


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["import", "bad.csv"], "bad.csv:2: "),
        (["remove", "眠債", "窓活"], "“窓活” is not in"),
        (["add"], "needs at least one word"),
        (["add", "窓活", "--folder", "gone"], "no such folder"),
        (["export"], "exactly one file"),
    ],
)
def test_a_failure_leaves_the_dictionary_whole(tmp_path, capsys, monkeypatch, arguments, complaint):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "bad.csv").write_text("窓活,noun\n窓活,godan\n", encoding="utf-8")
    main(["dictionary", "add", "眠債"])
    assert main(["dictionary", *arguments]) == 2
    assert complaint in capsys.readouterr().err
    assert [word.lemma for word in word_store().read()] == ["眠債"]
