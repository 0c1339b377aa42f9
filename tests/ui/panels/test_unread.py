from proofreader.ui.page.places import Place

OPEN_FENCE = "手順を示す。\n\n```\nmake\n\n海をずーっと見ていた。"


def test_what_was_not_read_is_said_until_the_text_is_mended(user):
    user.open(OPEN_FENCE, "guide.md")
    assert user.notices["unread"].startswith("Line 3: ")
    assert user.parts.status.text.text() == "Not fully checked"
    assert user.parts.findings.list.when_empty == "The text has not been fully checked."
    user.press("Return")
    user.until(lambda: user.notices["unread"].startswith("Line 4: "))
    user.qtbot.wait(10)
    user.click("Show")
    assert user.editor.caret == Place(3, 0)
    user.press("Down", "Down")
    user.type("```")
    user.until(lambda: not user.notices)
    assert (user.marked(), user.parts.status.text.text()) == (["ずーっと"], "Quick check done")


def test_a_closed_notice_returns_only_for_something_new(user):
    user.open(OPEN_FENCE, "guide.md")
    user.click("×", user.workspace.notices)
    user.editor.setFocus()
    user.press("Return")
    user.until(lambda: user.live.unread[0].line == 4)
    assert not user.notices
    assert user.parts.status.text.toolTip()
    user.type("欠けた\ufffd字")
    user.until(lambda: "U+FFFD" in user.notices.get("unread", ""))
