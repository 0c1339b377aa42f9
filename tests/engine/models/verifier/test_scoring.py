import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofreader.engine.models.verifier import files, store
from proofreader.engine.models.verifier.conversion import convert
from proofreader.engine.models.verifier.graph import quantize
from proofreader.engine.models.verifier.network import MOST_TOKENS, Network, Query
from proofreader.engine.models.verifier.scoring import THOROUGH, Candidate, Masking, Method, Verifier
from proofreader.engine.models.verifier.vocabulary import cut_vocabulary

TEXT = "あいうえおの雨は空にかきくけこ。"
ONE_MASK = Method(Masking.SPAN, neighbours=0, before=16, after=14)
texts = st.text("あいうかき雨 a한𠮷\ud800\0。", max_size=40)


@pytest.fixture(scope="module")
def network(hub_files, tmp_path_factory):
    folder = tmp_path_factory.mktemp("converted")
    convert(hub_files, folder, lambda share: None)
    return Network(folder)


def reference_logits(tensors, rows, heads=4):
    """RoBERTa in floating point, written plainly."""

    def dense(name, x):
        return x @ tensors[f"{name}.weight"].T + tensors[f"{name}.bias"]

    def norm(name, x):
        standard = (x - x.mean(1, keepdims=True)) / np.sqrt(x.var(1, keepdims=True) + 1e-5)
        return standard * tensors[f"{name}.weight"] + tensors[f"{name}.bias"]

    def gelu(x):
        return x * (1 + np.vectorize(math.erf)(x / 2**0.5)) / 2

    word, place, kind = (
        tensors[f"roberta.embeddings.{n}_embeddings.weight"] for n in ("word", "position", "token_type")
    )
    x = norm("roberta.embeddings.LayerNorm", word[rows] + place[2 : 2 + len(rows)] + kind)
    for layer in ("roberta.encoder.layer.0", "roberta.encoder.layer.1"):
        parts = (np.split(dense(f"{layer}.attention.self.{n}", x), heads, 1) for n in ("query", "key", "value"))
        mixed = []
        for query, key, value in zip(*parts, strict=True):
            weights = np.exp(query @ key.T / query.shape[1] ** 0.5)
            mixed.append(weights / weights.sum(1, keepdims=True) @ value)
        x = norm(f"{layer}.attention.output.LayerNorm", x + dense(f"{layer}.attention.output.dense", np.hstack(mixed)))
        hidden = gelu(dense(f"{layer}.intermediate.dense", x))
        x = norm(f"{layer}.output.LayerNorm", x + dense(f"{layer}.output.dense", hidden))
    return norm("lm_head.layer_norm", gelu(dense("lm_head.dense", x))) @ word.T + tensors["lm_head.bias"]


def test_the_converted_model_agrees_with_the_checkpoint(network, tensors, hub_files):
    rows = np.array(cut_vocabulary((hub_files / files.SENTENCEPIECE).read_bytes()).rows)
    ids = (*network.encode("あいうえ"), network.mask, *network.encode("雨は空"))
    logits = reference_logits(tensors, [0, *rows[list(ids)], 2])[[2, 4]][:, rows]
    (answers,) = network.predict([Query(ids, (1, 3))])
    assert rows[network.mask] == len(tensors["lm_head.bias"]) - 1
    assert answers == pytest.approx(logits - np.logaddexp.reduce(logits, axis=1, keepdims=True), abs=0.1)


def test_other_scripts_are_spelt_by_the_character(network):
    text = "あい the한국"
    assert [text[token.start : token.end] for token in network.tokens(text)] == ["あい", " the", "한", "국"]
    assert network.encode("한") != network.encode("국") == network.encode("글")  # the last two are unknown


def test_quantized_neighbours_cannot_overflow_sixteen_bits():
    values = quantize(np.array([[1, 1, -1, -1], [1, -1, 0.5, 0]], np.float32)).values.astype(int)
    assert (255 * abs(values[:, 0::2] + values[:, 1::2])).max() < 2**15
    assert values[1].tolist() == [127, -127, 64, 0]


@given(st.data(), texts, st.sampled_from(Masking), st.integers(0, 2))
def test_a_score_does_not_depend_on_its_batch(network, data, text, masking, neighbours):
    spans = st.tuples(*[st.integers(0, len(text))] * 2).map(sorted)
    candidates = [Candidate(*span, new[:3]) for span, new in data.draw(st.lists(st.tuples(spans, texts), max_size=5))]
    method = Method(masking, neighbours, 12, 8)
    together = Verifier(network).score(text, candidates, method)
    assert together == [Verifier(network).score(text, [candidate], method)[0] for candidate in candidates]


@pytest.mark.parametrize("masking", Masking)
def test_undoing_an_edit_loses_what_it_gained(network, masking):
    verifier, method = Verifier(network), Method(masking, 1, 99, 99)
    (forth,) = verifier.score(TEXT, [Candidate(5, 6, "をに")], method)
    (back,) = verifier.score(TEXT.replace("の", "をに"), [Candidate(5, 7, "の")], method)
    assert forth.gain == pytest.approx(-back.gain) != 0
    assert (forth.typed_tokens, forth.edited_tokens) == (3, 4)


def test_rivals_for_one_token_share_one_pass(network):
    verifier, before = Verifier(network), network.tokens_read
    scores = verifier.score(TEXT, [Candidate(5, 6, particle) for particle in "はをに"], ONE_MASK)
    assert network.tokens_read - before == len(network.encode(TEXT)) + 2
    assert (len({score.typed for score in scores}), len({score.edited for score in scores})) == (1, 3)


def test_a_window_is_scored_once_wherever_it_moves(network):
    verifier, text = Verifier(network), TEXT * 5
    first = verifier.score(text, [Candidate(37, 38, "を")], THOROUGH)
    cost = network.tokens_read
    assert verifier.score(f"空。{text}雨", [Candidate(39, 40, "を")], THOROUGH) == first
    assert network.tokens_read == cost


def test_text_beyond_the_models_length(network):
    verifier, text = Verifier(network), "雨" * (MOST_TOKENS + 5)
    assert verifier.score(text, [Candidate(0, len(text), "空")])[0].gain == 0


def test_the_real_model_prefers_the_correction(real_model):
    text = "来週の会議に酸化する予定です。"
    right, wrong = store.load_verifier(real_model).score(text, [Candidate(6, 8, "参加"), Candidate(6, 8, "傘下")])
    assert right.gain > 8
    assert right.gain > wrong.gain + 8
