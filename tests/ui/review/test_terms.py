import sys

from PySide6.QtCore import QEvent
from PySide6.QtGui import QHelpEvent, QTextDocumentFragment
from PySide6.QtWidgets import QApplication, QToolTip

from proofreader.cli import main
from proofreader.ui import app
from proofreader.ui.preferences import Preferences

TEXT = "プリンタの給水タンクを外す。\n給水タンクを洗い、排紙トレイを拭く。排紙トレイを戻す。"
TERMS = "日本語,英語,備考\nプリンター,printer,\n給水タンク,<b>water</b> tank,<i>本体の左</i>\n"


def load(user, text=TERMS, *then):
    def answer(dialog):
        user.will(path, *then)
        user.click("Load a file", dialog)
        user.click("Close", dialog)

    path = user.folder / "terms.csv"
    path.write_text(text, encoding="utf-8")
    user.will(answer)
    user.menu("Term Lists…")


def test_a_list_is_loaded_checked_and_removed(user):
    def remove(dialog):
        user.click_row(dialog.table, 0)
        user.click("Remove", dialog)
        user.click("Close", dialog)

    user.open(TEXT)
    load(user)
    assert user.marked("style") == ["プリンタ"]
    user.press("F8")
    assert "printer" in user.card.accessibleDescription()
    user.will(remove)
    user.menu("Term Lists…")
    assert user.marked("style") == []


def test_a_bad_list_is_refused_with_its_cause(user):
    load(user, "番号,区分\n1,部品\n", "OK")
    assert ("no row names the columns" in user.asked[-1], user.preferences.now.term_files) == (True, ())


def test_pointing_at_a_term_shows_its_english_as_text(user):
    user.open(TEXT)
    load(user)
    user.wait()
    viewport, point = user.editor.viewport(), user.point("タンク")
    QApplication.sendEvent(viewport, QHelpEvent(QEvent.Type.ToolTip, point, viewport.mapToGlobal(point)))
    user.until(lambda: "tank" in QToolTip.text())
    shown = QTextDocumentFragment.fromHtml(QToolTip.text()).toPlainText()
    assert "給水タンク = <b>water</b> tank\n<i>本体の左</i>" in shown


def test_candidates_are_exported_without_the_listed_terms(user):
    user.open(TEXT)
    load(user)
    user.will(user.folder / "new.csv")
    user.menu("Export Candidate Terms…")
    assert (user.folder / "new.csv").read_text("utf-8-sig").splitlines() == [
        "Japanese,English,Count,Example",
        "排紙トレイ,,2,給水タンクを洗い、排紙トレイを拭く。",
    ]


def test_the_command_lines_choices_hold_for_one_run(user, monkeypatch, capsys):
    terms = user.folder / "terms.csv"
    terms.write_text(TERMS, encoding="utf-8")
    draft = user.open(TEXT)
    monkeypatch.setattr(app, "run", lambda files, choices: user.preferences.override(choices) or 0)
    monkeypatch.setattr(sys, "__stderr__", sys.stderr)
    assert main(["--profile", "translator", str(draft), "--terms", str(terms)]) == 0
    assert (user.window.menus.profile.currentText(), user.marked("style")) == ("For Translators", ["プリンタ"])
    user.press("Ctrl+1")
    assert (Preferences().now.profile, Preferences().now.term_files) == ("editor", ())
    assert main([str(draft), "--terms", "gone.tbx"]) == 2
    assert "gone.tbx: no such file" in capsys.readouterr().err
