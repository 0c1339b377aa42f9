"""Sentences of too many clauses or characters, each marked at the best place to split it."""

from bisect import bisect_right
from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from proofreader.engine.checks.translation.sentence import Sentence
from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.endings import Ending, Register, Role, conjugate
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.rules.catalogue import rules_in
from proofreader.engine.rules.patterns.slots import SLOTS, Capture, closing_predicate
from proofreader.engine.rules.patterns.tables import word_lists

_CONJUNCTIONS = {
    # が as often only leads in to the point, and an invented contrast is worse than a lost one.
    "が": ("", "しかし、"),
    **dict.fromkeys(("けど", "けれど", "けれども", "ものの"), ("しかし、", "")),
    **dict.fromkeys(("ので", "から"), ("そのため、", "")),
}
# A part shorter than this is no sentence of its own.
_SHORTEST_PART = 15
# How many words after a comma a new topic is looked for.
_TOPIC_REACH = 5


class Link(IntEnum):
    """How a clause joins the next. The lower, the more surely the clause could stand alone."""

    CONTRAST = 0
    REASON = 1
    PAUSE = 2  # 連用中止 and て


class Joint(NamedTuple):
    link: Link
    comma: int  # word index


def find(paragraph: Paragraph, sentence: Sentence, settings: Settings) -> Iterator[Finding]:
    """At most one finding: a sentence that is split is looked at afresh."""
    words = paragraph.words
    commas = [index for index in sentence.own if words[index].subpos == Sub.COMMA and index > 1]
    joints = [Joint(link, index) for index in commas if (link := _link(paragraph, index - 1)) is not None]
    length = sentence.end - sentence.start - sum(end - start - 1 for start, end in sentence.brackets)
    middle = (sentence.start + sentence.end) // 2
    inner = [
        j for j in joints if sentence.start + _SHORTEST_PART <= words[j.comma].start < sentence.end - _SHORTEST_PART
    ]
    contrasts = [joint for joint in joints if joint.link is Link.CONTRAST]
    pauses = [joint for joint in joints if joint.link is Link.PAUSE]
    for name, count, places in (
        ("ga-chain", len(contrasts), contrasts),
        ("pause-chain", len(pauses), pauses),
        ("long-sentence", length, inner),
    ):
        rule = rules_in("translation")[name]
        if count >= rule.limit and places and rule.is_on(settings):
            joint = min(places, key=lambda j: abs(words[j.comma].start - middle) + j.link * _SHORTEST_PART)
            start, suggestions = _split(paragraph, sentence, joint)
            yield rule.finding(paragraph.text, start, words[joint.comma].end, suggestions, count=count)
            return
    rule = rules_in("translation")["long-unbroken-sentence"]
    if length >= rule.limit and not inner and sentence.last_word(paragraph) is not None:
        at = min(commas or sentence.own, key=lambda index: abs(words[index].start - middle))
        yield rule.finding(paragraph.text, _phrase_start(paragraph, max(at - 1, 0)), words[at].end, count=length)


def _phrase_start(paragraph: Paragraph, index: int) -> int:
    """The start of the word's bunsetsu, so that a mark never begins with a bare ending."""
    return paragraph.bunsetsu[bisect_right(paragraph.bunsetsu, paragraph.words[index].start) - 1]


def _link(paragraph: Paragraph, index: int) -> Link | None:
    word = paragraph.words[index]
    if word.subpos == Sub.CONJUNCTIVE_PARTICLE:
        if word.text in _CONJUNCTIONS:
            # てから is "after", and だろうが in a row is "whether".
            before = paragraph.words[index - 1]
            no_break = before.pos == Pos.PARTICLE or (before.base == "う" and paragraph.text.count("うが、") > 1)
            return None if no_break else Link.REASON if word.text in ("ので", "から") else Link.CONTRAST
        word = paragraph.words[index - 1] if word.text in ("て", "で") else word
    lists = word_lists()
    if word.base in lists["particle_verb"].words or paragraph.text.endswith(lists["no_clause"].suffixes, 0, word.end):
        return None
    return Link.PAUSE if word.pos in (Pos.VERB, Pos.ADJECTIVE, Pos.AUXILIARY) and word.form.startswith("連用") else None


def _split(paragraph: Paragraph, sentence: Sentence, joint: Joint) -> tuple[int, list[Suggestion]]:
    """Where the mark starts, and the ways to end the sentence there."""
    words = paragraph.words
    last = sentence.last_word(paragraph)
    closing = closing_predicate(words, last) if last is not None else None
    ending = closing.ending if closing else Ending()
    link = words[joint.comma - 1]
    if joint.link is Link.PAUSE:
        clause = _paused_verb(paragraph, joint.comma)
        final = clause and closing and conjugate(clause.predicate, Ending(past=ending.past, register=ending.register))
        conjunctions: tuple[str, ...] = ("",)
    else:
        clause = closing_predicate(words, joint.comma - 2) or SLOTS["clause"](words, joint.comma - 2)
        final = clause and conjugate(clause.predicate, _final(clause.ending, ending.register))
        conjunctions = _CONJUNCTIONS[link.text]
    if not clause or not final:
        return _phrase_start(paragraph, joint.comma - 1), []
    start = words[min(clause.first, clause.core)].start
    kept = paragraph.text[start : words[clause.first].start]
    return start, [Suggestion(f"{kept}{final}。{conjunction}") for conjunction in conjunctions]


def _final(own: Ending, register: Register) -> Ending:
    role = own.role if own.role is Role.CONJECTURE else Role.FINAL
    return own._replace(role=role, register=register if own.register is Register.PLAIN else own.register)


def _paused_verb(paragraph: Paragraph, comma: int) -> Capture | None:
    """The verb before the comma, if a new topic follows. Otherwise the clause may lie inside a longer phrase."""
    words = paragraph.words
    for word in words[comma + 1 : comma + 1 + _TOPIC_REACH]:
        if word.text == "は" and word.pos == Pos.PARTICLE:
            if words[comma - 1].pos == Pos.PARTICLE:
                return SLOTS["te"](words, comma - 2)
            return None if words[comma - 1].base == "おる" else SLOTS["stem"](words, comma - 1)
        if word.pos not in (Pos.NOUN, Pos.PREFIX, Pos.ADNOMINAL) and word.text != "の":
            break
    return None
