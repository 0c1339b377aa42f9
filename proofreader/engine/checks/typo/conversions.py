"""The wrong homophone from the input method, where a word nearby shows which was meant: 以外に簡単."""

from collections.abc import Iterator

from proofreader.engine.checks.typo.marks import mark
from proofreader.engine.core.cache import persistent
from proofreader.engine.core.edits import shared_ends
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.locations import read_table
from proofreader.engine.japanese.kana import is_kanji, to_hiragana, to_katakana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.models.edit_scorer import EditScorer
from proofreader.engine.models.homophones import TABLES, is_same_word
from proofreader.engine.rules.patterns.cues import any_fits, any_tells

# Words that sound alike, each with the cues that call for it.
Rivals = dict[str, list[str]]
# The cue is the evidence; the language model only keeps it from putting a far rarer word for a common one.
_LEAST_GAIN = -2.5


@persistent
def rivals() -> dict[str, Rivals]:
    """Each set under every one of its words. A set of nouns is also under its reading, to catch unlisted words."""
    index: dict[str, Rivals] = {}
    for table in TABLES:
        for reading, *members in read_table(table):
            words = {word: cues for word, *cues in map(str.split, members)}
            index |= dict.fromkeys([*words, to_katakana(reading)], words)
    return index


def find(paragraph: Paragraph) -> Iterator[Finding]:
    index = rivals()
    for word in paragraph.words:
        words = index.get(word.base)
        if words is None and word.reading in index and len(word.text) > 1 and is_kanji(word.text):
            words = index[word.reading] if word.subpos != Sub.PROPER else None
        if words is None or word.origin is not Origin.DICTIONARY:
            continue
        span = (paragraph, word.start, word.end)
        meant = [other for other, cues in words.items() if other != word.base and any_tells(cues, *span)]
        if not meant or any_fits(words.get(word.base, ()), *span):
            continue
        # A word that the table gives no cues is there only as a mistake, and may be another spelling of its rival.
        if not words.get(word.base) and any(is_same_word(word.base, other) for other in meant):
            continue
        scorer = EditScorer(*span)
        fixes = scorer.ranked(_inflected_like(word, other) for other in meant)
        if scorer.gain(fixes[0]) > _LEAST_GAIN:
            yield mark("wrong-homophone", *span, fixes, reading=to_hiragana(word.reading))


def _inflected_like(word: Word, lemma: str) -> str:
    """`lemma`, which inflects as `word` does, in the same form."""
    stem = len(word.base) - shared_ends(word.base[::-1], lemma[::-1])[0] if word.conjugation else len(word.base)
    return lemma[: len(lemma) - (len(word.base) - stem)] + word.text[stem:]
