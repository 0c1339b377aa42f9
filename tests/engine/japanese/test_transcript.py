from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.japanese.transcript import protected_spans


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("山田：はい、そうです。", ["山田："]),
        ("山田 太郎: はい。", ["山田 太郎:"]),
        ("聞き手：それで？", ["聞き手："]),
        ("さくら：うん", ["さくら："]),
        ("お客様：届きません", ["お客様："]),
        ("森川ゆかり（以下、森川）：よろしく。", ["森川ゆかり（以下、森川）："]),
        ("話者1：えーと", ["話者1："]),
        ("Speaker 2: ええ。", ["Speaker 2:"]),
        ("――きっかけは？", ["――"]),
        ("ーーきっかけは？", ["ーー"]),
        ("Q1. きっかけは？", ["Q1."]),
        ("【司会】始めます。", ["【司会】"]),
        ("司会）始めます。", ["司会）"]),
        ("野口　それは違いますね。", ["野口"]),
        ("野口「いや、違います」", ["野口"]),
        ("[00:12:03] 山田：はい", ["[00:12:03]", "山田："]),
        ("山田（12:03）：はい", ["山田（12:03）："]),
        ("12:03 はい", ["12:03"]),
        ("そうです（00:12:03）ね、01:02:03.5 から", ["（00:12:03）", "01:02:03.5"]),
        ("00:00:01,000 --> 00:00:03,500", ["00:00:01,000 --> 00:00:03,500"]),
    ],
)
def test_labels_and_stamps_are_found(text, expected):
    assert [text[start:end] for start, end in protected_spans(text)] == expected


@pytest.mark.parametrize(
    "text",
    [
        "",
        "理由は二つある：値段と重さだ。",
        "例えば：りんご",
        "結論はこうです：やめます。",
        "以下のとおり設定してください：",
        "この場合：何もしない",
        "開演は10:30です。",
        "10:30に集合します。",
        "開演10:30、終演12:00",
        "https://example.com/",
        "映画「夜明け」が公開された。",
        "彼は言った――もう遅い、と。",
        "（これはあとで分かったことだが）彼は留守だった。",
    ],
)
def test_prose_is_not_a_label(text):
    assert protected_spans(text) == ()


@given(st.text("山田さんは：:[]（）0123 　―「」。Q.", max_size=30))
def test_spans_are_ordered_and_not_empty(text):
    spans = protected_spans(text)
    assert all(0 <= start < end <= len(text) for start, end in spans)
    assert all(first[1] <= second[0] for first, second in pairwise(spans))
