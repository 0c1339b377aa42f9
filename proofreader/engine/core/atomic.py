"""Replacing a file so that a failure at any moment loses nothing."""

import errno
import os
import shutil
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from proofreader.engine.core.messages import Message, ProofreaderError

_CANNOT_WRITE = Message("{path}: cannot be saved: {cause}", "{path}: 保存できません。{cause}")
_NOT_ALLOWED = Message("the file or its folder is read-only", "ファイルかフォルダーが読み取り専用です")
_DISK_FULL = Message("the disk is full", "ディスクに空きがありません")
_CAUSES = {
    errno.ENOSPC: _DISK_FULL,
    errno.EDQUOT: _DISK_FULL,
    errno.EACCES: _NOT_ALLOWED,
    errno.EPERM: _NOT_ALLOWED,
    errno.EROFS: _NOT_ALLOWED,
    errno.ENOENT: Message("its folder does not exist", "フォルダーがありません"),
    errno.EISDIR: Message("it is a folder", "同じ名前のフォルダーがあります"),
}
_OPEN_IN = Message(
    "it is open in {program}; close it there, or save under another name",
    "{program}で開かれています。閉じてから保存するか、別の名前で保存してください",
)
_ANOTHER_PROGRAM = Message("another program", "ほかのプログラム")
_OFFICE_PROGRAMS = {".docx": "Word", ".docm": "Word", ".xlsx": "Excel", ".pptx": "PowerPoint"}
_LEFT_IN_DRAFT = Message("{cause}; the new text is in {draft}", "{cause}。新しい内容は {draft} にあります")
# Access denied, which is also what replacing an open file gives; a sharing violation; a lock violation.
_WINDOWS_IN_USE = (5, 32, 33)
# Virus scanners and OneDrive hold a file for a moment after each change.
_RETRY_SECONDS = (0.05, 0.1, 0.2, 0.4, 0.8)


def write_atomically(path: Path, data: bytes) -> None:
    """Write `data` to `path`, following a symbolic link and keeping the file's attributes. Raises ProofreaderError."""
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # A device or a pipe must be written to, never replaced.
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise ProofreaderError(_CANNOT_WRITE.format(path=path, cause=cause_of(error))) from error
    except ProofreaderError as error:
        raise ProofreaderError(_CANNOT_WRITE.format(path=path, cause=error.message)) from error


def cause_of(error: OSError) -> Message | str:
    """Why writing failed, in a user's words."""
    return _CAUSES.get(error.errno or 0, error.strerror or str(error))


def _replace(target: Path, data: bytes) -> None:
    exists = target.exists()
    if exists and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, "read-only")
    draft = target.with_name(f".proofreader-{os.urandom(6).hex()}.tmp")
    draft.touch(0o600 if exists else 0o666, exist_ok=False)
    try:
        _overwrite(draft, data)
        if not exists or _took_attributes(draft, target):
            _when_free(target, lambda: draft.replace(target))
            _flush_folder(target.parent)
            return
        old = target.read_bytes()
    except BaseException:
        _discard(draft)
        raise
    _write_in_place(target, old, data, draft)


def _took_attributes(draft: Path, target: Path) -> bool:
    """Give the draft the target's attributes. False if replacing would lose its owner, group or other names."""
    status = target.stat()
    if status.st_nlink > 1:
        return False
    if sys.platform != "win32" and (draft.stat().st_uid, draft.stat().st_gid) != (status.st_uid, status.st_gid):
        try:
            os.chown(draft, status.st_uid, status.st_gid)
        except OSError:
            return False
    # Not every file system has modes and extended attributes, which include access control lists.
    with suppress(OSError):
        shutil.copymode(target, draft)
    if sys.platform == "linux":
        names: list[str] = []
        with suppress(OSError):
            names = os.listxattr(target)
        for name in names:
            with suppress(OSError):
                os.setxattr(draft, name, os.getxattr(target, name))
    return True


def _write_in_place(target: Path, old: bytes, data: bytes, draft: Path) -> None:
    """This is not atomic, so the draft stays on disk until the target is whole again."""
    try:
        _when_free(target, lambda: _overwrite(target, data))
    except (OSError, ProofreaderError) as error:
        try:
            if target.read_bytes() != old:
                _overwrite(target, old)
        except OSError as lasting:
            raise ProofreaderError(_LEFT_IN_DRAFT.format(cause=cause_of(lasting), draft=draft)) from error
        _discard(draft)
        raise
    _discard(draft)


def _overwrite(path: Path, data: bytes) -> None:
    # Truncating last keeps the old content's room on the disk, in case it must be put back.
    with path.open("r+b") as file:
        file.write(data)
        file.truncate()
        file.flush()
        os.fsync(file.fileno())


def _flush_folder(folder: Path) -> None:
    """Until then a power cut can undo the renaming, when the recovery copy has already gone."""
    with suppress(OSError):  # Windows and some network file systems cannot.
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _discard(draft: Path) -> None:
    with suppress(OSError):
        draft.unlink()


def _when_free(target: Path, write: Callable[[], object]) -> None:
    for pause in (0, *_RETRY_SECONDS):
        time.sleep(pause)
        try:
            write()
        except OSError as error:
            if not _is_in_use(error):
                raise
        else:
            return
    raise ProofreaderError(_OPEN_IN.format(program=_holder_of(target)))


def _is_in_use(error: OSError) -> bool:
    return getattr(error, "winerror", None) in _WINDOWS_IN_USE or error.errno in (errno.EBUSY, errno.ETXTBSY)


def _holder_of(target: Path) -> Message | str:
    """Office keeps an owner file beside an open one. In Word, its ~$ replaces up to two characters of the name."""
    has_owner_file = any(target.with_name(f"~${target.name[cut:]}").exists() for cut in range(3))
    return _OFFICE_PROGRAMS.get(target.suffix.lower(), _ANOTHER_PROGRAM) if has_owner_file else _ANOTHER_PROGRAM
