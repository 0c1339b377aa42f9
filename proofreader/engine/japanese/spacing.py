"""Spaces that do not belong in Japanese text, as copying from a PDF or a scan leaves them. They are read through."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence

from proofreader.engine.core.passages import Span
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.kana import HIRAGANA, JAPANESE, KATAKANA, is_hiragana, is_katakana
from proofreader.engine.japanese.tags import FUNCTION_WORDS, Pos, Sub
from proofreader.engine.japanese.words import Origin, Word

_LETTER = f"[{JAPANESE}]"
_SPACES = "[ \u00a0\u3000]"
_GAP = re.compile(f"(?<={_LETTER}){_SPACES}{{1,3}}(?={_LETTER}|[、。])")
_SPACED_CHARACTER = f"[{JAPANESE}、。「」（）]"
# 新 し い 本: every character apart, with kana among them. 月 火 水 木 金 is a list.
_LETTER_SPACING = re.compile(f"(?<!{_LETTER})(?:{_SPACED_CHARACTER}{_SPACES}){{4,}}{_SPACED_CHARACTER}(?!{_LETTER})")
_KANA = re.compile(f"[{HIRAGANA}{KATAKANA}]")
# Titles, readings and names are spaced on purpose, and so is a quotation without punctuation.
_SET_APART = re.compile(
    "『[^『』]*』|[（(][^（()）]*[)）]|【[^【】]*】|[＜〈《“][^＜〈《“＞〉》”]*[＞〉》”]|「[^「」。、]{0,60}」"
)
_CONTEXT = 12
# Text for children parts every phrase: it has this many such spaces or more, at most this far apart on average.
_PHRASE_SPACES, _PHRASE_LENGTH = 2, 8
_LINKING_PARTICLES = (Sub.CASE_PARTICLE, Sub.BINDING_PARTICLE, Sub.ADNOMINAL_PARTICLE)
_MODIFIERS = (Pos.ADJECTIVE, Pos.ADNOMINAL, Pos.VERB, Pos.AUXILIARY)
_POLITE = ("です", "ます", "ん", "う", "だ", "くださる")


def stray_spaces(text: str, analyser: Analyser) -> list[Span]:
    """In order, each run of spaces that splits a word, or a sentence where no writer would."""
    if not _GAP.search(text):
        return []
    letter_spaced = {
        (at, at + 1)
        for run in _LETTER_SPACING.finditer(text)
        if _KANA.search(run[0])
        for at in range(run.start() + 1, run.end(), 2)
    }
    gaps = [gap for gap in _GAP.finditer(text) if gap.span() not in letter_spaced]
    # No word starts with を, so that space is stray in any kind of line.
    before_object = {gap.span() for gap in gaps if text[gap.end()] == "を"}
    return sorted({*letter_spaced, *before_object, *_in_prose(text, gaps, analyser)})


def _in_prose(text: str, gaps: Sequence[re.Match[str]], analyser: Analyser) -> Iterator[Span]:
    prose_end = text.rfind("。")
    set_apart = {at for match in _SET_APART.finditer(text) for at in range(*match.span())}
    between_phrases = []
    for gap in gaps:
        if gap.start() > prose_end or gap.start() in set_apart:
            continue
        before = _GAP.sub("", text[max(0, gap.start() - _CONTEXT) : gap.start()])
        after = _GAP.sub("", text[gap.end() : gap.end() + _CONTEXT])
        words = analyser.words(before + after, respell=False)
        index = bisect_right(words, len(before), key=lambda word: word.start) - 1
        left, right = analyser.words(before, respell=False)[-1], analyser.words(after, respell=False)[0]
        if _parts_a_name(left, right, words[index]):
            continue
        if words[index].start < len(before):
            yield from [gap.span()] * _is_one_word(words[index], len(before))
        elif _leans_back(words[index], right):
            yield gap.span()
        elif "\u3000" not in gap[0] and _leans_forward(words[index - 1], words[index]):
            between_phrases.append(gap.span())
    if len(gaps) < _PHRASE_SPACES or prose_end > _PHRASE_LENGTH * (len(gaps) + 1):
        yield from between_phrases


def _parts_a_name(left: Word, right: Word, joined: Word) -> bool:
    """`left` and `right` are read apart, and `joined` stands after the gap once it is closed."""
    if left.detail.startswith(Sub.PERSON):
        return not (joined.pos == Pos.PARTICLE and len(joined.text) >= len(right.text))
    return right.detail.startswith(Sub.PERSON) and (left.pos == Pos.NOUN or bool(is_hiragana(right.text)))


def _is_one_word(word: Word, gap: int) -> bool:
    """Not a compound of two words, which a product's name may well part: ルーム サービス."""
    halves = word.text[: gap - word.start], word.text[gap - word.start :]
    is_compound = word.pos == Pos.NOUN and min(map(len, halves)) > 1 + bool(is_katakana(word.text))
    return word.origin is not Origin.UNKNOWN and word.subpos != Sub.PROPER and not is_compound


def _leans_back(word: Word, alone: Word) -> bool:
    """A word that starts no phrase, unless what follows the gap reads as a longer word by itself."""
    is_ending = word.pos == Pos.VERB and (word.subpos == Sub.SUFFIX or word.base == "する")
    is_bound = is_ending or word.pos in FUNCTION_WORDS or word.text in ("、", "。")
    return is_bound and len(alone.text) <= len(word.text)


def _leans_forward(word: Word, following: Word) -> bool:
    """A word that ends no sentence here."""
    modifies = word.pos in _MODIFIERS and word.base not in _POLITE and following.pos == Pos.NOUN
    return modifies or word.subpos in _LINKING_PARTICLES
