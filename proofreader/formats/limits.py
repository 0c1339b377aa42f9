"""How much is opened. Anything larger is refused before the costly work starts."""

import re

from proofreader.engine.core.messages import Message, ProofreaderError

MAX_CHARACTERS = 5_000_000
MAX_MEGABYTES = 200
MAX_BYTES = MAX_MEGABYTES * 1024 * 1024
_CONTINUATION_BYTES = bytes(range(0x80, 0xC0))

_TOO_LONG = Message(
    "has more than {limit:,} characters; split it into smaller files",
    "{limit:,}文字を超えています。ファイルを分割してください",
)
_TOO_LARGE = Message(
    "is larger than {limit} MB, unpacked; split it, or remove its pictures",
    "展開後の大きさが{limit} MBを超えています。ファイルを分割するか、画像を取り除いてください",
)


def check_length(characters: int) -> None:
    if characters > MAX_CHARACTERS:
        raise ProofreaderError(_TOO_LONG.format(limit=MAX_CHARACTERS))


def could_be_too_long(xml: bytes) -> bool:
    return len(xml) > MAX_CHARACTERS


def check_xml_length(content: bytes) -> None:
    """Count the characters of XML text in UTF-8, without its tags. It is many times as quick as parsing."""
    text = re.sub(rb"&#?\w{1,8};", b"&", re.sub(rb"<[^<>]*>", b"", content))
    check_length(len(text.translate(None, _CONTINUATION_BYTES)))


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise ProofreaderError(_TOO_LARGE.format(limit=MAX_MEGABYTES))
