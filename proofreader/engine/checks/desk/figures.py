"""Numbers that are grouped wrongly, typed in two widths, ranged backwards or given the wrong counter."""

import re
from collections.abc import Iterator
from functools import cache

from proofreader.engine.checks.marks import mark
from proofreader.engine.core.findings import Finding
from proofreader.engine.core.locations import read_table
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.kana import to_full_width, to_half_width
from proofreader.engine.japanese.numerals import NUMERAL, written_like
from proofreader.engine.japanese.paragraph import Paragraph
from proofreader.engine.japanese.tags import Pos, Sub
from proofreader.engine.models.exemptions import is_exempt

_D = "[0-9０-９]"
has_number = re.compile(f"[{NUMERAL}]").search
_NUMBER = re.compile(f"{_D}+(?:[,，.．]{_D}+)*")
_AMOUNT_UNIT = re.compile(
    " ?(?:[万億兆円人名件個台冊枚本部社店戸棟票点頭羽匹歩食席室字語]|ドル|ユーロ|ウォン"
    "|トン|キロ|メートル|グラム|世帯|時間|km|kg|kcal|m|g)"
)
_WELL_GROUPED = re.compile(r"[0-9]{1,3}(?:,[0-9]{3})+(?:\.[0-9]+)?").fullmatch
_DOT_FOR_COMMA = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{2}0").fullmatch
_RATE = re.compile("為替|レート|ドル|ユーロ|単価|あたり|当たり").search
_RANGE_UNIT = (
    "歳|才|代|人|名|円|万円|個|回|件|分|秒|時間|日間|週間|年間|[かカヶ]月|年"
    "|ページ|センチ|キロ|グラム|メートル|cm|kg|km|g|％|%"
)
_RANGE_REST = re.compile(
    f"(?P<unit>{_RANGE_UNIT})?(?:[〜～]|(?P<spelled>から))(?P<last>{_D}+(?:[,，]{_D}{{3}})*)(?P<last_unit>{_RANGE_UNIT})(?(spelled)まで)"
)
_DAY_RANGE = re.compile(
    f"(?P<month>{_D}{{1,2}})月(?P<first>{_D}{{1,2}})日(?:[（(].{{1,3}}[）)])?(?:[〜～]|から)(?P=month)月(?P<last>{_D}{{1,2}})日"
)
# A fall, or a count backwards, runs from the greater number.
_DESCENT = re.compile(
    "紀元前|前[0-9０-９]|B\\.?C|[0-9０-９年]前|[下減落縮絞遡戻低削短痩]|さかのぼ|やせ|ダウン|カウント|値引|割引|マイナス|[−▲△]"
).search
_PART_OF_MORE = "万億千百年月時分.．:：/／-第"
_AFTER_COUNT = ("も", "ほど", "ずつ", "だけ", "しか", "ばかり")
_YEAR_DIGITS = 4
_COUNTED = re.compile(f"[{NUMERAL}百千数]+(?P<counter>[人名匹頭羽冊台枚本軒着足隻機杯通輪棟艘句首基両膳丁])")


def find(paragraph: Paragraph, settings: Settings) -> Iterator[Finding]:
    text = paragraph.text
    for number in _NUMBER.finditer(text):
        for finding in filter(None, (_grouping(number) or _width(number), _range(number))):
            if not is_exempt(paragraph, finding.start, finding.end):
                yield finding
    for days in _DAY_RANGE.finditer(text) if "日" in text else ():
        if int(days["first"]) > int(days["last"]) and not _DESCENT(text):
            yield mark("reversed-range", text, days.span())
    for counted in _COUNTED.finditer(text):
        yield from _counter(paragraph, counted)


