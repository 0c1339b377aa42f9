import csv
import re

from PySide6.QtPrintSupport import QPrintDialog

from proofreader.ui.redline.printing import pdf_of


def report(user, *names, prepare=lambda dialog: None):
    def save(dialog):
        prepare(dialog)
        for name in names:
            user.will(user.folder / name)
            user.click("Save…", dialog)
        dialog.reject()

    user.will(save)
    user.press("Ctrl+P")


def rows(user, name):
    with (user.folder / name).open(encoding="utf-8-sig", newline="") as file:
        return [tuple(row[column] for column in (1, 2, 4, 5, 6)) for row in csv.reader(file)][1:]


def test_the_report_lists_open_queries_and_corrections_in_each_form(user, desk, article):
    user.open(article, "article.docx")
    user.click_text("ずーっと")
    user.press("Ctrl+Return", "Escape")
    desk.ask("五百円", "=税込み？<script>")
    report(user, "out.csv", "out.html", "out.pdf")
    assert rows(user, "out.csv") == [
        ("Question", "“港の朝市”: Table", "", "", "'=税込み？<script>"),
        ("Correction", "“港の朝市”: Paragraph 1", "七", "九", ""),
        ("Correction", "“港の朝市”: Paragraph 2", "ー", "", "Put into written style (Expressive spellings)."),
        ("Correction", "“港の朝市”: Paragraph 3", "", "船で", ""),
    ]
    page = (user.folder / "out.html").read_text(encoding="utf-8")
    assert "税込み？&lt;script&gt;" in page
    assert "Corrections made (3)" in page
    assert (user.folder / "out.pdf").read_bytes().startswith(b"%PDF")


def test_other_peoples_comments_are_listed_on_request_and_resolved_ones_never(user, desk, article):
    user.open(article, "article.docx")
    desk.ask("五百円", "税込み？")
    user.click_text("五百円")
    user.click("Resolve")
    report(user, "out.csv", prepare=lambda dialog: user.click("Include other", dialog))
    assert [row[4] for row in rows(user, "out.csv") if row[0] == "Question"] == ["大正かもしれません"]


def test_after_reopening_a_saved_reason_is_no_question(user, desk, article):
    path = user.open(article, "article.docx")
    user.click_text("ずーっと")
    user.will(lambda dialog: user.press("Return"))
    user.press("Ctrl+Return", "Ctrl+S")
    user.window.open_files([path])
    report(user, "out.csv")
    assert [(row[0], bool(row[4])) for row in rows(user, "out.csv")] == [("Correction", why) for why in (0, 1, 0)]


def test_the_report_is_printed(user, desk):
    def to_file(dialog):
        assert isinstance(dialog, QPrintDialog)
        dialog.printer().setOutputFileName(str(user.folder / "printed.pdf"))
        dialog.done(QPrintDialog.DialogCode.Accepted)

    def print_it(dialog):
        user.will(to_file)
        user.click("Print…", dialog)

    user.open("島へ渡る。")
    desk.ask("島", "どの島？")
    report(user, prepare=print_it)
    assert (user.folder / "printed.pdf").read_bytes().startswith(b"%PDF")


def test_a_long_table_takes_several_pages(qapp):
    table = "<table>" + "<tr><td>一<br>二<br>三</td></tr>" * 60 + "</table>"
    assert 3 <= len(re.findall(rb"/Type /Page\b", pdf_of(table, "表"))) <= 5
