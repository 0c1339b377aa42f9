"""A YAML file read node by node: every value keeps its line and its spelling, and no alias is ever expanded."""

import re
import unicodedata
from enum import Enum
from pathlib import Path

import yaml
from rapidfuzz.distance import OSA

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.workspace.textfile import composed, error_at, read_text

# Far more than any real style needs, and few enough to visit in a moment.
_MOST_VISITS = 200_000
_MOST_CHARACTERS = 4_000_000
_NOT_YAML = Message("not valid YAML: {cause}", "YAML として読めません: {cause}")
_TOO_LARGE = Message("too large or too deeply nested", "大きすぎるか、入れ子が深すぎます")
_NOT_A_MAPPING = Message("expected “key: value” lines here", "ここには「キー: 値」を書いてください")
_NOT_TEXT = Message(
    "expected text here; put it in quotes if it starts with [ or {",
    "ここには文字列を書いてください。[ や { で始まる場合は引用符で囲みます",
)
_NULL, _MERGE = "tag:yaml.org,2002:null", "tag:yaml.org,2002:merge"
_REPEATED = Message(
    "“{key}” is already on line {line}; begin each rule with “- ”, and write each key once",
    "「{key}」は{line}行目にもあります。ルールごとに「- 」で始め、同じキーは1回だけ書いてください",
)
_MISSPELT = Message(
    "unknown key “{key}”; did you mean “{known}”?", "「{key}」というキーはありません。「{known}」の誤りでは？"
)
_MISPLACED = Message(
    "“{key}” does not belong here; check its indentation and the “- ” above it",
    "「{key}」はここには書けません。字下げと、その上の「- 」を確認してください",
)
_BAD_COLON = Message(
    "write “{key}: ” with a half-width colon and a half-width space",
    "「{key}: 」のコロンと、そのあとの空白は半角で書いてください",
)
_BAD_INDENT = Message(
    "indent with half-width spaces, and begin a rule with a half-width “-” and a space",
    "字下げには半角スペースを使い、ルールは半角の「-」と空白で始めてください",
)


class Keys(Enum):
    """The keys of each kind of mapping in a prh file."""

    FILE = ("version", "imports", "targets", "rules")
    IMPORT = ("path", "disableImports", "ignoreRules")
    IGNORED = ("pattern", "expected")
    RULE = ("expected", "pattern", "patterns", "regexpMustEmpty", "options", "specs", "prh")
    OPTIONS = ("wordBoundary",)
    SPEC = ("from", "to")


_ALL_KEYS = sorted({key for keys in Keys for key in keys.value})
# A line that means to set a key. YAML takes one typed with an input method for text, without a word.
_KEY_LINE = re.compile(rf"(?P<indent>[-\s－ー‐−・]*)(?P<key>{'|'.join(_ALL_KEYS)})\s*(?P<colon>[:：].?)")
_LETTERS_PER_TYPO = 4
# Losing one of these changes no finding, and published styles do misspell them.
_DISPENSABLE = ("version", "targets", "specs", "prh")


class YamlFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._visits = self._characters = 0
        text = read_text(path)
        if len(text) > _MOST_CHARACTERS:
            raise error_at(path, 1, _TOO_LARGE)
        self._check_typing(text)
        try:
            self.root: yaml.Node | None = yaml.compose(text, yaml.SafeLoader)
        except yaml.YAMLError as error:
            # A key without its colon is noticed only on a later line.
            lacks_colon = "simple key" in (getattr(error, "context", None) or "")
            mark = getattr(error, "context_mark" if lacks_colon else "problem_mark", None)
            cause = getattr(error, "problem", None) or str(error).partition("\n")[0]
            raise error_at(path, mark.line + 1 if mark else 1, _NOT_YAML.format(cause=cause)) from error
        except RecursionError as error:
            raise error_at(path, 1, _TOO_LARGE) from error

    def place(self, node: yaml.Node) -> str:
        return f"{self.path}:{node.start_mark.line + 1}"

    def error(self, node: yaml.Node, cause: Message) -> ProofreaderError:
        return error_at(self.path, node.start_mark.line + 1, cause)

    def fields(self, node: yaml.Node | None, known: Keys, shorthand: str | None = None) -> dict[str, yaml.Node]:
        """A mapping without its null values. Bare text stands for the field `shorthand`."""
        if shorthand and isinstance(node, yaml.ScalarNode):
            return {shorthand: node}
        fields: dict[str, yaml.Node] = {}
        pending = [] if node is None else [node]
        for mapping in pending:
            if not isinstance(mapping, yaml.MappingNode):
                raise self.error(mapping, _NOT_A_MAPPING)
            self._check_keys([key for key, _ in mapping.value if key.tag != _MERGE], known)
            for key, value in mapping.value:
                name = self.text(key)
                if key.tag == _MERGE:
                    pending += self.items(value)
                elif value.tag != _NULL:
                    fields.setdefault(name, value)
        return fields

    def items(self, node: yaml.Node | None) -> list[yaml.Node]:
        """A list; a lone value is a list of one."""
        if node is None:
            return []
        items = node.value if isinstance(node, yaml.SequenceNode) else [node]
        self._spend(node, len(items), 0)
        return [item for item in items if item.tag != _NULL]

    def text(self, node: yaml.Node | None) -> str:
        """A value as it was written, so that 1.0 and No stay text."""
        if node is None:
            return ""
        if not isinstance(node, yaml.ScalarNode):
            raise self.error(node, _NOT_TEXT)
        self._spend(node, 1, len(node.value))
        return str(node.value)

    def wording(self, node: yaml.Node | None) -> str:
        """A value that is compared with manuscripts, in which dakuten are always read as composed."""
        return composed(self.text(node))

    def flag(self, node: yaml.Node | None) -> bool:
        return self.text(node).lower() in ("true", "yes", "on")

    def _check_typing(self, text: str) -> None:
        for number, line in enumerate(text.split("\n"), 1):
            if typed := _KEY_LINE.match(line):
                if not re.fullmatch("(?: |-[ \t])*", typed["indent"]):
                    raise error_at(self.path, number, _BAD_INDENT)
                if typed["colon"].rstrip(" \t") != ":":
                    raise error_at(self.path, number, _BAD_COLON.format(key=typed["key"]))

    def _check_keys(self, keys: list[yaml.Node], known: Keys) -> None:
        """Other tools keep keys of their own in prh files, so only what looks like a mistake is refused."""
        lines: dict[str, int] = {}
        for key in keys:
            name = self.text(key)
            if name in lines:
                raise self.error(key, _REPEATED.format(key=name, line=lines[name]))
            lines[name] = key.start_mark.line + 1
            if name in known.value:
                continue
            if name in _ALL_KEYS and name not in _DISPENSABLE:
                raise self.error(key, _MISPLACED.format(key=name))
            typed = unicodedata.normalize("NFKC", name).casefold().strip()
            for meant in (key for key in known.value if key not in _DISPENSABLE):
                if OSA.distance(typed, meant.casefold()) <= len(meant) // _LETTERS_PER_TYPO:
                    raise self.error(key, _MISSPELT.format(key=name, known=meant))

    def _spend(self, node: yaml.Node, visits: int, characters: int) -> None:
        self._visits += visits
        self._characters += characters
        if self._visits > _MOST_VISITS or self._characters > _MOST_CHARACTERS:
            raise self.error(node, _TOO_LARGE)
