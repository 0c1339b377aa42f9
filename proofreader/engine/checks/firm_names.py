"""One firm written two ways in a document: another spelling, or 株式会社 on the other side."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple, cast

from proofreader.engine.checks import Mention
from proofreader.engine.checks.marks import at_mention, mark, words_of
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese import lexicon
from proofreader.engine.japanese.kana import has_kanji, to_katakana
from proofreader.engine.japanese.name_spans import name_spans, trades
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.japanese.words import Origin

_SHORTEST_BARE = 3
_V_SOUNDS = {"ヴァ": "バ", "ヴィ": "ビ", "ヴェ": "ベ", "ヴォ": "ボ", "ヴ": "ブ"}
_V_SOUND = re.compile("|".join(_V_SOUNDS))
# Inside a name ー may be all that tells two firms apart (ビル, ビール).
_OPTIONAL = re.compile("[・\\s]|(?<=...)ー(?![ァ-ヺ])")


class _Firm(NamedTuple):
    """A name without its legal form, and that form where it was written."""

    core: str
    before: str = ""
    after: str = ""
    # Nothing shows that it is a firm, so it counts only if the document has that firm elsewhere.
    bare: bool = False


class _Place(NamedTuple):
    line: int
    mention: Mention
    firm: _Firm


def collect(paragraph: Paragraph, settings: Settings) -> list[Mention]:
    mentions = []
    covered: set[int] = set()
    for start, end, _ in name_spans(paragraph.text, paragraph.words):
        text = paragraph.text[start:end]
        before = next((form for form in _legal_forms() if text.startswith(form)), "")
        after = "" if before else next((form for form in _legal_forms() if text.endswith(form)), "")
        mentions.append(Mention(_Firm(text[len(before) : len(text) - len(after)], before, after), start, end, text))
        covered.update(range(start, end))
    endings, words = _endings(), paragraph.words
    bare = [
        (word.start, word.end)
        for word in words
        if (word.subpos == Sub.PROPER or word.origin is Origin.UNKNOWN) and len(word.text) >= _SHORTEST_BARE
    ]
    bare += [(word.start, last.end) for word, last in pairwise(words) if last.text in endings and word.pos == Pos.NOUN]
    for start, end in bare:
        if start not in covered:
            mentions.append(Mention(_Firm(paragraph.text[start:end], bare=True), start, end, paragraph.text[start:end]))
    return mentions


def review(mentions: Sequence[tuple[int, Mention]], settings: Settings) -> Iterator[Finding]:
    places = [_Place(line, mention, cast(_Firm, mention.key)) for line, mention in mentions]
    named = {_folded(place.firm.core) for place in places if not place.firm.bare}
    if not named:
        return
    firm_of = _firms(named)
    firms: defaultdict[str, list[_Place]] = defaultdict(list)
    for place in places:
        if firm := firm_of.get(_folded(place.firm.core)):
            firms[firm].append(place)
    for firm, written in firms.items():
        yield from _spellings(firm, written)
        yield from _sides(firm, written)


@cache
def _legal_forms() -> list[str]:
    return sorted(trades()["legal"], key=len, reverse=True)


@cache
def _endings() -> frozenset[str]:
    return trades()["kind"] | trades()["dish"]


@cache
def _alike() -> dict[int, int]:
    return {ord(pair[0]): ord(pair[1]) for pair in words_of("firm-spelling", "alike")}


@lru_cache(maxsize=20_000)
def _folded(name: str) -> str:
    """The name without the differences that its owner would still recognise it through."""
    kana = to_katakana(unicodedata.normalize("NFKC", name).casefold())
    return _OPTIONAL.sub("", _V_SOUND.sub(lambda sound: _V_SOUNDS[sound[0]], kana)).translate(_alike())


def _firms(names: set[str]) -> dict[str, str]:
    """The firm of each folded name. A name partly in kana joins the one name in kanji that reads the same."""
    firm_of = {name: name for name in names}
    by_reading: defaultdict[str, list[str]] = defaultdict(list)
    for name in sorted(names) if len(names) > 1 else ():
        reading = "".join(unit.reading if has_kanji(unit.text) else unit.text for unit in lexicon.split(name))
        by_reading[_folded(reading)].append(name)
    for group in by_reading.values():
        for name in group:
            kanji = set(filter(has_kanji, name))
            # 伊藤商事 and 伊東商事 may well be two firms.
            fuller = [other for other in group if kanji < set(filter(has_kanji, other))]
            if len(fuller) == 1:
                firm_of[name] = fuller[0]
    return firm_of


def _spellings(firm: str, places: Sequence[_Place]) -> Iterator[Finding]:
    counts = Counter(place.firm.core for place in places)
    # The spelling beside 株式会社 is likelier to have been looked up.
    official = {place.firm.core for place in places if place.firm.before or place.firm.after}
    usual = max(counts, key=lambda core: (core in official, counts[core]))
    for place in places:
        core = place.firm.core
        if core != usual:
            start = len(place.firm.before)
            yield _finding("firm-spelling", firm, place, (start, start + len(core)), usual, counts[usual])


def _sides(firm: str, places: Sequence[_Place]) -> Iterator[Finding]:
    formal = [place for place in places if place.firm.before or place.firm.after]
    counts = Counter((place.firm.before + place.firm.after, bool(place.firm.before)) for place in formal)
    usual = {form: leads for (form, leads), _ in reversed(counts.most_common())}
    for place in formal:
        core, before, after, _ = place.firm
        form = before + after
        if bool(before) != usual[form]:
            span = (0, len(place.mention.text))
            yield _finding("firm-legal-form", firm, place, span, after + core + before, counts[form, usual[form]])


def _finding(rule: str, firm: str, place: _Place, span: tuple[int, int], usual: str, count: int) -> Finding:
    found = mark(rule, place.mention.text, span, [usual], count=count)
    return at_mention(found, place.line, place.mention, f"{rule}:{firm}")
