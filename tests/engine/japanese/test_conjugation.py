import pytest

from proofreader.engine.core.settings import WordClass
from proofreader.engine.japanese.conjugation import Form, conjugation_type, inflect, potential

PARADIGMS = {
    "五段・ワ行促音便": "買う 買わ 買い 買って 買った 買えば 買おう 買え",
    "五段・カ行イ音便": "書く 書か 書き 書いて 書いた 書けば 書こう 書け",
    "五段・カ行促音便": "行く 行か 行き 行って 行った 行けば 行こう 行け",
    "五段・ガ行": "泳ぐ 泳が 泳ぎ 泳いで 泳いだ 泳げば 泳ごう 泳げ",
    "五段・サ行": "貸す 貸さ 貸し 貸して 貸した 貸せば 貸そう 貸せ",
    "五段・タ行": "待つ 待た 待ち 待って 待った 待てば 待とう 待て",
    "五段・ナ行": "死ぬ 死な 死に 死んで 死んだ 死ねば 死のう 死ね",
    "五段・バ行": "飛ぶ 飛ば 飛び 飛んで 飛んだ 飛べば 飛ぼう 飛べ",
    "五段・マ行": "読む 読ま 読み 読んで 読んだ 読めば 読もう 読め",
    "五段・ラ行": "走る 走ら 走り 走って 走った 走れば 走ろう 走れ",
    "五段・ラ行特殊": "なさる なさら なさい なさって なさった なされば なさろう なさい",
    "五段・ワ行ウ音便": "問う 問わ 問い 問うて 問うた 問えば 問おう 問え",
    "一段": "見る 見 見 見て 見た 見れば 見よう 見ろ",
    "一段・クレル": "くれる くれ くれ くれて くれた くれれば くれよう くれ",
    "サ変・スル": "する し し して した すれば しよう しろ",
    "サ変・−スル": "愛する 愛さ 愛し 愛して 愛した 愛すれば 愛しよう 愛しろ",
    "サ変・−ズル": "信ずる 信じ 信じ 信じて 信じた 信ずれば 信じよう 信じろ",
    "カ変・クル": "くる こ き きて きた くれば こよう こい",
    "カ変・来ル": "来る 来 来 来て 来た 来れば 来よう 来い",
    "形容詞・アウオ段": "高い 高く 高く 高くて 高かった 高ければ 高かろう 高かれ",
    "形容詞・イイ": "いい よく よく よくて よかった よければ よかろう よかれ",
}


@pytest.mark.parametrize(("conjugation", "paradigm"), PARADIGMS.items())
def test_every_form(conjugation, paradigm):
    forms = paradigm.split()
    assert [inflect(forms[0], conjugation, form) for form in Form] == forms


def test_a_classical_type_has_no_forms():
    assert inflect("べし", "文語・ベシ", Form.PAST) is None


@pytest.mark.parametrize(
    ("lemma", "conjugation", "expected"),
    [
        ("買う", "五段・ワ行促音便", "買える"),
        ("見る", "一段", "見られる"),
        ("来る", "カ変・来ル", "来られる"),
        ("くる", "カ変・クル", "こられる"),
        ("翻訳する", "サ変・スル", "翻訳できる"),
        ("訳する", "サ変・−スル", "訳せる"),
        ("接する", "サ変・−スル", None),
        ("高い", "形容詞・アウオ段", None),
    ],
)
def test_the_potential_keeps_its_ra(lemma, conjugation, expected):
    assert potential(lemma, conjugation) == expected


@pytest.mark.parametrize(
    ("lemma", "word_class", "expected"),
    [
        ("ググる", WordClass.GODAN, "五段・ラ行"),
        ("バズれる", WordClass.ICHIDAN, "一段"),
        ("エモい", WordClass.I_ADJECTIVE, "形容詞・アウオ段"),
        ("エモ", WordClass.I_ADJECTIVE, None),
        ("る", WordClass.GODAN, None),
        ("タピオカ", WordClass.NOUN, None),
    ],
)
def test_the_type_of_a_new_word(lemma, word_class, expected):
    assert conjugation_type(lemma, word_class) == expected
