import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from proofreader.engine.core.messages import ProofreaderError
from proofreader.engine.core.passages import Passage
from proofreader.engine.models.counts import CountTable, counts_of, interpolated, ngram_keys
from proofreader.engine.models.homophones import is_confusable
from proofreader.engine.models.ngrams import language_model, log_probability
from proofreader.engine.models.proposals import QUICK, WIDE, Proposal, Source
from proofreader.engine.models.reranker import Candidate, by_place, reranker
from proofreader.engine.models.tokens import character_symbols
from proofreader.engine.models.weights import MODELS, mapped_array, read_arrays, read_trie
from training.typos.count_tables import ngram_entries, xor_filter

PIECES = [*"をがのにはてたっいるまれー、。「」 𠮷\ufffc", "設定", "する", "機械", "言っ", "ホテルル", "12", "Web"]
TEXTS = st.lists(st.sampled_from(PIECES), min_size=1, max_size=12).map("".join)


@pytest.fixture(scope="module")
def candidates(checker):
    return lambda *texts, breadth=WIDE: reranker().candidates([checker.read(Passage(t)) for t in texts], breadth)


def table_of(entries, folder):
    np.save(folder / "table.npy", xor_filter(list(entries)))
    return CountTable(folder / "table.npy")


def test_a_table_gives_back_every_value_and_few_for_absent_keys(tmp_path):
    random = np.random.default_rng(0)
    keys, values = random.integers(-(2**62), 2**62, 20_000), random.integers(1, 256, 10_000).astype(np.uint16)
    table = table_of([(keys[:10_000], values)], tmp_path)
    assert table.values(keys[:10_000]).tolist() == values.tolist()
    assert np.count_nonzero(table.values(keys[10_000:])) < 80


def test_counted_text_gives_its_counts_and_probabilities(tmp_path):
    table = table_of(ngram_entries(character_symbols("あいう" * 90 + "あいえ" * 12), (1, 1, 1)), tmp_path)
    common, rare, unseen = (table.values(ngram_keys(character_symbols(f"あい{kana}"), 3)) for kana in "うえお")
    assert [counts_of(values)[2, 2] for values in (common, rare, unseen)] == pytest.approx([90, 12, 0], rel=0.3)
    last = [interpolated(values, np.full(3, 0.1, np.float32))[2] for values in (common, rare, unseen)]
    assert last == pytest.approx([0.88, 0.12, 0], abs=0.15)


def test_digits_and_widths_count_alike():
    assert character_symbols("(12)ab").tolist() == character_symbols("（９０）Ｘy").tolist()


def test_the_word_model_prefers_sound_text(checker):
    sound, broken = (checker.read(Passage(text)).words for text in ("電車に乗って帰る。", "電車が乗りて帰る。"))
    assert log_probability(sound) > log_probability(broken) + 3


def test_rivals_leave_out_other_spellings_of_the_word(checker):
    def rivals(text):
        return [
            rival.text for rival in language_model().encoder.homophones.rivals(checker.read(Passage(text)).words[0])
        ]

    assert "機械" in rivals("機会")
    assert "分かる" not in rivals("分る")
    assert rivals("バッグ") == ["バック"]
    assert is_confusable("努め", "務める")
    assert not is_confusable("努め", "止める")


@pytest.mark.parametrize(
    ("typed", "meant", "source"),
    [
        ("資料はあとで送りす。", "資料はあとで送ります。", Source.KANA),
        ("週末は家族と温泉に言ってきました。", "週末は家族と温泉に行ってきました。", Source.CONVERSION),
        ("駅前のレストラランで食べた。", "駅前のレストランで食べた。", Source.LOANWORD),
    ],
)
def test_the_best_candidate_is_the_fix(candidates, typed, meant, source):
    start, end, replacement, found_by, _ = by_place(*candidates(typed, breadth=QUICK))[0][0].proposal
    assert (typed[:start] + replacement + typed[end:], found_by) == (meant, source)


@settings(max_examples=25, deadline=None)
@given(TEXTS, TEXTS, TEXTS)
def test_a_paragraph_reads_the_same_whatever_is_read_with_it(candidates, before, text, after):
    alone, together = candidates(text)[0], candidates(before, text, after)[1]
    assert [c.proposal[:4] for c in alone] == [c.proposal[:4] for c in together]
    assert [c.score for c in alone] == pytest.approx([c.score for c in together], abs=0.01)


@settings(max_examples=40, deadline=None)
@given(TEXTS)
def test_every_proposal_changes_its_text_in_its_own_way(checker, candidates, typed):
    text = checker.read(Passage(typed)).text
    edits = [candidate.proposal[:3] for candidate in candidates(typed)[0]]
    assert all(0 <= start <= end <= len(text) and text[start:end] != new for start, end, new in edits)
    assert len(set(edits)) == len(edits)


def test_neighbouring_candidates_are_rivals_and_poor_ones_are_dropped():
    near, best, poor, far = (
        Candidate(Proposal(at, at + 1, "を", Source.KANA, ()), odds, 9)
        for at, odds in ((4, 1), (5, 2), (6, -5), (12, 0))
    )
    assert by_place([near, best, poor, far]) == [[best, near], [far]]


@pytest.mark.parametrize(
    ("name", "read"), [("vectors.npy", mapped_array), ("tagger.npz", read_arrays), ("homophones.trie", read_trie)]
)
def test_a_cut_or_missing_model_file_is_named(tmp_path, name, read):
    (tmp_path / name).write_bytes((MODELS / name).read_bytes()[:5000])
    for path in (tmp_path / name, tmp_path / "absent" / name):
        with pytest.raises(ProofreaderError, match=name):
            read(path)


def test_the_models_fit_their_budget():
    sizes = [path.stat().st_size for path in MODELS.iterdir()]
    assert (sum(sizes) < 58e6, max(sizes) < 30e6) == (True, True)


def test_the_stored_rows_of_common_words_are_those_of_the_words_as_analysed(checker):
    encoder = language_model().encoder
    rows = encoder.common_rows()
    words = checker.read(Passage("彼は意外に早く東京の会社へ帰った")).words
    assert [rows[word.text, word.left, word.cost] for word in words] == [encoder.row(word) for word in words]
