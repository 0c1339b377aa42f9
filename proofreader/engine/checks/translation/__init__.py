"""Structure that troubles machine translation, for the translator profile. See docs/rewrites.md."""

from collections.abc import Iterator

from proofreader.engine.checks.translation import clauses, phrases
from proofreader.engine.checks.translation.sentence import sentences_of
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Profile, Settings
from proofreader.engine.japanese.paragraph import Paragraph


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    if settings.profile is Profile.TRANSLATOR:
        for sentence in sentences_of(paragraph):
            yield from clauses.find(paragraph, sentence, settings)
            yield from phrases.long_parentheses(paragraph, sentence)
        yield from phrases.no_chains(paragraph)
