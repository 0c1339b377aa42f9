from itertools import pairwise, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.checks import patterns
from proofreader.engine.core.edits import apply_edits, safe_edits
from proofreader.engine.core.findings import Kind
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.engine.runner.checker import Checker

# Plain, before ない, before ます, past, and the stem of the potential.
VERBS = [
    "歌う 歌わ 歌い 歌った 歌え",
    "書く 書か 書き 書いた 書け",
    "行く 行か 行き 行った 行け",
    "泳ぐ 泳が 泳ぎ 泳いだ 泳げ",
    "貸す 貸さ 貸し 貸した 貸せ",
    "待つ 待た 待ち 待った 待て",
    "死ぬ 死な 死に 死んだ 死ね",
    "遊ぶ 遊ば 遊び 遊んだ 遊べ",
    "休む 休ま 休み 休んだ 休め",
    "走る 走ら 走り 走った 走れ",
    "食べる 食べ 食べ 食べた 食べられ",
    "起きる 起き 起き 起きた 起きられ",
    "来る 来 来 来た 来られ",
    "参加する 参加し 参加し 参加した 参加でき",
]


def finite(plain, before_nai, before_masu, past):
    """Tense × polarity × politeness, written out without the code under test."""
    polite = [before_masu + ending for ending in ("ます", "ました", "ません", "ませんでした")]
    return [plain, past, before_nai + "ない", before_nai + "なかった", *polite]


def ichidan(stem):
    return finite(stem + "る", stem, stem, stem + "た")


def copula(noun):
    endings = "だ だった ではない ではなかった です でした ではありません ではありませんでした"
    return [noun + ending for ending in endings.split()]


@pytest.fixture(scope="session")
def found(checker):
    return lambda text: list(patterns.find(checker.read(Passage(text)), checker.settings))


@pytest.fixture(scope="session")
def rewritten(found):
    def run(text):
        for finding in reversed(found(text)):
            if finding.suggestions:
                text = text[: finding.start] + finding.suggestions[0].text + text[finding.end :]
        return text

    return run


@pytest.mark.parametrize("verb", VERBS)
def test_a_rewrite_keeps_tense_polarity_and_politeness(rewritten, verb):
    plain, before_nai, before_masu, past, can = verb.split()
    own = finite(plain, before_nai, before_masu, past)
    causative = plain[:-2] + "させ" if plain.endswith("する") else before_nai + ("させ" if "られ" in can else "せ")
    affirmative = [own[n] for n in (0, 1, 4, 5)]
    families = [
        (ichidan(plain + "ことができ"), ichidan(can)),
        (copula(plain + "ことが可能"), ichidan(can)),
        (finite(*(causative + "ていただ" + ending for ending in ("く", "か", "き", "いた"))), own),
        ([before_nai + "なくは" + e for e in ("ない", "なかった", "ありません", "ありませんでした")], affirmative),
        ([clause + "というわけです" for clause in own[:4]], own[4:]),
        ([clause + "のである" for clause in own[:4]], own[:4]),
    ]
    for wordy, concise in families:
        assert [rewritten(f"山に{text}。") for text in wordy] == [f"山に{text}。" for text in concise]


