"""Notes each word of a paragraph that might be spelt another way elsewhere."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache

from proofreader.engine.checks import Mention
from proofreader.engine.checks.variants.keys import FREE, FULL_WIDTH, HALF_WIDTH, Spelling, Variation
from proofreader.engine.checks.variants.listed import listed_key, listed_spellings, stands_free
from proofreader.engine.checks.variants.numbers import numbers
from proofreader.engine.core.passages import overlaps
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.kana import KATAKANA, is_kanji, is_katakana, to_katakana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.sentences import title_spans
from proofreader.engine.japanese.tags import Inflection, Pos, Sub
from proofreader.engine.japanese.words import Origin, Word

# One digit is often set full-width, and several half-width, on purpose; so are letters. Each is a family of its own.
_WIDTH_FAMILIES = {(True, False): "1", (True, True): "123", (False, False): "A", (False, True): "ABC"}
_ALPHANUMERIC = re.compile("[A-Za-z0-9Ａ-Ｚａ-ｚ０-９]+(?:(?:(?<=[0-9])[.,][0-9]+|(?<=[０-９])[．，.,][０-９]+)+)?")
_IN_ENGLISH = re.compile("[A-Za-z0-9][ ./_@#'’&:+☆★-]|[@#./]$")
_LOANWORDS = re.compile(f"[ァ-ヺ][{KATAKANA}]*(?:・[ァ-ヺ][{KATAKANA}]*)*")
_FOLDS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        ("ヴァ", "バ"),
        ("ヴィ", "ビ"),
        ("ヴェ", "ベ"),
        ("ヴォ", "ボ"),
        ("ヴュ", "ビュ"),
        ("ヴ", "ブ"),
        ("(?<=[イィキシチニヒミリギジビピ])ヤ", "ア"),
        ("(?<=[エェケセテネヘメレゲゼデベペ])イ|(?<=[オォコソトノホモヨョロゴゾドボポ])ウ", "ー"),
        ("(?<=[テデ])ィイ?ー?", "ィ"),
        ("(?<=[ウク])ィ", "イ"),
        ("(?<=[ウク])ェ", "エ"),
        ("(?<=[ウク])ォ", "オ"),
        ("(?<=..)ッ(?=クス|シュ|プス)", ""),
    ]
]
_FOLDABLE = re.compile("|".join(pattern.pattern for pattern, _ in _FOLDS)).search
_CONTENT = frozenset({Pos.NOUN, Pos.VERB, Pos.ADJECTIVE, Pos.ADVERB, Pos.CONJUNCTION, Pos.ADNOMINAL})
_AFTER_A_NOUN = re.compile("[がをのと](?![くいけこ])|は(?![しじ])|で[すは]")
_LONGEST = 40


def collect(paragraph: Paragraph, settings: Settings) -> Sequence[Mention]:
    text = paragraph.text
    mentions = [*_alphanumerics(text), *_loanwords(paragraph), *_words(text, paragraph.words), *numbers(paragraph)]
    titles = title_spans(text)
    return [m for m in mentions if not overlaps(titles, m.start, m.start + 1)] if titles else mentions


def _alphanumerics(text: str) -> Iterator[Mention]:
    for match in _ALPHANUMERIC.finditer(text):
        run, (start, end) = match[0], match.span()
        narrow = unicodedata.normalize("NFKC", run)
        if _IN_ENGLISH.search(text[max(0, start - 2) : start]) or _IN_ENGLISH.match(text[end : end + 2][::-1]):
            continue
        if text.startswith("://", end) or (run != narrow and re.search("[A-Za-z0-9]", run)):
            continue
        family = _WIDTH_FAMILIES[narrow[0].isdigit() and narrow[-1].isdigit(), len(run) > 1]
        yield Mention(Spelling(Variation.WIDTH, family, HALF_WIDTH if run == narrow else FULL_WIDTH), start, end, run)
        if len(run) > 2 and run[0].isalpha() and run == narrow:
            yield Mention(Spelling(Variation.CASE, run.lower(), run), start, end, run)


def _loanwords(paragraph: Paragraph) -> Iterator[Mention]:
    for match in _LOANWORDS.finditer(paragraph.text):
        if 2 < len(match[0]) <= _LONGEST:
            for key, offset in _loanword_keys(match[0]):
                start = match.start() + offset
                yield Mention(key, start, start + len(key.spelling), key.spelling)


@lru_cache(maxsize=20_000)
def _loanword_keys(run: str) -> tuple[tuple[Spelling, int], ...]:
    keys = [(Spelling(Variation.MIDDLE_DOT, run.replace("・", ""), run), 0)] if len(run) > 4 else []
    at = 0
    for name in run.split("・"):
        parts = lexicon.split(name, "A") if len(name) > 5 else []
        is_compound = parts and all(part.known and len(part.text) > 2 for part in parts)
        for word in [part.text for part in parts] if is_compound else [name]:
            folded = word
            for pattern, replacement in _FOLDS if _FOLDABLE(word) else ():
                folded = pattern.sub(replacement, folded)
            if len(word) > 2 and "ーー" not in word:
                keys.append((Spelling(Variation.KATAKANA, folded.replace("ー", ""), word), at))
            at += len(word)
        at += 1
    return tuple(keys)


def _words(text: str, words: Sequence[Word]) -> Iterator[Mention]:
    listed = listed_spellings()
    for index, word in enumerate(words):
        if word.pos not in _CONTENT or word.subpos == Sub.PROPER or word.text != word.standard:
            continue
        if word.form == Inflection.CONTINUATIVE and len(word.text) > 2 and _AFTER_A_NOUN.match(text, word.end):
            # IPADIC has 申込み only as a verb.
            word = word._replace(pos=Pos.NOUN, conjugation="", base=word.text)
        if word.base in listed:
            key = word.text.startswith(word.base[:-1]) and listed_key(text, words, index, *listed[word.base])
        else:
            reading = _sudachi_reading(word.text) if word.origin is Origin.UNKNOWN else word.reading
            key = word.subpos in FREE and _word_key(word.text, word.base, word.pos, reading, word.conjugation)
            key = key if key and stands_free(words, index) else None
        if key:
            yield Mention(key, word.start, word.end, word.text)


def _sudachi_reading(text: str) -> str:
    """IPADIC lacks many nouns that are written without okurigana: 払戻."""
    lexemes = lexicon.lookup(text) if is_kanji(text) else ()
    readings = {lexeme.reading for lexeme in lexemes if lexeme.tags[1] == Sub.SUDACHI_COMMON_NOUN}
    return readings.pop() if len(readings) == 1 else ""


@lru_cache(maxsize=50_000)
def _word_key(text: str, base: str, pos: str, reading: str, conjugation: str) -> Spelling | None:
    """Words are compared by the reading of their dictionary form."""
    if len(reading) < 2 or not text.startswith(base[:-1]):
        return None
    if conjugation:
        if is_katakana(to_katakana(base)):
            return None
        reading = reading[: len(reading) - (len(text) - len(base) + 1)] + to_katakana(base[-1])
    return Spelling(Variation.WORD, f"{pos} {reading}", base) if len(reading) > 2 else None
