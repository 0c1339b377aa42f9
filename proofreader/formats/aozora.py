"""Aozora Bunko's notation: ｜漢字《かんじ》 for ruby and ［＃…］ for notes."""

import re
from collections.abc import Sequence
from functools import lru_cache

from proofreader.engine.core.addresses import with_addresses
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.engine.core.passages import Passage, RubySpan
from proofreader.engine.japanese.kana import KANJI, is_hiragana
from proofreader.formats.differences import Replacement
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
# Without a bar, the base is the kanji before the reading.
_BASE = re.compile(
    f"(?:[｜|](?P<barred>[^｜|《》]{{1,100}})|(?P<bare>[{KANJI}ヶ]{{1,40}}))《(?P<reading>[^《》]{{1,100}})》"
)
_BRACKETS = Message("A reading cannot hold 《, 》 or ｜.", "ルビの読みに《、》、｜は入れられません。")
_LEGEND_TITLE = "【テキスト中に現れる記号について】"
_LEGEND_WITHIN = 80


def aozora_passages(lines: Sequence[str]) -> list[Passage]:
    passages = list(map(_passage, lines))
    for index in _legend(lines[:_LEGEND_WITHIN]):
        passages[index] = all_hidden(lines[index])
    return passages


@lru_cache(maxsize=100_000)  # The editor asks for every line at each edit.
def _passage(line: str) -> Passage:
    if "《" not in line and "［＃" not in line:
        return with_addresses(Passage(line))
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
    opened = {start for start, _ in hidden}
    passage = with_addresses(Passage(line, tuple(hidden), tuple(span for span in opaque if span[1] in ends)))
    rubies = (
        RubySpan(*match.span("barred" if match["barred"] else "bare"), match["reading"], is_typed=True)
        for match in _BASE.finditer(line)
        if match.start("reading") - 1 in opened
    )
    return passage._replace(rubies=tuple(rubies))


def with_ruby(line: str, ruby: RubySpan, reading: str) -> Replacement:
    """What gives the base this reading, or with an empty one, none. Ruby that is new has no reading yet."""
    if set(reading) & set("《》｜|"):
        raise ProofreaderError(_BRACKETS)
    has_bar = bool(ruby.reading) and line[ruby.start - 1 : ruby.start] in ("｜", "|")
    end = ruby.end + (len(f"《{ruby.reading}》") if ruby.reading else 0)
    base = line[ruby.start : ruby.end]
    if not reading:
        return Replacement(ruby.start - has_bar, end, base)
    is_plain = has_bar or (ruby.reading and is_hiragana(reading))
    return Replacement(ruby.start, end, f"{'' if is_plain else '｜'}{base}《{reading}》")


def _legend(head: Sequence[str]) -> range:
    """The lines of the boxed explanation of the notation that opens a published file."""
    if _LEGEND_TITLE not in head:
        return range(0)
    title = head.index(_LEGEND_TITLE)
    rules = (index for index in range(title, len(head)) if head[index].startswith("-----"))
    return range(title, next(rules, title))
