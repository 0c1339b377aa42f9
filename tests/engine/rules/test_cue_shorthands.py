import pytest

from proofreader.engine.core.passages import Passage
from proofreader.engine.rules.patterns.cues import any_fits


@pytest.mark.parametrize(
    ("text", "fits"),
    [("資料を読む。", True), ("資料も書く。", True), ("資料をもう一度早く読む。", True), ("資料を配る。", False)],
)
def test_a_cue_looks_past_a_particle_and_its_gap(checker, text, fits):
    assert any_fits(["_を~(読|書)"], checker.read(Passage(text)), 0, 2) is fits
