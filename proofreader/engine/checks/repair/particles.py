"""One particle replaced by another, or said twice across a pause: 学校がに, 個展が、を, 駅に、に."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from functools import partial

from proofreader.engine.checks.repair.phrases import Phrase
from proofreader.engine.checks.repair.utterance import Disfluency, Utterance, listed
from proofreader.engine.japanese.kana import is_hiragana
from proofreader.engine.japanese.tags import FUNCTION_WORDS, Pos, Sub
from proofreader.engine.models.edit_scorer import EditScorer

RULE = "repair-particle"
_words = partial(listed, RULE)
_CLEARLY_BETTER = 0.5  # in powers of ten
# A word that takes in the second particle wins unless the lattice finds it this much dearer.
_LONGER_WORD_COST = 6000
_MOST_WORDS_RETRACED = 6
_CONTEXT = 6
_DOUBLED = re.compile(r"([とにでまてしか]\w{2,7})\1(?!の|\1)")
_KANA_OPENINGS = (Pos.VERB, Pos.PREFIX, Pos.ADVERB, Pos.ADNOMINAL)


def find(utterance: Utterance) -> Iterator[Disfluency]:
    for doubled in _DOUBLED.finditer(utterance.text):  # についてについて
        first, last = (utterance.paragraph.word_at(at) for at in (doubled.start(), doubled.end() - 1))
        is_chant = utterance.text.endswith(doubled[1][-2:], 0, doubled.start())  # まってまってまって
        is_whole = (first.start, last.end) == doubled.span()
        if is_whole and not is_chant and first.pos in FUNCTION_WORDS:
            yield Disfluency(RULE, *doubled.span(1))
    for index, phrase in enumerate(utterance.phrases):
        at, resumed = phrase.core.end, utterance.breaks.get(phrase.end)
        if len(phrase.tail) > 1 and phrase.tail in _words("impossible") and _replaces_at_once(utterance, index):
            yield Disfluency(RULE, at, phrase.words[-1].start)
        elif resumed and phrase.tail and is_hiragana(utterance.text[resumed : resumed + 1]):
            if start := _retraced_ending(utterance, phrase, resumed):
                yield Disfluency(RULE, start, resumed)
            elif _replaces_after_pause(utterance, phrase, resumed):
                yield Disfluency(RULE, phrase.words[-1].start, resumed)


def particle_at(text: str, at: int) -> str:
    return next((particle for particle in _words("particles") if text.startswith(particle, at)), "")


def _retraced_ending(utterance: Utterance, phrase: Phrase, resumed: int) -> int | None:
    """The start of an ending of several characters that is taken up again after a pause: 行くって、って言った."""
    text, words = utterance.text, utterance.words
    for word in phrase.words[-_MOST_WORDS_RETRACED:]:
        ending = text[word.start : phrase.end]
        if word.start >= phrase.core.end and len(ending) > 1 and text.startswith(ending, resumed):
            after = resumed + len(ending)
            is_whole = words[bisect_left(words, after, key=lambda w: w.end)].end == after
            if is_whole and text[after : after + 1].isalnum() and word.subpos != Sub.FINAL_PARTICLE:
                return word.start
    return None


def _replaces_at_once(utterance: Utterance, index: int) -> bool:
    phrase, following, cost = utterance.phrases[index], utterance.phrase(index + 1), utterance.paragraph.analyser.cost
    pair = [word.text for word in phrase.words if word.start >= phrase.core.end and word.pos == Pos.PARTICLE]
    if phrase.core.pos != Pos.NOUN or is_hiragana(phrase.head) or len(pair) != 2:
        return False
    if utterance.text.endswith(phrase.head + pair[0], 0, phrase.start):  # 私が私がの人
        return False
    # Before hiragana the second particle may be the start of a word that was misread: 顔がにやける.
    kana = following.text if following and following.start == phrase.end and is_hiragana(following.head[0]) else ""
    if kana and cost(phrase.tail[-1] + kana) < cost(kana) + _LONGER_WORD_COST:
        return False
    # If it is the first that fits (辞書をが引く), the second is a stray key, which the typo check reports.
    scorer = EditScorer(utterance.paragraph, phrase.core.end, phrase.end)
    return scorer.gain(pair[0]) <= scorer.gain(pair[1]) + _CLEARLY_BETTER


def _replaces_after_pause(utterance: Utterance, phrase: Phrase, resumed: int) -> bool:
    text, old, new = utterance.text, phrase.words[-1], particle_at(utterance.text, resumed)
    if (
        not new
        or old.text not in _words("particles")
        or old.pos != Pos.PARTICLE
        or old.subpos == Sub.CONJUNCTIVE_PARTICLE
    ):
        return False
    after = resumed + len(new)
    if new == old.text and new not in ("で", "は") and after in utterance.breaks:
        return True
    if phrase.core.pos != Pos.NOUN or not text[after : after + 1].isalnum():
        return False
    # で and でも open sentences, and と closes quotations.
    if new.startswith("で") and not (old.text in ("に", "へ") and text[after] in "おご"):
        return False
    if new.startswith("と") and (old.text != "と" or is_hiragana(text[after])):
        return False
    is_word = new == "を" or utterance.paragraph.word_at(resumed).end <= after
    return is_word and _reads_as_particle(utterance, phrase.head, new, text[after : after + _CONTEXT])


def _reads_as_particle(utterance: Utterance, noun: str, particle: str, rest: str) -> bool:
    words = utterance.paragraph.analyser.words(noun + particle + rest, respell=False)
    index = bisect_left(words, len(noun + particle), key=lambda word: word.end)
    if words[index].end != len(noun + particle) or words[index].pos != Pos.PARTICLE:
        return False
    return particle == "を" or not is_hiragana(words[index + 1].text) or words[index + 1].pos in _KANA_OPENINGS
