"""Tests that a pattern may put on a slot: `<verb+potential>` demands one, `<verb-potential>` forbids it."""

import re
from collections.abc import Callable
from itertools import takewhile

from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.conjugation import SURU, potential
from proofreader.engine.japanese.endings import NA_ADJECTIVE
from proofreader.engine.japanese.kana import is_kanji, with_vowel
from proofreader.engine.japanese.tags import Inflection, Paradigm, Pos, Sub
from proofreader.engine.japanese.words import Word
from proofreader.engine.rules.patterns.slots import FUSED_SURU, Capture, Words, is_noun, text_of
from proofreader.engine.rules.patterns.tables import word_lists

# How many words back a clause is searched for its object or subject.
_CLAUSE_LENGTH = 14
# How many words may precede the head of a compound that still reads well as a verb.
_COMPOUND_LENGTH = 3
_NO_THING = (Sub.PERSON, Sub.ORGANISATION, Sub.COUNTER, Sub.ADVERBIAL, Sub.NA_STEM)
_CAME_ABOUT = re.compile("(?:こと|事)[がの](?:でき|出来)(?:た|て|まし|れば|ると|ちゃ|、)")
_LONGEST_CAME_ABOUT = 5
_POINTING = frozenset({"同", "本", "当", "各", "全", "両"})
_LISTING = ("の", "と", "など", "か")
_AND = frozenset({"と", "や", "、", "・", "および", "及び", "または", "など", "ならびに"})


def qualifies(name: str, words: Words, capture: Capture) -> bool:
    """`name` is a test of grammar or a word list."""
    if name in _TESTS:
        return _TESTS[name](words, capture)
    listed = word_lists()[name]
    return listed.holds(words[capture.core].base) or listed.holds(capture.predicate.lemma)


def is_qualifier(name: str) -> bool:
    return name in _TESTS or name in word_lists()


def _clause_has(particle: str, words: Words, capture: Capture) -> bool:
    """Whether the case particle comes before the capture with no other verb to claim it."""
    for word in reversed(words[max(0, capture.first - _CLAUSE_LENGTH) : capture.first]):
        if word.text == particle and word.subpos == Sub.CASE_PARTICLE:
            return True
        if word.pos == Pos.VERB or word.subpos in (Sub.FULL_STOP, Sub.CONJUNCTIVE_PARTICLE):
            break
    return False


def _follows_tari(words: Words, capture: Capture) -> bool:
    """読んだり書く: what is said of the last verb is meant for both. たりする closes the list by itself."""
    before = words[max(0, capture.first - _CLAUSE_LENGTH) : capture.first]
    listing = takewhile(lambda word: word.pos != Pos.VERB and word.subpos != Sub.FULL_STOP, reversed(before))
    return capture.predicate.lemma != "する" and any(word.text in ("たり", "だり") for word in listing)


def _may_be_thing(words: Words, capture: Capture) -> bool:
    """頼むことができた may say that a request has come up, unless the verb has an object of its own."""
    if _clause_has("を", words, capture):
        return False
    following = text_of(words, capture.last + 1, capture.last + _LONGEST_CAME_ABOUT)
    earlier = words[max(0, capture.first - _CLAUSE_LENGTH) : capture.first]
    if any(word_lists()["something"].holds(word.text) for word in earlier) or _clause_has("が", words, capture):
        return True
    return bool(_CAME_ABOUT.match(following)) and not any(word_lists()["at_last"].holds(word.text) for word in earlier)


def _is_bare(words: Words, capture: Capture) -> bool:
    """Whether nothing modifies the noun or is listed with it, so that it can turn into a verb."""
    return words[capture.first].text not in _POINTING and _starts_phrase(words, capture.first)


def _starts_phrase(words: Words, first: int) -> bool:
    if not first or words[first - 1].subpos in (Sub.FULL_STOP, Sub.OPENING_BRACKET, Sub.SPACE):
        return True
    before = words[first - 1]
    if before.subpos == Sub.COMMA:
        return first < 2 or _ends_adverbial(words[first - 2])
    if before.subpos == Sub.ADVERBIAL and first > 1 and not is_noun(words[first - 2]):
        # In 連続した長時間運動 the adverb is part of the noun.
        return _starts_phrase(words, first - 1)
    return _ends_adverbial(before)


def _heads_bare_compound(words: Words, capture: Capture) -> bool:
    """情報共有, 文字入力: the last noun of a compound that nothing modifies."""
    first = capture.first
    while first > max(0, capture.first - _COMPOUND_LENGTH) and is_noun(words[first - 1]):
        first -= 1
    plain = all(word.subpos not in (Sub.NUMBER, Sub.PRONOUN) for word in words[first : capture.first])
    return first < capture.first and plain and _starts_phrase(words, first)


def _ends_term(words: Words, capture: Capture) -> bool:
    """健康増進指導: a compound this long is the name of something, and stays a noun."""
    before = words[max(0, capture.first - 2) : capture.first]
    return len(before) == 2 and all(is_noun(w) and Sub.ADVERBIAL not in (w.subpos, w.detail) for w in before)


def _is_coordinated(words: Words, capture: Capture) -> bool:
    """Whether an earlier action noun shares the verb: 点検と修理を行う, 床の清掃、窓の点検を行う."""
    for at in range(capture.first - 1, max(0, capture.first - _CLAUSE_LENGTH), -1):
        if words[at].text in _AND and Sub.SURU_NOUN in (words[at - 1].subpos, words[at - 1].detail):
            return True
        if words[at].subpos in (Sub.FULL_STOP, Sub.BINDING_PARTICLE, Sub.CONJUNCTIVE_PARTICLE):
            break
    return False


