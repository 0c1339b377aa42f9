import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import proofreader
from proofreader.cli import main
from proofreader.engine.core.edits import Edit, apply_edits, safe_edits
from proofreader.engine.core.passages import Break, Passage, Role
from proofreader.engine.core.settings import Settings
from proofreader.engine.japanese.wrapping import blocks_of
from proofreader.engine.runner.checker import Checker

SENTENCES = [
    "新しい図書館では、駅前の窓口でも本を返却することが可能です。",
    "閉館後の自習室は、学生であっても利用することが可能ではありません。",
    "担当者が毎朝、空調設備の点検を行います。",
    "受付のコンピユーターで貸出の履歴をを確かめてください。",
    "館長は「ここがずーっと憧れの場所だった。夢のようだ」と話している。",
    "屋上の庭園からは、晴れた日に遠くの山並みまで見渡せる。",
    "絵本の読み聞かせは、毎月第2土曜日の午後2時から開かれる。",
    "検索にはOPACという端末を使い、予約した資料は一週間取り置かれます。",
]


def wrapped(text, width):
    return [text[at : at + width] for at in range(0, len(text), width)]


def summary(findings):
    return sorted((f.rule, f.whole_text, [s.whole_text for s in f.suggestions]) for f in findings)


def soft(lines):
    return [Passage(line, break_before=Break.SOFT if number else Break.HARD) for number, line in enumerate(lines)]


def paragraphs(passages):
    return [block.joined().text for block in blocks_of(list(passages))]


prose = st.lists(st.sampled_from(SENTENCES), min_size=3, max_size=5, unique=True).map("".join)
layouts = st.sampled_from([lambda lines: [Passage(line) for line in lines], soft])


@given(prose, st.integers(1, 45), layouts)
def test_wrapping_at_any_width_changes_no_finding(checker, text, width, layout):
    expected = summary(checker.check([Passage(text)]))
    assert summary(checker.check(layout(wrapped(text, width)))) == expected


@given(prose, st.integers(1, 45), layouts)
def test_no_suggestion_breaks_a_wrapped_sentence(checker, text, width, layout):
    whole = {apply_edits([text], [Edit(f, s)])[0] for f in checker.check([Passage(text)]) for s in f.suggestions}
    lines = wrapped(text, width)
    for finding in checker.check(layout(lines)):
        line = lines[finding.line - 1]
        assert line[finding.start : finding.end] == finding.text
        for suggestion in finding.suggestions:
            assert "".join(apply_edits(lines, [Edit(finding, suggestion)])) in whole
            slice_alone = line[: finding.start] + suggestion.text + line[finding.end :]
            assert "".join([*lines[: finding.line - 1], slice_alone, *lines[finding.line :]]) in {text, *whole}


@given(prose, st.integers(12, 45))
def test_fixing_wrapped_prose_gives_the_same_sentences(text, width):
    assert proofreader.fix("\n".join(wrapped(text, width))).replace("\n", "") == proofreader.fix(text)


@given(prose, st.integers(4, 45))
def test_line_breaks_inside_one_paragraph_change_no_finding(checker, text, width):
    broken = "\u2028".join(wrapped(text, width))
    findings, expected = checker.check([Passage(broken)]), checker.check([Passage(text)])
    assert [(f.rule, f.text.replace("\u2028", "")) for f in findings] == [(f.rule, f.text) for f in expected]
    (fixed,) = apply_edits([broken], safe_edits(findings))
    assert [fixed.replace("\u2028", "")] == apply_edits([text], safe_edits(expected))
    assert fixed.count("\u2028") == broken.count("\u2028")


@pytest.mark.parametrize(
    "text",
    [
        "秋の新商品\n新商品は来週から店頭に並びます。",
        "この冬こそ温泉へ\n寒い日が続くと、どこか遠くの温泉に出かけたくなるものです。",
        "今月の特集\nでは、さっそく見ていきましょう。",
        "・会場の予約\n・予約の確認\n以上を今週中に済ませる。",
        "遠い町の\n灯りを数え\n夜を待つ\n待つ人もなく",
        "山田：それで駅まで歩いて\n佐藤：歩いたんですか。",
        "先週の展示会では多くのお客様に新製品をご覧いただけたと思います\n来年も出展します。",
        "はじめに\n　本書は入門書である。",
        "一文目です。\n二文目です。\n三文目です。",
    ],
)
def test_titles_items_and_verse_stay_separate(text):
    assert paragraphs(map(Passage, text.split("\n"))) == text.split("\n")


