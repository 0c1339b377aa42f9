import errno
import io
import os
import zipfile

import pytest
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from proofreader.formats import open_document
from proofreader.ui.page.places import Place

_OFFICE = "http://schemas.openxmlformats.org"


def word_file(*paragraphs):
    body = "".join(f"<w:p><w:r><w:t>{text}</w:t></w:r></w:p>" for text in paragraphs)
    kind = "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_OFFICE}/package/2006/content-types">'
        f'<Override PartName="/word/document.xml" ContentType="{kind}"/></Types>',
        "_rels/.rels": f'<Relationships xmlns="{_OFFICE}/package/2006/relationships"><Relationship Id="r1" '
        f'Type="{_OFFICE}/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/>'
        "</Relationships>",
        "word/document.xml": f'<w:document xmlns:w="{_OFFICE}/wordprocessingml/2006/main">'
        f"<w:body>{body}</w:body></w:document>",
    }
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as package:
        for name, xml in parts.items():
            package.writestr(name, xml)
    return data.getvalue()


def part(path, name):
    with zipfile.ZipFile(path) as package:
        return package.read(f"word/{name}.xml").decode()


def test_a_new_text_is_saved_under_a_chosen_name(user):
    user.type("新しい原稿")
    user.will(user.folder / "draft")
    user.press("Ctrl+S")
    assert (user.folder / "draft.txt").read_text(encoding="utf-8") == "新しい原稿"
    assert user.window.windowTitle().startswith("draft.txt")


def test_a_character_outside_the_encoding_prompts_for_utf8(user):
    original = "野家の話です。".encode("cp932")
    path = user.open(original)
    user.type("𠮷")
    user.will("Cancel")
    user.press("Ctrl+S")
    assert path.read_bytes() == original
    user.will("Save as UTF-8")
    user.press("Ctrl+S")
    assert path.read_bytes() == "𠮷野家の話です。".encode()
    assert user.window.menus.file.encoding_button.text() == "UTF-8"


def test_another_programs_change_is_overwritten_only_with_consent(user):
    path = user.open("原稿")
    user.type("私の")
    path.write_text("同僚の原稿", encoding="utf-8")
    user.will("Save As", user.folder / "mine.txt")
    user.press("Ctrl+S")
    assert path.read_text(encoding="utf-8") == "同僚の原稿"
    (user.folder / "mine.txt").write_text("また変更", encoding="utf-8")
    user.will("Overwrite")
    user.press("Ctrl+S")
    assert (user.folder / "mine.txt").read_text(encoding="utf-8") == "私の原稿"


def test_a_full_disk_leaves_the_file_whole_and_the_window_open(user, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "full")

    path = user.open("原稿")
    user.type("大事な")
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        user.will("Save", "OK")
        assert not user.window.close()
    assert "the disk is full" in user.asked[1]
    assert (path.read_text(encoding="utf-8"), user.text) == ("原稿", "大事な原稿")
    assert user.window.isWindowModified()


def test_word_gets_tracked_changes_with_a_name_and_reasons(user):
    def sign(dialog):
        QTest.keyClicks(dialog.author, "Sato")
        user.click("Add the reason", dialog)
        user.click("Add the reason", dialog)
        user.press("Return")

    path = user.open(word_file("海をずーっと見ていた。", "波が高い。"), "article.docx")
    user.press("F8")
    reason = user.parts.navigator.current.finding.message.en
    user.press("Return")
    user.will(sign)
    user.press("Ctrl+S")
    user.parts.navigator.close()
    user.editor.select(Place(1, 0))
    user.type("今日は")
    user.press("Ctrl+S")
    assert open_document(path).lines == ("海をずっと見ていた。", "今日は波が高い。")
    assert part(path, "document").count('w:author="Sato"') == 2
    assert reason in part(path, "comments")


def test_word_can_be_saved_without_tracking(user):
    def direct(dialog):
        user.click("Save my edits directly", dialog)
        dialog.main_button.click()

    path = user.open(word_file("海をずーっと見ていた。"), "article.docx")
    user.will(direct)
    user.press("F8", "Return", "Ctrl+S")
    assert "海をずっと見ていた。" in part(path, "document")


def test_a_word_line_break_is_a_line_end_elsewhere_and_itself_in_word(new_user):
    user = new_user()
    user.open(word_file("上の句</w:t><w:br/><w:t>下の句"), "verse.docx")
    user.press("Ctrl+A", "Ctrl+C", "Ctrl+End", "Ctrl+V")
    assert QGuiApplication.clipboard().text() == "上の句\n下の句"
    assert user.buffer.lines == ["上の句\u2028下の句" * 2]
    other = new_user()
    other.press("Ctrl+V")
    assert other.buffer.lines == ["上の句", "下の句"]
    QGuiApplication.clipboard().clear()


@pytest.mark.parametrize("key", ["Ctrl+W", "Ctrl+N"])
def test_dropping_the_last_copy_of_a_deleted_file_asks(user, key):
    path = user.open("一部しかない原稿")
    path.unlink()
    user.will("Cancel")
    user.press(key)
    assert "last copy" in user.asked[0]
    assert user.window.isVisible()
    user.will("Save")
    user.press(key)
    assert path.read_text(encoding="utf-8") == "一部しかない原稿"


def test_coming_back_to_a_deleted_file_says_so_and_keeps_a_recovery_copy(new_user, data_folder):
    user = new_user()
    path = user.open("一部しかない原稿")
    new_user()
    path.unlink()
    user.activate()
    assert "deleted or moved" in user.notices["disk"]
    user.until(lambda: list(data_folder.glob("recovery/*/state.json")))
    user.press("Ctrl+S")
    assert path.exists()
    assert "disk" not in user.notices
