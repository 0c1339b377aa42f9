"""A particle typed twice (をを), or beside one that it cannot stand with (をが)."""

import re
from collections.abc import Iterator

from proofreader.engine.checks.typo.marks import mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.japanese.kana import is_hiragana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import FUNCTION_WORDS, Pos, Sub
from proofreader.engine.models.edit_scorer import EditScorer
from proofreader.engine.models.frequency import zipf

_CLASHES = "をが がを をに にを をは はを がは はが がに をの がの はの をで がで でを へを をへ にが がも にの"
_PAIR = re.compile(rf"(?=([をがにのではともへ])\1|{_CLASHES.replace(' ', '|')}|からから|までまで|よりより)")
# Mentioned, not used.
_NAMED = re.compile("[「『“・]|てに").search
# A kana word beside the pair must have this Zipf frequency to be trusted as a word.
_COMMON_BEFORE, _COMMON_AFTER = 3.5, 4


def find(paragraph: Paragraph) -> Iterator[Finding]:
    text = paragraph.text
    for match in _PAIR.finditer(text):
        start = match.start()
        size = 2 if text[start] in "かまよ" else 1
        first, second, end = text[start : start + size], text[start + size : start + 2 * size], start + 2 * size
        if not start or _NAMED(text[start - 1]) or text.startswith("てにをは", max(0, start - 2)):
            continue
        if first == second == "を" or _are_particles(paragraph, start, end, first):
            if first == second:
                safe = first == "を" and not is_hiragana(text[start - 1]) and not is_hiragana(text[end : end + 1])
                yield mark("doubled-particle", paragraph, start, end, [first], safe)
            else:
                yield mark(
                    "clashing-particles",
                    paragraph,
                    start,
                    end,
                    EditScorer(paragraph, start, end).ranked((first, second)),
                )


def _are_particles(paragraph: Paragraph, start: int, end: int, first: str) -> bool:
    """Whether the pair follows a noun, and neither of its halves belongs to a neighbouring word."""
    text = paragraph.text
    before = paragraph.word_at(start - 1)
    if before.end != start or not (before.pos == Pos.NOUN or before.subpos == Sub.CLOSING_BRACKET):
        return False
    if end == len(text) or paragraph.word_at(end - 1).end != end or text[end] in "」』）！？!?ー～〜っ。…":
        return False
    after = paragraph.word_at(end)
    if is_hiragana(after.text) and (
        len(after.text) < 2 or after.pos in FUNCTION_WORDS or zipf(after.text) < _COMMON_AFTER
    ):
        return False
    if is_hiragana(before.text[-1]) and (zipf(before.text) < _COMMON_BEFORE or len(before.text) < 2):
        return False
    pair = text[start:end]
    if pair[1] == "で" and text.startswith(("ちゃ", "て", "た", "る", "ま", "な"), end):
        return False  # 汗がでちゃう
    # もも is also the thigh, and the peach.
    if pair == "もも" and (before.text[-1] in "鶏豚牛鳥内太外前裏" or after.text[0] in "肉色い"):
        return False
    if text[end : end + 1] == first:
        return False
    return EditScorer(paragraph, start, end).gain(first) > 0 or pair[0] != pair[1]
