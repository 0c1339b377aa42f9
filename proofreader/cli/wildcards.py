"""Expanding * and ? in file names, which Windows' shells leave to each program."""

import glob
import sys
from collections.abc import Iterable
from pathlib import PurePath

SHELL_EXPANDS = sys.platform != "win32"


def expanded(names: Iterable[str]) -> list[str]:
    """A pattern that matches nothing stays, to be reported as missing."""
    return list(names) if SHELL_EXPANDS else [path for name in names for path in _matches(name) or [name]]


def _matches(name: str) -> list[str]:
    if "*" not in name and "?" not in name:
        return []
    # Brackets are ordinary in names on Windows.
    paths = glob.glob(name.replace("[", "[[]"), recursive=True)  # noqa: PTH207 - Path.glob takes no absolute pattern
    # Office's owner files are hidden there, as dot files are elsewhere.
    return sorted(path for path in paths if not PurePath(path).name.startswith("~$"))
