"""The encodings of Japanese text files. Nothing is ever replaced by "?"."""

import codecs
import re
import unicodedata
from typing import NamedTuple

from proofreader.engine.core.messages import Message, ProofreaderError


class Encoding(NamedTuple):
    title: str
    codec: str
    mark: bytes = b""

    @property
    def registered_name(self) -> str:
        """The name for an XML declaration."""
        return self.title.split()[0]


_ENCODINGS = {
    "utf-8": Encoding("UTF-8", "utf-8"),
    "utf-8-bom": Encoding("UTF-8 (BOM)", "utf-8", codecs.BOM_UTF8),
    "cp932": Encoding("Shift_JIS (CP932)", "cp932"),
    "euc-jp": Encoding("EUC-JP", "euc_jp"),
    "iso-2022-jp": Encoding("ISO-2022-JP", "iso2022_jp_ext"),
    "utf-16-le-bom": Encoding("UTF-16 LE (BOM)", "utf-16-le", codecs.BOM_UTF16_LE),
    "utf-16-be-bom": Encoding("UTF-16 BE (BOM)", "utf-16-be", codecs.BOM_UTF16_BE),
    "utf-16-le": Encoding("UTF-16 LE", "utf-16-le"),
    "utf-16-be": Encoding("UTF-16 BE", "utf-16-be"),
    "utf-32-le-bom": Encoding("UTF-32 LE (BOM)", "utf-32-le", codecs.BOM_UTF32_LE),
    "utf-32-be-bom": Encoding("UTF-32 BE (BOM)", "utf-32-be", codecs.BOM_UTF32_BE),
    "shift-jis-2004": Encoding("Shift_JIS-2004", "shift_jis_2004"),
    "euc-jis-2004": Encoding("EUC-JIS-2004", "euc_jis_2004"),
}
# Key → the name to show, in the order of a menu.
ENCODINGS = {key: encoding.title for key, encoding in _ENCODINGS.items()}

_ALIASES = {re.sub("[^a-z0-9]", "", key): key for key in _ENCODINGS} | {
    "utf8sig": "utf-8-bom",
    "utf16": "utf-16-le-bom",
    **dict.fromkeys(("ascii", "usascii"), "utf-8"),
    **dict.fromkeys(("shiftjis", "sjis", "ms932", "windows31j", "xsjis"), "cp932"),
    **dict.fromkeys(("jis", "cp50220", "cp50221"), "iso-2022-jp"),
}
# Windows and the JIS tables give these JIS X 0208 characters different code points: the wave dash and its kin.
_WINDOWS_TO_JIS = str.maketrans("～∥－￠￡￢", "〜‖−¢£¬")
_WINDOWS_MAIL = "proofreader-windows-mail"

_UNKNOWN = Message("unknown encoding “{name}”; choose from {known}", "文字コード「{name}」は使えません（{known}）")
_UNDECODABLE = Message(
    "is not valid {encoding} at line {line}; choose another encoding, or save it again as UTF-8",
    "{line}行目を {encoding} として読めません。別の文字コードを選ぶか、UTF-8 で保存し直してください",
)
_UNENCODABLE = Message(
    "{encoding} cannot hold “{character}” (U+{code:04X}); save as UTF-8",
    "「{character}」（U+{code:04X}）は {encoding} で保存できません。UTF-8 で保存してください",
)
_HALF_CHARACTER = Message(
    "the text holds half of a character (U+{code:04X}); delete it and type it again",
    "壊れた文字（U+{code:04X}）があります。削除して入力し直してください",
)


class UndecodableError(ProofreaderError):
    """The bytes are not text in the chosen encoding, or in any that was tried."""


class UnencodableError(ProofreaderError):
    """The encoding cannot hold `character`. Nothing was written, and UTF-8 would work."""

    def __init__(self, character: str, encoding: str) -> None:
        super().__init__(_UNENCODABLE.format(encoding=ENCODINGS[encoding], character=character, code=ord(character)))
        self.character = character
        self.encoding = encoding


def known_encoding(name: str) -> str | None:
    """The key of ENCODINGS for a name as people write it: `Shift_JIS`, `UTF8`."""
    return _ALIASES.get(re.sub("[^a-z0-9]", "", name.lower()))


def encoding_key(name: str) -> str:
    if key := known_encoding(name):
        return key
    raise ProofreaderError(_UNKNOWN.format(name=name, known=", ".join(ENCODINGS)))


def encoding_named(name: str) -> Encoding:
    return _ENCODINGS[encoding_key(name)]


def marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark declares."""
    marked = [key for key, encoding in _ENCODINGS.items() if encoding.mark and data.startswith(encoding.mark)]
    return max(marked, key=lambda key: len(_ENCODINGS[key].mark), default=None)


def decode(data: bytes, name: str) -> str:
    title, codec, mark = encoding_named(name)
    body = data.removeprefix(mark)
    try:
        return body.decode(codec, _WINDOWS_MAIL if codec.startswith("iso2022") else "strict")
    except UnicodeDecodeError as error:
        line = len(re.findall("\r\n?|\n", body[: error.start].decode(codec, "ignore"))) + 1
        raise UndecodableError(_UNDECODABLE.format(encoding=title, line=line)) from error


def encode(text: str, name: str) -> bytes:
    """A whole file, with its byte-order mark."""
    return encoding_named(name).mark + encode_fragment(text, name)


def encode_fragment(text: str, name: str) -> bytes:
    codec = encoding_named(name).codec
    if half := re.search("[\ud800-\udfff]", text):
        raise ProofreaderError(_HALF_CHARACTER.format(code=ord(half[0])))
    if codec.startswith("utf"):
        return text.encode(codec)
    # Text pasted from a Mac may have its dakuten apart; these encodings only have them composed.
    text = re.sub(".[\u3099\u309a]", lambda pair: unicodedata.normalize("NFC", pair[0]), text)
    lacking = {character for character in set(text) if not _holds(codec, character)}
    text = text.translate({ord(character): character.translate(_WINDOWS_TO_JIS) for character in lacking})
    if lost := [character for character in lacking if not _holds(codec, character.translate(_WINDOWS_TO_JIS))]:
        raise UnencodableError(min(lost, key=text.find), encoding_key(name))
    return text.encode(codec)


def _read_windows_symbol(error: UnicodeError) -> tuple[str, int]:
    """Mail from Windows has ① and ㈱ in row 13, which ISO-2022-JP leaves empty and JIS X 0213 later adopted."""
    if isinstance(error, UnicodeDecodeError) and error.object[error.start] == 0x20 + 13:
        code = bytes(byte | 0x80 for byte in error.object[error.start : error.start + 2])
        if symbol := code.decode("euc_jis_2004", "ignore"):
            return symbol, error.start + 2
    raise error


codecs.register_error(_WINDOWS_MAIL, _read_windows_symbol)


def _holds(codec: str, character: str) -> bool:
    """Reading back matters: some codecs quietly write ¥ as a backslash."""
    read_back = character.encode(codec, "ignore").decode(codec, "ignore")
    return read_back.translate(_WINDOWS_TO_JIS) == character.translate(_WINDOWS_TO_JIS)
