"""Builds compounds.trie, which checks/desk/miswritten.py reads and describes."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

import marisa_trie

from proofreader.engine.checks.desk.miswritten import ATTESTED, LONGEST, MISTAKEN_FOR, TABLE, blanked
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import is_kanji
from proofreader.engine.japanese.tags import Sub
from proofreader.engine.models.frequency import zipf
from training.desk.sources import accepted_spellings, corpus_texts, headwords, kanji_readings

_LOOK_ALIKES = Path(__file__).parents[1] / "data" / "look-alike-kanji.txt"
_RUN = re.compile("[一-鿿]{2,}")
_VOICED = str.maketrans("カキクケコサシスセソタチツテトハヒフヘホ", "ガギグゲゴザジズゼゾダジズデドバビブベボ")
_PLOSIVE = str.maketrans("ハヒフヘホ", "パピプペポ")
# How often the corpus must have a word, by its length. The shorter it is, the likelier a near miss is chance.
_LEAST_USES = {2: 12, 3: 5}
_LEAST_USES_IF_LONG = 2
_COMMON_ZIPF = 3.0
# A spelling that the corpus has more often than once in this many uses of the word is no mere error.
_ERROR_RATE = 300
_COMMON_USES = 100
_SET_PHRASE_LENGTH = 4


def build(data: Path) -> None:
    runs: Counter[str] = Counter()
    for text in corpus_texts(data):
        runs.update(_RUN.findall(text))
    uses = _uses(runs)
    words = dict(_words(uses))
    alike = _look_alikes()
    by_sound: defaultdict[str, set[str]] = defaultdict(set)
    keys = set()
    for kanji, (on, kun) in kanji_readings().items():
        sounds = on | {reading for reading in kun if len(reading) > 1}
        for sound in sounds:
            by_sound[sound].add(kanji)
        keys.add(f"{MISTAKEN_FOR}{kanji} {''.join(sorted(alike[kanji]))} {' '.join(sorted(sounds))}")
    for word, reading in words.items():
        for at, sound in enumerate(reading):
            is_sure = len(word) >= _SET_PHRASE_LENGTH or uses[word] >= _COMMON_USES
            keys.add(f"{blanked(word, at)}{word[at]}{int(is_sure)}{sound}")
            for typed in (word[:at] + kanji + word[at + 1 :] for kanji in by_sound[sound] | alike[word[at]]):
                if typed in accepted_spellings() or uses[typed] > uses[word] / _ERROR_RATE:
                    keys.add(ATTESTED + typed)
    TABLE.write_bytes(marisa_trie.Trie(keys).tobytes())
    print(f"{len(words)} compounds, {len(keys)} keys")


def _uses(runs: Counter[str]) -> Counter[str]:
    """How often each string stands as a run of kanji, or as an end of one whose other end is a word."""
    uses: Counter[str] = Counter()
    for run, count in runs.items():
        uses[run] += count
        for cut in range(1, len(run)):
            for part, rest in ((run[:cut], run[cut:]), (run[cut:], run[:cut])):
                if 2 <= len(part) <= LONGEST and (len(part) > 2 or (len(rest) > 1 and rest in dictionary())):
                    uses[part] += count
    return uses


def _words(uses: Counter[str]) -> Iterator[tuple[str, list[str]]]:
    """The compounds worth suggesting, each with the sound of each kanji."""
    listed = {word.text: (word.reading, word.is_set_phrase) for word in reversed(headwords())}
    for text in (text for text, count in uses.items() if count >= _LEAST_USES[2] and text not in listed):
        for lexeme in lexicon.lookup(text) if len(text) > 2 else ():
            if lexeme.tags[1] == Sub.SUDACHI_COMMON_NOUN and lexeme.normalised == text:
                listed[text] = lexeme.reading, False
    for text, (reading, is_set_phrase) in listed.items():
        if not is_kanji(text) or not 2 <= len(text) <= LONGEST or "々" in text:
            continue
        is_common = uses[text] >= _LEAST_USES.get(len(text), _LEAST_USES_IF_LONG) or zipf(text) >= _COMMON_ZIPF
        if is_common or (is_set_phrase and len(text) >= _SET_PHRASE_LENGTH):
            yield text, _aligned(text, reading) or [""] * len(text)


def _aligned(word: str, reading: str) -> list[str] | None:
    """Each kanji's reading in the word, without the voicing or doubling that it takes there."""
    if not word:
        return None if reading else []
    for sound in sorted(set().union(*kanji_readings().get(word[0], ()))):
        for form in _in_compounds(sound):
            if reading.startswith(form) and (rest := _aligned(word[1:], reading[len(form) :])) is not None:
                return [sound, *rest]
    return None


def _in_compounds(sound: str) -> Iterable[str]:
    voiced = [sound, sound[0].translate(_VOICED) + sound[1:], sound[0].translate(_PLOSIVE) + sound[1:]]
    return [*voiced, *(form[:-1] + "ッ" for form in voiced if form[1:].endswith(("ツ", "チ", "ク", "キ", "ウ")))]


def _look_alikes() -> defaultdict[str, set[str]]:
    alike: defaultdict[str, set[str]] = defaultdict(set)
    for group in _LOOK_ALIKES.read_text(encoding="utf-8").split():
        for kanji in group:
            alike[kanji] |= set(group) - {kanji}
    return alike
