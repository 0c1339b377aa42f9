"""The ways in which a word in kanji can be read, as far as the dictionaries tell. Readings are in hiragana."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import HIRAGANA, is_hiragana, is_kanji, to_hiragana

_LONGEST_PART = 4  # characters of a word that is looked up inside a longer one
_LONGEST_OKURIGANA = 4
_OKURIGANA = re.compile(f"[{HIRAGANA}]{{0,{_LONGEST_OKURIGANA}}}")
# Printed ruby often has no small kana, and older spelling has a few kana of its own.
_FOLDED = str.maketrans("ぁぃぅぇぉっゃゅょゎゐゑをぢづ", "あいうえおつやゆよわいえおじず", " 　・")
_VOICED = dict(zip("かきくけこさしすせそたちつてと", "がぎぐげござじずぜぞだじずでど", strict=True))
_VOICED |= dict(zip("はひふへほ", ("ばぱ", "びぴ", "ぶぷ", "べぺ", "ぼぽ"), strict=True))
_NO_VOICING = dict.fromkeys((0x3099, 0x309A))
_DOUBLING = "きくちつ"  # 学校: がく + こう


def folded(reading: str) -> str:
    return to_hiragana(unicodedata.normalize("NFKC", reading)).translate(_FOLDED)


@lru_cache(maxsize=20_000)
def listed(word: str) -> tuple[str, ...]:
    """Those that a dictionary gives for the whole word, the commonest first."""
    entries = sorted(dictionary().lookup(word), key=lambda entry: entry.cost)
    readings = [*(entry.reading for entry in entries), *(lexeme.reading for lexeme in lexicon.lookup(word))]
    return tuple(dict.fromkeys(to_hiragana(reading) for reading in readings if reading))


def unvoiced(reading: str) -> str:
    return unicodedata.normalize("NFD", reading).translate(_NO_VOICING)


def endings_in(following: str) -> list[str]:
    """What of the text after a base may be its okurigana, longest first and down to nothing."""
    kana = match[0] if (match := _OKURIGANA.match(following)) else ""
    return [kana[:length] for length in range(len(kana), -1, -1)]


def listed_before(base: str, endings: Sequence[str]) -> list[str]:
    """Those of the base as the stem of a word with one of the endings."""
    stems = (r.removesuffix(ending) for ending in endings for r in listed(base + ending) if r.endswith(ending))
    return list(dict.fromkeys(filter(None, stems)))


def is_composed(base: str, reading: str, *, stems: bool, voicing: bool, is_inside: bool) -> bool:
    """Whether the folded reading is those of the base's parts in a row.

    With `stems` a kanji may be read as in a verb or an adjective, and with `voicing` a later part may be voiced.
    A base that `is_inside` a longer word may change at both ends, as its parts do.
    """
    base = re.sub("(.)々", r"\1\1", base)
    reached: list[set[int]] = [{0}, *(set() for _ in base)]
    for start in range(len(base)):
        for end in range(start + 1, min(start + _LONGEST_PART, len(base)) + 1) if reached[start] else ():
            follows, goes_on = is_inside or start > 0, is_inside or end < len(base)
            for form in _forms(base, base[start:end], stems, voicing and follows, goes_on):
                reached[end].update(at + len(form) for at in reached[start] if reading.startswith(form, at))
    return len(reading) in reached[-1]


def _forms(base: str, part: str, stems: bool, voiced: bool, goes_on: bool) -> set[str]:
    forms = {folded(reading) for reading in listed(part)}
    if len(part) == 1 and is_kanji(part):
        heads, as_stem = _in_words(part)
        # A reading that only the base itself shows is no evidence for reading the base otherwise.
        forms |= {head for head, word in heads if word != base} | (as_stem if stems else set())
    elif len(part) == 1:
        forms |= {"か", "が", "こ"} if part in "ヶケヵ" else {folded(part)}
    if voiced:
        forms |= {sound + form[1:] for form in forms for sound in _VOICED.get(form[:1], "")}
    if goes_on:
        forms |= {form[:-1] + "つ" for form in forms if len(form) > 1 and form[-1] in _DOUBLING}
    return forms


@lru_cache(maxsize=5000)
def _in_words(kanji: str) -> tuple[frozenset[tuple[str, str]], frozenset[str]]:
    """How it is read at the head of compounds, each with the compound, and as a stem with or without its okurigana."""
    heads: set[tuple[str, str]] = set()
    stems: set[str] = set()
    for word in dictionary().completions(kanji):
        rest = word[1:]
        readings = {folded(entry.reading) for entry in dictionary().lookup(word)} if 0 < len(rest) <= 2 else set()
        if is_hiragana(rest):
            stems.update(r[:cut] for r in readings if r.endswith(folded(rest)) for cut in (-len(rest), None))
        elif len(rest) == 1:
            tails = {folded(entry.reading) for entry in dictionary().lookup(rest) if entry.reading}
            heads.update((r[: -len(tail)], word) for r in readings for tail in tails if r[1:].endswith(tail))
    return frozenset(heads), frozenset(filter(None, stems))
