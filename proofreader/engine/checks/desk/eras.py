"""The eras since Japan took up the Gregorian calendar."""

from datetime import date
from itertools import pairwise

from proofreader.engine.japanese.numerals import NUMERAL, value_of, written_like

# Meiji began under the old calendar, so only its year counts.
_FIRST_DAYS = {
    "明治": date(1868, 1, 1),
    "大正": date(1912, 7, 30),
    "昭和": date(1926, 12, 25),
    "平成": date(1989, 1, 8),
    "令和": date(2019, 5, 1),
}
_LAST_DAYS = {era: _FIRST_DAYS[following] for era, following in pairwise(_FIRST_DAYS)}
_LAST_DAYS["平成"], _LAST_DAYS["昭和"] = date(2019, 4, 30), date(1989, 1, 7)
FIRST_GREGORIAN_YEAR = 1873
ERA = "|".join(_FIRST_DAYS)
ERA_YEAR = f"元|[{NUMERAL}]{{1,3}}"


def western_year(era: str, numeral: str) -> int:
    return _FIRST_DAYS[era].year + value_of(numeral) - 1


def is_within(era: str, year: int, month: int | None, day: int | None) -> bool:
    """Whether the era holds any part of the year, month or day."""
    stated = tuple(part for part in (year, month, day) if part)
    first, last = (bound.timetuple()[: len(stated)] for bound in (_FIRST_DAYS[era], _LAST_DAYS.get(era, date.max)))
    return first <= stated <= last


def era_year(year: int, model: str, month: int | None = None, day: int | None = None, preferred: str = "") -> str:
    """令和3 for 2021, with its number written like `model`. Empty before Meiji."""
    eras = [era for era in _FIRST_DAYS if is_within(era, year, month, day)]
    if not eras:
        return ""
    era = preferred if preferred in eras else eras[-1]
    number = year - _FIRST_DAYS[era].year + 1
    return era + ("元" if number == 1 else written_like(model, number))
