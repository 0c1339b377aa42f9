"""Coined words in katakana or Latin letters, even where they happen to parse as a run of short known ones."""

import re
from collections.abc import Iterator
from functools import lru_cache

from proofreader.engine.core.passages import Span
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import to_hiragana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Sub
from proofreader.engine.japanese.words import Origin
from proofreader.engine.models import loanwords
from proofreader.engine.models.frequency import zipf

KATAKANA_RUN = re.compile("[ァ-ヺ][ァ-ヺー]{2,}")
# A capitalised word on its own: not part of an address, an identifier or a foreign phrase.
_LATIN_NAME = re.compile(
    r"(?<![!-'*-~’À-ɏ])(?<![A-Za-z,.] )(?:[A-Z][a-z]{2,20}){1,3}(?![#-(*+\-/-~’À-ɏ]|[.,]? ?[A-Za-z])"
)
title_at = re.compile("さん|氏|君|くん|ちゃん|様|監督|選手|役|博士|教授|先生|王|姫").match
# English function words between two loanwords: キングオブコメディ.
_FUNCTION_WORDS = re.compile("(?<=..)(?:(?:オブ|イン|オン|トゥ|フォー|アンド)ザ?|ザ)(?=..)")
_OPENING, _CLOSING, _JOINING = "「『“（(", "」』”）)", "・＝="


def stands_as_name(text: str, start: int, end: int) -> bool:
    """Whether the span has brackets to itself, a title after it, or is part of a foreign name."""
    before, after = text[start - 1] if start else "\n", text[end : end + 1] or "\n"
    return (
        (before in _OPENING and after in _CLOSING)
        or before in _JOINING
        or after in _JOINING
        or bool(title_at(text, end))
    )


def katakana_spans(paragraph: Paragraph) -> Iterator[Span]:
    text = paragraph.text
    for match in KATAKANA_RUN.finditer(text):
        start, end = match.span()
        if not _is_new_loanword(match[0]) or _in_personal_name(text, start, end):
            continue
        parts = paragraph.words_in(start, end)
        if parts[0].start < start or parts[-1].end > end or any(part.origin is Origin.USER for part in parts):
            continue
        yield start, end


@lru_cache(maxsize=20_000)
def _is_new_loanword(run: str) -> bool:
    if zipf(run) >= 1.5 or len(run) > loanwords.LONGEST or loanwords.is_word(run) or zipf(to_hiragana(run)) > 2.5:
        return False
    cost, parts = loanwords.compound(run)
    # Short pieces and rare ones add up to a word by chance.
    if parts and (cost < loanwords.new_word_cost(run) - 0.5 or all(map(_is_familiar, parts))):
        return False
    if len(words := _FUNCTION_WORDS.split(run)) > 1 and all(word and _is_familiar(word) for word in words):
        return False
    halves = ((run[:cut], run[cut:]) for cut in range(2, len(run) - 1))
    if any(max(map(len, pair)) > 3 or min(map(len, pair)) > 2 for pair in halves if all(map(_is_common_noun, pair))):
        return False
    if any(entry.subpos == Sub.PROPER for entry in dictionary().lookup_reading(run)) and len(run) < 6:
        return False  # a Japanese name in katakana
    return not loanwords.is_variant(run) and not loanwords.is_word(run.rstrip("ーッァィゥェォ"))


def _is_common_noun(part: str) -> bool:
    return zipf(part) > 2.6 and any(lexeme.tags[1] in ("普通名詞", Sub.GENERAL) for lexeme in lexicon.lookup(part))


def _is_familiar(part: str) -> bool:
    if len(part) < 4:
        return zipf(part) > (3.6 if len(part) == 2 else 3.1)
    return zipf(part) > 2.5 or any(lexeme.tags[1] == "普通名詞" for lexeme in lexicon.lookup(part))


def _in_personal_name(text: str, start: int, end: int) -> bool:
    """Whether a known personal name is joined to the span. Readers take such a surname as it comes."""
    around = text[max(0, start - 12) : start] + "\n" + text[end : end + 12]
    partners = re.findall("([ァ-ヺー]+)[・＝](?:[A-ZＡ-Ｚ][・.])?\n", around) + re.findall(
        "\n[・＝]([ァ-ヺー]+)", around
    )
    return any(lexeme.tags[2] == Sub.PERSON for partner in partners for lexeme in lexicon.lookup(partner))


def latin_spans(text: str) -> Iterator[Span]:
    for match in _LATIN_NAME.finditer(text):
        if _is_new_latin(match[0]) and any(map(_is_new_latin, re.findall("[A-Z][a-z]+", match[0]))):
            yield match.span()


def _is_new_latin(word: str) -> bool:
    halves = (min(zipf(word[:cut]), zipf(word[cut:])) for cut in range(3, len(word) - 2))
    return len(word) > 4 and not zipf(word) and not lexicon.lookup(word) and max(halves, default=0) <= 3.5
