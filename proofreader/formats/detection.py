"""Guessing an encoding, by how much each reading looks like Japanese."""

import codecs
import re
from collections import Counter
from typing import NamedTuple

from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.formats import limits
from proofreader.formats.encodings import (
    UndecodableError,
    decode,
    encoding_key,
    encoding_named,
    known_encoding,
    marked_encoding,
)
from proofreader.formats.notices import JAPANESE

_SAMPLE_BYTES = 32_768
# Below this mean weight a reading is mojibake; within this margin of the best it is a rival.
_PLAUSIBLE = 0.3
_MARGIN = 0.3
_EXTENSIONS = {"cp932": "shift-jis-2004", "euc-jp": "euc-jis-2004"}
_JIS_SHIFT = re.compile(rb"\x1b(?:\$[@B]|\(I)")
_CONTROL = re.compile("[\0-\x08\x0e-\x19\x1c-\x1f]")
_HALF_WIDTH_SYLLABLE = re.compile("[ｳｶ-ﾄﾊ-ﾎ]ﾞ[ｧ-ｮ]?ｯ?ｰ?|[ﾊ-ﾎ]ﾟ[ｧ-ｮ]?ｯ?ｰ?|[ｷｼﾁﾆﾋﾐﾘﾌﾃｳ][ｧ-ｮ]ｯ?ｰ?|[ｦｱ-ﾝ]ｯ?ｰ?")

_BINARY = Message(
    "is a binary file, not text; open a text, Markdown, Office, HTML, XLIFF or subtitle file",
    "テキストではなくバイナリファイルです。テキスト、Office、HTML、XLIFF、字幕などのファイルを開いてください",
)
_NO_ENCODING = Message(
    "cannot be decoded as UTF-8, UTF-16, Shift_JIS, EUC-JP or ISO-2022-JP; choose its encoding, or save it as UTF-8",
    "文字コードを判別できません。文字コードを選ぶか、UTF-8 で保存し直してください",
)


class Decoded(NamedTuple):
    text: str
    encoding: str
    rivals: tuple[str, ...] = ()


def read_text(data: bytes, chosen: str | None = None, declared: str | None = None) -> Decoded:
    """Decode a text file, as `chosen` or by detection. A byte-order mark outranks both; `declared` settles a tie."""
    key = chosen and encoding_key(chosen)
    key = marked_encoding(data) or (key and _without_mark(key))
    encoding, *rivals = [key] if key else _candidates(data)
    if declared in (encoding, *rivals):
        encoding, rivals = declared, []
    text = decode(data, encoding)
    if "\0" in text and not chosen:
        raise ProofreaderError(_BINARY)
    return Decoded(text, encoding, tuple(rivals))


