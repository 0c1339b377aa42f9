"""Where the terms of a list stand in a paragraph, however they are spelt."""

from collections.abc import Iterator, Sequence

from proofreader.engine.core.passages import Span
from proofreader.engine.core.settings import HouseRule, Term
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.house.index import index_of
from proofreader.engine.rules.house.lemmas import is_another_class
from proofreader.engine.rules.house.matching import compiled, cuts_a_word


def term_uses(paragraph: Paragraph, rules: Sequence[HouseRule]) -> Iterator[tuple[Span, Term]]:
    text = paragraph.text
    for rule in map(rules.__getitem__, index_of(rules).numbers_for(text) if rules else ()):
        if rule.term is None:
            continue
        for start, end in (match.span() for match in compiled(rule.pattern).finditer(text)):
            if not cuts_a_word(text, paragraph.words, start, end) and not is_another_class(rule, paragraph, end):
                yield (start, end), rule.term
        lemmas = (rule.expected, *rule.literals)
        yield from (((w.start, w.end), rule.term) for w in paragraph.words if w.conjugation and w.base in lemmas)


def terms_at(paragraph: Paragraph, offset: int, rules: Sequence[HouseRule]) -> list[Term]:
    """The longest first."""
    here = [(start - end, term) for (start, end), term in term_uses(paragraph, rules) if start <= offset < end]
    return list(dict.fromkeys(term for _, term in sorted(here, key=lambda use: use[0])))
