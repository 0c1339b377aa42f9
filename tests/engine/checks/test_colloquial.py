import pytest

from proofreader.engine.core.edits import Edit, apply_edits

WRITTEN = [
    ("傘をお忘れなく〜。", "傘をお忘れなく。"),
    ("早く寝なくっちゃ。", "早く寝なくては。"),
    ("長いことズーッと考えた。", "長いことずっと考えた。"),
    ("それはフツーの話だ。", "それは普通の話だ。"),
    ("ガンバッテください。", "頑張ってください。"),
    ("猫が犬をニラんでいる。", "猫が犬をにらんでいる。"),
    ("おかーさんが呼ぶ。", "おかあさんが呼ぶ。"),
    ("もーいやだ。", "もういやだ。"),
    ("そーなんだ。", "そうなのだ。"),
    ("いい天気だなぁ。", "いい天気だな。"),
    ("今日は眠〜い。", "今日は眠い。"),
    ("ああ、かわいい〜。", "ああ、かわいい。"),
    ("ラーメンが食いてえ。", "ラーメンが食いたい。"),
    ("今朝はさみいな。", "今朝はさむいな。"),
    ("道がわかんねーよ。", "道がわからないよ。"),
    ("もうやってらんねえ。", "もうやっていられない。"),
    ("これは本物じゃねえ。", "これは本物ではない。"),
    ("甘えるんじゃねぇぞ。", "甘えるのではないぞ。"),
    ("つい頼んじゃいます。", "つい頼んでしまいます。"),
    ("意味がわかんないよ。", "意味がわからないよ。"),
    ("虫がだいっきらいだ。", "虫がだいきらいだ。"),
    ("つい笑っちゃいます。", "つい笑ってしまいます。"),
    ("風邪で休んじゃう。", "風邪で休んでしまう。"),
    ("全部買っちゃお。", "全部買ってしまおう。"),
    ("もう帰んなきゃ。", "もう帰らなければ。"),
    ("毎朝走ってます。", "毎朝走っています。"),
    ("まだ読んでない。", "まだ読んでいない。"),
    ("客が出てった。", "客が出ていった。"),
    ("何を見てんの？", "何を見ているの？"),
    ("先に言っとくよ。", "先に言っておくよ。"),
    ("なかなか寝れない。", "なかなか寝られない。"),
    ("一曲歌わさせていただきます。", "一曲歌わせていただきます。"),
]
LEFT_ALONE = [
    "バターがフワッと香る。",
    "花火がどーんと上がり、場内がしーんとした。",
    "ええー、本当に？",
    "さいたま～大宮の区間を走る。",
    "初級～上級の講座がある。",
    "ユキちゃんとツバサが来た。",
    "カレイとヒラメを釣る。",
    "最近は将棋にハマっている。",
    "金魚すくいで遊ぶ。",
    "休みとかないのか。",
    "そうですかね？",
    "それは本でない。",
    "きれいですねえ。",
    "失敗を恐れない。",
    "汚れがスッと落ち、ササっと拭ける。",
    "ぶりっこと呼ばれる。",
    "旅人へ〜港町の案内",
    "まぁでも、おーいいですね。",
    "ずんだもちを買う。",
    "どんないい話も、あんないも要らない。",
    "桃が食べどきだ。",
    "洗濯物が乾いて、空が晴れる。",
]


@pytest.mark.parametrize(("spoken", "written"), WRITTEN)
def test_the_written_form(check, spoken, written):
    assert apply_edits([spoken], [Edit(f, f.suggestions[0]) for f in check(spoken, "colloquial")]) == [written]


@pytest.mark.parametrize("text", LEFT_ALONE)
def test_names_sounds_ranges_and_plain_verbs_are_left_alone(check, text):
    assert check(text, "colloquial") == []


@pytest.mark.parametrize(
    "text", ["アンーケトに答える。", "村でー番の働き者だ。", "空が暗くなっった。", "トレニングを積む。"]
)
def test_a_slip_is_not_passed_off_as_colloquial(check, text):
    assert [finding.kind for finding in check(text)] == ["typo"]


def test_kanji_and_kana_are_both_offered(check):
    (finding,) = check("ヒミツの場所だ。", "colloquial")
    assert [s.text for s in finding.suggestions] == ["秘密", "ひみつ"]


def test_kana_leads_where_the_kanji_would_be_a_guess(check):
    (finding,) = check("アツい一日だ。", "colloquial")
    assert finding.suggestions[0].text == "あつい"
    assert {"暑い", "熱い"} <= {s.text for s in finding.suggestions}


def test_a_voice_is_never_changed_unasked(check):
    assert not any(s.safe for spoken, _ in WRITTEN for f in check(spoken, "colloquial") for s in f.suggestions)


@pytest.mark.parametrize("text", ["配線がズレれていた。", "皿が割れれた。"])
def test_a_doubled_kana_is_not_called_a_dropped_ra(check, text):
    assert [f.rule for f in check(text)] == ["doubled-kana"]


@pytest.mark.parametrize(
    ("text", "rule", "written"),
    [
        ("あの味は忘れれない。", "dropped-ra", "忘れられない"),
        ("鞄にはもう入れれない。", "dropped-ra", "入れられない"),
        ("掃除が終わんない。", "nasal-contraction", "終わらない"),
    ],
)
def test_a_spoken_form_is_not_called_a_typo(check, text, rule, written):
    assert [(f.rule, f.suggestions[0].text) for f in check(text)] == [(rule, written)]


@pytest.mark.parametrize("text", ["塩を入れれば済む。", "嫌なことは忘れればいい。"])
def test_a_conditional_lacks_no_ra(check, text):
    assert check(text) == []
