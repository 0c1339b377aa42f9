import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.checks import typo
from proofreader.engine.core.edits import Edit, apply_edits, safe_edits
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings, UserWord
from proofreader.engine.runner.checker import Checker

TYPOS = [
    ("窓を開けていみると、雪だった。", "窓を開けてみると、雪だった。"),
    ("資料を読んでいおく。", "資料を読んでおく。"),
    ("居間の工アコンをつける。", "居間のエアコンをつける。"),
    ("長年の努カが実った。", "長年の努力が実った。"),
    ("タ方に雨が降った。", "夕方に雨が降った。"),
    ("東京ヘ向かった。", "東京へ向かった。"),
    ("昼はサンドイツチにした。", "昼はサンドイッチにした。"),
    ("ヨーグトルに蜂蜜をかける。", "ヨーグルトに蜂蜜をかける。"),
    ("マラソソ大会に出る。", "マラソン大会に出る。"),
    ("白いワンビースを着る。", "白いワンピースを着る。"),
    ("アクセサリリーショップに寄る。", "アクセサリーショップに寄る。"),
    ("そろそろ帰りmしょう。", "そろそろ帰りましょう。"),
    ("本を読nでいる。", "本を読んでいる。"),
    ("庭で犬が寝てています。", "庭で犬が寝ています。"),
    ("事情は聞いてるいる。", "事情は聞いている。"),
    ("持ち込みはできませんん。", "持ち込みはできません。"),
    ("検索にはキーワードワードを使います。", "検索にはキーワードを使います。"),
    ("まず例を実行してましょう。", "まず例を実行してみましょう。"),
    ("手順は次のとおりでです。", "手順は次のとおりです。"),
    ("古い書式を非推奨可した。", "古い書式を非推奨化した。"),
    ("結果は次の用になります。", "結果は次のようになります。"),
    ("手伝いたいところなんでけれど、時間がない。", "手伝いたいところなんですけれど、時間がない。"),
    ("駅からから歩く。", "駅から歩く。"),
    ("荷物を運びてください。", "荷物を運んでください。"),
    ("部屋が広いくて快適だ。", "部屋が広くて快適だ。"),
    ("台風が近ずいている。", "台風が近づいている。"),
    ("風邪を弾いて寝込んだ。", "風邪を引いて寝込んだ。"),
    ("地震に供えて水を買う。", "地震に備えて水を買う。"),
    ("時間を友好に使う。", "時間を有効に使う。"),
    ("式に友人を正体する。", "式に友人を招待する。"),
    ("次の命令の実行します。", "次の命令を実行します。"),
    ("駅から十分ほどかかりす。", "駅から十分ほどかかります。"),
    ("その理由につてい説明する。", "その理由について説明する。"),
    ("詳しくは次の章で説明ます。", "詳しくは次の章で説明します。"),
]
SOUND = [
    "庭にはにわとりがいる。",
    "思わず顔がにやけてしまう。",
    "一人ででも行くつもりだ。",
    "変数xに値を代入する。",
    "入り口ホールで待つ。",
    "電力ケーブルを敷く。",
    "二ヵ月ぶりの雨だ。",
    "そんなん言うても知らんがな。",
    "彼に合う仕事を探す。",
    "機械が多い工場だ。",
    "両親とも高身長なのに私は低い。",
    "衣料用の洗剤を買う。",
    "レイトチェックアウトを頼む。",
    "発表会は市民ホールにて開かれる。",
    "利用者は今後ますます増える。",
    "農家がひと房ひと房丁寧に摘み取る。",
    "歌や踊りなどなど、出し物は多い。",
    "「まだ早い」と店主の松井さんは言う。",
    "高橋一郎演じる探偵が事件を追う。",
    "用語の定義づけであれば、辞書に任せたい。",
    "駅で友人と別れた。おれは一人で家へ帰った。",
    "穏やかな気性なら誰とでも付き合える。",
    "昨夜お着きで、お疲れでしょう。",
    "会場の使用を許可した。",
    "主役は新人の若手俳優に！",
    "軽やかな口どけが自慢の菓子だ。",
    "久しぶりに会うんですか。",
    "お勧めがあれば知りたい。",
    "昨夜も地震があったらしい。",
    "走ると汗がでちゃいます。",
    "そうですね、、明日は休みます。",
    "左側が予定表、右側が無地という作りだ。",
    "フィルムカメラのアナログさを楽しむ。",
    "これなら続くのではと、期待しました。",
    "面白半分で応募した。",
    "似た例は枚挙にいとまがない。",
    "家を建てている。",
    "これでは計画が総崩れだ。",
    "両足が床に付く高さの椅子を選ぶ。",
    "先に行って待ってましょう。",
    "それはいい考えね。",
    "山田晴陽（やまだはるひ）さんが話す。",
]


