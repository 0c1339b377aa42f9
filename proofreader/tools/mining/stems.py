"""The first pass: strings that may be the stem of a new word, around places where the analysis goes roughly."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product

from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import DIGIT, HIRAGANA, KANJI, KATAKANA, LATIN, is_hiragana, is_katakana
from proofreader.engine.japanese.tags import FUNCTION_WORDS, Inflection, Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.tools.mining.hypotheses import BOUND, listed

_CLAUSE = re.compile(r"[^\Wを]+を?")
_H, _K, _C, _L = f"[{HIRAGANA}]", f"[{KATAKANA}]", f"[{KANJI}]", f"[{LATIN}]"
# One script, or two or three short runs: 湯民, ズボ飯, ポチ断ち, ゆるガチ, だら活, 推し疲れ, disる.
_SHAPE = re.compile(
    f"(?:{_K}{{2,20}}|{_H}(?:{_H}|ー){{1,7}}|{_C}{{1,4}}{_H}{{0,4}}|{_L}{{2,10}}|{_L}{{1,3}}(?:{_K}+|{_C})"
    f"|(?:{_K}{{1,8}}|{_H}{{1,4}}|{_C}{{1,2}}{_H}{{1,2}}){_C}{{1,2}}{_H}{{0,2}}|{_K}{{1,8}}{_H}{{1,4}}"
    f"|(?:{_H}{{1,4}}|{_C}{{1,3}}{_H}{{0,2}}){_K}{{2,8}}{_C}?)"
)
_SAME_RUN = re.compile(f"{_K}{{2}}|{_L}{{2}}|[{DIGIT}][{KANJI}{LATIN}]")
# Words that follow each other in good Japanese connect for less than this.
_BAD_JOIN = 800
_REACH = 4
_MOST_KEYS = 1_500_000
_LEAST_COHESION = 0.2


def can_start(text: str, at: int) -> bool:
    """Whether a word can start, or the one before it end, at this offset."""
    return at in (0, len(text)) or not _SAME_RUN.match(text, at - 1)


class StemCounter:
    def __init__(self, analyser: Analyser, least: int) -> None:
        self._analyser = analyser
        self._least = least
        self._pieces: Counter[str] = Counter()
        self._counts: Counter[str] = Counter()
        self._parts: dict[str, tuple[str, ...]] = {}
        self._analysed = lru_cache(20_000)(self._analyse)

    def read(self, sentence: str) -> None:
        for clause in _CLAUSE.findall(sentence):
            pieces, stems = self._analysed(clause)
            self._pieces.update(pieces)
            for stem, parts in stems:
                self._counts[stem] += 1
                if self._counts[stem] == self._least:
                    self._parts[stem] = parts
        if len(self._counts) + len(self._pieces) > _MOST_KEYS:
            self._forget_rarest()

    def stems(self) -> dict[str, float]:
        """Each repeated stem with its cohesion: the share of its rarest piece's uses that fall within it.

        猫 and 飼う are both common apart from 猫飼う, whereas ズボ is only ever seen in ズボ飯.
        """
        cohesions = {
            stem: min(1.0, self._counts[stem] / max(1, min(self._pieces[part] for part in parts)))
            for stem, parts in self._parts.items()
        }
        return {stem: cohesion for stem, cohesion in cohesions.items() if cohesion >= _LEAST_COHESION}

    def _forget_rarest(self) -> None:
        floor = 1
        while len(self._counts) + len(self._pieces) > _MOST_KEYS // 2:
            self._counts = Counter({stem: count for stem, count in self._counts.items() if count > floor})
            self._pieces = Counter({piece: count for piece, count in self._pieces.items() if count > floor})
            floor += 1
        self._parts = {stem: parts for stem, parts in self._parts.items() if stem in self._counts}

    def _analyse(self, clause: str) -> tuple[list[str], list[tuple[str, tuple[str, ...]]]]:
        words = self._analyser.words(clause, respell=False)
        spans = _spans(clause, words)
        if not spans:
            return [word.base for word in words], []
        piece_at = [word.base for word in words for _ in word.text]
        stems = [(clause[start:end], tuple(set(piece_at[start:end]))) for start, end in sorted(spans)]
        return [word.base for word in words], stems


def _rough_places(words: Sequence[Word]) -> Iterator[tuple[int, int]]:
    """Unknown words, and pairs that do not connect or that join a scrap to another content word."""
    connections = dictionary().connections
    for index, word in enumerate(words):
        if word.origin is Origin.UNKNOWN:
            yield word.start, word.end
        elif index and (before := words[index - 1]).origin is not Origin.UNKNOWN:
            joined = before.pos not in FUNCTION_WORDS and word.pos not in FUNCTION_WORDS
            odd = (
                before.pos not in FUNCTION_WORDS and before.form != Inflection.IRREALIS and word.text in listed("stray")
            )
            if (
                odd
                or connections[before.right][word.left] > _BAD_JOIN
                or (joined and (_is_scrap(before) or _is_scrap(word)))
            ):
                yield before.end - 1, word.start + 1
            elif is_hiragana(word.text) and word.pos not in FUNCTION_WORDS and _is_scrap(word):
                yield word.start, word.end
            elif is_katakana(before.text) and (word.text in ("って", "さ") or word.pos not in FUNCTION_WORDS):
                yield before.end - 1, word.start + 1


def _is_scrap(word: Word) -> bool:
    if (
        word.origin is Origin.USER
        or word.base in listed("everyday")
        or word.subpos in (Sub.DEPENDENT, Sub.PRONOUN, Sub.NUMBER)
    ):
        return False
    return len(word.text) <= (2 if is_hiragana(word.text) or is_katakana(word.text) else 1)


def _spans(clause: str, words: Sequence[Word]) -> set[tuple[int, int]]:
    """Spans of a word's shape that touch a rough place, and cut no sound word and no run of katakana or letters."""
    places = list(_rough_places(words))
    if not places:
        return set()
    starts: list[int] = []
    ends = [len(clause) - clause.endswith("を")]
    for word in words:
        inside = range(word.start, word.end)
        is_uncertain = word.origin is Origin.UNKNOWN or is_hiragana(word.text)
        starts += inside if is_uncertain else inside[:1]
        ends += inside if is_uncertain or word.conjugation else inside[:1]
    starts = [at for at in starts if clause[at] not in BOUND and can_start(clause, at)]
    ends = sorted({at for at in ends if can_start(clause, at)})
    spans: set[tuple[int, int]] = set()
    for start, end in places:
        lefts = starts[max(0, bisect_right(starts, start - _REACH) - 1) : bisect_left(starts, end)]
        rights = ends[bisect_right(ends, start) : bisect_left(ends, end + _REACH) + 1]
        spans.update(product(lefts, rights))
    return {(left, right) for left, right in spans if left < right and _SHAPE.fullmatch(clause, left, right)}
