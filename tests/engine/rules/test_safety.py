"""What `fix` may change unasked."""

import pytest

from proofreader.engine.core.edits import safe_edits
from proofreader.engine.core.passages import Passage, Role

LEFT_ALONE = """
この車は、荷物を運ぶことと人を乗せて走ることができる。
利用者は、本を予約するか、他館から取り寄せを依頼することができる。
会場では絵を見ること、それに作家と話すことができる。
ここでは着物を着たり、茶道を体験することができる。
早く起きることはもちろん、夜も長く働くことができる。
先生に質問することができたので、職員室へ行った。
妻に謝ることができてしまった。
帰ってから急いで処理することができました。
また一つ、みんなに自慢することができた。
このところ、いろいろと心配することができる。
子どもを一日じゅう遊ばすことができる。
その一言で相手を黙らすことができた。
新聞社は被災地へ取材を行った。
本部は各支店に対して、調査を行う。
係は受付、案内を行う。
展覧会［誰でも描くことができる］が始まった。
特集〔明日から使うことができる知恵〕を読む。
副題は‘人は飛ぶことができる’だ。
副題は〜人は飛ぶことができる〜だ。
新刊＜猫と話すことができる＞が出た。
曲名は、君となら歩くことができる。
人は変化を選ぶことができる、という題の講演を聞いた。
社長は、来年には黒字を達成することができると語った。
山田：私は英語を話すことができます。
――いつから漢字を読むことができましたか。
誰でも作ることができる
２　市長は、必要があると認めるときは、職員を派遣することができる。
当社は、会員が違反した場合、利用を停止することができます。
賃借人は、いつでも契約を解除することができる。
民法では、成年は単独で契約を締結することができる。
憲法は、何人も裁判を受け、請願することができるとする。
資料は /home/share/まず最初に、読む/ にある。
www.example.jp/購入することができる店 を見る。
添付の 申請をを出す.docx を開く。
タグは #自宅で作ることができる です。
宛先は〒100-0001 ﾐﾄﾞﾘ荘です。
まず最初に並んだ人から入る。
曲のまず最初に戻します。
料金は約千円ほどしかない。
""".split("\n")[1:-1]

APPLIED = """
図書室は誰でも利用することができます。
この券で三回まで乗ることができる。
暗くて地図を確認することができなかった。
全員が目標を達成することができた。
色は後から変更することが可能です。
無事に帰宅することができました。
毎朝、点検を行います。
まず最初に、湯を沸かします。
駅まで約十分程度かかる。
窓をを開ける。
新しいﾃﾚﾋﾞを買った。
料金（税込み）は窓口で支払うことができる。
""".split("\n")[1:-1]


@pytest.mark.parametrize("text", LEFT_ALONE)
def test_what_could_change_a_meaning_a_title_a_law_or_an_address_is_only_offered(check, text):
    assert safe_edits(check(text)) == []


@pytest.mark.parametrize("text", APPLIED)
def test_a_plain_case_is_applied(check, text):
    assert len(safe_edits(check(text))) == 1


@pytest.mark.parametrize(("role", "edits"), [(Role.BODY, 2), (Role.HEADING, 1), (Role.QUOTATION, 0)])
def test_a_heading_keeps_its_wording_and_a_quotation_its_typos_too(checker, role, edits):
    assert len(safe_edits(checker.check([Passage("写真をを自由に使うことができる。", role=role)]))) == edits


def test_a_document_in_articles_keeps_its_wording_throughout(check):
    clause = "会員は施設を利用することができる。"
    assert safe_edits(check(clause))
    findings = check(f"第1条（目的）\n\n{clause}\n\n第2条（会費）")
    assert [f.rule for f in findings] == ["can-suru"]
    assert safe_edits(findings) == []
