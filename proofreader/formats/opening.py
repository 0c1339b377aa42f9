"""Telling what a file is, and handing it to its format."""

import importlib
import re
from pathlib import Path
from typing import Any

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import limits
from proofreader.formats.catalogue import DOCX, FORMATS, SRT, TEXT, WEBVTT, XLIFF, Format, format_named
from proofreader.formats.document import RECOVERY_VERSION, Document, naming

_MISSING = Message("no such file", "ファイルが見つかりません")
_FOLDER = Message("is a folder; choose a file in it", "フォルダーです。中のファイルを選んでください")
_NOT_ALLOWED = Message("permission to read it is denied", "読み取りが許可されていません")
_UNREADABLE = Message("cannot be read: {cause}", "読み込めません（{cause}）")
_PDF = Message(
    "is a PDF; open the manuscript that it was made from, or copy its text into a new document",
    "PDF は開けません。元の原稿を開くか、本文をコピーして新規文書に貼り付けてください",
)
_RTF = Message(
    "is Rich Text (RTF); save it from Word as .docx",
    "リッチテキスト（RTF）は開けません。Word で .docx として保存し直してください",
)
_OLD_WORD = Message(
    "is an old Word (.doc) or other binary Office file; save it from Word as .docx",
    "古い Word 形式（.doc）などのファイルは開けません。Word で .docx として保存し直してください",
)
_PASSWORD = Message(
    "is password-protected; remove the password in Word and save it again",
    "パスワードで保護されています。Word でパスワードを解除して保存し直してください",
)
_BAD_RECOVERY = Message(
    "the recovery data is damaged, or comes from a newer Proofreader",
    "復元用のデータが壊れているか、新しいバージョンの Proofreader で作られています",
)
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_OPENINGS = (
    (WEBVTT, re.compile(rb"WEBVTT\s")),
    (SRT, re.compile(rb"\s*\d+\s+\d+:\d\d:\d\d[,.]\d+ *-->")),
    (XLIFF, re.compile(rb"\s*(?:<[?!][^>]*>\s*)*<(?:\w+:)?xliff\s")),
)


def open_document(path: Path | str, encoding: str | None = None) -> Document:
    """Read a file. `encoding` is a key of ENCODINGS or a usual name for one; None detects it.

    Raises UndecodableError where choosing an encoding may help, and ProofreaderError otherwise.
    """
    with naming(path):
        data = _read(Path(path))
    document = read_document(data, str(path), encoding)
    document.stored_at(Path(path), data)
    return document


def read_document(data: bytes, name: str, encoding: str | None = None) -> Document:
    """Read bytes, such as standard input. `name` appears in errors; its suffix or the content gives the format."""
    with naming(name):
        limits.check_size(len(data))
        return _reader(_format_of(data, name))(data, name, encoding)


def new_document() -> Document:
    """Empty plain text in UTF-8, with no name and no path."""
    return _reader(TEXT)(b"", "", "utf-8")


def restore_document(source: bytes, state: dict[str, Any]) -> tuple[Document, list[str]]:
    """A document and its edited lines, from `Document.source` and `Document.recovery_state`.

    The original file is not read, so it may have changed or gone; `changed_on_disk` tells.
    """
    try:
        if state["version"] != RECOVERY_VERSION or not all(isinstance(line, str) for line in state["lines"]):
            raise ProofreaderError(_BAD_RECOVERY)
        known = {known.name: known for known in FORMATS}[state["format"]]
        return _reader(known).restored(source, state)
    except (KeyError, TypeError, ValueError) as error:
        raise ProofreaderError(_BAD_RECOVERY) from error


def _read(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise ProofreaderError(_FOLDER)
        limits.check_size(path.stat().st_size)
        with path.open("rb") as file:
            # A pipe or a device has no size to ask for.
            return file.read() if path.is_file() else file.read(limits.MAX_BYTES + 1)
    except FileNotFoundError as error:
        raise ProofreaderError(_MISSING) from error
    except PermissionError as error:
        raise ProofreaderError(_NOT_ALLOWED) from error
    except OSError as error:
        raise ProofreaderError(_UNREADABLE.format(cause=error.strerror or error)) from error


def _format_of(data: bytes, name: str) -> Format:
    if data.startswith(_COMPOUND_FILE):
        raise ProofreaderError(_PASSWORD if "EncryptedPackage".encode("utf-16-le") in data else _OLD_WORD)
    if data.startswith(b"%PDF-"):
        raise ProofreaderError(_PDF)
    if data.startswith(b"{\\rtf"):
        raise ProofreaderError(_RTF)
    if data.startswith(b"PK\x03\x04"):
        return DOCX
    # Dropping byte-order marks and NULs lets one ASCII pattern serve UTF-16 too.
    head = data[:2048].lstrip(b"\xef\xbb\xbf\xff\xfe").replace(b"\0", b"")
    return format_named(name) or next((known for known, opening in _OPENINGS if opening.match(head)), TEXT)


def _reader(known: Format) -> type[Document]:
    module, name = known.reader.split(".")
    reader: type[Document] = getattr(importlib.import_module(f"proofreader.formats.{module}"), name)
    return reader
