"""Coined words in kanji or hiragana. Nearly any such string parses, so the test is how well it reads."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from proofreader.engine.core.passages import Span
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.kana import is_kanji
from proofreader.engine.japanese.paragraph import READ_TOGETHER, Paragraph
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.models.coinages import title_at
from proofreader.engine.models.frequency import zipf
from proofreader.engine.models.loanwords import is_listed, is_mimetic
from proofreader.engine.models.ngrams import log_probability

_QUOTED = re.compile(r"(?<=[「『“])(?:[ぁ-ゖ][ぁ-ゖー]{2,8}|[^\W\d_ぁ-ヿA-Za-z]{2,5})(?=[」』”])")
_CALLED = re.compile("(?<![ぁ-ゖ])(?:には|では|[はがのをにで])?([ぁ-ゖ]{4,8}?)(?=という[名愛呼言]|と[名呼命])")
# Kana between other scripts, less the particles at its ends.
_IN_PROSE = re.compile(
    "(?<![ぁ-ゖ])(?:には|では|[はがのをにで])?([ぁ-ゖ]{4,8}?)(?:[はがのをにでとも]|という)(?![ぁ-ゖ])"
)
# Sounds that coinages are fond of, and that the words usually written in kana lack.
_PLAYFUL = re.compile("(?<![っん])[ぱぴぷぺぽ]|^ぬ|[みにりひび][ゃゅょ]").search
# The mean log10 probability of a kana below which a string is not made of words.
_GIBBERISH_AS_NAME, _GIBBERISH_IN_PROSE = -2.4, -2.7


@lru_cache(maxsize=READ_TOGETHER)
def named_spans(paragraph: Paragraph) -> list[Span]:
    """New words that the sentence presents as names."""
    text = paragraph.text
    spans = [match.span() for match in _QUOTED.finditer(text)]
    if "と" in text:
        spans += [match.span(1) for match in _CALLED.finditer(text)]
    return [(start, end) for start, end in spans if _is_new(paragraph, text[start:end], _GIBBERISH_AS_NAME)]


def _is_new(paragraph: Paragraph, name: str, gibberish: float) -> bool:
    if zipf(name) > 2 or is_listed(name) or is_mimetic(name):
        return False
    if is_kanji(name):
        return _is_new_kanji_word(name)
    words = paragraph.analyser.words(name)
    if log_probability(words) / len(name) > gibberish:
        return False
    parts = lexicon.split(name)
    is_phrase = (
        all(part.known and (len(part.text) > 2 or part.tags[0] == Pos.PARTICLE) for part in parts) and len(parts) > 2
    )
    return not is_phrase and not any(part.known and len(part.text) >= max(4, len(name) - 2) for part in parts)


def _is_new_kanji_word(name: str) -> bool:
    parts = lexicon.split(name)
    if [part.tags[3] for part in parts] == ["姓", "名"] and len(parts[0].text) > 1:
        return False
    if any(part.tags[1] == "数詞" or _is_common_word(part) for part in parts):
        return False
    return sum(zipf(part.text) < 4.3 for part in parts) > (len(parts) > 2)


def _is_common_word(part: lexicon.Lexeme) -> bool:
    return len(part.text) > 1 and part.known and (zipf(part.text) > 3 or part.tags[1] == "普通名詞")


def kana_spans(paragraph: Paragraph) -> Iterator[Span]:
    """Hiragana that stands where a noun would, and is not made of words."""
    text = paragraph.text
    for match in _IN_PROSE.finditer(text):
        start, end = match.span(1)
        parts = paragraph.words_in(start, end)
        if parts[0].start < start and parts[0].pos != Pos.PARTICLE:
            continue
        guessed = any(part.origin is Origin.UNKNOWN for part in parts)
        unreadable = guessed and not all(part.known for part in lexicon.split(match[0]))
        if (unreadable or _PLAYFUL(match[1])) and _is_new(paragraph, match[1], _GIBBERISH_IN_PROSE):
            yield start, end


def kanji_spans(paragraph: Paragraph) -> Iterator[Span]:
    """Runs of three or more uncommon kanji that make no word."""
    text, words = paragraph.text, paragraph.words
    reached = 0
    for index, word in enumerate(words):
        if word.start >= reached and word.text[0] >= "一" and (len(word.text) == 1 or word.origin is Origin.UNKNOWN):
            run = _kanji_fragments(words, index)
            reached = run[-1].end if run else 0
            if (
                2 < reached - word.start < 6
                and not _has_name_ending(run)
                and _is_new_in_prose(text, word.start, reached)
            ):
                yield word.start, reached


def _kanji_fragments(words: Sequence[Word], index: int) -> list[Word]:
    run = []
    for word in words[index : index + 6]:
        if (
            not is_kanji(word.text)
            or word.subpos == Sub.NUMBER
            or (len(word.text) > 1 and word.origin is not Origin.UNKNOWN)
        ):
            break
        run.append(word)
    return run


def _has_name_ending(run: Sequence[Word]) -> bool:
    """Whether the run is, or runs on from, the name of a person or a place: 辻口氏, (東京)都港区."""
    return any(word.subpos == Sub.SUFFIX and word.detail in (Sub.PERSON, Sub.PLACE) for word in (run[0], run[-1]))


def _is_new_in_prose(text: str, start: int, end: int) -> bool:
    name = text[start:end]
    if title_at(text, end) or lexicon.lookup(name) or not _is_new_kanji_word(name):
        return False
    around = lexicon.split(text[max(0, start - 3) : end + 2])
    return not any(_is_name(part) for part in around) and not text[start - 1 : start].isdigit()


def _is_name(part: lexicon.Lexeme) -> bool:
    return part.tags[1] == Sub.PROPER and len(part.text) > 1 and (zipf(part.text) > 2 or part.tags[3] == "名")
