from proofreader.formats import SaveOptions, read_document
from proofreader.ui.markup import added, wrong
from proofreader.ui.page.places import Place
from proofreader.ui.theme import current_theme
from tests.ui.files.test_saving import word_file

ORIGINAL = ["港の朝は早く、競りの声が倉庫に響く。", "坂の上のパン屋は、祖母の代から続いている。", "夜は提灯がともる。"]
CORRECTED = [ORIGINAL[0].replace("倉庫", "市場"), ORIGINAL[1].replace("祖母", "祖父"), ORIGINAL[2]]
PROOF = "港の朝は早く、競りの声が市\n場に響く。\n坂の上のパン屋は、祖母の代\nから続いている。\n夜は電灯がともる。\n"
VERDICTS = [("made", "市場"), ("not-made", "祖父"), (None, "電灯")]


def written(user, name, text):
    (user.folder / name).write_text(text, encoding="utf-8")
    return user.folder / name


def listed(user):
    user.until(lambda: user.parts.pages.original.is_current)
    return [(difference.verdict, difference.new) for difference in user.parts.pages.changes.table.rows.items]


def test_the_original_stays_beside_the_edits_with_the_differences_marked(user):
    user.open("題\n海をずーっと見ていた。")
    user.press("F8", "Return", "Ctrl+3")
    user.parts.navigator.close()
    user.editor.select(Place(1, 0))
    user.type("青い")
    original = user.parts.pages.original
    user.until(lambda: original.here.spans)
    assert original.toPlainText() == "題\n海をずーっと見ていた。"
    assert (original.there.spans, original.here.spans) == ({1: [(0, 0), (2, 6)]}, {1: [(0, 2), (4, 7)]})


def test_both_sides_scroll_to_the_same_paragraph(user):
    user.open("\n".join(f"{number}番目の段落。" for number in range(200)))
    user.type("追加\n" * 10)
    user.press("Ctrl+3")
    original = user.parts.pages.original
    user.until(lambda: original.here.spans and original.verticalScrollBar().maximum())
    user.editor.select(Place(120, 0))
    assert original.visible_lines().start == user.editor.visible_lines().start - 10


def test_an_earlier_version_is_gone_through_change_by_change(user):
    user.open(word_file(*CORRECTED), "new.docx")
    user.will(written(user, "old.txt", PROOF))
    user.press("Ctrl+Shift+E")
    assert listed(user) == [(None, "祖父"), (None, "提灯")]
    assert user.editor.caret == user.place("祖父")
    user.press("Down", "Return")
    assert (user.editor.caret, user.focus()) == (user.place("提灯"), user.editor)
    user.press("Delete", "Delete")
    user.type("電灯")
    assert listed(user) == [(None, "祖父")]
    user.press("Shift+F4")
    assert user.editor.caret == user.place("祖父")
    user.press("Ctrl+3")
    assert not user.parts.pages.changes.isVisible()
    assert not user.parts.pages.original.here.spans


def test_a_proof_is_checked_against_the_current_edits(user):
    user.open("\n".join(ORIGINAL))
    user.press("Ctrl+A")
    user.type("\n".join(CORRECTED))
    user.will(written(user, "proof.txt", PROOF))
    user.menu("Check a Proof Against the Corrections…")
    assert listed(user) == VERDICTS
    assert not user.parts.side.isVisible()
    user.click("Hide those that were made")
    assert listed(user) == VERDICTS[1:]
    user.tab_to(user.parts.pages.changes.table)
    user.press("Esc")
    assert (user.parts.pages.original.isVisible(), user.focus()) == (False, user.editor)
    assert user.parts.side.isVisible()


def test_a_proof_is_checked_against_tracked_changes(user):
    tracked = read_document(word_file(*ORIGINAL), "a.docx").to_bytes(CORRECTED, SaveOptions(track_changes=True))
    user.open(tracked, "red.docx")
    user.will(written(user, "proof.txt", PROOF))
    user.press("Ctrl+Shift+K")
    assert listed(user) == VERDICTS


def test_without_corrections_the_original_is_asked_for(user):
    user.open("\n".join(CORRECTED))
    user.will("Choose the Manuscript", written(user, "first.txt", "\n".join(ORIGINAL)), written(user, "p.txt", PROOF))
    user.press("Ctrl+Shift+K")
    assert listed(user) == VERDICTS


def test_a_version_that_cannot_be_read_is_named(user):
    user.will(written(user, "old.docx", "not a package"), "OK")
    user.press("Ctrl+Shift+E")
    assert "old.docx" in user.asked[-1]
    assert not user.parts.pages.changes.isVisible()


def test_a_proofs_wrong_text_is_red_and_cut_excerpts_say_so(user, monkeypatch):
    tints = set()
    monkeypatch.setattr("proofreader.ui.panels.comparison.fill", lambda _painter, _boxes, tint: tints.add(tint.name()))
    user.open("\n".join(CORRECTED))
    user.will("Choose the Manuscript", written(user, "first.txt", "\n".join(ORIGINAL)), written(user, "p.txt", PROOF))
    user.press("Ctrl+Shift+K")
    assert listed(user) == VERDICTS
    for view, colour in ((user.parts.pages.original, current_theme().removed), (user.editor, current_theme().added)):
        tints.clear()
        view.viewport().grab()
        assert tints == {colour}
    rows = user.parts.pages.changes.table.rows
    first, _, unasked = (user.parts.pages.changes._cells(one)[2] for one in rows.items)
    assert (">港の朝" in first, "…<" in first, ">…" in unasked, "…<" in unasked) == (True, True, True, False)
    assert added("提灯") in unasked
    assert wrong("電灯") in unasked
