import re

import pytest

from proofreader.engine.core.findings import Kind
from proofreader.engine.core.locations import RESOURCES, read_table
from proofreader.engine.core.passages import Passage, Role
from proofreader.engine.core.settings import Profile, Settings
from proofreader.engine.japanese import dependencies
from proofreader.engine.runner.checker import Checker

SHORT = Checker(Settings(profile=Profile.TRANSLATOR, sentence_limit=20))
PLAIN_ROWS = [
    pytest.param(source, rewrite, id=source)
    for table in ("idioms", "sayings", "mimetic-predicates")
    for patterns, rewrite, cues in ([*row, "", ""][:3] for row in read_table(f"pre-editing/{table}.tsv"))
    for source in patterns.split()
    if not cues and source.endswith("*") and not re.search("[()]", source)
]


def split(text):
    for finding in SHORT.check([Passage(text)]):
        if finding.rule == "long-sentence" and finding.suggestions:
            return text[: finding.start] + finding.suggestions[0].text + text[finding.end :]
    return None


@pytest.mark.parametrize(
    ("before", "joint", "fix", "after"),
    [
        ("北の工場では去年から新しい炉を", "使っており、", "使っています。", "燃料の費用は以前の半分ほどで済みます。"),
        ("兄は夜明け前に港から小さな船を", "出し、", "出した。", "弟は浜で朝まで破れた網を繕った。"),
        (
            "この橋は明治の末に架けられた県内で最も古い鉄橋",
            "であり、",
            "である。この橋は、",
            "今も通学路として使われている。",
        ),
        ("午前の便にはまだ十分な空席が", "ありますが、", "あります。しかし、", "午後の便には空席がありません。"),
        ("先ほど窓口でお尋ねのあった定期券の", "件ですが、", "件です。", "払い戻しには手数料はかかりません。"),
        ("峠の道は夜になると路面が固く凍っている", "ため、", None, "路線バスは海沿いの道を回ります。"),
    ],
)
def test_a_split_keeps_tense_politeness_topic_and_link(before, joint, fix, after):
    wanted = before + fix + after if fix else before.replace("いる", "います。そのため、") + after
    assert split(before + joint + after) == wanted


@pytest.mark.parametrize(
    "text",
    [
        "作業の前には必ず本体の主電源を切り、背面の板を静かに取り外してください。",
        "町は山あいの古い校舎を買い取り、宿泊施設に改める計画を議会に示した。",
        "この装置は内部の温度を自分で測り、送風の強さを細かく変えたりはしない。",
        "消防によると、倉庫には灯油が置かれており、火は一時間ほどで消し止められた。",
        "台風で朝の便が欠航になった場合は、乗客に電話で知らせ、運賃は全額を窓口で返します。",
        "組合は古くなった漁港の岸壁を直すため、国と県に補助金の交付を申請した。",
    ],
)
def test_a_clause_that_shares_a_modality_a_source_or_a_condition_is_not_cut_off(text):
    assert split(text) is None


def test_the_limit_is_a_setting(check):
    text = "午前の便にはまだ十分な空席がありますが、午後の便には空席が一つもありません。"
    assert split(text)
    assert "long-sentence" not in [finding.rule for finding in check(text)]


@pytest.mark.parametrize("role", [Role.HEADING, Role.CAPTION, Role.LIST, Role.TABLE])
def test_only_body_text_must_end_in_a_predicate(checker, role):
    text = "市は来月、分館を開設。"
    assert [finding.rule for finding in checker.check([Passage(text)])] == ["noun-ending"]
    assert checker.check([Passage(text, role=role)]) == []


def test_both_readings_of_all_and_not_are_offered(check):
    (finding,) = check("この券はすべての店で使えません。", Kind.STYLE)
    assert [s.text for s in finding.suggestions] == ["すべての店で使えるわけではありません", "どの店でも使えません"]


@pytest.mark.parametrize(("source", "rewrite"), PLAIN_ROWS)
def test_an_idiom_is_found(check, source, rewrite):
    found = check("結局それで" + re.sub("[~*]", "", source) + "。", Kind.STYLE)
    assert any(f.family == "figurative" and (f.suggestions or not rewrite) for f in found)


@pytest.mark.parametrize(
    ("text", "fixed"),
    [
        ("参加者は半数となっている（表2）。", "参加者は半数だ（表2）。"),
        ("薪は斧で割ることができる。", "薪は斧で割れる。"),
        ("券は後で交換することが、できます。", "券は後で交換できます。"),
        ("対応に手を焼かなかった。", "対応に苦労しなかった。"),
        ("対応に手を焼けば困る。", "対応に苦労すれば困る。"),
    ],
)
def test_a_rewrite_fits_what_follows(check, text, fixed):
    (finding,) = check(text)
    assert text[: finding.start] + finding.suggestions[0].text + text[finding.end :] == fixed


def test_the_editor_profile_parses_nothing(monkeypatch):
    monkeypatch.setattr(dependencies, "shipped_network", lambda: pytest.fail("the parser ran"))
    Checker().check(map(Passage, (RESOURCES / "sample.txt").read_text(encoding="utf-8").splitlines()))


def test_a_proviso_stays_with_what_it_qualifies():
    assert split("当日の天候や道路の混み具合にもよりますが、港までは車で一時間ほどかかります。") is None
