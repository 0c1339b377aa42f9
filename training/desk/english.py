"""Builds english.trie, which checks/desk/english.py reads and describes."""

import re
from pathlib import Path

import marisa_trie
import wordfreq
from spellchecker import SpellChecker

from proofreader.engine.checks.desk.english import KNOWN, LISTED, SHORTEST, TABLE, near_words, shapes
from proofreader.engine.models.frequency import zipf

_MISSPELLINGS = Path(__file__).parents[1] / "data" / "english-misspellings.txt"
_WORD = re.compile("[a-z]+").fullmatch
_COMMON_ZIPF = 3.3
# Menus and brand names borrow from these.
_BORROWED_FROM = ("fr", "it", "es", "de", "pt", "nl", "sv", "fi", "id")
_BORROWED_WORDS = 30_000
# Frequency lists hold misspellings too, but those are far rarer than the word itself.
_MISSPELLING_GAP = 1.5
_NAME_ZIPF = 2.0


def build() -> None:
    sound = {word for word in SpellChecker().word_frequency if _WORD(word)}
    common = [word for word in sound if len(word) >= SHORTEST and wordfreq.zipf_frequency(word, "en") >= _COMMON_ZIPF]
    keys = {f"{shape} {word}" for word in common for shape in shapes(word)}
    table = marisa_trie.Trie(keys)
    borrowed = {word for language in _BORROWED_FROM for word in wordfreq.top_n_list(language, _BORROWED_WORDS)}
    for word in filter(_WORD, sound | borrowed | set(wordfreq.get_frequency_dict("en"))):
        if len(word) >= SHORTEST and (near := near_words(word, table)):
            is_name = zipf(word) >= max(_NAME_ZIPF, zipf(near[0]) - _MISSPELLING_GAP)
            if word in sound or word in borrowed or is_name:
                keys.add(KNOWN + word)
    keys |= {LISTED + line for line in _MISSPELLINGS.read_text(encoding="utf-8").splitlines()}
    TABLE.write_bytes(marisa_trie.Trie(keys).tobytes())
    print(f"{len(common)} English words, {len(keys)} keys")
