"""One particle replaced by another, or said twice across a pause: 学校がに, 個展が、を, 駅に、に."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise

from proofreader.engine.checks.repair.phrases import NOUN, Phrase
from proofreader.engine.checks.repair.utterance import Repair, Utterance
from proofreader.engine.checks.repair.vocabulary import listed
from proofreader.engine.japanese.kana import is_hiragana
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.models.trial import Trial

RULE = "repair-particle"
_CLEARLY_BETTER = 0.5  # in powers of ten
_DOUBLED = re.compile(r"([とにでまてし].{2,7})\1")


def find(utterance: Utterance) -> Iterator[Repair]:
    impossible = listed(RULE, "impossible")
    text = utterance.text
    before_hiragana = {end for end, resumed in utterance.breaks.items() if "ぁ" <= text[resumed : resumed + 1] <= "ん"}
    for index, phrase in enumerate(utterance.phrases):
        tail = phrase.tail
        repair = _without_pause(utterance, phrase, index) if tail in impossible else None
        if not repair and len(tail) > 5 and (doubled := _DOUBLED.search(tail)):
            repair = Repair(RULE, phrase.core.end + doubled.start(), phrase.core.end + doubled.end(1))
        if not repair and phrase.end in before_hiragana and tail:
            repair = _said_again(utterance, phrase) or _across_pause(utterance, phrase)
        if repair:
            yield repair


def _said_again(utterance: Utterance, phrase: Phrase) -> Repair | None:
    """An ending of several characters, taken up again after a pause: 行くって、って言った."""
    text, resumed = utterance.text, utterance.resumption(phrase.end)
    for word in phrase.words[-6:]:
        if word.start >= phrase.core.end and text.startswith(text[word.start : phrase.end], resumed):
            ending = text[word.start : phrase.end]
            after = resumed + len(ending)
            whole_words = utterance.words[bisect_left(utterance.words, after, key=lambda w: w.end)].end == after
            if (
                len(ending) > 1
                and whole_words
                and text[after : after + 1].isalnum()
                and word.subpos != Sub.FINAL_PARTICLE
            ):
                return Repair(RULE, word.start, resumed)
    return None


def particle_at(text: str, at: int) -> str:
    particles = listed(RULE, "particles")
    return next((text[at:end] for end in (at + 2, at + 1) if text[at:end] in particles), "")


def _without_pause(utterance: Utterance, phrase: Phrase, index: int) -> Repair | None:
    if phrase.core.pos != NOUN or is_hiragana(phrase.head):
        return None
    # Before hiragana the second particle may be the start of a word that was misread: 顔がにやける.
    following = utterance.phrase(index + 1)
    if following and following.start == phrase.end and is_hiragana(following.head[0]):
        joined = utterance.paragraph.analyser.cost(utterance.text[phrase.end - 1 : following.end])
        if joined < utterance.paragraph.analyser.cost(following.text) + 6000:
            return None
    for first, second in pairwise(phrase.words):
        if first.start == phrase.core.end and first.pos == second.pos == Pos.PARTICLE:
            # If it is the first that fits (辞書をが引く), the second is a stray key, which the typo check reports.
            trial = Trial(utterance.paragraph, first.start, phrase.end)
            stray = trial.gain(first.text) > trial.gain(phrase.tail.removeprefix(first.text)) + _CLEARLY_BETTER
            return None if stray else Repair(RULE, first.start, second.start)
    return None


def _across_pause(utterance: Utterance, phrase: Phrase) -> Repair | None:
    text, last = utterance.text, phrase.words[-1]
    resumed = utterance.resumption(phrase.end)
    if (
        last.text not in listed(RULE, "particles")
        or last.pos != Pos.PARTICLE
        or last.subpos == Sub.CONJUNCTIVE_PARTICLE
    ):
        return None
    second = particle_at(text, resumed)
    if not second:
        return None
    after = resumed + len(second)
    if second == last.text and second not in ("で", "は") and after in utterance.breaks:
        return Repair(RULE, last.start, resumed)
    if phrase.core.pos != NOUN or not text[after : after + 1].isalnum():
        return None
    # で and でも open sentences, and と closes quotations.
    if second in ("で", "では", "でも") and not (last.text in ("に", "へ") and text[after] in "おご"):
        return None
    if second in ("と", "とは") and (last.text != "と" or is_hiragana(text[after])):
        return None
    word = utterance.paragraph.word_at(resumed)
    if second != "を" and word.end > after:
        return None
    words = utterance.paragraph.analyser.words(phrase.head + text[resumed : after + 6], respell=False)
    boundary = len(phrase.head) + len(second)
    closing = next((word for word in words if word.end == boundary), None)
    opening = next((word for word in words if word.start == boundary), None)
    if closing is None or closing.pos != Pos.PARTICLE or opening is None:
        return None
    if (
        is_hiragana(opening.text)
        and opening.pos not in (Pos.VERB, Pos.PREFIX, Pos.ADVERB, Pos.ADNOMINAL)
        and second != "を"
    ):
        return None
    return Repair(RULE, last.start, resumed)
