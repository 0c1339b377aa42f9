"""れ足す: a potential verb made potential again, as in 書けれる."""

import re
from collections.abc import Iterator

from proofreader.engine.checks.marks import mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos
from proofreader.engine.rules.patterns.qualifiers import readings_as_potential

_EXTRA_RE = re.compile("れ(?<=[えけげせてねべめれ]れ)(?=[るたてまず]|な[いかくけ])")
has_extra_re = _EXTRA_RE.search
_REACH = 12


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    text = paragraph.text
    for match in _EXTRA_RE.finditer(text):
        word = paragraph.word_at(match.start() - 1)
        stem = text[word.start : match.start()]
        if word.pos != Pos.VERB or len(stem) < 2:
            continue
        readings = readings_as_potential(stem + "る")
        # 入れれる is れ足す of 入る where one enters somewhere, but otherwise ら抜き of 入れる.
        clause = text[max(0, word.start - _REACH) : word.start]
        enters = stem == "入れ" and clause.endswith(("に", "へ", "には", "にも")) and "を" not in clause
        if readings == {True} or enters:
            yield mark("added-re", text, (word.start, match.end()), [stem])
