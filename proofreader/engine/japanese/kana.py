"""Scripts and kana arithmetic. The upper-case names are bodies of regular-expression character classes."""

import re

HIRAGANA = "ぁ-ゖゝゞ"
KATAKANA = "ァ-ヺーヽヾ"
KANJI = "々〆〇㐀-䶿一-鿿豈-﫿\U00020000-\U0003ffff"
JAPANESE = HIRAGANA + KATAKANA + KANJI
LATIN = "A-Za-zＡ-Ｚａ-ｚÀ-ÖØ-öø-ɏ"
DIGIT = "0-9０-９"

_TO_HIRAGANA = {code: code - 0x60 for code in range(ord("ァ"), ord("ヶ") + 1)}
_TO_KATAKANA = {hiragana: katakana for katakana, hiragana in _TO_HIRAGANA.items()}
_TO_FULL_WIDTH = {code: code + ord("Ａ") - ord("A") for code in range(ord("!"), ord("~") + 1)}
_TO_HALF_WIDTH = {full: half for half, full in _TO_FULL_WIDTH.items()}
_ROWS = (
    "あいうえお かきくけこ がぎぐげご さしすせそ ざじずぜぞ たちつてと だぢづでど なにぬねの "
    "はひふへほ ばびぶべぼ ぱぴぷぺぽ まみむめも らりるれろ ぁぃぅぇぉ"
)
_VOWELS = "あいうえお"
_ROW_OF = {kana: row for row in _ROWS.split() for kana in row}
_VOWEL_OF = {kana: _VOWELS[row.index(kana)] for kana, row in _ROW_OF.items()}
_VOWEL_OF |= dict(zip("やゆよゃゅょわを", "あうおあうおあお", strict=True))

is_hiragana = re.compile(f"[{HIRAGANA}]+").fullmatch
is_katakana = re.compile(f"[{KATAKANA}]+").fullmatch
is_kanji = re.compile(f"[{KANJI}]+").fullmatch
has_kanji = re.compile(f"[{KANJI}]").search
has_japanese = re.compile(f"[{JAPANESE}]").search
has_katakana = re.compile("[ァ-ヺ]").search


def to_hiragana(text: str) -> str:
    return text.translate(_TO_HIRAGANA)


def to_katakana(text: str) -> str:
    return text.translate(_TO_KATAKANA)


def to_full_width(text: str) -> str:
    """Only ASCII letters, digits and signs change, here and in `to_half_width`."""
    return text.translate(_TO_FULL_WIDTH)


def to_half_width(text: str) -> str:
    return text.translate(_TO_HALF_WIDTH)


def vowel_of(kana: str) -> str:
    """The vowel of one kana of either script, in hiragana; empty for ん, っ and anything else."""
    return _VOWEL_OF.get(to_hiragana(kana), "")


def with_vowel(kana: str, vowel: str) -> str:
    """The hiragana of the same row with another vowel (く, あ → か); empty if the row has none."""
    return _ROW_OF[kana][_VOWELS.index(vowel)] if kana in _ROW_OF else ""
