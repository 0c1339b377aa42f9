"""The rules that were typed in the editor, saved from a card or learnt: personal, or shared by a folder.

They are kept apart from a team's spreadsheets and prh files, which are only ever read. To change or remove a row of
such a file, a rule here names the row that it replaces.
"""

import json
from collections.abc import Hashable, Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.settings import HouseRule
from proofreader.workspace.stores import Store, json_line, store_home
from proofreader.workspace.style.files import OWN_RULES_FILE
from proofreader.workspace.style.patterns import house_rule
from proofreader.workspace.style.table import StyleEntry

# A row is known by its wrong forms and its right form, so it may move within its file, and its note may change.
RowKey = tuple[tuple[str, ...], str]

_BAD_ROW = Message(
    'expected a JSON object with "wrong" (a list) and "right", or with "replaces"',
    '"wrong"（リスト）と "right"、または "replaces" を持つ JSON オブジェクトではありません',
)


class OwnRule(NamedTuple):
    entry: StyleEntry | None  # None only switches the replaced row off
    replaces: RowKey | None = None


class StyleStore(Store[OwnRule]):
    """A later rule for the same wrong forms takes the earlier one's place."""

    _NAME = "style"

    def are_rivals(self, one: OwnRule, other: OwnRule) -> bool:
        return self._key(one) == self._key(other)

    def _key(self, item: OwnRule) -> Hashable:
        return item.replaces or (item.entry and (item.entry.wrong or item.entry.right))

    def _checked(self, item: OwnRule) -> OwnRule:
        return self._parsed(self._line(item))

    def _line(self, item: OwnRule) -> str:
        row: dict[str, object] = {}
        if entry := item.entry:
            row = {"wrong": entry.wrong, "right": None if entry.forbidden else entry.right}
            row |= {name: value for name in ("note", "exceptions") if (value := getattr(entry, name))}
        if item.replaces:
            row["replaces"] = dict(zip(("wrong", "right"), item.replaces, strict=True))
        return json_line(row)

    def _parsed(self, line: str) -> OwnRule:
        try:
            row = json.loads(line)
            replaced = row.pop("replaces", None)
            key = replaced and (_texts(replaced["wrong"]), *_texts([replaced["right"]]))
            entry = _entry(**row) if row or not key else None
        except (ValueError, RecursionError, TypeError, KeyError, AttributeError) as error:
            raise ProofreaderError(_BAD_ROW) from error
        return OwnRule(entry, key or None)


def style_store(folder: Path | None = None) -> StyleStore:
    """The personal rules, or those of a folder of manuscripts (see `team_folder`)."""
    return StyleStore(store_home(folder) / OWN_RULES_FILE)


def key_of(rule: HouseRule) -> RowKey:
    return rule.written, rule.expected


def combined(own: Sequence[OwnRule], from_files: Iterable[HouseRule]) -> list[HouseRule]:
    """The rules in force, strongest first. `own` comes in that order too."""
    replaced = {rule.replaces for rule in own}
    kept = (rule for rule in from_files if key_of(rule) not in replaced)
    return [*(rule.entry._replace(source=OWN_RULES_FILE).rule() for rule in own if rule.entry), *kept]


def _entry(wrong: Any, right: Any, note: Any = "", exceptions: Any = None) -> StyleEntry:
    fix, remark = _texts(["" if right is None else right, note])
    entry = StyleEntry(_texts(wrong), fix, remark, _texts(exceptions or []), forbidden=right is None)
    house_rule(entry.wrong, entry.right)
    return entry


def _texts(values: Any) -> tuple[str, ...]:
    if not isinstance(values, list) or not all(isinstance(value, str) for value in values):
        raise TypeError(values)
    return tuple(values)
