import subprocess

import run


def test_without_the_right_to_install_it_prints_the_exact_line(monkeypatch, capsys):
    monkeypatch.setattr(run, "is_present", lambda need: need not in ("xcb-cursor", run.FONT))
    monkeypatch.setattr(run, "as_administrator", lambda: None)
    monkeypatch.setattr(run.shutil, "which", lambda tool: tool == "dnf")
    run.install_system_packages()
    assert "sudo sh -c 'dnf install -y xcb-util-cursor google-noto-sans-cjk-fonts'" in capsys.readouterr().err


def test_with_the_right_it_installs_only_what_is_missing(monkeypatch):
    commands = []
    monkeypatch.setattr(run, "is_present", lambda need: need != "EGL")
    monkeypatch.setattr(run, "as_administrator", list)
    monkeypatch.setattr(run.shutil, "which", lambda tool: tool == "apt-get")
    monkeypatch.setattr(subprocess, "run", lambda c, **_: commands.append(c) or subprocess.CompletedProcess(c, 0))
    run.install_system_packages()
    assert [command[-1] for command in commands] == ["apt-get update && apt-get install -y libegl1"]


def test_an_environment_under_a_japanese_path_finds_the_project_in_any_locale(tmp_path, monkeypatch):
    root = tmp_path / "ドキュメント" / "校正"
    packages = root / ".venv/Lib/site-packages"
    packages.mkdir(parents=True)
    (packages / "_proofreader.pth").write_text(str(root), encoding="utf-8")
    monkeypatch.setattr(run, "ROOT", root)
    monkeypatch.setattr(run, "ENVIRONMENT", root / ".venv")
    run.make_link_relative()
    assert (packages / (packages / "_proofreader.pth").read_text("ascii").strip()).resolve() == root
