import pytest

from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings, UserWord
from proofreader.engine.runner.checker import Checker


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("新作の『ファルゼリオン』で遊ぶ。", "ファルゼリオン"),
        ("日本酒「蒼凛」を味わう。", "蒼凛"),
        ("「ふわぽろん」という名のパンだ。", "ふわぽろん"),
        ("今年からFlowZentraを使う。", "FlowZentra"),
    ],
)
def test_a_coinage_is_marked_whole_and_is_no_typo(check, text, word):
    assert [(f.kind, f.text) for f in check(text)] == [("unknown", word)]


@pytest.mark.parametrize(
    "text",
    [
        "ヒレステーキとロゼシャンパンを頼む。",
        "駅前の牛丼屋に入る。",
        "「あばたもえくぼ」とはよく言ったものだ。",
        "東京都港区に住む辻口氏に聞いた。",
        "機械のしくみを学ぶ。",
        "資料は https://example.com/Zorvantiq にある。",
        "GitHubとYouTubeを使う。",
    ],
)
def test_known_words_and_their_compounds_are_left_alone(check, text):
    assert check(text, "unknown") == []


def test_a_recurring_word_carries_its_count(check):
    findings = check("ファルゼリオンを買った。\nファルゼリオンは面白い。", "unknown")
    assert [(f.group, f.count) for f in findings] == [("ファルゼリオン", 2)] * 2


def test_the_user_dictionary_makes_a_word_known():
    checker = Checker(Settings(user_words=(UserWord("ファルゼリオン"),)))
    assert checker.check([Passage("ファルゼリオンを買った。")]) == []


@pytest.mark.parametrize(
    "text",
    [
        "春が待ち遠しい。（スタジオ・ファルゼリオン）",
        "写真／ファルゼリオン",
        "新作はFZ（ファルゼリオン）だ。",
        "彼はプレーヤーオブザウィークに選ばれた。",
    ],
)
def test_credits_readings_and_english_phrases_are_left_alone(check, text):
    assert check(text, "unknown") == []


def test_a_parenthesis_inside_a_sentence_is_still_read(check):
    assert [f.text for f in check("新作（ファルゼリオン）を買った。", "unknown")] == ["ファルゼリオン"]
