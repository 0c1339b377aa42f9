"""A character of one script for its double in another: 力メラ, 人ロ, コ一ヒー."""

import re
from collections.abc import Iterator

from proofreader.engine.checks.typo.marks import mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.japanese.kana import has_kanji, is_hiragana, is_katakana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Word
from proofreader.engine.models import loanwords
from proofreader.engine.models.edit_scorer import EditScorer
from proofreader.engine.models.frequency import zipf

_OTHERS, _KATAKANA = "力口二一夕工卜八才千三へべぺり", "カロニータエトハオチミヘベペリ"
_DASHES = "-‐‑–—―−－─━"
_TO_KATAKANA = dict(zip(_OTHERS + _DASHES, _KATAKANA + "ー" * len(_DASHES), strict=True))
_FROM_KATAKANA = dict(zip(_KATAKANA, _OTHERS, strict=True))
_BESIDE_KATAKANA = re.compile(f"(?<=[ァ-ヺー])[{_DASHES}{_OTHERS}]|[{_OTHERS}](?=[ァ-ヺー])")
_ALONE = re.compile(f"(?<![ァ-ヺー])[{_KATAKANA}](?![ァ-ヺー])")
_RUN_BEFORE, _RUN_AFTER = re.compile("[ァ-ヺー]*$").search, re.compile("[ァ-ヺー]*").match
# ー after most kana draws out the vowel; ハ and ニ name musical keys.
_DELIBERATE = re.compile(
    r"(?<=[ぁ-ゖ])(?<![でがをはにのもと])ー|(?<=[あそこ]の|でも|っと|ーと|[ちんで]は)ー|.[長短]調"
).match
_LEAST_GAIN = 2.5
_COMMON_ZIPF, _FAMILIAR_ZIPF = 3, 2.5
_LONGEST_RUN = 12


def find(paragraph: Paragraph) -> Iterator[Finding]:
    for match in _BESIDE_KATAKANA.finditer(paragraph.text):
        yield from _in_loanword(paragraph, match.start())
    for match in _ALONE.finditer(paragraph.text):
        if not _DELIBERATE(paragraph.text, match.start()):
            yield from _outside_loanword(paragraph, match.start())


def _in_loanword(paragraph: Paragraph, at: int) -> Iterator[Finding]:
    text, meant = paragraph.text, _TO_KATAKANA[paragraph.text[at]]
    # The same typo is often made twice in one word.
    ahead = text[at + 1 : at + 1 + _LONGEST_RUN]
    if text[at] in _DASHES + "一" and is_katakana(ahead[:1]):
        ahead = ahead.replace(text[at], meant, 1)
    head, tail = _RUN_BEFORE(text, max(0, at - _LONGEST_RUN), at), _RUN_AFTER(ahead)
    assert head and tail
    start, run = head.start(), head[0] + meant + tail[0]
    if len(run) < 3 or (
        text[at] in _DASHES and not tail[0] and loanwords.is_word(head[0]) and zipf(head[0]) > _COMMON_ZIPF
    ):
        return
    cost, parts = loanwords.compound(run)
    apart = sum(min(loanwords.compound(side)[0], loanwords.new_word_cost(side)) for side in (head[0], tail[0]))
    for part in parts:
        end = start + len(part)
        if start <= at < end and len(part) > 2 and zipf(part) > _FAMILIAR_ZIPF and cost < apart + 1:
            if EditScorer(paragraph, start, end).gain(part) > _LEAST_GAIN:
                yield _finding(paragraph, start, end, part, at)
            return
        start = end


def _outside_loanword(paragraph: Paragraph, at: int) -> Iterator[Finding]:
    text, meant = paragraph.text, _FROM_KATAKANA[paragraph.text[at]]
    holder = paragraph.word_at(at)
    beside = text[max(0, at - 1) : at] + text[at + 1 : at + 2]
    if (len(holder.text) > 1 and holder.standard == holder.text) or not (has_kanji(beside) or is_hiragana(beside)):
        return
    scorer = EditScorer(paragraph, at, at + 1)
    word = scorer.word_at(meant)
    if _is_whole_word(word, scorer, meant) and scorer.gain(meant) > _LEAST_GAIN:
        start = at - len(scorer.before) + word.start
        yield _finding(paragraph, start, start + len(word.text), word.text, at)


def _is_whole_word(word: Word, scorer: EditScorer, meant: str) -> bool:
    if len(word.text) > 1:
        return word.subpos != Sub.PROPER and zipf(word.text) > _COMMON_ZIPF and not is_katakana(word.text)
    if meant in "一二" and scorer.after:
        return scorer.word_at(meant, 1).detail == Sub.COUNTER
    return meant == "へ" and word.pos == Pos.PARTICLE and bool(has_kanji(scorer.before[-1:]))


def _finding(paragraph: Paragraph, start: int, end: int, word: str, at: int) -> Finding:
    return mark("look-alike-character", paragraph, start, end, [word], typed=paragraph.text[at], meant=word[at - start])
