import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.edits import Edit, apply_edits
from proofreader.engine.core.findings import Kind


def without(text, findings):
    return apply_edits([text], [Edit(finding, finding.suggestions[0]) for finding in findings])[0]


@pytest.mark.parametrize(
    ("text", "clean"),
    [
        ("えーと、あのー、鍵がないんです。", "鍵がないんです。"),
        ("名前は、あのー、えーと。", "名前は。"),
        ("「色は、えっと」", "「色は」"),
        ("山田：えー、始めます", "山田：始めます"),
        ("[00:01:02] えーと…そうですね", "[00:01:02] そうですね"),
        ("道が，あの，混んでいまして．", "道が，混んでいまして．"),
        ("でもなんかさ、眠れなくて", "でも眠れなくて"),
        ("あの、あの人が来たんです。", "あの人が来たんです。"),
        ("えーとね、たしか青だった。", "たしか青だった。"),
        ("あのーですね、届いてないんです。", "届いてないんです。"),
        ("えー、でもなんか違うんだよね。", "でも違うんだよね。"),
        ("すごいなんか優しい人でさ。", "すごい優しい人でさ。"),
        ("駅からまー十分ぐらいです。", "駅から十分ぐらいです。"),
        ("えーとっても広いです。", "とっても広いです。"),
    ],
)
def test_accepting_every_filler_leaves_the_punctuation_right(check, text, clean):
    assert without(text, check(text, Kind.FILLER)) == clean


@pytest.mark.parametrize(
    "text",
    [
        "あま〜い香りがする。",
        "待ってまーす！",
        "幸せとは何か、考えた。",
        "転んだりなんかすると大変だ。",
        "すげえーと思った。",
        "あー、私も持っています。",
        "こーいう時はどーするの。",
        "そーだね、あーいうのはね。",
        "それでえーやんか。",
        "ええ、そうです。",
        "あいつとなんか、絶対行かない。",
        "えー、危ないですね。",
    ],
)
def test_look_alikes_are_not_fillers(check, text):
    assert check(text, Kind.FILLER) == []


def test_deleting_a_filler_is_never_safe(check):
    (finding,) = check("えーと、三つあります。", Kind.FILLER)
    assert not finding.suggestions[0].safe


@given(
    st.lists(st.sampled_from(["えーと", "あのー", "えっと", "そのー"]), min_size=1, max_size=4),
    st.sampled_from(["、雨でした。", "。"]),
    st.randoms(),
)
def test_any_choice_of_adjacent_fillers_can_be_accepted(check, fillers, ending, random):
    text = "天気は、" + "、".join(fillers) + ending
    findings = check(text, Kind.FILLER)
    assert len(findings) == len(fillers)
    accepted = [random.random() < 0.5 for _ in fillers]
    kept = [filler for filler, gone in zip(fillers, accepted, strict=True) if not gone]
    chosen = [finding for finding, gone in zip(findings, accepted, strict=True) if gone]
    assert without(text, chosen) == "、".join(["天気は", *kept]) + ending
