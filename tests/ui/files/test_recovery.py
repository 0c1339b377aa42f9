import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

import proofreader
from proofreader.ui.app import Windows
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
