"""Marks what the other checks read through: look-alike radicals, stray spaces and invisible characters.

They are gone from the normalised text, so these findings alone are in the offsets of the paragraph as typed.
"""

import re
from collections.abc import Iterator, Sequence

from proofreader.engine.core.findings import Finding, Suggestion
from proofreader.engine.core.passages import Span
from proofreader.engine.japanese.kana import JAPANESE
from proofreader.engine.japanese.normalise import RADICALS, kanji_for
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.rules.catalogue import rules_in

RULE_FILE = "characters"

_JAPANESE = re.compile(f"[{JAPANESE}{RADICALS}、。「」]")
_ABOUT_RADICALS = re.compile("部首|康[熙煕]|画数|[偏旁冠](?:[はがのを、」]|$)")
_QUOTED_ALONE = re.compile("[「『（(].[)）』」]")
_SENTENCE_END = re.compile("[。．]")


def find(paragraph: Paragraph) -> Iterator[Finding]:
    if not paragraph.view.strays:
        return
    source, rules = paragraph.view.source, rules_in(RULE_FILE)
    spaces = [span for span in paragraph.view.strays if source[span[0]].isspace()]
    if spaces and paragraph.role not in rules["stray-space"].unless_roles and _SENTENCE_END.search(source):
        yield from _spaces(source, spaces)
    is_about_radicals = _ABOUT_RADICALS.search(source)
    for start, end in paragraph.view.strays:
        before, code = max(0, start - 1), f"U+{ord(source[start]):04X}"
        if kanji := kanji_for(source[start]):
            if not is_about_radicals:
                fix = Suggestion(kanji, safe=not _QUOTED_ALONE.match(source, before))
                yield rules["radical-for-kanji"].finding(source, start, end, [fix], code=code)
        elif not source[start].isspace() and _JAPANESE.search(source, before, end + 1):
            yield rules["invisible-character"].finding(source, start, end, [Suggestion("")], code=code)


def _spaces(source: str, spaces: Sequence[Span]) -> Iterator[Finding]:
    """Spaces with one character between them are one matter."""
    runs: list[list[Span]] = []
    for start, end in spaces:
        if runs and runs[-1][-1][1] + 1 == start:
            runs[-1].append((start, end))
        else:
            runs.append([(start, end)])
    for run in runs:
        start, end = run[0][0], run[-1][1]
        fix = Suggestion("".join(source[start:end].split()))
        yield rules_in(RULE_FILE)["stray-space"].finding(source, start, end, [fix])
