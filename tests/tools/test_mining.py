import pytest

from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import UserWord, WordClass
from proofreader.tools.mining import Example, mine, stems
from proofreader.tools.mining.hypotheses import Hypothesis

COINED = {
    ("ズムる", "godan"): "取引先とズムる予定だ。昨日は三時間もズムった。今日はズムらない。先にズムれば早い。",
    ("苔る", "godan"): "家で一日苔っていた。休日は苔りたい。若いうちから苔らないほうがいい。雨の日は苔るに限る。",
    ("とろばむ", "godan"): "夕方は目がとろばむ。祖父がとろばんでいた。少しもとろばまない。食後はとろばみます。",
    ("モチける", "ichidan"): "生地がモチけてきた。冷やすとモチける。米粉でないとモチけない。一晩でモチけます。",
    ("のぺい", "i-adjective"): "この絵は全体にのぺい。化粧がのぺくなった。表紙はのぺかった。画面ののぺさを直す。",
    ("虚快", "na-adjective"): "連休の最後は虚快だ。虚快な気分で帰った。試験の後は虚快になる。",
    ("皿スル", "suru-noun"): "昨夜は皿スルして寝た。三日目の皿スルは危険だ。夫はすぐ皿スルする。",
    ("もふでん", "noun"): "車庫にもふでんが止まる。もふでんの切符を買う。子どもがもふでんを描いた。",
    ("推し棚", "noun"): "部屋に推し棚を作った。推し棚の掃除は楽しい。友人の推し棚が見事だった。",
    ("タピロス", "noun"): "閉店でタピロスになった。妹のタピロスが深刻だ。",
}
ORDINARY = [
    "図書館員に尋ねた。図書館員の仕事は多い。姉も図書館員を目指す。",
    "積極的な人だ。積極的に話す。彼は積極的だった。",
    "彼は転校生だ。私も転校生だった。転校生なら仕方ない。",
    "これはスゴイと思う。スゴイ人に会った。本当にスゴイです。",
    "汁はウマい。寿司はウマかった。焼くとウマくなる。",
    "キッチンタイマーが鳴った。キッチンタイマーを止める。キッチンタイマーの電池だ。",
    "猫用の皿だ。これは猫用だ。猫用を買った。",
    "お酒を飲む。お酒の席だ。お酒が好きだ。",
    "店員に声をかけた。隣に声をかける。誰も声をかけない。",
    "レゴとかも買った。レゴとかは要らない。レゴとかの売り場だ。",
    "昨日よりマシですが寒い。雨よりマシですね。少しはマシですから行く。",
    "昼におなかすいた。すぐおなかすく。朝はおなかすかない。もうおなかすきました。",
    "夏はアルバイトした。アルバイトすると疲れる。春もアルバイトしそうだ。アルバイトすればいい。",
    "夜寝る前に読む。昨日は夜寝られない。夜寝たのは二時だ。夜寝ない子だ。私は夜寝ます。",
    "晩はすぐ寝ます。飲むとすぐ寝る。弟はすぐ寝ない。昨日もすぐ寝た。",
    "パソコソが壊れた。",
    "パソコソが壊れた。パソコソが壊れた。パソコソが壊れた。",
    "",
]


def mined(text, **options):
    return mine([Passage(text)], **options)


def test_coined_words_are_found_with_their_classes_among_ordinary_ones():
    found = mine(Passage(text) for text in [*COINED.values(), *ORDINARY])
    assert sorted(candidate.word[:2] for candidate in found) == sorted(COINED)


@pytest.mark.parametrize("text", ORDINARY)
def test_compounds_respellings_phrases_and_slips_are_not_words(text):
    assert mined(text) == []


@pytest.mark.parametrize(("text", "name"), [("モチけといて", "te"), ("モチけという店", None)])
def test_a_quotation_is_no_evidence_of_a_verb(text, name):
    use = Hypothesis("モチけ", "る", WordClass.ICHIDAN).use_at(text, 0)
    assert (use and use.name) == name


def test_a_candidate_carries_its_forms_and_examples():
    (found,) = mined(COINED["ズムる", "godan"] + "朝もズムった。")
    assert (found.word, found.count) == (UserWord("ズムる", WordClass.GODAN, "ズムル"), 5)
    assert found.forms == ("ズムっ", "ズムる", "ズムら", "ズムれ")
    assert found.examples[0] == Example("昨日は三時間も", "ズムっ", "た。")


@pytest.mark.parametrize(("lemma", "name"), COINED)
def test_a_word_of_the_user_dictionary_is_not_proposed(lemma, name):
    assert mined(COINED[lemma, name], known=[UserWord(lemma, WordClass(name))]) == []


def test_markup_is_not_mined():
    lines = ["タピロスを見る", "タピロスが来た"]
    assert mine(Passage(line, opaque=((0, 4),)) for line in lines) == []


def test_progress_rises_to_one_and_can_cancel():
    shares = []
    mined(COINED["虚快", "na-adjective"], progress=shares.append)
    assert shares == sorted(shares)
    assert (shares[0], shares[-1]) == (0, 1)

    def cancel(done):
        raise InterruptedError

    with pytest.raises(InterruptedError):
        mined("本文", progress=cancel)


def test_a_frequent_word_outlasts_the_bound_on_memory(monkeypatch):
    monkeypatch.setattr(stems, "_MOST_KEYS", 60)
    found = mined("".join(COINED["タピロス", "noun"] + text for text in ORDINARY))
    assert [candidate.word.lemma for candidate in found] == ["タピロス"]
