import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.edits import Edit, apply_edits
from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.engine.core.settings import Settings
from proofreader.engine.runner.checker import Checker
from proofreader.workspace.loading import load_settings
from proofreader.workspace.style.files import load_style
from proofreader.workspace.style.table import StyleEntry, read_style_table, write_style_table


@pytest.fixture
def table(tmp_path):
    def write(rows):
        (tmp_path / "style.tsv").write_text(f"表記表\n× 誤\t○ 正\tメモ\t例外\n{rows}\n", "utf-8")
        return tmp_path / "style.tsv"

    return write


@pytest.mark.parametrize(
    ("rows", "entry"),
    [
        ("玉子、卵／タマゴ\tたまご\t食材", (("玉子", "卵", "タマゴ"), "たまご", "食材", ())),
        ('"玉子\n卵"\tたまご\t\t卵焼き, 温泉卵', (("玉子", "卵"), "たまご", "", ("卵焼き", "温泉卵"))),
        ("「玉子」「卵」\t「たまご」\t\tなし", (("玉子", "卵"), "たまご", "", ())),
        ("1,000円, I/O\t千円", (("1,000円", "I/O"), "千円", "", ())),
        ("，\t、", (("，",), "、", "", ())),
        ("さて、其の\tさて、その", (("さて、其の",), "さて、その", "", ())),
        ("〜の為（形式名詞、理由）\t〜のため", (("の為",), "のため", "形式名詞、理由", ())),
        ("葱\tねぎ／ネギ", (("葱",), "ねぎ", "ねぎ / ネギ", ())),
        ("か行\n基本的に\t（削除）", (("基本的に",), "", "", ())),
        ("－\tYouTube", ((), "YouTube", "", ())),
    ],
)
def test_cells_are_read_as_editors_write_them(table, rows, entry):
    assert [found[:4] for found in read_style_table(table(rows))] == [entry]


def test_a_table_marks_text_and_spares_its_exceptions(table):
    path = table("卵\tたまご\t食材\t卵の殻\n/(\\d+)ケ所/\t$1か所")
    text = "卵の殻と卵を3ケ所に置く。"
    findings = Checker(load_settings(None, Settings(), [path])).check([Passage(text)])
    edits = [Edit(f, f.suggestions[0]) for f in findings if f.rule == "house-style"]
    assert apply_edits([text], edits)[0] == "卵の殻とたまごを3か所に置く。"
    assert "食材" in edits[0].finding.message.en


def test_a_changed_table_is_read_again(table):
    assert [rule.expected for rule in load_style(table("卵\tたまご"))] == ["たまご"]
    assert [rule.expected for rule in load_style(table("卵\t玉子"))] == ["玉子"]


@pytest.mark.parametrize(
    ("rows", "complaint"),
    [
        ("卵\tたまご\n玉子", ":4: “玉子” has no right form"),
        ("\tたまご\n\tねぎ", ": no row has a wrong form"),
        ("/(卵/\tたまご", ":3: the pattern"),
        ("卵\t〃", ":3: “〃” has no value above it"),
    ],
)
def test_a_bad_row_is_named(table, rows, complaint):
    with pytest.raises(ProofreaderError, match=f"style.tsv{complaint}"):
        load_style(table(rows))


def test_the_direction_of_a_table_is_never_guessed(tmp_path):
    (tmp_path / "style.csv").write_text("卵,たまご\n", "utf-8")
    with pytest.raises(ProofreaderError, match=r"style.csv:1: no row names the columns"):
        load_style(tmp_path / "style.csv")


FORM = st.text("卵あa1、,/（）〜=＋#'\" -", min_size=1, max_size=6) | st.sampled_from(
    ["NG", "OK", "〃", "（削除）", "なし"]
)
FORMS = st.lists(FORM, max_size=3, unique=True).map(tuple)


NOTES = st.sampled_from(["", "=a, b"])
ENTRIES = st.builds(StyleEntry, FORMS, FORM | st.just(""), NOTES, FORMS, forbidden=st.just(False))
BANS = st.builds(StyleEntry, FORMS.filter(bool), st.just(""), NOTES, FORMS, forbidden=st.just(True))


@given(st.lists(ENTRIES | BANS, max_size=3))
def test_what_is_written_is_read_back(tmp_path_factory, entries):
    path = tmp_path_factory.mktemp("style") / "style.csv"
    write_style_table(entries, path)
    assert [entry._replace(source="") for entry in read_style_table(path)] == [e._replace(source="") for e in entries]
