"""The rules of the built-in styles that need code. See docs/house-style.md."""

from collections.abc import Iterator

from proofreader.engine.checks.built_in_style import characters, kanji, numbers
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.passages import overlaps
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.sentences import title_spans
from proofreader.engine.rules.catalogue import rules_in

RULE_FILE = "style-characters"

_FINDERS = {
    "non-joyo-kanji": kanji.outside_the_table,
    "non-joyo-reading": kanji.unlisted_readings,
    "digits-for-counts": numbers.kanji_counts,
    "commas-in-long-numbers": numbers.ungrouped,
    "half-width-alphanumerics": characters.full_width_alphanumerics,
    "japanese-comma-and-stop": characters.western_stops,
    "full-width-punctuation": characters.half_width_punctuation,
    "platform-dependent-character": characters.platform_dependent,
}


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    titles = title_spans(paragraph.text)
    for rule in rules_in(RULE_FILE).values():
        if rule.is_on(settings):
            found = _FINDERS[rule.id](rule, paragraph)
            yield from (f for f in found if not overlaps(titles, f.start, f.start + 1) or rule.family == "character")
