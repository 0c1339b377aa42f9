"""Words with a kanji, or a reading, that the 常用漢字表 lacks."""

import re
from collections.abc import Iterator
from typing import Literal

from proofreader.engine.checks.marks import words_of
from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.joyo import is_read_as_listed, outside_kanji
from proofreader.engine.japanese.kana import has_kanji, is_hiragana, is_kanji, to_hiragana
from proofreader.engine.japanese.name_spans import name_spans
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.rules.schema import Rule

# A reading after the word or its compound: in brackets, or as the ruby of Aozora Bunko, HTML or Markdown.
_READING_FOLLOWS = re.compile(
    r"[一-龠々]{0,4}[ぁ-ん]{0,3}(?:[（(《|]|(?:</rb>)?<r[pt]>)[（(]?[ぁ-ヿ 　]*[）)》}<]"
).match
_CONTEXT = 8


def outside_the_table(rule: Rule, paragraph: Paragraph) -> Iterator[Finding]:
    for index, word in enumerate(paragraph.words):
        if (outside := outside_kanji(word.text)) and not _is_spared(paragraph, index):
            yield rule.finding(
                paragraph.text, word.start, word.end, _respellings(paragraph, index), kanji="".join(outside)
            )


def unlisted_readings(rule: Rule, paragraph: Paragraph) -> Iterator[Finding]:
    for index, word in enumerate(paragraph.words):
        if not word.reading or not has_kanji(word.text) or is_read_as_listed(word.text, word.reading):
            continue
        if outside_kanji(word.text) or _is_a_scrap(paragraph, index) or _is_spared(paragraph, index):
            continue
        # The analysis cannot tell 辛い as からい from つらい, so any reading that is listed will do.
        reading = _reading_in_context(paragraph, word)
        if reading and not any(is_read_as_listed(word.text, other) for other in {reading, *_readings(word)}):
            yield rule.finding(paragraph.text, word.start, word.end, _respellings(paragraph, index), reading=reading)


def _reading_in_context(paragraph: Paragraph, word: Word) -> str:
    """Sudachi's, which is the better (神輿 is みこし). Empty where it sees other words: 長押し is no 長押."""
    parts = _lexemes_at(paragraph, word, "A")
    is_same = "".join(part.text for part in parts) == word.text and all(part.known for part in parts)
    if not is_same:
        return ""
    return to_hiragana(parts[0].reading if len(parts) == 1 else word.reading)


def _lexemes_at(paragraph: Paragraph, word: Word, mode: Literal["A", "C"]) -> list[lexicon.Lexeme]:
    at, parts = max(0, word.start - _CONTEXT), []
    for lexeme in lexicon.split(paragraph.text[at : word.end + _CONTEXT], mode):
        if at < word.end and word.start < at + len(lexeme.text):
            parts.append(lexeme)
        at += len(lexeme.text)
    return parts


def _readings(word: Word) -> set[str]:
    entries = (entry for entry in dictionary().lookup(word.text) if entry.subpos != Sub.PROPER and entry.reading)
    lexemes = (lexeme for lexeme in lexicon.lookup(word.text) if lexeme.tags[1] != Sub.PROPER)
    return {entry.reading for entry in entries} | {lexeme.reading for lexeme in lexemes}


def _is_spared(paragraph: Paragraph, index: int) -> bool:
    """A name, a word of the user's, or one whose reading the author gives."""
    word = paragraph.words[index]
    if word.subpos == Sub.PROPER or word.origin is Origin.USER or _has_reading(paragraph, word):
        return True
    if word.pos != Pos.NOUN:
        return False
    run = _compound(paragraph, index)
    titles = words_of("non-joyo-kanji", "titles")
    if len(run) > 1 and any(other.detail.startswith(Sub.PERSON) for other in run):
        return True
    if any(lexeme.tags[1] == Sub.PROPER for lexeme in _lexemes_at(paragraph, word, "C")):
        return True
    if any(paragraph.text.startswith(tuple(titles), part.end) for part in run if part.end >= word.end):
        return True
    return any(name.start <= word.start < name.end for name in name_spans(paragraph.text, paragraph.words))


def _has_reading(paragraph: Paragraph, word: Word) -> bool:
    last_kanji = max(at for at in range(word.start, word.end) if is_kanji(paragraph.text[at]))
    return bool(_READING_FOLLOWS(paragraph.view.source, paragraph.view.source_span(last_kanji, last_kanji + 1)[1]))


def _compound(paragraph: Paragraph, index: int) -> tuple[Word, ...]:
    """The words around this one that are all in kanji."""
    words, first, last = paragraph.words, index, index
    while first and is_kanji(words[first - 1].text):
        first -= 1
    while last + 1 < len(words) and is_kanji(words[last + 1].text):
        last += 1
    return words[first : last + 1]


def _is_a_scrap(paragraph: Paragraph, index: int) -> bool:
    """One kanji beside others is often a part of a word that the dictionary lacks, and is then read otherwise."""
    return len(paragraph.words[index].text) == 1 and len(_compound(paragraph, index)) > 1


def _respellings(paragraph: Paragraph, index: int) -> list[Suggestion]:
    word = paragraph.words[index]
    reading = _reading_in_context(paragraph, word)
    if not is_hiragana(reading) or _is_a_scrap(paragraph, index):
        return []
    kana = _in_kana(word.text, reading)
    if word.conjugation:
        return [Suggestion(kana)]
    glossed = Suggestion(f"{word.text}（{reading}）")
    # A learned word, or a part of a compound, is harder to make out in kana than with its reading.
    is_learned = word.subpos in (Sub.SURU_NOUN, Sub.NA_STEM) or len(_compound(paragraph, index)) > 1
    return (
        [glossed, Suggestion(kana)]
        if is_learned and len(word.text) > 1 and is_kanji(word.text)
        else [Suggestion(kana), glossed]
    )


def _in_kana(text: str, reading: str) -> str:
    """A native compound keeps the listed kanji that it starts with: 勢揃い → 勢ぞろい."""
    outside = outside_kanji(text)
    head = text[: text.index(outside[0])] if outside and not is_kanji(text) else ""
    lengths = (length for length in range(len(reading) - 1, 0, -1) if is_read_as_listed(head, reading[:length]))
    return head + reading[length:] if (length := next(lengths, 0)) else reading
