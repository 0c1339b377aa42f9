"""Other words and kanji that an input method offers for the same keystrokes."""

from functools import lru_cache
from itertools import permutations
from pathlib import Path
from typing import NamedTuple

from proofreader.engine.core.cache import persistent
from proofreader.engine.core.locations import read_table
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.kana import has_kanji
from proofreader.engine.japanese.tags import Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.models.weights import read_trie

# Japanese devoices a loanword's last doubled consonant, so that ベッド and ベット are one sound.
_DEVOICED = {"ッド": "ット", "ッグ": "ック", "ッジ": "ッチ", "ッズ": "ッツ"}
TABLES = ("typos/homophone-nouns.tsv", "typos/homophone-verbs.tsv")
_OKURIGANA = "".join(map(chr, range(ord("ぁ"), ord("ゖ"))))


class Rival(NamedTuple):
    text: str
    number: int  # of its lemma in the vocabulary
    group: str  # shared by the spellings of one word


def sound_of(word: Word) -> str:
    """Empty for a word that is not chosen from an input method's list."""
    if word.origin is not Origin.DICTIONARY or word.subpos in (Sub.PROPER, Sub.NUMBER):
        return ""
    if word.text != word.reading:
        return word.reading if has_kanji(word.text) else ""
    ending = word.text[-2:]
    return f"{word.text[:-2]}{_DEVOICED.get(ending, ending)}*" if ending.startswith("ッ") else ""


class Homophones:
    """The trie's keys are `sound rank spelling number group`, and `kanji rivals` for single characters."""

    def __init__(self, folder: Path) -> None:
        self._trie = read_trie(folder / "homophones.trie")
        self.sounding = lru_cache(20_000)(self._sounding)

    def rivals(self, word: Word) -> list[Rival]:
        """Commonest first. Other spellings of the same word (分る for 分かる) are left out."""
        sound = sound_of(word)
        alike = self.sounding(sound) if sound else []
        groups = [rival.group for rival in alike if rival.text == word.text]
        if groups:
            return [rival for rival in alike if rival.group not in groups]
        return [rival for rival in alike if not _share_kanji(word.text, rival.text)]

    def kanji_like(self, kanji: str) -> str:
        """The kanji that share a reading with it."""
        return "".join(key[2:] for key in self._trie.keys(f"{kanji} "))

    def _sounding(self, sound: str) -> list[Rival]:
        entries = map(str.split, sorted(self._trie.keys(f"{sound} ")))
        return [Rival(text, int(number), group) for _, _, text, number, group in entries]


def is_confusable(one: str, other: str) -> bool:
    """Whether the tables list the two, however they are inflected, as words that writers mix up."""
    return f"{one.rstrip(_OKURIGANA)} {other.rstrip(_OKURIGANA)}" in confusable_stems()


@persistent
def confusable_stems() -> frozenset[str]:
    """Pairs, joined by a space."""
    rows = ([member.split()[0].rstrip(_OKURIGANA) for member in row[1:]] for t in TABLES for row in read_table(t))
    return frozenset(" ".join(pair) for stems in rows for pair in permutations(filter(None, stems), 2))


def is_same_word(one: str, other: str) -> bool:
    return _share_kanji(one, other) or not _lemmas(one).isdisjoint(_lemmas(other))


def _share_kanji(one: str, other: str) -> bool:
    return bool(has_kanji(one)) and set(filter(has_kanji, one)) == set(filter(has_kanji, other))


def _lemmas(text: str) -> set[str]:
    return {lexeme.normalised for lexeme in lexicon.lookup(text)}
