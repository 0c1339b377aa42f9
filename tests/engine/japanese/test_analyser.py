import pytest
from hypothesis import given
from hypothesis import strategies as st
from janome.tokenizer import Tokenizer

from proofreader.engine.core.settings import UserWord
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.words import Origin

ORDINARY = [
    "駅前の書店は、先月から夜十時まで営業している。",
    "市は来年度の予算案をまとめ、議会に提出する方針を明らかにした。",
    "祖母が作ってくれた煮物の味は、今でも忘れられません。",
    "この装置を使えば、測定にかかる時間を半分に減らすことができる。",
    "雨が降らなかったので、子どもたちは川へ泳ぎに行きました。",
    "新しいホテルのレストランでは、地元の野菜を使ったスープが人気だという。",
    "彼女は「必ず戻る」と言い残して、東京を離れた。",
]
AWKWARD = st.text(
    st.sampled_from("あいうおかきしたてでねのるんっぁー～アカスッ漢字一𠮷😀aZ19.,!（）「」 　\t\ufffc"), max_size=40
)


@pytest.fixture(scope="module")
def analyser():
    return Analyser()


def test_without_respelling_it_agrees_with_janome(analyser):
    tokenizer = Tokenizer()
    for text in ORDINARY:
        theirs = [(t.surface, t.part_of_speech.split(",")[0], t.base_form) for t in tokenizer.tokenize(text)]
        assert [(w.text, w.pos, w.base) for w in analyser.words(text, respell=False)] == theirs


@given(AWKWARD)
def test_words_cover_the_text_exactly(analyser, text):
    words = analyser.words(text)
    assert "".join(word.text for word in words) == text
    assert all(word.text and text[word.start : word.end] == word.text for word in words)


@pytest.mark.parametrize(
    ("text", "typed", "origin", "standard", "rule"),
    [
        ("　本を読む。", "本", Origin.DICTIONARY, "本", ""),
        ("ずーっと待つ。", "ずーっと", Origin.RESPELLED, "ずっと", "stretched-vowel"),
        ("ガンバッて歩く。", "ガンバッ", Origin.RESPELLED, "頑張っ", "katakana-spelling"),
        ("ヴォルペジカが出た。", "ヴォルペジカ", Origin.UNKNOWN, "ヴォルペジカ", ""),
        (
            "https://example.com/a?b=1を見る。",
            "https://example.com/a?b=1",
            Origin.PATTERN,
            "https://example.com/a?b=1",
            "",
        ),
        ("宛先はa.b@example.jpです。", "a.b@example.jp", Origin.PATTERN, "a.b@example.jp", ""),
        ("1,280円です。", "1,280", Origin.PATTERN, "1,280", ""),
    ],
)
def test_a_word_records_how_it_was_recognised(analyser, text, typed, origin, standard, rule):
    (word,) = (word for word in analyser.words(text) if word.text == typed)
    assert (word.origin, word.standard, word.respelling) == (origin, standard, rule)


def test_ascii_punctuation_is_not_a_noun(analyser):
    assert [w.pos for w in analyser.words("(注),終わり!") if w.text in "(),!"] == ["記号"] * 4


def test_a_long_line_is_not_cut_in_mid_word(analyser):
    assert {word.text for word in analyser.words("図書館と" * 700)} == {"図書館", "と"}


def test_a_user_word_does_not_split_a_longer_word():
    analyser = Analyser([UserWord("ところ")])
    assert next((w.text, w.origin) for w in analyser.words("ところが、雨だ。")) == ("ところが", Origin.DICTIONARY)


def test_a_broken_sentence_costs_more(analyser):
    assert analyser.cost("本を読んでいる") < analyser.cost("本を読みでいる")
