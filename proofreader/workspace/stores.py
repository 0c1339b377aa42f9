"""The user's words and ignored findings on disk: personal, or shared by a folder of manuscripts.

    word_store().add([UserWord("メモる", WordClass.GODAN)])
    ignore_store(team_folder(manuscript)).add([Ignored.always(finding)])

A store keeps nothing in memory, so any number of windows and commands may use one file. Every method raises
ProofreaderError on failure, and a damaged or newer file is never overwritten.
"""

import json
import re
from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Generic, TypeVar

from proofreader.engine.core.atomic import write_atomically
from proofreader.engine.core.locations import data_folder
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.settings import Ignored, UserWord, WordClass
from proofreader.workspace.class_names import class_named, retyped_cells
from proofreader.workspace.entries import checked_word
from proofreader.workspace.textfile import error_at, read_text, stamp_of

TEAM_SUBFOLDER = ".proofreader"

_Item = TypeVar("_Item")
_VERSION = 1
_LOCK_SECONDS = 10
_NO_HEADER = Message("the first line should be “{header}”", "1行目は「{header}」でなければなりません")
_NEWER = Message(
    "written by a newer Proofreader (format {version}); update to use it",
    "新しい Proofreader で保存されたファイルです（形式 {version}）。更新してください",
)
_BUSY = Message("{path}: another program keeps it locked", "{path}: ほかのプログラムがロックしたままです")
_CANNOT_CHANGE = Message("{path}: cannot be changed: {cause}", "{path}: 変更できません。{cause}")
_BAD_WORD_ROW = Message(
    "expected a word, a class ({classes}) and a reading, separated by tabs",
    "単語、品詞（{classes}）、読みをタブで区切って書いてください",
)
_BAD_IGNORED_ROW = Message(
    'expected a JSON object with "rule" and "text"', '"rule" と "text" を持つ JSON オブジェクトではありません'
)


class Store(ABC, Generic[_Item]):
    """One text file with a version line, then an item a line. Lines that start with "# " are kept as comments."""

    _NAME: str

    def __init__(self, path: Path) -> None:
        self.path = path

    def read(self) -> tuple[_Item, ...]:
        """The items, oldest first; none if there is no file yet."""
        return tuple(self._load()[0].values())

    def add(self, items: Iterable[_Item]) -> int:
        """Store all of the items, or none if one is invalid. Returns how many were new or changed."""
        return self.change((), items)

    def remove(self, items: Iterable[_Item]) -> int:
        """Returns how many of the items were there."""
        return self.change(items, ())

    def replace(self, old: _Item, new: _Item) -> None:
        self.change([old], [new])

    def change(self, removed: Iterable[_Item], added: Iterable[_Item]) -> int:
        """Remove and add in one write. Returns how many items differ afterwards."""
        added = [self._checked(item) for item in added]
        with self._locked():
            before, comments = self._load()
            after = dict(before)
            for item in removed:
                after.pop(self._key(item), None)
            for item in added:
                key = self._key(item)
                after[key] = self._merged(after[key], item) if key in after else item
            if after != before:
                lines = [self._header(), *comments, *map(self._line, after.values()), ""]
                write_atomically(self.path, "\n".join(lines).encode("utf-8", "backslashreplace"))
        return sum(before.get(key) != after.get(key) for key in before | after)

    def _header(self) -> str:
        return f"# proofreader {self._NAME} {_VERSION}"

    def _load(self) -> tuple[dict[Hashable, _Item], list[str]]:
        text = read_text(self.path) if stamp_of(self.path) else ""
        if not text.strip():
            return {}, []
        first, *lines = text.split("\n")
        header = re.fullmatch(rf"# proofreader {self._NAME} ([0-9]{{1,9}})\s*", first)
        if header is None:
            raise error_at(self.path, 1, _NO_HEADER.format(header=self._header()))
        if int(header[1]) > _VERSION:
            raise error_at(self.path, 1, _NEWER.format(version=header[1]))
        items: dict[Hashable, _Item] = {}
        comments = []
        for number, line in enumerate(lines, 2):
            if line.startswith("# "):
                comments.append(line)
            elif line.strip():
                try:
                    item = self._parsed(line)
                except ProofreaderError as error:
                    raise error_at(self.path, number, error.message) from error
                items[self._key(item)] = item
        return items, comments

    @contextmanager
    def _locked(self) -> Iterator[None]:
        from filelock import FileLock, Timeout  # slow to import, and reading needs no lock

        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with FileLock(self.path.with_name(f"{self.path.name}.lock"), timeout=_LOCK_SECONDS):
                yield
        except Timeout as error:
            raise ProofreaderError(_BUSY.format(path=self.path)) from error
        except OSError as error:
            raise ProofreaderError(_CANNOT_CHANGE.format(path=self.path, cause=error.strerror or error)) from error

    def _key(self, item: _Item) -> Hashable:
        return item

    def _checked(self, item: _Item) -> _Item:
        return item

    def _merged(self, old: _Item, new: _Item) -> _Item:
        return new

    @abstractmethod
    def _line(self, item: _Item) -> str: ...

    @abstractmethod
    def _parsed(self, line: str) -> _Item: ...


