import errno
import io
import os
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from proofreader.cli import main, terminal, wildcards

TEXT = "猫がずーっと寝ている。\n"


@pytest.fixture(autouse=True)
def manuscript(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("a.txt").write_text(TEXT, "utf-8")


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
def test_a_name_in_shift_jis_bytes_is_read_and_shown(capsys):
    name = os.fsdecode("表紙の原稿.txt".encode("cp932"))
    Path("a.txt").rename(name)
    assert [main(["report", name, "-o", output]) for output in ("r.html", "r.csv")] == [0, 0]
    assert "表紙の原稿.txt" in Path("r.html").read_text("utf-8")
    main(["check", name])
    assert "表紙の原稿.txt:1:3:" in capsys.readouterr().out


@pytest.mark.skipif(sys.platform != "linux", reason="needs a device that is always full")
def test_a_full_disk_on_standard_output_is_named(request):
    environment = os.environ | {"PYTHONPATH": str(request.config.rootpath)}
    with Path("/dev/full").open("wb") as full:
        command = [sys.executable, "-m", "proofreader", "length", "a.txt"]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, env=environment)
    assert (done.returncode, done.stderr) == (2, "proofreader: standard output cannot be written: the disk is full\n")


@pytest.mark.parametrize("arguments", [["check", "a.txt"], ["fix", "a.txt", "-o", "-"]])
@pytest.mark.parametrize("code", [errno.EPIPE, errno.EINVAL])
def test_a_closed_pipe_ends_the_command_quietly(capsys, monkeypatch, arguments, code):
    class ClosedPipe(io.StringIO):
        buffer = property(lambda self: self)

        def write(self, _):
            raise OSError(code, os.strerror(code))

    monkeypatch.setattr(sys, "stdout", ClosedPipe())
    assert (main(arguments), capsys.readouterr().err) == (130, "")


def test_a_command_works_without_any_stream(monkeypatch):
    for name in ("stdin", "stdout", "stderr"):
        monkeypatch.setattr(sys, name, None)
    assert main(["fix", "a.txt", "-o", "b.txt"]) == 0
    assert Path("b.txt").read_text("utf-8") == TEXT
    assert main(["check", "-"]) == 2


def test_progress_uses_no_escape_sequence(capsys, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    terminal.show_progress("50%")
    assert capsys.readouterr().err.replace(" ", "") == "\r\r50%"


def test_wildcards_are_expanded_where_the_shell_leaves_them(capsys, monkeypatch):
    for name in ("[初校]1.txt", "[初校]2.txt", "~$a.txt"):
        Path(name).write_text(TEXT, "utf-8")
    monkeypatch.setattr(wildcards, "SHELL_EXPANDS", False)
    assert wildcards.expanded(["[初校]?.txt", "-", "*.md"]) == ["[初校]1.txt", "[初校]2.txt", "-", "*.md"]
    assert main(["check", "*.txt"]) == 0
    assert "Files checked: 3." in capsys.readouterr().out


def test_the_editor_has_an_entry_that_opens_no_console():
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert project["gui-scripts"] == {"proofreader-editor": f"{main.__module__}:{main.__name__}"}