def _grouping(number: re.Match[str]) -> Finding | None:
    if number[0].isdigit():
        return None
    text, typed = number.string, to_half_width(number[0])
    unit = _AMOUNT_UNIT.match(text, number.end())
    if not (unit or text.endswith(("¥", "￥"), 0, number.start())) or _WELL_GROUPED(typed):
        return None
    if "," not in typed:
        is_price = unit and unit[0].endswith("円") and _DOT_FOR_COMMA(typed) and not _RATE(text)
        return mark("digit-grouping", text, number.span(), [_regrouped(number[0])]) if is_price else None
    groups = typed.split(",")
    if "." in typed or _is_series(groups):
        return None
    # With a digit too few, the amount itself may be wrong.
    return mark("digit-grouping", text, number.span(), [_regrouped(number[0])] * (len(groups[-1]) >= 3))


def _is_series(groups: list[str]) -> bool:
    """1,2,5本 lists numbers, and 12,13人 or 20,30人 is a rough one."""
    if any(group.startswith("0") or len(group) > 2 for group in groups):
        return False
    return len(groups) > 2 or len(groups[0]) == len(groups[1]) == 1 or int(groups[1]) - int(groups[0]) in (1, 5, 10)


def _regrouped(typed: str) -> str:
    return written_like(typed[0], f"{int(re.sub('[,，.．]', '', typed)):,}")


def _width(number: re.Match[str]) -> Finding | None:
    typed = number[0]
    if typed.isascii() or not typed.isdigit() or typed == to_full_width(typed):
        return None
    return mark("digits-of-two-widths", number.string, number.span(), [to_half_width(typed), to_full_width(typed)])


def _range(number: re.Match[str]) -> Finding | None:
    text, start = number.string, number.start()
    rest = _RANGE_REST.match(text, number.end())
    if rest is None or rest["unit"] not in (None, rest["last_unit"]) or text.endswith(tuple(_PART_OF_MORE), 0, start):
        return None
    first, last = (to_half_width(typed).replace(",", "") for typed in (number[0], rest["last"]))
    if not first.isdigit() or int(first) <= int(last) or _DESCENT(text):
        return None
    # 1998〜99年 is short for two years; 5000〜1万円 changes its unit; 昭和60〜2年 and 50分〜10分 may wrap round.
    is_years = len(first) == len(last) == _YEAR_DIGITS
    if (rest["last_unit"] == "年" and not is_years) or (rest["last_unit"] == "万円" and not rest["unit"]):
        return None
    swapped = rest["last"] + text[number.end() : rest.start("last")] + number[0] + text[rest.end("last") : rest.end()]
    return mark("reversed-range", text, (start, rest.end()), [swapped])


@cache
def _counters() -> dict[str, list[str]]:
    return {noun: counters.split() for counters, nouns in read_table("desk/counters.tsv") for noun in nouns.split()}


def _ends_phrase(paragraph: Paragraph, end: int) -> bool:
    """False where the count belongs to something else: 三人で探す, 三人乗り, 三人の子."""
    if end == len(paragraph.text):
        return True
    word = paragraph.word_at(end)
    is_clear = word.pos in (Pos.VERB, Pos.SYMBOL) or word.subpos == Sub.SURU_NOUN or word.text in _AFTER_COUNT
    return word.start == end and is_clear and word.text != "乗り"


def _counter(paragraph: Paragraph, counted: re.Match[str]) -> Iterator[Finding]:
    text, words = paragraph.text, paragraph.words
    before, after = paragraph.word_index(counted.start()) - 2, paragraph.word_index(counted.end() - 1) + 2
    if before >= 0 and words[before + 1].text in ("が", "を") and _ends_phrase(paragraph, counted.end()):
        noun = words[before]
    elif text.startswith("の", counted.end()) and after + 1 < len(words) and words[after + 1].pos != Pos.NOUN:
        # 三人の犬 is the dog of three people.
        if counted["counter"] in "人名軒" or words[after + 1].text == "の":
            return
        noun = words[after]
    else:
        return
    fitting = _counters().get(noun.text)
    if fitting and counted["counter"] not in fitting and not text.startswith("一人", counted.start()):
        fix = counted[0][:-1] + fitting[0]
        yield mark("wrong-counter", text, counted.span(), [fix], noun=noun.text, counter=fitting[0])
