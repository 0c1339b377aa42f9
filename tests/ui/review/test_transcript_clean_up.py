from PySide6.QtCore import Qt

SPOKEN = (
    "山田：えーと、来月、じゃなくて再来月に\n佐藤：うん。\n山田：引っ越すんです\n佐藤：「えーと、未定」と聞いてます。"
)
COPY = "山田：再来月に引っ越すんです。\n佐藤：「えーと、未定」と聞いています。"
SUBTITLES = "1\n00:00:01,000 --> 00:00:02,000\nえーと、店は駅前に\n\n2\n00:00:03,000 --> 00:00:04,000\nあります。\n"


def item(dialog, title):
    (found,) = dialog.steps.findItems(title, Qt.MatchFlag.MatchStartsWith | Qt.MatchFlag.MatchRecursive)
    return found


def toggle(user, dialog, title):
    dialog.steps.setCurrentItem(item(dialog, title))
    user.press("Space")


def test_sure_changes_come_ticked_and_apply_as_one_undo_step(user):
    def read(dialog):
        assert item(dialog, "Remove fillers").text(1) == "1 / 2"
        assert item(dialog, "ん for の").checkState(0) is Qt.CheckState.Unchecked
        dialog.views.setCurrentWidget(dialog.copy)
        assert dialog.copy.toPlainText() == COPY
        dialog.accept()

    user.open(SPOKEN)
    user.will(read)
    user.press("Ctrl+Shift+T")
    assert user.text == COPY
    user.press("Ctrl+Z")
    assert user.text == SPOKEN
    user.press("Ctrl+Shift+Z")
    assert user.text == COPY


def test_a_step_a_group_or_one_change_can_be_ticked_from_the_keyboard(user):
    def choose(dialog):
        toggle(user, dialog, "Remove a listener")
        toggle(user, dialog, "ん for の")
        dialog.steps.setCurrentItem(item(dialog, "Remove fillers"))
        user.tab_to(dialog.table)
        user.press("Ctrl+Home", "Space")
        assert item(dialog, "Remove fillers").text(1) == "2 / 2"
        user.press("Return")

    user.open(SPOKEN)
    user.will(choose)
    user.click("Clean Up Transcript")
    assert user.text == "山田：再来月に\n佐藤：うん。\n山田：引っ越すのです。\n佐藤：「未定」と聞いています。"


def test_cancelling_or_clean_text_changes_nothing(user):
    user.open(SPOKEN)
    user.will("Cancel")
    user.click("Clean Up Transcript")
    assert user.text == SPOKEN
    user.open("店は駅前にあります。", "clean.txt")
    user.will("OK")
    user.click("Clean Up Transcript")
    assert user.asked[-1] == "Nothing was found to clean up."


def test_paragraphs_of_subtitles_open_as_a_new_text_and_the_file_stays(user):
    path = user.open(SUBTITLES, "talk.srt")
    user.will(lambda dialog: dialog.accept())
    user.click("Clean Up Transcript")
    assert (user.text, user.buffer.document.path) == ("店は駅前にあります。", None)
    assert not user.buffer.history.is_saved
    assert path.read_text(encoding="utf-8") == SUBTITLES


def test_without_paragraphs_subtitles_are_cleaned_in_their_cues(user):
    def keep_cues(dialog):
        toggle(user, dialog, "Make paragraphs")
        dialog.accept()

    path = user.open(SUBTITLES, "talk.srt")
    user.will(keep_cues)
    user.click("Clean Up Transcript")
    user.press("Ctrl+S")
    assert path.read_text(encoding="utf-8") == SUBTITLES.replace("えーと、", "")
