"""The editor's start-up, keystrokes, re-marking, memory and scrolling, in a real window if there is a display."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import psutil
from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QScrollBar

from proofreader.engine.models.verifier import store
from proofreader.service.protocol import ListHeadwords
from proofreader.ui import app
from proofreader.ui.checking.live import State
from proofreader.ui.page.places import Place
from proofreader.ui.window.main_window import MainWindow

ROOT = Path(__file__).resolve().parents[1]
SIZE = 100_000
STARTS = 5
ARTICLES, ARTICLE_SIZE = 30, 5000
KEYSTROKES = 100
DEEP_BURSTS, DEEP_REST = 10, 1.0
KEY_INTERVAL = 0.05
# The real command, with a watcher that prints the time of the first paint, and of the visible text being marked.
WATCHED_START = """
import sys, time
from proofreader.cli import main
from proofreader.ui import app

def watched(windows, paths, start=app.Windows.start):
    start(windows, paths)
    workspace, times = windows.open[0].workspace, []
    def painted(lines):
        marked = all(workspace.buffer.ids[line] in workspace.live.findings for line in lines)
        if not times or marked:
            times.append(time.time())
            if len(times) == 2:
                print(*times)
                workspace.window.close()
    workspace.editor.lines_shown.connect(painted)

app.Windows.start = watched
main(sys.argv[1:])
"""
DIGITS_AS_KANA = str.maketrans("0123456789", "ギゲヂヅヌパピプペポ")


def pause(seconds: float) -> None:
    loop, timer = QEventLoop(), QTimer(timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(loop.quit)
    timer.start(round(seconds * 1000))
    loop.exec()


def wait_until(window: MainWindow, condition: Callable[[], object]) -> None:
    while not condition():
        if window.workspace.live.state is State.FAILED:
            sys.exit("the check failed")
        pause(0.001)


def wait_for_check(window: MainWindow) -> None:
    wait_until(window, lambda: window.workspace.live.state is State.DONE)


def show(window: MainWindow, path: Path) -> None:
    window.workspace.buffer.history.mark_saved()
    window.open_files([path])


def summary(seconds: list[float]) -> str:
    return f"median {1000 * statistics.median(seconds):.1f} ms, p95 {1000 * p95(seconds):.1f} ms ({len(seconds)} times)"


def p95(values: list[float]) -> float:
    return sorted(values)[int(0.95 * (len(values) - 1))]


def memory() -> str:
    members = [psutil.Process(), *psutil.Process().children(recursive=True)]
    return f"{sum(member.memory_info().rss for member in members) / 1e6:.0f} MB in {len(members)} processes"


def start_up(path: Path) -> None:
    runs = []
    for _ in range(STARTS + 1):  # The first may build the dictionary index.
        started = time.time()
        output = subprocess.run([sys.executable, "-c", WATCHED_START, path], cwd=ROOT, check=True, capture_output=True)
        runs.append([float(moment) - started for moment in output.stdout.split()])
    shown, marked = map(statistics.median, zip(*runs[1:], strict=True))
    print(f"  {path.stem}: window in {shown:.2f} s, visible text marked in {marked:.2f} s (median of {STARTS})")


def keystrokes(window: MainWindow, keep_going: Callable[[], bool]) -> list[float]:
    """From when each key is due until it is painted, so that waiting behind the window's other work counts."""
    editor = window.workspace.editor
    taken: list[float] = []
    while len(taken) < KEYSTROKES and keep_going():
        due = time.perf_counter() + KEY_INTERVAL
        pause(KEY_INTERVAL)
        QTest.keyClick(editor, Qt.Key.Key_Backspace if len(taken) % 10 >= 5 else Qt.Key.Key_A)
        QApplication.processEvents()
        taken.append(time.perf_counter() - due)
    return taken


def typing(window: MainWindow, path: Path) -> None:
    live = window.workspace.live
    show(window, path)
    wait_until(window, lambda: 0 < live.share_done < 1)
    busy = keystrokes(window, lambda: live.share_done < 1)
    wait_for_check(window)
    pause(1)
    resting = keystrokes(window, lambda: True)
    print(f"  keystroke while checking: {summary(busy)}")
    print(f"  keystroke at rest: {summary(resting)}; the p95 under load is {p95(busy) / p95(resting):.2f}× this")
    print(f"  memory of the window and its engine: {memory()}")


