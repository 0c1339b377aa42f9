import pytest

from proofreader.engine.core.settings import UserWord, WordClass
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.conjugation import Form, conjugation_type, inflect, potential
from proofreader.engine.japanese.paradigms import without_splits
from proofreader.engine.japanese.words import Origin
from proofreader.tools.mining.proposals import propose_entry

GODAN, ICHIDAN, ADJECTIVE = WordClass.GODAN, WordClass.ICHIDAN, WordClass.I_ADJECTIVE
VERBS = [UserWord(f"ズモ{ending}", GODAN) for ending in "うくぐすつぬぶむる"]
VERBS += [UserWord("ぺにょる", GODAN), UserWord("苔る", GODAN), UserWord("ズモげる", ICHIDAN)]


def first_word(word, text):
    return next(found for found in Analyser([word]).words(f"今日も{text}。") if found.start == 3)


@pytest.mark.parametrize("word", [*VERBS, UserWord("ズモい", ADJECTIVE), UserWord("ぺにょい", ADJECTIVE)])
@pytest.mark.parametrize("form", Form)
def test_every_inflection_is_recognised(word, form):
    tail = {Form.NEGATIVE_STEM: "ない", Form.CONTINUATIVE: "なる" if word.word_class is ADJECTIVE else "ます"}
    text = inflect(word.lemma, conjugation_type(*word[:2]), form) + tail.get(form, "")
    found = first_word(word, text)
    assert (found.origin, found.base) == (Origin.USER, word.lemma)


@pytest.mark.parametrize("word", VERBS)
def test_the_potential_is_recognised(word):
    assert first_word(word, potential(word.lemma, conjugation_type(*word[:2]))).origin is Origin.USER


@pytest.mark.parametrize(
    ("word", "text"),
    [
        (UserWord("ズモい", ADJECTIVE), "ズモさに驚く"),
        (UserWord("ズモい", ADJECTIVE), "ズモすぎる"),
        (UserWord("ズモる", GODAN), "ズモらせたくなかった"),
        (UserWord("ズモる", GODAN), "ズモっちゃった"),
        (UserWord("ズモる", GODAN), "ズモりが足りない"),
        (UserWord("ふわとげ", WordClass.NA_ADJECTIVE), "ふわとげな人"),
        (UserWord("窓活", WordClass.SURU_NOUN), "窓活しよう"),
        (UserWord("ぬいぽ"), "ぬいぽが来た"),
    ],
)
def test_derived_uses_are_recognised(word, text):
    assert first_word(word, text).base == word.lemma


@pytest.mark.parametrize(
    ("word", "text"),
    [
        (UserWord("京都"), "東京都に住む。"),
        (UserWord("ワード"), "キーワードとパスワードを入れる。"),
        (UserWord("かな"), "かなり悲しいかなと思う。"),
        (UserWord("でき"), "できることをできるだけする。"),
        (UserWord("りん"), "りんごをみりんで煮る。"),
        (UserWord("本"), "本日は日本の本当の話をする。"),
        (UserWord("人"), "人通りの多い道で友人に会う。"),
        (UserWord("ところ"), "ところが、雨が降った。"),
        (UserWord("める", ICHIDAN), "遺産でもめることもある。"),
    ],
)
def test_a_short_word_never_splits_a_longer_one(word, text):
    plain = Analyser().words(text)
    words = without_splits(Analyser([word]).words(text), plain)
    assert [found.text for found in words] == [found.text for found in plain]


@pytest.mark.parametrize(
    ("line", "marked", "entry"),
    [
        ("雨でも道はヌマつかない。", "ヌマ", UserWord("ヌマつく", GODAN, "ヌマツク")),
        ("午後はずっとズモっていた。", "ズモ", UserWord("ズモる", GODAN, "ズモル")),
        ("午後はずっとズモっていた。", "ズモって", UserWord("ズモる", GODAN, "ズモル")),
        ("生地がモチけてきた。", "モチ", UserWord("モチける", ICHIDAN, "モチケル")),
        ("肉がパサかった。", "パサ", UserWord("パサい", ADJECTIVE, "パサイ")),
        ("シャバリーなソース。", "シャバリー", UserWord("シャバリー", WordClass.NA_ADJECTIVE, "シャバリー")),
        ("来月ワンバケしたい。", "ワンバケ", UserWord("ワンバケ", WordClass.SURU_NOUN, "ワンバケ")),
        ("𠮷田はﾀﾋﾟﾛｽがつらい。", "ﾀﾋﾟﾛｽ", UserWord("タピロス", WordClass.NOUN, "タピロス")),
        ("Zorblaxを買う。", "Zorblax", UserWord("Zorblax", WordClass.NOUN, "")),
    ],
)
def test_an_entry_is_proposed_from_its_context(line, marked, entry):
    start = line.index(marked)
    assert propose_entry(line, start, start + len(marked))[0] == entry


def test_the_marked_text_is_always_offered_as_a_noun():
    assert UserWord("ヌマ", WordClass.NOUN, "ヌマ") in propose_entry("道がヌマつかない。", 2, 4)
    assert propose_entry("　 ", 0, 2) == []
