"""Reading similarity: how well a fragment matches the start of what follows it."""

import re
import unicodedata
from enum import StrEnum
from functools import lru_cache, partial

from proofreader.engine.core.locations import read_lists
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import is_hiragana, to_hiragana, with_vowel
from proofreader.engine.japanese.words import Word

_names = partial(read_lists, "repair/characters.tsv")
CUT_OFF = "っッー〜～"
_POWERS = ["", "じゅう", "ひゃく", "せん"]
_NUMBER = re.compile("([0-9]+)[0-9.,]*")
_PLAIN = str.maketrans("ぁぃぅぇぉゃゅょっぢづ", "あいうえおやゆよつじず", "\u3099\u309a")


class Match(StrEnum):
    SPELLING = "spelling"  # プロジェ, プロジェクト
    READING = "reading"  # べっ, 別途
    NEAR = "near"  # a kana astray: しゅみ, シミュレーション
    ONSET = "onset"  # only the first consonant or kanji agrees
    LATER = "later"  # it starts a word a little further on
    NONE = "none"


def match_of(fragment: str, following: str, readings: tuple[str, ...], rate: float) -> Match:
    """A fragment of which the share `rate` agrees with the reading, kana for kana, counts as matching."""
    from rapidfuzz.distance import OSA, Hamming  # slow to import, and many texts never need it

    core = fragment.rstrip(CUT_OFF) or fragment
    if following.startswith(core):
        return Match.SPELLING
    sound = to_hiragana(core)
    if not is_hiragana(sound.replace("ー", "")):
        if any(reading.startswith(said) for said in readings_of(core) for reading in readings):
            return Match.READING
        if len(core) > 1 and following.startswith(core[:-1]):
            return Match.NEAR
        return Match.ONSET if core[0] == following[0] else Match.NONE
    if any(Hamming.normalized_similarity(sound, reading[: len(sound)]) >= rate for reading in readings):
        return Match.READING
    blurred = _blurred(sound)
    for reading in map(_blurred, readings):
        prefixes = (reading[: len(blurred) + extra] for extra in ((0, -1, 1) if len(sound) > 2 else (0,)))
        errors = 1 if len(sound) > 2 or (len(sound) == 2 and blurred[0] == reading[0]) else 0
        if any(OSA.distance(blurred, prefix) <= errors for prefix in prefixes):
            return Match.NEAR
    row = with_vowel(sound[0], "あ") or sound[0]
    return Match.ONSET if any((with_vowel(r[0], "あ") or r[0]) == row for r in readings) else Match.NONE


def readings_from(word: Word, following: Word | None) -> tuple[str, ...]:
    """The ways to start reading aloud at `word`, in hiragana. A short word runs on into the next."""
    readings = spoken_forms(word)
    if following is None or len(word.text) > 2:
        return readings
    more = to_hiragana(following.reading)
    return tuple([reading + more for reading in readings])


def spoken_forms(word: Word) -> tuple[str, ...]:
    """Only short words often have a reading besides the one that the analysis chose (私, 明日)."""
    return (to_hiragana(word.reading),) if len(word.text) > 2 and word.reading else readings_of(word.text)


@lru_cache(maxsize=30_000)
def readings_of(text: str) -> tuple[str, ...]:
    kana = to_hiragana(text)
    if is_hiragana(kana.replace("ー", "")):
        return (kana,)
    plain = unicodedata.normalize("NFKC", text)
    if number := _NUMBER.fullmatch(plain):
        return _number_readings(number[1])
    readings = {entry.reading for entry in dictionary().lookup(text)}
    if len(text) == 1 or not any(readings):
        readings.update(lexeme.reading for lexeme in lexicon.lookup(text))
    if plain.isascii() and plain[0].isupper():
        readings.update(_names()[plain[0]])
    return tuple(sorted({to_hiragana(reading) for reading in readings if reading}))


def _number_readings(digits: str) -> tuple[str, ...]:
    """Only the first digit and its power of ten, since a fragment gets no further."""
    first, power = digits[0], _POWERS[(len(digits) - 1) % 4]
    if first == "1" and power:
        return (power, "じゅっ", "とお") if power == "じゅう" else (power,)
    return tuple(name + power for name in _names()[first])


def _blurred(kana: str) -> str:
    """Without voicing and small kana, which are the first things that a speech error changes."""
    return unicodedata.normalize("NFD", kana).translate(_PLAIN)
