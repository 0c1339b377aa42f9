"""What every XML format shares: no entities, nothing fetched, and only characters that XML can hold."""

import re
from xml.parsers import expat

from proofreader.engine.core.messages import Message, ProofreaderError

MAX_DEPTH = 256
_UNSTORABLE = re.compile("[\0-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_CHUNK = 4096

_ENTITIES = Message(
    "declares XML entities, which are never expanded; export it again without a DOCTYPE",
    "XML の実体宣言（ENTITY）があるため開けません。DOCTYPE なしで書き出し直してください",
)
_CONTROL = Message(
    "This format cannot hold the control character U+{code:04X}.",
    "この形式には制御文字 U+{code:04X} を保存できません。",
)


def guarded_parser(encoding: str | None = None) -> expat.XMLParserType:
    """A parser that raises ProofreaderError at the first entity that is declared, or used undeclared."""

    def refuse(*_: object) -> None:
        raise ProofreaderError(_ENTITIES)

    parser = expat.ParserCreate(encoding)
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse
    return parser


def check_prolog(data: bytes) -> None:
    """Refuse entities, reading no further than the root's start tag. Raises ExpatError for a damaged prolog."""
    parser = guarded_parser()
    opened: list[str] = []
    parser.StartElementHandler = lambda name, _: opened.append(name)
    at, size = 0, _CHUNK
    while at < len(data) and not opened:
        parser.Parse(data[at : at + size], False)
        at, size = at + size, size * 2


def character_refusal(text: str) -> Message | None:
    match = _UNSTORABLE.search(text)
    return _CONTROL.format(code=ord(match[0])) if match else None


def storable(text: str) -> str:
    """For names and remarks, never for the manuscript: without the characters that XML cannot hold."""
    return _UNSTORABLE.sub("", text)
