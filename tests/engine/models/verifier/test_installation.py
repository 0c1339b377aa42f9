import errno
import json
import shutil

import pytest
from filelock import FileLock

from proofreader.cli import main
from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.models.verifier import conversion, download, files, installation, store
from proofreader.engine.models.verifier.installation import Stage, install
from proofreader.engine.models.verifier.scoring import Candidate
from tests.hub import running_hub


@pytest.fixture(autouse=True)
def hub(hub_files, no_model, monkeypatch, tmp_path):
    paths = [hub_files / file.name for file in files.HUB_FILES]
    pinned = tuple(files.HubFile(path.name, path.stat().st_size, files.checksum(path)) for path in paths)
    monkeypatch.setattr(files, "HUB_FILES", pinned)
    monkeypatch.setattr(download, "_CHUNK_BYTES", 4096)
    with running_hub(monkeypatch, tmp_path) as server:
        server.files = {path.name: path.read_bytes() for path in paths}
        yield server


@pytest.fixture
def model(capsys):
    def run(*arguments):
        assert main(["model", *arguments, "--format", "json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run


def interrupt_at(stage):
    def progress(now, share):
        if now is stage and share > 0.4:
            raise KeyboardInterrupt

    return progress


def refused(match, source=None):
    with pytest.raises(ProofreaderError, match=match):
        install(source)
    assert store.status().state is store.State.MISSING


def test_install_status_and_remove(model, hub, no_model):
    assert (model("status")["state"], hub.requests) == ("missing", [])
    installed = model("install")
    assert [installed[key] for key in ("installed", "changed", "folder")] == [True, True, str(no_model)]
    assert [path for path, _ in hub.requests] == [
        f"/{files.REPOSITORY}/resolve/{files.REVISION}/{n}" for n in hub.files
    ]
    assert [path for path in no_model.parent.iterdir() if path.is_dir()] == [no_model]
    assert store.load_verifier(no_model).score("雨", [Candidate(0, 1, "空")])[0].gain != 0
    store.load_verifier.cache_clear()  # Windows deletes no file that is mapped.
    assert (model("install")["changed"], len(hub.requests)) == (False, 3)
    assert [model("remove")["changed"], model("remove")["changed"], model("status")["state"]] == [
        True,
        False,
        "missing",
    ]


@pytest.mark.parametrize("honours_ranges", [True, False])
def test_a_cancelled_download_is_resumed(hub, honours_ranges):
    hub.honours_ranges = honours_ranges
    with pytest.raises(KeyboardInterrupt):
        install(None, interrupt_at(Stage.DOWNLOAD))
    kept = installation.downloaded_bytes() - sum(file.size for file in files.HUB_FILES[:2])
    assert store.status().state is store.State.MISSING
    assert install()
    assert [headers["Range"] for _, headers in hub.requests[3:]] == [f"bytes={kept}-"]


def test_a_cancelled_conversion_keeps_the_download_until_it_is_removed(no_model):
    with pytest.raises(KeyboardInterrupt):
        install(None, interrupt_at(Stage.CONVERT))
    assert (no_model.exists(), installation.downloaded_bytes()) == (False, installation.download_bytes())
    assert installation.remove()
    assert installation.downloaded_bytes() == 0


def test_a_connection_that_keeps_dropping_still_finishes(hub):
    hub.cut_after = 20_000
    assert install()
    assert len(hub.requests) > 6


def test_a_connection_that_brings_nothing_is_given_up(hub):
    hub.cut_after = 0
    refused("cannot download .* closed early")


def test_a_server_that_never_answers(hub, monkeypatch):
    monkeypatch.setenv("HF_HUB_DOWNLOAD_TIMEOUT", "1")
    monkeypatch.setattr(download, "_ATTEMPTS", 1)
    hub.answering.clear()
    refused("cannot download .*timed out")


def test_no_network(hub, capsys):
    hub.shutdown()
    hub.server_close()
    assert main(["model", "install"]) == 2
    assert "check the network" in capsys.readouterr().err


def test_a_file_that_the_hub_refuses(hub):
    del hub.files[files.SAFETENSORS]
    refused("did not give model.safetensors .HTTP 404")


@pytest.mark.parametrize("spoil", [lambda data: data[::-1], lambda data: data + b"more"])
def test_a_wrong_download_is_discarded(hub, spoil):
    whole = hub.files[files.SAFETENSORS]
    hub.files[files.SAFETENSORS] = spoil(whole)
    refused("wrong checksum")
    hub.files[files.SAFETENSORS] = whole
    assert install()


def test_offline_mode_uses_only_the_hubs_own_cache(hub, hub_files, monkeypatch):
    monkeypatch.setenv("HF_HUB_OFFLINE", "1")
    refused("HF_HUB_OFFLINE")
    shutil.copytree(hub_files, download.hub_cache_snapshot())
    assert install()
    assert (hub.requests, len(list(download.hub_cache_snapshot().iterdir()))) == ([], 3)


def test_a_mirror_gets_the_users_token(hub, monkeypatch):
    monkeypatch.setenv("HF_TOKEN", "sample")
    install()
    assert hub.requests[0][1]["Authorization"] == "Bearer sample"


def test_too_little_room_is_told_before_downloading(hub, monkeypatch, tmp_path):
    usage = shutil.disk_usage(tmp_path)._replace(free=1000)
    monkeypatch.setattr(shutil, "disk_usage", lambda path: usage)
    refused("needs 141 MB more")
    assert hub.requests == []


def test_a_disk_that_fills_up_meanwhile(monkeypatch, no_model):
    def fill(source, target, progress):
        (target / files.WEIGHTS).write_bytes(b"half")
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(conversion, "convert", fill)
    refused("is full")
    assert not list(no_model.parent.rglob(files.WEIGHTS))


def test_two_installs_do_not_mix(no_model):
    with FileLock(no_model.with_suffix(".lock")):
        refused("another Proofreader")


@pytest.mark.parametrize("name", [*files.CONVERTED, store.MANIFEST])
def test_a_damaged_model_is_noticed_and_replaced(model, no_model, name):
    install()
    data = bytearray((no_model / name).read_bytes())
    data[len(data) // 2] ^= 1
    (no_model / name).write_bytes(data)
    assert model("status")["state"] == "damaged"
    assert model("install")["state"] == "installed"


def test_from_the_hubs_files_and_from_a_converted_folder(model, hub, hub_files, no_model, tmp_path):
    assert model("install", "--from", str(hub_files))["installed"]
    copy = no_model.rename(tmp_path / "変換済み")
    assert model("install", "--from", str(copy))["changed"]
    installation.remove()
    (copy / files.GRAPH).write_bytes(b"")
    refused("converted model .* is damaged", copy)
    assert (hub.requests, len(list(hub_files.iterdir()))) == ([], 3)


def test_from_a_folder_of_something_else(tmp_path):
    refused("config.json is missing", tmp_path / "nowhere")
    (tmp_path / files.CONFIG).write_text("{}")
    refused("config.json is damaged, or is not that of", tmp_path)


def test_a_model_beside_the_program_is_used_and_never_removed(model, no_model, monkeypatch, tmp_path):
    install()
    (tmp_path / "program" / "bundled").mkdir(parents=True)
    bundled = no_model.rename(tmp_path / "program" / "bundled" / "deep-model")
    monkeypatch.setattr("sys.executable", str(tmp_path / "program" / "python.exe"))
    assert [model(action)["changed"] for action in ("install", "remove")] == [False, False]
    assert store.require_model() == bundled
