"""Where a word may take another spelling, and the table of those written in kanji or in kana."""

import re
from collections.abc import Sequence
from functools import cache

from proofreader.engine.checks.variants.keys import Spelling, Variation
from proofreader.engine.core.locations import read_table
from proofreader.engine.japanese.auxiliaries import is_auxiliary
from proofreader.engine.japanese.kana import has_kanji
from proofreader.engine.japanese.tags import Inflection, Paradigm, Pos, Sub
from proofreader.engine.japanese.words import Word

AUXILIARY = "auxiliary"

_AFTER_A_VERB = re.compile("[みいおしほくかもはるたま]")
_ADNOMINAL = (Inflection.PLAIN, Inflection.ATTRIBUTIVE)


def stands_free(words: Sequence[Word], index: int) -> bool:
    """Whether another spelling would be right here too. Compounds keep their own: 申し込み, but 申込書."""
    word = words[index]
    before = words[index - 1] if index else None
    after = words[index + 1] if index + 1 < len(words) else None
    if word.conjugation:
        # 行った is far more often いった than おこなった.
        return word.text != "行っ" or (before is not None and before.text == "を")
    if before and (
        before.subpos in (Sub.GENERAL, Sub.SURU_NOUN, Sub.PROPER, Sub.NUMBER)
        or (before.text == "を" and after and after.text == "、")
    ):
        return False
    return after is None or (after.pos != Pos.NOUN and after.base not in ("ます", "た", "て", "ない", "たい"))


def listed_key(text: str, words: Sequence[Word], index: int, family: str, role: str) -> Spelling | None:
    word = words[index]
    before = words[index - 1] if index else None
    after = words[index + 1] if index + 1 < len(words) else None
    match role:
        case "helper":
            # Many styles spell 見てください and 水を下さい differently.
            family += f" {AUXILIARY}" * is_auxiliary(words, index)
            fits = word.pos in (Pos.VERB, Pos.ADJECTIVE)
        case "formal":
            fits = (
                word.pos == Pos.NOUN
                and before is not None
                and (before.form in _ADNOMINAL or before.text.endswith("の"))
            )
            fits = fits and word.subpos == Sub.DEPENDENT and not (after and after.subpos == Sub.SUFFIX)
        case "adverb":
            in_compound = before is not None and before.subpos in (Sub.NUMBER, Sub.BEFORE_NOUN) and word.pos == Pos.NOUN
            fits = word.pos != Pos.VERB and word.subpos != Sub.SUFFIX and not in_compound
        case "bare":
            fits = word.pos in (Pos.ADVERB, Pos.CONJUNCTION) and not (
                after and after.text in ("を", "が", "は", "について")
            )
        case _:
            fits = word.pos == role and (word.pos != Pos.NOUN or word.subpos == Sub.SUFFIX or stands_free(words, index))
    # Here the spellings differ in sense: よく is mostly "often", and はじめてみる is 始めてみる.
    if word.base in ("よい", "良い") and word.text.endswith("く"):
        return None
    if word.base == "達" and (before is None or before.text.endswith("用")):  # ご用達
        return None
    if word.base.endswith("めて") and _AFTER_A_VERB.match(text, word.end):
        return None
    # ください is far better known than its dictionary form.
    spelling = word.base[:-1] + "い" if word.conjugation == Paradigm.GODAN_ARU else word.base
    return Spelling(Variation.KANA, family, spelling) if fits else None


def is_normally_kana(family: str) -> bool:
    """Whether the public standards, and most publishers, write the family's word in kana."""
    recommended, _, use = family.partition(" ")
    return use == AUXILIARY or not (has_kanji(recommended) or recommended in _free_choices())


@cache
def _free_choices() -> frozenset[str]:
    entries = (entry for _, entries in read_table("vocabulary/variants.tsv") for entry in entries.split())
    return frozenset(entry.partition("=")[0] for entry in entries if "=" in entry)


@cache
def listed_spellings() -> dict[str, tuple[str, str]]:
    """The family and the role of each spelling in the table. A family is named after its recommended spelling."""
    table = read_table("vocabulary/variants.tsv")
    rows = [(role, re.split("[/=]", entry)) for role, entries in table for entry in entries.split()]
    return {spelling: (spellings[0], role) for role, spellings in rows for spelling in spellings}
