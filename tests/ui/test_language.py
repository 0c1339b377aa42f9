import ast
import re
from pathlib import Path

import pytest
from lxml import etree
from PySide6.QtCore import QTranslator
from PySide6.QtWidgets import QLabel

import proofreader.ui
from proofreader.engine.core.locations import RESOURCES
from proofreader.ui.language import chosen_language

FIELD = re.compile(r"\{\w+\}")
JAPANESE = re.compile("[ぁ-ヿ一-鿿]")
CATALOGUE = RESOURCES / "translations" / "proofreader_ja"


def strings_in_the_code():
    """Each (context, text) that is translated at run time."""
    for path in Path(proofreader.ui.__file__).parent.rglob("*.py"):
        for top in ast.parse(path.read_text(encoding="utf-8")).body:
            for call in (node for node in ast.walk(top) if isinstance(node, ast.Call)):
                if ast.unparse(call.func) == "self.tr":
                    yield top.name, ast.literal_eval(call.args[0])
                elif ast.unparse(call.func) == "translate":
                    yield tuple(map(ast.literal_eval, call.args))


def test_every_string_is_translated_compiled_and_still_used(qapp):
    written = {
        (message.getparent().findtext("name"), message.findtext("source")): message.findtext("translation")
        for message in etree.parse(CATALOGUE.with_suffix(".ts")).iter("message")
    }
    assert set(written) == set(strings_in_the_code())
    compiled = QTranslator()
    assert compiled.load(str(CATALOGUE))
    for (context, source), japanese in written.items():
        assert compiled.translate(context, source) == japanese
        assert JAPANESE.search(japanese) or source == "OK"
        assert sorted(FIELD.findall(japanese)) == sorted(FIELD.findall(source))


@pytest.mark.parametrize(
    ("variable", "setting", "language"), [("ja_JP", "en", "ja"), ("", "ja", "ja"), ("fr", "ja", "en")]
)
def test_the_variable_outranks_the_setting(monkeypatch, variable, setting, language):
    monkeypatch.setenv("PROOFREADER_LANGUAGE", variable)
    assert chosen_language(setting) == language


def test_qts_own_file_chooser_is_japanese(new_user, monkeypatch):
    def read(dialog):
        assert all(JAPANESE.search(label.text()) for label in dialog.findChildren(QLabel) if label.isVisible())
        user.click("キャンセル", dialog)

    monkeypatch.setenv("PROOFREADER_LANGUAGE", "ja")
    user = new_user()
    user.will(read)
    user.press("Ctrl+O")


def test_menus_messages_and_qts_own_buttons_are_japanese(new_user, monkeypatch):
    monkeypatch.setenv("PROOFREADER_LANGUAGE", "ja")
    user = new_user()
    for menu in user.window.menuBar().actions():
        assert all(JAPANESE.search(action.text()) for action in menu.menu().actions() if not action.isSeparator())
    user.type("海をずーっと見ていた。")
    user.wait()
    user.click_text("ずーっと")
    assert user.card.accessibleDescription() == user.parts.navigator.current.finding.message.ja
    user.will("キャンセル")
    user.press("Ctrl+N")
    assert user.asked == ["「無題」への変更が保存されていません。保存しますか？"]
