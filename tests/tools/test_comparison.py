import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from proofreader.engine.core.passages import Break, Passage
from proofreader.formats import read_document
from proofreader.tools.comparison import Kind, Version, compare, version_of
from proofreader.tools.comparison.changes import Alignment
from proofreader.tools.comparison.prose import prose_of

HARBOUR = "港の朝は早く、競りの声が倉庫に響く。漁師たちは網を繕いながら、天気の話をしていた。"
BAKERY = "坂の上のパン屋は、祖母の代から続いている。窯には毎朝四時に火が入る。"
STATION = "駅前の広場では、週末ごとに古本市が開かれる。常連は開店前から並ぶという。遠くから来る人も少なくない。"
RIVER = "川沿いの桜並木は、戦後に住民が植えたものだ。春には屋台が出る。夜は提灯がともる。"
ARTICLE = "\n".join([HARBOUR, BAKERY, STATION, RIVER])


def version(text):
    return Version([Passage(line) for line in text.split("\n")])


def changes(old, new):
    return [(c.kind, c.old, c.new) for c in compare(version(old), version(new)).changes]


def wrapped(text, width):
    return "\n".join(line[at : at + width] for line in text.split("\n") for at in range(0, len(line), width))


def verdicts(original, corrected, proof):
    comparison = compare(version(corrected), version(proof), version(original))
    return [(c.old, c.new, c.verdict) for c in comparison.corrections], [(c.old, c.new) for c in comparison.others]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("以外な結果だった。", "意外な結果だった。", ("replaced", "以外", "意外")),
        ("シュミレーションを行う。", "シミュレーションを行う。", ("replaced", "シュミレーション", "シミュレーション")),
        ("定価は1280円だ。", "定価は1380円だ。", ("replaced", "1280", "1380")),
        ("海が見える。", "青い海が見える。", ("inserted", "", "青い")),
        ("雨が降る。風も強い。", "雨が降る。", ("deleted", "風も強い。", "")),
        ("", "雨。", ("inserted", "", "雨。")),
        ("雨が降る。風も強い。", "雨が降る。\n風も強い。", ("split", "", "\n")),
        ("雨が降る。\n風も強い。", "雨が降る。風も強い。", ("joined", "\n", "")),
        ("　雨が降る。\n風も強い。", "　雨が降る。\n　風も強い。", ("inserted", "", "　")),
    ],
)
def test_a_change_is_whole_words(old, new, expected):
    assert changes(old, new) == [expected]


@pytest.mark.parametrize("width", range(8, 42))
def test_wrapping_is_no_change(width):
    assert changes(ARTICLE, wrapped(ARTICLE, width)) == changes(wrapped(ARTICLE, width), wrapped(ARTICLE, 15)) == []


@pytest.mark.parametrize("new", ["店は Blue\nMoon Cafe だ！　と言う。", "店は Blue Moon Cafe だ！　\nと言う。"])
def test_a_line_may_be_wrapped_at_a_space(new):
    assert changes("店は Blue Moon Cafe だ！　と言う。", new) == []


def test_a_space_that_goes_inside_a_line_is_a_change():
    assert changes("本当だ！　と言う。", "本当だ！と言う。") == [("deleted", "　", "")]


def test_a_change_over_a_wrapped_line_is_placed_in_both_versions():
    (change,) = compare(version("\n" + ARTICLE), version(wrapped(ARTICLE.replace("倉庫", "市場"), 13))).changes
    assert (change.old, change.new) == ("倉庫", "市場")
    assert (change.old_range, change.new_range) == (((1, 12), (1, 14)), ((0, 12), (1, 1)))


def test_markup_and_indents_do_not_count_between_formats():
    markdown = read_document(f"# 町の話\n\n**{HARBOUR}**\n\n{BAKERY}\n".encode(), "a.md")
    text = read_document(f"町の話\n　{HARBOUR}\n　{BAKERY}\n".encode(), "a.txt")
    assert compare(version_of(markdown), version_of(text)).changes == []


def test_a_moved_paragraph_is_one_change_and_an_edit_inside_it_another():
    edited = BAKERY.replace("四時", "五時")
    found = changes(ARTICLE, wrapped("\n".join([HARBOUR, STATION, RIVER, edited]), 20))
    assert found == [("moved", BAKERY, edited), ("replaced", "四", "五")]


