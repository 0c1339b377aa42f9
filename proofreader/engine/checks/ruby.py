"""Ruby that its word cannot be read as."""

import re
from collections.abc import Iterator

from proofreader.engine.checks.marks import mark, words_of
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.passages import RubySpan
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese import readings
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import HIRAGANA, KANJI, has_kanji, is_hiragana, to_hiragana, to_katakana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Sub
from proofreader.engine.japanese.words import Origin

_is_readable = re.compile(f"[{KANJI}{HIRAGANA}ヶケヵ]{{1,12}}").fullmatch
_MOST_NAMED = 2


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    for ruby in _by_word(paragraph):
        base = paragraph.text[ruby.start : ruby.end]
        # Katakana over kanji is meant to say something else: 本気《マジ》.
        is_kana = is_hiragana(ruby.reading.replace(" ", "").replace("　", ""))
        if is_kana and has_kanji(base) and _is_readable(base) and not _is_name(paragraph, ruby):
            yield from _judged(paragraph, ruby)


def _by_word(paragraph: Paragraph) -> list[RubySpan]:
    """Ruby that is set kanji by kanji is read together, since the sounds change where they meet."""
    joined: list[RubySpan] = []
    for ruby in paragraph.rubies:
        if joined and joined[-1].end == ruby.start and paragraph.word_at(ruby.start).start < ruby.start:
            joined[-1] = joined[-1]._replace(end=ruby.end, reading=joined[-1].reading + ruby.reading)
        else:
            joined.append(ruby)
    return joined


def _is_name(paragraph: Paragraph, ruby: RubySpan) -> bool:
    """A name is read as its bearer reads it, and a user's word as the user does."""
    words = paragraph.words_in(ruby.start, ruby.end)
    titles = tuple(words_of("ruby-misread", "titles"))
    rest = re.sub(f"^[{KANJI} 　]{{0,4}}?(?=(?:{'|'.join(titles)}))", "", paragraph.text[ruby.end : ruby.end + 8])
    return rest.startswith(titles) or any(word.subpos == Sub.PROPER or word.origin is Origin.USER for word in words)


def _judged(paragraph: Paragraph, ruby: RubySpan) -> Iterator[Finding]:
    from rapidfuzz.distance import OSA

    text, (start, end, written, _) = paragraph.text, ruby
    base, reading = text[start:end], readings.folded(written)
    endings = readings.endings_in(text[end:])
    usual = _usual(paragraph, ruby, readings.listed_before(base, endings))
    # Writers differ on where the okurigana begins: 見返す, 見返えす.
    spoken = {readings.folded(written + ending) for ending in endings}
    if not usual or not spoken.isdisjoint(map(readings.folded, usual)) or _can_be_composed(paragraph, ruby, reading):
        return
    voiced = [one for one in usual if readings.unvoiced(readings.folded(one)) == readings.unvoiced(reading)]
    # Another word may be meant, as a gloss or as the speaker says it: 運命《さだめ》.
    is_word = _is_word(written, endings)
    near = [one for one in usual if len(base) > 1 and OSA.distance(readings.folded(one), reading) == 1]
    if misread := voiced or ([] if is_word else near):
        yield mark("ruby-misread", text, (start, end), ruby=written, usual=misread[0])
    elif near or not is_word:
        yield mark("ruby-unusual", text, (start, end), ruby=written, usual="／".join(usual[:_MOST_NAMED]))


def _is_word(reading: str, endings: list[str]) -> bool:
    entries = (entry for ending in endings for entry in dictionary().lookup_reading(to_katakana(reading + ending)))
    return any(entry.subpos != Sub.PROPER for entry in entries)


def _can_be_composed(paragraph: Paragraph, ruby: RubySpan, reading: str) -> bool:
    """A known word is not read with both a stem and a voiced sound, unless the dictionary says so."""
    base, is_inside = paragraph.text[ruby.start : ruby.end], has_kanji(paragraph.text[ruby.start - 1 : ruby.start])
    ways = [(True, False), (False, True)] if len(base) > 1 else [(True, True)]
    return any(
        readings.is_composed(base, reading, stems=stems, voicing=voicing, is_inside=bool(is_inside) or len(base) == 1)
        for stems, voicing in ways
    )


def _usual(paragraph: Paragraph, ruby: RubySpan, known: list[str]) -> list[str]:
    """That of the word as it is analysed here comes first."""
    here = to_hiragana("".join(word.reading for word in paragraph.words_in(ruby.start, ruby.end)))
    return sorted(known, key=lambda one: not here.startswith(one))
