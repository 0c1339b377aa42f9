"""Telling the user what was not read, so that a file without marks is not taken for a clean one."""

import re
from collections.abc import Iterator, Sequence

from proofreader.engine.core.messages import Message, Notice

JAPANESE = re.compile("[ぁ-ゖァ-ヺｦ-ﾝ㐀-鿿𠀀-𲎯]")

_WESTERN_BYTE = "[\x80-\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ\ufffd]"
_MOJIBAKE = re.compile(
    f"(?:[ã-éï]{_WESTERN_BYTE}{{2}}){{2}}"  # UTF-8 read as Windows-1252
    "|[縺繧繝][^ぁ-ゖ、。]{1,2}[縺繧繝]"  # UTF-8 read as Shift_JIS
    "|(?:‚[\xa0-ñŸ]){2}|(?:ƒ[@-~]){3}"  # Shift_JIS read as Windows-1252
    "|(?:¤[¡-ó]){2}|(?:¥[¡-ö]){3}"  # EUC-JP read as Windows-1252
    "|(?:､[｡-ﾟ]){3}"  # EUC-JP read as Shift_JIS
    r"|\$B(?:[!-~]{2}){2,200}?\x1b?\([BJ]"  # ISO-2022-JP that was never decoded
)
# Each of those starts with one of these, which are far quicker to look for.
_MOJIBAKE_START = re.compile("[ã-éï縺繧繝‚ƒ¤¥､$]")

_GARBLED = Message(
    "The text is garbled (mojibake), so it cannot be checked. Open it in another encoding, or ask for another copy.",
    "文字化けしているため確認できません。別の文字コードで開き直すか、ファイルを送り直してもらってください。",
)
_LOST = Message(
    "Characters were lost in an earlier conversion, and U+FFFD stands in their place. Compare with the original.",
    "以前の変換で文字が失われ、U+FFFD に置き換わっています。元の原稿と照らし合わせてください。",
)
_NO_JAPANESE = Message("There is no Japanese text, so nothing was checked.", "日本語がないため、何も確認していません。")
_SEVERAL = Message("{message} ({count:,} lines)", "{message}（{count:,}行）")


def notice_of(code: str, message: Message, lines: Sequence[int]) -> Iterator[Notice]:
    """One notice for all the lines, counted from 0, that it is true of; none if there are none."""
    if lines:
        counted = _SEVERAL.format(message=message, count=len(lines)) if len(lines) > 1 else message
        yield Notice(code, counted, lines[0] + 1)


def is_japanese_tag(language: str) -> bool:
    """Whether a language tag such as `ja-JP` names Japanese."""
    return re.split("[-_]", language.lower())[0] in ("ja", "jp", "jpn")


def is_garbled(line: str) -> bool:
    return bool(_MOJIBAKE_START.search(line) and _MOJIBAKE.search(line))


def text_notices(lines: Sequence[str]) -> list[Notice]:
    """What can be told from the text alone, in any format."""
    garbled = {index for index, line in enumerate(lines) if is_garbled(line)}
    lost = [index for index, line in enumerate(lines) if "\ufffd" in line and index not in garbled]
    notices = [*notice_of("mojibake", _GARBLED, sorted(garbled)), *notice_of("lost-characters", _LOST, lost)]
    if not notices and any(map(str.strip, lines)) and not any(map(JAPANESE.search, lines)):
        return [Notice("no-japanese", _NO_JAPANESE)]
    return notices
