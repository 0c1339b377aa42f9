"""The nouns and compounds of a document that a translator may want in a term list."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from proofreader.engine.core.passages import Span
from proofreader.engine.core.settings import HouseRule
from proofreader.engine.japanese.kana import KANJI, KATAKANA, LATIN, is_hiragana, is_katakana
from proofreader.engine.japanese.normalise import PLACEHOLDER
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.workspace.tables import write_rows

DEFAULT_LEAST = 2
_HEADERS = {"en": ("Japanese", "English", "Count", "Example"), "ja": ("日本語", "英語", "回数", "用例")}
_HEADS = (Sub.GENERAL, Sub.SURU_NOUN, Sub.PROPER)
_INNER = (*_HEADS, Sub.NA_STEM, Sub.SUFFIX, Sub.ALPHABET)
_has_letter = re.compile(f"[{KANJI}{KATAKANA}{LATIN}]").search
_is_latin = re.compile(f"[{LATIN}]+").fullmatch
# These belong to the sentence, not to the term: 各部屋, 設定時.
_LOOSE_PREFIXES = frozenset("各 同 全 約 当 本 お ご 御".split())
_LOOSE_SUFFIXES = frozenset("等 時 中 後 前 内 上 的 用 達 毎 側 頃 方".split())
_EXAMPLE_REACH = 40


class TermCandidate(NamedTuple):
    term: str
    uses: int
    example: str


def term_candidates(
    paragraphs: Iterable[Paragraph], rules: Sequence[HouseRule] = (), least: int = DEFAULT_LEAST
) -> list[TermCandidate]:
    """Those used at least `least` times and in no term list, the likeliest first."""
    from proofreader.engine.rules.house.terms import term_uses  # `regex` is slow to import

    counts: Counter[str] = Counter()
    weights, examples = {}, {}
    for paragraph in paragraphs:
        listed = {span for span, _ in term_uses(paragraph, rules)}
        for words in _compounds(paragraph.words):
            if (span := (words[0].start, words[-1].end)) not in listed:
                term = paragraph.text[slice(*span)]
                counts[term] += 1
                if term not in examples:
                    weights[term], examples[term] = _weight(words), _example(paragraph, span)
    frequent = [term for term, count in counts.items() if count >= least]
    frequent.sort(key=lambda term: -counts[term] * weights[term])
    return [TermCandidate(term, counts[term], examples[term]) for term in frequent]


def write_candidates(path: Path, candidates: Iterable[TermCandidate], language: str) -> None:
    """With an empty column for the English, so that once filled in it is a term list. Raises ProofreaderError."""
    write_rows(path, [_HEADERS[language], *((term, "", str(uses), example) for term, uses, example in candidates)])


def _compounds(words: Sequence[Word]) -> Iterator[list[Word]]:
    for is_nominal, indices in groupby(range(len(words)), key=lambda index: _is_nominal(words, index)):
        run = [words[index] for index in indices] if is_nominal else []
        while run and (run[0].subpos == Sub.SUFFIX or run[0].text in _LOOSE_PREFIXES):
            del run[0]
        while run and (run[-1].pos == Pos.PREFIX or run[-1].subpos == Sub.NA_STEM or run[-1].text in _LOOSE_SUFFIXES):
            del run[-1]
        text = "".join(word.text for word in run)
        if len(text) > 1 and _has_letter(text):
            yield run


def _is_nominal(words: Sequence[Word], index: int) -> bool:
    word = words[index]
    if word.text in ("・", "-", " "):
        joins = is_katakana if word.text == "・" else _is_latin
        return 0 < index < len(words) - 1 and all(joins(words[at].text) for at in (index - 1, index + 1))
    if word.pos == Pos.PREFIX:
        return word.subpos == Sub.BEFORE_NOUN
    if word.subpos == Sub.SUFFIX and (is_hiragana(word.text) or word.detail in (Sub.PERSON, Sub.COUNTER)):
        return False
    is_address = word.origin is Origin.PATTERN and not _is_latin(word.text)
    return word.pos == Pos.NOUN and word.subpos in _INNER and not is_address and word.text != PLACEHOLDER


def _weight(words: Sequence[Word]) -> int:
    """A compound, a name or a loanword is likelier to be a term than an everyday noun."""
    first = words[0]
    is_special = first.subpos == Sub.PROPER or first.origin is not Origin.DICTIONARY or is_katakana(first.text)
    return min(len(words), 3) * 2 - 1 + bool(is_special)


def _example(paragraph: Paragraph, span: Span) -> str:
    start, end = span
    first, last = next(((a, b) for a, b in paragraph.sentences if a <= start and end <= b), span)
    before, after = max(first, start - _EXAMPLE_REACH), min(last, end + _EXAMPLE_REACH)
    return "…" * (before > first) + " ".join(paragraph.text[before:after].split()) + "…" * (after < last)