@pytest.mark.parametrize(
    ("text", "joined"),
    [
        ("倉庫は休日も使用で\nきる。", "倉庫は休日も使用できる。"),
        ("届いた荷物を\nを運んだ。", "届いた荷物をを運んだ。"),
        ("・裏面には新しい製品の比較\n　表を載せる", "・裏面には新しい製品の比較表を載せる"),
        ("「もう帰ろう」\nと彼は言った。", "「もう帰ろう」と彼は言った。"),
        ("題名は The Long\nGoodbye という。", "題名は The Long Goodbye という。"),
    ],
)
def test_a_sentence_that_goes_on_is_joined(text, joined):
    assert paragraphs(map(Passage, text.split("\n"))) == [joined]


def test_a_cue_needs_no_full_stop(checker):
    lines = ["配管の", "修理を行います"]
    assert paragraphs(soft(lines)) == ["配管の修理を行います"]
    assert "".join(apply_edits(lines, safe_edits(checker.check(soft(lines))))) != "配管の修理します"


@pytest.mark.parametrize(
    "lines",
    [
        ["会員は入場", "することが", "できます。"],
        ["会員は入場する", "こと", "が", "できます。"],
        ["会員は入場することが", "可能です"],
    ],
)
def test_a_suggestion_leaves_no_blank_line_in_a_paragraph_or_a_cue(checker, lines):
    (finding,) = checker.check(soft(lines))
    edited = apply_edits(lines, [Edit(finding, finding.suggestions[0])])
    assert "".join(edited).rstrip("。") == "会員は入場できます"
    assert all(edited)


def test_a_hard_break_or_a_heading_is_never_crossed():
    assert len(blocks_of([Passage("倉庫の"), Passage("鍵です。", break_before=Break.HARD)])) == 2
    assert len(blocks_of([Passage("倉庫の", role=Role.HEADING), Passage("鍵です。")])) == 2


def test_nothing_is_safe_at_a_break_that_may_be_inside_a_sentence():
    assert proofreader.fix("会員は入場することができます") == "会員は入場できます"
    text = "会員は入場することが可能\nではない"
    assert proofreader.fix(text) == text


def test_a_quotation_spans_lines():
    middle = "会員なら入場することができる。"
    assert proofreader.fix(f"前置きです。\n{middle}\n結びです。") != f"前置きです。\n{middle}\n結びです。"
    quoted = f"「前置きです。\n{middle}\n\n結びです」\n{middle}"
    assert proofreader.fix(quoted) == f"「前置きです。\n{middle}\n\n結びです」\n会員なら入場できる。"


def test_a_quotation_that_is_never_closed_silences_nothing_after_its_line():
    assert proofreader.fix("「前置きです。\n入場することができる。") == "「前置きです。\n入場できる。"


def test_a_block_quotation_is_not_rewritten():
    assert Checker().check([Passage("会員なら入場することができる。", role=Role.QUOTATION)]) == []


def test_the_json_gives_every_piece(tmp_path, capsys):
    path = tmp_path / "a.txt"
    path.write_text("会員ならいつでも入場することが\nできます。\n", encoding="utf-8")
    main(["check", "--format", "json", str(path)])
    (finding,) = json.loads(capsys.readouterr().out)["files"][0]["findings"]
    assert [piece["line"] for piece in finding["pieces"]] == [1, 2]
    assert "".join(finding["suggestions"][0]["whole"]["texts"]).endswith("できます")


def test_a_rule_that_is_off_hides_no_other():
    rules = {finding.rule for finding in Checker().check([Passage("コンピユーターを買う。")])}
    after = Checker(Settings(disabled_rules=frozenset(rules))).check([Passage("コンピユーターを買う。")])
    assert after and rules.isdisjoint(finding.rule for finding in after)
