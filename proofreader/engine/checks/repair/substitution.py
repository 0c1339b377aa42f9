"""Two adjacent constituents of one category, the second replacing the first: 右に、左に曲がる."""

import re
from collections.abc import Iterator
from itertools import pairwise

from proofreader.engine.checks.repair.kinship import (
    Kinship,
    are_synonyms,
    counts_down,
    is_quantity,
    kinship,
    listed_kinship,
    sound_alike,
)
from proofreader.engine.checks.repair.phrases import NOUN, PREDICATES, Phrase
from proofreader.engine.checks.repair.utterance import Register, Repair, Utterance
from proofreader.engine.checks.repair.vocabulary import listed
from proofreader.engine.japanese.kana import is_kanji, is_katakana
from proofreader.engine.japanese.tags import Inflection

RULE = "repair-substitution"
# How strongly a repeated particle suggests a repair: a predicate takes one を, but any number of で and の.
_PARTICLE_EVIDENCE = {"を": 2, "が": 2, "に": 2, "へ": 2, "から": 2, "まで": 2, "で": 1, "の": 1, "は": 0, "": 0}
_ENOUGH = 4
_LIST_ENDING = re.compile("と|や|など|等|とか|なん|あたり|辺り|[くぐ]らい|も|は|って|に|で(?![すし])|を")
_SENTENCE_REST = re.compile("[^。．！？!?]{0,60}")


def find(utterance: Utterance) -> Iterator[Repair]:
    phrases, breaks = utterance.phrases, utterance.breaks
    for index, (first, second) in enumerate(pairwise(phrases)):
        if first.end == second.start:
            replaced = (
                first.tail == second.tail and first.tail not in ("", "の") and _replaces_at_once(utterance, index)
            )
        else:
            replaced = breaks.get(first.end) == second.start and _replaces_after_pause(utterance, index)
        if replaced and first.head != second.head and not _is_in_list(utterance, index):
            yield Repair(RULE, first.start, second.start)
    for phrase in phrases:
        if len(phrase.head) > 3 and phrase.words[0] is not phrase.core and _opens_with_synonyms(phrase):
            yield Repair(RULE, phrase.start, phrase.words[1].start)


def _opens_with_synonyms(phrase: Phrase) -> bool:
    """アメリカ米国, which reads as one compound."""
    first, second = phrase.words[:2]
    if second is not phrase.core or first.pos != NOUN or min(len(first.text), len(second.text)) < 2:
        return False
    if first.subpos != second.subpos or bool(is_katakana(first.text)) == bool(is_katakana(second.text)):
        return False
    return are_synonyms(first.text, second.text)


def _replaces_at_once(utterance: Utterance, index: int) -> bool:
    first, second = utterance.phrases[index : index + 2]
    if first.core.pos in PREDICATES:
        return len(first.tail) > 3 and first.head[0] == second.head[0] and second.core.pos == first.core.pos
    if first.tail in ("は", "が"):
        return _is_person(first) and _is_person(second) and not _takes_two_subjects(utterance, second)
    if first.tail not in _PARTICLE_EVIDENCE:
        return False
    return not is_quantity(first) and kinship(first, second) >= Kinship.ALTERNATIVE


def _replaces_after_pause(utterance: Utterance, index: int) -> bool:
    first, second = utterance.phrases[index : index + 2]
    if first.core.pos in PREDICATES:
        finished = first.words[-1].form == Inflection.PLAIN and second.core.pos == first.core.pos
        if not finished or first.lemma == second.lemma:
            return False
        same_stem = first.head[0] == second.head[0] and bool(is_kanji(first.head[0]))  # 始まる、始める
        opposed = second.tail.startswith(("ない", "か", "と", "は", "の", "を"))
        if same_stem and not opposed and utterance.register > Register.WRITTEN:
            return not first.tail or first.tail in ("た", "てる")
        return listed_kinship(first.lemma, second.lemma) is Kinship.SAME
    if first.core.pos != NOUN or second.core.pos != NOUN or first.tail not in _PARTICLE_EVIDENCE:
        return False
    if first.tail and not second.tail.startswith(first.tail):
        return False
    if first.tail == "は" and _is_person(first) and _is_person(second):
        return not _takes_two_subjects(utterance, second)
    if utterance.register is Register.WRITTEN:
        return False
    kin = kinship(first, second)
    hesitates = utterance.hesitates_at(first.end)
    if not first.tail:
        return _replaces_bare_noun(first, second, kin, hesitates)
    if kin is Kinship.ALIKE and is_quantity(first) and is_quantity(second):  # of two units: 半分以下に、三年以内に
        kin = Kinship.NONE
    evidence = _PARTICLE_EVIDENCE[first.tail] + kin + utterance.register + hesitates
    # Two longer phrases may merely meet here: 家の、隣の家の庭.
    return first.tail == second.tail and evidence >= _ENOUGH and (bool(kin) or first.tail == "を")


def _replaces_bare_noun(first: Phrase, second: Phrase, kin: Kinship, hesitates: bool) -> bool:
    """Bare nouns side by side are usually a list or a range (土曜、日曜は; 二、三日), so this asks for more."""
    if kin is Kinship.SAME:
        return second.tail not in ("と", "や")  # お父さん、父と娘は
    if is_katakana(first.head) and len(first.head) > 4 and sound_alike(first, second):  # a slip of the tongue
        return not second.tail.startswith(("と", "や", "など"))
    if hesitates:
        return kin is Kinship.ALTERNATIVE and not second.tail.startswith(("と", "や", "など"))
    if is_quantity(first):
        return kin is Kinship.ALTERNATIVE and counts_down(first, second) and not second.tail.startswith("と")
    if _LIST_ENDING.match(second.tail) or not second.tail:
        return False
    return kin is Kinship.ALTERNATIVE or (kin is Kinship.ALIKE and sound_alike(first, second))


def _is_in_list(utterance: Utterance, index: int) -> bool:
    """Whether a third phrase of the same shape stands before or after the pair."""
    first, second = utterance.phrases[index : index + 2]
    before, after = utterance.phrase(index - 1), utterance.phrase(index + 2)
    if before and before.end < first.start and utterance.joins_next(index - 1):
        same_shape = before.tail == first.tail and before.core.pos == first.core.pos
        if same_shape and (first.tail or before.core.subpos == first.core.subpos):
            return True
    if after is None:
        return False
    if after.head in listed(RULE, "list_words"):
        return True
    return second.end < after.start and second.tail == first.tail and after.tail.startswith(first.tail)


def _is_person(phrase: Phrase) -> bool:
    return phrase.head in listed(RULE, "persons")


def _takes_two_subjects(utterance: Utterance, second: Phrase) -> bool:
    """私は彼は好きだ, 私は彼は来ると思う: perception, feeling and reported speech leave room for both."""
    rest = _SENTENCE_REST.match(utterance.text, second.end)
    assert rest is not None  # the pattern matches the empty string
    return any(stem in rest[0] for stem in listed(RULE, "perception"))
