"""Telling a verb or adjective that only helps another (見てください) from the same word in its own right."""

import re
from collections.abc import Sequence

from proofreader.engine.japanese.tags import Inflection, Pos
from proofreader.engine.japanese.words import Word

_AFTER_TE = re.compile("(?:[てでく][はも]?|じゃ)$")
_HONORIFIC_REACH = 3


def is_auxiliary(words: Sequence[Word], index: int) -> bool:
    """After て, or after an honorific stem, as in ご覧ください."""
    before = words[max(0, index - _HONORIFIC_REACH) : index]
    if _AFTER_TE.search("".join(word.text for word in before)):
        return True
    follows_stem = bool(before) and (before[-1].form == Inflection.CONTINUATIVE or before[-1].pos == Pos.NOUN)
    return follows_stem and words[index].pos == Pos.VERB and any(word.text[0] in "おご御" for word in before)
