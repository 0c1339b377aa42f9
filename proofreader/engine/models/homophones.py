"""Other words that an input method offers for the same keystrokes."""

from functools import lru_cache

from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import has_kanji, is_katakana
from proofreader.engine.japanese.tags import Sub
from proofreader.engine.models.frequency import zipf

_RAREST = 3.0


@lru_cache(maxsize=20_000)
def homophones(text: str, reading: str) -> tuple[str, ...]:
    """Commonest first. Other spellings of the same word (分かる for わかる) are left out."""
    if len(reading) < 2:
        return ()
    spellings = {e.standard for e in dictionary().lookup_reading(reading) if e.subpos != Sub.PROPER}
    common = [s for s in spellings if s != text and not is_katakana(s) and zipf(s) >= _RAREST]
    return tuple(sorted((s for s in common if not is_same_word(text, s)), key=lambda s: (-zipf(s), s)))


def is_same_word(one: str, other: str) -> bool:
    if has_kanji(one) and set(filter(has_kanji, one)) == set(filter(has_kanji, other)):
        return True
    return not _lemmas(one).isdisjoint(_lemmas(other))


def _lemmas(text: str) -> set[str]:
    return {lexeme.normalised for lexeme in lexicon.lookup(text)}
