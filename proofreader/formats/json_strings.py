"""A JSON file as one line for each Japanese string value. Keys, and values that are ids or addresses, never change."""

import json
import re
from collections.abc import Iterator

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats.catalogue import JSON
from proofreader.formats.detection import read_text
from proofreader.formats.notices import JAPANESE
from proofreader.formats.segmented import Segment, SegmentedTextDocument
from proofreader.formats.splicing import LINE_BREAK, Notation, text_of

_TOKEN = re.compile(r'"((?:[^"\\]++|\\.)*+)"(\s*:)?|[\[\]{}]')
_ESCAPE = re.compile(r"\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|\\u\w{4}|\\.")
_ID_WORDS = "id|key|slug|ref|code|type|enum|const|path|file|filename|url|uri|href|src|pattern|regex"
_ID_KEY = re.compile(rf"(?:^|[\W_]|(?<=[a-z])(?=[A-Z]))(?i:(?:{_ID_WORDS})s?)$")

_DAMAGED = Message(
    "is not valid JSON at line {line} ({cause}); it allows no comments or trailing commas",
    "{line}行目が JSON の書式に合いません（{cause}）。JSON にはコメントや末尾のカンマを書けません",
)
_IS_ID = Message(
    "Its key says that this value is an id or an address, so it is left as it is.",
    "キーの名前から ID かアドレスとみられる値なので、変更できません。",
)


class JsonDocument(SegmentedTextDocument):
    format = JSON

    def __init__(self, source: bytes, name: str, encoding: str | None) -> None:
        super().__init__(source, name, read_text(source, encoding))
        _validate(self._file.text)
        self._start_with(_segments(self._file.text))


def _validate(text: str) -> None:
    """One value, or several in a row as in JSON Lines."""
    decoder, space = json.JSONDecoder(parse_int=str), re.compile(r"[^ \t\r\n]")
    at = 0
    try:
        while value := space.search(text, at):
            _, at = decoder.raw_decode(text, value.start())
    except json.JSONDecodeError as error:
        raise ProofreaderError(_DAMAGED.format(line=error.lineno, cause=error.msg)) from error
    except RecursionError as error:
        raise ProofreaderError(_DAMAGED.format(line=text.count("\n", 0, at) + 1, cause="nested too deeply")) from error


def _segments(text: str) -> Iterator[Segment]:
    # A file that spells all its Japanese in escapes goes on doing so.
    in_ascii = text.isascii()
    notation = Notation(
        _ESCAPE,
        lambda spelt: str(json.loads(f'"{spelt}"')),
        lambda typed: json.dumps(typed.replace(LINE_BREAK, "\n"), ensure_ascii=in_ascii)[1:-1],
    )
    keys = [""]
    for token in _TOKEN.finditer(text):
        if token[0] in "[{":
            keys.append("")
        elif token[0] in "]}":
            keys.pop()
        elif token[2]:
            keys[-1] = json.loads(f'"{token[1]}"')
        elif JAPANESE.search(text_of(run := tuple(notation.chunks(text, *token.span(1))))):
            path = [key for key in keys if key]
            is_id = bool(path and _ID_KEY.search(path[-1]))
            yield Segment((run,), _IS_ID if is_id else None, location=".".join(path) or None)
