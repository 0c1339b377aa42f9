"""Unsaved work on disk, for after a crash. Each window has a folder, locked for as long as the window lives."""

import hashlib
import json
import secrets
import shutil
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QLockFile

from proofreader.engine.core.atomic import write_atomically
from proofreader.engine.core.locations import data_folder
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import Document, Reason, new_document, restore_document
from proofreader.formats.annotations import JoinedLines
from proofreader.formats.document import RECOVERY_VERSION, naming
from proofreader.formats.review import Anchor, NewComment, Review
from proofreader.ui.files.folders import make_folder
from proofreader.ui.page.anchors import Anchors

_DAMAGED = Message("the recovery data cannot be read", "復元用のデータを読み込めません")
_NEWER = Message(
    "the recovery data comes from a newer Proofreader",
    "復元用のデータは、新しいバージョンの Proofreader で作られています",
)


class Recovered(NamedTuple):
    document: Document
    lines: list[str]
    reasons: list[Reason]
    anchors: Anchors
    review: Review
    earlier: list[str] | None = None
    is_bare: bool = False  # The file around the lines was lost, so they are plain text of no path.


class RecoverySlot:
    def __init__(self, folder: Path | None = None) -> None:
        self.folder = folder or _root() / secrets.token_hex(8)
        self._lock = QLockFile(f"{self.folder}.lock")
        self._lock.setStaleLockTime(0)  # Stale only when its process has gone, however old it is.
        self._stored_source: bytes | None = None
        self._source_digest = ""

    def claim(self) -> bool:
        """Qt never finds a lock stale that is empty or names another host, but removes none that a process holds."""
        lock = self._lock
        return lock.isLocked() or lock.tryLock(0) or (lock.removeStaleLockFile() and lock.tryLock(0))

    def release(self) -> None:
        self._lock.unlock()

    def write(self, source: bytes, state: dict[str, Any]) -> None:
        make_folder(self.folder.parent)
        self.claim()
        make_folder(self.folder)
        if source is not self._stored_source or not (self.folder / "source").exists():
            write_atomically(self.folder / "source", source)
            self._stored_source, self._source_digest = source, _digest(source)
        write_atomically(
            self.folder / "state.json", json.dumps(state | {"source_digest": self._source_digest}).encode()
        )

    def read(self) -> Recovered:
        """As much as is left. Raises ProofreaderError only if not even the lines can be read."""
        with naming(self.folder):
            state = self._state()
        for source in self._sources(state):
            with suppress(ProofreaderError):
                document, lines = restore_document(source, state)
                review = _review(state, lines)
                return Recovered(document, lines, _reasons(state), _anchors(state, lines), review, _earlier(state))
        document, lines = new_document(), [line.replace("\u2028", "\n") for line in state["lines"]]
        document.name = Path(str(state.get("name", ""))).stem
        lines = "\n".join(lines).split("\n")
        return Recovered(document, lines, [], _anchors(state, lines), _bare_review(state), is_bare=True)

    def clear(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)  # What stays is only offered once more.
        self._stored_source = None
        self.release()

    def _state(self) -> dict[str, Any]:
        try:
            state: dict[str, Any] = json.loads((self.folder / "state.json").read_bytes())
            has_lines = isinstance(state["lines"], list) and all(isinstance(line, str) for line in state["lines"])
            is_newer = state["version"] > RECOVERY_VERSION  # Left whole for the version that wrote it.
        except (OSError, ValueError, KeyError, TypeError) as error:
            raise ProofreaderError(_DAMAGED) from error
        if is_newer or not has_lines:
            raise ProofreaderError(_NEWER if is_newer else _DAMAGED)
        return state

    def _sources(self, state: dict[str, Any]) -> Iterator[bytes]:
        """The stored copy, then the manuscript itself if it is known to hold the same bytes."""
        digest = state.get("source_digest")  # Older states have none.
        for path in (self.folder / "source", state.get("path") if digest else None):
            with suppress(OSError, TypeError, ValueError):
                source = Path(path).read_bytes() if path else None
                if source is not None and digest in (None, _digest(source)):
                    yield source


def abandoned_slots() -> Iterator[RecoverySlot]:
    """The slots of windows that no longer run, claimed."""
    for state in sorted(_root().glob("*/state.json")):
        slot = RecoverySlot(state.parent)
        if slot.claim():
            yield slot


def _reasons(state: dict[str, Any]) -> list[Reason]:
    try:
        return [Reason(*reason) for reason in state["reasons"]]
    except (KeyError, TypeError):
        return []


def _anchors(state: dict[str, Any], lines: list[str]) -> Anchors:
    try:
        return Anchors.restored(state["anchors"], lines)
    except (KeyError, TypeError, ValueError):
        return Anchors()


def _review(state: dict[str, Any], lines: list[str]) -> Review:
    """If it is damaged, what is left is the verdicts, which the lines depend on."""
    with suppress(KeyError, ProofreaderError):
        review = Review.from_json(state["review"])
        review.check_fits(lines)
        return review
    return Review(dict(state.get("verdicts", {})))


def _bare_review(state: dict[str, Any]) -> Review:
    """Only the user's own comments. A reply to one that was lost with the file stands at the start."""
    review, stored = _review(state, state["lines"]), JoinedLines(state["lines"])
    bare = JoinedLines(stored.text.replace("\u2028", "\n").split("\n"))
    own = {comment.id for comment in review.comments}

    def placed(comment: NewComment) -> NewComment:
        offsets = map(stored.offset, comment.anchor.range) if comment.anchor else (0, 0)
        return comment._replace(anchor=Anchor(bare.range(*offsets)), parent=None)

    comments = tuple(comment if comment.parent in own else placed(comment) for comment in review.comments)
    return replace(review, comments=comments, verdicts={}, rubies=())


def _earlier(state: dict[str, Any]) -> list[str] | None:
    lines = state.get("earlier")
    return lines if lines and isinstance(lines, list) and all(isinstance(line, str) for line in lines) else None


def _digest(source: bytes) -> str:
    return hashlib.sha256(source).hexdigest()


def _root() -> Path:
    return data_folder() / "recovery"
