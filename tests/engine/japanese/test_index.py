import shutil

import pytest

from proofreader.engine.japanese import index, janome_data
from proofreader.engine.japanese.dictionary import Dictionary
from proofreader.engine.japanese.words import Entry


@pytest.fixture
def tiny_source(monkeypatch, tmp_path):
    monkeypatch.setenv("PROOFREADER_CACHE_DIR", str(tmp_path / "キャッシュ"))
    monkeypatch.setattr(
        janome_data, "entries", lambda: [Entry("本", "名詞", "一般", "", "", "", "本", "ホン", 1, 1, 50)]
    )
    monkeypatch.setattr(janome_data, "connection_costs", lambda: [[0, 1], [2, 3]])
    return tmp_path / "キャッシュ"


def test_it_is_built_once(tiny_source, monkeypatch):
    assert not index.index_is_built()
    folder = index.ensure_index()
    monkeypatch.delattr(janome_data, "entries")
    assert index.ensure_index() == folder
    words = Dictionary(folder)
    assert [entry.cost for entry in words.lookup_reading("ホン")] == [50]
    assert words.connections[1][0] == 2


@pytest.mark.parametrize(
    "damage", [lambda f: (f / "links").write_bytes(b"x"), lambda f: (f / "details").unlink(), shutil.rmtree]
)
def test_a_damaged_index_is_built_again(tiny_source, damage):
    damage(index.ensure_index())
    assert Dictionary(index.ensure_index()).lookup("本")[0].reading == "ホン"


def test_an_unusable_cache_folder_does_not_stop_the_work(tiny_source):
    tiny_source.write_text("a file is in the way", encoding="utf-8")
    assert "本" in Dictionary(index.ensure_index())


@pytest.mark.parametrize("name", ["surfaces.entries", "surfaces.trie", "details", "links", "connections"])
def test_a_zeroed_file_of_the_same_size_is_built_again(tiny_source, name):
    path = index.ensure_index() / name
    path.write_bytes(bytes(path.stat().st_size))
    words = Dictionary(index.ensure_index())
    assert [(entry.reading, entry.cost) for entry in words.lookup("本")] == [("ホン", 50)]
    assert words.connections[1][0] == 2
