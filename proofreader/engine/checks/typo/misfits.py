"""A noun that cannot be what the grammar needs, or is very rare, when a common homophone fits: 友人を正体する."""

from collections.abc import Iterator
from functools import lru_cache

from proofreader.engine.checks.typo.marks import mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.kana import is_kanji, to_hiragana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Word
from proofreader.engine.models.frequency import zipf
from proofreader.engine.models.homophones import homophones
from proofreader.engine.models.trial import Trial

_RARE = 2.4
_LEAST_GAIN, _LEAST_GAIN_FOR_RARE = 1.0, 4.5


def find(paragraph: Paragraph) -> Iterator[Finding]:
    words = paragraph.words
    for before, word, after in zip(words, words[1:], words[2:], strict=False):
        if len(word.text) != 2 or word.pos != Pos.NOUN or word.text[0] < "一" or word.subpos == Sub.PROPER:
            continue
        needed = _needed(before, word, after)
        if not needed and (zipf(word.text) > _RARE or Pos.NOUN in (before.pos, after.pos)):
            continue
        if fitting := _fitting(word.text, word.reading, needed):
            trial = Trial(paragraph, word.start, word.end)
            fixes = trial.ranked(fitting)
            if trial.gain(fixes[0]) > (_LEAST_GAIN if needed else _LEAST_GAIN_FOR_RARE):
                yield mark("wrong-homophone", paragraph, word.start, word.end, fixes, reading=to_hiragana(word.reading))


def _needed(before: Word, word: Word, after: Word) -> str:
    """The part of Sudachi's tag that the next word calls for, where IPADIC says that `word` lacks it."""
    if after.base == "する" and word.subpos != Sub.SURU_NOUN and before.pos == Pos.PARTICLE and before.text != "の":
        return "サ変" if word.subpos in (Sub.GENERAL, Sub.NA_STEM) else ""
    if (
        after.text == "な"
        and after.base == "だ"
        and word.subpos in (Sub.GENERAL, Sub.SURU_NOUN)
        and before.pos != Pos.NOUN
    ):
        return "形状詞"
    return ""


@lru_cache(maxsize=5000)
def _fitting(text: str, reading: str, needed: str) -> list[str]:
    if not is_kanji(text) or (needed and _has_tag(text, needed)):
        return []
    least = 3.3 if needed else 4.3
    return [w for w in homophones(text, reading) if is_kanji(w) and zipf(w) > least and _has_tag(w, needed)][:3]


def _has_tag(text: str, tag: str) -> bool:
    return any(tag in "".join(lexeme.tags) for lexeme in lexicon.lookup(text))
