import shutil
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtWidgets import QApplication

import proofreader
from proofreader.ui.app import Windows
from proofreader.ui.checking.live import State
from proofreader.ui.files.recovery import abandoned_slots

TYPIST = """
import sys
from pathlib import Path
from PySide6.QtWidgets import QApplication
from proofreader.ui.app import Windows
application = QApplication([])
windows = Windows(application)
windows.start([Path(sys.argv[1])])
windows.open[0].workspace.editor.insertPlainText("\\u6d88\\u3048\\u306a\\u3044")
application.exec()
"""


@pytest.fixture
def start(qapp):
    started = []

    def start_application(*paths):
        started.append(Windows(qapp))
        started[-1].start(paths)
        return started[-1].open[0].workspace

    start_application.started = started
    yield start_application
    for window in [window for windows in started for window in windows.open]:
        window.workspace.buffer.history.mark_saved()
        window.close()


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_a_killed_editor_loses_no_text_and_leaves_no_process(start, tmp_path, data_folder):
    path = tmp_path / "draft.txt"
    path.write_bytes("日本語の原稿です。".encode("cp932"))
    with subprocess.Popen([sys.executable, "-c", TYPIST, path], cwd=Path(proofreader.__file__).parents[1]) as editor:
        try:
            wait_for(lambda: list(data_folder.glob("recovery/*/state.json")))
            assert list(abandoned_slots()) == []
            children = psutil.Process(editor.pid).children(recursive=True)
        finally:
            editor.kill()
    assert children
    wait_for(lambda: all(map(has_ended, children)))

    workspace = start(path)
    assert len(start.started[0].open) == 1
    assert workspace.buffer.lines == ["消えない日本語の原稿です。"]
    assert workspace.window.isWindowModified()
    assert "recovered" in workspace.notices.texts
    workspace.window.parts.saving.save()
    assert path.read_bytes() == "消えない日本語の原稿です。".encode("cp932")
    assert workspace.window.close()
    assert list(data_folder.glob("recovery/*")) == []


def test_saved_text_is_not_kept_for_recovery(user, data_folder):
    user.open("原稿")
    user.type("新しい")
    user.until(lambda: list(data_folder.glob("recovery/*/state.json")))
    user.press("Ctrl+S")
    user.until(lambda: not list(data_folder.glob("recovery/*")))


def test_each_file_gets_one_window_and_none_hides_another(start, tmp_path):
    paths = [tmp_path / "one.txt", tmp_path / "two.txt"]
    for path in paths:
        path.write_text("原稿", encoding="utf-8")
    start(*paths, paths[0])
    one, two = start.started[0].open
    assert [window.workspace.buffer.document.path for window in (one, two)] == paths
    assert two.x() > one.x()


def test_files_opened_together_share_one_process_that_ends_with_the_last(start, qtbot, tmp_path):
    paths = [tmp_path / f"{number}.txt" for number in range(3)]
    for days, path in enumerate(paths, 1):
        path.write_text("雨がずーっと降った。\n" * days, encoding="utf-8")
    before = set(psutil.Process().children())
    start(*paths)
    windows = list(start.started[0].open)
    qtbot.waitUntil(lambda: [len(list(w.workspace.live.marks())) for w in windows] == [1, 2, 3], timeout=60_000)
    (child,) = set(psutil.Process().children()) - before
    for window in windows:
        assert child.is_running()
        window.close()
    assert not child.is_running()


def test_damaged_recovery_data_is_reported_and_kept(start, data_folder):
    state = data_folder / "recovery" / "old" / "state.json"
    state.parent.mkdir(parents=True)
    state.write_text("{", encoding="utf-8")
    workspace = start()
    assert any("cannot be read" in text for text in workspace.notices.texts.values())
    workspace.window.close()
    assert state.read_text(encoding="utf-8") == "{"


def test_only_the_first_start_shows_the_sample(start):
    assert start().buffer.document.name == "Sample article"
    assert start().buffer.lines == [""]


def test_the_user_is_told_when_no_recovery_copy_can_be_kept(user, data_folder):
    (data_folder / "recovery").touch()
    user.type("原稿")
    user.parts.autosave.store()
    user.until(lambda: "autosave" in user.notices)
    assert "save often" in user.notices["autosave"]


def crash(user, data_folder):
    """Leaves the window's recovery folder as a crash would, under another name, and closes the window."""
    user.until(lambda: list(data_folder.glob("recovery/*/state.json")))
    (folder,) = (state.parent for state in data_folder.glob("recovery/*/state.json"))
    left = shutil.copytree(folder, folder.with_name("left"))
    user.will("Discard")
    user.press("Ctrl+W")
    return left


@pytest.mark.parametrize("lock", ["", "\0" * 40, "1\npython\nanother-host\n"])
def test_a_lock_that_nobody_holds_does_not_hide_the_text(user, start, data_folder, lock):
    user.type("消えない原稿")
    crash(user, data_folder).with_suffix(".lock").write_text(lock, encoding="utf-8")
    assert start().buffer.lines == ["消えない原稿"]


@pytest.mark.parametrize("damage", [Path.unlink, lambda source: source.write_bytes(b"")])
@pytest.mark.parametrize("manuscript_is_there", [True, False])
def test_the_lines_are_recovered_without_their_source(user, start, data_folder, damage, manuscript_is_there):
    path = user.open("1\n00:00:01,000 --> 00:00:02,000\n晴れた\n", "film.srt")
    user.type("空が")
    damage(crash(user, data_folder) / "source")
    if not manuscript_is_there:
        path.unlink()
    workspace = start()
    assert workspace.buffer.lines == ["空が晴れた"]
    assert workspace.buffer.document.path == (path if manuscript_is_there else None)
    assert ("Only the text" in workspace.notices.texts["recovered"]) != manuscript_is_there
    assert workspace.window.isWindowModified()


def test_recovered_text_keeps_its_anchors(user, start, qtbot, data_folder):
    user.open("弟はずーっとガンバッて泳いだ。")
    user.press("F8", "Ctrl+I", "Esc", "Home")
    user.type("小さな")
    user.until(lambda: any("anchors" in state.read_text() for state in data_folder.glob("recovery/*/state.json")))
    crash(user, data_folder)
    live = start().live
    qtbot.waitUntil(lambda: live.state is State.DONE, timeout=60_000)
    assert [mark.finding.text for _, mark in live.marks()] == ["ガンバッて"]


def test_a_newer_versions_recovery_data_is_left_for_it(start, data_folder):
    state = data_folder / "recovery" / "new" / "state.json"
    state.parent.mkdir(parents=True)
    state.write_text('{"version": 99, "lines": ["a"]}', encoding="utf-8")
    assert any("newer" in text for text in start().notices.texts.values())
    assert state.exists()


def test_the_input_method_is_explained_until_it_is_seen_to_work(start):
    workspace = start()
    start.started[0].explain_input_method("fcitx")
    assert "fcitx" in workspace.notices.texts["input method"]
    QApplication.sendEvent(workspace.editor, QInputMethodEvent("あ", []))
    QApplication.sendEvent(workspace.editor, QInputMethodEvent())
    start.started[0].explain_input_method("fcitx")
    assert "input method" not in workspace.notices.texts
