"""Unsaved work on disk, for after a crash. Each window has a folder, locked for as long as the window lives."""

import json
import secrets
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QLockFile

from proofreader.engine.core.atomic import write_atomically
from proofreader.engine.core.locations import data_folder
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import Document, Reason, restore_document
from proofreader.formats.document import naming
from proofreader.ui.files.folders import make_folder

_DAMAGED = Message("the recovery data cannot be read", "復元用のデータを読み込めません")


class Recovered(NamedTuple):
    document: Document
    lines: list[str]
    reasons: list[Reason]


class RecoverySlot:
    def __init__(self, folder: Path | None = None) -> None:
        self.folder = folder or _root() / secrets.token_hex(8)
        self._lock = QLockFile(f"{self.folder}.lock")
        self._lock.setStaleLockTime(0)  # Stale only when its process has gone, however old it is.
        self._stored_source: bytes | None = None

    def claim(self) -> bool:
        return self._lock.isLocked() or self._lock.tryLock(0)

    def release(self) -> None:
        self._lock.unlock()

    def write(self, source: bytes, state: dict[str, Any]) -> None:
        make_folder(self.folder.parent)
        self.claim()
        make_folder(self.folder)
        if source is not self._stored_source:
            write_atomically(self.folder / "source", source)
            self._stored_source = source
        write_atomically(self.folder / "state.json", json.dumps(state).encode())

    def read(self) -> Recovered:
        with naming(self.folder):
            try:
                state = json.loads((self.folder / "state.json").read_bytes())
                reasons = [Reason(*reason) for reason in state["reasons"]]
                source = (self.folder / "source").read_bytes()
            except (OSError, ValueError, KeyError, TypeError) as error:
                raise ProofreaderError(_DAMAGED) from error
            return Recovered(*restore_document(source, state), reasons)

    def clear(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)  # What stays is only offered once more.
        self._stored_source = None
        self.release()


def abandoned_slots() -> Iterator[RecoverySlot]:
    """The slots of windows that no longer run, claimed."""
    for state in sorted(_root().glob("*/state.json")):
        slot = RecoverySlot(state.parent)
        if slot.claim():
            yield slot


def _root() -> Path:
    return data_folder() / "recovery"
