import pytest

from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.register import is_prose
from proofreader.engine.models import loanwords
from proofreader.engine.models.edit_scorer import EditScorer
from proofreader.engine.models.frequency import zipf
from proofreader.engine.models.kana_costs import SIZE, SWAP, VARIANT, VOICING, edit_cost


def test_frequency_orders_words_and_ignores_width():
    assert zipf("時間") > zipf("黄昏") > zipf("ゾルヴァンチク") == 0
    assert zipf("Ｗｅｂ") == zipf("web") > 0


@pytest.mark.parametrize(
    ("typed", "meant", "cost"),
    [
        ("シヤツ", "シャツ", SIZE),
        ("テスド", "テスト", VOICING),
        ("ホルテ", "ホテル", SWAP),
        ("ヴァイオリン", "バイオリン", VARIANT),
        ("メーク", "メイク", VARIANT),
        ("ホテル", "ホテル", 0),
    ],
)
def test_typos_cost_by_kind(typed, meant, cost):
    assert edit_cost(typed, meant) == cost


def test_a_compound_divides_into_its_words():
    assert loanwords.compound("ホテルロビー")[1] == ("ホテル", "ロビー")


def test_a_trial_prefers_the_particle_that_fits(checker):
    paragraph = checker.read(Passage("毎晩、本に読みます。"))
    assert EditScorer(paragraph, 4, 5).ranked(["が", "を", "へ"])[0] == "を"


@pytest.mark.parametrize(
    ("text", "prose"),
    [
        ("会議は三時に始まります。", True),
        ("会議は三時からなんですよね。", False),
        ("新作が登場！", False),
        ("「始まります。」", False),
    ],
)
def test_prose_is_told_from_speech_and_headlines(checker, text, prose):
    assert is_prose(checker.read(Passage(text)), 2) is prose
