"""Fills a rule's rewrite, giving its new predicate the tense, polarity, politeness and role of the old one."""

import re

from proofreader.engine.japanese.conjugation import ICHIDAN, potential
from proofreader.engine.japanese.endings import NOUN, Ending, Predicate, Register, Role, conjugate
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.expressions.patterns import SLOT, Match
from proofreader.engine.rules.expressions.qualifiers import qualifies
from proofreader.engine.rules.expressions.slots import text_of
from proofreader.engine.rules.expressions.tables import predicates

_CHOICE = re.compile(r"\$(\d)")


def filled(template: str, match: Match, paragraph: Paragraph, role: str | None = None) -> str | None:
    """The text that replaces the match; None if a form that it needs does not exist. `role` overrides the old one."""
    chosen = _CHOICE.sub(lambda number: match.pattern.choices[int(number[1]) - 1], template)
    wording, _, closing = chosen.partition("~")
    parts = [_fixed(piece, match, paragraph) if n % 2 else piece for n, piece in enumerate(SLOT.split(wording))]
    if closing:
        old = _old_ending(match, paragraph)
        parts.append(_inflected(closing, match, old._replace(role=Role(role)) if role else old, paragraph))
    return None if None in parts else "".join(filter(None, parts))


def _fixed(reference: str, match: Match, paragraph: Paragraph) -> str | None:
    """`verb` is the text as written, `verb:te` is in that role, `verb:potential` can do it, `noun:bare` has no だ."""
    name, _, form = reference.partition(":")
    capture = match.captures[name]
    if not form:
        return text_of(paragraph.words, capture.first, capture.last)
    if form == "bare":
        copula_only = capture.predicate.is_copula and not capture.ending.past and not capture.ending.negative
        return capture.predicate.lemma if copula_only else conjugate(capture.predicate, capture.ending)
    if form == "potential":
        return potential(*capture.predicate)
    return conjugate(capture.predicate, capture.ending._replace(role=Role(form)))


def _old_ending(match: Match, paragraph: Paragraph) -> Ending:
    ending = match.tail.ending if match.tail else Ending()
    if match.pattern.polarity == "!":
        # The negation is part of the wording, as in 過言ではない, and goes with it.
        ending = ending._replace(negative=False)
    if ending.register is Register.PLAIN and "であ" in paragraph.text[match.body : match.end]:
        ending = ending._replace(register=Register.WRITTEN)
    return ending


def _as_spelled(name: str, match: Match) -> Predicate:
    """A predicate that the text already has keeps the writer's spelling."""
    spellings = predicates()[name]
    return match.tail.predicate if match.tail and match.tail.predicate in spellings else spellings[0]


def _inflected(closing: str, match: Match, old: Ending, paragraph: Paragraph) -> str | None:
    name, _, form = closing.strip("<>!").partition(":")
    predicate, own = match.captures[name][-2:] if closing[0] == "<" else (_as_spelled(name, match), Ending())
    if form:
        lemma = potential(*predicate)
        if lemma is None:
            return None
        predicate = Predicate(lemma, ICHIDAN)
    if old.role is Role.ATTRIBUTIVE and predicate.conjugation == NOUN and name in match.captures:
        # After a noun that is itself modified, の would read as a possessive: 町の象徴である寺, not 町の象徴の寺.
        old = old if qualifies("bare", paragraph.words, match.captures[name]) else old._replace(role=Role.EMBEDDED)
    negative = old.negative ^ own.negative ^ closing.endswith("!")
    register = own.register if old.register is Register.PLAIN else old.register
    return conjugate(predicate, Ending(old.role, negative, old.past or own.past, register))
