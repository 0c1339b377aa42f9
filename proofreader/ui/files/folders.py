"""Making the folders in which the editor keeps its own files."""

from pathlib import Path

from proofreader.engine.core.messages import Message, ProofreaderError

_CANNOT_MAKE = Message("{path}: the folder cannot be made ({cause})", "{path}: フォルダーを作成できません（{cause}）")


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True, mode=0o700)
    except OSError as error:
        raise ProofreaderError(_CANNOT_MAKE.format(path=path, cause=error.strerror or error)) from error
