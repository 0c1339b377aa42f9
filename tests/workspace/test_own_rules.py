import pytest

from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.engine.runner.checker import Checker
from proofreader.workspace.loading import load_settings, settings_stamp
from proofreader.workspace.style.own_rules import OwnRule, style_store
from proofreader.workspace.style.sheet import change_row, export_rows, remove_rows, sheet_rows
from proofreader.workspace.style.table import StyleEntry, read_style_table

TABLE = "担当,誤,正\n森,玉子、鶏卵,たまご\n林,出来る,できる\n"


@pytest.fixture
def draft(tmp_path):
    (tmp_path / "表記ルール.csv").write_text(TABLE, "utf-8")
    return tmp_path / "5月号" / "draft.txt"


def marked(draft, text="玉子と鶏卵が出来ます。"):
    return [f.text for f in Checker(load_settings(draft, Settings())).check([Passage(text)]) if f.rule == "house-style"]


def test_a_folders_table_is_found_beside_its_prh_file(draft, tmp_path):
    (tmp_path / "prh.yml").write_text("rules:\n  - {expected: ねぎ, pattern: 葱}\n", "utf-8")
    assert marked(draft, "玉子と葱を買う。") == ["玉子", "葱"]


def test_an_edit_replaces_the_row_wherever_it_moves_and_leaves_the_file_alone(draft, tmp_path):
    stamp = settings_stamp(draft)
    change_row(sheet_rows(draft, [])[0], StyleEntry(("鶏卵",), "たまご"), tmp_path)
    assert settings_stamp(draft) != stamp
    assert (tmp_path / "表記ルール.csv").read_text("utf-8") == TABLE
    (tmp_path / "表記ルール.csv").write_text("正,誤\nできる,出来る\nたまご,玉子、鶏卵\n", "utf-8")
    assert marked(draft) == ["鶏卵", "出来"]
    remove_rows(sheet_rows(draft, [])[:1], None)
    assert marked(draft) == ["鶏卵"]


@pytest.mark.parametrize("entry", [StyleEntry((), "出来る"), StyleEntry(("できる",), "出来る")])
def test_a_later_decision_overrules_the_file_in_every_inflection(draft, entry):
    style_store().add([OwnRule(entry)])
    assert marked(draft) == ["玉子", "鶏卵"]


def test_one_rule_does_not_silently_overwrite_another(draft):
    style_store().add([OwnRule(StyleEntry(("葱",), "ねぎ")), OwnRule(StyleEntry(("韮",), "にら"))])
    with pytest.raises(ProofreaderError, match="already a rule"):
        change_row(sheet_rows(draft, [])[0], StyleEntry(("葱",), "にら"), None)
    assert len(style_store().read()) == 2


def test_an_export_never_replaces_a_style_in_use(draft, tmp_path):
    path = tmp_path / "表記ルール.csv"
    with pytest.raises(ProofreaderError, match="in use"):
        export_rows(sheet_rows(draft, []), path, [path])
    assert path.read_text("utf-8") == TABLE


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("# proofreader style 2\n", "newer"),
        ('# proofreader style 1\n{"wrong": "葱", "right": "ねぎ"}\n', "style.jsonl:2"),
        ('# proofreader style 1\n{"wrong": ["/(/"], "right": "x"}\n', "style.jsonl:2: the pattern"),
        ("# proofreader style 1\n[]\n", "style.jsonl:2"),
    ],
)
def test_a_damaged_or_newer_store_is_named_and_kept(content, cause):
    style_store().path.write_text(content, "utf-8")
    with pytest.raises(ProofreaderError, match=cause):
        style_store().add([OwnRule(StyleEntry((), "ねぎ"))])
    assert style_store().path.read_text("utf-8") == content


@pytest.mark.parametrize(
    "content",
    [
        "誤,正\n激安,（使わない）\n",
        "誤,正,備考\n激安,,品がない\n",
        "NG,OK\n激安,使用禁止\n",
        "禁止語,理由\n激安,品がない\n",
    ],
)
def test_a_word_can_be_forbidden(tmp_path, content):
    (tmp_path / "t.csv").write_text(content, "utf-8")
    assert [(entry.wrong, entry.forbidden) for entry in read_style_table(tmp_path / "t.csv")] == [(("激安",), True)]
