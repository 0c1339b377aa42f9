import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.tools.names.model import shipped_model
from proofreader.tools.names.segmenter import segment


@pytest.mark.parametrize(
    "marked",
    [
        "くるま|や+ラーメン",
        "もぐら|や+古書|店",
        "とけい|の%いわもと",
        "株式+会社%霧島+製作|所",
        "釜石%三浦+漁網",
        "ﾔﾏﾈｺ+運輸",
    ],
)
def test_names_that_the_model_has_not_seen(marked):
    name = marked.translate(dict.fromkeys(map(ord, "|+%")))
    assert segment(name, shipped_model())[0].marked == marked


def test_a_symbol_divides_and_is_kept():
    assert segment("（株）ルナ・ソル", shipped_model())[0].parts == ("（株）", "ルナ・", "ソル")


def test_a_bracket_is_no_affix_boundary():
    assert segment("（株）山田商店", shipped_model())[0].marks[0] != "|"


def test_more_candidates_only_extend_the_list():
    five = segment("青空観光バス", shipped_model(), 5)
    assert len(set(five)) == 5
    assert five[:2] == segment("青空観光バス", shipped_model(), 2)


@given(st.text("山田商店やのカフェｶﾞー・ （）+%|A1𠮷\u200b", max_size=12) | st.text(max_size=8))
def test_every_candidate_joins_back_to_the_name(name):
    candidates = segment(name, shipped_model(), 3)
    assert {found.name for found in candidates} == {name}
    assert not name or all(all(found.parts) for found in candidates)
