"""Reading the small text files that people keep their vocabulary in."""

import codecs
import re
from pathlib import Path

from proofreader.engine.core.messages import Message, ProofreaderError

Stamp = tuple[int, int, int] | None

_MISSING = Message("{path}: no such file", "{path}: ファイルがありません")
_NOT_A_FILE = Message("{path}: not a file", "{path}: ファイルではありません")
_UNREADABLE = Message("{path}: cannot be read: {cause}", "{path}: 読み込めません。{cause}")
_NOT_TEXT = Message(
    "{path}: not text in UTF-8, UTF-16, Shift_JIS or EUC-JP (from Excel, save it as CSV)",
    "{path}: UTF-8、UTF-16、Shift_JIS、EUC-JP のテキストではありません（Excel では CSV 形式で保存してください）",
)
_NOT_IN_ENCODING = Message("{path}: cannot be read as {encoding}", "{path}: {encoding} として読み込めません")
_AT_LINE = Message("{path}:{line}: {cause}", "{path}:{line}: {cause}")
# UTF-32's little-endian mark starts with UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_BINARY = re.compile("[\0-\x08\x0e-\x19\x80-\x9f\uf8f0-\uf8f3]")


def read_text(path: Path, encoding: str | None = None) -> str:
    """The file's text, with \\n for every line end. Raises ProofreaderError."""
    try:
        if not path.is_file():
            raise ProofreaderError((_NOT_A_FILE if path.exists() else _MISSING).format(path=path))
        data = path.read_bytes()
    except OSError as error:
        raise ProofreaderError(_UNREADABLE.format(path=path, cause=error.strerror or error)) from error
    marked = next((name for mark, name in _MARKS.items() if data.startswith(mark)), encoding)
    # EUC-JP comes first because nearly any bytes are valid CP932.
    for name in [marked] if marked else ["utf-8", "euc-jp", "cp932"]:
        try:
            text = data.decode(name)
        except (UnicodeError, LookupError):
            continue
        if not _BINARY.search(text):
            return re.sub("\r+\n|\r", "\n", text).replace("\ufeff", "").removesuffix("\x1a")
    raise ProofreaderError((_NOT_IN_ENCODING if marked else _NOT_TEXT).format(path=path, encoding=marked))


def error_at(path: Path, line: int, cause: Message) -> ProofreaderError:
    return ProofreaderError(_AT_LINE.format(path=path, line=line, cause=cause))


def stamp_of(path: Path) -> Stamp:
    """A value that changes whenever the file does; None while there is no file to read."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
