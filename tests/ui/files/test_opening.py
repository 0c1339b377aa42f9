import sys

import pytest
from PySide6.QtCore import QEvent, QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QInputDialog

from proofreader.engine.core.findings import Kind

TEXT = "海をずーっと見ていた。\r\n波の音が聞こえる。\r\n"


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "cp932", "euc_jp", "utf-16"])
def test_a_file_keeps_its_encoding_and_line_ends(user, codec):
    path = user.open(TEXT.encode(codec))
    user.press("F8", "Return", "Ctrl+S")
    assert path.read_bytes() == TEXT.replace("ずーっと", "ずっと").encode(codec)


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("ruby.txt", "｜海辺《うみべ》をずーっと見ていた。［＃改ページ］\n"),
        ("post.md", "`ずーっと`\n\n海を**ずーっと**見ていた。\n"),
        ("film.srt", "1\n00:00:01,000 --> 00:00:02,000\n<i>海をずーっと見ていた。</i>\n"),
        ("film.vtt", "WEBVTT\n\n00:01.000 --> 00:02.000\n海をずーっと見ていた。\n"),
        (
            "job.xlf",
            '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">'
            '<file original="a" source-language="ja" datatype="plaintext"><body><trans-unit id="1">'
            '<source><g id="1">海</g>をずーっと見ていた。</source></trans-unit></body></file></xliff>',
        ),
    ],
)
def test_each_format_takes_a_suggestion_and_keeps_its_markup(user, name, source):
    path = user.open(source, name)
    assert user.marked() == ["ずーっと"]
    user.press("F8", "Return", "Ctrl+S")
    assert path.read_text(encoding="utf-8") == "ずっと".join(source.rsplit("ずーっと", 1))


def test_open_and_recent_files(user):
    first, second = user.open("一つ目", "a & b.txt"), user.folder / "second.txt"
    second.write_text("二つ目", encoding="utf-8")
    user.will(second)
    user.press("Ctrl+O")
    assert user.text == "二つ目"
    recent = user.window.menus.file.recent
    recent.popup(user.window.pos())
    user.pick(recent, f"a && b.txt  —  {first.resolve().parent}")
    assert user.buffer.document.path == first


@pytest.mark.parametrize("target", ["page", "window"])
def test_a_dropped_file_opens(user, target):
    path = user.folder / "dropped.txt"
    path.write_text("落とした原稿", encoding="utf-8")
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    widget = user.editor.viewport() if target == "page" else user.window
    how = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    QApplication.sendEvent(widget, QDragEnterEvent(QPoint(50, 50), *how))
    QApplication.sendEvent(widget, QDropEvent(QPointF(50, 50), *how))
    user.until(lambda: user.text)
    assert user.text == "落とした原稿"


@pytest.mark.skipif(sys.platform == "win32", reason="no file there has < in its name")
def test_a_bad_file_is_named_and_the_text_stays(user):
    user.open("元の原稿")
    user.will("OK")
    user.open(b"%PDF-1.7", "<b>scan.pdf")
    assert "<b>scan.pdf: is a PDF" in user.asked[0]
    assert user.text == "元の原稿"


def test_unsaved_text_is_dropped_only_with_consent(user):
    user.type("書きかけ")
    user.will("Cancel", "Save", "Cancel")
    user.press("Ctrl+N", "Ctrl+N")
    assert user.text == "書きかけ"
    user.will("Discard")
    user.press("Ctrl+N")
    assert user.text == ""


def test_the_encoding_is_named_and_can_be_chosen(user):
    user.open("日本語の原稿です。".encode("cp932"))
    assert user.window.menus.file.encoding_button.text() == "Shift_JIS (CP932)"

    def choose(dialog: QInputDialog):
        dialog.setTextValue("Shift_JIS (CP932)")
        dialog.accept()

    user.will(choose)
    user.menu("EUC-JP")
    assert user.asked == ["Choose an Encoding"]
    assert user.text == "日本語の原稿です。"


def test_a_change_on_disk_is_noticed_on_returning_to_the_window(user):
    path = user.open("古い版")
    path.write_text("新しい版です", encoding="utf-8")
    QApplication.sendEvent(user.window, QEvent(QEvent.Type.WindowActivate))
    user.click("Reload")
    assert user.text == "新しい版です"
    assert not user.notices


def test_the_sample_shows_every_kind_of_mark(user):
    user.menu("Open the Sample Article")
    user.wait()
    assert {mark.finding.kind for _, mark in user.live.marks()} == set(Kind)
    assert user.buffer.document.path is None
