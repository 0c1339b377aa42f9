import re
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.edits import Edit, apply_edits
from proofreader.engine.core.findings import Kind
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.transcript import protected_spans
from proofreader.engine.runner.checker import Checker


def disfluencies(check, text):
    return [finding for finding in check(text) if finding.kind in (Kind.REPAIR, Kind.FILLER)]


def cleaned(check, text):
    return apply_edits([text], [Edit(f, f.suggestions[0]) for f in disfluencies(check, text)])[0]


@pytest.mark.parametrize(
    "marked",
    [
        "それは，⟦けん，⟧〈研究の〉目的によると思います．",
        "今度の⟦にち…⟧〈日曜日って〉ひま？",
        "⟦ちょ、ちょ、⟧〈ちょっと〉待って。",
        "もう、⟦さ、さん、⟧〈３年ぐらい〉会ってないかな。",
        "彼が⟦くる、あの、⟧〈車で〉迎えに来てくれて",
        "駅の⟦ちかー、⟧〈近くに〉住んでるんですよ",
        "それで⟦びょうえ、⟧〈病院に〉行ったんです。",
        "⟦向こうの人が、⟧〈向こうの人が〉全部やってくれたの。",
        "会議は⟦次の週に⟧〈次の週に〉延びた。",
        "全然⟦知らない、⟧〈知らなかった〉。",
        "⟦先生に、⟧〈担任の〉先生に聞いたんです。",
        "⟦それはね、⟧〈それは〉違うの。",
        "⟦シュミレーション、⟧〈シミュレーションを〉やりました。",
        "免許⟦が、⟧〈を〉取りました。",
        "そう思うんです⟦けど、⟧〈けど〉やっぱり難しくて。",
        "環境問題⟦について⟧〈について〉話し合った。",
        "集合は⟦５時、⟧〈４時です〉。",
        "⟦右、あ、ごめん、⟧〈左だった〉。",
        "平成⟦十二年、失礼、⟧〈十三年度の〉予算です。",
        "⟦赤、あ、赤じゃなくて、⟧〈青の〉ボタンです。",
        "なんかね、⟦すご⟧〈すごい〉並んでたの。",
        "⟦ちょ⟧〈ちょっと〉貸して、それ。",
        "はい⟦かし⟧〈かしこまりました〉",
        "えーと、⟦バ⟧〈バスで〉行きました。",
        "あー⟦テレ⟧〈テレビで〉見ました",
        "えー、そちらの⟦ごよ⟧〈ご予算は〉いくらですか",
        "なんか⟦みん⟧〈みんな〉黙っちゃって。",
        "一回⟦メー⟧〈メールしてみたら〉？",
        "孫が⟦ふた⟧〈二人〉いるので",
        "あっ、⟦で、で、⟧〈でも〉それは違うんじゃない？",
        "それはー、⟦う、⟧〈うれしいけどー〉。",
        "田中：でも⟦たぶ⟧〈たぶん〉無理",
        "あれ、⟦いつだ、⟧〈いつだっけ〉。",
        "で、⟦係の人が、⟧〈係の人に〉聞いたらね。",
    ],
)
def test_the_abandoned_part_is_paired_with_its_replacement(check, marked):
    text = re.sub("[⟦⟧〈〉]", "", marked)
    (finding,) = check(text, Kind.REPAIR)
    start, end = finding.related
    assert f"{text[: finding.start]}⟦{finding.text}⟧〈{text[start:end]}〉{text[end:]}" == marked
    assert [(suggestion.text, suggestion.safe) for suggestion in finding.suggestions] == [("", False)]