def _ends_adverbial(word: Word) -> bool:
    if word.text == "な":  # tagged as a particle after a stem that the dictionary lacks
        return False
    if word.pos == Pos.PARTICLE:
        listing = word.subpos in (Sub.ADNOMINAL_PARTICLE, Sub.PARALLEL_PARTICLE) or word.text in _LISTING
        return not listing and not (word.detail == Sub.COMPOUND and word.text.endswith(("る", "う", "た", "す")))
    if word.pos in (Pos.VERB, Pos.ADJECTIVE, Pos.AUXILIARY):
        return word.form.startswith(Inflection.ANY_CONTINUATIVE)
    if word.pos == Pos.NOUN:
        return Sub.ADVERBIAL in (word.subpos, word.detail) or word.text in ("度", "回", "日", "一度")
    return word.pos in (Pos.ADVERB, Pos.CONJUNCTION)


def _is_potential(words: Words, capture: Capture) -> bool:
    """作れる, 操作できる, 来られる. The last could as well be a passive."""
    word = words[capture.core]
    if word.base in ("できる", "出来る", "られる", "れる"):
        return True
    return word.conjugation == Paradigm.ICHIDAN and True in readings_as_potential(word.base)


def _has_homograph(words: Words, capture: Capture) -> bool:
    """Whether the verb's potential is spelled like a verb in its own right: 切れる, 立てる."""
    word = words[capture.core]
    return False in readings_as_potential(potential(word.base, word.conjugation) or "")


def readings_as_potential(lemma: str) -> set[bool]:
    """For each verb so spelled, whether it is a potential. Sudachi normalises those to their godan verb."""
    verbs = [lexeme.normalised for lexeme in lexicon.lookup(lemma) if lexeme.tags[0] == Pos.VERB]
    return {verb[-2:] != lemma[-2:] and verb[-1] == with_vowel(lemma[-2], "う") for verb in verbs}


def _is_actable(words: Words, capture: Capture) -> bool:
    """Whether the noun before の can be what an action is done to, with no modifier that belongs to the action."""
    word = words[capture.core]
    no_thing = word.subpos in (Sub.NUMBER, Sub.PRONOUN, Sub.NA_STEM, Sub.ADVERBIAL) or word.detail.startswith(_NO_THING)
    if no_thing and not qualifies("thing", words, capture):
        return False
    if qualifies("not_object", words, capture) or _is_coordinated(words, capture):
        return False
    first = capture.first
    while first > max(0, capture.first - _CLAUSE_LENGTH) and (
        is_noun(words[first - 1]) or words[first - 1].text == "の"
    ):
        first -= 1
    # 現地での, 専門家による: these need a noun to lean on.
    before = words[first - 1] if first else word
    return before.pos != Pos.PARTICLE or (words[first].text != "の" and _ends_adverbial(before)) or before.text in _AND


def _is_honoured(words: Words, capture: Capture) -> bool:
    """お帰り, ご覧: a word with the honorific prefix, whether or not the dictionary splits it off."""
    word = words[capture.core]
    before = words[capture.core - 1] if capture.core else word
    return before.text in ("お", "ご", "御") or (word.text[0] in "おご御" and word.pos in (Pos.NOUN, Pos.VERB))


_TESTS: dict[str, Callable[[Words, Capture], bool]] = {
    "object": lambda words, capture: _clause_has("を", words, capture),
    "subject": lambda words, capture: _clause_has("が", words, capture),
    "origin": lambda words, capture: _clause_has("から", words, capture),
    "bare": _is_bare,
    "thing_done": _may_be_thing,
    "lone": lambda _, capture: capture.first == capture.last,
    "tari": _follows_tari,
    "compound": _heads_bare_compound,
    "term": _ends_term,
    "coordinated": _is_coordinated,
    "single": lambda words, capture: len(words[capture.core].text) == 1,
    "suru": lambda _, capture: capture.predicate.conjugation == SURU,
    "actable": _is_actable,
    "honoured": _is_honoured,
    "action": lambda words, capture: words[capture.core].subpos == Sub.SURU_NOUN,
    "arising": lambda _, capture: capture.predicate.lemma in ("できる", "出来る"),
    "potential": _is_potential,
    "homograph": _has_homograph,
    "past": lambda _, capture: capture.ending.past,
    "negative": lambda _, capture: capture.ending.negative,
    "verb": lambda words, capture: words[capture.core].pos == Pos.VERB,
    "fused": lambda _, capture: capture.predicate.conjugation == FUSED_SURU,
    "verbal": lambda _, capture: capture.predicate.is_verb,
    "nominal": lambda _, capture: capture.predicate.is_copula,
    "na": lambda _, capture: capture.predicate.conjugation == NA_ADJECTIVE,
    "godan": lambda _, capture: capture.predicate.conjugation.startswith(Paradigm.ANY_GODAN),
    "desire": lambda words, capture: words[capture.core].conjugation == Paradigm.TAI,
    "kanji": lambda words, capture: len(words[capture.core].text) > 1 and bool(is_kanji(words[capture.core].text)),
    "name": lambda words, capture: words[capture.core].subpos == Sub.PROPER,
    "region": lambda words, capture: words[capture.core].detail.startswith(Sub.PLACE),
    "adverbial": lambda words, capture: Sub.ADVERBIAL in (words[capture.core].subpos, words[capture.core].detail),
    "counted": lambda words, capture: (
        words[capture.core].subpos == Sub.NUMBER or words[capture.core].detail == Sub.COUNTER
    ),
}
