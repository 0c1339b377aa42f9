import psutil
import pytest

from proofreader.engine.core.messages import Message
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings, UserWord
from proofreader.service import schedule as scheduling
from proofreader.service.protocol import Checked, Preparing, Revise
from proofreader.ui.checking.live import State
from proofreader.ui.checking.process import EngineProcess
from proofreader.workspace.stores import word_store

LONG = "\n".join(f"{number}日目も海をずーっと見ていた。" for number in range(3000))


@pytest.fixture
def own_engine():
    engine = EngineProcess()
    yield engine
    engine.stop()


def worked_through(lines, visible):
    replies = []
    schedule = scheduling.Schedule(replies.append)
    schedule.revise(Revise(1, list(range(len(lines))), dict(enumerate(map(Passage, lines))), visible, Settings()))
    while schedule.patience() is not None:
        schedule.work()
    return replies


def test_visible_lines_are_checked_first():
    replies = worked_through(LONG.split("\n")[:50], visible=[40, 41])
    assert [line for reply in replies for line in reply.findings][:3] == [40, 41, 0]
    assert {line for reply in replies for line in reply.layers} == {40, 41}
    assert replies[-1].complete


def test_a_line_that_breaks_a_check_is_reported_and_the_rest_is_checked(monkeypatch):
    class Brittle(scheduling.Checker):
        def read(self, passage, *rest):
            return 1 / 0 if passage.text == "壊れる" else super().read(passage, *rest)

    monkeypatch.setattr(scheduling, "Checker", Brittle)
    replies = worked_through(["壊れる", "海をずーっと見ていた。"], visible=[])
    assert [line for reply in replies for line in reply.failures] == [0]
    assert any(reply.findings.get(1) for reply in replies)


def test_a_failed_line_is_shown_as_such(user):
    user.open("一行目\n二行目")
    failure = {user.buffer.ids[1]: Message("no luck", "失敗")}
    user.window.channel.received.emit(Checked(0, failures=failure))
    assert user.notices["failed"].endswith("line 2: no luck")


def test_a_late_result_for_changed_text_is_dropped(user):
    user.open("海をずーっと見ていた。")
    late = Checked(0, findings=dict(user.live.findings))
    user.press("Ctrl+A", "Del")
    user.window.channel.received.emit(late)
    assert list(user.live.marks()) == []


def test_the_first_run_shows_its_progress(user):
    user.wait()
    user.window.channel.received.emit(Preparing())
    user.until(user.parts.status.progress.isVisible)
    assert "only once" in user.notices["preparing"]
    user.type("原稿")
    user.wait()
    assert not user.notices
    assert user.parts.status.progress.isHidden()


def test_a_dead_engine_is_shown_and_can_be_restarted(new_user, own_engine):
    user = new_user(own_engine)
    user.wait()
    psutil.Process(own_engine.pid).kill()
    user.until(lambda: user.live.state is State.FAILED)
    user.type("海をずーっと見ていた。")
    user.parts.findings.refresh()
    assert user.parts.status.text.text() == "Not fully checked"
    assert user.parts.findings.list.when_empty == "The text has not been fully checked."
    user.qtbot.wait(10)
    user.click("Try again")
    assert user.marked() == ["ずーっと"]
    assert not user.notices


def test_closing_in_mid_analysis_ends_the_child(new_user, own_engine):
    user = new_user(own_engine)
    user.window.closed.connect(own_engine.stop)
    (user.folder / "long.txt").write_text(LONG, encoding="utf-8")
    user.window.open_files([user.folder / "long.txt"])
    user.until(lambda: any(user.live.findings.values()))
    pid = own_engine.pid
    assert user.live.state is State.CHECKING
    assert user.window.close()
    assert not psutil.pid_exists(pid)


def test_a_crash_stops_only_the_document_that_was_being_checked(new_user, own_engine):
    bystander, culprit = new_user(own_engine), new_user(own_engine)
    bystander.type("山をずーっと歩いた。")
    bystander.until(lambda: bystander.parts.length.text().startswith("Body"))
    culprit.type("川でガンバッて泳いだ。")
    culprit.wait()
    crashed = own_engine.pid
    psutil.Process(crashed).kill()
    culprit.until(lambda: culprit.live.state is State.FAILED)
    assert bystander.marked() == ["ずーっと"]
    assert own_engine.pid not in (None, crashed)
    assert (bystander.text, culprit.text) == ("山をずーっと歩いた。", "川でガンバッて泳いだ。")
    assert not bystander.notices
    restarted = own_engine.pid
    culprit.qtbot.wait(10)
    culprit.click("Try again")
    assert culprit.marked() == ["ガンバッて"]
    assert own_engine.pid == restarted


def test_a_process_that_cannot_start_fails_every_window_once(new_user, own_engine, monkeypatch):
    monkeypatch.setattr("proofreader.ui.checking.process._SERVICE", "proofreader.service.missing")
    for user in [new_user(own_engine), new_user(own_engine)]:
        user.until(lambda user=user: "failed" in user.notices)
    assert own_engine.pid is None


def test_each_window_is_checked_under_its_own_folders_dictionary(new_user, tmp_path):
    (tmp_path / "team").mkdir()
    word_store(tmp_path / "team").add([UserWord("ポヨリンヌ")])
    inside, outside = new_user(), new_user()
    inside.open("新作のポヨリンヌを買った。", "team/draft.txt")
    outside.open("新作のポヨリンヌを買った。")
    assert (inside.marked(), outside.marked()) == ([], ["ポヨリンヌ"])
