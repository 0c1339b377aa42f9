"""What the editor remembers between runs, as versioned JSON in the user's data folder."""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields, replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal

from proofreader.engine.core.atomic import write_atomically
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.locations import data_folder
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.settings import SENTENCE_LIMITS, Profile, Settings
from proofreader.ui.files.folders import make_folder

_VERSION = 1
_MOST_RECENT = 10
FONT_SIZES = range(8, 49)
_LIMITS = {
    "font_size": (FONT_SIZES[0], FONT_SIZES[-1]),
    "repair_rate": (0.5, 1.0),
    "sentence_limit": (SENTENCE_LIMITS[0], SENTENCE_LIMITS[-1]),
    "side_width": (0, 100_000),
}
_UNREADABLE = Message(
    "{path} is damaged or comes from a newer Proofreader. It is left alone, so settings are not remembered.",
    "{path} は壊れているか、新しいバージョンで作られています。上書きしないため、設定は保存されません。",
)


@dataclass(frozen=True)
class Choices:
    language: str = ""  # the system's
    theme: str = ""  # the system's
    font_family: str = ""  # of the page; empty is that of the window
    font_size: int = 13
    geometry: str = ""
    issue_geometry: str = ""
    side_width: int = 330
    show_side_panel: bool = True
    welcomed: bool = False
    recent_files: tuple[str, ...] = ()
    profile: str = Profile.EDITOR.value
    disabled_rules: tuple[str, ...] = ()
    enabled_rules: tuple[str, ...] = ()  # of those that are off by default
    repair_rate: float = Settings.repair_rate
    sentence_limit: int = Settings.sentence_limit
    deep_check: bool = False
    careful_reading: bool = False
    style_files: tuple[str, ...] = ()
    built_in_styles: tuple[str, ...] = ()
    term_files: tuple[str, ...] = ()
    hidden_kinds: tuple[str, ...] = ()
    group_by_family: bool = False
    fold_by_rule: bool = False  # or else by word
    input_method_works: bool = False  # Composing has been seen after a fallback.
    show_bunsetsu: bool = True
    show_dependencies: bool = False
    show_expressions: bool = False
    show_edits: bool = True
    track_changes: bool = True
    author: str = ""
    comment_reasons: bool = True
    # For articles that have no target of their own.
    length_target: str = ""  # as `parse_target` reads it
    hanging_punctuation: bool = True
    vertical_lines: bool = False
    count_body_only: bool = True

    def shows(self, finding: Finding) -> bool:
        return finding.kind not in self.hidden_kinds


class Preferences(QObject):
    """Shared by all windows. `problem` says why they cannot be read or written."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._path = data_folder() / "editor.json"
        self.now = Choices()
        self.problem: Message | None = None
        try:
            self.now = self._read()
        except ProofreaderError as error:
            self.problem = error.message

    def update(self, **changes: Any) -> None:
        updated = replace(self.now, **changes)
        if updated == self.now:
            return
        self.now, self.problem = updated, None
        try:
            # Read again, so as to keep what another running editor has changed.
            stored = {"version": _VERSION, **asdict(replace(self._read(), **changes))}
            make_folder(self._path.parent)
            write_atomically(self._path, json.dumps(stored, indent=1).encode())
        except ProofreaderError as error:
            self.problem = error.message
        self.changed.emit()

    def override(self, choices: Mapping[str, Any]) -> None:
        """Without storing them. A list goes in front of the user's own."""
        lists = {name: value for name, value in choices.items() if isinstance(value, tuple)}
        joined = {name: tuple(dict.fromkeys(value + getattr(self.now, name))) for name, value in lists.items()}
        changes: dict[str, Any] = {**choices, **joined}
        self.now = replace(self.now, **changes)
        self.changed.emit()

    def add_recent(self, path: Path) -> None:
        self.update(recent_files=tuple(dict.fromkeys([str(path.resolve()), *self.now.recent_files]))[:_MOST_RECENT])

    def _read(self) -> Choices:
        try:
            stored = json.loads(self._path.read_bytes())
            if stored["version"] != _VERSION:
                raise ValueError(stored["version"])
            names = [field.name for field in fields(Choices) if field.name in stored]
            choices = Choices(**{name: _checked(name, stored[name]) for name in names})
            Profile(choices.profile)
        except (FileNotFoundError, NotADirectoryError):
            return Choices()
        except (OSError, ValueError, KeyError, TypeError) as error:
            raise ProofreaderError(_UNREADABLE.format(path=self._path)) from error
        return choices


def _checked(name: str, value: Any) -> Any:
    expected = type(getattr(Choices, name))
    if expected is tuple and isinstance(value, list) and all(isinstance(item, str) for item in value):
        return tuple(value)
    if type(value) is not expected and (type(value), expected) != (int, float):
        raise TypeError(name)
    if name in _LIMITS and not _LIMITS[name][0] <= value <= _LIMITS[name][1]:
        raise ValueError(name)
    return value
