"""Reading the small text files that people keep their vocabulary in."""

import re
import unicodedata
from pathlib import Path

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import detection, limits
from proofreader.formats.document import naming
from proofreader.formats.encodings import ENCODINGS, UndecodableError

Stamp = tuple[int, int, int] | None

_MISSING = Message("{path}: no such file", "{path}: ファイルがありません")
_NOT_A_FILE = Message("{path}: not a file", "{path}: ファイルではありません")
_UNREADABLE = Message("{path}: cannot be read: {cause}", "{path}: 読み込めません。{cause}")
_AMBIGUOUS = Message(
    "could be {encodings}; choose its encoding, or save it as UTF-8",
    "文字コードを判別できません（{encodings}）。文字コードを選ぶか、UTF-8 で保存し直してください",
)
_AT_LINE = Message("{path}:{line}: {cause}", "{path}:{line}: {cause}")


def read_bytes(path: Path) -> bytes:
    """Raises ProofreaderError."""
    try:
        if not path.is_file():
            raise ProofreaderError((_NOT_A_FILE if path.exists() else _MISSING).format(path=path))
        with naming(path):
            limits.check_size(path.stat().st_size)
        return path.read_bytes()
    except OSError as error:
        raise ProofreaderError(_UNREADABLE.format(path=path, cause=error.strerror or error)) from error


def read_text(path: Path, encoding: str | None = None) -> str:
    """The file's text, with \\n for every line end. Raises ProofreaderError."""
    return decoded_text(path, read_bytes(path), encoding)


def decoded_text(path: Path, data: bytes, encoding: str | None) -> str:
    with naming(path):
        decoded = detection.read_text(data, encoding, declared="utf-8")
        # A misread word would be stored unseen, so a close guess needs support: Windows' line ends, for its encoding.
        if decoded.rivals and not (decoded.encoding == "cp932" and b"\r\n" in data):
            titles = (ENCODINGS[key] for key in (decoded.encoding, *decoded.rivals))
            raise UndecodableError(_AMBIGUOUS.format(encodings=" / ".join(titles)))
    return re.sub("\r+\n|\r", "\n", decoded.text).replace("\ufeff", "").removesuffix("\x1a")


def composed(text: str) -> str:
    """With dakuten and accents joined to their letters. NFC as a whole would also replace kanji that names keep."""
    return re.sub(".[\u0300-\u036f\u3099\u309a]+", lambda letter: unicodedata.normalize("NFC", letter[0]), text)


def error_at(path: Path, line: int, cause: Message) -> ProofreaderError:
    return ProofreaderError(_AT_LINE.format(path=path, line=line, cause=cause))


def stamp_of(path: Path) -> Stamp:
    """A value that changes whenever the file does; None while there is no file to read."""
    try:
        status = path.stat()
    except (OSError, UnicodeEncodeError):  # In an ASCII locale, no file can have a Japanese name.
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
