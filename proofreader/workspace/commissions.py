"""The length that each article was commissioned at, kept in a file in the articles' own folder."""

import json
import unicodedata
from collections.abc import Hashable
from pathlib import Path
from typing import NamedTuple

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.workspace.stores import Store

# Not in .proofreader/: making that folder here would hide the shared dictionary of a folder above.
FILE_NAME = ".proofreader-lengths.jsonl"
_BAD_ROW = Message(
    'expected a JSON object with "file", "length", "hanging", "vertical" and "body_only"',
    '"file"、"length"、"hanging"、"vertical"、"body_only" を持つ JSON オブジェクトではありません',
)


class Commission(NamedTuple):
    length: str = ""  # as the user wrote it: 16x120
    hanging: bool = True
    vertical: bool = False
    body_only: bool = True


class _CommissionStore(Store[tuple[str, Commission]]):
    _NAME = "lengths"

    def _key(self, item: tuple[str, Commission]) -> Hashable:
        return item[0]

    def _line(self, item: tuple[str, Commission]) -> str:
        return json.dumps({"file": item[0], **item[1]._asdict()}, ensure_ascii=False)

    def _parsed(self, line: str) -> tuple[str, Commission]:
        try:
            row = json.loads(line)
            name, commission = row["file"], Commission(*(row[field] for field in Commission._fields))
        except (ValueError, RecursionError, KeyError, TypeError) as error:
            raise ProofreaderError(_BAD_ROW) from error
        if not isinstance(name, str) or [*map(type, commission)] != [*map(type, Commission())]:
            raise ProofreaderError(_BAD_ROW)
        return name, commission


def commission_of(manuscript: Path) -> Commission | None:
    """Raises ProofreaderError."""
    return dict(_CommissionStore(manuscript.with_name(FILE_NAME)).read()).get(_name(manuscript))


def remember_commission(manuscript: Path, commission: Commission) -> None:
    """Raises ProofreaderError."""
    _CommissionStore(manuscript.with_name(FILE_NAME)).add([(_name(manuscript), commission)])


def _name(manuscript: Path) -> str:
    return unicodedata.normalize("NFC", manuscript.name)  # macOS may give the dakuten apart.
