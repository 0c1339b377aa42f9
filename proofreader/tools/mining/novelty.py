"""Tells a new word from what the dictionaries already explain: known words, respellings, compounds and phrases."""

import re
from collections.abc import Sequence
from functools import lru_cache

from proofreader.engine.core.settings import WordClass
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import has_kanji, is_hiragana, is_kanji, is_katakana, to_hiragana, to_katakana
from proofreader.engine.japanese.lexicon import Lexeme
from proofreader.engine.japanese.tags import FUNCTION_WORDS, Inflection, Pos, Sub
from proofreader.tools.mining.hypotheses import Hypothesis, listed

_POS = {WordClass.GODAN: Pos.VERB, WordClass.ICHIDAN: Pos.VERB, WordClass.I_ADJECTIVE: Pos.ADJECTIVE}
_NEVER_IN_A_COINAGE = (Sub.PRONOUN, Pos.ADNOMINAL, Pos.CONJUNCTION)
_PREDICATES = (Pos.VERB, Pos.ADJECTIVE)
_MODIFIERS = (Pos.ADJECTIVE, Pos.SUDACHI_NA_STEM, Pos.ADVERB)
_SURU = re.compile("す[るれべ]|[しさせ]")
_STRETCH = re.compile("[ーぁぃぅぇぉっ]|(?<=(.))\\1+")
_SMALL = str.maketrans("ァィゥェォッャュョ", "アイウエオツヤユヨ")
_LARGE_FOR_SMALL = re.compile("(?<=[キシチニヒミリギジビピテデフ])[ヤユヨ]|(?<=[フテデウシジチ])[アイエオ]|ツ(?=.)")
_TO_SMALL = {large: small for small, large in _SMALL.items()}


def is_known(hypothesis: Hypothesis) -> bool:
    """Whether a dictionary has the word, as it stands or in a more usual spelling (ヤバい, キレイ, すごーい)."""
    lemma, pos = hypothesis.lemma, _POS.get(hypothesis.word_class)
    spellings = {lemma}
    if not has_kanji(lemma) and (pos or len(lemma) > 3 or is_katakana(lemma) or is_hiragana(lemma)):
        spellings |= {to_hiragana(lemma), to_katakana(lemma)}
    if not is_katakana(lemma) and not is_kanji(lemma) and len(plain := _STRETCH.sub("", lemma)) > 2:
        spellings.add(plain)
    if is_katakana(lemma) and len(lemma) > 4:
        spellings |= {lemma.translate(_SMALL), lemma.removesuffix("ー"), lemma + "ー"}
        for large in _LARGE_FOR_SMALL.finditer(lemma):
            spellings.add(lemma[: large.start()] + large[0].translate(_TO_SMALL) + lemma[large.end() :])
    for spelling in spellings:
        if any(pos is None or (entry.pos, entry.base) == (pos, spelling) for entry in dictionary().lookup(spelling)):
            return True
        if any(pos is None or (found.tags[0], found.base) == (pos, spelling) for found in lexicon.lookup(spelling)):
            return True
    if pos is None and is_katakana(lemma):
        return is_loanword_compound(lemma)
    homophones = dictionary().lookup_reading(to_katakana(lemma)) if pos else ()
    return any((entry.pos, entry.form) == (pos, Inflection.PLAIN) for entry in homophones)


@lru_cache(maxsize=10_000)
def is_loanword_compound(text: str) -> bool:
    """Whether katakana is a row of known words. Short ones turn up by chance, so they need a long neighbour."""
    for cut in range(2, len(text) - 1):
        head, tail = text[:cut], text[cut:]
        if _is_loanword(head, len(tail)) and (_is_loanword(tail, len(head)) or is_loanword_compound(tail)):
            return True
    return False


