"""The other ways in which a word of a term may be spelt. Each guess must be the same word in Sudachi's dictionary."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice, product

from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.kana import (
    HIRAGANA,
    KANJI,
    has_kanji,
    is_hiragana,
    is_katakana,
    to_hiragana,
    to_katakana,
)
from proofreader.engine.japanese.lexicon import Lexeme

_MOST_GUESSES = 128
_OKURIGANA = re.compile(f"(?<=[{KANJI}])[{HIRAGANA}]{{1,2}}")
# Each place in a loanword that is spelt in more than one way, with those ways.
_LOANWORD_CHOICES = [
    (re.compile(pattern), choices)
    for pattern, choices in [
        ("ヴァ|バ", ("バ", "ヴァ")),
        ("ヴィ|ビ", ("ビ", "ヴィ")),
        ("ヴェ|ベ", ("ベ", "ヴェ")),
        ("ヴォ|ボ", ("ボ", "ヴォ")),
        ("ヴ|ブ", ("ブ", "ヴ")),
        ("ウ[ィイ]", ("ウィ", "ウイ")),
        ("ウ[ェエ]", ("ウェ", "ウエ")),
        ("ウ[ォオ]", ("ウォ", "ウオ")),
        ("(?<=[エェケセテネヘメレゲゼデベペ])[ーイ]", ("ー", "イ", "")),
        ("(?<=[オォコソトノホモヨョロゴゾドボポ])[ーウ]", ("ー", "ウ", "")),
        ("ー", ("ー", "")),
    ]
]
_LOANWORD_PLACE = re.compile("|".join(f"({pattern.pattern})" for pattern, _ in _LOANWORD_CHOICES))
# English -er, -or, -ar and -y.
_MAY_END_LONG = re.compile("[アァカサタナハマヤャラワガザダバパィリジミニフシキピビ]$")
# Shorter than this, a spelling that the dictionary cannot vouch for is too often another word.
_SURE_LENGTH = 4


@lru_cache(maxsize=50_000)
def spellings_of(word: Lexeme, is_alone: bool) -> tuple[str, ...]:
    """Its own first. A word that is a term by itself has no neighbour to tell it from its homophones."""
    found = _loanwords(word, is_alone) if is_katakana(word.text) else ()
    if word.known and (has_kanji(word.text) or has_kanji(word.normalised)):
        found = (*found, *(guess for guess in set(_native(word)) if _is_same_word(guess, word, is_alone)))
    return tuple(dict.fromkeys([word.text, *sorted(found)]))


def _loanwords(word: Lexeme, is_alone: bool) -> tuple[str, ...]:
    guesses: set[str] = set()
    for spelling in {word.text, word.normalised if is_katakana(word.normalised) else word.text}:
        stem = spelling.removesuffix("ー")
        endings = ("", "ー") if stem != spelling or _MAY_END_LONG.search(stem) else ("",)
        places = [(m.span(), _LOANWORD_CHOICES[(m.lastindex or 1) - 1][1]) for m in _LOANWORD_PLACE.finditer(stem)]
        guesses.update(guess + ending for guess in _combinations(stem, places) for ending in endings)

    def fits(guess: str) -> bool:
        entries = lexicon.lookup(guess)
        if any(entry.normalised == word.normalised for entry in entries):
            return True
        is_long = min(len(guess), len(word.text)) >= _SURE_LENGTH
        # The dictionary keeps メモリ and メモリー apart, but also コーラ and コーラー.
        only_ends_differ = guess.removesuffix("ー") == word.text.removesuffix("ー")
        if only_ends_differ and (is_long or not is_alone or guess.removesuffix("ー").endswith(("リ", "ィ"))):
            return len(guess.removesuffix("ー")) > 2
        return is_long and not entries and not word.known

    return tuple(filter(fits, guesses))


def _native(word: Lexeme) -> Iterator[str]:
    """With more or less okurigana, and with kana for some or all of the kanji."""
    reading = to_hiragana(word.reading)
    yield from (reading, to_katakana(reading))
    for spelling in {word.text, word.normalised}:
        places = [(m.span(), (m[0], m[0][1:], "")) for m in _OKURIGANA.finditer(spelling)]
        yield from _combinations(spelling, places)
        for cut, at in product(range(1, len(spelling)), range(1, len(reading))):
            yield from (
                spelling[:cut] + reading[at:],
                reading[:at] + spelling[cut:],
                word.reading[:at] + spelling[cut:],
            )


def _is_same_word(guess: str, word: Lexeme, is_alone: bool) -> bool:
    entries = [entry for entry in lexicon.lookup(guess) if entry.tags[0] == word.tags[0]]
    same = [entry for entry in entries if (entry.normalised, entry.reading) == (word.normalised, word.reading)]
    if not same or not is_alone:
        return bool(same) and not (len(guess) == 1 and is_hiragana(guess))
    if len(guess) == 1:  # 後 is seldom 後ろ.
        return bool(has_kanji(guess)) and len(same) == len(entries) and not word.text.startswith(guess)
    is_unambiguous = all(entry.normalised == word.normalised for entry in entries)
    return bool(has_kanji(guess)) or (is_unambiguous and (len(guess) > 2 or not is_hiragana(guess)))


def _combinations(text: str, places: Sequence[tuple[tuple[int, int], Sequence[str]]]) -> Iterator[str]:
    pieces: list[Sequence[str]] = []
    at = 0
    for (start, end), choices in places:
        pieces += [[text[at:start]], list(dict.fromkeys([text[start:end], *choices]))]
        at = end
    return islice(map("".join, product(*pieces, [text[at:]])), _MOST_GUESSES)
