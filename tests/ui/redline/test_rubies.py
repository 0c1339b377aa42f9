def test_wrong_ruby_is_marked_and_corrected_from_its_card(user, desk, article):
    path = user.open(article, "article.docx")
    assert "紫陽花" in user.marked("typo")
    user.click_text("紫陽花")
    user.click("Edit ruby…")
    user.type("あじさい")
    user.press("Return")
    assert "紫陽花" not in user.marked("typo")
    assert desk.pairs("ruby_edits") == [("紫陽花", "紫陽花")]
    user.press("Escape", "Ctrl+Z")
    assert "紫陽花" in user.marked("typo")
    user.press("Ctrl+Shift+Z")
    user.will(lambda dialog: user.press("Return"))
    user.press("Ctrl+S")
    user.window.open_files([path])
    assert desk.rubies() == {"紫陽花": "あじさい"}


def test_ruby_is_added_and_removed_and_follows_its_word(user, desk, article):
    user.open(article, "article.docx")
    desk.select("波止場")
    user.press("Ctrl+Shift+R")
    user.type("はとば")
    user.press("Return", "Home")
    user.type("古い")
    assert desk.rubies() == {"波止場": "はとば", "紫陽花": "あじざい"}
    assert "紫陽花" in user.marked("typo")
    desk.select("陽")
    user.press("Ctrl+Shift+R")
    user.click("Remove ruby")
    assert desk.rubies() == {"波止場": "はとば"}


def test_ruby_goes_with_its_text_and_comes_back_on_paste(user, desk, article):
    user.open(article, "article.docx")
    desk.select("の紫陽花を")
    user.press("Ctrl+X")
    assert desk.rubies() == {}
    user.press("End", "Ctrl+V")
    assert desk.rubies() == {"紫陽花": "あじざい"}


def test_in_plain_text_ruby_is_aozora_notation(user, desk):
    user.open("座の雰囲気《ふいんき》が和む。古い波止場に出る。")
    assert user.marked("typo") == ["雰囲気"]
    user.press("F8", "Return")
    user.type("ふんいき")
    user.press("Return", "Escape")
    desk.select("波止場")
    user.press("Ctrl+Shift+R")
    user.type("はとば")
    user.press("Return")
    assert user.text == "座の雰囲気《ふんいき》が和む。古い｜波止場《はとば》に出る。"
    desk.select("はとば")
    user.press("Ctrl+Shift+R")
    user.click("Remove ruby")
    assert user.text == "座の雰囲気《ふんいき》が和む。古い波止場に出る。"


def test_a_format_without_ruby_says_so(user, desk):
    user.open("波止場", "note.md")
    user.will("OK")
    user.press("Ctrl+Shift+R")
    assert "Word documents and in plain text" in user.asked[0]
