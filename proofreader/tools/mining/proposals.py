"""Guesses the dictionary entry for an unknown word from the sentence that it stands in."""

import re
from functools import cache

from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import UserWord, WordClass
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import is_hiragana, is_katakana, to_katakana, vowel_of
from proofreader.engine.japanese.normalise import view_of
from proofreader.tools.mining.hypotheses import BOUND, FitScorer, Hypothesis, has_coined_ending, hypotheses_at

_MOST = 6
_LONGEST_SPAN = 40
_CONTEXT = 20
_REACH = 3
# In units of lattice cost, where a word costs about 6,000.
_PER_KANA_TAKEN_IN = 3000
_PER_KANA_LEFT_OUT = 1200
_SWALLOWED_PARTICLE = 7000
_INFLECTS = 2500
_UNUSUAL_ENDING = 5000
_PARTICLE = re.compile("[がをにのはもとでへやなしすさ]|だ(?![たちっつてと])|から|まで|より|って")
_CLASS_OF_USE = {"suru": WordClass.SURU_NOUN, "attributive": WordClass.NA_ADJECTIVE}
_scorer = cache(FitScorer)


def propose_entry(line: str, start: int, end: int) -> list[UserWord]:
    """Likely entries for the word marked at `line[start:end]`, best first; empty only for a blank span.

    Offsets are code points of the line as typed. The span may be the stem alone (ポヤ in ポヤつかない gives ポヤつく)
    or an inflected form. The marked text as a noun is always among the results. The first call loads the dictionary.
    """
    parts = line[max(0, start - _CONTEXT) : start], line[start:end].strip(), line[end : end + _CONTEXT]
    before, marked, after = (view_of(Passage(part)).text for part in parts)
    if not marked:
        return []
    ranked = _ranked(before + marked + after, len(before), len(before + marked)) if len(marked) < _LONGEST_SPAN else []
    words = [UserWord(h.lemma, h.word_class, reading_of(h.lemma)) for h in ranked]
    as_noun = UserWord(marked, WordClass.NOUN, reading_of(marked))
    return words[:_MOST] if as_noun in words[:_MOST] else [*words[: _MOST - 1], as_noun]


def reading_of(lemma: str) -> str:
    """A guess in katakana; empty where a part, such as a Latin word, has no known reading."""
    if is_katakana(to_katakana(lemma)):
        return to_katakana(lemma)
    from proofreader.engine.japanese import lexicon  # slow to import

    reading = ""
    for part in lexicon.split(lemma):
        kana = to_katakana(part.text)
        entries = dictionary().lookup(part.text)
        reading += kana if is_katakana(kana) else part.reading if part.known or not entries else entries[0].reading
    return reading if is_katakana(reading) else ""


def _ranked(text: str, start: int, end: int) -> list[Hypothesis]:
    while start and text[start] in BOUND and text[start - 1].isalpha():
        start -= 1
    found = []
    for stem_end in range(max(start + 1, end - _REACH - 1), min(len(text), end + _REACH) + 1):
        between = text[min(end, stem_end) : max(end, stem_end)]
        if not between or is_hiragana(between):
            found += [_classed(hypothesis, text, start) for hypothesis in hypotheses_at(text, start, stem_end)]
    _, costs = _scorer().costs(found, text, start, end + _REACH)
    scored = [(cost + _prior(h, text, start, end), h) for cost, h in zip(costs, found, strict=True)]
    return [hypothesis for _, hypothesis in sorted(scored) if len(hypothesis.lemma) > 1 or end - start == 1]


def _classed(hypothesis: Hypothesis, text: str, start: int) -> Hypothesis:
    use = hypothesis.use_at(text, start)
    if hypothesis.ending or use is None:
        return hypothesis
    return hypothesis._replace(word_class=_CLASS_OF_USE.get(use.name, WordClass.NOUN))


def _prior(hypothesis: Hypothesis, text: str, start: int, end: int) -> int:
    stem_end = start + len(hypothesis.stem)
    use = hypothesis.use_at(text, start)
    cost = _PER_KANA_TAKEN_IN * max(0, stem_end - end) + _PER_KANA_LEFT_OUT * max(0, end - (use.end if use else 0))
    if stem_end > end and _PARTICLE.match(text, end):
        cost += _SWALLOWED_PARTICLE
    ends_in_kana = is_hiragana(text[stem_end - 1]) is not None
    if not hypothesis.ending:
        # Left-over kana are rarely part of a noun whose other characters are not kana.
        return cost + _UNUSUAL_ENDING * (ends_in_kana and (stem_end > end or not is_hiragana(text[start])))
    if hypothesis.ending == "る" and ends_in_kana and vowel_of(text[stem_end - 1]) == "え":
        usual = hypothesis.word_class is WordClass.ICHIDAN and has_coined_ending(hypothesis.lemma)
    elif hypothesis.word_class is WordClass.ICHIDAN:
        usual = False
    else:
        bare = hypothesis.ending in "るい" and (stem_end <= end or text[stem_end - 1] in BOUND)
        usual = bare or has_coined_ending(hypothesis.lemma)
    return cost + _INFLECTS + _UNUSUAL_ENDING * (not usual)
