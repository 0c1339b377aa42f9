from xml.sax.saxutils import unescape

import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.cli import main
from proofreader.engine.core.messages import ProofreaderError
from proofreader.formats import SaveOptions, read_document

SRT = """1
00:00:01,000 --> 00:00:02,500
{\\an8}<i>風が</i>出てきた
帰ろうか

2
00:00:03,000 --> 00:00:04,000 X1:10
2024

3
00:00:05,000 --> 00:00:06,000
うん
""".replace("\n", "\r\n")
VTT = """WEBVTT 第一話
Language: ja

NOTE 訳注
ここは未確認

STYLE
::cue { color: red }

冒頭
00:01.000 --> 00:02.000 line:0
<v 母><ruby>鞄<rt>かばん</rt></ruby>は<00:01.500>どこ

00:03.000 --> 00:04.000
Q&amp;Aです
"""


def test_the_lines_are_those_of_the_cues(prose):
    assert prose(read_document(SRT.encode(), "a.srt")) == ["風が出てきた", "帰ろうか", "2024", "うん"]
    assert prose(read_document(VTT.encode(), "a.vtt")) == ["鞄はどこ", "Q□Aです"]


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
@pytest.mark.parametrize(("text", "name"), [(SRT, "srt"), (VTT, "webvtt")])
def test_standard_input_is_known_by_its_content(text, name, codec):
    assert read_document(text.encode(codec), "-").format.name == name


def test_text_after_a_stray_blank_line_is_still_checked():
    text = "1\n00:00:01,000 --> 00:00:02,000\n前\n\n後\n2\n00:00:03,000 --> 00:00:04,000\n次"
    assert read_document(text.encode(), "a.srt").lines == ("前", "後", "次")


@pytest.mark.parametrize(("old", "new"), [("帰ろうか", "帰ろうか\nねえ"), ("2024", "ねえ\n2024")])
def test_a_new_line_goes_to_the_cue_in_which_it_was_typed(typist, old, new):
    editing = typist(read_document(SRT.encode(), "a.srt"))
    assert editing.replace(old, new) is None
    assert editing.document.to_bytes(editing.lines).decode() == SRT.replace(old, new.replace("\n", "\r\n"))


@pytest.mark.parametrize(("old", "new", "cause"), [("か\n2024", "か2024", "cannot be joined"), ("うん", "-->", "-->")])
def test_what_would_break_the_cues_is_refused(typist, old, new, cause):
    editing = typist(read_document(SRT.encode(), "a.srt"))
    assert cause in editing.replace(old, new).en
    assert editing.document.to_bytes(editing.lines) == SRT.encode()


def test_a_refused_edit_is_never_dropped_at_save():
    with pytest.raises(ProofreaderError, match="cannot be joined"):
        read_document(SRT.encode(), "a.srt").to_bytes(["全部で一行"])


def test_prose_under_a_subtitle_name_is_refused():
    with pytest.raises(ProofreaderError, match="no subtitle times"):
        read_document("ただの文章です。".encode(), "a.srt")


@given(st.data(), st.sampled_from([(SRT, "a.srt"), (VTT, "a.vtt")]))
def test_edits_are_read_back_and_the_times_stay(typist, data, sample):
    text, name = sample
    editing = typist(read_document(text.encode(), name))
    lines = editing.scribble(data, "あ1 ->\n")
    saved = editing.document.to_bytes(lines)
    read_back = [unescape(line) for line in read_document(saved, name).lines if line]
    assert read_back == [unescape(line) for line in lines if line.strip()]
    assert [row for row in saved.decode().split("\n") if "-->" in row] == [r for r in text.split("\n") if "-->" in r]
    while len(editing.history) > 1:
        assert editing.undo() is None
    assert editing.document.to_bytes(editing.lines) == text.encode()


def test_the_lines_of_a_cue_are_one_sentence_until_the_speaker_changes(typist):
    editing = typist(read_document(SRT.encode(), "a.srt"))
    editing.replace("うん", "うん\nそうだね\n- いや")
    breaks = [passage.break_before for passage in editing.document.passages(editing.lines)]
    assert breaks == ["hard", "soft", "hard", "hard", "soft", "hard"]
    assert len(editing.document.passages(editing.document.lines)) == 4


def test_narration_in_angle_brackets_is_checked_and_noticed(prose):
    document = read_document(SRT.replace("うん", '<font face="明朝"><2日後の朝></font>').encode(), "a.srt")
    assert prose(document)[-1] == "<2日後の朝>"
    assert [(notice.code, notice.line) for notice in document.notices(document.lines)] == [("angle-brackets", 4)]


def test_signs_typed_in_webvtt_are_escaped_and_tags_are_not(typist):
    editing = typist(read_document(VTT.encode(), "a.vtt"))
    editing.replace("です", "は<i>1<2</i>とR&D")
    assert editing.document.to_bytes(editing.lines).decode() == VTT.replace("です", "は<i>1&lt;2</i>とR&amp;D")


def test_webvtt_is_always_saved_as_utf_8():
    document = read_document(VTT.encode("cp932"), "a.vtt")
    assert [notice.code for notice in document.notices(document.lines)] == ["not-utf-8"]
    assert document.to_bytes(document.lines) == VTT.encode()
    with pytest.raises(ProofreaderError, match="only be saved as UTF-8"):
        read_document(VTT.encode(), "a.vtt").to_bytes(document.lines, SaveOptions(encoding="cp932"))


def test_a_fix_that_runs_over_a_line_of_a_cue_keeps_the_sentence(tmp_path):
    cue = "1\n00:00:01,000 --> 00:00:02,000\n{}\n"
    (path := tmp_path / "a.srt").write_text(cue.format("図書室を利用すること\nができます。"), encoding="utf-8")
    assert main(["fix", str(path), "-o", str(path)]) == 0
    assert "".join(read_document(path.read_bytes(), "a.srt").lines) == "図書室を利用できます。"


def test_a_file_without_cues_is_noticed():
    document = read_document(b"WEBVTT\n", "a.vtt")
    assert [notice.code for notice in document.notices(document.lines)] == ["no-japanese"]
