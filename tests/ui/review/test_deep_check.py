import psutil
import pytest

from proofreader.engine.core.locations import cache_folder
from proofreader.engine.japanese.index import ensure_index
from proofreader.engine.models.verifier import store
from proofreader.ui.checking.process import EngineProcess
from proofreader.ui.preferences import Preferences
from tests.hub import running_hub

TEXT = "長い時間をかけて準備しきた企画が実現した。\nコンピユーターを使う。"


@pytest.fixture
def own_engine(qapp):
    engine = EngineProcess()
    yield engine
    engine.stop()


@pytest.fixture
def hub(monkeypatch, tmp_path):
    """Every process that starts from now on sees a cache without the model, and a hub without files."""
    ensure_index()
    (tmp_path / "cache").mkdir()
    for path in cache_folder().iterdir():
        if not path.name.startswith(store.installed_folder().name):
            (tmp_path / "cache" / path.name).symlink_to(path)
    monkeypatch.setenv("PROOFREADER_CACHE_DIR", str(tmp_path / "cache"))
    with running_hub(monkeypatch, tmp_path) as server:
        yield server


def shows(user, text):
    user.until(lambda: user.parts.depth.text.text().startswith(text))


def test_no_marks_are_never_shown_without_saying_which_check(user):
    user.open("今日は晴れている。")
    shows(user, "Quick check only")
    assert user.parts.status.text.text() == "Quick check done"
    assert user.parts.findings.list.when_empty == "The quick check found nothing."


def test_the_first_start_offers_it_in_one_place(launch):
    user = launch(welcomed=False)
    shows(user, "Quick check only")
    user.until(lambda: user.marked())
    assert (list(user.notices), user.parts.depth.button.isVisible()) == (["sample"], True)


def test_nothing_is_downloaded_without_the_users_word(user, hub):
    user.will("Cancel")
    user.click("Deep Check")
    assert "1.1 GB" in user.asked[0]
    assert (user.parts.deep_check.installing, hub.requests, user.live.settings.deep) == (None, [], False)


def test_a_download_can_be_cancelled_and_its_failure_is_told(user, hub):
    user.open(TEXT)
    hub.answering.clear()
    user.will("Download")
    user.click("Deep Check")
    user.until(lambda: hub.requests)
    shows(user, "Downloading")
    user.click("Cancel")
    shows(user, "Quick check only")
    hub.answering.set()
    user.will("Download")
    user.click("Deep Check")
    user.until(lambda: "deep" in user.notices)
    assert "HTTP 404" in user.notices["deep"]
    assert "コンピユーター" in user.marked()


def test_from_a_missing_model_to_a_report_and_back(real_model, hub, own_engine, new_user):
    Preferences().update(deep_check=True)
    user = new_user(own_engine)
    user.open(TEXT)
    shows(user, "The deep check has stopped")
    assert "missing or damaged" in user.notices["deep"]
    assert "コンピユーター" in user.marked()

    user.will(real_model)
    user.menu("Install the Model from a Folder…")
    shows(user, "Deep check done")
    assert ("deep" not in user.notices, user.parts.status.text.text()) == (True, "Deep check done")
    user.menu("Careful Reading (Less Certain Places Too)")
    assert user.live.settings.careful

    user.type("去年から")
    user.will(user.folder / "report.html")
    user.parts.exports.report()
    assert "去年から" in (user.folder / "report.html").read_text(encoding="utf-8")
    assert user.live.deep.failure is None

    user.will("Remove")
    user.menu("Remove the Model…")
    user.until(lambda: not store.is_present() and not psutil.Process(own_engine.pid).children())
    shows(user, "Quick check only")


def test_the_quick_check_outlives_the_deep_checks_process(real_model, own_engine, new_user):
    user = new_user(own_engine)
    user.open(TEXT)
    user.click("Deep Check")
    shows(user, "Deep check done")
    (worker,) = psutil.Process(own_engine.pid).children()
    worker.suspend()
    user.type("海をずーっと見た。")
    assert "ずーっと" in user.marked()
    worker.kill()
    user.until(lambda: "ended unexpectedly" in user.notices.get("deep", ""))
    user.click("Try again")
    shows(user, "Deep check done")