def read_manuscript(data: bytes, chosen: str | None = None) -> Decoded:
    """As `read_text`, within the limit on characters."""
    limits.check_length(len(data) // 5)
    decoded = read_text(data, chosen)
    limits.check_length(len(decoded.text))
    return decoded


def read_declared(data: bytes, chosen: str | None, declaration: re.Pattern[str]) -> Decoded:
    """As `read_text`, for a file that may name its encoding in the first group of `declaration`."""
    declared = declaration.search(data[:_SAMPLE_BYTES].decode("ascii", "replace"))
    return read_text(data, chosen, known_encoding(declared[1]) if declared else None)


def true_label(label: str, encoding: str) -> str:
    """A file's own name for its encoding if that is true of `encoding`, or else the registered one."""
    name, declared = encoding_named(encoding).registered_name, known_encoding(label)
    is_true = declared and encoding_named(declared).registered_name == name and "ascii" not in label.lower()
    return label if is_true else name


def _without_mark(key: str) -> str:
    return key if key.startswith("utf-32") else key.removesuffix("-bom")


def _candidates(data: bytes) -> list[str]:
    if data.isascii() and _JIS_SHIFT.search(data):
        return ["iso-2022-jp"]
    # Sampling starts at the line of the first byte that tells encodings apart.
    first = re.search(rb"[\0\x80-\xff]", data)
    start = max(0, first.start() - 64) & ~1 if first else 0
    sample = data[start : start + _SAMPLE_BYTES]
    as_utf8 = sample.decode("utf-8", "replace")
    # In UTF-16 every kana has the byte of "0", so one line of kana alone is also valid ASCII.
    could_be_kana = data.isascii() and b"\n" not in data and 3 * data.count(b"0") > len(data)
    # ASCII with control characters may be UTF-16, which is almost never valid UTF-8 with Japanese in it.
    could_be_wide = _CONTROL.search(as_utf8) and not JAPANESE.search(as_utf8)
    if _is_valid(data, "utf-8") and not could_be_wide and not could_be_kana:
        return ["utf-8"]
    guesses = ("utf-8", *(() if data.isascii() else _EXTENSIONS), "utf-16-le", "utf-16-be")
    readable = {key: _readable_as(data, key) for key in guesses}
    scores = {name or key: _likeness(sample, name or key) for key, name in readable.items()}
    valid = {name: scores[name] for name in readable.values() if name and scores[name] >= _PLAUSIBLE}
    likeliest = max(scores, key=scores.__getitem__)
    best = max(valid.values(), default=0.0)
    if valid and best >= scores[likeliest] - _MARGIN / 3:
        return sorted((key for key in valid if valid[key] >= best - _MARGIN), key=lambda key: -valid[key])
    if scores[likeliest] >= 2 * _PLAUSIBLE:
        return [likeliest]  # A damaged file: decoding it names the line.
    if readable["utf-8"] and "\0" not in as_utf8:
        return ["utf-8"]
    if "\0" in as_utf8 or len(_CONTROL.findall(as_utf8)) * 20 > len(as_utf8):
        raise ProofreaderError(_BINARY)
    raise UndecodableError(_NO_ENCODING)


def _readable_as(data: bytes, key: str) -> str | None:
    """The encoding, or else its extension, in which all the bytes are valid."""
    return next((name for name in (key, _EXTENSIONS.get(key)) if name and _is_valid(data, name)), None)


def _is_valid(data: bytes, key: str) -> bool:
    try:
        data.decode(encoding_named(key).codec)
    except UnicodeDecodeError:
        return False
    return True


def _likeness(sample: bytes, key: str) -> float:
    """The mean weight of the characters that the reading gives: about 1 for prose, 0 or less for mojibake."""
    text = codecs.getincrementaldecoder(encoding_named(key).codec)("replace").decode(sample)
    if key.startswith("utf-16"):
        if not re.search("[\n -~\u3000-ヾ！-～]", text):
            return 0.0  # Almost any two bytes make a kanji.
    elif not text.isascii():
        # A lone kanji inside a Latin word is an accented letter misread. The rest of ASCII is no evidence.
        text = re.sub("[\x01-~]+", "", re.sub("(?<=[a-z])[一-龠ｦ-ﾟ](?=[a-z ])", "\ufffd", text))
    spelt = sum(map(len, _HALF_WIDTH_SYLLABLE.findall(text)))
    total = sum(_weight(character) * count for character, count in Counter(text).items()) + 0.7 * spelt
    return total / max(len(text), 1)


def _weight(character: str) -> float:
    if "ぁ" <= character <= "ヾ" or "\u3000" <= character <= "〜" or "！" <= character <= "～":
        return 1.0
    if " " <= character <= "~" or character in "\t\n\r":
        return 1.0
    if "｡" <= character <= "ﾟ":
        return 0.0
    if character == "\ufffd" or character < "\xa0" or "\ue000" <= character <= "\uf8ff":
        return -2.0
    # The lead byte in CP932 sorts symbols and common kanji from rare kanji, and those from all else.
    lead = character.encode("cp932", "ignore")[:1]
    return -1.0 if not lead else 0.7 if lead <= b"\x98" else 0.1
