"""A word left twice by an edit: 方法方法, 一部部分."""

import re
from collections.abc import Iterator

from proofreader.engine.checks.typo.marks import mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.japanese.kana import is_hiragana, is_katakana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.register import is_prose
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.models.frequency import zipf
from proofreader.engine.rules.catalogue import rules_in

_TWICE = re.compile(r"([々ぁ-ゖァ-ヺー一-鿿]{2,8})\1")
_COMMON_ZIPF = 3.5


def find(paragraph: Paragraph) -> Iterator[Finding]:
    text = paragraph.text
    for match in _TWICE.finditer(text):
        if _is_doubled_word(paragraph, match):
            yield mark("doubled-word", paragraph, *match.span(), [match[1]])


def _is_doubled_word(paragraph: Paragraph, match: re.Match[str]) -> bool:
    once, (start, end) = match[1], match.span()
    settings = rules_in("typo")["doubled-word"].words
    first, last = paragraph.word_index(start), paragraph.word_index(end - 1)
    words = paragraph.words[first : last + 1]
    # One dictionary word (ますます), or "one by one" (ひと粒ひと粒).
    if first == last or once.startswith(("ひと", "一")):
        return False
    if once in settings["repeatable"] or not is_prose(paragraph, start):
        return False
    if words[0].start != start:
        # The end of a word again: キーワードワード.
        return (
            len(once) > 2
            and bool(is_katakana(once))
            and len(words) == 2
            and words[1].text == once
            and zipf(once) > _COMMON_ZIPF
        )
    if once in settings["endings"]:
        return (
            first > 0 and paragraph.words[first - 1].pos in (Pos.VERB, Pos.AUXILIARY, Pos.NOUN) and words[-1].end == end
        )
    if len(words) == 2 and words[0].text == once:
        return (
            words[0].subpos in (Sub.GENERAL, Sub.SURU_NOUN)
            and words[0].pos == Pos.NOUN
            and not is_hiragana(once)
            and len(set(once)) > 1
            and not _is_mimetic(once)
        )
    # A noun with its particle, or a verb with its ending.
    return (
        len(words) > 3
        and len(once) > 2
        and not is_hiragana(once)
        and words[-1].end == end
        and once[-1] in "をがのはるた"
    )


def _is_mimetic(word: str) -> bool:
    return len(word) < 4 and "ァ" <= word[0] <= "ヺ"
