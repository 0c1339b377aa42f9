"""Well-known misspellings, from the tables in resources/typos/: 絶対絶命, 短かい, シュミレーション."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from proofreader.engine.rules.patterns.cues import any_fits
from proofreader.engine.checks.typo.marks import mark
from proofreader.engine.checks.typo.scanning import offsets_of
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.locations import read_table
from proofreader.engine.japanese.kana import is_kanji, is_katakana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos
from proofreader.engine.japanese.words import Origin

_TABLES = {
    "misspelt-word": "typos/words.tsv",
    "misspelt-loanword": "typos/loanwords.tsv",
    "okurigana": "typos/okurigana.tsv",
    "kana-spelling": "typos/kana.tsv",
    "garbled-phrase": "typos/phrases.tsv",
}


class Misspelling(NamedTuple):
    rule: str
    wrong: str
    right: list[str]
    cues: list[str]


@cache
def misspellings() -> dict[str, list[Misspelling]]:
    """By their first two characters."""
    index = defaultdict(list)
    for rule, table in _TABLES.items():
        for wrongs, right, *cues in read_table(table):
            for wrong in wrongs.split():
                index[wrong[:2]].append(Misspelling(rule, wrong, right.split(), cues[0].split() if cues else []))
    return dict(index)


def find(paragraph: Paragraph) -> Iterator[Finding]:
    text, index = paragraph.text, misspellings()
    for start in offsets_of(index, text, 2):
        for rule, wrong, right, cues in index[text[start : start + 2]]:
            end = start + len(wrong)
            matches = text.startswith(wrong, start) and _stands_apart(paragraph, start, end)
            if matches and (not cues or any_fits(cues, paragraph, start, end)):
                yield mark(rule, paragraph, start, end, right)


def _stands_apart(paragraph: Paragraph, start: int, end: int) -> bool:
    """False where the match is an accident, made of the ends of other words."""
    first, last = (paragraph.word_at(offset) for offset in (start, end - 1))
    if is_katakana(paragraph.text[start:end]) and end - start > 5:
        return True
    before = paragraph.word_at(max(0, start - 1))
    if is_kanji(paragraph.text[start - 1 : start + 1]) and before.origin is Origin.UNKNOWN and end - start < 3:
        return False
    if first.start < start and first.origin is not Origin.UNKNOWN:
        return False
    return last.end == end or last.origin is Origin.UNKNOWN or last.pos != Pos.NOUN or last.text[-1] <= "ゖ"
