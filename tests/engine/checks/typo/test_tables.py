import pytest

from proofreader.engine.checks.typo.conversions import rivals
from proofreader.engine.core.locations import read_table
from proofreader.engine.core.passages import Passage
from proofreader.engine.rules.catalogue import all_rules
from proofreader.engine.rules.patterns.cues import any_fits, compiled, openings


def test_every_cue_has_one_place_for_its_word_and_compiles():
    cues = {cue for words in rivals().values() for cues in words.values() for cue in cues}
    for cue in cues:
        before, after = cue.split("_")
        assert compiled(before) and compiled(after)


@pytest.mark.parametrize(
    ("pattern", "starts"),
    [
        ("を(逃|得)", ("を逃", "を得")),
        ("(時|とき)?に", ("",)),
        ("事故の?", ("事故",)),
        ("傘を~", ("傘",)),
        ("[0-9]+", ("",)),
    ],
)
def test_the_openings_of_a_pattern_leave_out_what_is_optional(pattern, starts):
    assert openings(pattern) == starts


def test_no_fix_is_itself_a_misspelling():
    rows = [
        row
        for rule in all_rules().values()
        if rule.kind == "typo" and rule.severity != "hint"
        for name in rule.table
        for row in read_table(name)
    ]
    wrong = {spelling for row in rows if len(row) == 2 for spelling in row[0].split()}
    assert [right for row in rows for right in row[1].split() if right in wrong] == []


def test_a_cue_reaches_across_its_clause_but_not_beyond(checker):
    def fits(before):
        paragraph = checker.read(Passage(f"{before}治す"))
        return any_fits(["時計を~_"], paragraph, len(before), len(before) + 2)

    assert fits("時計を自分で")
    assert fits("時計も")
    assert not fits("時計を見て、")
