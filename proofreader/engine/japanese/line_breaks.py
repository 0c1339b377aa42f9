"""What the words on both sides of a line break say of whether the sentence goes on."""

import re
from enum import IntEnum
from functools import cache, lru_cache

from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.tags import BOUND_CLASSES, FUNCTION_WORDS, STEM_FORMS, Inflection, Pos, Sub
from proofreader.engine.japanese.words import Word

WINDOW = 12  # the characters read on each side

NEVER_OPENS = re.compile("[、。，．）)」』】》〉”〟ゃゅょャュョァィゥェォッン々]|ー(?![ー―\\s])|を")
_NEVER_CLOSES = re.compile("[、，（(「『【《〈“〝]$")
# Analysed after a noun these pass for particles, but they open sentences too.
_MAY_OPEN = re.compile(
    "(?:で[はも]?|(?:だ|です)(?:が|から|けど)|けれども?|けど|な(?:ら|ので|のに)|[がと]|って|ん)(?:[^ぁ-ゖ]|[おごこそあ])"
)
_BOTH_WORDS = re.compile(r"(?![ -~]{2})\w\w")
_POLITE_ENDINGS = ("です", "ます")
_UNFINISHED_FORMS = (*STEM_FORMS, Inflection.CONDITIONAL, Inflection.ATTRIBUTIVE)


class Evidence(IntEnum):
    """That a sentence goes on."""

    # It ends like a sentence without its full stop, or like a label.
    AGAINST = -1
    NONE = 0
    # A title could end so, or a sentence begin so.
    WEAK = 1
    STRONG = 2


@cache
def _analyser() -> Analyser:
    return Analyser()


@lru_cache(maxsize=20_000)
def evidence_at(before: str, after: str) -> Evidence:
    """`before` ends a line without a full stop, and `after` begins the next."""
    if NEVER_OPENS.match(after) or _NEVER_CLOSES.search(before):
        return Evidence.STRONG
    words = _analyser().words(before + after, respell=False)
    index = next((index for index, word in enumerate(words) if word.end > len(before)), 0)
    first = words[index]
    is_cut = first.start < len(before)
    if is_cut or first.pos in FUNCTION_WORDS or first.subpos in BOUND_CLASSES:
        in_kana = "ぁ" <= after[0] <= "ゖ" and not _MAY_OPEN.match(after)
        return Evidence.STRONG if in_kana else Evidence.WEAK
    evidence = _evidence_of_last(words[index - 1]) if index else Evidence.NONE
    return evidence or (Evidence.NONE if _BOTH_WORDS.match(before[-1] + after[0]) else Evidence.AGAINST)


def _evidence_of_last(word: Word) -> Evidence:
    if word.subpos == Sub.ADNOMINAL_PARTICLE or word.pos in (Pos.PREFIX, Pos.ADNOMINAL):
        return Evidence.STRONG
    if word.pos == Pos.PARTICLE:
        return Evidence.AGAINST if Sub.FINAL_PARTICLE in word.subpos else Evidence.WEAK
    if word.base in _POLITE_ENDINGS and word.form == Inflection.PLAIN:
        return Evidence.AGAINST
    unfinished = word.pos in (Pos.ADVERB, Pos.CONJUNCTION) or word.form.startswith(_UNFINISHED_FORMS)
    return Evidence.WEAK if unfinished else Evidence.NONE