def test_lines_correspond_through_a_move():
    to_new, to_old = compare(version(ARTICLE), version("\n".join([HARBOUR, STATION, RIVER, BAKERY]))).counterparts
    assert (to_new, to_old) == ([0, 3, 1, 2], [0, 2, 3, 1])


def test_each_correction_gets_its_verdict():
    corrected = (
        ARTICLE.replace("倉庫", "市場").replace("祖母", "祖父").replace("週末", "月末").replace("には屋台", "は屋台")
    )
    proof = (
        ARTICLE.replace("倉庫", "市場").replace("週末", "年末").replace("提灯", "電灯").replace("には屋台", "は屋台")
    )
    assert verdicts(ARTICLE, corrected, wrapped(proof, 16)) == (
        [("倉庫", "市場", "made"), ("祖母", "祖父", "not-made"), ("週末", "月末", "different"), ("に", "", "made")],
        [("提灯", "電灯")],
    )


@pytest.mark.parametrize(
    "corrected",
    [
        ARTICLE.replace("響く。", "響く。\n"),
        ARTICLE.replace("いた。\n", "いた。"),
        ARTICLE.replace("春には屋台が出る。", ""),
        ARTICLE.replace("並ぶ", "長く並ぶ"),
        ARTICLE.replace("港の", "港のの"),
        "\n".join([BAKERY, HARBOUR, STATION, RIVER]),
        "\n".join([HARBOUR, STATION, RIVER, BAKERY]),
    ],
)
def test_every_kind_of_correction_is_known_made_or_not(corrected):
    for proof, expected in ((corrected, "made"), (ARTICLE, "not-made")):
        (correction,), others = verdicts(ARTICLE, corrected, proof)
        assert (correction[2], others) == (expected, [])


def test_a_correction_is_followed_into_a_paragraph_that_the_proof_moved():
    corrected = ARTICLE.replace("祖母", "祖父")
    assert verdicts(ARTICLE, corrected, "\n".join([HARBOUR, STATION, RIVER, BAKERY])) == (
        [("祖母", "祖父", "not-made")],
        [(BAKERY.replace("祖母", "祖父"), BAKERY)],
    )


def test_a_change_beside_a_missed_correction_is_not_hidden():
    corrections, others = verdicts("赤い屋根が見える。", "青い屋根が見える。", "赤い煙突が見える。")
    assert corrections == [("赤い", "青い", "not-made")]
    assert "煙突" in others[0][1]


def applied(old, new, found):
    """`old` without what the changes take out, and with what they put in."""
    moves = [change for change in found if change.kind is Kind.MOVED]
    characters = list(enumerate(old))
    gone = {at for change in found if change.kind is not Kind.MOVED for at in range(*change.old)}
    carried = {move: [c for at, c in characters[slice(*move.old)] if at not in gone] for move in moves}
    gone.update(at for move in moves for at in range(*move.old))
    staying = iter([character for at, character in characters if at not in gone])
    sources = {at: source for move in moves for source in [iter(carried[move])] for at in range(*move.new)}
    sources |= {at: iter(new[at]) for change in found if change.kind is not Kind.MOVED for at in range(*change.new)}
    return "".join(next(sources.get(at, staying)) for at in range(len(new))) + "".join(staying)


SENTENCES = [f"{sentence}。" for sentence in ARTICLE.replace("\n", "").split("。")[:-1]]
PIECES = st.sampled_from(
    [*SENTENCES, *(s[:-4] for s in SENTENCES), "の", "。", "\n", "𠮷", "\u2028", "ア", "12", "\ud800"]
)
TEXTS = st.lists(PIECES, max_size=14).map("".join) | st.permutations(SENTENCES).map("".join)


@settings(max_examples=300, derandomize=True, deadline=None)
@given(TEXTS, TEXTS, st.sampled_from(Break))
def test_the_changes_applied_to_the_old_text_give_the_new(old, new, kind_of_break):
    versions = (Version([Passage(line, break_before=kind_of_break) for line in t.split("\n")]) for t in (old, new))
    before, after = prose_of(*versions)
    assert after.text == "".join(new.split())
    assert applied(before.text, after.text, Alignment(before, after).changes) == after.text


@settings(max_examples=100, derandomize=True, deadline=None)
@given(TEXTS, TEXTS)
def test_a_proof_that_is_the_corrected_text_or_the_original_has_all_corrections_or_none(original, corrected):
    for proof, expected in ((corrected, "made"), (original, "not-made")):
        corrections, others = verdicts(original, corrected, proof)
        assert {verdict for *_, verdict in corrections} <= {expected}
        assert others == []
