"""The 常用漢字表: which kanji it has, and whether a word is read as it allows."""

import re
from functools import lru_cache, partial

from proofreader.engine.core.locations import read_lists
from proofreader.engine.japanese.kana import KANJI, is_kanji, to_hiragana, with_vowel

_table = partial(read_lists, "style/joyo.tsv")
_ANY_KANJI = re.compile(f"[{KANJI}]")
_NO_LETTERS = "々〆〇"
# The table's own forms of four kanji are outside JIS X 0208, and it allows the usual ones.
_USUAL_FORMS = str.maketrans("叱填剥頬", "𠮟塡剝頰")
_VOICED = dict(zip("かきくけこさしすせそたちつてとはひふへほ", "がぎぐげござじずぜぞだぢづでどばびぶべぼ", strict=True))
_HALF_VOICED = dict(zip("はひふへほちつ", "ぱぴぷぺぽじず", strict=True))


def outside_kanji(text: str) -> list[str]:
    """The 表外字 of a text."""
    found = _ANY_KANJI.findall(text)
    return [kanji for kanji in found if kanji.translate(_USUAL_FORMS) not in _table() and kanji not in _NO_LETTERS]


@lru_cache(maxsize=20_000)
def is_read_as_listed(text: str, reading: str) -> bool:
    """Whether the table's readings, or the words of its 付表, can give the reading. Sounds may change as they join."""
    text = re.sub("(.)々", r"\1\1", to_hiragana(text).translate(_USUAL_FORMS))
    return _reads(text, to_hiragana(reading))


def _reads(text: str, reading: str) -> bool:
    if not text:
        return not reading
    if not is_kanji(text[0]):
        return (reading[:1] == text[0] or text[0] in "ゖゕ") and _reads(text[1:], reading[1:])
    return any(
        reading.startswith(sound) and _reads(text[length:], reading[len(sound) :])
        for length in range(1, len(text) + 1)
        for sound in _sounds(text[:length])
    )


@lru_cache(maxsize=20_000)
def _sounds(spelling: str) -> frozenset[str]:
    sounds: set[str] = set()
    for listed in _table().get(spelling, ()):
        sound = to_hiragana(listed)
        if sound == listed and len(spelling) == 1:
            # A native reading is listed with its okurigana, which a compound may also leave out: 取引, 受付.
            sounds.update(sound[:length] for length in range(1, len(sound)))
            sounds.update(sound[:-1] + with_vowel(sound[-1], vowel) for vowel in "いあ")
        sounds.update((sound, sound[:-1] + "っ"))
    sounds.discard("")
    joined = (table[sound[0]] + sound[1:] for sound in sounds for table in (_VOICED, _HALF_VOICED) if sound[0] in table)
    return frozenset({*sounds, *joined})
