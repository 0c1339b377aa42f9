"""Repairs that the speaker announces with an editing term: 火曜、じゃなくて、水曜."""

import re
from collections.abc import Iterator, Sequence
from enum import StrEnum
from functools import cache, partial

from proofreader.engine.checks.repair.kinship import Kinship, figure, kinship
from proofreader.engine.checks.repair.phrases import PREDICATES, Phrase
from proofreader.engine.checks.repair.utterance import WINDOW, Disfluency, Utterance, listed
from proofreader.engine.japanese.kana import is_hiragana
from proofreader.engine.japanese.tags import Pos, Sub

RULE = "repair-editing-term"
_words = partial(listed, RULE)
_MOST_TERMS = 5
_MOST_ALIGNED = 3
_OUTDOES = 2  # times the first figure
_WHAT_TO_SAY = re.compile("(?:なん|何)(?:と|って|て)")
_NEVER_OPENS = (Pos.PARTICLE, Pos.AUXILIARY, Pos.INTERJECTION)
_NEVER_CORRECTED = (*_NEVER_OPENS, Pos.CONJUNCTION, Pos.ADVERB, Pos.FILLER, Pos.ADNOMINAL)


class Term(StrEnum):
    """The sorts of editing term, each named for its word list."""

    RETRACTION = "retractions"
    DENIAL = "denials"
    REWORDING = "rewordings"
    OBJECTION = "objections"
    APOLOGY = "apologies"
    NOTICE = "notices"


_ATTACHED = (Term.RETRACTION, Term.DENIAL, Term.REWORDING)


@cache
def _terms() -> re.Pattern[str]:
    terms = sorted((term for sort in Term for term in _words(sort)), key=len, reverse=True)
    # A lone あ or え counts only before a pause, which also keeps the search quick.
    return re.compile("|".join(f"{term}(?=[、，, 　…])" if len(term) == 1 else term for term in terms))


class _Interregnum:
    """A run of editing terms such as あ、違う、ごめん、 with the breaks around it."""

    def __init__(self, utterance: Utterance, first: re.Match[str]) -> None:
        self.utterance, self.first = utterance, first
        self.start, self.end = utterance.interruption(first.start()), first.start()
        self.is_paused = self.start < first.start()
        terms: list[Term] = []
        while len(terms) < _MOST_TERMS and (term := _terms().match(utterance.text, self.end)):
            terms.append(next(sort for sort in Term if term[0] in _words(sort)))
            self.end = utterance.resumption(term.end() + utterance.text.startswith(("ー", "っ"), term.end()))
        self.sorts = set(terms)
        self.stands_apart = (self.is_paused or terms[0] in _ATTACHED) and self._ends_cleanly()

    def _ends_cleanly(self) -> bool:
        """With no pause after it, a term may be part of something else: 違う色, いやな, じゃない人."""
        text, at = self.utterance.text, self.end
        if at in self.utterance.break_starts:
            return True
        if self.sorts <= {Term.APOLOGY, Term.NOTICE}:
            return False
        if text.endswith(_words("modifying"), 0, at):
            return text[at : at + 1].isdigit() or (len(self.sorts) > 1 and Term.NOTICE in self.sorts)
        if not is_hiragana(text[at : at + 1]):
            return True
        word = self.utterance.paragraph.word_at(at)
        return word.start == at and word.pos in (Pos.NOUN, Pos.PREFIX, Pos.ADNOMINAL) and len(word.text) > 1

    def is_meant(self) -> bool:
        """量ではなく質 in prose is a contrast; 照れというか、遠慮というか gropes for a word, and takes nothing back."""
        text, term = self.utterance.text, self.first
        if self.sorts == {Term.DENIAL}:
            after_case = text.endswith(_words("corrected_cases"), 0, self.start)
            return not (self.is_paused or self.utterance.is_spoken or after_case)
        reach = WINDOW // 2 + len(term[0])
        before = text[max(0, term.start() - reach) : term.start()].rpartition("。")[2]
        after = text[term.end() : term.end() + reach].partition("。")[0]
        return self.sorts == {Term.REWORDING} and (term[0] in after or term[0] in _WHAT_TO_SAY.sub("", before))


