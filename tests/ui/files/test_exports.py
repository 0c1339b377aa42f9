TEXT = "海をずーっと見ていた。この件に関して話した。\nえーと、予算に関して聞いた。\n"


def test_a_report_has_the_kinds_that_are_shown(user):
    user.open(TEXT)
    user.click("Filler")
    user.will(user.folder / "report.csv", user.folder / "report.html")
    user.menu("Export the Remaining Marks…")
    user.menu("Export the Remaining Marks…")
    table = (user.folder / "report.csv").read_text(encoding="utf-8-sig")
    assert "Colloquial" in table
    assert "Filler" not in table
    assert "ずっと" in (user.folder / "report.html").read_text(encoding="utf-8")


def test_one_sentence_a_line(user):
    user.open("｜東京《とうきょう》へ行く。雨が降る。")
    user.will(user.folder / "out.txt")
    user.menu("Export One Sentence a Line…")
    assert (user.folder / "out.txt").read_text(encoding="utf-8") == "東京へ行く。\n雨が降る。\n"


def test_an_export_never_replaces_the_manuscript(user):
    path = user.open(TEXT)
    user.will(path, "Yes", "OK")
    user.menu("Export One Sentence a Line…")
    assert path.read_text(encoding="utf-8") == TEXT


def test_the_expressions_are_listed_with_counts_and_exported(user):
    user.open(TEXT + "\n" * 100 + "納期に関して聞く。")
    user.press("Ctrl+2")
    table = user.parts.glossary.table
    user.until(lambda: any(row.occurrences == 3 for row in table.rows.items))
    assert table.rows.items[0].headword == "に関して"
    user.click_row(table, 0)
    assert user.editor.textCursor().selectedText() == "に関して"
    user.will(user.folder / "glossary.csv")
    user.click("Export CSV")
    assert "に関して,particle," in (user.folder / "glossary.csv").read_text(encoding="utf-8-sig")


def test_a_report_says_what_was_not_read(user):
    user.open("見本です。\n\n```\n切符をを買う。\n", "draft.md")
    user.will(user.folder / "report.csv")
    user.menu("Export the Remaining Marks…")
    assert "never closed" in (user.folder / "report.csv").read_text(encoding="utf-8-sig")
