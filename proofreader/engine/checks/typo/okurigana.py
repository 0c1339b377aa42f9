"""A kana written out although the kanji already holds it: 考がえる. typos/okurigana.tsv has the other kinds."""

import re
from collections.abc import Iterator
from functools import lru_cache

from proofreader.engine.checks.typo.marks import mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import is_hiragana, to_hiragana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.models.edit_scorer import EditScorer
from proofreader.engine.models.frequency import zipf

_KANJI_AND_KANA = re.compile("[一-鿿](?!を)[ぁ-ゖ]{2,4}")
_LEAST_GAIN = 3.0
_COMMON_ZIPF = 3


def find(paragraph: Paragraph) -> Iterator[Finding]:
    for match in _KANJI_AND_KANA.finditer(paragraph.text):
        start = match.start()
        for meant in _without_repeat(match[0]):
            word, end = paragraph.word_at(start), start + len(meant) + 1
            if (
                word.start == start
                and len(word.text) <= 2
                and EditScorer(paragraph, start, end).gain(meant) > _LEAST_GAIN
            ):
                yield mark("okurigana", paragraph, start, end, [meant])
                break


@lru_cache(maxsize=20_000)
def _without_repeat(typed: str) -> list[str]:
    """The common words, longest first, that `typed` starts with once its first kana is left to the kanji."""
    return [
        meant
        for meant in reversed(dictionary().prefixes(typed[0] + typed[2:]))
        if is_hiragana(meant[1:])
        and typed[: len(meant) + 1] not in dictionary()
        and any(
            to_hiragana(entry.reading)[1:].endswith(typed[1] + meant[1:]) and zipf(entry.base) > _COMMON_ZIPF
            for entry in dictionary().lookup(meant)
        )
    ]
