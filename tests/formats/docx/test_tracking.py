import time
from datetime import UTC, datetime, timedelta

import pytest

from proofreader.formats import Reason, SaveOptions

TRACKED = SaveOptions(track_changes=True, author="校閲")


def redline(word, saved):
    marks = {"ins": "[+{}]", "del": "[-{}]"}
    return "".join(
        marks.get(e.tag.rpartition("}")[2], "{}").format(e.xpath("string()")) for e in word.find(saved, "//w:p/*")
    )


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("そのコミニュケーションだ", "そのコミュニケーションだ", "その[-コミニュケーション][+コミュニケーション]だ"),
        ("朝に起きれたのは", "朝に起きられたのは", "朝に[-起きれた][+起きられた]のは"),
        ("実験の対称は1,200人", "実験の対象は1,300人", "実験の[-対称][+対象]は[-1,200][+1,300]人"),
        ("駅にに着く", "駅に着く", "駅に[-に]着く"),
        ("ﾃﾚﾋﾞとﾗｼﾞｵ", "テレビとラジオ", "[-ﾃﾚﾋﾞ][+テレビ]と[-ﾗｼﾞｵ][+ラジオ]"),
        (
            "序。彼は雨の中を駅まで走って帰った。結び。",
            "序。私は昼の便で島へ渡ってから泳いだ。結び。",
            "序。[-彼は雨の中を駅まで走って帰った][+私は昼の便で島へ渡ってから泳いだ]。結び。",
        ),
    ],
)
def test_a_change_is_one_revision_on_whole_words(word, edited, old, new, expected):
    assert redline(word, edited(word.file(word.p(old)), (old, new), options=TRACKED)) == expected


def test_reasons_tell_one_decision_from_two_even_without_a_comment(word, edited):
    reasons = (Reason("事", "こと", ""), Reason("時", "とき", ""), Reason("雨だったら", "雪だったなら", ""))
    edits = [reason[:2] for reason in reasons]
    saved = edited(
        word.file(word.p("事と時。雨だったら")), *edits, options=SaveOptions(True, "校閲", reasons, None, False)
    )
    assert redline(word, saved) == "[-事][+こと]と[-時][+とき]。[-雨だったら][+雪だったなら]"
    assert "word/comments.xml" not in word.parts(saved)


def test_no_text_changes_its_formatting_for_the_sake_of_a_whole_word(word, edited):
    saved = edited(word.file(word.p(word.run("ホット", "<w:b/>"), "コーヒ")), ("ヒ", "ヒー"), options=TRACKED)
    assert redline(word, saved) == "ホット[-コーヒ][+コーヒー]"
    assert word.find(saved, "//w:r[w:rPr/w:b]//text()") == ["ホット"]


@pytest.mark.skipif(not hasattr(time, "tzset"), reason="the time zone cannot be set")
def test_changes_are_dated_by_the_wall_clock_and_in_utc(word, edited, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("TZ", "JST-9")
        time.tzset()
        saved = edited(word.file(word.p("甲")), ("甲", ""), options=TRACKED)
    time.tzset()
    local, universal = map(datetime.fromisoformat, word.find(saved, "//w:del/@w:date | //@*[name()='w16du:dateUtc']"))
    assert local - universal == timedelta(hours=9)
    assert abs(datetime.now(UTC) - universal) < timedelta(hours=1)
    assert word.find(saved, "@mc:Ignorable") == ["w16du"]
    assert b"xmlns:wps=" in word.parts(saved)["word/document.xml"]


@pytest.mark.parametrize(
    ("old", "new", "hinted"),
    [("Excel", "Excel……", ["……"]), ("Excel", "Excel版", ["版"]), ("の表", "の表○", ["○"]), ("Excel", "Excel 2", [])],
)
def test_new_japanese_asks_for_the_east_asian_font(word, edited, old, new, hinted):
    saved = edited(word.file(word.p(word.run("Excel", '<w:rStyle w:val="a"/><w:b/>'), "の表")), (old, new))
    assert word.find(saved, "//w:r[w:rPr/w:rFonts/@w:hint='eastAsia']//text()") == hinted
    assert not word.find(saved, "//w:rFonts[preceding-sibling::w:b or following-sibling::w:rStyle]")


def test_a_change_has_only_its_own_reason(word, edited):
    reasons = (Reason("ﾊﾞｽ", "バス", "短い"), Reason("ﾊﾞｽﾀｵﾙ", "バスタオル", "長い"))
    edits = [reason[:2] for reason in reasons]
    saved = edited(word.file(word.p("ﾊﾞｽにﾊﾞｽﾀｵﾙ")), *edits, options=SaveOptions(True, "校閲", reasons))
    assert word.find(saved, "//text()", "comments") == ["短い", "長い"]
