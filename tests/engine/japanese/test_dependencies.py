import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.passages import Passage
from proofreader.engine.japanese.analyser import Analyser
from proofreader.engine.japanese.dependencies import dependencies
from proofreader.engine.japanese.paragraph import Paragraph

ANALYSER = Analyser()


def parsed(text):
    paragraph = Paragraph(Passage(text), ANALYSER)
    return [(sentence, dependencies(paragraph, sentence)) for sentence in paragraph.sentences]


@pytest.mark.parametrize(
    ("text", "heads"),
    [
        ("祖母は庭の柿を棒で落とした。", [4, 2, 4, 4, None]),
        ("兄が焼いたパンを妹が食べました。", [1, 2, 4, 4, None]),
        ("祖母（九十歳になる）は庭の柿を落とした。", [3, 2, 3, None]),
        ("雨。", [None]),
    ],
)
def test_each_bunsetsu_finds_its_head(text, heads):
    ((_, nodes),) = parsed(text)
    assert [node.head for node in nodes] == heads


def test_a_very_long_sentence_is_parsed_in_pieces():
    ((_, nodes),) = parsed("山の" * 250 + "上")
    assert [place for place, node in enumerate(nodes) if node.head is None] == [119, 239, len(nodes) - 1]


@given(st.lists(st.sampled_from([*"「」（）。、の ", "猫が", "魚を", "食べて", "白い", "寝た", "😀"]), max_size=16))
def test_heads_lie_to_the_right_and_never_cross(pieces):
    for (_, end), nodes in parsed("".join(pieces)):
        arcs = [(place, node.head) for place, node in enumerate(nodes[:-1])]
        assert all(place < head for place, head in arcs)
        assert not any(a < c < b < d for a, b in arcs for c, d in arcs)
        assert [node.end for node in nodes] == [*(node.start for node in nodes[1:]), end]
