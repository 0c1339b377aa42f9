import json

import pytest

from proofreader.cli import main

CUE = "{0}\n00:00:0{0},000 --> 00:00:0{0},900\n{1}\n"
SUBTITLES = "\n".join(CUE.format(*cue) for cue in enumerate(["店は駅前に", "えーと", "あります"], 1))


@pytest.fixture
def clean(tmp_path, capsys):
    def run(text, *options, source="in.txt", output="out.txt", status=0):
        (tmp_path / source).write_text(text, encoding="utf-8")
        assert main(["clean", str(tmp_path / source), "-o", str(tmp_path / output), "--quick", *options]) == status
        run.said = capsys.readouterr()
        return (tmp_path / output).read_text(encoding="utf-8") if (tmp_path / output).exists() else None

    return run


def test_subtitles_become_paragraphs_in_a_text_file(clean):
    assert clean(SUBTITLES, source="in.srt") == "店は駅前にあります。\n"


def test_subtitles_keep_their_cues_but_for_those_that_are_emptied(clean):
    kept = "\n".join([CUE.format(1, "店は駅前に"), CUE.format(3, "あります。")])
    assert clean(SUBTITLES, source="in.srt", output="out.srt") == kept


def test_paragraphs_cannot_be_asked_of_subtitles(clean):
    assert clean(SUBTITLES, "--steps", "paragraphs", source="in.srt", output="out.srt", status=2) is None
    assert "write to a .txt file" in clean.said.err


def test_every_cut_of_content_and_every_guess_is_shown(clean):
    text = "開店は八時、じゃなくて、九時です。\n\n受付は二階の、三階の奥にあります。\n"
    assert clean(text, "--steps", "repairs") == text.replace("八時、じゃなくて、", "")
    assert "in.txt:1: cut: 開店は⟦八時、じゃなくて、⟧九時" in clean.said.out
    assert "in.txt:3: left in, as a guess:" in clean.said.out
    assert "二階" not in clean(text, "--steps", "repairs", "--guesses")


def test_json_gives_each_change_with_its_place(clean):
    clean("題名\n\nそれは、えーと、昨日です。\n", "--steps", "fillers", "--format", "json")
    (change,) = json.loads(clean.said.out)["changes"]
    assert (change["step"], change["sure"], change["made"]) == ("fillers", True, True)
    assert change["edits"] == [{"line": 3, "start": 4, "old": "えーと、", "new": ""}]


def test_the_groups_of_spoken_forms_can_be_chosen(clean):
    assert clean("走ってるんです。", "--steps", "colloquial", "--forms", "spoken-n") == "走ってるのです。"
    assert clean("走ってるんです。", "--steps", "colloquial", "--forms", "all") == "走っているのです。"


def test_an_unknown_step_or_group_is_named_and_nothing_is_written(clean):
    assert clean("はい。", "--forms", "slang", status=2) is None
    assert "slang" in clean.said.err
    with pytest.raises(SystemExit, match="2"):
        clean("はい。", "--steps", "fillers,magic")


def test_an_empty_file_stays_empty(clean):
    assert clean("") == ""
