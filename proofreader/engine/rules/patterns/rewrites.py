"""Fills a rule's rewrite, giving its new predicate the tense, polarity, politeness and link of the old one."""

import re
from collections.abc import Sequence

from proofreader.engine.japanese.conjugation import ICHIDAN, potential
from proofreader.engine.japanese.endings import NOUN, Ending, Link, Politeness, Predicate, conjugate
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.patterns.matching import Match
from proofreader.engine.rules.patterns.qualifiers import qualifies
from proofreader.engine.rules.patterns.slots import text_of
from proofreader.engine.rules.patterns.tables import predicate_named
from proofreader.engine.rules.patterns.tails import stem_forms

_PIECE = re.compile(
    r"\\(?P<literal>.)|\$(?P<choice>[1-9])"
    r"|(?P<inflected>~)?<(?P<slot>[^>:]*)(?::(?P<form>\w+))?>(?P<reversed>(?(inflected)!?))"
    r"|~(?:\$(?P<chosen>[1-9])|(?P<lemma>[^\\<$!\s]+))(?P<negated>!?) ?|[^\\$<~]+|(?P<stray>.)"
)
_FORMS = frozenset({*Link, "bare", "potential"})


def check_rewrite(template: str, slots: set[str], choices: int) -> None:
    """Raises ValueError if the rewrite refers to something that its pattern lacks."""
    for piece in _PIECE.finditer(template):
        number = int(piece["choice"] or piece["chosen"] or 0)
        unknown = piece["slot"] is not None and (piece["slot"] not in slots or (piece["form"] or "bare") not in _FORMS)
        if piece["stray"] or unknown or number > choices:
            raise ValueError(f"{piece[0]} in the rewrite {template} refers to nothing")
        if piece["lemma"]:
            predicate_named(piece["lemma"])


def filled(template: str, match: Match, paragraph: Paragraph, link: Link | None = None) -> str | None:
    """The text that replaces the match; None if a form that it needs does not exist. `link` overrides the old one."""
    parts = [_piece(piece, match, paragraph, link) for piece in _PIECE.finditer(template)]
    return None if None in parts else "".join(filter(None, parts))


def narrowed(match: Match, text: str, rewrites: Sequence[str]) -> tuple[Match, tuple[str, ...]]:
    """Without the ending that a change of stem leaves alone, so that every form of a word has the same mark."""
    tail = match.tail
    cut = tail.spare if rewrites and tail and tail.end == match.end else 0
    while not all(rewrite.endswith(text[match.end - cut : match.end]) for rewrite in rewrites):
        cut -= 1
    return match._replace(end=match.end - cut), tuple(rewrite[: len(rewrite) - cut] for rewrite in rewrites)


def _piece(piece: re.Match[str], match: Match, paragraph: Paragraph, link: Link | None) -> str | None:
    if piece["choice"]:
        return match.choices[int(piece["choice"]) - 1]
    if piece["inflected"] or piece["lemma"] or piece["chosen"]:
        old = _old_ending(match, paragraph)
        return _inflected(piece, match, old._replace(link=link) if link else old, paragraph)
    return _fixed(piece["slot"], piece["form"], match, paragraph) if piece["slot"] else piece["literal"] or piece[0]


def _fixed(name: str, form: str | None, match: Match, paragraph: Paragraph) -> str | None:
    """`verb` is the text as written, `verb:te` is in that link, `verb:potential` can do it, `noun:bare` has no だ."""
    capture = match.captures.get(name)
    if capture is None:
        return ""
    if not form:
        return text_of(paragraph.words, capture.first, capture.last)
    if form == "bare":
        copula_only = capture.predicate.is_copula and not capture.ending.past and not capture.ending.negative
        return capture.predicate.lemma if copula_only else conjugate(capture.predicate, capture.ending)
    if form == "potential":
        return potential(*capture.predicate)
    return conjugate(capture.predicate, capture.ending._replace(link=Link(form)))


def _old_ending(match: Match, paragraph: Paragraph) -> Ending:
    ending = match.tail.ending if match.tail else Ending()
    if match.negated:
        ending = ending._replace(negative=False)
    if ending.politeness is Politeness.PLAIN and "であ" in paragraph.text[match.body : match.end]:
        ending = ending._replace(politeness=Politeness.WRITTEN)
    return ending


def _new_predicate(piece: re.Match[str], match: Match) -> tuple[Predicate, Ending] | None:
    """With the ending that it brings along. A predicate that the text already has keeps the writer's spelling."""
    if not piece["slot"]:
        spellings = predicate_named(piece["lemma"] or match.choices[int(piece["chosen"]) - 1])
        kept = match.tail and match.tail.predicate in spellings and match.tail.form is None
        return (match.tail.predicate if match.tail and kept else spellings[0]), Ending()
    capture = match.captures.get(piece["slot"])
    if capture and piece["form"]:
        lemma = potential(*capture.predicate)
        return (Predicate(lemma, ICHIDAN), capture.ending) if lemma else None
    return (capture.predicate, capture.ending) if capture else None


def _inflected(piece: re.Match[str], match: Match, old: Ending, paragraph: Paragraph) -> str | None:
    if (new := _new_predicate(piece, match)) is None:
        return None
    predicate, own = new
    if match.tail and match.tail.form is not None:
        alike = predicate.is_verb == match.tail.predicate.is_verb and not predicate.is_copula
        form = stem_forms(predicate)[match.tail.form] if alike else ""
        return form + match.tail.rest if form else None
    capture = match.captures.get(piece["slot"] or "?")
    if capture and old.link is Link.ATTRIBUTIVE and predicate.conjugation == NOUN:
        # After a noun that is itself modified, の would read as a possessive: 町の象徴である寺, not 町の象徴の寺.
        old = old if qualifies("bare", paragraph.words, capture) else old._replace(link=Link.EMBEDDED)
    negative = old.negative ^ own.negative ^ bool(piece["reversed"] or piece["negated"])
    politeness = own.politeness if old.politeness is Politeness.PLAIN else old.politeness
    return conjugate(predicate, Ending(old.link, negative, old.past or own.past, politeness))