@pytest.mark.parametrize("noun", ["有料", "静か"])
def test_a_noun_takes_the_ending_as_a_copula(rewritten, noun):
    assert [rewritten(f"二階は{text}。") for text in ichidan(noun + "となってい")] == [
        f"二階は{text}。" for text in copula(noun)
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("夜は寒かったというわけです。", "夜は寒かったです。"),
        ("席を選ぶことができれば助かる。", "席を選べれば助かる。"),
        ("中に入ることができずにいる。", "中に入れずにいる。"),
        ("無料となっているので使おう。", "無料なので使おう。"),
        ("無料となっていることを知った。", "無料であることを知った。"),
        ("無料となっている駐車場を探す。", "無料の駐車場を探す。"),
        ("今は主流となっている方式だ。", "今は主流の方式だ。"),
        ("宣伝の一種となっている面がある。", "宣伝の一種である面がある。"),
        ("公認球となっているほか、安い。", "公認球であるほか、安い。"),
        ("「名作」と言えるだろう。", "「名作」だろう。"),
        ("安いです。家で洗うことが可能。", "安いです。家で洗えます。"),
        ("家で洗うことが可能、しかも軽い。", "家で洗え、しかも軽い。"),
        ("家で洗うことが可能とのことだ。", "家で洗えるとのことだ。"),
        ("割合は35%となってます。", "割合は35%です。"),
        ("写真の同期を行います。", "写真を同期します。"),
        ("味を比べる事が出来る。", "味を比べられる。"),
        ("興味が無いわけではない。", "興味がある。"),
        # Stacks.
        ("点検を行うことができるというわけです。", "点検できます。"),
        ("確認を行わせていただきたいと思います。", "確認したいです。"),
        ("読むことができなくはないのである。", "読める。"),
    ],
)
def test_a_rewrite_fits_what_follows(rewritten, check, text, expected):
    assert rewritten(text) == expected
    assert len(check(text, Kind.VERBOSE)) == 1


@pytest.mark.parametrize(
    "text",
    [
        "それで済むものではないか。",
        "読むことが可能ではないだろうか。",
        "色を組み合わせていただきます。",
        "昨日も行ったというわけです。",
        "この種の研究が行われていない。",
        "現地での橋の架け替えを手伝う。",
        "簡単に言ってしまえば、同じだ。",
        "行こうと言いたいところだが、雨だ。",
    ],
)
def test_a_look_alike_is_left_alone(check, text):
    assert check(text, Kind.VERBOSE) == []


def test_a_stack_offers_its_earlier_stage_and_names_the_cost(check):
    (finding,) = check("選ぶことができると言える。", Kind.VERBOSE)
    assert [(s.text, s.safe) for s in finding.suggestions] == [("選べる", False), ("選べると言える", False)]
    assert "hedge" in finding.message.en
    assert "断定" in finding.message.ja


@pytest.mark.parametrize(
    ("text", "safe"),
    [
        ("利用することができる。", True),
        ("読むことができる。", True),
        ("選ぶことができるようになっている。", True),
        ("人の役に立つことができる。", False),
        ("日記を見ることができる。", False),
        ("糸を切ることができる。", False),
        ("彼は仕事をすることができる。", False),
        ("そう言えなくはない。", False),
        ("「利用することができる」と書く。", False),
    ],
)
def test_only_a_rewrite_that_cannot_change_meaning_is_safe(check, text, safe):
    assert [f.suggestions[0].safe for f in check(text, Kind.VERBOSE)] == [safe]


def test_the_editor_profile_and_switches_keep_a_rule_out_of_a_stack(checker):
    for settings in (Settings(), Settings(checker.settings.profile, frozenset({"to-iu-wake-da"}))):
        (finding,) = Checker(settings).check([Passage("誰でも選ぶことができるというわけだ。")])
        assert (finding.text, finding.suggestions[0].text) == ("選ぶことができる", "選べる")


def test_the_editor_profile_shows_double_negatives_but_not_matters_of_tone():
    findings = Checker().check([Passage("そうも言えなくはない。"), Passage("館内は禁煙となっております。")])
    assert [(f.line, f.severity, f.suggestions[0].text) for f in findings] == [(1, "hint", "言える")]


PIECES = ["".join(parts) for parts in product(["点検を行う", "読む", "見る", "約十分程度"], ["", "ことができる"])]
PIECES += [
    "というわけだ",
    "のである",
    "と言える",
    "なくはない",
    "となっている",
    "。",
    "、",
    "「",
    "」",
    "𠮷",
    "の",
    "を",
]


@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join))
def test_findings_do_not_overlap_and_safe_fixes_settle(found, text):
    findings = found(text)
    assert all(f.text == text[f.start : f.end] for f in findings)
    assert all(a.end <= b.start for a, b in pairwise(findings))
    (fixed,) = apply_edits([text], safe_edits(findings))
    assert safe_edits(found(fixed)) == []
