"""Which files of a folder are the manuscripts of an issue."""

import os
import re
import stat
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats.catalogue import is_manuscript
from proofreader.workspace.style.files import is_style_table

# Word's owner files and drafts, hidden files, and what a ZIP from a Mac brings along.
_NOT_THE_USERS = ("~$", "~WR", ".", "__MACOSX")
_EXPORTED = ("-sentences.txt", "-一文一行.txt")
_REPORT = re.compile(rb'(?s)<!DOCTYPE html>.*"Content-Security-Policy" content="default-src \'none\'; style-src')
_REPORT_OPENING = 400  # bytes
# Manuscripts in a form that cannot be read. They are taken so that opening them says why.
_CLOSED_FORMS = (".doc", ".rtf", ".odt", ".pages", ".jtd")
_NONE = Message("{path}: holds no manuscripts", "{path}: 原稿がありません")
_UNLISTED = Message("{path}: cannot be read: {cause}", "{path}: 読み込めません（{cause}）")


def is_folder(path: Path) -> bool:
    try:
        return path.is_dir()
    except (OSError, UnicodeEncodeError):
        return False  # Opening it says what is wrong.


def manuscripts_in(folder: Path, styles: Iterable[Path], on_error: Callable[[Path, Message], None]) -> list[Path]:
    """In the order of a table of contents, those of the folders inside it too. Raises ProofreaderError for none.

    `styles` are the house styles in use. `on_error` hears of each folder that cannot be listed.
    """
    taken, found = {os.path.realpath(style) for style in styles}, []
    for path in _files_in(folder, on_error):
        is_article = is_manuscript(path.name) or path.suffix.lower() in _CLOSED_FORMS
        if is_article and not _is_ours(path) and (real := os.path.realpath(path)) not in taken:
            taken.add(real)
            found.append(path)
    if not found:
        raise ProofreaderError(_NONE.format(path=folder))
    return found


def readable_files_in(folder: Path, on_error: Callable[[Path, Message], None]) -> list[Path]:
    """The files of a known format, for reading in bulk. There may be none."""
    return [
        path
        for path in _files_in(folder, on_error)
        if is_manuscript(path.name) and path.exists() and not _is_ours(path)
    ]


def _files_in(folder: Path, on_error: Callable[[Path, Message], None]) -> Iterator[Path]:
    def unlisted(error: OSError) -> None:
        on_error(Path(error.filename), _UNLISTED.format(path=error.filename, cause=error.strerror))

    for parent, folders, names in os.walk(folder, onerror=unlisted):
        folders[:] = sorted((name for name in folders if not _is_hidden(Path(parent, name))), key=_by_number)
        for path in (Path(parent, name) for name in sorted(names, key=_by_number)):
            is_special = path.exists() and not path.is_file()  # Reading a pipe would never end.
            if not is_special and not _is_hidden(path):
                yield path


def _is_hidden(path: Path) -> bool:
    with suppress(OSError):
        status = path.stat()
        if getattr(status, "st_file_attributes", 0) & stat.FILE_ATTRIBUTE_HIDDEN:
            return True
    return path.name.startswith(_NOT_THE_USERS)


def _is_ours(path: Path) -> bool:
    """An export or a style table. A report is known by how it opens, since annual-report.html may be a manuscript."""
    if path.suffix.lower() in (".html", ".htm"):
        with suppress(OSError), path.open("rb") as file:
            return bool(_REPORT.match(file.read(_REPORT_OPENING)))
    return is_style_table(path) or path.name.endswith(_EXPORTED)


def _by_number(name: str) -> list[str | int]:
    """So that 2 comes before 10."""
    parts = re.split("([0-9]+)", unicodedata.normalize("NFKC", name).casefold())
    return [int(part) if index % 2 else part for index, part in enumerate(parts)]
