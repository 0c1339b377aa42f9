import os

import pytest
from hypothesis import settings

from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Profile, Settings
from proofreader.engine.models.verifier import store
from proofreader.engine.runner.checker import Checker
from proofreader.formats.aozora import aozora_passages

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--update-snapshots", action="store_true", help="rewrite tests/snapshots/findings")


@pytest.fixture(autouse=True)
def data_folder(tmp_path_factory, monkeypatch):
    """Keeps every test away from the user's own dictionary, settings and language."""
    folder = tmp_path_factory.mktemp("data")
    monkeypatch.setenv("PROOFREADER_DATA_DIR", str(folder))
    monkeypatch.setenv("PROOFREADER_LANGUAGE", "en")
    return folder


@pytest.fixture(scope="session")
def real_model():
    """The folder of the deep check's model."""
    status = store.status()
    if status.problem:
        pytest.skip(status.problem.en)
    return status.folder


@pytest.fixture
def no_model(tmp_path, monkeypatch):
    """As before the model is installed. Gives the folder that it would go in."""
    monkeypatch.setattr(store, "installed_folder", lambda: tmp_path / "deep-model")
    return store.installed_folder()


@pytest.fixture(scope="session")
def checker():
    return Checker(Settings(profile=Profile.TRANSLATOR))


@pytest.fixture(scope="session")
def check(checker):
    """Findings for a text in the translator profile, optionally of one kind."""

    def run(text, kind=None):
        lines = text.split("\n")
        passages = aozora_passages(lines) if "《" in text else map(Passage, lines)
        return [f for f in checker.check(passages) if kind in (None, f.kind)]

    return run
