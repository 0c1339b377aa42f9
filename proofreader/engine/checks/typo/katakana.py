"""A misspelt loanword: コンピユーター, レスラトン, アドパイス."""

import re
from collections.abc import Iterator
from functools import lru_cache

from proofreader.engine.checks.typo.marks import mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.dictionary import dictionary
from proofreader.engine.japanese.kana import to_hiragana
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Sub
from proofreader.engine.japanese.words import Origin
from proofreader.engine.models import loanwords
from proofreader.engine.models.coinages import KATAKANA_RUN, stands_as_name
from proofreader.engine.models.frequency import zipf
from proofreader.engine.models.kana_costs import SIZE, SWAP, VARIANT, VOICING, slip_cost
from proofreader.engine.models.loanwords import Correction

# How much cheaper than every innocent reading a correction must be, where the run stands as a name or as a
# native word in katakana.
_NAME_MARGIN, _RESPELLED_MARGIN = 2.5, 1.0
# And where the word is very short or divides into real words, and the slip is not of a common kind.
_WEAK_MARGIN = 2.0
# Both are current in many words: スムース and スムーズ, アメシスト and アメジスト.
_EITHER_VOICING = re.compile("[スズシジ]")


def find(paragraph: Paragraph) -> Iterator[Finding]:
    for match in KATAKANA_RUN.finditer(paragraph.text):
        lead, found = _misspelt(match[0])
        if not found:
            continue
        start, end = match.span()
        margin = _NAME_MARGIN if stands_as_name(paragraph.text, start, end) else 0
        word = paragraph.word_at(end - 1)
        if (word.end > end and word.origin is not Origin.UNKNOWN) or (word.start < start and word.subpos == Sub.PROPER):
            continue  # part of a longer word
        if word.origin is Origin.RESPELLED and word.start <= start:
            margin += _RESPELLED_MARGIN
        if lead > margin:
            best = found[0]
            fixes = [c.word for c in found if c[:2] == best[:2] and c.cost < best.cost + 1]
            rule = "katakana-size" if best.slip == SIZE else "katakana-slip"
            yield mark(rule, paragraph, start + best.start, start + best.end, fixes[:3])


@lru_cache(maxsize=20_000)
def _misspelt(run: str) -> tuple[float, list[Correction]]:
    """How far the best correction leads every innocent reading, and the corrections."""
    if zipf(run) >= 3.2 or len(run) > loanwords.LONGEST:
        return 0, []
    if lexicon.lookup(run):
        return _NAME_MARGIN, _listed_misspelling(run)
    if run in dictionary() or zipf(to_hiragana(run)) >= 3 or loanwords.is_mimetic(run):
        return 0, []
    innocent, parts = loanwords.compound(run)
    if parts and all(len(part) > 2 and zipf(part) >= 3.2 for part in parts) and len(run) > 8:
        return 0, []
    innocent = min(innocent, loanwords.new_word_cost(run), 9.5 - zipf(run) * 1.4 if zipf(run) else 99)
    found = [c for c in loanwords.corrections(run) if c.cost < innocent]
    if not found or found[0].slip <= 2 * VARIANT:
        return 0, []
    typed = run[found[0].start : found[0].end]
    if loanwords.is_listed(typed) and not _listed_misspelling(typed):
        return 0, []
    lead = innocent - found[0].cost
    if found[0].slip > SWAP and (len(typed) < 4 or (parts and min(map(zipf, parts)) > 3.2)):
        lead -= _WEAK_MARGIN
    return lead, found


def _listed_misspelling(run: str) -> list[Correction]:
    """Sudachi lists common misspellings under the right word, just as it lists accepted variants."""
    lexemes = lexicon.lookup(run)
    if not lexemes or len(run) < 4 or any(lexeme.normalised == run for lexeme in lexemes):
        return []
    meant = lexemes[0].normalised
    meant = meant if run.endswith("ー") or zipf(meant) > zipf(meant.rstrip("ー")) else meant.rstrip("ー")
    slip = slip_cost(run, meant)
    if slip == SIZE and zipf(run) > 2.0:
        return []  # an old spelling that is still in use: フイルム
    only_su = _EITHER_VOICING.sub("", run) == _EITHER_VOICING.sub("", meant)
    if (
        slip not in (SIZE, VOICING, SWAP)
        or only_su
        or len(meant) != len(run)
        or zipf(meant) < max(2.5, zipf(run) + 0.8)
    ):
        return []
    return [Correction(0, len(run), meant, slip, slip)]
