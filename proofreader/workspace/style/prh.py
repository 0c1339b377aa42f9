"""Reads house style from prh's YAML files, with their imports."""

import os
import re
from pathlib import Path

import yaml

from proofreader.engine.core.messages import Message
from proofreader.engine.core.settings import HouseRule
from proofreader.workspace.style.nodes import Keys, YamlFile
from proofreader.workspace.style.prh_rule import read_rule, spellings_of
from proofreader.workspace.textfile import Stamp, error_at, read_text, stamp_of

_DEEPEST = 32
_NOT_PRH = Message(
    "not a prh file: it has neither “rules” nor “imports”",
    "prh のファイルではありません（rules も imports もありません）",
)
_VERSION = Message(
    "prh version {version} is not supported, only 1", "prh のバージョン {version} には未対応です（1 のみ）"
)
_CYCLE = Message("the imports form a cycle: {chain}", "imports が循環しています: {chain}")
_TOO_DEEP = Message("the imports are nested too deeply", "imports の入れ子が深すぎます")
_NO_IMPORT = Message("the imported file “{name}” does not exist", "imports のファイル「{name}」がありません")

# For each style, every file that was read or looked for at its last loading, and the rules if it succeeded.
_files: dict[Path, dict[Path, Stamp]] = {}
_rules: dict[Path, tuple[HouseRule, ...]] = {}
# Each rule with the ways in which `ignoreRules` may name its pattern.
_Rules = dict[HouseRule, frozenset[str]]


def is_prh(path: Path) -> bool:
    return re.search("^(?:rules|imports):", read_text(path), re.MULTILINE) is not None


def load_prh(path: Path) -> tuple[HouseRule, ...]:
    """The rules of a prh file, then those that it imports. Raises ProofreaderError, naming the file and line."""
    path = path.absolute()
    if path not in _rules or any(stamp_of(file) != stamp for file, stamp in _files[path].items()):
        _rules.pop(path, None)
        loader = _Loader()
        _files[path] = loader.stamps
        _rules[path] = tuple(loader.rules(path, (), with_imports=True))
    return _rules[path]


def files_read_for(path: Path) -> list[Path]:
    """The style's own file, and its imports as of the last `load_prh`."""
    return list(_files.get(path.absolute(), [path.absolute()]))


class _Loader:
    def __init__(self) -> None:
        self.stamps: dict[Path, Stamp] = {}
        self._read: dict[tuple[Path, bool], _Rules] = {}

    def rules(self, path: Path, importers: tuple[Path, ...], with_imports: bool) -> _Rules:
        if (path, with_imports) in self._read:
            return self._read[path, with_imports]
        self.stamps[path] = stamp_of(path)
        file = YamlFile(path)
        fields = file.fields(file.root, Keys.FILE)
        if not fields.keys() & {"rules", "imports", "version"}:
            raise error_at(path, 1, _NOT_PRH)
        if (version := file.text(fields.get("version"))) not in ("", "1", "1.0"):
            raise file.error(fields["version"], _VERSION.format(version=version))
        rules = {read_rule(file, node): spellings_of(file, node) for node in file.items(fields.get("rules"))}
        for node in file.items(fields.get("imports")) if with_imports else ():
            imported = self._imported(file, node, (*importers, Path(os.path.realpath(path))))
            # As in prh, a rule overrides every later import's rule for the same spelling.
            settled = {rule.expected for rule in rules}
            rules |= {rule: spellings for rule, spellings in imported.items() if rule.expected not in settled}
        self._read[path, with_imports] = rules
        return rules

    def _imported(self, file: YamlFile, node: yaml.Node, importers: tuple[Path, ...]) -> _Rules:
        fields = file.fields(node, Keys.IMPORT, "path")
        name = file.text(fields.get("path"))
        if not name or "\0" in name:
            raise file.error(node, _NO_IMPORT.format(name=name))
        path = Path(os.path.realpath(file.path.parent / name.replace("\\", "/")))
        with_imports = not file.flag(fields.get("disableImports"))
        if with_imports and path in importers:
            chain = " → ".join(step.name for step in (*importers[importers.index(path) :], path))
            raise file.error(node, _CYCLE.format(chain=chain))
        if len(importers) > _DEEPEST:
            raise file.error(node, _TOO_DEEP)
        if self.stamps.setdefault(path, stamp_of(path)) is None:
            raise file.error(node, _NO_IMPORT.format(name=name))
        ignored = [file.fields(item, Keys.IGNORED, "pattern") for item in file.items(fields.get("ignoreRules"))]
        expected = {file.wording(item["expected"]) for item in ignored if "expected" in item}
        patterns = {file.wording(item["pattern"]) for item in ignored if "pattern" in item}
        rules = self.rules(path, importers, with_imports)
        return {
            rule: spellings
            for rule, spellings in rules.items()
            if rule.expected not in expected and spellings.isdisjoint(patterns)
        }
