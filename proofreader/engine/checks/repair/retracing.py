"""The speaker goes back and says the same words again: unchanged, with another particle, or in another form."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from proofreader.engine.checks.repair import repetition
from proofreader.engine.checks.repair.kinship import Kinship, kinship
from proofreader.engine.checks.repair.phrases import PREDICATES, Phrase
from proofreader.engine.checks.repair.repetition import Retrace
from proofreader.engine.checks.repair.utterance import Disfluency, Utterance, listed
from proofreader.engine.japanese.kana import has_kanji
from proofreader.engine.japanese.tags import Inflection, Pos, Sub

RULE = "repair-retake"
_words = partial(listed, RULE)
_shared = partial(listed, repetition.RULE)
_MOST_PHRASES = 5
_MOST_IN_ROUGH_COPY = 3
_MOST_MODIFIERS = 2
# With no pause, a shorter phrase is said again on purpose: 話が話だけに.
_SHORTEST_UNPAUSED = 7
_AFTER_NOUN = (Sub.CASE_PARTICLE, Sub.BINDING_PARTICLE, Sub.ADNOMINAL_PARTICLE, Sub.ADVERBIAL_PARTICLE)


def find(utterance: Utterance) -> Iterator[Disfluency]:
    phrases = utterance.phrases
    initials = "".join([phrase.head[0] for phrase in phrases])
    for index, (phrase, initial) in enumerate(zip(phrases, initials, strict=True)):
        if initial in phrase.head[repetition.SHORTEST_NOUN :]:
            yield from repetition.within_compound(phrase)
        if utterance.is_spoken and phrase.end in utterance.breaks:
            yield from repetition.after_tag(utterance, index)
            if _is_elaborated(utterance, index):
                yield Disfluency(RULE, phrase.start, phrases[index + 1].start)
        first = max(0, index - _MOST_PHRASES)
        while (first := initials.find(initial, first, index)) >= 0:
            if utterance.is_unbroken(first, 2 * index - first - 1) and (
                rule := _rule(Retrace(utterance, first, index))
            ):
                yield Disfluency(rule, phrases[first].start, phrase.start)
                break
            first += 1


def _rule(retrace: Retrace) -> str | None:
    old, new = retrace.old, retrace.new
    if all(one.text == other.text for one, other in zip(retrace.reparandum[:-1], retrace.repair, strict=False)):
        if retrace.utterance.text.startswith(old.text, new.start):
            return repetition.RULE if repetition.is_restart(retrace) else None
        if old.core.pos in PREDICATES and old.lemma == new.lemma:
            return RULE if _changes_form(retrace) else None
        if old.core.pos == Pos.NOUN and old.head == new.head:
            return RULE if _changes_particle(retrace) else None
    return RULE if _is_rough_copy(retrace) or _changes_noun(retrace) else None


def _changes_form(retrace: Retrace) -> bool:
    """送ります、送りました; but not 見れば見るほど, 考えて考え抜く or 行く行く、行きたい."""
    old, new, ending = retrace.old, retrace.new, retrace.old.words[-1]
    if retrace.utterance.text.endswith(old.text, 0, old.start):
        return False
    if ending.text in ("て", "で") and ending.pos == Pos.PARTICLE:
        return retrace.is_paused and not new.has_any(_words("intensifiers"))
    if ending.form != Inflection.PLAIN or ending.base == "う":  # おいしく、おいしかった
        return retrace.is_paused and retrace.utterance.is_casual and bool(ending.form) and old.text != new.text
    if old.has_any(_words("polite")) or new.has_any(_words("polite")):
        return retrace.is_paused or bool(has_kanji(old.head))  # ありますありますよ is assent
    tense_only = old.is_negative == new.is_negative and new.words[-1].base == "た"
    return retrace.is_paused and (retrace.utterance.is_spoken or tense_only) and not _are_opposites(old, new)


def _are_opposites(old: Phrase, new: Phrase) -> bool:
    """A pair that is used as a noun: 行く、行かないで揉める."""
    last = new.words[-1]
    as_noun = last.subpos in _AFTER_NOUN or new.tail.endswith(("で", "か"))
    differ = old.is_negative != new.is_negative or "れる" in new.tail
    return differ and (as_noun or (last.form == Inflection.PLAIN and not old.is_negative))


def _changes_particle(retrace: Retrace) -> bool:
    """部長に、部長から."""
    utterance, old, new = retrace.utterance, retrace.old.tail, retrace.new.tail
    if old not in _shared("cases") or _fills_two_roles(retrace):
        return False
    if not utterance.is_casual and retrace.after and retrace.after.tail.startswith(old) and old != "の":
        return False  # the second of two clauses: 赤を青に、青を赤に
    if old == "って" and new:  # a topic, and then a subject of its own
        return utterance.is_verbatim
    if not retrace.is_paused:
        is_likely = len(retrace.text) >= _SHORTEST_UNPAUSED or (utterance.is_verbatim and old != "が")
        return (
            is_likely and (utterance.is_casual or not retrace.is_single) and bool(new) and old not in _words("joining")
        )
    if old in _words("topics") and new in ("", *_words("after_topic")):
        return utterance.is_verbatim
    if not new:  # 人が、人いっぱいいて
        return utterance.is_casual and old in _words("core_cases") and retrace.goes_on
    return utterance.is_spoken or (old in _words("core_cases") and new in (*_words("core_cases"), "から"))


def _changes_noun(retrace: Retrace) -> bool:
    """母が、母親が; 電話して、電話かけて: talk goes back to the same noun, and makes something else of it."""
    old, new = retrace.old, retrace.new
    if not (retrace.is_single and retrace.is_paused and retrace.utterance.is_casual) or old.is_quantity:
        return False
    if old.core.pos == Pos.VERB:
        return len(old.words) > 1 and old.words[0].subpos == Sub.SURU_NOUN and new.text == old.words[0].text
    is_longer = old.core.pos == new.core.pos == Pos.NOUN and new.head.startswith(old.head)
    return (
        is_longer
        and old.tail in _shared("cases")
        and (old.tail == "の" or new.tail.startswith(old.tail))
        and old.tail != "と"
    )


def _fills_two_roles(retrace: Retrace) -> bool:
    """自分で、自分を; この夏は、夏っぽいこと; 親は親で; 駅から駅へ."""
    old, new = retrace.old, retrace.new
    return (
        old.is_quantity
        or (retrace.is_single and old.head in _words("reflexive"))
        or new.tail.startswith(_shared("likeness"))
        or (old.tail in _words("subjects") and new.tail.startswith(_words("tautologies")))
        or (old.tail == "から" and new.tail.startswith(_words("goals")))
    )


def _is_rough_copy(retrace: Retrace) -> bool:
    """駅の前の、駅の裏の店: the same opening, given up before any predicate."""
    utterance, reparandum, tail = retrace.utterance, retrace.reparandum, retrace.old.tail
    opening = reparandum[0]
    if not (
        retrace.is_paused and 1 < len(reparandum) <= _MOST_IN_ROUGH_COPY and opening.text == retrace.repair[0].text
    ):
        return False
    if any(a.end < b.start for a, b in pairwise(reparandum)) or any(p.core.pos in PREDICATES for p in reparandum):
        return False
    if tail and (tail not in _shared("cases") or tail in _words("closing")):
        return False
    same_subject = opening.core.subpos == Sub.PRONOUN and opening.tail in ("は", "が", "も")
    if not tail and retrace.new.core.pos == Pos.NOUN and not utterance.hesitates_at(retrace.old.end):
        # こちらが台所、こちらが居間です are parallel clauses; そのとき、そのころ is a repair.
        return not opening.tail and utterance.is_casual and kinship(retrace.old, retrace.new) >= Kinship.ALTERNATIVE
    same_role = tail == retrace.new.tail and tail not in ("", "は")
    return utterance.hesitates_at(retrace.old.end) or (utterance.is_spoken and (same_subject or same_role))


def _is_elaborated(utterance: Utterance, index: int) -> bool:
    """先生に、担任の先生に: the speaker goes back to put a modifier in."""
    old, before = utterance.phrases[index], utterance.phrase(index - 1)
    if old.core.pos != Pos.NOUN or old.core.subpos == Sub.DEPENDENT or old.tail not in ("", *_shared("cases")):
        return False
    for modifiers, new in enumerate(utterance.phrases[index + 1 : index + 2 + _MOST_MODIFIERS]):
        if (len(new.head) > len(old.head) > 1 and new.head.endswith(old.head)) or (modifiers and new.head == old.head):
            is_modified = before and before.end == old.start and (before.modifies_noun or before.is_finite)
            if is_modified or old.is_quantity or not utterance.is_unbroken(index, index + 1 + modifiers):
                return False
            if not old.tail or old.tail in _words("joining"):
                return utterance.is_verbatim and modifiers > 0 and new.tail.startswith(old.tail)
            return new.tail == old.tail
        if not new.modifies_noun:
            break
    return False
