"""A misspelt loanword so common that Sudachi lists it, under the right word: シュミレーション, トートバック."""

import re
from collections.abc import Iterator
from functools import lru_cache

from proofreader.engine.checks.typo.marks import mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.words import Origin
from proofreader.engine.models.coinages import KATAKANA_RUN, stands_as_name
from proofreader.engine.models.frequency import zipf
from proofreader.engine.models.kana_costs import SIZE, SWAP, VOICING, edit_cost

_SHORTEST = 4
# On the Zipf scale: a spelling that is simply in use; one that is old but still used (フイルム); the rarest fix.
_COMMON, _STILL_USED, _RAREST = 3.2, 2.0, 2.5
_LEAST_LEAD = 0.8
# Both are current in many words: スムース and スムーズ, アメシスト and アメジスト.
_EITHER_VOICING = re.compile("[スズシジ]")


def find(paragraph: Paragraph) -> Iterator[Finding]:
    for match in KATAKANA_RUN.finditer(paragraph.text):
        meant = _meant(match[0])
        if meant and not stands_as_name(paragraph.text, *match.span()):
            first, last = paragraph.word_at(match.start()), paragraph.word_at(match.end() - 1)
            if (first.start, last.end) == match.span() or last.origin is Origin.UNKNOWN:
                yield mark(rule_for(match[0], meant), paragraph, *match.span(), [meant])


def rule_for(typed: str, meant: str) -> str:
    return "katakana-size" if edit_cost(typed, meant) == SIZE else "katakana-slip"


@lru_cache(maxsize=20_000)
def _meant(run: str) -> str:
    """Empty unless the run is a misspelling. Sudachi lists accepted variants in just the same way."""
    lexemes = lexicon.lookup(run) if len(run) >= _SHORTEST and zipf(run) < _COMMON else ()
    if not lexemes or any(lexeme.normalised == run for lexeme in lexemes):
        return ""
    meant = lexemes[0].normalised
    meant = meant if run.endswith("ー") or zipf(meant) > zipf(meant.rstrip("ー")) else meant.rstrip("ー")
    cost = edit_cost(run, meant)
    is_typo = len(meant) == len(run) and (cost in (VOICING, SWAP) or (cost == SIZE and zipf(run) <= _STILL_USED))
    is_variant = _EITHER_VOICING.sub("", run) == _EITHER_VOICING.sub("", meant)
    return meant if is_typo and not is_variant and zipf(meant) >= max(_RAREST, zipf(run) + _LEAST_LEAD) else ""
