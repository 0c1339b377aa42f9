import json
import os
import subprocess
import sys

import pytest

from proofreader.cli import main
from proofreader.engine.runner.checker import Checker


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def call(*arguments, **files):
        for name, text in files.items():
            (tmp_path / f"{name}.txt").write_bytes(text if isinstance(text, bytes) else text.encode())
        try:
            status = main(arguments)
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return call


def test_check_as_json(run):
    status, out, err = run("check", "--format", "json", "a.txt", a="見出し\n𠮷田はずーっと待つ。\n")
    ((path, (finding,), depth),) = [file.values() for file in json.loads(out)["files"]]
    assert (status, path, depth, err) == (0, "a.txt", "quick", "")
    assert "ずっと" in finding.pop("message")
    assert finding == {
        "kind": "colloquial",
        "family": "expressive",
        "rule": "stretched-vowel",
        "severity": "hint",
        "line": 2,
        "start": 3,
        "end": 7,
        "text": "ずーっと",
        "count": 1,
        "suggestions": [{"text": "ずっと", "safe": False}],
    }


def test_check_for_a_person_gives_place_and_excerpt_and_status_1_on_an_error(run):
    status, out, _ = run("check", "a.txt", a="古いコンピユーターを\x1b[31m売る。")
    assert status == 1
    assert out.startswith("a.txt:1:3: error typo: ")
    assert "古い⟦コンピユーター⟧を" in out
    assert "\x1b" not in out


def test_messages_in_japanese(run):
    assert "話し言葉" in run("check", "--language", "ja", "a.txt", a="ずーっと雨だ。")[1]


@pytest.mark.parametrize("content", [None, b"\x7fELF\x02\x01\x00\x00\x00\x00\x00\x03", b"\x81\x20\xff\xfd\x85\xfe\x80"])
def test_a_bad_file_gets_one_line_and_does_not_stop_the_others(run, content):
    files = {"good": "ずーっと雨だ。"} | ({"bad": content} if content else {})
    status, out, err = run("check", "--format", "json", "bad.txt", "good.txt", **files)
    report = json.loads(out)
    assert (status, err.count("\n"), "bad.txt" in err) == (2, 1, True)
    assert [(f["path"], len(f["findings"])) for f in report["files"]] == [("good.txt", 1)]
    assert [error["path"] for error in report["errors"]] == ["bad.txt"]


def test_a_crash_does_not_look_like_a_result(run, monkeypatch):
    monkeypatch.setattr(Checker, "assemble", lambda *_: 1 / 0)
    status, out, err = run("check", "a.txt", a="雨だ。")
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert "ZeroDivisionError" in err


@pytest.mark.parametrize(
    "arguments",
    [
        ["check"],
        ["check", "--profile", "poet", "a.txt"],
        ["check", "--disable", "nope", "a.txt"],
        ["chekc", "a.txt"],
        ["fix", "a.txt"],
    ],
)
def test_bad_usage_gets_one_line(run, arguments):
    status, out, err = run(*arguments, a="雨だ。")
    assert (status, out, err.count("\n")) == (2, "", 1)


def test_a_rule_can_be_disabled_by_its_listed_id(run):
    assert "stretched-vowel" in [rule["id"] for rule in json.loads(run("rules", "--format", "json")[1])["rules"]]
    assert "Marks: 0" in run("check", "--disable", "stretched-vowel", "a.txt", a="ずーっと雨だ。")[1]


def test_fix_keeps_encoding_and_line_ends_and_the_input(run, tmp_path):
    source = "誰でも利用することができる。\r\nずーっと雨だ。\r\n".encode("cp932")
    assert run("fix", "a.txt", "-o", "b.txt", a=source)[0] == 0
    assert (tmp_path / "b.txt").read_bytes() == "誰でも利用できる。\r\nずーっと雨だ。\r\n".encode("cp932")
    assert (tmp_path / "a.txt").read_bytes() == source


def test_fix_refuses_to_track_changes_in_plain_text(run, tmp_path):
    status, _, err = run("fix", "a.txt", "-o", "b.txt", "--track-changes", a="雨だ。")
    assert (status, ".docx" in err, (tmp_path / "b.txt").exists()) == (2, True, False)


def test_bunsetsu_gives_one_list_for_each_line(run):
    out = run("bunsetsu", "--format", "json", "a.txt", a="猫が眠る。\n\n犬も眠る。\n")[1]
    assert json.loads(out) == {"lines": [["猫が", "眠る。"], [], ["犬も", "眠る。"]]}


def test_a_pipe_works_in_an_ascii_locale_without_qt():
    command = [sys.executable, "-X", "importtime", "-m", "proofreader", "fix", "-", "-o", "-"]
    environment = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = subprocess.run(command, input="利用することができる。\n".encode(), capture_output=True, env=environment)
    assert done.stdout.decode() == "利用できる。\n"
    assert b"PySide6" not in done.stderr
