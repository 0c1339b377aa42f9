from PySide6.QtCore import QEvent
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QApplication, QPushButton, QToolTip

from proofreader.engine.core.settings import Ignored, UserWord, WordClass
from proofreader.ui.dialogs.word_entry import StoreChoice
from proofreader.workspace.stores import ignore_store, word_store

COINED = "昨日は一日中ポヤモった。\n今日はポヤモらない。\n明日もポヤモります。"
STYLE = "version: 1\nrules:\n  - expected: ウェブ\n    pattern: ウエブ\n"


def test_adding_a_verb_clears_the_marks_on_its_other_forms(user):
    user.open(COINED)
    assert len(user.marked("unknown")) == 3
    user.click_text("ポヤモらない")
    user.will("Add")
    user.click("Add to dictionary", user.card)
    assert word_store().read() == (UserWord("ポヤモる", WordClass.GODAN, "ポヤモル"),)
    assert user.marked() == []


def test_enter_adds_an_unknown_word_and_moves_on(user):
    user.open("ポルミナカの便箋を買う。\nポルミナカはずーっと人気だ。")
    user.will(lambda dialog: user.press("Return"))
    user.press("F8", "Return")
    user.until(lambda: user.current() == "ずーっと")
    assert user.marked() == ["ずーっと"]
    assert user.card.has_keyboard()


def test_an_unknown_word_is_listed_once_and_marked_everywhere(user):
    user.open("ポルミナカの便箋を買う。\nポルミナカは人気だ。")
    assert user.listed() == ["ポルミナカ"]
    assert user.marked() == ["ポルミナカ", "ポルミナカ"]
    assert user.parts.findings.list.findings.rows[0][1].finding.count == 2


def test_a_bad_entry_is_explained_and_a_good_one_can_be_shared(user):
    def fill_in(dialog):
        user.press("Return")
        assert dialog.problem.text() == "the word is empty"
        user.type("ポルミナカ")
        dialog.findChild(StoreChoice).setCurrentIndex(1)
        user.press("Return")

    user.open("原稿")
    user.will(fill_in)
    user.press("Ctrl+Shift+D")
    assert [word.lemma for word in word_store(user.folder).read()] == ["ポルミナカ"]
    assert word_store().read() == ()


def test_the_manager_searches_deletes_imports_exports_and_restores(user):
    word_store().add([UserWord("ポルミナカ"), UserWord("ネムリオ")])
    ignore_store().add([Ignored("stretched-vowel", "ずーっと")])
    (user.folder / "in.csv").write_bytes("単語,品詞,読み\n\n星灯り,名詞,ほしあかり\n".encode("cp932"))

    def manage(dialog):
        user.type("ねむ")
        assert [word.lemma for word in dialog.words.rows.items] == ["ネムリオ"]
        user.click_row(dialog.words, 0)
        user.click("Delete", dialog)
        dialog.search.clear()
        user.click("Import", dialog)
        user.click("Export list", dialog)
        dialog.tabs.setCurrentIndex(1)
        user.click_row(dialog.ignored, 0)
        user.click("Stop ignoring", dialog)
        user.click("Close", dialog)

    user.open("海をずーっと見ていた。")
    assert user.marked() == []
    user.will(manage, user.folder / "in.csv", user.folder / "out.csv")
    user.menu("Dictionary and Ignore List…")
    assert [word.lemma for word in word_store().read()] == ["ポルミナカ", "星灯り"]
    assert "星灯り" in (user.folder / "out.csv").read_text(encoding="utf-8-sig")
    assert user.marked() == ["ずーっと"]


def test_mined_words_are_ticked_into_the_dictionary(user):
    def tick_all(dialog):
        assert not dialog.main_button.isEnabled()
        user.click("Tick all", dialog)
        user.click("Add to dictionary (1)", dialog)

    (user.folder / "chat.txt").write_text(COINED, encoding="utf-8")
    (user.folder / "broken.docx").write_bytes(b"PK\x03\x04")
    user.will(user.folder, "OK", tick_all)
    user.menu("Find New Words in a Folder…")
    assert "broken.docx" in user.asked[1]
    assert [word.lemma for word in word_store().read()] == ["ポヤモる"]