class _Correction:
    """The last phrase of a reparandum, the phrase that answers to it, and how well the two fit one slot."""

    def __init__(self, interregnum: _Interregnum, old: Phrase, new: Phrase, retraces: bool) -> None:
        self.utterance, self.sorts, self.is_paused = interregnum.utterance, interregnum.sorts, interregnum.is_paused
        self.interregnum, self.old, self.new, self.retraces = interregnum, old, new, retraces
        self.kinship = kinship(old, new)
        self.are_nouns = old.core.pos == new.core.pos == Pos.NOUN
        self.is_bare = self.are_nouns and not old.tail
        self.same_particle = self.are_nouns and old.tail in _words("particles") and new.tail.startswith(old.tail)
        qualities = all(p.core.pos == Pos.ADJECTIVE or p.core.subpos == Sub.NA_STEM for p in (old, new))
        self.are_predicates = qualities or (old.core.pos == new.core.pos and old.core.pos in PREDICATES)
        self.is_spoken = self.utterance.is_spoken or (self.is_paused and self.utterance.has_signs_of_talk)

    def holds(self) -> bool:
        if self.old.core.pos in _NEVER_CORRECTED:
            return False
        if Term.RETRACTION in self.sorts or (self.is_paused and Term.DENIAL in self.sorts):
            fits = self.is_bare or self.same_particle or self.are_predicates or self.retraces
            return fits or (self.is_paused and self.old.core.pos == Pos.NOUN)
        if Term.DENIAL in self.sorts:
            return self._is_denied()
        return self._is_reworded() if Term.REWORDING in self.sorts else self._is_objected_to()

    def _is_denied(self) -> bool:
        """Without a pause, じゃなくて is a contrast that the speaker meant, unless it corrects a figure or a date."""
        if self.same_particle and self.old.tail in _words("corrected_cases"):
            return True
        is_casual = self.is_spoken and not self.utterance.text.startswith("で", self.old.end)
        is_figure = self.old.is_quantity or "曜" in self.old.head
        return is_casual and is_figure and self.is_bare and self.kinship >= Kinship.ALTERNATIVE

    def _is_reworded(self) -> bool:
        if self.old.head in (*_words("what"), "どう") or self.new.head in _words("what"):
            return False
        fits = self.is_bare or self.same_particle
        if self.is_bare and (self.old.core.subpos == Sub.NA_STEM) != (self.new.core.subpos == Sub.NA_STEM):
            return self.retraces  # 好きっていうか、気になる goes on to something of another sort
        if self.is_paused:
            return fits or (self.are_predicates and self.old.words[-1].pos != Pos.PARTICLE)
        # というか is as often a writer's hedge, while っていうか is talk.
        is_talk = self.utterance.is_verbatim or not self.utterance.text.startswith("と", self.old.end)
        return fits and (is_talk or (self.is_spoken and self.kinship > Kinship.NONE))

    def _is_rhetoric(self) -> bool:
        """十年、いや百年 and 日本一、いや世界一 outdo the first word, which is meant to be read."""
        if self.sorts != {Term.OBJECTION} or not self.interregnum.first[0].startswith("い"):
            return False
        if self.old.head.endswith(_words("superlatives")):
            return True
        old, new = figure(self.old), figure(self.new)
        if old and new:
            is_larger_unit = self.old.head[-1] != self.new.head[-1]
            return new >= _OUTDOES * old or (is_larger_unit and not self.utterance.is_verbatim)
        runs_on = self.interregnum.end not in self.utterance.break_starts
        return runs_on and not self.utterance.is_casual and self.kinship < Kinship.ALTERNATIVE

    def _is_objected_to(self) -> bool:
        """いや, ごめん and あ have other uses, so the two phrases must be akin."""
        old, new = self.old, self.new
        akin, alternatives = self.kinship > Kinship.NONE, self.kinship >= Kinship.ALTERNATIVE
        if not (self.is_spoken or alternatives) or self._is_rhetoric():
            return False
        if self.sorts == {Term.NOTICE}:
            return (self.same_particle and akin) or (self.is_bare and alternatives)
        if self.retraces and old.text != new.text:
            return self.are_nouns or old.lemma == new.lemma
        if self.same_particle:
            return akin or old.tail != "は"
        return self.is_bare and (akin or (len(self.sorts) > 1 and old.core.subpos == new.core.subpos))


