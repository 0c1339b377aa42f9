"""Aozora Bunko's notation: ｜漢字《かんじ》 for ruby and ［＃…］ for notes."""

import re
from collections.abc import Sequence
from functools import lru_cache

from proofreader.engine.core.addresses import with_addresses
from proofreader.engine.core.passages import Passage
from proofreader.formats.markup import all_hidden, markup_spans

_NOTE = "［＃(?:[^［］]|［[^［］]{0,200}］){0,400}+］"
_MARKUP = re.compile(
    # The bar is markup only where a reading follows; elsewhere it separates columns.
    "(?P<hidden_bar>[｜|])(?=[^｜|《》]{1,100}《[^《》]{1,100}》)"
    "|(?P<hidden_stress>《《)(?=[^《》]{1,100}》》)|(?P<hidden_stress_end>》》)"
    # 《》 also enclose titles and quotations. Without a bar, only kana right after a word in another script is ruby.
    r"|(?<=[^\W_ぁ-ゖァ-ヴー]|］)(?P<hidden_reading>《[ぁ-ヿ／″＼ 　]{1,40}》)"
    f"|(?P<opaque_missing_kanji>※)(?=［＃)|(?P<hidden_note>{_NOTE})"
)
_BARRED_READING = re.compile("[｜|][^｜|《》]{1,100}(《[^《》]{1,100}》)")
_LEGEND_TITLE = "【テキスト中に現れる記号について】"
_LEGEND_WITHIN = 80


def aozora_passages(lines: Sequence[str]) -> list[Passage]:
    passages = [_passage(line) if "《" in line or "［＃" in line else with_addresses(Passage(line)) for line in lines]
    for index in _legend(lines[:_LEGEND_WITHIN]):
        passages[index] = all_hidden(lines[index])
    return passages


@lru_cache(maxsize=20_000)
def _passage(line: str) -> Passage:
    marked, opaque = markup_spans(line, _MARKUP)
    starts = {start for start, _ in marked}
    readings = {match.span(1) for match in _BARRED_READING.finditer(line) if match.start() in starts}
    hidden = []
    reached = 0
    for start, end in sorted({*marked, *readings}, key=lambda span: (span[0], -span[1])):
        if start >= reached:
            hidden.append((start, end))
            reached = end
    ends = {start: end for start, end in hidden if line[start] == "［"}
    return with_addresses(Passage(line, tuple(hidden), tuple(span for span in opaque if span[1] in ends)))


def _legend(head: Sequence[str]) -> range:
    """The lines of the boxed explanation of the notation that opens a published file."""
    if _LEGEND_TITLE not in head:
        return range(0)
    title = head.index(_LEGEND_TITLE)
    rules = (index for index in range(title, len(head)) if head[index].startswith("-----"))
    return range(title, next(rules, title))
