import json

import pytest

from proofreader.cli import main
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.tools.style.from_finding import rules_for
from proofreader.tools.style.learning import learn_style
from proofreader.workspace.style.table import StyleEntry


def learnt(texts, *own):
    settings = Settings(house_rules=tuple(entry.rule() for entry in own))
    return {p.entry.right: p for p in learn_style([[Passage(text)] for text in texts], settings)}


def test_names_and_katakana_are_proposed_but_no_typo_and_nothing_settled():
    texts = ["ネムリオはカンタンです。シュミレーションもする。"] * 2 + ["そのクルマは速い。"]
    proposals = learnt(texts)
    assert {word: (p.topic, p.documents, p.recommended) for word, p in proposals.items()} == {
        "カンタン": ("katakana", 2, True),
        "ネムリオ": ("name", 2, True),
        "クルマ": ("katakana", 1, False),
    }
    assert "カンタン" not in learnt(texts, StyleEntry((), "カンタン"))


def test_a_compound_that_keeps_the_other_spelling_becomes_an_exception():
    proposal = learnt(["申し込みは明日までだ。"] * 3 + ["申込が多い。申込書を配る。"])["申し込み"]
    assert (proposal.entry.wrong, proposal.entry.exceptions) == (("申込",), ("申込書",))
    assert (proposal.uses, proposal.other_uses, proposal.recommended) == (3, 1, True)


def test_one_long_article_does_not_decide_and_kanji_for_kana_is_not_ticked():
    assert "プリンター" in learnt(["プリンタを買う。" * 9, "プリンターを買う。", "プリンターを売る。"])
    assert not learnt(["予約が出来る。"] * 4 + ["予約ができる。"])["出来る"].recommended


@pytest.mark.parametrize(
    ("text", "first", "kept"),
    [
        ("料理はできる。掃除もできる。洗濯は出来ない。", (("出来る",), "できる"), (("できる",), "出来る")),
        ("操作はカンタンです。", (("カンタン",), "簡単"), ((), "カンタン")),
    ],
)
def test_a_finding_gives_rules_in_dictionary_forms(checker, text, first, kept):
    (finding,) = checker.check([Passage(text)])
    rules = rules_for(finding, *finding.around([text]), checker)
    assert (rules[0][:2], rules[-2][:2], rules[-1].forbidden) == (first, kept, True)


def test_a_rule_for_a_homophone_keeps_its_context(checker):
    text = "成功する確立が高い。"
    (finding,) = checker.check([Passage(text)])
    assert rules_for(finding, *finding.around([text]), checker)[0][:2] == (("確立が",), "確率が")


def test_the_verb_writes_a_table_that_check_obeys_and_overwrites_nothing(tmp_path, capsys):
    (tmp_path / "back").mkdir()
    for name in ("back/1.txt", "back/2.txt", "new.txt"):
        (tmp_path / name).write_text("操作はカンタンです。薔薇も咲く。", "utf-8")
    table, learn = str(tmp_path / "style.csv"), ["learn", str(tmp_path / "back"), "--format", "json", "-o"]
    assert main([*learn, table]) == 0
    assert [p["right"] for p in json.loads(capsys.readouterr().out)["proposals"]] == ["カンタン"]
    main(["check", str(tmp_path / "new.txt"), "--style", table, "--style", "magazine"])
    out = capsys.readouterr().out
    assert "⟦薔薇⟧" in out
    assert "⟦カンタン⟧" not in out
    assert main([*learn, table]) == 2
    assert "already exists" in capsys.readouterr().err
    assert main(["check", str(tmp_path / "new.txt"), "--style", "magazin"]) == 2
    assert "magazine, translation" in capsys.readouterr().err
