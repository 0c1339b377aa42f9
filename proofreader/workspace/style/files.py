"""A house style from a file of either kind."""

from functools import lru_cache
from pathlib import Path

from proofreader.engine.core.settings import HouseRule
from proofreader.workspace.textfile import Stamp, stamp_of

TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".txt")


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