def is_explained(hypothesis: Hypothesis, text: str, start: int, end: int, cohesive: bool) -> bool:
    """Whether, in this sentence, `start:end` is a piece of a known word, an ordinary compound or a phrase.

    `cohesive` says that its parts are hardly seen apart, which tells 寝溶ける from 雪降る with its particle dropped.
    """
    parts: list[Lexeme] = []
    at = 0
    for lexeme in lexicon.split(text):
        left, at = at, at + len(lexeme.text)
        if left < end and start < at:
            if left < end < at and not hypothesis.ending and _SURU.match(text, end):
                # Sudachi has verbs such as 休する, which are no reason against 脳休 with する.
                lexeme = lexeme._replace(
                    text=text[left:end], base=text[left:end], tags=(Pos.NOUN, Sub.SUDACHI_COMMON_NOUN)
                )
            overhangs = left < start or (left + len(lexeme.text) > end and not hypothesis.ending)
            if _is_solid(lexeme) and (overhangs or (left <= start and end <= at)):
                return True
            parts.append(lexeme)
    if _has_plain_ending(parts, hypothesis) or _is_verb_phrase(parts, hypothesis.lemma):
        return True
    head = parts[0]
    if hypothesis.word_class in (WordClass.GODAN, WordClass.I_ADJECTIVE) and head.text == hypothesis.stem:
        return head.tags[0] in _PREDICATES and not cohesive  # else a noun that inflects: 昭和い, 布団る
    return _is_ordinary(parts, hypothesis, cohesive)


def _has_plain_ending(parts: Sequence[Lexeme], hypothesis: Hypothesis) -> bool:
    """Whether it is a shorter word with what follows any word: コスメとか, マシです, ずれてる, 大興奮で."""
    if len(parts) < 2:
        return False
    if hypothesis.lemma.endswith(("とか", "です", "みたい")):
        return parts[-1].tags[0] in FUNCTION_WORDS or parts[-1].base == "みたい"
    host, last = parts[-2:]
    if last.tags[0] not in FUNCTION_WORDS or not (
        _is_solid(host) or (len(host.text) > 1 and host.text in dictionary())
    ):
        return False
    if host.tags[0] == Pos.VERB:
        return len(parts) == 2 and last.base in ("ます", "てる", "とく") and hypothesis.lemma == host.text + last.base
    return not hypothesis.ending and last.text in ("で", "は") and (_is_solid(host) or host.text in listed("titles"))


def _is_verb_phrase(parts: Sequence[Lexeme], lemma: str) -> bool:
    """Whether it is a known verb after an adverb, or after a noun whose particle was dropped: すぐ寝る, おなかすく."""
    *before, verb = parts
    if not before or verb.tags[0] != Pos.VERB or lemma != "".join(part.text for part in before) + verb.base:
        return False
    *particles, word = before
    if any(part.tags[0] != Pos.PARTICLE for part in particles) or word.text not in dictionary():
        return False
    if word.tags[0] == Pos.ADVERB or Sub.ADVERBIAL in word.tags:
        return bool(has_kanji(verb.text) or particles)
    return word.tags[0] == Pos.NOUN and not is_katakana(word.text) and len(word.text) > 2 and _is_solid(word)


def _is_ordinary(parts: Sequence[Lexeme], hypothesis: Hypothesis, cohesive: bool) -> bool:
    """Whether the parts are a phrase, or a compound of the kind that anybody may form at will."""
    if is_hiragana("".join(part.text for part in parts).replace("ー", "")):
        return _is_compound(parts)
    if _is_phrase(parts):
        return True
    head, *rest = parts
    if len(rest) == 1 and len(head.text) > 3 and is_katakana(head.text) and _is_firm(rest[0]):
        return True  # a name with its title or its kind, which is a word without them
    if not rest or not all(part.known or is_loanword_compound(part.text) for part in parts):
        return False
    if len(rest) == 1 and (head.text in ("お", "ご") or rest[0].text in ("方", "いい")):
        return True
    if hypothesis.ending:
        return _is_ordinary_predicate(hypothesis.lemma, head, rest, cohesive)
    return _is_ordinary_noun(head, rest)


def _is_ordinary_predicate(lemma: str, head: Lexeme, rest: Sequence[Lexeme], cohesive: bool) -> bool:
    last = rest[-1]
    short_head = len(head.text) == 1 or head.tags[0] == Pos.ADVERB
    if short_head and len(rest) == 1 and _is_solid(last) and last.tags[0] in _PREDICATES:
        return last.tags[1] == Sub.SUDACHI_MAYBE_DEPENDENT or not cohesive
    if is_hiragana("".join(part.text for part in rest)):
        if lemma.endswith(listed("auxiliaries")) and (_is_solid(head) or head.tags[0] in _PREDICATES):
            return True
        return (_is_solid(head) and any(map(_is_solid, rest))) or (not cohesive and rest[0].tags[0] in _PREDICATES)
    return _is_compound([head, *rest])


