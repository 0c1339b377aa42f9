"""A weekday that does not fall on its date. Where the year is not stated, the rest of the document gives it."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from enum import Enum, auto
from typing import NamedTuple, cast

from proofreader.engine.checks import Mention
from proofreader.engine.checks.desk.dates import year_before
from proofreader.engine.checks.desk.eras import ERA, ERA_YEAR, FIRST_GREGORIAN_YEAR, western_year
from proofreader.engine.checks.marks import as_hint, mark_mention
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.numerals import NUMERAL, value_of
from proofreader.engine.japanese.paragraph import Paragraph

_WEEKDAYS = "月火水木金土日"
_N, _D = f"[{NUMERAL}]", "[0-9０-９]"
has_year_or_day = re.compile(f"[年日/／.-](?<=[{NUMERAL}元].)").search
_WEEKDAY = re.compile(
    f"[（(](?P<bracketed>[{_WEEKDAYS}])(?:曜日?)?(?:[・、,/／]?[祝休]日?)?[）)]"
    f"|(?<=日)[ 　の、]?(?P<spelled>[{_WEEKDAYS}])曜"
)
_DATE_BEFORE = re.compile(
    f"(?<!{_N})(?:(?:(?P<month>{_N}{{1,2}})月 ?)?(?P<day>{_N}{{1,3}})日"
    f"|(?:(?P<year>{_D}{{4}})[/／.-])?(?P<short_month>{_D}{{1,2}})[/／.-](?P<short_day>{_D}{{1,2}}))[ 　]?$"
)
# 3日（土）〜5日（月）: the second day is of the first one's month.
_RUNS_ON = re.compile(r"[^。月]{0,14}[〜～~・、,–-] ?|から|と").fullmatch
_YEAR = re.compile(
    f"(?:(?P<era>{ERA})(?P<number>{ERA_YEAR})|(?<!{_D})(?P<year>[12１２]{_D}{{3}}))"
    f"(?:年(?:(?P<month>{_D}{{1,2}})月(?P<issue>号)?)?|[/／.-](?P<short_month>{_D}{{1,2}})[/／.-]{_D})"
)
_DATELINE_REST = re.compile(r"[\d\s日T:+.Z時分]*(?:発行|更新|公開|配信|掲載|発表|現在|作成)?\s*").fullmatch
_OTHER_YEAR = re.compile("昨年|去年|一昨年|前年|来年|翌年|再来年|当時|年前|同年").search
_HALF_YEAR = 6
# How far back an announcement may still look, in months.
_RECENT = 3
# The calendars of this many years include every possible one.
_CYCLE = range(2000, 2028)
_AGREEING = 3
_RECENT_YEAR = 2000
_REACH = 24


class _Evidence(Enum):
    DATELINE = auto()  # it dates the document
    PASSING = auto()  # it may be any year that the text tells of


class _Year(NamedTuple):
    year: int
    month: int | None
    evidence: _Evidence


class _Day(NamedTuple):
    year: int | None
    month: int
    day: int
    weekday: str
    # Years that its own paragraph names.
    nearby: tuple[int, ...] = ()

    def weekday_in(self, year: int) -> str:
        try:
            return _WEEKDAYS[date(year, self.month, self.day).weekday()]
        except ValueError:
            return ""


def collect(paragraph: Paragraph, settings: Settings) -> list[Mention]:
    text = paragraph.text
    years = [Mention(_year(match), *match.span(), match[0]) for match in _YEAR.finditer(text)]
    nearby = tuple({cast(_Year, year.key).year for year in years})
    return [*years, *_days(text, nearby)]


def _year(match: re.Match[str]) -> _Year:
    year = western_year(match["era"], match["number"]) if match["era"] else int(match["year"])
    month = int(match["month"] or match["short_month"] or 0) or None
    alone = not match.string[: match.start()].strip() and _DATELINE_REST(match.string, match.end())
    return _Year(year, month, _Evidence.DATELINE if month and (alone or match["issue"]) else _Evidence.PASSING)


def _days(text: str, nearby: tuple[int, ...]) -> Iterator[Mention]:
    last, last_end = None, 0
    for named in _WEEKDAY.finditer(text):
        reach = max(0, named.start() - _REACH)
        written = _DATE_BEFORE.search(text, reach, named.start())
        if written is None:
            continue
        month, day = written["month"] or written["short_month"], value_of(written["day"] or written["short_day"])
        year = int(written["year"]) if written["year"] else year_before(text, written.start())
        weekday = named[named.lastgroup or 0]
        if month and (year or not _OTHER_YEAR(text, reach, named.start())):
            last = _Day(year, value_of(month), day, weekday, nearby)
        elif not month and last and day > last.day and _RUNS_ON(text, last_end, written.start()):
            last = last._replace(day=day, weekday=weekday)
        else:
            continue
        last_end = named.end()
        yield Mention(last, *named.span(named.lastgroup or 0), weekday)


def review(mentions: Sequence[tuple[int, Mention]], settings: Settings) -> Iterator[Finding]:
    days = [(line, mention, mention.key) for line, mention in mentions if isinstance(mention.key, _Day)]
    if not days:
        return
    years = {mention.key for _, mention in mentions if isinstance(mention.key, _Year)}
    years |= {_Year(day.year, day.month, _Evidence.DATELINE) for _, _, day in days if day.year}
    undated = {day for _, _, day in days if not day.year}
    likely = {day: _likely_years(day, years) for day in undated}
    mismatched = {day for day in undated if day.weekday not in map(day.weekday_in, (*likely[day], *day.nearby))}
    agreed = _agreed_calendar(undated)
    is_dated = any(year.evidence is _Evidence.DATELINE for year in years)
    for line, mention, day in days:
        if day.year:
            fix = day.weekday_in(day.year)
            if day.year >= FIRST_GREGORIAN_YEAR and fix not in ("", day.weekday):
                yield mark_mention("wrong-weekday", line, mention, [fix], year=day.year, month=day.month, day=day.day)
        elif day in mismatched and not (agreed and day.weekday_in(agreed) == day.weekday):
            year = likely[day][0] if likely[day] and (is_dated or not agreed) else agreed
            if year and (fix := day.weekday_in(year)):
                found = mark_mention("weekday-of-document", line, mention, [fix], month=day.month, day=day.day)
                yield found if is_dated or agreed else as_hint(found)


def _likely_years(day: _Day, years: set[_Year]) -> list[int]:
    """The years that the day may be of, the likeliest first."""
    datelines = sorted(year[:2] for year in years if year.evidence is _Evidence.DATELINE)
    if not datelines:
        latest = max((year.year for year in years), default=0)
        return [latest, latest + 1] if latest >= _RECENT_YEAR else []
    gaps: dict[int, int] = {}
    for year, month in datelines:
        for other in (year - 1, year, year + 1):
            gap = (other - year) * 12 + day.month - (month or day.month)
            if other == year or -_RECENT <= gap <= _HALF_YEAR + _RECENT:
                gaps[other] = min(abs(gap), gaps.get(other, abs(gap)))
    return sorted(gaps, key=gaps.__getitem__)


def _agreed_calendar(days: set[_Day]) -> int | None:
    """A year whose calendar most of the days follow, if they are of one season, and so of one year."""
    distinct = {day._replace(nearby=()) for day in days}
    months = [day.month for day in distinct]
    if len(distinct) < _AGREEING or max(months) - min(months) >= _HALF_YEAR:
        return None
    votes = Counter(year for year in _CYCLE for day in distinct if day.weekday_in(year) == day.weekday)
    year, count = votes.most_common(1)[0] if votes else (None, 0)
    return year if count >= _AGREEING and count > 2 * (len(distinct) - count) else None
