"""Whether a word in katakana is there for effect, or because it is a loanword, a name or a mimetic word."""

from enum import Enum, auto
from functools import lru_cache

from proofreader.engine.core.cache import persistent
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import has_katakana, is_katakana
from proofreader.engine.japanese.respelling.usage import (
    count_of,
    homophones,
    is_mimetic,
    katakana_count,
    listed,
    seen_in_katakana,
)
from proofreader.engine.japanese.tags import Inflection, Pos, Sub
from proofreader.engine.japanese.words import Entry

_SEEN, _COMMON, _MOST_KATAKANA_SHARE = 2, 8, 0.25
_FINISHED = (Inflection.PLAIN, Inflection.ANY_IMPERATIVE, Inflection.BEFORE_TE)


class Standing(Enum):
    """What the current lexicon makes of a whole run of katakana."""

    EXPRESSIVE = auto()
    NATIVE = auto()
    NATIVE_OR_NAME = auto()
    ORDINARY = auto()  # a loanword, a name or a mimetic word
    UNLISTED = auto()


@lru_cache(maxsize=20_000)
def standing_of(run: str) -> Standing:
    return Standing.ORDINARY if run in _common_loanwords() else _looked_up(run)


@persistent
def _common_loanwords() -> frozenset[str]:
    """With these at hand, a short text seldom has to wait for the lexicon to load."""
    return frozenset(run for run in seen_in_katakana() if _looked_up(run) is Standing.ORDINARY)


def _looked_up(run: str) -> Standing:
    if run in listed("expressive") or run in listed("doubled"):
        return Standing.EXPRESSIVE
    if run in listed("conventional") or (len(run) > 3 and run[: len(run) // 2] * 2 == run):
        return Standing.ORDINARY
    lexemes = lexicon.lookup(run)
    common = [lexeme for lexeme in lexemes if lexeme.tags[1] != Sub.PROPER and lexeme.tags[0] != Pos.SYMBOL]
    if not lexemes:
        return Standing.UNLISTED
    if not common or any(is_katakana(lexeme.normalised) for lexeme in common):
        return Standing.ORDINARY
    return Standing.NATIVE if len(common) == len(lexemes) else Standing.NATIVE_OR_NAME


def is_for_effect(entry: Entry, run: str, continued: bool) -> bool:
    """Whether `run` is `entry` in katakana for effect. `continued`: an inflection or an ending follows it."""
    if has_katakana(entry.standard) or "ー" in entry.standard or len(run) < 2 or is_mimetic(entry):
        return False
    if entry.pos in (Pos.PARTICLE, Pos.AUXILIARY, Pos.PREFIX, Pos.SYMBOL, Pos.FILLER):
        return False
    if entry.subpos in (Sub.PROPER, Sub.SUFFIX, Sub.NUMBER):
        return False
    if entry.conjugation:
        return _inflects_for_effect(entry, run, continued) and _uses(entry, run, continued) >= _SEEN
    standing = standing_of(run)
    if standing in (Standing.EXPRESSIVE, Standing.ORDINARY):
        return standing is Standing.EXPRESSIVE
    uses = _uses(entry, run, continued)
    if entry.pos in (Pos.ADVERB, Pos.INTERJECTION):
        return uses >= _COMMON and len(entry.reading) > 2 and katakana_count(run) <= 2 * uses
    if entry.subpos in (Sub.NA_STEM, Sub.PRONOUN):
        return uses >= _SEEN and (standing is Standing.NATIVE or len(run) > 3)
    if standing is Standing.NATIVE_OR_NAME or (standing is Standing.UNLISTED and len(entry.reading) < 4):
        return False
    if uses < _COMMON or katakana_count(run) > uses * _MOST_KATAKANA_SHARE:
        return False
    return all(same.detail != Sub.GIVEN_NAME for same in dictionary().lookup_reading(entry.reading))


def _uses(entry: Entry, run: str, continued: bool) -> int:
    """How often the word was seen in hiragana or kanji."""
    return sum(n for same in homophones(entry) if (n := count_of(same)) and (continued or _is_same_word(same, run)))


def _is_same_word(entry: Entry, run: str) -> bool:
    """カレイ is a fish to the lexicon, so 華麗 is no evidence about it."""
    meanings = {lexeme.normalised for lexeme in lexicon.lookup(run)}
    if not meanings or standing_of(run) is Standing.EXPRESSIVE:
        return True
    return any(lexeme.normalised in meanings for lexeme in lexicon.split(entry.standard))


def _inflects_for_effect(entry: Entry, run: str, continued: bool) -> bool:
    if entry.form.startswith((Inflection.ANY_CLASSICAL, Inflection.ATTRIBUTIVE)) or any(
        verb[:-1] == run[: len(verb) - 1] and len(run) <= len(verb)
        for verb in listed("slang")
        if entry.pos == (Pos.ADJECTIVE if verb[-1] == "い" else Pos.VERB)
    ):
        return False
    standing = standing_of(run)
    if continued:
        return True
    if standing is Standing.ORDINARY or (standing is Standing.NATIVE_OR_NAME and entry.pos == Pos.VERB):
        return False
    # A bare stem (カキ, オチ, アオ) is far more often a noun or a name.
    finished = entry.form.startswith(_FINISHED) and entry.subpos == Sub.INDEPENDENT
    return (finished and (len(run) > 2 or standing is Standing.EXPRESSIVE)) or run.endswith("ッ")
