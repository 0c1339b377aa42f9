"""Where the converted model is kept, and whether it is whole."""

import json
from enum import StrEnum
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from proofreader.engine.core.locations import bundled_folder, cache_folder
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.models.verifier import files

if TYPE_CHECKING:
    from proofreader.engine.models.verifier.scoring import Verifier

MANIFEST = "manifest.json"
_FOLDER_NAME = "deep-model"
_IDENTITY = {"version": 1, "repository": files.REPOSITORY, "revision": files.REVISION}

_MISSING = Message(
    "the deep check needs its model; `proofreader model install` downloads it (1.1 GB, once)",
    "詳細チェックにはモデルが必要です。`proofreader model install` でダウンロードできます（初回のみ 1.1 GB）",
)
_DAMAGED = Message(
    "the deep check's model in {folder} is damaged or from another version; `proofreader model install` replaces it",
    "{folder} の詳細チェック用モデルは、壊れているか別の版のものです。`proofreader model install` で入れ直せます",
)
_CANNOT_RUN = Message(
    "the deep check's model cannot run on this computer: {cause}",
    "このコンピューターでは詳細チェック用モデルを実行できません: {cause}",
)


class State(StrEnum):
    INSTALLED = "installed"
    MISSING = "missing"
    DAMAGED = "damaged"


class Status(NamedTuple):
    state: State
    folder: Path

    @property
    def problem(self) -> Message | None:
        return {State.MISSING: _MISSING, State.DAMAGED: _DAMAGED.format(folder=self.folder)}.get(self.state)


def installed_folder() -> Path:
    return cache_folder() / _FOLDER_NAME


def _folders() -> tuple[Path, Path]:
    return installed_folder(), bundled_folder() / _FOLDER_NAME


def is_present() -> bool:
    """At once, and so without knowing whether it is whole."""
    return any(folder.exists() for folder in _folders())


def status() -> Status:
    """Reads every byte of the model, which takes a tenth of a second."""
    present = [folder for folder in _folders() if folder.exists()]
    if whole := next(filter(is_whole, present), None):
        return Status(State.INSTALLED, whole)
    return Status(State.DAMAGED, present[0]) if present else Status(State.MISSING, installed_folder())


def require_model() -> Path:
    """The folder of a whole model. Raises ProofreaderError, saying how to get one."""
    found = status()
    if found.problem:
        raise ProofreaderError(found.problem)
    return found.folder


def is_whole(folder: Path) -> bool:
    try:
        return bool(json.loads((folder / MANIFEST).read_bytes()) == _manifest(folder))
    except (OSError, ValueError):
        return False


def write_manifest(folder: Path) -> None:
    (folder / MANIFEST).write_text(json.dumps(_manifest(folder), indent=2), encoding="utf-8")


@cache
def load_verifier(folder: Path) -> "Verifier":
    """The model in a folder that `require_model` gave. One copy serves the whole process."""
    try:
        # The runtime is slow to import, and the quick check must work even where it cannot be.
        from proofreader.engine.models.verifier.network import Network
        from proofreader.engine.models.verifier.scoring import Verifier

        return Verifier(Network(folder))
    except Exception as error:  # ONNX Runtime's errors share no narrower class.
        raise ProofreaderError(_CANNOT_RUN.format(cause=error)) from error


def _manifest(folder: Path) -> dict[str, object]:
    return {**_IDENTITY, "sha256": {name: files.checksum(folder / name) for name in files.CONVERTED}}
