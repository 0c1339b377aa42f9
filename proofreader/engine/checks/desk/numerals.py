"""Reads and writes the small numbers of dates, in digits of either width or in kanji."""

import unicodedata

_KANJI_DIGITS = "〇一二三四五六七八九"
NUMERAL = f"0-9０-９{_KANJI_DIGITS}十"
_TO_WIDE = str.maketrans("0123456789,", "０１２３４５６７８９，")
_TO_KANJI = str.maketrans("0123456789", _KANJI_DIGITS)
_FROM_KANJI = str.maketrans(_KANJI_DIGITS, "0123456789")


def value_of(numeral: str) -> int:
    """二十五, 二五, ２５ and 25 alike. 元 is the first year of an era."""
    if numeral == "元":
        return 1
    tens, ten, units = numeral.translate(_FROM_KANJI).partition("十")
    return int(tens or 1) * 10 + int(units.replace("十", "") or 0) if ten else int(tens)


def narrow(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def wide(text: str) -> str:
    return text.translate(_TO_WIDE)


def written_like(model: str, number: int | str) -> str:
    """The number in the script and width of `model`."""
    digits = str(number)
    if model.isascii() or model == "元":
        return digits
    if model[0].isdigit():
        return wide(digits)
    if len(digits) == 2 and ("十" in model or len(model) == 1):
        return digits[0].strip("1").translate(_TO_KANJI) + "十" + digits[1].strip("0").translate(_TO_KANJI)
    return digits.translate(_TO_KANJI)
