import os

import pytest

from proofreader.engine.core import cache

FILES = {"first": b"abcdefgh" * 100, "second": b"12345", "empty": b""}
DAMAGE = {
    "zeroed": lambda data: bytes(len(data)),
    "truncated": lambda data: data[:-1],
    "emptied": lambda data: b"",
    "lengthened": lambda data: data + b"\n",
    "first bit": lambda data: bytes([data[0] ^ 1]) + data[1:],
    "last bit": lambda data: data[:-1] + bytes([data[-1] ^ 128]),
}


@pytest.fixture(autouse=True)
def folder(monkeypatch, tmp_path):
    monkeypatch.setenv("PROOFREADER_CACHE_DIR", str(tmp_path / "控え"))
    return tmp_path / "控え"


def write_files(folder):
    for name, data in FILES.items():
        (folder / name).write_bytes(data)


def spoil(path, damage):
    """As a failing disk does: the file's dates stay."""
    before = path.stat()
    path.write_bytes(DAMAGE[damage](path.read_bytes()))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def test_a_packaged_program_uses_what_it_ships_until_that_is_damaged(monkeypatch, tmp_path, folder):
    shipped = tmp_path / "bundled"
    cache.cached_folder("files", write_files)
    folder.rename(shipped)
    monkeypatch.setattr(cache, "bundled_folder", lambda: shipped)
    assert cache.cached_folder("files", pytest.fail) == shipped / "files"
    spoil(shipped / "files" / "first", "zeroed")
    assert cache.cached_folder("files", write_files) == folder / "files"


def test_each_is_built_once():
    assert cache.cached_folder("files", write_files) == cache.cached_folder("files", pytest.fail)
    assert cache.cached_value("value", lambda: {"語": 1}) == cache.cached_value("value", pytest.fail) == {"語": 1}


@pytest.mark.parametrize("damage", DAMAGE)
@pytest.mark.parametrize("file", ["first", "second", "checksum"])
def test_a_damaged_folder_is_built_again(file, damage):
    spoil(cache.cached_folder("files", write_files) / file, damage)
    assert not cache.is_whole(cache.cache_folder() / "files")
    rebuilt = cache.cached_folder("files", write_files)
    assert {name: (rebuilt / name).read_bytes() for name in FILES} == FILES
    assert cache.is_whole(cache.cache_folder() / "files")


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_value_is_built_again(folder, damage):
    cache.cached_value("value", lambda: "old")
    spoil(folder / "values" / "value.pickle", damage)
    assert cache.cached_value("value", lambda: "new") == cache.cached_value("value", pytest.fail) == "new"


def test_a_value_is_built_again_when_a_resource_changes(monkeypatch, tmp_path):
    resources = tmp_path / "resources"
    resources.mkdir()
    monkeypatch.setattr(cache, "RESOURCES", resources)
    monkeypatch.setattr(cache, "_installation", cache._installation.__wrapped__)
    for text in ("one", "three"):
        (resources / "table").write_text(text)
        assert cache.cached_value("value", (resources / "table").read_text) == text


def test_a_failed_build_leaves_nothing_that_passes_for_whole():
    def fail(folder):
        write_files(folder)
        raise RuntimeError

    with pytest.raises(RuntimeError):
        cache.cached_folder("files", fail)
    assert not cache.is_whole(cache.cache_folder() / "files")


def test_an_unusable_cache_folder_does_not_stop_the_work(folder):
    folder.write_text("a file is in the way")
    assert (cache.cached_folder("files", write_files) / "second").read_bytes() == b"12345"
    assert cache.cached_value("value", lambda: 7) == 7