def _is_ordinary_noun(head: Lexeme, rest: Sequence[Lexeme]) -> bool:
    parts = [head, *rest]
    if len(rest) == 1 and rest[0].text in listed("transparent"):
        return True
    # 寝る前 is a clause with its noun.
    plain = [part for part in parts if part.tags[0] in _PREDICATES and part.text == part.base]
    if any(has_kanji(part.text) or part.tags[1] == Sub.SUDACHI_MAYBE_DEPENDENT for part in plain):
        return True
    if not any(map(_is_firm, parts)):
        return _is_solid(head) and all(_is_suffix(part) or _is_solid(part) for part in rest)
    return _is_compound(parts)


def _is_compound(parts: Sequence[Lexeme]) -> bool:
    return any(map(_is_solid, parts)) and all(_is_solid(part) or _attaches(part) for part in parts)


def _is_phrase(parts: Sequence[Lexeme]) -> bool:
    """Whether a particle, a numeral, a pronoun or a title shows the parts to be separate words."""
    if len(parts) < 2:
        return False
    if len(parts) > 2 and parts[0].tags[0] in (Pos.ADVERB, Pos.CONJUNCTION) and parts[1].tags[0] == Pos.SUDACHI_PREFIX:
        return True  # またお話し
    if parts[-1].text in listed("titles") or (parts[0].text == "か" and parts[0].tags[0] in FUNCTION_WORDS):
        return True
    for part, after in zip(parts, [*parts[1:], None], strict=True):
        if part.tags[1] == Sub.SUDACHI_NUMERAL or (part.tags[0] in _NEVER_IN_A_COINAGE and part.text in dictionary()):
            return True
        if part.tags[0] in FUNCTION_WORDS and part.text in listed("joiners"):
            runs_on = after and is_hiragana(after.text) and (len(after.base) < 2 or after.tags[0] not in _PREDICATES)
            if not runs_on or part is parts[0]:
                return True
    return False


def _is_suffix(part: Lexeme) -> bool:
    return part.tags[0] == Pos.SUDACHI_SUFFIX and any(
        entry.subpos == Sub.SUFFIX for entry in dictionary().lookup(part.text)
    )


def _attaches(part: Lexeme) -> bool:
    """Whether a short word commonly joins a longer one."""
    if part.tags[0] in FUNCTION_WORDS:
        return part.base not in listed("classical")
    if is_katakana(part.text):
        return _is_common_noun(part.text)
    loose = (
        part.tags[0] in (Pos.SUDACHI_PREFIX, Pos.SUDACHI_SUFFIX, Pos.ADVERB, *_NEVER_IN_A_COINAGE)
        or part.tags[1] == Sub.SUDACHI_MAYBE_DEPENDENT
    )
    return loose or part.base in listed("light_nouns") or is_kanji(part.text) is not None


def _is_solid(lexeme: Lexeme) -> bool:
    """Whether a word is too long to have been matched by chance."""
    text = lexeme.text
    if not lexeme.known:
        return is_loanword_compound(text)
    if is_katakana(text):
        return len(text) > 2 and _is_loanword(text, 0)
    if has_kanji(text):
        return len(text) > 1
    common = text in dictionary() and lexeme.tags[1] != Sub.PROPER
    return lexeme.tags[0] not in FUNCTION_WORDS and (len(text) > 3 or (len(text) == 3 and common))


def _is_firm(lexeme: Lexeme) -> bool:
    """Whether a word is solid, and neither a clipping nor a verb's stem, from which new words are coined."""
    text = lexeme.text
    if is_katakana(text):
        return _is_solid(lexeme) and (len(text) > 3 or text in dictionary())
    return _is_solid(lexeme) and (len(text) > 2 or is_kanji(text) is not None or lexeme.tags[0] in _MODIFIERS)


def _is_loanword(text: str, neighbour: int) -> bool:
    if len(text) > 3:
        return text in dictionary() or bool(lexicon.lookup(text))
    if len(text) == 2:
        return neighbour > 2 and _is_common_noun(text)
    plain = text[1] not in "ァィゥェォャュョ" or text[2] != "ン"
    return _is_common_noun(text) or (
        plain and any(found.tags[1] == Sub.SUDACHI_COMMON_NOUN for found in lexicon.lookup(text))
    )


def _is_common_noun(text: str) -> bool:
    return any(entry.pos == Pos.NOUN and entry.subpos != Sub.PROPER for entry in dictionary().lookup(text))
