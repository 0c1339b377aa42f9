"""Nouns run together with none of the particles that would say how they relate."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from proofreader.engine.checks.translation.tree import is_listed
from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.register import has_polite_sentence
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Origin, Word
from proofreader.engine.rules.catalogue import rules_in
from proofreader.engine.rules.patterns.qualifiers import qualifies
from proofreader.engine.rules.patterns.slots import SLOTS, is_noun

_JAPANESE = re.compile("[一-龥々ァ-ー]+|[一-龥]{2}[しりみきえけめれ]").fullmatch
_TWO_NOUNS = 2
# With the verb's ending before each, and the ways to write it.
_MOMENTS = {"後": ("した後",), "前": ("する前",), "時": ("したとき", "するとき"), "中": ("している間",)}


def find(paragraph: Paragraph) -> Iterator[Finding]:
    if "。" not in paragraph.text:  # a title or a label
        return
    words = paragraph.words
    for nominal, run in groupby(range(len(words)), key=lambda at: is_noun(words[at]) or words[at].pos == Pos.PREFIX):
        places = list(run)
        if nominal and len(places) > _TWO_NOUNS:
            chain = words[places[0] : places[-1] + 1]
            if all(map(_is_common, chain)) and not paragraph.is_quoted(chain[0].start):
                yield from _moment(paragraph, places[0], chain) or _long_chain(paragraph, chain)


def _is_common(word: Word) -> bool:
    named = word.subpos in (Sub.PROPER, Sub.NUMBER) or word.origin is not Origin.DICTIONARY
    return not named and bool(_JAPANESE(word.text))


def _joined(chain: Sequence[Word]) -> str:
    return "".join(word.text for word in chain)


def _moment(paragraph: Paragraph, first: int, chain: Sequence[Word]) -> list[Finding]:
    """電池交換後 is a whole clause."""
    rule, words = rules_in("pre-editing")["clause-in-compound"], paragraph.words
    *thing, action, moment = chain
    # 販売中の and 検討中に may name a state, not a time.
    particles = ("は", "も") if moment.text == "中" else ("は", "に", "、", "の", "も")
    if moment.text not in _MOMENTS or not paragraph.text.startswith(particles, moment.end):
        return []
    noun = SLOTS["word"](words, first)
    if not noun or not qualifies("bare", words, noun) or not _is_thing(thing, action):
        return []
    happens = action.text in rule.words["happening"]
    if not happens and not is_listed("transitive", action.text) and action.text not in rule.words["handling"]:
        return []
    endings = _MOMENTS[moment.text]
    if not happens and action.text not in rule.words["instant"]:
        endings = endings[::-1]
    subject = _unpacked(thing)
    fixes = [f"{subject}{'が' if happens else 'を'}{action.text}{ending}" for ending in endings]
    if not happens and not has_polite_sentence(paragraph.text):
        # Outside instructions the doer may be anyone, and the passive names none.
        fixes.insert(0, f"{subject}が{action.text}{re.sub('^(し|す(?=る))', 'され', endings[0])}")
    return [rule.finding(paragraph.text, chain[0].start, moment.end, map(Suggestion, fixes))]


def _is_thing(thing: Sequence[Word], action: Word) -> bool:
    """Whether the nouns name what the action is done to, and not its manner, time or doer."""
    last = thing[-1]
    if is_listed("manner", last.text) or is_listed("not_object", last.text) or last.pos != Pos.NOUN:
        return False
    adverbial = any(Sub.ADVERBIAL in (word.subpos, word.detail) for word in thing)
    if adverbial or (last.subpos == Sub.NA_STEM and not is_listed("thing", last.text)):
        return False
    return len(_joined(thing)) > 1 and not lexicon.lookup(last.text + action.text)


def _long_chain(paragraph: Paragraph, chain: Sequence[Word]) -> list[Finding]:
    rule = rules_in("pre-editing")["noun-chain"]
    while chain and Sub.ADVERBIAL in (chain[0].subpos, chain[0].detail):
        chain = chain[1:]
    while chain and _trails(chain[-1]) and chain[-1].text not in rule.words["aspects"]:
        chain = chain[:-1]
    nouns = [word for word in chain if word.subpos != Sub.SUFFIX and word.pos == Pos.NOUN]
    text = _joined(chain)
    if len(nouns) < rule.limit or text.rstrip("等").endswith(tuple(rule.words["names"])) or lexicon.lookup(text):
        return []
    # Terms of a few words are common, so a chain must be long even in Sudachi's long units, or hold two actions.
    units = sum(len(unit.text) > 1 for unit in lexicon.split(text))
    actions = sum(word.subpos == Sub.SURU_NOUN for word in nouns)
    if actions + (units >= rule.limit) < _TWO_NOUNS or units < rule.limit - 1:
        return []
    unpacked = _unpacked(chain)
    following = paragraph.words[paragraph.word_index(chain[-1].start) + 1 :][:1]
    # Before a verb the last noun is part of it, and before a bracket the chain is most likely a name.
    fixed = any(word.pos == Pos.VERB or word.text in "（(「" for word in following)
    fixes = [Suggestion(unpacked)] if unpacked != text and not fixed else []
    return [rule.finding(paragraph.text, chain[0].start, chain[-1].end, fixes, count=len(nouns))]


def _trails(word: Word) -> bool:
    """以降, 様々: it follows the chain, and is no part of it."""
    return Sub.ADVERBIAL in (word.subpos, word.detail) or word.subpos == Sub.NA_STEM


def _unpacked(chain: Sequence[Word]) -> str:
    """From the end backwards, each action with what it is done to and what it describes: 在庫の管理方法."""
    words = rules_in("pre-editing")["noun-chain"].words
    if len(chain) > _TWO_NOUNS:
        *thing, action, head = chain
        if is_listed("transitive", action.text) and _is_thing(thing, action):
            if head.text in words["means"]:
                return f"{_unpacked(thing)}を{action.text}する{head.text}"
            if head.text in words["aspects"]:
                return f"{_unpacked(thing)}の{action.text}{head.text}"
        if is_listed("transitive", head.text) and action.text in words["means"] | words["aspects"]:
            return f"{_unpacked(chain[:-1])}の{head.text}"
    return _joined(chain)
