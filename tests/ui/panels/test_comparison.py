from proofreader.ui.page.places import Place


def test_the_original_stays_beside_the_edits_with_the_differences_marked(user):
    user.open("題\n海をずーっと見ていた。")
    user.press("F8", "Return", "Ctrl+3")
    user.parts.navigator.close()
    user.editor.select(Place(1, 0))
    user.type("青い")
    original = user.parts.pages.original
    user.until(lambda: original.after.spans)
    assert original.toPlainText() == "題\n海をずーっと見ていた。"
    assert (original.before.spans, original.after.spans) == ({1: [(3, 4)]}, {1: [(0, 2)]})


def test_both_sides_scroll_to_the_same_paragraph(user):
    user.open("\n".join(f"{number}番目の段落。" for number in range(200)))
    user.type("追加\n" * 10)
    user.press("Ctrl+3")
    original = user.parts.pages.original
    user.until(lambda: original.after.spans and original.verticalScrollBar().maximum())
    user.editor.select(Place(120, 0))
    assert original.visible_lines().start == user.editor.visible_lines().start - 10
