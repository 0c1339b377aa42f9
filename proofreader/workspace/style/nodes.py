"""A YAML file read node by node: every value keeps its line and its spelling, and no alias is ever expanded."""

from pathlib import Path

import yaml

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.workspace.textfile import error_at, read_text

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


class YamlFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._visits = self._characters = 0
        text = read_text(path)
        if len(text) > _MOST_CHARACTERS:
            raise error_at(path, 1, _TOO_LARGE)
        try:
            self.root: yaml.Node | None = yaml.compose(text, yaml.SafeLoader)
        except yaml.YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            cause = getattr(error, "problem", None) or str(error).partition("\n")[0]
            raise error_at(path, mark.line + 1 if mark else 1, _NOT_YAML.format(cause=cause)) from error
        except RecursionError as error:
            raise error_at(path, 1, _TOO_LARGE) from error

    def place(self, node: yaml.Node) -> str:
        return f"{self.path}:{node.start_mark.line + 1}"

    def error(self, node: yaml.Node, cause: Message) -> ProofreaderError:
        return error_at(self.path, node.start_mark.line + 1, cause)

    def fields(self, node: yaml.Node | None, shorthand: str | None = None) -> dict[str, yaml.Node]:
        """A mapping without its null values. Bare text stands for the field `shorthand`."""
        if shorthand and isinstance(node, yaml.ScalarNode):
            return {shorthand: node}
        fields: dict[str, yaml.Node] = {}
        pending = [] if node is None else [node]
        for mapping in pending:
            if not isinstance(mapping, yaml.MappingNode):
                raise self.error(mapping, _NOT_A_MAPPING)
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

    def flag(self, node: yaml.Node | None) -> bool:
        return self.text(node).lower() in ("true", "yes", "on")

    def _spend(self, node: yaml.Node, visits: int, characters: int) -> None:
        self._visits += visits
        self._characters += characters
        if self._visits > _MOST_VISITS or self._characters > _MOST_CHARACTERS:
            raise self.error(node, _TOO_LARGE)