def marking_again(window: MainWindow, rest: float = 0.1) -> None:
    buffer, editor, live = window.workspace.buffer, window.workspace.editor, window.workspace.live
    taken = []
    for line in sorted(range(len(buffer.lines)), key=lambda line: abs(len(buffer.lines[line]) - 200))[:30]:
        editor.select(Place(line, 0))
        wait_for_check(window)
        pause(rest)
        started = time.perf_counter()
        editor.insertPlainText("また、")
        wait_until(window, lambda: buffer.ids[editor.caret.line] in live.findings)
        QApplication.processEvents()
        taken.append(time.perf_counter() - started)
    print(f"  a paragraph of about 200 characters marked again: {summary(taken)}")


def under_the_deep_check(window: MainWindow) -> None:
    """The rests are long enough for the deep check to be at work when each edit comes."""
    if problem := store.status().problem:
        print(f"  SKIPPED under the deep check: {problem}")
        return
    live = window.workspace.live
    window.workspace.preferences.update(deep_check=True)
    wait_until(window, lambda: live.deep and (live.deep.share_done or live.deep.failure))
    taken = []
    for _ in range(DEEP_BURSTS):
        pause(DEEP_REST)
        taken += keystrokes(window, iter([*[True] * 10, False]).__next__)
    print(f"  under the deep check, keystroke: {summary(taken)}; {memory()}")
    marking_again(window, DEEP_REST)
    window.workspace.preferences.update(deep_check=False)


def scrolling(label: str, bar: QScrollBar) -> None:
    taken = []
    for frame in range(200):
        pause(0.01)
        started = time.perf_counter()
        bar.setValue(bar.value() + 60 if frame % 20 else bar.maximum() * frame // 200)
        QApplication.processEvents()
        taken.append(time.perf_counter() - started)
    print(f"  a frame of scrolling {label}: {summary(taken)}")


def whole_issue(windows: app.Windows, folder: Path, text: str) -> None:
    (folder := folder / "issue").mkdir()
    for number in range(ARTICLES):
        start = number * min(ARTICLE_SIZE, (len(text) - ARTICLE_SIZE) // ARTICLES)
        (folder / f"article {number}.txt").write_text(text[start : start + ARTICLE_SIZE], encoding="utf-8")
    windows.start([folder])
    (issue,) = windows.issues
    for article in issue.articles:
        article.come_forward()
        wait_for_check(article)
        pause(0.1)
    passages = [article.workspace.buffer.passages() for article in issue.articles]
    workspace = issue.current().workspace
    headwords = workspace.queries.wait_for(ListHeadwords(passages, workspace.live.settings), "")
    pause(1)
    print(
        f"  an issue of {ARTICLES} × {ARTICLE_SIZE:,} characters, each shown, with {len(headwords)} words: {memory()}"
    )
    issue.close()


def measure(folder: Path, text: str) -> None:
    texts = {
        "3,000 characters": text[:3000],
        f"{SIZE:,} characters": text[:SIZE],
        # A new word on each line, since the list folds one that recurs.
        "marks": "\n".join(f"ヴォルペ{str(n).translate(DIGITS_AS_KANA)}をずーっと見た。" for n in range(5000)),
    }
    article, long, marks = (folder / f"{name}.txt" for name in texts)
    for path in (article, long, marks):
        path.write_text(texts[path.stem], encoding="utf-8")
    start_up(article)
    start_up(long)
    windows = app.launch([])
    window = windows.open[0]
    wait_for_check(window)
    typing(window, long)
    marking_again(window)
    under_the_deep_check(window)
    show(window, marks)
    wait_for_check(window)
    pause(1)
    findings = window.parts.findings.list
    scrolling(f"a list of {len(findings.findings.rows):,} findings", findings.verticalScrollBar())
    scrolling("their text", window.workspace.editor.verticalScrollBar())
    window.close()
    whole_issue(windows, folder, text)


def main(corpus_folder: Path) -> None:
    text = "\n".join(path.read_text(encoding="utf-8") for path in sorted(corpus_folder.glob("*.txt")))
    if len(text) < SIZE:
        sys.exit(f"{corpus_folder} holds fewer than {SIZE:,} characters of .txt files")
    if sys.platform == "linux" and not os.environ.get("DISPLAY") and not os.environ.get("WAYLAND_DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    print(f"editor ({os.environ.get('QT_QPA_PLATFORM', 'on screen')})")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["PROOFREADER_DATA_DIR"] = folder  # The user's own settings are neither read nor changed.
        measure(Path(folder), text)
