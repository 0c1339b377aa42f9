from hypothesis import given, settings
from hypothesis import strategies as st

from proofreader.engine.core.passages import Break, Passage, Role
from proofreader.engine.japanese.wrapping import Grouper, blocks_of

TEXTS = [
    "",
    "　",
    "倉庫の",
    "鍵です。",
    "「明日は",
    "晴れる」と言う。",
    "・項目",
    "　港の",
    "船\u2028を見た。",
    "船\u2028",
]
LINES = st.builds(
    Passage,
    st.sampled_from(TEXTS),
    role=st.sampled_from([Role.BODY, Role.BODY, Role.HEADING]),
    break_before=st.sampled_from([Break.UNKNOWN, *Break]),
)
EDITS = st.tuples(st.integers(0, 12), st.integers(0, 3), st.lists(LINES, max_size=3))


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.lists(LINES, max_size=14), st.lists(EDITS, max_size=6))
def test_the_blocks_after_each_edit_are_those_of_the_whole_document(passages, edits):
    grouper = Grouper()
    grouper.blocks_of(passages)
    for at, removed, inserted in edits:
        passages[at : at + removed] = inserted
        blocks = grouper.blocks_of(passages)
        assert blocks == blocks_of(passages)
        assert [line for block in blocks for line in block.lines] == passages