def test_a_mined_word_can_be_corrected_first(user):
    def correct(dialog):
        user.click_row(dialog.table, 0)
        user.click("Edit", dialog)
        user.click("Add to dictionary (1)", dialog)

    def rename(dialog):
        user.press("Ctrl+A")
        user.type("ぽやもる")
        user.press("Return")

    user.open(COINED)
    user.will(correct, rename)
    user.menu("Find New Words in This Text…")
    assert [word.lemma for word in word_store().read()] == ["ぽやもる"]


def test_a_word_is_edited_in_the_manager_by_keyboard(user):
    def manage(dialog):
        user.tab_to(dialog.words)
        user.press("Space", "Tab", "Tab", "Space", "Esc")

    def rename(dialog):
        user.press("End")
        user.type("堂")
        user.press("Return")

    word_store().add([UserWord("ネムリオ")])
    user.will(manage, rename)
    user.menu("Dictionary and Ignore List…")
    assert [word.lemma for word in word_store().read()] == ["ネムリオ堂"]


def test_a_house_style_is_loaded_and_a_bad_one_refused(user):
    def load(dialog):
        user.click("Import", dialog)
        user.click("Import", dialog)
        assert len(dialog.files.rows.items) == 1
        user.click("Close", dialog)

    (user.folder / "bad.yml").write_text("rules: [", encoding="utf-8")
    (user.folder / "house.yml").write_text(STYLE, encoding="utf-8")
    user.open("ウエブで読む。")
    user.will(load, user.folder / "bad.yml", "OK", user.folder / "house.yml")
    user.menu("House Style…")
    assert user.marked("style") == ["ウエブ"]


def test_a_folders_house_style_is_applied_everywhere_in_one_step(user):
    (user.folder / "prh.yml").write_text(STYLE, encoding="utf-8")
    user.open("ウエブで読む。\nウエブで買う。")
    user.click_text("ウエブ")
    user.until(lambda: "ウェブ  ×2" in [button.text() for button in user.card.findChildren(QPushButton)])
    user.will("Apply (2)")
    user.click("ウェブ  ×2", user.card)
    assert user.text == "ウェブで読む。\nウェブで買う。"
    user.press("Ctrl+Z")
    assert user.text == "ウエブで読む。\nウエブで買う。"


def test_a_damaged_dictionary_is_reported_and_checking_goes_on(user):
    word_store().path.write_text("rubbish", encoding="utf-8")
    user.open("海をずーっと見ていた。")
    assert "words.tsv" in user.notices["vocabulary"]
    assert user.marked() == ["ずーっと"]


def tip_on(user, text):
    viewport, point = user.editor.viewport(), user.point(text)
    earlier = QToolTip.text()
    QApplication.sendEvent(viewport, QHelpEvent(QEvent.Type.ToolTip, point, viewport.mapToGlobal(point)))
    user.until(lambda: QToolTip.text() not in ("", earlier))
    return QToolTip.text()


def test_hovering_explains_a_word_and_splits_a_name(user):
    user.open("𠮷田は本をずーっと読んだ。株式会社山田製作所に勤める。")
    tip = tip_on(user, "読んだ")
    assert all(fact in tip for fact in ("ヨン", "読む", "verb", "Found in the dictionary"))
    assert "respelling of “ずっと”" in tip_on(user, "ずーっと")
    assert "山田 ／ 製作" in tip_on(user, "山田")


def test_a_part_of_a_name_is_not_called_a_verb(user):
    user.open("くるまやラーメンで食べた。")
    user.press("F2")
    user.until(lambda: "くるま ／ や" in QToolTip.text())
    assert "verb" not in QToolTip.text()
