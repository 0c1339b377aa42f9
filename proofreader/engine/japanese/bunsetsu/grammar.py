"""What school grammar says of a gap between two words. The model learns how far to trust each verdict.

A bunsetsu is one content word, or one compound, with the function words after it. Auxiliary constructions
(ている, ことができる, かもしれない) count as function words, as they do in the Kyoto University corpora.
"""

import re
from collections.abc import Sequence
from functools import cache

from proofreader.engine.core.locations import read_table
from proofreader.engine.japanese.bunsetsu.typography import OPENING
from proofreader.engine.japanese.tags import Inflection, Pos, Sub
from proofreader.engine.japanese.words import Word

# Constructions that stay with the predicate before them, in standard spelling.
_AUXILIARY = re.compile(
    "(?:こと|事)[がもはの](?:でき|出来|あ[りるっれろ]|な[いくか]|ござ)|(?:こと|事)(?:に(?:な[りるっれら]|し|する)|とな[りるっ])"
    "|(?:よう|様)に(?:な[りるっれら]|し|す[るれ])|かどうか|に(?:違い|ちがい)(?:ない|ありま)"
    "|(?:わけ|訳|はず|筈)(?:[だで]|じゃ|[がは](?:な[いくか]|ありま))|[よお]?うと(?:し|する)|とともに"
)
_WHOLE = re.compile(
    "(?:なければ|なくては|なきゃ|なくちゃ|ないと|ねば|[てで]は)(?:なら[なぬず]|なりま|いけ[なま])"
    "|もしか(?:し|する)|(?:ありがと|有難|有り難|おめでと|おはよ)う(?:ござ|御座)|[こそあど]ういった"
    "|[てで]も(?:いい|よい|良い)|[ただ]り[はも]?(?:し|す[るれ]|され)|(?:で|じゃ)[はも]?(?:な[いくかけ]|あ[りるっれろ]|ござ)"
)


def verdicts(words: Sequence[Word]) -> list[str]:
    """For each word, why it starts a bunsetsu (+reason) or continues one (-reason)."""
    text = "".join(word.standard for word in words)
    found = ["+first"]
    at = len(words[0].standard)
    whole = {inside for match in _WHOLE.finditer(text) for inside in range(match.start() + 1, match.end())}
    auxiliary_end = 0
    for index in range(1, len(words)):
        before, word = words[index - 1], words[index]
        if _is_predicate(before) and (auxiliary := _AUXILIARY.match(text, at)):
            auxiliary_end = max(auxiliary_end, auxiliary.end())
        if at < auxiliary_end:
            found.append("-auxiliary")
        elif at in whole and word.pos != Pos.NOUN:
            found.append("-idiom")
        else:
            found.append(_verdict(words[max(0, index - 2)], before, word))
        at += len(word.standard)
    return found


@cache
def _classes() -> dict[str, frozenset[str]]:
    return {name: frozenset(words.split()) for name, words in read_table("bunsetsu/classes.tsv")}


def _is_predicate(word: Word) -> bool:
    return word.pos in (Pos.VERB, Pos.ADJECTIVE, Pos.AUXILIARY)


def _verdict(earlier: Word, before: Word, word: Word) -> str:
    if word.text[0] in OPENING:
        return "+bracket"
    if word.pos in (Pos.PARTICLE, Pos.AUXILIARY, Pos.SYMBOL):
        return "-function"
    if before.pos == Pos.PREFIX:
        return "-prefix"
    if word.subpos == Sub.SUFFIX:
        return "-suffix"
    if word.base in _classes()["contracted"] and (before.pos == Pos.VERB or before.standard in ("し", "て")):
        return "-dependent"
    if before.pos == Pos.SYMBOL:
        return "-joined" if before.text in "・＝=-－/／&＆:：.．〜～~" else "+punctuation"
    if word.pos in (Pos.VERB, Pos.ADJECTIVE):
        return _predicate_verdict(earlier, before, word)
    if word.subpos == Sub.DEPENDENT:
        return "-nominaliser" if word.standard in ("の", "ん", "よう", "みたい", "もん") else "+formal-noun"
    if before.pos == Pos.NOUN and word.pos in (Pos.NOUN, Pos.PREFIX):
        return _noun_verdict(earlier, before, word)
    return "+content"


def _noun_verdict(earlier: Word, before: Word, word: Word) -> str:
    if before.standard in _classes()["adverbial"] and (earlier is before or earlier.pos != Pos.PREFIX):
        return "-time" if word.subpos in (Sub.NUMBER, Sub.ADVERBIAL) else "+adverb"
    if before.subpos in (Sub.PRONOUN, Sub.DEPENDENT) or word.subpos == Sub.PRONOUN:
        return "+pronoun"
    if word.standard in _classes()["floating"]:
        return "+floating"
    if Sub.ADVERBIAL in (before.subpos, before.detail):
        return "+adverbial"
    return "-counted" if before.detail == Sub.COUNTER else "-compound"


def _predicate_verdict(earlier: Word, before: Word, word: Word) -> str:
    te = earlier if before.standard in ("は", "も") else before
    if te.standard in ("て", "で") and te.subpos == Sub.CONJUNCTIVE_PARTICLE and word.base in _classes()["after-te"]:
        return "-after-te" if te is before else "-after-te-wa"
    if word.base in _classes()["light"]:
        if before.subpos == Sub.SURU_NOUN or (earlier.pos == Pos.PREFIX and before.pos != Pos.PARTICLE):
            return "-light-verb"
        if before.pos == Pos.NOUN and before.subpos not in (Sub.PRONOUN, Sub.ADVERBIAL):
            return "-noun-verb"
    if word.base in ("なる", "する", "ない", "ある"):
        if before.pos in (Pos.ADJECTIVE, Pos.AUXILIARY) and before.standard.endswith("く"):
            return "-becoming"
        if before.standard == "に" and Sub.NA_STEM in (earlier.subpos, earlier.detail):
            return "-becoming-na"
    if word.subpos == Sub.DEPENDENT:
        return "-dependent"
    if before.pos == Pos.NOUN:
        return "+bare-noun"
    return "-compound-verb" if before.pos == Pos.VERB and before.form == Inflection.CONTINUATIVE else "+predicate"