@pytest.mark.parametrize(
    "text",
    [
        "はいはいはい、あの人ね。",
        "ないない、それはない。",
        "行く行く、絶対行く。",
        "ずーっと、ずーっと待ってたんだから。",
        "そうやねん、ほんでな、なんも言わんと帰ってしもてん。",
        "学生じゃなくて、社会人なんだって。",
        "誰もが知っている歌だ。",
        "この案のほうが、より安全だ。",
        "人と人とのつながりを大切にする。",
        "毎日仕事、仕事で休めません。",
        "この冬、冬らしいことをしましたか。",
        "それはそれは、お疲れさまでした。",
        "山田：山田です。",
        "ひと針ひと針縫い上げた。",
        "残業続きで、値上がり値上がりで参ります。",
        "隣の人は時間が時間がとうるさいです。",
        "なんだっけ、なんだっけ、あれ。",
        "上位機はPad Air、Pad Air Proの二つだ。",
        "ねえ、お母さん、母と子は似るんだよ。",
        "重さを半分以下に、三年以内に抑えるんです。",
        "甘さというか、だしの濃さというか、何か違うんです。",
        "この春は、春っぽい服を買いましたか？",
        "もうね、眠くて眠くて。",
        "やー、やめてよ。",
        "そう、掃除してたの。",
        "牛乳、黒蜜、きなこ、最高ですね。",
        "腰が浮かないようにし、頭を床に付けます。",
        "麦茶はよく水出しします。",
        "末っ子だからか家で甘えます。",
        "初めてにしてはまあまあだと思います。",
        "知らない間にムキムキになっていました。",
        "ウッ、頭が痛いですね。",
        "やるやる、やらせて。",
        "持っている靴は、靴の棚に並べる。",
    ],
)
def test_fluent_speech_is_left_alone(check, text):
    assert check(text, Kind.REPAIR) == []


def test_a_listeners_response_survives_the_repair_around_it(check):
    assert cleaned(check, "うちの近くに、（うん）近くにパン屋ができてさ。") == "うちの（うん）近くにパン屋ができてさ。"


def test_labels_and_stamps_survive_a_clean_up(check):
    text = "[00:12:03] 佐藤：えーと、さ、佐藤と、あのー、申します。"
    assert cleaned(check, text) == "[00:12:03] 佐藤：佐藤と、申します。"


def test_a_lower_rate_finds_a_fragment_that_matches_only_in_part():
    def marks(rate):
        findings = Checker(Settings(repair_rate=rate)).check([Passage(text) for text in lines])
        return {finding.line for finding in findings if finding.kind is Kind.REPAIR}

    lines = ["そのあとで、かに、金沢へ向かった。", "父は、なす、夏に帰った。", "それから、しか、島を出た。"]
    assert marks(1.0) < marks(0.5)


def test_a_long_line_is_searched_for_fragments_only_if_it_sounds_spoken(check):
    stumble = "来月けっ結婚するんです。"
    talk = "そうなんですよ、ずっと迷ってたんですけどね。親には反対されてたんですよね。" * 3
    prose = "式場は海沿いの高台にあり、週末の予約は半年先まで埋まっている。駐車場は広い。" * 4
    assert [finding.text for finding in check(talk + stumble, Kind.REPAIR)] == ["けっ"]
    assert check(prose + stumble, Kind.REPAIR) == []


def test_a_rule_that_is_switched_off_hides_no_other():
    settings = Settings(disabled_rules=frozenset({"repair-editing-term"}))
    findings = Checker(settings).check([Passage("駅に、駅に、じゃなくて、港に行きます。")])
    assert [finding.text for finding in findings if finding.kind is Kind.REPAIR] == ["駅に、"]


STUMBLES = ["", "", "えーと、", "あのー、", "{start}、", "{start}、えっと、", "{whole}、", "{start}、{start}、"]
SENTENCE = [("びょう", "病院の"), ("ちゅう", "駐車場で"), ("けい", "携帯を"), ("ひろ", "拾ったんです")]


@given(st.tuples(*[st.sampled_from(STUMBLES)] * 3))
def test_accepting_everything_gives_back_the_fluent_sentence(check, stumbles):
    parts = zip([*stumbles, ""], SENTENCE, strict=True)
    text = "".join(stumble.format(start=start, whole=whole) + whole for stumble, (start, whole) in parts) + "。"
    assert cleaned(check, text) == "病院の駐車場で携帯を拾ったんです。"


PIECES = [" "]
PIECES += """えーと あの まあ なんか あ いや じゃなくて っていうか 私 は が を に わ 学校 がっ 三 3 A 行く 行き ます
ー っ 𠮷 、 、 、 。 … 「 」 （うん） 山田： [00:12:03] \ufffc ½ _""".split()


@given(st.lists(st.sampled_from(PIECES), max_size=25).map("".join))
def test_marks_never_overlap_each_other_or_a_label(check, text):
    findings = disfluencies(check, text)
    spans = sorted([(finding.start, finding.end) for finding in findings] + list(protected_spans(text)))
    assert all(first[1] <= second[0] for first, second in pairwise(spans))
    for finding in findings:
        assert finding.text == text[finding.start : finding.end] != ""
        assert finding.kind is Kind.FILLER or finding.end == finding.related[0] < finding.related[1] <= len(text)
