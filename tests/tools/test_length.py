import json
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

import proofreader
from proofreader.cli import main
from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.passages import Passage, Role
from proofreader.formats import read_document
from proofreader.tools.length import Target, measure, parse_target, set_text
from proofreader.tools.length.counting import set_paragraph
from proofreader.tools.length.cuts import cuts_for
from proofreader.workspace.commissions import FILE_NAME, Commission, remember_commission


def set_in_lines(passage, target):
    return ["".join(cell.text for cell in row) for row in set_paragraph([passage], target)]


@pytest.mark.parametrize(
    ("rows", "options"),
    [
        ("一二三四五/六", {}),
        ("一二三四五。/六", {}),
        ("一二三四/五。六", {"hanging": False}),
        ("一二三四/五」六", {}),
        ("一二三四/五。」", {}),
        ("一二三四/「五」", {}),
        ("一二三四/きっと", {}),
        ("一二三四き/っと", {"strict": False}),
        ("一二三四/……五", {}),
        ("一二三2024/年", {}),
        ("一二三四/Tokyo駅", {}),
        ("一二三ｶﾞｽﾄ/ｽ", {}),
        ("ーーーーー/ーー", {}),
    ],
)
def test_lines_are_broken_by_kinsoku(rows, options):
    assert set_in_lines(Passage(rows.replace("/", "")), Target(5, **options)) == rows.split("/")


@given(st.text("あっ。「」…a1 ", min_size=1), st.integers(1, 8))
def test_breaking_loses_nothing_and_overfills_no_line(text, width):
    rows = set_in_lines(Passage(text), Target(width, hanging=False))
    assert "".join(rows) == text
    assert all(0 < sum(1 if c.isascii() else 2 for c in row.rstrip(" ") or " ") <= 2 * width for row in rows)


def test_characters_are_counted_as_a_reader_sees_them():
    text = "　｜𠮷野《よしの》" + unicodedata.normalize("NFD", "が") + "👨‍👩‍👧葛\U000e0100\n［＃改ページ］\n\n終\n\n"
    document = read_document(text.encode(), "a.txt")
    assert measure(document.passages(document.lines))[:3] == (7, 6, 3)


@pytest.mark.parametrize(
    ("text", "target"),
    [
        ("16x120", Target(16, 120)),
        ("１６字 × １２０行", Target(16, 120)),
        ("13W×40L", Target(13, 40)),
        ("16x", Target(16)),
        ("2,000字", Target(characters=2000)),
    ],
)
def test_targets_as_they_are_commissioned(text, target):
    assert parse_target(text) == target


@pytest.mark.parametrize("text", ["", "0x10", "たくさん", "-5"])
def test_a_bad_target_is_refused(text):
    with pytest.raises(ProofreaderError, match="16×120"):
        parse_target(text)


@pytest.mark.parametrize(
    ("target", "summary"),
    [
        (Target(5), "12字、5字×3行"),
        (Target(5, 2), "12字、5字×3行（目標2行、1行超過）"),
        (Target(5, 3), "12字、5字×3行（目標3行、ちょうど）"),
        (Target(characters=1000), "12字（目標1,000字、あと988字）"),
    ],
)
def test_the_summary_compares_with_the_target(target, summary):
    assert measure([Passage("字" * 12)], target).summary().ja == summary


def test_the_verb_goes_on_past_a_bad_file(tmp_path, capsys):
    (tmp_path / "a.txt").write_text("一二三四五。六\n", encoding="utf-8")
    files = [str(tmp_path / "gone.txt"), str(tmp_path / "a.txt")]
    assert main(["length", *files, "--target", "5x1", "--show", "--format", "json"]) == 2
    output = capsys.readouterr()
    (counted,) = json.loads(output.out)["files"]
    assert (counted["characters"], counted["excess"], counted["rows"]) == (7, 1, ["一二三四五。", "六"])
    assert "gone.txt" in output.err
    assert main(["length", files[1]]) == 0
    assert capsys.readouterr().out.endswith("a.txt: 7 characters, 20 × 1 lines\n")


@pytest.mark.parametrize(
    ("rows", "stances"),
    [
        ("一二三12月/末", "UUUAU"),
        ("一二/2024年", "UU"),
        ("一DVD二/三", "UUUUU"),
        ("「Web」ー", "TTTTTT"),
        ("一二三四!?/五", "UUUUA"),
        ("一3.5倍", "UTTTU"),
    ],
)
def test_vertical_text_stands_digits_up_and_turns_words(rows, stances):
    found = list(set_text([Passage(rows.replace("/", ""))], Target(5, vertical=True)))
    assert [row.text for row in found] == rows.split("/")
    assert "".join(cell.stance.name[0] for cell in found[0].cells) == stances


@given(st.text("あっ。「」…aB12!𠮷 ", min_size=1).filter(str.strip), st.integers(1, 8), st.booleans())
def test_every_cell_leads_back_to_its_text(text, width, vertical):
    target = Target(width, vertical=vertical)
    cells = [cell for row in set_text([Passage(text)], target) for cell in row.cells]
    assert [cell.text for cell in cells] == [text[cell.start : cell.end] for cell in cells]
    assert ("".join(cell.text for cell in cells), measure([Passage(text)], target).characters) == (text, len(text))


def test_the_body_has_no_headings_notes_or_blank_lines_and_runs_on():
    text = "# 港の朝\n\n船が一隻ずつ沖へ\n出ていく[^1]。\n\n| 船 |\n|---|\n| 漁船 |\n\n[^1]: 五時ごろのこと。\n"
    document = read_document(text.encode(), "a.md")
    rows = set_text(document.passages(document.lines), Target(10, body_only=True))
    assert [(row.text, row.is_short) for row in rows] == [("船が一隻ずつ沖へ出て", False), ("いく。", False)]
    assert measure([Passage("漁船", role=Role.TABLE)], Target(body_only=True)).characters == 2


def test_only_the_rewrites_that_save_a_line_are_offered():
    lines = ["予約を変更することができます。", "当日も受付で座席を変更することができます。ご利用ください。"]
    findings = proofreader.check("\n".join(lines))
    passages = [Passage(line) for line in lines]
    cuts = cuts_for(passages, findings, Target(12))
    assert ([edit.finding.line for edit in cuts.edits], cuts.lines) == ([1, 2], 2)
    cuts = cuts_for(passages, findings, Target(11))
    assert ([edit.finding.line for edit in cuts.edits], cuts.lines) == ([1], 1)
    assert cuts_for(passages, findings, Target(20)).edits == []
    assert cuts_for(passages, findings, Target(characters=10)).characters == 10


def test_the_verb_uses_a_remembered_target_and_names_a_damaged_one(tmp_path, capsys):
    path = tmp_path / "a.md"
    path.write_text("# 題\n\n一二三12月末\n", encoding="utf-8")
    remember_commission(path, Commission("5x1", vertical=True))
    assert main(["length", str(path)]) == 0
    assert "7 characters, 5 × 2 lines (target 1: 1 over)" in capsys.readouterr().out
    (tmp_path / FILE_NAME).write_text('# proofreader lengths 1\n{"file": "a.md"}\n', encoding="utf-8")
    assert main(["length", str(path)]) == 2
    assert f"{FILE_NAME}:2" in capsys.readouterr().err
    assert main(["length", str(path), "--target", "5x", "--body"]) == 0
    assert "5 × 2 lines" in capsys.readouterr().out
