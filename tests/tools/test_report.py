import csv
import io

import pytest
from lxml import html

from proofreader.cli import main
from proofreader.engine.core.findings import Finding, Kind, Severity, Suggestion
from proofreader.engine.core.messages import Message, ProofreaderError
from proofreader.tools.report import csv_report, html_report, save_report

LINES = ["𠮷田<script>さん", "=あのー、そのー"]


def finding(kind, line, start, end, *suggestions):
    text, offered = LINES[line - 1][start:end], tuple(map(Suggestion, suggestions))
    return Finding(kind, "a-rule", Severity.HINT, start, end, text, Message("<i>why", "<i>理由"), offered, line)


FINDINGS = [finding(Kind.UNKNOWN, 1, 0, 4, "<b>"), finding(Kind.FILLER, 2, 0, 5, ""), finding(Kind.STYLE, 2, 3, 7)]


def test_the_page_holds_the_whole_text_with_its_marks_in_place():
    page = html.fromstring(html_report("<原稿>", LINES, FINDINGS, "ja"))
    assert ["".join(p.xpath("text() | mark/text()")) for p in page.xpath("//section/p")] == LINES
    marks = [(mark.get("class"), mark.text) for mark in page.xpath("//section/p/mark")]
    assert marks == [("unknown", "𠮷田<s"), ("filler", "=あの"), ("style", "ー、"), ("style", "その")]
    notes = [note.text_content() for note in page.xpath("//li")]
    assert notes[:2] == ["1 未知語 · ヒント 𠮷田<s → <b> <i>理由", "2 フィラー · ヒント =あのー、 → （削除） <i>理由"]
    assert page.findtext(".//h1") == "<原稿>"


def test_the_page_is_self_contained_and_users_text_stays_text():
    page = html.fromstring(html_report("a", LINES, FINDINGS, "en"))
    assert not page.xpath("//script | //i | //link | //*[@src]")
    assert {link[1:] for link in page.xpath("//@href")} == set(page.xpath("//@id"))


def test_the_table_has_a_row_for_each_finding():
    rows = list(csv.reader(io.StringIO(csv_report("a.txt", LINES, FINDINGS, "en").decode("utf-8-sig"))))
    assert len(rows) == 4
    assert rows[2][:8] == ["a.txt", "2", "1", "Filler", "Hint", "'=あのー、", "(delete)", "<i>why"]
    assert rows[2][8:] == ["【=あのー、】そのー", "a-rule", "Filler"]


def test_the_suffix_chooses_the_report(tmp_path):
    save_report(tmp_path / "a.CSV", "a", LINES, FINDINGS, "ja")
    assert (tmp_path / "a.CSV").read_text(encoding="utf-8-sig").startswith("ファイル,行,")
    with pytest.raises(ProofreaderError, match=r"\.html or \.csv"):
        save_report(tmp_path / "a.txt", "a", LINES, FINDINGS, "ja")


def test_the_verb_writes_the_report(tmp_path):
    (tmp_path / "a.txt").write_text("坂道がずーっと続く。", encoding="utf-8")
    assert main(["report", str(tmp_path / "a.txt"), "-o", str(tmp_path / "a.html")]) == 0
    assert html.fromstring((tmp_path / "a.html").read_bytes()).xpath("//section/p/mark/text()") == ["ずーっと"]


def test_the_verb_never_overwrites_the_manuscript(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("原稿", encoding="utf-8")
    assert main(["report", str(path), "-o", str(path)]) == 2
    assert path.read_text(encoding="utf-8") == "原稿"


def test_a_report_of_text_that_was_not_read_does_not_look_clean(tmp_path):
    (tmp_path / "a.md").write_text("見本です。\n\n```\n切符をを買う。\n", encoding="utf-8")
    for name in ("a.html", "a.csv"):
        assert main(["report", str(tmp_path / "a.md"), "-o", str(tmp_path / name), "--language", "en"]) == 0
    (notice,) = html.fromstring((tmp_path / "a.html").read_bytes()).find_class("notice")
    assert notice.text_content().startswith("Notice Line 3: A block of code")
    (row,) = csv.DictReader(io.StringIO((tmp_path / "a.csv").read_text(encoding="utf-8-sig")))
    assert (row["Line"], row["Kind"]) == ("3", "Notice")
    assert "never closed" in row["Reason"]
