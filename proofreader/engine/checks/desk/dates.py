"""Dates and times that cannot be, and eras that disagree with their Western years."""

import calendar
import re
from collections.abc import Iterator

from proofreader.engine.checks.desk.eras import ERA, ERA_YEAR, FIRST_GREGORIAN_YEAR, era_year, is_within, western_year
from proofreader.engine.checks.marks import as_hint, mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.numerals import NUMERAL, value_of, written_like
from proofreader.engine.japanese.paragraph import Paragraph

_N = f"[{NUMERAL}]"
_WESTERN = "[12１２一二][0-9０-９〇一二三四五六七八九]{3}"
has_date = re.compile(f"[年月時](?<=[{NUMERAL}元）)].)").search
_DAY = re.compile(f"(?P<month>{_N}{{1,3}})月(?P<day>{_N}{{1,3}})日(?![間分目])")
_YEAR_BEFORE = re.compile(
    f"(?:(?P<era>{ERA})(?P<number>{ERA_YEAR})|(?<!{_N})(?P<year>{_WESTERN}))年(?:[（(].{{3,8}}[）)])?$"
)
# Every month of the old calendar may have thirty days.
_OLD_CALENDAR = re.compile(
    f"旧暦|陰暦|閏|[一-鿿]{{2}}(?<!{ERA})(?<!{_N})(?:元|{_N}{{1,2}})年|(?<!{_N})(?:1[0-7][0-9]|18[0-6]|[4-9][0-9])[0-9]年"
    "|明治(?:元|[1-5一二三四五])年|懲役|禁[錮固]"
)
_DENIED = re.compile(
    "[」』]|.{0,12}(?:存在しな|存在しませ|ありえな|あり得な|無効|不正|架空)|(?:は|なんて|など)(?:ない|ありませ)"
)
_TIME = re.compile(
    f"(?P<half>午[前後])?(?<!{_N})(?P<hour>{_N}{{1,3}})時(?![間代期点的限])(?:(?P<minute>{_N}{{1,3}})分(?!間))?"
)
_IN_ERA = re.compile(
    f"(?P<era>{ERA})(?P<number>{ERA_YEAR})年(?P<fiscal>度)?(?:(?P<month>{_N}{{1,2}})月(?:(?P<day>{_N}{{1,3}})日)?)?"
)
_ERA_PART, _YEAR_PART = f"(?P<era>{ERA})(?P<number>{ERA_YEAR})", f"(?<!{_N})(?P<year>{_WESTERN})"
_GLOSSED = (
    re.compile(f"{_ERA_PART}(?:年度?)?[（(](?:西暦)?{_YEAR_PART}(?:年度?)?[）)]"),
    re.compile(f"{_YEAR_PART}(?:年度?)?[（(]{_ERA_PART}(?:年度?)?[）)]"),
)
_has_era = re.compile(ERA).search
_LEAP_YEAR = 2000
_OLD_MONTH = 30
# Listings count on past midnight, up to six in the morning.
_LATEST_HOUR = 30
_NOON = 12
_MINUTES = 60
# 昭和100年 names an anniversary.
_CENTURY = 100
_REACH = 24


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    text = paragraph.text
    if "日" in text:
        yield from _days(text)
    if "時" in text:
        yield from _times(text)
    if _has_era(text):
        yield from _glosses(text)
        yield from _eras(text)


def year_before(text: str, at: int) -> int | None:
    """The year that is written just before a month."""
    found = _YEAR_BEFORE.search(text, max(0, at - _REACH), at)
    if found is None:
        return None
    return western_year(found["era"], found["number"]) if found["era"] else value_of(found["year"])


def _days(text: str) -> Iterator[Finding]:
    for match in _DAY.finditer(text):
        month, day = value_of(match["month"]), value_of(match["day"])
        year = year_before(text, match.start())
        length = calendar.monthrange(year or _LEAP_YEAR, month)[1] if 1 <= month <= 12 else 0
        if 1 <= day <= length or _DENIED.match(text, match.end()):
            continue
        is_old = year < FIRST_GREGORIAN_YEAR if year else _OLD_CALENDAR.search(text)
        # In kanji, 一二月 and 二三日 may be "one or two months" and "two or three days".
        if not (is_old and day <= _OLD_MONTH) and "旧暦" not in text and (length or match["month"].isdigit()):
            yield mark("impossible-date", text, match.span())


def _times(text: str) -> Iterator[Finding]:
    for match in _TIME.finditer(text):
        hour, minute = value_of(match["hour"]), value_of(match["minute"] or "0")
        is_clock = match["half"] or match["minute"]
        # 五六分 is "five or six minutes".
        if minute >= _MINUTES and (match["minute"].isdigit() or match["minute"][1] == "十"):
            yield mark("impossible-time", text, (match.start("minute"), match.end()))
        elif is_clock and hour > _LATEST_HOUR and match["hour"].isdigit():
            yield mark("impossible-time", text, match.span())
        elif match["half"] and _NOON < hour < 2 * _NOON and match["hour"].isdigit():
            fixes = [f"午後{written_like(match['hour'], hour - _NOON)}時", f"{match['hour']}時"]
            yield mark("hour-with-half-day", text, (match.start(), match.end("hour") + 1), fixes)


def _glosses(text: str) -> Iterator[Finding]:
    for match in (match for pattern in _GLOSSED for match in pattern.finditer(text)):
        meant, stated = western_year(match["era"], match["number"]), value_of(match["year"])
        # The old calendar's last month ran into the next Western year.
        if meant == stated or (meant < FIRST_GREGORIAN_YEAR and stated == meant + 1):
            continue
        start, end = match.span()
        fixes = [text[start : match.start("year")] + written_like(match["year"], meant) + text[match.end("year") : end]]
        if in_era := era_year(stated, match["number"], preferred=match["era"]):
            other = text[start : match.start("era")] + in_era + text[match.end("number") : end]
            # What stands in brackets was worked out from what stands before them.
            fixes.insert(match.start("era") == start, other)
        yield mark("era-and-year", text, (start, end), fixes, era=match["era"] + match["number"], year=meant)


def _eras(text: str) -> Iterator[Finding]:
    for match in _IN_ERA.finditer(text):
        year = western_year(match["era"], match["number"])
        month, day = (value_of(match[part]) if match[part] else None for part in ("month", "day"))
        if is_within(match["era"], year, month, day) or not 0 < value_of(match["number"]) < _CENTURY:
            continue
        if in_era := era_year(year, match["number"], month, day):
            fixes = [f"{in_era}年", f"{written_like(match['number'], year)}年"]
            found = mark("year-outside-era", text, (match.start(), match.end("number") + 1), fixes, era=match["era"])
            # Plans that were drawn up before a change of era count on in the old one.
            yield as_hint(found) if match["fiscal"] or str(year) in text else found