@pytest.mark.parametrize(("typed", "meant"), TYPOS)
def test_the_first_suggestion_corrects_the_typo(check, typed, meant):
    assert apply_edits([typed], [Edit(f, f.suggestions[0]) for f in check(typed, "typo")]) == [meant]


@pytest.mark.parametrize("text", SOUND)
def test_sound_text_is_left_alone(check, text):
    assert check(text, "typo") == []


def test_only_a_fix_beyond_doubt_is_safe(check):
    lines = ["切手をを貼る。", "プロジェトクが進む。"]
    assert apply_edits(lines, safe_edits(check("\n".join(lines)))) == ["切手を貼る。", lines[1]]


def test_sure_slips_are_errors_and_likely_ones_warnings(check):
    assert [f.severity for f in check("切手をを貼る。\nプロジェトクが進む。")] == ["error", "warning"]


def test_a_spelling_with_ruby_is_the_authors_choice(checker):
    assert [f.rule for f in checker.check([Passage("物音に驚ろいた。")])] == ["okurigana"]
    assert checker.check([Passage("物音に驚《おど》ろいた。", hidden=((4, 8),))]) == []


def test_a_word_of_the_user_is_never_a_typo():
    checker = Checker(Settings(user_words=(UserWord("プロジェトク"),)))
    assert checker.check([Passage("プロジェトクが進む。")]) == []


def test_a_slip_is_found_deep_in_a_long_paragraph(check):
    text = "今日は朝から雨が降っています。" * 200 + "詳しくは次の章で説明ます。"
    assert [finding.start >= 3000 for finding in check(text, "typo")] == [True]


@given(
    st.lists(
        st.sampled_from(
            [*"をがのにはてたっいるまーカロ力一二ツm、。「」 -𠮷\ufffc", "設定", "する", "書き", "マンシヨン"]
        ),
        min_size=1,
    )
)
def test_marks_are_apart_and_each_offers_a_change(checker, pieces):
    paragraph = checker.read(Passage("".join(pieces)))
    findings = list(typo.find(paragraph, checker.settings))
    offsets = [offset for finding in findings for offset in range(finding.start, finding.end)]
    assert len(offsets) == len(set(offsets))
    for finding in findings:
        assert finding.text == paragraph.text[finding.start : finding.end] != ""
        assert 0 <= finding.start < finding.end <= len(paragraph.text)
        assert finding.suggestions


def test_a_slip_in_a_recurring_word_is_marked_once_and_not_also_unknown(check):
    text = "ファルゼリオンを買った。ファルゼリオンは軽い。プロジェクトとプロジェクト。\nファルゼオンのプロジェトク。"
    assert [(f.rule, f.text) for f in check(text) if f.line == 2] == [
        ("near-spelling", "ファルゼオン"),
        ("katakana-slip", "プロジェトク"),
    ]


def test_a_sure_slip_in_a_recurring_word_stays_an_error(check):
    assert [(f.rule, f.severity) for f in check("マンションとマンション。\nマンシヨンに住む。")] == [
        ("katakana-size", "error")
    ]


@pytest.mark.parametrize("rest", ["を利用することができる。", "で計算する。", "の性能を測定する。"])
def test_a_kana_of_the_wrong_size_is_all_that_is_changed(check, rest):
    (finding,) = check(f"コンピユーター{rest}", "typo")
    assert (finding.rule, finding.suggestions[0].text) == ("katakana-size", "コンピューター")


def test_a_doubtful_spelling_that_the_document_keeps_to_is_only_a_hint(check):
    lines = ["駅前でスニカーを買った。", "父はスニカーを集めている。", "次はスニカーを作りたい。"]
    assert {f.severity for f in check(lines[0], "typo")} == {"warning"}
    assert {f.severity for f in check("\n".join(lines), "typo")} == {"hint"}
