"""A compound in no dictionary that sounds just like one that is, and shares its other kanji: 保障書, 専問."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

import marisa_trie

from proofreader.engine.checks.typo.marks import mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import is_kanji
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Word
from proofreader.engine.models.frequency import MODELS, zipf
from proofreader.engine.models.trial import Trial


@cache
def _by_reading() -> marisa_trie.Trie:
    return marisa_trie.Trie().frombytes((MODELS / "compounds.trie").read_bytes())


def find(paragraph: Paragraph) -> Iterator[Finding]:
    words = paragraph.words
    for index in range(1, len(words)):
        first, second = words[index - 1], words[index]
        if first.text[-1] < "一" or second.text[0] < "一" or not is_kanji(first.text + second.text):
            continue
        if {first.subpos, second.subpos} & {Sub.PROPER, Sub.NUMBER} or not (first.reading and second.reading):
            continue
        found = _sounding_alike(first.text, second.text, first.reading, second.reading)
        if not found or not _is_free(words, index):
            continue
        trial = Trial(paragraph, first.start, second.end)
        best = trial.ranked(found)[0]
        # Nearly any noun takes a suffix such as 用, whether or not a dictionary says so.
        productive = second.subpos == Sub.SUFFIX and best.endswith(second.text)
        if trial.gain(best) > (4 if len(best) == 2 or productive else 2):
            yield mark("wrong-compound", paragraph, first.start, second.end, [best])


@lru_cache(maxsize=20_000)
def _sounding_alike(first: str, second: str, first_reading: str, second_reading: str) -> list[str]:
    typed = first + second
    readings = {first_reading + second_reading}
    if len(typed) == 2:
        # The analyser can only guess how a lone kanji is read.
        readings |= {one + other for one in _readings(first) for other in _readings(second)}
    alike = sorted(key.partition(" ")[2] for reading in readings for key in _by_reading().keys(f"{reading} "))
    near = [w for w in alike if len(w) == len(typed) and (w.startswith(first) or w.endswith(second))]
    return [] if not near or lexicon.lookup(typed) or zipf(typed) > 2 else near


@lru_cache(maxsize=5000)
def _readings(kanji: str) -> set[str]:
    return {entry.reading for entry in dictionary().lookup(kanji)}


def _is_free(words: Sequence[Word], index: int) -> bool:
    """Whether neither part is bound to the word on its other side, as 者 is in 参加者数."""
    first, second = words[index - 1], words[index]
    if index > 1 and len(words[index - 2].text) == 1 and is_kanji(words[index - 2].text):
        return False
    return first.subpos != Sub.SUFFIX and second.pos != Pos.PREFIX
