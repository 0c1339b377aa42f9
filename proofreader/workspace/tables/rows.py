"""Rows that know where they came from."""

from collections.abc import Iterable
from typing import NamedTuple

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.workspace.textfile import composed


class Row(NamedTuple):
    place: str  # terms.csv:12, or terms.xlsx[Sheet1]:12
    cells: tuple[str, ...]

    def error(self, cause: Message) -> ProofreaderError:
        return ProofreaderError(cause.about(self.place))


class Sheet(NamedTuple):
    rows: list[Row]  # those that hold something; never empty
    name: str = ""  # in a workbook
    separator: str = ""  # in a text file


def trimmed(cells: Iterable[str]) -> tuple[str, ...]:
    """Without spaces around each cell, or empty cells at the end."""
    kept = [composed(cell).replace("\u200b", "").strip() for cell in cells]
    while kept and not kept[-1]:
        kept.pop()
    return tuple(kept)
