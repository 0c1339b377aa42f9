import pytest

from proofreader.engine.japanese.endings import (
    NA_ADJECTIVE,
    NOUN,
    Ending,
    Link,
    Politeness,
    Predicate,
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
        (READ, Ending(Link.FINAL, True, True, Politeness.POLITE), "読みませんでした"),
        (READ, Ending(Link.CONJECTURE, True, True, Politeness.POLITE), "読まなかったでしょう"),
        (READ, Ending(Link.AUXILIARY, negative=True), "読まないで"),
        (READ, Ending(Link.WHEN), "読んだら"),
        (READ, Ending(Link.TE, past=True), None),
        (DO, Ending(Link.PAUSE, negative=True), "せず"),
        (EXIST, Ending(negative=True, past=True), "なかった"),
        (EXIST, Ending(negative=True, politeness=Politeness.POLITE), "ありません"),
        (WATCHING, Ending(Link.PAUSE), "見ており"),
        (WATCHING, Ending(Link.PAUSE, negative=True), "見ておらず"),
        (HIGH, Ending(past=True, politeness=Politeness.POLITE), "高かったです"),
        (HIGH, Ending(Link.VOLITIONAL), None),
        (RAIN, Ending(Link.ATTRIBUTIVE), "雨の"),
        (QUIET, Ending(Link.ATTRIBUTIVE), "静かな"),
        (RAIN, Ending(Link.NOMINAL), "雨な"),
        (RAIN, Ending(Link.PAUSE, politeness=Politeness.WRITTEN), "雨であり"),
        (RAIN, Ending(Link.CONJECTURE), "雨だろう"),
        (RAIN, Ending(Link.IF, negative=True), "雨でなければ"),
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
