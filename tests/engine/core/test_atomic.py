import errno
import os
import sys

import pytest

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
