"""A rare katakana word one edit away from a word that the document uses more often.

This finds typos in names and terms that no dictionary has, and typos that happen to spell other words.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache

from proofreader.engine.checks import Mention
from proofreader.engine.checks.marks import mark_mention
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.models.coinages import KATAKANA_RUN
from proofreader.engine.models.exemptions import is_exempt
from proofreader.engine.models.frequency import zipf
from proofreader.engine.models.kana_costs import VARIANT, edit_cost
from proofreader.engine.models.loanwords import LONGEST, compound, is_listed

# Shorter names are often one kana apart by chance: マリア, マリナ.
_SHORTEST = 5
_RARE, _COMMON = 2.2, 3.2
_LIKELY_TYPO, _ANY_TYPO = 4.7, 5.4


def collect(paragraph: Paragraph, settings: Settings) -> list[Mention]:
    """The key says whether the word could be a typo."""
    runs = (run for run in KATAKANA_RUN.finditer(paragraph.text) if _SHORTEST <= len(run[0]) <= LONGEST)
    return [Mention(zipf(r[0]) < _RARE and not is_exempt(paragraph, *r.span()), *r.span(), r[0]) for r in runs]


def review(mentions: Sequence[tuple[int, Mention]], settings: Settings) -> Iterator[Finding]:
    uses = Counter(mention.text for _, mention in mentions)
    recurring: defaultdict[str, list[str]] = defaultdict(list)
    for word in (word for word, count in uses.items() if count > 1):
        for shape in _shapes(word):
            recurring[shape].append(word)
    for line, mention in mentions if recurring else ():
        typed = mention.text
        if mention.key and uses[typed] < 3:
            near = {word for shape in _shapes(typed) for word in recurring.get(shape, ())}
            meant = [word for word in near if uses[word] >= 2 * uses[typed] and _is_typo(typed, word)]
            if meant:
                best = max(meant, key=lambda word: (uses[word], word))
                yield mark_mention("near-spelling", line, mention, [best], count=uses[best])


@lru_cache(maxsize=20_000)
def _shapes(word: str) -> list[str]:
    """Two words that are one edit apart have one of these in common."""
    return [word, *(word[:at] + word[at + 1 :] for at in range(len(word)))]


@lru_cache(maxsize=5000)
def _is_typo(typed: str, meant: str) -> bool:
    # A longer word is more likely derived (シンガーズ) than mistyped.
    if typed.startswith(meant):
        return False
    # One kana for an unrelated one is a typo only if it makes nonsense, which キロカロリー beside ゼロカロリー is not.
    parts = compound(typed)[1]
    makes_sense = is_listed(typed) or (parts and min(map(zipf, parts)) > _COMMON)
    return 2 * VARIANT < edit_cost(typed, meant) <= (_LIKELY_TYPO if makes_sense else _ANY_TYPO)
