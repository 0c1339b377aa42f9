"""Telling what a file is, and handing it to its format."""

import importlib
from pathlib import Path
from typing import Any

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import limits
from proofreader.formats.catalogue import DOCX, FORMATS, JSON, PPTX, TEXT, XLSX, Format, format_named
from proofreader.formats.code import is_code
from proofreader.formats.document import RECOVERY_VERSION, Document, naming
from proofreader.formats.refusals import refusal_by_name, refusal_by_signature
from proofreader.formats.sniffing import Content

_MISSING = Message("no such file", "ファイルが見つかりません")
_FOLDER = Message("is a folder; choose a file in it", "フォルダーです。中のファイルを選んでください")
_NOT_ALLOWED = Message("permission to read it is denied", "読み取りが許可されていません")
_UNREADABLE = Message("cannot be read: {cause}", "読み込めません（{cause}）")
_BAD_RECOVERY = Message(
    "the recovery data is damaged, or comes from a newer Proofreader",
    "復元用のデータが壊れているか、新しいバージョンの Proofreader で作られています",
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
        if not 1 <= state["version"] <= RECOVERY_VERSION or not all(isinstance(line, str) for line in state["lines"]):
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
    content, named = Content(data), format_named(name)
    if refusal := refusal_by_signature(content):
        raise ProofreaderError(refusal)
    if named and not content.is_zip:
        return named
    sniffed = next((known for known in FORMATS if known.sniffer and known.sniffer(content)), None)
    # A notebook, or YAML in braces, is valid JSON, but its strings are not prose.
    if sniffed and not (sniffed is JSON and is_code(name)):
        return sniffed
    if refusal := refusal_by_name(name):
        raise ProofreaderError(refusal)
    if content.is_zip:
        return named if named and named in (XLSX, PPTX) else DOCX
    return TEXT


def _reader(known: Format) -> type[Document]:
    module, name = known.reader.rsplit(".", 1)
    reader: type[Document] = getattr(importlib.import_module(f"proofreader.formats.{module}"), name)
    return reader