def find(utterance: Utterance) -> Iterator[Disfluency]:
    done = 0
    for term in _terms().finditer(utterance.text):
        if term.start() >= done:
            interregnum = _Interregnum(utterance, term)
            if interregnum.stands_apart and not interregnum.is_meant() and (found := _disfluency(interregnum)):
                done = found.end
                yield found


def _disfluency(interregnum: _Interregnum) -> Disfluency | None:
    utterance, end = interregnum.utterance, interregnum.end
    left, right = _phrases_before(utterance, interregnum.start), utterance.read(end, end + WINDOW)
    if not left or not right or right[0].start != end or right[0].core.pos in _NEVER_OPENS:
        return None
    old = left[-1]
    # 解約、あ、解約じゃなくて: the word is said again only to be denied, and the second term takes back both.
    if not interregnum.is_paused and (echoed := _echoed(utterance, old)):
        return Disfluency(RULE, echoed.start, end) if old.core.pos == right[0].core.pos else None
    if interregnum.is_paused and old.head == right[0].head and _terms().match(utterance.text, right[0].core.end):
        return None
    start, new = _align(left, right)
    retraces = start < old.start or old.head == new.head
    return Disfluency(RULE, start, end) if _Correction(interregnum, old, new, retraces).holds() else None


def _phrases_before(utterance: Utterance, at: int) -> Sequence[Phrase]:
    """The phrases that run up to `at` without a pause."""
    start = at
    while start > max(0, at - WINDOW) and utterance.text[start - 1].isalnum() and start not in utterance.break_starts:
        start -= 1
    phrases = utterance.read(start, at)
    return phrases if phrases and phrases[-1].end == at else []


def _echoed(utterance: Utterance, denied: Phrase) -> Phrase | None:
    """The phrase before the pause before `denied`, if it said the same thing."""
    if (at := utterance.break_starts.get(denied.start)) is None:
        return None
    earlier = _phrases_before(
        utterance, utterance.break_starts.get(at - 1, at) if utterance.text[at - 1] == "あ" else at
    )
    return earlier[-1] if earlier and earlier[-1].head == denied.head else None


def _align(left: Sequence[Phrase], right: Sequence[Phrase]) -> tuple[int, Phrase]:
    """Where the reparandum starts, and the phrase of the repair that answers to its last one."""
    for count in range(min(len(left), len(right), _MOST_ALIGNED), 1, -1):
        olds, news = left[-count:], right[:count]
        same_shape = olds[0].tail and [p.tail for p in olds[:-1]] == [p.tail for p in news[:-1]]
        if olds[0].text == news[0].text or (same_shape and olds[-1].lemma == news[-1].lemma):
            return olds[0].start, news[-1]
    old, new = left[-1], right[0]
    if old.is_quantity and new.words[0].subpos == Sub.NUMBER:  # 平成十年、いや、十一年 keeps the era
        return next((word.start for word in old.words if word.subpos == Sub.NUMBER), old.start), new
    gains_modifier = old.tail in _words("particles") and old.tail != "の" and new.tail == "の"  # 私が、いや、隣の人が
    return old.start, right[1] if gains_modifier and len(right) > 1 else new
