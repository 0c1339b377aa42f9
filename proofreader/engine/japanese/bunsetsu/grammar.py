"""What school grammar says of a gap between two words. The model learns how far to trust each verdict.

A bunsetsu is one content word, or one compound, with the function words after it. Auxiliary constructions
(ている, ことができる, かもしれない) count as function words, as they do in the Kyoto University corpora.
"""

import re
from collections.abc import Sequence
from functools import cache

from proofreader.engine.core.locations import read_table
from proofreader.engine.japanese.bunsetsu.typography import OPENING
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
        elif at in whole and word.pos != "名詞":
            found.append("-idiom")
        else:
            found.append(_verdict(words[max(0, index - 2)], before, word))
        at += len(word.standard)
    return found


@cache
def _classes() -> dict[str, frozenset[str]]:
    return {name: frozenset(words.split()) for name, words in read_table("bunsetsu/classes.tsv")}


def _is_predicate(word: Word) -> bool:
    return word.pos in ("動詞", "形容詞", "助動詞")


def _verdict(earlier: Word, before: Word, word: Word) -> str:
    if word.text[0] in OPENING:
        return "+bracket"
    if word.pos in ("助詞", "助動詞", "記号"):
        return "-function"
    if before.pos == "接頭詞":
        return "-prefix"
    if word.subpos == "接尾":
        return "-suffix"
    if word.base in _classes()["contracted"] and (before.pos == "動詞" or before.standard in ("し", "て")):
        return "-dependent"
    if before.pos == "記号":
        return "-joined" if before.text in "・＝=-－/／&＆:：.．〜～~" else "+punctuation"
    if word.pos in ("動詞", "形容詞"):
        return _predicate_verdict(earlier, before, word)
    if word.subpos == "非自立":
        return "-nominaliser" if word.standard in ("の", "ん", "よう", "みたい", "もん") else "+formal-noun"
    if before.pos == "名詞" and word.pos in ("名詞", "接頭詞"):
        return _noun_verdict(earlier, before, word)
    return "+content"


def _noun_verdict(earlier: Word, before: Word, word: Word) -> str:
    if before.standard in _classes()["adverbial"] and (earlier is before or earlier.pos != "接頭詞"):
        return "-time" if word.subpos in ("数", "副詞可能") else "+adverb"
    if before.subpos in ("代名詞", "非自立") or word.subpos == "代名詞":
        return "+pronoun"
    if word.standard in _classes()["floating"]:
        return "+floating"
    if "副詞可能" in (before.subpos, before.detail):
        return "+adverbial"
    return "-counted" if before.detail == "助数詞" else "-compound"


def _predicate_verdict(earlier: Word, before: Word, word: Word) -> str:
    te = earlier if before.standard in ("は", "も") else before
    if te.standard in ("て", "で") and te.subpos == "接続助詞" and word.base in _classes()["after-te"]:
        return "-after-te" if te is before else "-after-te-wa"
    if word.base in _classes()["light"]:
        if before.subpos == "サ変接続" or (earlier.pos == "接頭詞" and before.pos != "助詞"):
            return "-light-verb"
        if before.pos == "名詞" and before.subpos not in ("代名詞", "副詞可能"):
            return "-noun-verb"
    if word.base in ("なる", "する", "ない", "ある"):
        if before.pos in ("形容詞", "助動詞") and before.standard.endswith("く"):
            return "-becoming"
        if before.standard == "に" and "形容動詞語幹" in (earlier.subpos, earlier.detail):
            return "-becoming-na"
    if word.subpos == "非自立":
        return "-dependent"
    if before.pos == "名詞":
        return "+bare-noun"
    return "-compound-verb" if before.pos == "動詞" and before.form == "連用形" else "+predicate"
