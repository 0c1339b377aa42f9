import errno
import os
import sys
from pathlib import Path

import pytest

from proofreader.engine.core import atomic
from proofreader.engine.core.atomic import write_atomically
from proofreader.engine.core.messages import ProofreaderError


def test_a_full_disk_leaves_the_old_file_whole_and_no_litter(tmp_path, monkeypatch):
    path = tmp_path / "a.txt"
    path.write_bytes(b"old")

    def full(_):
        raise OSError(errno.ENOSPC, "No space left")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(ProofreaderError, match="the disk is full"):
        write_atomically(path, b"new")
    assert [(p.name, p.read_bytes()) for p in tmp_path.iterdir()] == [("a.txt", b"old")]


@pytest.mark.skipif(sys.platform == "win32", reason="a folder cannot be opened")
def test_the_new_text_and_then_its_name_reach_the_disk(tmp_path, monkeypatch):
    path, flushed = tmp_path / "a.txt", []
    monkeypatch.setattr(os, "fsync", lambda descriptor: flushed.append((os.fstat(descriptor).st_ino, path.exists())))
    write_atomically(path, b"new")
    assert flushed == [(path.stat().st_ino, False), (tmp_path.stat().st_ino, True)]


def test_a_missing_folder_is_named(tmp_path):
    with pytest.raises(ProofreaderError, match="its folder does not exist"):
        write_atomically(tmp_path / "gone" / "a.txt", b"new")


@pytest.mark.skipif(sys.platform == "win32", reason="POSIX links and modes")
def test_a_link_and_the_permissions_are_kept(tmp_path):
    target, link = tmp_path / "a.txt", tmp_path / "link.txt"
    target.write_bytes(b"old")
    target.chmod(0o640)
    link.symlink_to(target)
    write_atomically(link, b"new")
    assert (link.is_symlink(), target.read_bytes(), target.stat().st_mode & 0o777) == (True, b"new", 0o640)


@pytest.fixture
def path(tmp_path):
    (tmp_path / "manuscript.docx").write_bytes(b"old text")
    return tmp_path / "manuscript.docx"


@pytest.fixture
def other_name(path):
    path.with_name("other").hardlink_to(path)
    return path.with_name("other")


def test_a_hard_link_sees_the_new_text(path, other_name):
    write_atomically(path, b"new")
    assert [p.read_bytes() for p in path.parent.iterdir()] == [b"new", b"new"]


@pytest.mark.parametrize(("failing", "left"), [({2}, {b"old text"}), ({2, 3}, {b"old text", b"new"})])
def test_a_failure_in_place_puts_the_old_text_back_or_keeps_the_draft(path, other_name, monkeypatch, failing, left):
    calls = []

    def sync(_):
        calls.append(None)
        if len(calls) in failing:
            raise OSError(errno.EIO, "I/O error")

    monkeypatch.setattr(os, "fsync", sync)
    with pytest.raises(ProofreaderError, match="the new text is in" if b"new" in left else "I/O error$"):
        write_atomically(path, b"new")
    assert {p.read_bytes() for p in path.parent.iterdir()} == left


@pytest.mark.skipif(sys.platform != "linux", reason="Python has extended attributes only on Linux")
def test_extended_attributes_are_kept(path):
    try:
        os.setxattr(path, "user.status", b"proofed")
    except OSError:
        pytest.skip("this file system has none")
    write_atomically(path, b"new")
    assert (path.read_bytes(), os.getxattr(path, "user.status")) == (b"new", b"proofed")


@pytest.mark.skipif(sys.platform == "win32" or os.geteuid() != 0, reason="only root can give a file away")
@pytest.mark.parametrize("may_give_away", [True, False])
def test_the_owner_and_the_group_are_kept(path, monkeypatch, may_give_away):
    def refuse(*_):
        raise PermissionError(errno.EPERM, "not permitted")

    os.chown(path, 1201, 1202)
    if not may_give_away:
        monkeypatch.setattr(os, "chown", refuse)
    write_atomically(path, b"new")
    assert (path.read_bytes(), path.stat().st_uid, path.stat().st_gid) == (b"new", 1201, 1202)


@pytest.fixture
def hold(monkeypatch):
    """Makes replacing fail so many times, as it does on Windows while another program has the file open."""
    failures, replace = [], Path.replace
    violation = PermissionError(errno.EACCES, "Access is denied")
    violation.winerror = 5

    def replace_unless_held(draft, target):
        if failures:
            raise failures.pop()
        return replace(draft, target)

    monkeypatch.setattr(Path, "replace", replace_unless_held)
    monkeypatch.setattr(atomic, "_RETRY_SECONDS", (0, 0, 0))
    return lambda times: failures.extend([violation] * times)


def test_a_file_held_for_a_moment_is_saved(path, hold):
    hold(3)
    write_atomically(path, b"new")
    assert path.read_bytes() == b"new"


@pytest.mark.parametrize(("beside", "program"), [("~$nuscript.docx", "Word"), ("notes.txt", "another program")])
def test_a_file_that_stays_open_is_named_as_such(path, hold, beside, program):
    path.with_name(beside).touch()
    hold(9)
    with pytest.raises(ProofreaderError, match=f"it is open in {program}"):
        write_atomically(path, b"new")
    assert {p.read_bytes() for p in path.parent.iterdir()} == {b"old text", b""}
