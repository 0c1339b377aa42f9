import pytest

from proofreader.engine.japanese.endings import (
    NA_ADJECTIVE,
    NOUN,
    Ending,
    Predicate,
    Register,
    Role,
    conjugate,
    forms_of,
    spellings,
)

READ = Predicate("読む", "五段・マ行")
DO = Predicate("する", "サ変・スル")
EXIST = Predicate("ある", "五段・ラ行")
WATCHING = Predicate("見ている", "一段")
HIGH = Predicate("高い", "形容詞・アウオ段")
RAIN = Predicate("雨", NOUN)
QUIET = Predicate("静か", NA_ADJECTIVE)


@pytest.mark.parametrize(
    ("predicate", "ending", "expected"),
    [
        (READ, Ending(Role.FINAL, True, True, Register.POLITE), "読みませんでした"),
        (READ, Ending(Role.CONJECTURE, True, True, Register.POLITE), "読まなかったでしょう"),
        (READ, Ending(Role.AUXILIARY, negative=True), "読まないで"),
        (READ, Ending(Role.WHEN), "読んだら"),
        (READ, Ending(Role.TE, past=True), None),
        (DO, Ending(Role.PAUSE, negative=True), "せず"),
        (EXIST, Ending(negative=True, past=True), "なかった"),
        (EXIST, Ending(negative=True, register=Register.POLITE), "ありません"),
        (WATCHING, Ending(Role.PAUSE), "見ており"),
        (WATCHING, Ending(Role.PAUSE, negative=True), "見ておらず"),
        (HIGH, Ending(past=True, register=Register.POLITE), "高かったです"),
        (HIGH, Ending(Role.VOLITIONAL), None),
        (RAIN, Ending(Role.ATTRIBUTIVE), "雨の"),
        (QUIET, Ending(Role.ATTRIBUTIVE), "静かな"),
        (RAIN, Ending(Role.NOMINAL), "雨な"),
        (RAIN, Ending(Role.PAUSE, register=Register.WRITTEN), "雨であり"),
        (RAIN, Ending(Role.CONJECTURE), "雨だろう"),
        (RAIN, Ending(Role.IF, negative=True), "雨でなければ"),
        (Predicate("べし", "文語・ベシ"), Ending(), None),
    ],
)
def test_an_ending_is_written(predicate, ending, expected):
    assert conjugate(predicate, ending) == expected


@pytest.mark.parametrize("predicate", [READ, DO, EXIST, WATCHING, HIGH, RAIN, QUIET])
def test_a_form_that_is_read_is_written_the_same(predicate):
    assert len(forms_of(predicate)) > 20
    for text, ending in forms_of(predicate).items():
        assert text in spellings(predicate, ending)
