import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.findings import Kind
from proofreader.engine.core.passages import Passage
from proofreader.engine.runner.checker import Checker

FIRST = "港の近くで祖父の代から続けてきた小さな造船所は木の漁船を直す仕事が年ごとに減って長く"
SECOND = (
    "町の人たちが遊覧船として使う案を持ち込んでくれたおかげで若い職人をもう一度雇い入れる見通しがようやく立ちました。"
)


def marks(check, text):
    return [(f.rule, f.text, [s.text for s in f.suggestions]) for f in check(text, Kind.STYLE)]


@pytest.mark.parametrize(
    ("joint", "suggestions"),
    [
        ("苦しんだけれど、", ["苦しみました。しかし、", "苦しみました。"]),
        ("苦しみましたが、", ["苦しみました。", "苦しみました。しかし、"]),
        ("苦しんだので、", ["苦しみました。そのため、"]),
        # With no new topic after it, the clause may belong to a longer phrase.
        ("苦しんで、", []),
    ],
)
def test_a_long_sentence_is_split_in_its_own_register(check, joint, suggestions):
    assert marks(check, FIRST + joint + SECOND) == [("long-sentence", joint, suggestions)]


def test_quoted_words_count_for_nothing(check):
    assert marks(check, f"彼は「{FIRST}苦しんだが、{SECOND}高いが、安いが、買う」と話した。") == []


def test_compound_particles_are_no_clauses(check):
    assert marks(check, "雨にもかかわらず、去年に比べ、客に対し、店は値を下げた。") == []


def test_the_minority_register_is_marked_across_lines(check):
    findings = check("見出し\n海は青い。\n山は高いのです。\n川は長い。空は広いですか。\n道は続く。", Kind.STYLE)
    assert [(f.line, f.text, [s.text for s in f.suggestions], f.count) for f in findings] == [
        (3, "のです", ["のだ"], 2),
        (4, "広いです", [], 2),
    ]
    assert findings[0].message.en.startswith("3 of the 5 sentences")


@pytest.mark.parametrize(
    "ending", ["おめとでうございます", "仕上げてています", "ありがとうございます", "ごちそうさまでした"]
)
def test_a_garbled_ending_or_a_greeting_has_no_register(check, ending):
    assert marks(check, f"海は青い。山は高い。{ending}。") == []


@pytest.mark.parametrize("ending", ["歩きまする", "食べてるる", "すごいーー", "行ってみようかな"])
def test_a_scrap_or_a_musing_is_not_plain_style(check, ending):
    assert marks(check, f"海は青いです。山は高いです。{ending}。") == []


def test_a_mark_with_no_rewrite_covers_the_whole_predicate(check):
    assert marks(check, "海は青い。山は高い。ごみは拾いましょう。") == [("polite-among-plain", "拾いましょう", [])]


def test_iru_is_conjugated_as_the_verb_that_it_is(check):
    found = marks(check, "海です。山です。川です。猫がいる。勇気がいる。")
    assert [suggestions for _, _, suggestions in found] == [["います"], ["いります"]]


def test_daro_ga_in_a_row_is_no_chain(check):
    assert marks(check, "雨だろうが、雪だろうが、店は開ける。") == []


def test_the_editor_profile_is_not_concerned():
    assert Checker().check([Passage("駅の北口の広場の時計が止まった。直します。")]) == []


@given(st.lists(st.sampled_from([*"「」（）。、の ", "が、", "読み、", "読んで、", "です", "本", FIRST]), max_size=14))
def test_any_text_gives_exact_spans(check, pieces):
    text = "".join(pieces)
    assert all(f.text and f.text == text[f.start : f.end] for f in check(text, Kind.STYLE))


def test_one_of_two_parallel_topics_is_not_repeated_first(check):
    text = (
        "町内の畑のうち春から秋まで野菜を育てている畑の割合は四十八パーセント、"
        "果物の木を植えた畑の割合は十三パーセントであり、両者を合わせると、六十一パーセントとなる。"
    )
    [(_, _, suggestions)] = [mark for mark in marks(check, text) if mark[0] == "long-sentence"]
    assert suggestions[0] == "である。"


def test_three_clauses_over_the_limit_are_marked_although_reported(check):
    text = f"{FIRST}苦しんだが、町の人が遊覧船の案を持ち込んでくれたので、若い職人をまた雇える見通しが立ったという。"
    assert [(rule, suggestions) for rule, _, suggestions in marks(check, text)] == [("long-sentence", [])]
