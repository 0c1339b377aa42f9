"""Builds the vocabulary and the table of homophones."""

import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import permutations
from pathlib import Path

import marisa_trie
import numpy as np

from proofreader.engine.japanese.kana import KANJI, has_kanji
from proofreader.engine.japanese.tags import Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.models.homophones import confusable_stems, is_same_word, sound_of
from proofreader.engine.models.tokens import CLASSES, MOST_RIVALS, folded
from training.typos.corpus import Corpus

_LEMMAS = 36_000
_RAREST_RIVAL = 4
_SAME_KUN_ENTRY = re.compile(f"([{KANJI}])").match


def build_vocabulary(corpora: Sequence[Corpus], lexicon: Path, folder: Path) -> None:
    lemmas: Counter[str] = Counter()
    sounds: defaultdict[str, Counter[Word]] = defaultdict(Counter)
    for word, count in (pair for corpus in corpora for pair in corpus.frequencies()):
        # A name's class says nearly all that matters of it.
        is_name = word.subpos == Sub.PROPER or word.origin is Origin.UNKNOWN
        lemmas[folded(word.base or word.standard)] += count // 5 if is_name else count
        if sound := sound_of(word):
            sounds[sound][word._replace(start=0, end=0)] += count
    kept = [lemma for lemma, _ in lemmas.most_common(_LEMMAS)]
    np.savez_compressed(folder / "vocabulary.npz", lemmas=np.frombuffer("\0".join(kept).encode(), np.uint8))
    numbers = {lemma: number for number, lemma in enumerate(kept, CLASSES)}
    distinct = _same_kun_pairs(lexicon)
    keys = [key for sound, words in sounds.items() for key in _word_keys(sound, words, numbers, distinct)]
    (folder / "homophones.trie").write_bytes(marisa_trie.Trie([*keys, *_kanji_keys(lexicon, distinct)]).tobytes())


def _word_keys(sound: str, words: Counter[Word], numbers: dict[str, int], distinct: set[str]) -> Iterator[str]:
    listed: dict[str, tuple[Word, int]] = {}
    for word, count in words.most_common():
        if count >= _RAREST_RIVAL and word.base in numbers and word.text not in listed and len(listed) <= MOST_RIVALS:
            same = (
                group
                for other, group in listed.values()
                if word.text[0] + other.text[0] not in distinct
                and has_kanji(word.text)
                and is_same_word(word.base, other.base)
            )
            listed[word.text] = word, next(same, len(listed))
    for rank, (word, group) in enumerate(listed.values()):
        yield f"{sound} {rank} {word.text} {numbers[word.base]} {group}"


def _same_kun_pairs(lexicon: Path) -> set[str]:
    """The kanji that the official guide to 異字同訓 tells apart, though Sudachi may file them under one word."""
    groups: list[set[str]] = [set()]
    for line in (lexicon / "same-kun-usage.txt").read_text(encoding="utf-8").splitlines():
        if entry := _SAME_KUN_ENTRY(line):
            groups[-1].add(entry[1])
        else:
            groups.append(set())
    return {one + other for group in groups for one, other in permutations(group, 2)}


def _kanji_keys(lexicon: Path, same_kun: set[str]) -> Iterator[str]:
    by_reading: defaultdict[str, set[str]] = defaultdict(set)
    for row in json.loads((lexicon / "joyo-kanji.json").read_text(encoding="utf-8")):
        for reading in row["音訓"]:
            by_reading[reading["読み"]].add(row["漢字"]["通用字体"])
    alike: defaultdict[str, set[str]] = defaultdict(set)
    listed = (set(pair.split()) for pair in confusable_stems() if len(pair) == 3)
    for group in (*by_reading.values(), *map(set, same_kun), *listed):
        for kanji in group:
            alike[kanji] |= group - {kanji}
    return (f"{kanji} {''.join(sorted(others))}" for kanji, others in alike.items() if others)
