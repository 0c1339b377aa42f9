"""Where the shipped resources, the cache and the user's own data live."""

import os
import sys
from functools import cache
from pathlib import Path
from typing import Any

import platformdirs

_PACKAGE = Path(__file__).resolve().parents[2]
# A wheel carries resources/ inside the package; a checkout keeps it at the top level.
RESOURCES = _PACKAGE / "resources" if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent / "resources"


def cache_folder() -> Path:
    return Path(os.environ.get("PROOFREADER_CACHE_DIR") or platformdirs.user_cache_dir("proofreader", False))


def bundled_folder() -> Path:
    """Where a packaged program ships, ready made, what would otherwise be built or downloaded into the cache."""
    return Path(sys.executable).parent / "bundled"


def data_folder() -> Path:
    return Path(os.environ.get("PROOFREADER_DATA_DIR") or platformdirs.user_data_dir("proofreader", False))


def read_toml(name: str) -> dict[str, Any]:
    import tomllib  # slow to import, and what is read with it is mostly in the cache

    return tomllib.loads((RESOURCES / name).read_text(encoding="utf-8"))


def read_table(name: str) -> list[list[str]]:
    """The rows of a tab-separated resource, without blank lines and `#` comments."""
    lines = (RESOURCES / name).read_text(encoding="utf-8").split("\n")
    return [line.split("\t") for line in lines if line and not line.startswith("#")]


@cache
def read_lists(name: str) -> dict[str, list[str]]:
    """A table of names, each with words parted by spaces. Rows that share a name are one list."""
    lists: dict[str, list[str]] = {}
    for key, words in read_table(name):
        lists.setdefault(key, []).extend(words.split())
    return lists
