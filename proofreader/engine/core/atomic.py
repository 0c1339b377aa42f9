"""Replacing a file so that a failure at any moment leaves the old one whole."""

import errno
import os
import shutil
from pathlib import Path

from proofreader.engine.core.messages import Message, ProofreaderError

_CANNOT_WRITE = Message("{path}: cannot be saved: {cause}", "{path}: 保存できません。{cause}")
_NOT_ALLOWED = Message("the file or its folder is read-only", "ファイルかフォルダーが読み取り専用です")
_CAUSES = {
    errno.ENOSPC: Message("the disk is full", "ディスクに空きがありません"),
    errno.EACCES: _NOT_ALLOWED,
    errno.EPERM: _NOT_ALLOWED,
    errno.EROFS: _NOT_ALLOWED,
    errno.ENOENT: Message("its folder does not exist", "フォルダーがありません"),
    errno.EISDIR: Message("it is a folder", "同じ名前のフォルダーがあります"),
}


def write_atomically(path: Path, data: bytes) -> None:
    """Write `data` to `path`, following a symbolic link and keeping permissions. Raises ProofreaderError."""
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # A device or a pipe must be written to, never replaced.
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        cause = _CAUSES.get(error.errno or 0, error.strerror or str(error))
        raise ProofreaderError(_CANNOT_WRITE.format(path=path, cause=cause)) from error


def _replace(target: Path, data: bytes) -> None:
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, "read-only")
    draft = target.with_name(f".proofreader-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        if draft.exists():
            draft.unlink()
