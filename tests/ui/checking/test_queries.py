import psutil
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QProgressDialog

from proofreader.service.protocol import Answer, Ask, FindAll, Progress

TEXT = "図書室を利用することができる。"


def test_long_work_shows_its_progress_and_can_be_cancelled(user, engine):
    def cancel():
        if isinstance(dialog := QApplication.activeModalWidget(), QProgressDialog):
            user.click("Cancel", dialog)

    user.open(TEXT)
    watch = QTimer(interval=20)
    watch.timeout.connect(cancel)
    watch.start()
    child = psutil.Process(engine.pid)
    child.suspend()  # So that the work lasts for as long as the test needs.
    try:
        user.click("Accept All Safe")
    finally:
        child.resume()
        watch.stop()
    assert user.text == TEXT
    user.will("Apply (1)")
    user.click("Accept All Safe")
    assert user.text == "図書室を利用できる。"


def test_progress_that_comes_early_does_not_let_typing_through(user, monkeypatch):
    def answer_slowly(request):
        if not (isinstance(request, Ask) and isinstance(request.query, FindAll)):
            return

        def finish():
            modal.append(isinstance(QApplication.activeModalWidget(), QProgressDialog))
            channel.received.emit(Answer(request.number, []))

        QTimer.singleShot(200, lambda: channel.received.emit(Progress(request.number, 0.01)))
        QTimer.singleShot(1500, finish)

    user.open(TEXT)
    channel, modal = user.window.channel, []
    monkeypatch.setattr(channel, "send", answer_slowly)
    user.workspace.queries.wait_for(FindAll([], user.live.settings), "")
    assert modal == [True]
