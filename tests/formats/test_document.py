import errno
import json
import os
from pathlib import Path

import pytest

from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats import (
    SaveOptions,
    UnencodableError,
    new_document,
    open_document,
    read_document,
    restore_document,
)

OLD = "古い原稿です。\r\n".encode("cp932")


@pytest.fixture
def path(tmp_path):
    (tmp_path / "a.txt").write_bytes(OLD)
    return tmp_path / "a.txt"


def test_saving_again_and_again_and_back_to_the_start(path):
    document = open_document(path)
    for line in ("新しい原稿です。", "新しい記事です。", "古い原稿です。"):
        document.save(path, [line, ""])
        assert path.read_bytes() == f"{line}\r\n".encode("cp932")
        assert not document.changed_on_disk()


def test_utf8_once_chosen_is_kept(path):
    document = open_document(path)
    with pytest.raises(UnencodableError, match=r"a\.txt: .*𠮷"):
        document.save(path, ["𠮷田"])
    assert path.read_bytes() == OLD
    document.save(path, ["𠮷田"], SaveOptions(encoding="utf-8"))
    document.save(path, document.lines)
    assert (document.encoding, path.read_bytes()) == ("utf-8", "古い原稿です。\r\n".encode())


def test_a_change_by_another_program_is_noticed_even_at_the_same_size_and_time(path):
    document, before = open_document(path), path.stat()
    os.utime(path, (0, 0))
    assert not document.changed_on_disk()
    path.write_bytes(OLD.replace(b"\r\n", b"\n\n"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert document.changed_on_disk()


@pytest.mark.parametrize(
    ("owner", "step", "code", "cause"),
    [
        (os, "fsync", errno.ENOSPC, "disk is full"),
        (Path, "open", errno.EROFS, "read-only"),
        (Path, "replace", errno.EACCES, "read-only"),
    ],
)
def test_a_failed_save_leaves_the_old_file_whole_and_can_be_tried_again(path, monkeypatch, owner, step, code, cause):
    def fail(*_):
        raise OSError(code, os.strerror(code))

    document = open_document(path)
    with monkeypatch.context() as patch, pytest.raises(ProofreaderError, match=cause):
        patch.setattr(owner, step, fail)
        document.save(path, ["新"], SaveOptions(encoding="utf-8"))
    assert (path.read_bytes(), list(path.parent.iterdir()), document.changed_on_disk()) == (OLD, [path], False)
    document.save(path, ["新"])
    assert path.read_bytes() == "新".encode("cp932")


def test_a_new_document_takes_its_path_when_saved(tmp_path):
    document = new_document()
    assert (document.lines, document.path, document.changed_on_disk()) == (("",), None, False)
    document.save(tmp_path / "a.md", ["一", "二"])
    assert (document.path, document.path.read_bytes()) == (tmp_path / "a.md", "一\n二".encode())


def test_a_structured_document_saved_as_txt_is_exported(tmp_path, word):
    document = read_document(word.file(word.p("一"), word.p("二")), "a.docx")
    document.save(tmp_path / "a.txt", ["一\u2028行", "二"])
    assert ((tmp_path / "a.txt").read_bytes(), document.path) == ("一\n行\n二\n".encode(), None)


@pytest.mark.parametrize("name", ["b.docx", "b.srt", "b.pdf"])
def test_other_conversions_are_refused(path, name):
    with pytest.raises(ProofreaderError, match=r"cannot be saved as .*ends in \.txt"):
        open_document(path).save(path.with_name(name), ["文"])
    assert not path.with_name(name).exists()


def stored(document, lines):
    return json.loads(json.dumps(document.recovery_state(lines)))


def test_recovery_needs_no_original_and_still_notices_a_change(path):
    document = open_document(path)
    state = stored(document, ["書きかけ", ""])
    path.write_bytes(b"someone else's")
    restored, lines = restore_document(document.source, state)
    assert (restored.path, restored.changed_on_disk()) == (path, True)
    assert restored.to_bytes(lines) == "書きかけ\r\n".encode("cp932")


def test_recovery_remembers_which_cell_a_new_line_is_in(word, typist):
    editing = typist(read_document(word.file(word.table(word.p("左"), word.p("右"))), "a.docx"))
    editing.replace("右", "新\n右")
    restored, lines = restore_document(editing.document.source, stored(editing.document, editing.lines))
    assert word.find(restored.to_bytes(lines), "//w:tc[2]//w:t/text()") == ["新", "右"]


@pytest.mark.parametrize(
    "damage", [{"version": 99}, {"lines": [1]}, {"format": "?"}, {"owners": [0, 7]}, {"owners": None}]
)
def test_damaged_or_newer_recovery_data_is_reported(word, damage):
    document = read_document(word.file(word.p("一"), word.p("二")), "a.docx")
    with pytest.raises(ProofreaderError, match="recovery data"):
        restore_document(document.source, stored(document, document.lines) | damage)


def test_a_word_file_saved_under_another_name_for_itself_is_not_replaced_by_bare_text(tmp_path, word):
    path, other_name = tmp_path / "a.docx", tmp_path / "link.txt"
    path.write_bytes(word.file(word.p("初稿")))
    other_name.hardlink_to(path)
    open_document(path).save(other_name, ["再校"])
    assert word.find(path.read_bytes(), "string(//w:p)") == "再校"
