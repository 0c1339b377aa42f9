from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.checks.desk.eras import era_year, western_year
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings, UserWord
from proofreader.engine.japanese.numerals import value_of, written_like
from proofreader.engine.runner.checker import Checker


def marks(check, text, family):
    return [(f.line, f.text, f.severity.value) for f in check(text) if f.family == family]


def test_a_quotation_may_close_paragraphs_later_but_only_once(check):
    text = "母は言った。「春には帰る。\n畑が心配だから。\nそれまで頼む」\nそして席を立った」"
    assert marks(check, text, "bracket") == [(4, "」", "warning")]


def test_a_label_may_close_a_bracket_of_an_earlier_line(check):
    assert marks(check, "地図を添えた（詳しくは、\n別紙の図2）\n1）駅を出る。", "bracket") == []


def test_a_bracket_far_below_closes_nothing(check):
    text = "地図（別紙を見る。\n" + "\n" * 30 + "ここで終わる）"
    assert [line for line, _, _ in marks(check, text, "bracket")] == [1, 32]


@given(
    st.recursive(
        st.just("春の海"),
        lambda inner: st.builds(
            lambda pair, parts: pair[0] + "と".join(parts) + pair[1],
            st.sampled_from(["「」", "『』", "（）", "【】", "“”"]),
            st.lists(inner, min_size=1, max_size=3),
        ),
        max_leaves=6,
    )
)
def test_brackets_that_nest_are_never_marked(check, text):
    assert marks(check, f"これは{text}です。", "bracket") == []


@given(st.dates(date(1900, 1, 1), date(2099, 12, 31)), st.integers(0, 6))
def test_a_weekday_is_marked_just_when_it_is_wrong(check, day, stated):
    names = "月火水木金土日"
    found = check(f"式は{day.year}年{day.month}月{day.day}日（{names[stated]}）に開く。")
    fixes = [f.suggestions[0].text for f in found if f.family == "date"]
    assert fixes == ([] if stated == day.weekday() else [names[day.weekday()]])


def test_a_year_that_is_only_mentioned_gives_a_hint(check):
    assert marks(check, "2024年の催しを紹介する。\n朝市は7月7日（水）に開く。", "date") == [(2, "水", "hint")]


def test_days_that_agree_with_each_other_outweigh_the_dateline(check):
    text = "2024年6月1日\n日程は7月1日（木）、7月2日（金）、7月9日（金）だった。"
    assert marks(check, text, "date") == []


@given(st.integers(1, 99), st.sampled_from(["7", "７", "十二"]))
def test_a_number_is_read_as_it_was_written(number, model):
    assert value_of(written_like(model, number)) == number


@given(st.integers(1868, 2100))
def test_an_era_year_names_its_western_year(year):
    named = era_year(year, "1")
    assert western_year(named[:2], named[2:]) == year


@given(
    st.lists(
        st.sampled_from(
            [
                *"「」『』（）()“”、。・,.〜 　019２十〇元年月日時分円人を",
                "令和",
                "午後",
                "（金）",
                "たり",
                "決して",
                "夢は",
                "読む",
                "國",
                "问",
                "さん",
                "渡邊",
            ]
        ),
        max_size=14,
    )
)
def test_any_jumble_is_checked_with_offsets_that_fit(check, parts):
    text = "".join(parts)
    assert all(text[f.start : f.end] == f.text for f in check(text))


def test_a_miswritten_compound_that_recurs_is_only_a_hint(check):
    assert marks(check, "荒唐無径な話だ。", "kanji") == [(1, "荒唐無径", "warning")]
    assert {severity for _, _, severity in marks(check, "荒唐無径な話だ。\n荒唐無径な旅だ。", "kanji")} == {"hint"}


def test_a_users_word_is_no_misspelling():
    checker = Checker(Settings(user_words=(UserWord("Langauge"),)))
    assert checker.check([Passage("店の名はLangaugeという。")]) == []


@pytest.mark.parametrize(
    ("text", "fixed"),
    [
        ("彼に白羽の矢が当たらなかった。", "彼に白羽の矢が立たなかった。"),
        ("不正が明るみになれば困る。", "不正が明るみに出れば困る。"),
        ("来賓が申しました。", "来賓がおっしゃいました。"),
        ("キャノン株式会社に勤める。", "キヤノン株式会社に勤める。"),
        ("会場は広くなそうだ。", "会場は広くなさそうだ。"),
        ("昼は絵を描いたり、歌を歌って過ごす。", "昼は絵を描いたり、歌を歌ったりして過ごす。"),
    ],
)
def test_a_fix_keeps_the_sentences_ending(check, text, fixed):
    (found,) = check(text, "typo")
    assert text[: found.start] + found.suggestions[0].text + text[found.end :] == fixed
