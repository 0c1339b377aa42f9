"""Installs and removes the model. Stopped at any moment, it leaves a whole model or none, and the download so far."""

import errno
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path

from filelock import FileLock, Timeout

from proofreader.engine.core.locations import cache_folder
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.models.verifier import files, store
from proofreader.engine.models.verifier.download import download, hub_cache_snapshot, size_on_disk

_MEGABYTE = 1_000_000

_BUSY = Message(
    "another Proofreader is installing or removing the model; wait for it to finish",
    "別の Proofreader がモデルをインストール中か削除中です。終わるまでお待ちください",
)
_NO_ROOM = Message(
    "the disk of {folder} is too full: the model needs {needed:,} MB more while it is installed",
    "{folder} のディスクに空きが足りません。インストールにはあと {needed:,} MB 必要です",
)
_DISK_FULL = Message(
    "the disk of {folder} is full; free some space and install again",
    "{folder} のディスクに空きがありません。空きを作って、もう一度インストールしてください",
)
_FILE_ERROR = Message("{path}: {cause}", "{path}: 読み書きできません（{cause}）")
_NO_MODEL_THERE = Message(
    "{folder} holds neither a converted model nor the files of {repository}: {name} is missing",
    "{folder} には、変換済みのモデルも {repository} のファイルもありません（{name} が見つかりません）",
)
_WRONG_FILE = Message(
    "{path} is damaged, or is not that of {repository} at revision {revision}",
    "{path} は壊れているか、{repository}（リビジョン {revision}）のものではありません",
)
_DAMAGED_SOURCE = Message(
    "the converted model in {folder} is damaged or from another version",
    "{folder} の変換済みモデルは、壊れているか別の版のものです",
)


class Stage(StrEnum):
    DOWNLOAD = "download"
    CONVERT = "convert"


# Told the share of a stage that is done. To cancel, it raises.
Progress = Callable[[Stage, float], None]


def install(source: Path | None = None, progress: Progress = lambda stage, share: None) -> bool:
    """Install from the hub, or from a folder of its files or of a converted model. False if it was already there."""
    if store.status().state is store.State.INSTALLED:
        return False
    with _exclusively():
        draft = _draft_folder()
        _delete(draft)
        draft.mkdir()
        try:
            if source and (source / store.MANIFEST).exists():
                _copy(source, draft)
            else:
                _convert(_checked(source) if source else _fetched(progress), draft, progress)
            _delete(store.installed_folder())
            draft.rename(store.installed_folder())
        finally:
            shutil.rmtree(draft, ignore_errors=True)
        _delete(_download_folder())
    return True


def remove() -> bool:
    """Delete the model and any unfinished download, but not one shipped with the program. False if there was none."""
    folders = [folder for folder in (store.installed_folder(), _download_folder(), _draft_folder()) if folder.exists()]
    if folders:
        with _exclusively():
            for folder in folders:
                _delete(folder)
    return bool(folders)


def downloaded_bytes() -> int:
    """How much an unfinished download holds."""
    return sum(size_on_disk(_download_folder() / file.name) for file in files.HUB_FILES)


def download_bytes() -> int:
    return sum(file.size for file in files.HUB_FILES)


def _download_folder() -> Path:
    return store.installed_folder().with_suffix(".download")


def _draft_folder() -> Path:
    return store.installed_folder().with_suffix(".draft")


@contextmanager
def _exclusively() -> Iterator[None]:
    """Keeps other processes out, and puts the disk's errors into words."""
    try:
        cache_folder().mkdir(parents=True, exist_ok=True)
        with FileLock(store.installed_folder().with_suffix(".lock"), timeout=0):
            yield
    except Timeout as error:
        raise ProofreaderError(_BUSY) from error
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT):
            raise ProofreaderError(_DISK_FULL.format(folder=cache_folder())) from error
        path = error.filename or cache_folder()
        raise ProofreaderError(_FILE_ERROR.format(path=path, cause=error.strerror or error)) from error


def _delete(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)


def _require_room(size: int) -> None:
    lacking = size - shutil.disk_usage(cache_folder()).free
    if lacking > 0:
        raise ProofreaderError(_NO_ROOM.format(folder=cache_folder(), needed=lacking // _MEGABYTE + 1))


def _copy(source: Path, draft: Path) -> None:
    _require_room(files.CONVERTED_BYTES)
    for name in (*files.CONVERTED, store.MANIFEST):
        shutil.copyfile(source / name, draft / name)
    if not store.is_whole(draft):
        raise ProofreaderError(_DAMAGED_SOURCE.format(folder=source))


def _checked(source: Path) -> Path:
    for file in files.HUB_FILES:
        path = source / file.name
        if not path.is_file():
            raise ProofreaderError(_NO_MODEL_THERE.format(folder=source, repository=files.REPOSITORY, name=file.name))
        if not file.is_at(path):
            raise ProofreaderError(_WRONG_FILE.format(path=path, repository=files.REPOSITORY, revision=files.REVISION))
    return source


def _fetched(progress: Progress) -> Path:
    snapshot = hub_cache_snapshot()
    if all(file.is_at(snapshot / file.name) for file in files.HUB_FILES):
        return snapshot
    _require_room(download_bytes() - downloaded_bytes() + files.CONVERTED_BYTES)
    folder, finished = _download_folder(), 0

    def report(size: int) -> None:
        progress(Stage.DOWNLOAD, min(1, (finished + size) / download_bytes()))

    folder.mkdir(exist_ok=True)
    for file in files.HUB_FILES:
        download(file, folder / file.name, report)
        finished += file.size
    return folder


def _convert(source: Path, draft: Path, progress: Progress) -> None:
    from proofreader.engine.models.verifier.conversion import convert  # slow to import, and needed only now

    _require_room(files.CONVERTED_BYTES)
    convert(source, draft, lambda share: progress(Stage.CONVERT, share))
    store.write_manifest(draft)
