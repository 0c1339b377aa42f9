import json

import pytest

from proofreader.cli import main
from proofreader.tools.report import html_report


@pytest.fixture
def issue(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write(files):
        for name, content in files.items():
            path = tmp_path / "issue" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content if isinstance(content, bytes) else content.encode())

    return write


@pytest.fixture
def check(capsys):
    def run(*arguments):
        status = main(["check", "--format", "json", *arguments])
        return status, json.loads(capsys.readouterr().out)

    return run


def marks(result):
    return [[(f["line"], f["text"], f["rule"]) for f in file["findings"]] for file in result["files"]]


SERVERS = {"1.txt": "サーバーを止めた。\nサーバーを替えた。\n", "2.txt": "見出し\n\n古いサーバを捨てた。\n"}


def test_spellings_are_compared_across_a_folder_but_not_across_files_given_one_by_one(issue, check):
    issue(SERVERS)
    _, together = check("issue")
    assert marks(together) == [[], [(3, "サーバ", "variant-katakana")]]
    (headword,) = together["issues"][0]["variants"]
    assert [(s["text"], list(s["files"].values())) for s in headword["spellings"]] == [
        ("サーバー", [2]),
        ("サーバ", [1]),
    ]
    _, apart = check("issue/1.txt", "issue/2.txt")
    assert (marks(apart), list(apart)) == ([[], []], ["files"])


def test_names_are_compared_across_a_folder(issue, check):
    issue({"a.txt": "渡辺真理さんに聞いた。渡辺真理さんは笑った。", "b.txt": "写真は渡邊真理さんが撮った。"})
    _, result = check("issue")
    assert marks(result) == [[], [(1, "渡邊真理", "person-spelt-two-ways")]]
    assert {name["text"]: name["count"] for name in result["issues"][0]["names"]} == {"渡辺真理": 2, "渡邊真理": 1}


def test_a_bracket_is_not_closed_by_the_next_article(issue, check):
    issue({"a.txt": "彼は「もう行くと言った。", "b.txt": "それで終わりだ」と聞いた。"})
    assert marks(check("issue")[1]) == marks(check("issue/a.txt", "issue/b.txt")[1]) != [[], []]


def test_only_manuscripts_are_taken_in_the_order_of_their_numbers(issue, check, tmp_path):
    others = [
        "~$記事.docx",
        ".a.txt",
        ".proofreader/b.txt",
        "words.tsv",
        "prh.yml",
        "2.txt.queries.json",
        "2-sentences.txt",
    ]
    issue(dict.fromkeys(others, "version: 1\nrules: []\n") | dict.fromkeys(["10.txt", "2.txt", "連載/1.md"], "雨だ。"))
    issue({"校正.html": html_report("2.txt", ["雨だ。"], [], "ja"), "annual-report.html": "<p>雨だ。</p>"})
    issue({"規則.txt": "使わない表記\t使う表記\n子供\t子ども\n"})
    status, result = check("issue", "--style", "issue/規則.txt")
    names = [(tmp_path / file["path"]).relative_to(tmp_path / "issue").as_posix() for file in result["files"]]
    assert (status, names) == (0, ["2.txt", "10.txt", "annual-report.html", "連載/1.md"])


def test_a_file_that_cannot_be_read_is_named_and_the_rest_is_checked(issue, check):
    issue(SERVERS | {"0.docx": b"PK\x03\x04broken", "old.doc": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)})
    status, result = check("issue")
    assert (status, [error["path"][6:] for error in result["errors"]]) == (2, ["0.docx", "old.doc"])
    assert marks(result) == [[], [(3, "サーバ", "variant-katakana")]]


def test_a_folder_without_manuscripts_is_not_clean(issue, check):
    issue({"photo.jpg": b"\xff\xd8"})
    assert check("issue") == (2, {"files": [], "errors": [{"path": "issue", "message": "issue: holds no manuscripts"}]})


def test_the_table_is_printed_for_people(issue, capsys):
    issue(SERVERS)
    main(["check", "issue"])
    assert "    サーバー ×2: 1.txt 2\n    サーバ ×1: 2.txt 1\n" in capsys.readouterr().out
