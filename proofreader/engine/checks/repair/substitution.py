"""Two adjacent constituents of one category, the second replacing the first: 右に、左に曲がる."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from proofreader.engine.checks.repair.kinship import (
    Kinship,
    are_synonyms,
    counts_down,
    kinship,
    listed_kinship,
    sound_alike,
)
from proofreader.engine.checks.repair.phrases import PREDICATES, Phrase
from proofreader.engine.checks.repair.utterance import Disfluency, Utterance, listed
from proofreader.engine.japanese.kana import has_kanji, is_kanji, is_katakana
from proofreader.engine.japanese.tags import STEM_FORMS, Inflection, Pos

RULE = "repair-substitution"
_words = partial(listed, RULE)
# Points from the particle, the kinship, the register and a filler.
_ENOUGH_EVIDENCE = 4
_SHORTEST_SHARED_ENDING = 4
_SHORTEST_MISPRONOUNCED = 5
_REST_OF_SENTENCE = re.compile("[^。．！？!?]{1,60}")


def find(utterance: Utterance) -> Iterator[Disfluency]:
    for index, (old, new) in enumerate(pairwise(utterance.phrases)):
        if old.end == new.start:
            replaced = old.tail == new.tail and old.tail not in ("", "の") and _replaces_at_once(utterance, old, new)
        else:
            replaces = _replaces_predicate if old.core.pos in PREDICATES else _replaces_noun
            replaced = utterance.resumption(old.end) == new.start and replaces(utterance, old, new)
        if replaced and old.head != new.head and not _is_in_list(utterance, index):
            yield Disfluency(RULE, old.start, new.start)
    for phrase in utterance.phrases:
        if phrase.words[0] is not phrase.core and _opens_with_synonyms(phrase):
            yield Disfluency(RULE, phrase.start, phrase.words[1].start)


def _opens_with_synonyms(phrase: Phrase) -> bool:
    """アメリカ米国, which reads as one compound."""
    old, new = phrase.words[:2]
    if new is not phrase.core or old.pos != Pos.NOUN or old.subpos != new.subpos or 1 in (len(old.text), len(new.text)):
        return False
    return bool(is_katakana(old.text)) != bool(is_katakana(new.text)) and are_synonyms(old.text, new.text)


def _replaces_at_once(utterance: Utterance, old: Phrase, new: Phrase) -> bool:
    if old.core.pos in PREDICATES:
        return len(old.tail) >= _SHORTEST_SHARED_ENDING and old.head[0] == new.head[0] and old.core.pos == new.core.pos
    if old.tail in ("は", "が"):
        return _are_persons(old, new) and not _takes_two_subjects(utterance, new)
    return _particle_evidence(old.tail) > 0 and not old.is_quantity and kinship(old, new) >= Kinship.ALTERNATIVE


def _replaces_predicate(utterance: Utterance, old: Phrase, new: Phrase) -> bool:
    if new.core.pos != old.core.pos or old.lemma == new.lemma:
        return False
    if not old.is_finite:
        # 買っ、もらった: a stem that nothing can follow, or one that only prose ends a clause with.
        links_clauses = old.core.form == Inflection.CONTINUATIVE and not utterance.is_verbatim
        is_stem = old.core.pos == Pos.VERB and not old.tail and old.core.form.startswith(STEM_FORMS)
        return is_stem and utterance.is_casual and bool(has_kanji(old.head)) and not links_clauses
    same_stem = old.head[0] == new.head[0] and is_kanji(old.head[0])  # 始まる、始める
    if same_stem and utterance.is_spoken and not new.tail.startswith(_words("opposing")):
        return old.tail in ("", "た", "てる")
    return listed_kinship(old.lemma, new.lemma) is Kinship.SAME


def _replaces_noun(utterance: Utterance, old: Phrase, new: Phrase) -> bool:
    if not (old.core.pos == new.core.pos == Pos.NOUN and new.tail.startswith(old.tail)):
        return False
    if old.tail == "は" and _are_persons(old, new):
        return not _takes_two_subjects(utterance, new)
    if not utterance.is_spoken or not (old.tail in ("", "は") or _particle_evidence(old.tail)):
        return False
    kin, hesitates = kinship(old, new), utterance.hesitates_at(old.end)
    if not old.tail:
        return _replaces_bare_noun(old, new, kin, hesitates)
    if kin is Kinship.ALIKE and old.is_quantity and new.is_quantity:  # of two units: 半分以下に、三年以内に
        kin = Kinship.NONE
    evidence = _particle_evidence(old.tail) + kin + utterance.is_spoken + utterance.is_verbatim + hesitates
    # Two longer phrases may merely meet here: 家の、隣の家の庭.
    return old.tail == new.tail and evidence >= _ENOUGH_EVIDENCE and (bool(kin) or old.tail == "を")


def _particle_evidence(particle: str) -> int:
    return 2 if particle in _words("single_cases") else int(particle in _words("repeatable_cases"))


def _replaces_bare_noun(old: Phrase, new: Phrase, kin: Kinship, hesitates: bool) -> bool:
    """Bare nouns side by side are usually a list or a range (土曜、日曜は; 二、三日), so this asks for more."""
    if kin is Kinship.SAME:
        return new.tail not in _words("listing")  # お父さん、父と娘は
    if new.tail.startswith(_words("listing")):
        return False
    if is_katakana(old.head) and len(old.head) >= _SHORTEST_MISPRONOUNCED and sound_alike(old, new):
        return True
    if hesitates or old.is_quantity:
        return kin is Kinship.ALTERNATIVE and (hesitates or counts_down(old, new))
    may_end_list = not new.tail or (
        new.tail.startswith(_words("after_lists")) and not new.tail.startswith(("です", "でし"))
    )
    return not may_end_list and (kin is Kinship.ALTERNATIVE or (kin is Kinship.ALIKE and sound_alike(old, new)))


def _is_in_list(utterance: Utterance, index: int) -> bool:
    """Whether a third phrase of the same shape stands before or after the pair."""
    old, new = utterance.phrases[index : index + 2]
    before, after = utterance.phrase(index - 1), utterance.phrase(index + 2)
    if before and utterance.breaks.get(before.end) == old.start:
        same_shape = before.tail == old.tail and before.core.pos == old.core.pos
        if same_shape and (old.tail or before.core.subpos == old.core.subpos):
            return True
    goes_on = after and new.end < after.start and new.tail == old.tail and after.tail.startswith(old.tail)
    return bool(goes_on or (after and after.head in _words("list_words")))


def _are_persons(old: Phrase, new: Phrase) -> bool:
    return old.head in _words("persons") and new.head in _words("persons")


def _takes_two_subjects(utterance: Utterance, new: Phrase) -> bool:
    """私は彼は好きだ, 私は彼は来ると思う: perception, feeling and reported speech leave room for both."""
    rest = _REST_OF_SENTENCE.match(utterance.text, new.end)
    return rest is not None and any(stem in rest[0] for stem in _words("perception"))
