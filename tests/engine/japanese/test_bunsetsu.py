import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.bunsetsu import bunsetsu_starts


@pytest.fixture
def split(checker):
    return lambda text: checker.read(Passage(text)).typed_bunsetsu()


@pytest.mark.parametrize(
    "marked",
    [
        "妹は|図書館で|借りた|本を|読んでいる。",
        "窓口でも|手続きすることができます。",
        "到着が|遅れるかもしれません。",
        "予定を|変えざるを得ない。",
        "座席は|自由に|お選びいただけます。",
        "係員が|入口まで|ご案内させていただきます。",
        "先週|会社の|近くに|花屋が|できました。",
        "2031年6月9日に|開館する。",
        "それ|もう|捨てちゃったんだけど。",
        "きれいな|花が|咲いた。|見に|来て。",
        "母は|「早く|寝なさい。」と|言った。",
        "小説|『青い|坂道』を|読む。",
    ],
)
def test_written_polite_and_spoken_sentences(split, marked):
    assert "|".join(split(marked.replace("|", ""))) == marked


@pytest.mark.parametrize(
    "marked",
    ["ずーっと|雨が|降ってる。", "甘～い|桃を|もらった。", "最後まで|ガンバッて|走った。", "すげえ|景色だな。"],
)
def test_a_colloquial_spelling_does_not_break_a_bunsetsu(split, marked):
    assert "|".join(split(marked.replace("|", ""))) == marked


@pytest.mark.parametrize(
    "marked",
    [
        "　朝が|来た。",
        "●明日は|休みです。",
        "色は|#00aa88に|決めた。",
        "地図は|https://example.org/a?b=1に|あります。",
        "合格しました(^o^)|春から|大学生です。",
        "また|転んだ（笑）",
        "ﾊﾟﾝを|𠮷田さんに|渡す。",
    ],
)
def test_symbols_stay_with_their_words(split, marked):
    assert "|".join(split(marked.replace("|", ""))) == marked


@pytest.mark.parametrize("name", ["くるまやラーメン", "株式会社ほげもり", "居酒屋ひょうたん", "すずめやふとん店"])
def test_a_name_is_one_bunsetsu(split, name):
    assert split(f"角の{name}に寄る。") == ["角の", f"{name}に", "寄る。"]


def test_no_words_make_no_bunsetsu():
    assert bunsetsu_starts([]) == ()


@given(
    st.text("私はがをのでて本読んだいるコーヒ株式会社店「」（）。、!　 1aｶﾞ^_笑😊\u200b", min_size=1)
    | st.text(min_size=1)
)
def test_bunsetsu_are_never_empty_and_join_back_to_the_line(checker, text):
    paragraph = checker.read(Passage(text))
    assert list(paragraph.bunsetsu) == sorted(set(paragraph.bunsetsu))
    assert all(paragraph.typed_bunsetsu())
    assert "".join(paragraph.typed_bunsetsu()) == text
