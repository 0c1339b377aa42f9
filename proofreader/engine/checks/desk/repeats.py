"""A kanji, a phrase or a sentence left twice by an edit. typo/doublings.py has single words."""

import re
from collections.abc import Iterator
from itertools import pairwise
from operator import attrgetter

from proofreader.engine.checks.marks import as_hint, mark, words_of
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.kana import has_kanji
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Sub

_KANJI_TWICE = re.compile(r"([一-鿿])\1(?<=[一-鿿]..)(?=[ぁ-ゖ、。])")
_SHORTEST_SENTENCE = 8
_SHORTEST_PHRASE = 5
# A shorter phrase or sentence may be said twice for effect.
_SURE_LENGTH = 12
_PHRASE_WORDS = 3
# No edit leaves more copies than this.
_REFRAIN = 4


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    yield from _kanji(paragraph)
    yield from _sentences(paragraph.text)
    yield from _phrases(paragraph)


def _kanji(paragraph: Paragraph) -> Iterator[Finding]:
    for match in _KANJI_TWICE.finditer(paragraph.text):
        first, second = paragraph.word_at(match.start()), paragraph.word_at(match.start() + 1)
        is_name = Sub.PROPER in (first.subpos, second.subpos) or first.subpos == Sub.NUMBER
        if second.text == match[1] and not is_name and match[1] not in words_of("doubled-kanji", "free"):
            yield mark("doubled-kanji", paragraph.text, match.span(), [match[1]])


def _sentences(text: str) -> Iterator[Finding]:
    start = 0
    for one, other in pairwise(text.split("。")[:-1]):
        start += len(one) + 1
        if len(other) >= _SHORTEST_SENTENCE and one.strip() == other.strip() and text.count(other) <= _REFRAIN:
            found = mark("repeated-sentence", text, (start, start + len(other) + 1), [""])
            yield found if len(other) >= _SURE_LENGTH else as_hint(found)


def _phrases(paragraph: Paragraph) -> Iterator[Finding]:
    text, words = paragraph.text, paragraph.words
    texts = list(map(attrgetter("text"), words))
    openings = list(zip(*(texts[skip:] for skip in range(_PHRASE_WORDS)), strict=False))
    if len(set(openings)) == len(openings):
        return
    seen: dict[tuple[str, ...], int] = {}
    reached = 0
    for word, opening in zip(words, openings, strict=False):
        first = seen.get(opening)
        seen[opening] = word.start
        if first is None or first < reached or not text.startswith(phrase := text[first : word.start], word.start):
            continue
        reached = end = word.start + len(phrase)
        if _is_left_over(phrase) and not text.startswith(phrase, end) and not text.endswith(phrase, 0, first):
            if len(phrase) >= _SURE_LENGTH:
                yield mark("repeated-phrase", text, (word.start, end), [""], phrase=phrase)
            elif not paragraph.is_quoted(first):
                yield as_hint(mark("repeated-phrase", text, (first, end), [phrase], phrase=phrase))


def _is_left_over(phrase: str) -> bool:
    is_echo = len(phrase) < _SURE_LENGTH and (not phrase.isalpha() or phrase.endswith(("て", "で", "も")))
    return (
        len(phrase) >= _SHORTEST_PHRASE
        and bool(has_kanji(phrase))
        and not is_echo
        and not set(phrase) & set("。！？!?")
    )
