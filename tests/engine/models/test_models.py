import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.register import is_prose
from proofreader.engine.models import loanwords
from proofreader.engine.models.frequency import zipf
from proofreader.engine.models.homophones import homophones
from proofreader.engine.models.kana_costs import SIZE, SWAP, VARIANT, VOICING, slip_cost
from proofreader.engine.models.mends import SWAP as SWAPPED
from proofreader.engine.models.mends import mend_between
from proofreader.engine.models.tagger import REACH, tagger
from proofreader.engine.models.trial import Trial


def test_frequency_orders_words_and_ignores_width():
    assert zipf("時間") > zipf("黄昏") > zipf("ゾルヴァンチク") == 0
    assert zipf("Ｗｅｂ") == zipf("web") > 0


def test_homophones_leave_out_other_spellings_of_the_word():
    assert "機械" in homophones("機会", "キカイ")
    assert "分かる" not in homophones("わかる", "ワカル")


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
def test_slips_cost_by_kind(typed, meant, cost):
    assert slip_cost(typed, meant) == cost


def test_a_compound_divides_into_its_words():
    assert loanwords.compound("ホテルロビー")[1] == ("ホテル", "ロビー")


@given(st.text("あいう", max_size=6), st.text("あいう", max_size=6))
def test_a_mend_turns_the_wrong_text_into_the_right_one(wrong, right):
    at, (removed, inserted) = mend_between(wrong, right)
    inserted = wrong[at : at + removed][::-1] if inserted == SWAPPED else inserted
    assert wrong[:at] + inserted + wrong[at + removed :] == right


def test_a_trial_prefers_the_particle_that_fits(checker):
    paragraph = checker.read(Passage("毎晩、本に読みます。"))
    assert Trial(paragraph, 4, 5).ranked(["が", "を", "へ"])[0] == "を"


def test_the_tagger_points_at_the_slip_and_names_its_mend(checker):
    text = "資料はあとで送りす。"
    offsets, odds, states = tagger().read(checker.read(Passage(text)).words)
    at = odds.argmax()
    assert (offsets[at], tagger().mends(states[at], 1)[0][0]) == (text.index("す"), (0, "ま"))


def test_the_tagger_takes_each_hiragana_and_each_other_run_as_a_step(checker):
    words = checker.read(Passage("新しいホテルを𠮷田が予約した。")).words
    assert tagger().read(words[:3]).offsets.tolist() == [0, 1, 2, 3, 6]
    assert tagger().read(words[-3:]).offsets.tolist() == [12, 13, 14]


def test_the_tagger_doubts_a_dropped_particle_less_in_speech(checker):
    words = checker.read(Passage("昨日は図書館で本読みました。")).words
    assert tagger().read(words, [(0, words[-1].end)]).odds.max() < tagger().read(words).odds.max()


def test_the_tagger_sees_no_further_than_its_reach(checker):
    words = checker.read(Passage("今日は朝から雨が降っています。" * 4)).words
    whole, part = (tagger().read(some).odds for some in (words, words[:-5]))
    assert part[:-REACH] == pytest.approx(whole[: len(part) - REACH], abs=1e-3)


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