class WordStore(Store[UserWord]):
    """A word is known by its lemma and class; adding it again only updates its reading."""

    _NAME = "words"

    def _key(self, item: UserWord) -> Hashable:
        return item.lemma, item.word_class

    def _checked(self, item: UserWord) -> UserWord:
        return checked_word(*item)

    def _merged(self, old: UserWord, new: UserWord) -> UserWord:
        return new if new.reading else old

    def _line(self, item: UserWord) -> str:
        # The space, which reading trims, keeps such a word from being taken for a comment.
        return " " * item.lemma.startswith("# ") + "\t".join(item)

    def _parsed(self, line: str) -> UserWord:
        cells = line.split("\t") if "\t" in line.strip() else retyped_cells([line.strip()])
        lemma, name, reading, *rest = [*(cell.strip() for cell in cells), "", ""]
        word_class = class_named(name) if name else WordClass.NOUN
        if any(rest) or word_class is None:
            raise ProofreaderError(_BAD_WORD_ROW.format(classes=", ".join(WordClass)))
        return checked_word(lemma, word_class, reading)


class IgnoreStore(Store[Ignored]):
    _NAME = "ignored"

    def _line(self, item: Ignored) -> str:
        context = {"before": item.context[0], "after": item.context[1]} if item.context else {}
        return json_line({"rule": item.rule, "text": item.text, **context})

    def _parsed(self, line: str) -> Ignored:
        try:
            row = json.loads(line)
        except (ValueError, RecursionError) as error:
            raise ProofreaderError(_BAD_IGNORED_ROW) from error
        match row:
            case {"rule": str(rule), "text": str(text), "before": str(before), "after": str(after)}:
                return Ignored(rule, text, (before, after))
            case {"rule": str(rule), "text": str(text), **rest} if not rest:
                return Ignored(rule, text)
        raise ProofreaderError(_BAD_IGNORED_ROW)


def json_line(row: object) -> str:
    line = json.dumps(row, ensure_ascii=False)
    # Left as they are, these would make the file look binary or be dropped on reading.
    return re.sub("[\x80-\x9f\uf8f0-\uf8f3\ufeff]", lambda match: f"\\u{ord(match[0]):04x}", line)


def word_store(folder: Path | None = None) -> WordStore:
    """The personal dictionary, or that of a folder of manuscripts (see `team_folder`)."""
    return WordStore(store_home(folder) / "words.tsv")


def ignore_store(folder: Path | None = None) -> IgnoreStore:
    """The personal ignore list, or that of a folder of manuscripts (see `team_folder`)."""
    return IgnoreStore(store_home(folder) / "ignored.jsonl")


def team_folder(manuscript: Path) -> Path:
    """The nearest folder that has shared files, from a manuscript (or folder) upwards; otherwise its own folder."""
    folders = folders_above(manuscript)
    return next((folder for folder in folders if stamp_of(folder / TEAM_SUBFOLDER)), folders[0])


def folders_above(manuscript: Path) -> list[Path]:
    """The manuscript's folder, then each folder around it."""
    path = manuscript.resolve()
    return [path, *path.parents] if path.is_dir() else list(path.parents)


def store_home(folder: Path | None) -> Path:
    return data_folder() if folder is None else folder / TEAM_SUBFOLDER
