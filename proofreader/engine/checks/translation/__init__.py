"""Structure that troubles machine translation, for the translator profile. See docs/pre-editing.md.

The checks and their parser are imported on first use, since the other profiles do without them.
"""

from collections.abc import Iterator

from proofreader.engine.checks.translation.sentence import sentences_of
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph


def find_structure(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    from proofreader.engine.checks.translation import clauses, phrases

    for sentence in sentences_of(paragraph):
        yield from clauses.find(paragraph, sentence, settings)
        yield from phrases.long_parentheses(paragraph, sentence)
    yield from phrases.no_chains(paragraph)


def find_unclear(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    from proofreader.engine.checks.translation import modifiers, negation, noun_chains, noun_endings, omissions

    for sentence in sentences_of(paragraph):
        for check in (noun_endings, omissions, modifiers, negation):
            yield from check.find(paragraph, sentence)
    yield from noun_chains.find(paragraph)
