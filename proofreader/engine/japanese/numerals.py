"""Reads and writes numbers, in digits of either width or in kanji."""

import re
import unicodedata

from proofreader.engine.japanese.kana import to_full_width

_KANJI_DIGITS = "〇一二三四五六七八九"
NUMERAL = f"0-9０-９{_KANJI_DIGITS}十"
KANJI_NUMERAL = f"{_KANJI_DIGITS}十百千"
_SMALL_UNITS = {"千": 1000, "百": 100, "十": 10}
_WELL_FORMED = re.compile("(?:[一-龠]?千)?(?:[一-龠]?百)?(?:[一-龠]?十)?[^十百千]?").fullmatch
_LARGE_UNITS = re.compile("([万億兆])")
_TO_KANJI = str.maketrans("0123456789", _KANJI_DIGITS)


def value_of(numeral: str) -> int:
    """二十五, 二五, ２５ and 25 alike. 元 is the first year of an era."""
    if numeral == "元":
        return 1
    total = section = digits = 0
    for value in (int(unicodedata.numeric(character)) for character in numeral):
        if value < 10:
            digits = digits * 10 + value
        elif value < 10_000:
            section, digits = section + (digits or 1) * value, 0
        else:
            total, section, digits = total + (section + digits or 1) * value, 0, 0
    return total + section + digits


def written_like(model: str, number: int | str) -> str:
    """The number in the script and width of `model`."""
    digits = str(number)
    if model.isascii() or model == "元":
        return digits
    if model[0].isdigit():
        return to_full_width(digits)
    if len(digits) == 2 and ("十" in model or len(model) == 1):
        return in_kanji(int(digits))
    return digits.translate(_TO_KANJI)


def in_digits(numeral: str) -> str:
    """三万五千 → 3万5000, 二〇二五 → 2025. Empty for anything that is not one exact number, such as 二三."""
    parts = _LARGE_UNITS.split(numeral)
    groups = [_group_in_digits(part) for part in parts[::2] if part]
    if not all(groups) or not all(parts[:-1:2]):
        return ""
    return "".join(group + unit for group, unit in zip(groups, [*parts[1::2], ""], strict=False))


def in_kanji(number: int) -> str:
    """For a number from 1 to 9999."""
    places = [(number // size % 10, unit) for unit, size in (*_SMALL_UNITS.items(), ("", 1))]
    return "".join(_KANJI_DIGITS[digit] * (digit > 1 or not unit) + unit for digit, unit in places if digit)


def _group_in_digits(group: str) -> str:
    if not set(group) <= set(KANJI_NUMERAL):
        return ""
    if _SMALL_UNITS.keys().isdisjoint(group):
        digits = "".join(str(_KANJI_DIGITS.index(character)) for character in group)
        return "" if len(digits) == 2 and int(digits[1]) == int(digits[0]) + 1 else digits
    return str(value_of(group)) if _WELL_FORMED(group) else ""
