"""A house style from a file of either kind."""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from proofreader.engine.core.settings import HouseRule
from proofreader.workspace.textfile import Stamp, stamp_of

TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".txt")
OWN_RULES_FILE = "style.jsonl"
# What a folder's house style is called. Of each group, the first that is there counts.
_TABLE_NAMES = tuple(
    stem + suffix for stem in ("house-style", "表記ルール", "表記統一表") for suffix in (".xlsx", ".csv", ".tsv")
)
_PRH_NAMES = ("prh.yml", "prh.yaml", ".prh.yml", ".prh.yaml")


def nearest_styles(folders: Sequence[Path]) -> list[Path]:
    """The first style table and the first prh file in these folders, in the folders' order."""
    found: dict[tuple[str, ...], Path] = {}
    for folder in folders:
        for names in (_TABLE_NAMES, _PRH_NAMES):
            if names not in found and (path := next(filter(stamp_of, (folder / name for name in names)), None)):
                found[names] = path
    return list(found.values())


def is_style_table(path: Path) -> bool:
    """Whether its name says so. Such a file is no manuscript."""
    return path.name in _TABLE_NAMES


def load_style(path: Path) -> tuple[HouseRule, ...]:
    """The rules of a table or a prh file. Raises ProofreaderError, naming the file and line."""
    from proofreader.workspace.style.prh import is_prh, load_prh  # yaml and regex are slow to import

    suffix = path.suffix.lower()
    if suffix not in TABLE_SUFFIXES or (suffix == ".txt" and is_prh(path)):
        return load_prh(path)
    return _table_rules(path.absolute(), stamp_of(path))


@lru_cache(maxsize=8)
def _table_rules(path: Path, _stamp: Stamp) -> tuple[HouseRule, ...]:
    from proofreader.workspace.style.table import load_table

    return load_table(path)
