from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.core.locations import RESOURCES
from proofreader.engine.core.settings import UserWord, WordClass
from proofreader.engine.japanese import analyser, mecab
from proofreader.engine.japanese.words import Origin

OWN = [UserWord("ヴォルペ"), UserWord("もふる", WordClass.GODAN)]
PIECES = (
    "駅前の 書店 で すごーい ガンバッて 1,280.5 円 https://example.com/a 𠮷田 αβ Café ヴォルペ もふった 、 。 ( ー 😀"
)


@pytest.fixture(scope="module")
def fast():
    assert mecab.mecab() is not None
    return analyser.Analyser(OWN)


@pytest.fixture(scope="module")
def slow():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(analyser, "mecab", lambda: None)
        return analyser.Analyser(OWN)


def test_it_reads_an_article_as_the_lattice_does(fast, slow):
    for line in Path(RESOURCES, "sample.txt").read_text(encoding="utf-8").split("\n"):
        assert fast.words(line) == slow.words(line)
        assert fast.cost(line) == slow.cost(line)


@given(st.lists(st.sampled_from([*PIECES.split(), " ", "\t", "\n", "\0", "\x01"]), max_size=12).map("".join))
def test_it_reads_odd_shapes_as_the_lattice_does(fast, slow, text):
    assert [word[:6] for word in fast.words(text)] == [word[:6] for word in slow.words(text)]


@pytest.mark.parametrize("text", ["ア" * 130, "x" * 41 + "です", "図書館へ" * 499 + "今年の図書館へ" * 3, " 本 "])
def test_long_runs_seams_and_edges(fast, slow, text):
    assert fast.words(text) == slow.words(text)


def test_a_user_word_is_found_far_into_a_line(fast):
    words = fast.words("朝から晩まで本を読んでから、猫をもふった。")
    assert [(word.text, word.start) for word in words if word.origin is Origin.USER] == [("もふっ", 16)]


def test_the_lattice_takes_over_where_mecab_cannot_start(monkeypatch, tmp_path):
    monkeypatch.setattr(mecab, "cached_folder", lambda name, build: tmp_path)
    assert mecab.mecab.__wrapped__() is None
