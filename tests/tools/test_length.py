import json
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.cli import main
from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.formats import read_document
from proofreader.tools.length import Target, measure, parse_target, set_in_lines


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
